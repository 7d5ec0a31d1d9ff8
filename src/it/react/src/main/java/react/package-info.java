/** An app with a route that only the browser knows, in {@code routes.tsx}. */
@NullMarked
package react;

import org.jspecify.annotations.NullMarked;
