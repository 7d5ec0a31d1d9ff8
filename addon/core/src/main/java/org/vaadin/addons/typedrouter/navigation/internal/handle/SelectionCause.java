package org.vaadin.addons.typedrouter.navigation.internal.handle;

import java.util.Iterator;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells a selection that the application has changed from one that a component has dropped because its items changed.
 *
 * <p>Vaadin has no signal for this. The events are the same, and a combo box or a grid drops its selection before it takes
 * its new items. So {@code clear(); setItems(...)} and {@code setItems(...)} alone look alike both then and afterwards,
 * though only the first should change the URL. What differs is the method that the application called.
 *
 * <p>The ways to change items are many and grow, while the public methods that set a selection are few. So only those are
 * listed, and anything else leaves the URL alone. {@code ItemChangesTest} tries both kinds on each component.
 */
public final class SelectionCause {

    private static final Set<String> SETTERS = Set.of(
            "setValue",
            "clear",
            "select",
            "deselect",
            "deselectAll",
            "updateSelection",
            "setSelectedTab",
            "setSelectedIndex");

    /** A method reference such as {@code select::clear} is a hidden frame. */
    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES);

    private SelectionCause() {}

    /** Call it in a listener of the component's change event. */
    public static boolean isApplication() {
        return SETTERS.contains(STACK.walk(SelectionCause::methodThatApplicationCalled));
    }

    private static String methodThatApplicationCalled(Stream<StackWalker.StackFrame> frames) {
        String called = "";
        Iterator<StackWalker.StackFrame> outwards =
                frames.dropWhile(frame -> !isComponentCode(frame)).iterator();
        while (outwards.hasNext()) {
            StackWalker.StackFrame frame = outwards.next();
            if (isComponentCode(frame)) {
                called = frame.getMethodName();
            } else if (!frame.getClassName().startsWith("java.")
                    && !frame.getMethodName().equals(called)) {
                // Neither a loop of the JDK's nor an override that calls its super method.
                break;
            }
        }
        return called;
    }

    /** A binder sets values for the application. */
    private static boolean isComponentCode(StackWalker.StackFrame frame) {
        String name = frame.getClassName();
        return name.startsWith("com.vaadin.flow.") && !name.startsWith("com.vaadin.flow.data.binder.");
    }
}
