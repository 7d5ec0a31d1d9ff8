package org.vaadin.addons.typedrouter.route;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.NotFoundException;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * Maps the <em>public</em> URLs that the address bar and links show to the <em>routed</em> ones that the tree matches, and back. Give it
 * to {@link RouteTree#rewrite}. Access control, guards and views see routed URLs. It is called from many threads.
 */
public interface UrlRewrite {

    /** Returns the URL to route to. Throw a {@link NotFoundException} for a URL that is none of the application's. */
    AppUrl toRouted(AppUrl publicUrl);

    /**
     * Returns the URL to show, for which {@link #toRouted} must give the routed one again.
     *
     * @param from the public URL at which the user came in. What {@code toRouted} has dropped, such as a tenant, is taken from here.
     *     If it has none, throw a {@link NotFoundException}, and the routed URL is shown as it is
     */
    AppUrl toPublic(AppUrl routedUrl, AppUrl from);

    /** Returns a rewrite made of two functions, which are {@link #toRouted} and {@link #toPublic}. */
    static UrlRewrite of(UnaryOperator<AppUrl> toRouted, BinaryOperator<AppUrl> toPublic) {
        requireNonNull(toRouted, "toRouted");
        requireNonNull(toPublic, "toPublic");
        return new UrlRewrite() {
            @Override
            public AppUrl toRouted(AppUrl publicUrl) {
                return toRouted.apply(publicUrl);
            }

            @Override
            public AppUrl toPublic(AppUrl routedUrl, AppUrl from) {
                return toPublic.apply(routedUrl, from);
            }
        };
    }
}
