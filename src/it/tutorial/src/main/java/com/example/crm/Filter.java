package com.example.crm;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;

public record Filter(
        @UrlKey("q") @NotNull @Size(max = 80) @UrlDefault("")
        String text) {}
