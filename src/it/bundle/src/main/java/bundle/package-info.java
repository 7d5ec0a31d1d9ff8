/** An app whose components have JavaScript modules of their own. */
@NullMarked
package bundle;

import org.jspecify.annotations.NullMarked;
