package docs;

import com.vaadin.flow.router.NotFoundException;
import java.util.Set;
import org.vaadin.addons.typedrouter.route.UrlRewrite;
import org.vaadin.addons.typedrouter.url.AppUrl;

public class Tenants {
    public static final UrlRewrite REWRITE = UrlRewrite.of(
            url -> url.withPath(url.path().replaceFirst("^/" + of(url) + "/?", "/")),
            (url, from) -> url.withPath("/" + of(from) + url.path()));

    public static String of(AppUrl url) {
        String name = url.path().split("/", -1)[1];
        if (!Set.of("acme", "globex").contains(name)) {
            throw new NotFoundException();
        }
        return name;
    }
}
