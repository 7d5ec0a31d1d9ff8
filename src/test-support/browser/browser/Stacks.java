package browser;

import com.vaadin.flow.server.Version;

/** Shares the cases of a long test between Vaadin 24 and 25, if {@code -Dshare=true} says that both are being tested. */
public final class Stacks {

    private Stacks() {}

    /** Tells whether this Vaadin is to run a case. Those that it is not are the other's. */
    public static boolean runs(int number) {
        return !Boolean.getBoolean("share") || Math.floorMod(number, 2) == Version.getMajorVersion() % 2;
    }
}
