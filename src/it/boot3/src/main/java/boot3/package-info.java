/** A small app that has the starter and nothing else. */
@NullMarked
package boot3;

import org.jspecify.annotations.NullMarked;
