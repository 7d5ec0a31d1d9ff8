package org.vaadin.addons.typedrouter.demo;

import java.util.Set;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.data.domain.Sort;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.data.Criteria;
import org.vaadin.addons.typedrouter.route.Sitemap;

/** The pages that {@code /sitemap.xml} lists. */
@Configuration
class ShopSitemap {

    @Bean
    Sitemap sitemap(Catalog catalog) {
        return Sitemap.ofOpenPages()
                .with(() -> catalog.findAll(Criteria.ANY, Sort.by("id")).map(item -> new Product(item.id())))
                .without(url -> Set.of("/login", "/customers/new").contains(url.path()));
    }
}
