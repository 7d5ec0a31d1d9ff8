/** Web components that a plain HTML page embeds. */
@NullMarked
package embedded;

import org.jspecify.annotations.NullMarked;
