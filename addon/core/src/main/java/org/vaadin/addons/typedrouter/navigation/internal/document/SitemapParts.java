package org.vaadin.addons.typedrouter.navigation.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * What one pass over a sitemap's pages has found: how many parts there are, and the paths of a few of them. That is all of them for up to
 * 200,000 URLs. Pages of other parts are only counted, so a list of any length takes bounded memory. Immutable.
 */
public final class SitemapParts {
    /** The search key that names a part, from 1 on. */
    public static final String PART = "part";

    private static final int PER_PASS = 4;
    private static final int MAX_URLS = 50_000;

    /** With this, a part stays within the protocol's 50 MB under any real origin. */
    private static final int MAX_PATH_BYTES = 8 << 20;

    private final int pass;
    private final List<SitemapPart> kept = new ArrayList<>();
    private int count = 1;

    /** Goes through the pages, and throws what the application's suppliers throw. */
    public SitemapParts(SitemapPages pages, int pass) {
        this.pass = pass;
        Splitter splitter = new Splitter(pages);
        pages.forEach(splitter::add);
        splitter.endPart();
    }

    /** Returns the number of the pass that keeps a part. */
    public static int passOf(int part) {
        return (part - 1) / PER_PASS;
    }

    public int count() {
        return count;
    }

    /** Returns a part of this pass, or nothing if the list ends before it. */
    public Optional<SitemapPart> part(int part) {
        return kept.stream().skip((part - 1) % PER_PASS).findFirst();
    }

    /** Returns the list of the parts, given the public URL of the sitemap itself. */
    public SitemapPart index(AppUrl self) {
        return new SitemapPart(
                IntStream.rangeClosed(1, count)
                        .mapToObj(part -> self.withSearch(self.search().with(PART, Integer.toString(part)))
                                .toString())
                        .toList(),
                true);
    }

    long bytes() {
        return kept.stream().mapToLong(SitemapPart::bytes).sum();
    }

    private final class Splitter {
        private final SitemapPages pages;
        private final List<String> paths = new ArrayList<>();
        private int urls;
        private long bytes;

        Splitter(SitemapPages pages) {
            this.pages = pages;
        }

        void add(SitemapPages.Candidate page) {
            String path = page.publicUrl().toString();
            int size = SitemapPart.escape(path).length();
            if (urls == MAX_URLS || bytes + size > MAX_PATH_BYTES) {
                endPart();
                count++;
            }
            urls++;
            bytes += size;
            if (passOf(count) == pass && pages.isOpen(page)) {
                paths.add(path);
            }
        }

        void endPart() {
            if (passOf(count) == pass) {
                kept.add(new SitemapPart(paths, false));
            }
            paths.clear();
            urls = 0;
            bytes = 0;
        }
    }
}
