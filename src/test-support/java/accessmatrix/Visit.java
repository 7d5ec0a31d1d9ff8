package accessmatrix;

import com.vaadin.flow.component.UI;
import java.util.function.Consumer;

/** One user's visit to {@link Vault}, with or without a browser. Each action returns when all is quiet, unless a loader is held. */
public interface Visit {

    /** Logs in, in the way that the application has, and opens a page. */
    void open(User.Account account, String url);

    /** Gives the session another user, or the same one another role, and leaves the UI as it is. */
    void become(User.Account account);

    /** Runs code in a request of the UI's own. */
    void request(Consumer<UI> code);

    /** Runs code through {@code ui.access}, from a request of another session or, with no sender, from a plain thread. */
    void push(User.Account sender, Consumer<UI> code);

    /** Has loaders wait from now on. */
    void holdLoaders();

    /** Waits for one to be held, runs the code, and lets them all end. */
    void releaseLoaders(Runnable first);

    /** Returns the answer to a GET of the current user's. */
    String get(String url);

    /** Returns the secrets, or more, that responses and pushes have had since this was last asked. */
    String takeResponses();

    /** Returns the title and the text that show. */
    String page();
}
