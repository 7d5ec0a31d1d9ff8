package shop

import com.vaadin.flow.component.grid.Grid
import com.vaadin.flow.component.html.Div
import com.vaadin.flow.component.html.NativeButton
import com.vaadin.flow.component.html.Span
import com.vaadin.flow.component.textfield.TextField
import com.vaadin.flow.data.value.ValueChangeMode
import com.vaadin.flow.router.RouterLayout
import jakarta.validation.constraints.Min
import jakarta.validation.constraints.Positive
import jakarta.validation.constraints.Size
import java.util.Optional
import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.stereotype.Component
import org.vaadin.addons.typedrouter.TypedRoutes
import org.vaadin.addons.typedrouter.component.GridBindings
import org.vaadin.addons.typedrouter.component.Link
import org.vaadin.addons.typedrouter.component.Outlet
import org.vaadin.addons.typedrouter.navigation.Navigator
import org.vaadin.addons.typedrouter.navigation.SearchState
import org.vaadin.addons.typedrouter.route.Destination
import org.vaadin.addons.typedrouter.route.LoadContext
import org.vaadin.addons.typedrouter.route.RouteLoader
import org.vaadin.addons.typedrouter.route.RouteTree
import org.vaadin.addons.typedrouter.route.RouteTree.route
import org.vaadin.addons.typedrouter.schema.UrlKey
import org.vaadin.addons.typedrouter.schema.UrlResets

@SpringBootApplication(proxyBeanMethods = false)
class Shop

@JvmRecord
data class Filter(
    @UrlKey("q") @UrlResets("page") @Size(max = 20) val text: String = "",
    @Min(1) val page: Int = 1,
    val sizes: Set<@Positive Int> = emptySet(),
    val note: String? = null,
)

@JvmRecord
data class Products(val shop: String) : Destination.WithSearch<Filter>

@JvmRecord
data class Product(val shop: String, @Positive val id: Long) : Destination

@Component
class ShopRoutes : TypedRoutes {
    override fun routes(): RouteTree =
        RouteTree.of(
            route(":shop/products", Products::class.java, ProductsView::class.java)
                .retain(Filter::class.java)
                .children(route(":id", Product::class.java, ProductView::class.java).loader(NameLoader::class.java)),
        )
}

class NameLoader : RouteLoader<Product, String> {
    override fun load(params: Product, context: LoadContext) = "Lamp ${params.id} of ${params.shop}"
}

class ProductsView : Div(), RouterLayout {
    private val nav = Navigator.of(this)
    private val filter = SearchState.of(this, Filter::class.java)

    init {
        val search = TextField("Search").apply { valueChangeMode = ValueChangeMode.EAGER }
        filter.param(Filter::text).bind(search)
        val next = NativeButton("Next") { filter.param(Filter::page).update { it + 1 } }
        val state = Span()
        filter.subscribe { state.text = it.toString() }

        // These compile only if each handle has its component's nullness.
        val clear = NativeButton("Clear") { filter.param(Filter::note).set(null) }
        filter.param(Filter::text).subscribe { clear.isEnabled = it.isEmpty() }
        val open = nav.param(Product::class.java, Product::id)
        val close = NativeButton("Close") { open.set(null) }

        val grid = Grid<Long>()
        grid.addColumn { "Row $it" }
        grid.setItems(1L, 2L)
        GridBindings.bindSelection(grid, open, { it }, { Optional.of(it) })

        val violations = Span()
        filter.subscribeToViolations { found -> violations.text = found.joinToString { it.key } }
        val link = Link("Lamps", Products("north").with(Filter(text = "lamp")))
        mapOf("search" to search, "next" to next, "state" to state, "clear" to clear, "close" to close, "violations" to violations, "link" to link)
            .forEach { (id, component) -> add(component.apply { setId(id) }) }
        add(grid, Outlet())
    }
}

class ProductView : Div() {
    init {
        setId("product")
        Navigator.of(this).data(NameLoader::class.java).subscribe { text = it }
    }
}
