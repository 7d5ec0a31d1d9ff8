package org.vaadin.addons.typedrouter.demo.ui;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the view that a page's guide is about. The shell shows that of the innermost. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Explained {

    /** The guide's texts have the keys {@code <value>.try} and {@code <value>.watch}. */
    String value();

    /** Classes whose source shows beside the view's own. */
    Class<?>[] with() default {};
}
