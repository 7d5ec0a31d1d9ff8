package shop

import com.vaadin.flow.component.html.Div
import jakarta.validation.Constraint
import jakarta.validation.Payload
import jakarta.validation.constraints.Max
import jakarta.validation.constraints.Min
import jakarta.validation.constraints.Positive
import kotlin.reflect.KClass
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import org.vaadin.addons.typedrouter.route.Destination
import org.vaadin.addons.typedrouter.route.RouteTree
import org.vaadin.addons.typedrouter.route.RouteTree.route
import org.vaadin.addons.typedrouter.route.RouteUrls
import org.vaadin.addons.typedrouter.schema.DeclarationException
import org.vaadin.addons.typedrouter.schema.InvalidSearchException
import org.vaadin.addons.typedrouter.schema.SearchSchema
import org.vaadin.addons.typedrouter.schema.UrlDefault
import org.vaadin.addons.typedrouter.schema.UrlKey
import org.vaadin.addons.typedrouter.schema.UrlPrefix
import org.vaadin.addons.typedrouter.schema.UrlSeparator
import org.vaadin.addons.typedrouter.url.AppUrl

/** Compiled with no options, so each annotation is where Kotlin puts it by default. */
class RecordsTest {
    enum class Sort { NAME, TOP_RATED }

    @JvmRecord
    data class Sites(@Min(0) val bare: Int, @param:Min(0) val param: Int, @field:Min(0) val field: Int, @get:Min(0) val getter: Int, @param:Min(0) @field:Min(0) val both: Int)

    @JvmRecord
    data class Id(@param:Positive val value: Long)

    @JvmRecord
    data class Paging(@param:Max(9) val page: Int = 1, val size: Int = 20)

    @JvmRecord
    data class Defaults(
        val sort: Sort = Sort.TOP_RATED,
        @UrlKey("t", aliases = ["tag"]) @UrlSeparator(',') val tags: List<String> = listOf("new"),
        @UrlDefault("7") val both: Int = 8,
        val note: String? = "hello",
        @UrlPrefix("p.") val paging: Paging = Paging(size = 50),
        val id: Id? = null,
    ) {
        constructor(note: String) : this(Sort.NAME, note = note)
    }

    @JvmRecord
    data class OnItems(val ids: List<@Positive Int>)

    @Constraint(validatedBy = [])
    @Positive
    annotation class Own(val message: String = "", val groups: Array<KClass<*>> = [], val payload: Array<KClass<out Payload>> = [])

    @JvmRecord
    data class OnProperty(@property:Own val count: Int = 1)

    @JvmRecord
    data class OnPropertyToo(@param:Own @property:Own val count: Int = 1)

    @JvmRecord
    data class OnType(val page: @Min(1) Int = 1)

    @JvmRecord
    data class Computed(val a: Int) {
        @get:Min(0)
        val twice get() = a * 2
    }

    @JvmInline
    value class Wrapped(val value: Int)

    @JvmRecord
    data class WithValueClass(@Min(1) val page: Int = 1, val wrapped: Wrapped = Wrapped(1))

    @JvmRecord
    data class Unsigned(val count: UInt = 1u)

    @JvmRecord
    data class Secretive(private val count: Int)

    @JvmRecord
    data class NoDefault(val text: String)

    @JvmRecord
    data class Doc(val name: String, @param:Min(1) val page: Int = 1) : Destination

    @JvmRecord
    data class Lang(val lang: String) : Destination

    class View : Div()

    private fun <T : Record> assertRefused(type: Class<T>, message: String) {
        assertThatThrownBy { SearchSchema.of(type) }.isInstanceOf(DeclarationException::class.java).hasMessageContaining(message)
    }

    @Test
    fun `a constraint counts once wherever it is`() {
        val schema = SearchSchema.of(Sites::class.java)

        val result = schema.parse("bare=-1&param=-1&field=-1&getter=-1&both=-1")

        assertThat(result.value).isEqualTo(Sites(0, 0, 0, 0, 0))
        assertThat(result.violations.map { it.key }).containsExactly("bare", "param", "field", "getter", "both")
        assertThat(SearchSchema.of(OnPropertyToo::class.java).parse("count=-1").violations).hasSize(1)
        assertThatThrownBy { schema.format(Sites(-1, 0, 0, 0, 0)) }.isInstanceOf(InvalidSearchException::class.java)
    }

    @Test
    fun `the constraints of nested and wrapping records count`() {
        val result = SearchSchema.of(Defaults::class.java).parse("p.page=10&p.size=5&id=-4")

        assertThat(result.violations.map { it.key }).containsExactly("p.page", "id")
        assertThat(result.value.paging).isEqualTo(Paging(1, 5))
    }

    @Test
    fun `default values are those of the URL and stay out of it`() {
        val schema = SearchSchema.of(Defaults::class.java)
        val changed = Defaults(Sort.NAME, listOf("a", "b"), 7, null)

        assertThat(schema.parse("").value).isEqualTo(Defaults(both = 7))
        assertThat(schema.format(Defaults(both = 7)).isEmpty).isTrue()
        assertThat(schema.format(changed).keys()).containsExactly("sort", "t", "no-note")
        assertThat(schema.parse("sort=name&tag=a,b&no-note=").value).isEqualTo(changed)
    }

    @Test
    fun `what cannot be honoured is refused with its remedy`() {
        assertRefused(OnItems::class.java, "-Xemit-jvm-type-annotations")
        assertRefused(OnProperty::class.java, "Write @field: before its name")
        assertRefused(OnType::class.java, "Write it before val")
        assertRefused(Computed::class.java, "Start its name with is or get")
        assertRefused(WithValueClass::class.java, "WithValueClass.wrapped is of a Kotlin value class")
        assertRefused(Unsigned::class.java, "value class")
        assertRefused(Secretive::class.java, "Do not make it private")
        assertRefused(NoDefault::class.java, "NoDefault.text cannot be null")
    }

    @Test
    fun `a destination has its defaults and constraints`() {
        val urls = RouteUrls.of(RouteTree.of(route("docs/:name/:page?", Doc::class.java, View::class.java)))

        assertThat(urls.match(AppUrl.parse("/docs/a")).last().destination()).contains(Doc("a", 1))
        assertThat(urls.match(AppUrl.parse("/docs/a/0"))).isEmpty()
        assertThatThrownBy { RouteUrls.of(RouteTree.of(route(":lang?", Lang::class.java, View::class.java))) }.hasMessageContaining("can lack :lang")
    }
}
