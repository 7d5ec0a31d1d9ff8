package org.vaadin.addons.typedrouter.demo.ui;

import jakarta.validation.constraints.NotNull;
import org.vaadin.addons.typedrouter.schema.UrlDefault;

/** The part of the URL that the shell owns. The route tree retains its key, so it follows every link. */
public record Preferences(@NotNull @UrlDefault("eur") Money currency) {}
