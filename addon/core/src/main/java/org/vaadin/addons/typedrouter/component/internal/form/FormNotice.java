package org.vaadin.addons.typedrouter.component.internal.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/** Shows a form's status: a failed save, a conflict, or a draft that has been brought back. It is hidden while there is nothing to say. */
@Tag(Tag.DIV)
public final class FormNotice<T> extends Component {

    private static final long serialVersionUID = 1L;

    /** A longer value scrolls, so that the buttons stay in sight. */
    private static final int LONG_TEXT = 60;

    private static final String BOX = "padding:0.5em 0.75em;overflow-wrap:anywhere;border-inline-start:0.25em solid ";
    private static final String ERROR = BOX + "#d1352b;background:rgba(255,60,50,0.12)";
    private static final String WARNING = BOX + "#c77700;background:rgba(255,170,0,0.14)";
    private static final String INFO = BOX + "#1a73e8;background:rgba(30,120,240,0.12)";
    private static final String CELL =
            "padding-block:0.25em;padding-inline:0 0.75em;text-align:start;vertical-align:top;white-space:pre-wrap";

    /**
     * What shows.
     *
     * @param differences null with no conflict. Each has a field's label, the other's value and the user's
     */
    private record Content(
            Locale locale,
            @Nullable String failure,
            FormStatus.Restored restored,
            @Nullable List<List<String>> differences,
            boolean overlaps)
            implements Serializable {}

    private final Component form;
    private final FormFields<T> fields;
    private final FormStatus<T> status;
    private @Nullable Content shown;

    public FormNotice(Component form, FormFields<T> fields, FormStatus<T> status) {
        this.form = form;
        this.fields = fields;
        this.status = status;
        getElement().setAttribute("style", "display:none;gap:0.5em;align-self:stretch;grid-column:1/-1;min-width:0");
    }

    /** Brings it up to date. */
    public void follow(Locale locale) {
        status.forgetIfUnchanged();
        Content next = new Content(
                locale,
                status.failure(locale),
                status.restored(),
                status.hasConflict() ? differences(locale) : null,
                fields.anyInConflict());
        if (!next.equals(shown)) {
            shown = next;
            show(next);
        }
        if (status.takeCallForAttention() && getElement().getChildCount() > 0) {
            getElement().executeJs("this.scrollIntoView({block:'nearest'})");
        }
    }

    /** A field may be hidden because the user must not see it. */
    private List<List<String>> differences(Locale locale) {
        return fields.all().stream()
                .filter(field -> (status.isChangedByOthers(field) || field.isChanged()) && field.isShowing())
                .map(field -> List.of(
                        field.label(),
                        field.describeBase(locale),
                        field.isChanged() ? field.describeValue(locale) : Messages.get("form.unchanged", locale)))
                .toList();
    }

    private void show(Content content) {
        Locale locale = content.locale();
        getElement().removeAllChildren();
        if (content.failure() != null) {
            box("failure", ERROR, content.failure());
        }
        if (content.differences() != null) {
            Element box = box("conflict", WARNING, Messages.get("form.conflict", locale));
            if (!content.differences().isEmpty()) {
                box.appendChild(table(content.differences(), locale));
            }
            box.appendChild(row(
                    button("keep-mine", Messages.get("form.keepMine", locale), status::keepMine),
                    button(
                            "take-theirs",
                            Messages.get(content.overlaps() ? "form.takeTheirs" : "form.discardMine", locale),
                            status::takeTheirs)));
        }
        if (content.restored() != FormStatus.Restored.NOTHING) {
            box(
                            "draft",
                            INFO,
                            Messages.get(
                                    content.restored() == FormStatus.Restored.ALL
                                            ? "form.restored"
                                            : "form.partlyRestored",
                                    locale))
                    .appendChild(
                            row(button("discard-draft", Messages.get("form.discardDraft", locale), status::discard)));
        }
        // Flow would leave the children of an invisible element in the page.
        boolean any = getElement().getChildCount() > 0;
        getElement().getStyle().set("display", any ? "grid" : "none");
        if (any && getElement().getParent() == null) {
            form.getElement().insertChild(0, getElement());
        }
    }

    private Element box(String kind, String style, String message) {
        Element box = new Element(Tag.DIV).setAttribute("style", style).setAttribute("data-form-notice", kind);
        getElement()
                .appendChild(box.appendChild(
                        new Element(Tag.DIV).setAttribute("role", "alert").setText(message)));
        return box;
    }

    private static Element table(List<List<String>> rows, Locale locale) {
        Element head = new Element("tr");
        Stream.of("form.field", "form.theirs", "form.yours")
                .forEach(key -> head.appendChild(cell("th", Messages.get(key, locale))));
        Element table = new Element("table")
                .setAttribute("style", "width:100%;table-layout:fixed;border-collapse:collapse;margin-top:0.5em")
                .appendChild(head);
        for (List<String> texts : rows) {
            Element row = new Element("tr");
            texts.forEach(text -> row.appendChild(cell("td", text)));
            table.appendChild(row);
        }
        return table;
    }

    private static Element cell(String tag, String text) {
        Element cell = new Element(tag).setAttribute("style", CELL);
        return text.length() <= LONG_TEXT
                ? cell.setText(text)
                : cell.appendChild(new Element(Tag.DIV)
                        .setAttribute("style", "max-height:7.5em;overflow:auto")
                        .setAttribute("tabindex", "0")
                        .setText(text));
    }

    private static Element row(Element... buttons) {
        return new Element(Tag.DIV)
                .setAttribute("style", "display:flex;flex-wrap:wrap;gap:0 0.5em;margin-top:0.25em")
                .appendChild(buttons);
    }

    private Element button(String id, String text, SerializableRunnable action) {
        Button button = new Button(text, click -> {
            // The button is about to go, and would take focus with it.
            fields.all().stream()
                    .filter(field -> field.canBeTypedInto() && field.field() instanceof Focusable<?>)
                    .findFirst()
                    .ifPresent(field -> ((Focusable<?>) field.field()).focus());
            action.run();
        });
        button.setId(id);
        button.addThemeNames("small", "contrast");
        return button.getElement();
    }
}
