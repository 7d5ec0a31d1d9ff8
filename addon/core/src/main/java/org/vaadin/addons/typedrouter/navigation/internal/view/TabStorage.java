package org.vaadin.addons.typedrouter.navigation.internal.view;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableConsumer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;

/** Where the browser keeps the lists of a user's workspace tabs. A browser may forbid storage, and then only a reload loses the tabs. */
public final class TabStorage {

    private static final String PREFIX = "typed-router-tabs-";
    private static final String READ =
            "try { return sessionStorage.getItem($0 + document.baseURI) } catch { return null }";
    private static final String WRITE = "try { sessionStorage.setItem($0 + document.baseURI, $1) } catch {}";
    private static final String REMOVE_OTHERS = "try { for (const [key, list] of Object.entries(sessionStorage))"
            + " if (key.startsWith($0) && key.endsWith('-' + document.baseURI) && ![$1, $2].includes(new URLSearchParams(list).get('user')))"
            + " sessionStorage.removeItem(key) } catch {}";

    private TabStorage() {}

    /** Returns whose a list is. Another tenant's tabs are as foreign as another user's. */
    public static String ownerOf(String user, Environment router) {
        return user
                + router.table()
                        .publicUrls()
                        .withRewrite(PublicUrls.ROOT, Objects.requireNonNullElse(router.entrance(), PublicUrls.ROOT));
    }

    /** It only tells owners apart. A user's name is not to stay in the browser. */
    public static String digest(String owner) {
        return UUID.nameUUIDFromBytes(owner.getBytes(StandardCharsets.UTF_8)).toString();
    }

    public static void read(Element workspace, Class<?> layout, SerializableConsumer<@Nullable String> then) {
        workspace.executeJs(READ, keyOf(layout)).then(String.class, then);
    }

    public static void write(UI ui, Class<?> layout, String list) {
        ui.getPage().executeJs(WRITE, keyOf(layout), list);
    }

    /** Removes the lists, with their titles, that other users of this application have left in the browser's tab. */
    public static void removeAllBut(String user, Environment page) {
        // A workspace in a nested router knows of no tenant.
        page.ui()
                .getPage()
                .executeJs(REMOVE_OTHERS, PREFIX, digest(ownerOf(user, page)), digest(user + PublicUrls.ROOT));
    }

    /** The same after a reload, and does not tell the browser the class. */
    private static String keyOf(Class<?> layout) {
        return PREFIX + Integer.toHexString(layout.getName().hashCode()) + "-";
    }
}
