package org.vaadin.addons.typedrouter.navigation.internal.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * Writes a sitemap by the protocol of sitemaps.org: one list if that is within the limits, and else an index of parts. It holds no list of
 * pages. It goes through them once to see where the parts begin, and once more to write one.
 */
public final class SitemapWriter {

    /** The search key that names a part, from 1 on. */
    public static final String PART = "part";

    private static final int MAX_URLS = 50_000;
    private static final int MAX_BYTES = 52_428_800;
    private static final int MAX_URL_LENGTH = 2_047;

    private static final String START =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<%s xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n";
    private static final int FRAME_BYTES = START.length() + "urlset</urlset>\n".length();

    private final SitemapPages pages;
    private final String root;

    /** For each part, how many candidates come before it. */
    private final List<Long> starts = new ArrayList<>(List.of(0L));

    private long seen;
    private int urls;
    private long bytes;

    /**
     * Finds the parts, and throws what the application's suppliers throw.
     *
     * @param root what comes before a public URL
     */
    public SitemapWriter(SitemapPages pages, String root) {
        this.pages = pages;
        this.root = root;
        startPart();
        pages.forEach(page -> {
            String entry = entryOf(page);
            if (!fits(entry)) {
                starts.add(seen);
                startPart();
                fits(entry);
            }
            seen++;
            return true;
        });
    }

    public int parts() {
        return starts.size();
    }

    /** Writes the list of the parts, given the public URL of the sitemap itself. */
    public void writeIndex(Writer out, AppUrl self) throws IOException {
        out.write(START.formatted("sitemapindex"));
        for (int part = 1; part <= parts(); part++) {
            out.write(entry("sitemap", root + self.withSearch(self.search().with(PART, Integer.toString(part)))));
        }
        out.write("</sitemapindex>\n");
    }

    public void writePart(Writer out, int part) throws IOException {
        long first = starts.get(part - 1);
        long end = part < parts() ? starts.get(part) : Long.MAX_VALUE;
        out.write(START.formatted("urlset"));
        seen = 0;
        startPart();
        try {
            pages.forEach(page -> seen++ < first || (seen <= end && write(page, out)));
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        out.write("</urlset>\n");
    }

    /** Returns false if the part is full, as it can be when pages have been added since they were counted. */
    private boolean write(SitemapPages.Candidate page, Writer out) {
        String entry = entryOf(page);
        if (!fits(entry)) {
            return false;
        }
        try {
            out.write(pages.isOpen(page) ? entry : "");
            return true;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void startPart() {
        urls = 0;
        bytes = FRAME_BYTES;
    }

    /** Counts an entry in. It is ASCII, so its length is its size. */
    private boolean fits(String entry) {
        bytes += entry.length();
        return ++urls <= MAX_URLS && bytes <= MAX_BYTES;
    }

    private String entryOf(SitemapPages.Candidate page) {
        String url = root + page.publicUrl();
        return url.length() > MAX_URL_LENGTH ? "" : entry("url", url);
    }

    private static String entry(String element, String url) {
        String text = url.replace("&", "&amp;")
                .replace("'", "&apos;")
                .replace("\"", "&quot;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
        return "<" + element + "><loc>" + text + "</loc></" + element + ">\n";
    }
}
