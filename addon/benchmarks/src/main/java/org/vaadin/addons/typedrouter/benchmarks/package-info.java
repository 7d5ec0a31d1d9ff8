/** JMH benchmarks of the add-on and its peers. {@link org.vaadin.addons.typedrouter.benchmarks.Main} runs them. */
@NullMarked
package org.vaadin.addons.typedrouter.benchmarks;

import org.jspecify.annotations.NullMarked;
