/** A small app with no Spring and no Route annotation. */
@NullMarked
package servlet;

import org.jspecify.annotations.NullMarked;
