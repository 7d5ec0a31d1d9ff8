/** Web components that a plain HTML page embeds. */
@NullMarked
package lab.embedded;

import org.jspecify.annotations.NullMarked;
