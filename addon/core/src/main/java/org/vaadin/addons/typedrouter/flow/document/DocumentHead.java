package org.vaadin.addons.typedrouter.flow.document;

import java.util.function.Supplier;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.vaadin.addons.typedrouter.navigation.internal.document.DocumentAnswer;
import org.vaadin.addons.typedrouter.navigation.internal.document.PageHead;

/**
 * Writes a route's title and tags into the index page, as {@code head.js} does later. Each tag is marked with the value that the
 * application's own page had there, so that the script can put that back.
 */
final class DocumentHead {

    private static final String MARK = "data-route-tag";

    private final Document document;
    private final Supplier<String> root;
    private final String mapping;

    /**
     * Makes the writer of one page.
     *
     * @param root gives the start of an absolute URL, to which a public URL is appended
     * @param mapping the mapping of Flow's servlet, which is the last part of the root
     */
    DocumentHead(Document document, Supplier<String> root, String mapping) {
        this.mapping = mapping;
        this.document = document;
        this.root = root;
    }

    /** @param rootIsConfigured whether the script must be told the root, as the browser's own address may be another */
    void write(DocumentAnswer answer, boolean rootIsConfigured) {
        if (answer.movedTo() != null) {
            return;
        }
        if (rootIsConfigured) {
            document.head().attr("data-route-root", root.get());
        }
        if (!mapping.isEmpty()) {
            document.head().attr("data-route-mapping", mapping);
        }
        if (!answer.title().isEmpty()) {
            // Flow's client takes the first title for the application's own, and would go back to it on untitled pages.
            Element own = document.head().selectFirst("title");
            document.head()
                    .attr(
                            "data-shell-title",
                            own == null ? "" : Parser.unescapeEntities(own.data(), false) + own.text());
            document.title(answer.title());
        }
        answer.tags().forEach((key, value) -> {
            if (key.equals(PageHead.LANGUAGE)) {
                document.getElementsByTag("html").attr("lang", value);
            } else if (key.startsWith(PageHead.PATH)) {
                put(key.substring(PageHead.PATH.length()), root.get() + value);
            } else if (key.startsWith(PageHead.FILE)) {
                String start = root.get();
                put(
                        key.substring(PageHead.FILE.length()),
                        start.substring(0, start.length() - mapping.length()) + value);
            } else {
                put(key, value);
            }
        });
    }

    private void put(String key, String value) {
        String attribute = key.substring(0, key.indexOf('='));
        String name = key.substring(attribute.length() + 1);
        boolean isLink = attribute.equals("rel") || attribute.equals("hreflang");
        String content = isLink ? "href" : "content";
        Element tag =
                document.head().getElementsByAttributeValue(attribute, name).first();
        if (tag == null) {
            tag = document.head().appendElement(isLink ? "link" : "meta");
            if (attribute.equals("hreflang")) {
                tag.attr("rel", "alternate");
            }
            tag.attr(attribute, name);
        }
        String before = tag.attr(content);
        tag.attr(content, value).attr(MARK, before);
    }
}
