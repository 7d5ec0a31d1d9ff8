package org.vaadin.addons.typedrouter.navigation.internal.document;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;

/** The paths of one file of a sitemap, ready to be written after any origin. Immutable. */
public final class SitemapPart {
    private static final int MAX_URL_LENGTH = 2_047;
    private static final int BUFFER_BYTES = 32 * 1024;

    /** The paths, escaped for XML, one after another. */
    private final byte[] text;

    /** For each path, where it ends in the text and how long it is unescaped. */
    private final int[] endsAndLengths;

    private final boolean isIndex;
    private final String digest;

    SitemapPart(List<String> paths, boolean isIndex) {
        this.isIndex = isIndex;
        StringBuilder all = new StringBuilder();
        endsAndLengths = new int[2 * paths.size()];
        for (int i = 0; i < paths.size(); i++) {
            endsAndLengths[2 * i] = all.append(escape(paths.get(i))).length();
            endsAndLengths[2 * i + 1] = paths.get(i).length();
        }
        text = ascii(all.toString());
        digest = UUID.nameUUIDFromBytes(text).toString();
    }

    /** Returns a text that changes whenever what {@link #write} gives does. */
    public String version(String root) {
        return UUID.nameUUIDFromBytes(ascii(digest + root)).toString();
    }

    /**
     * Writes the file, by the protocol of sitemaps.org.
     *
     * @param root what comes before a public URL
     */
    public void write(OutputStream out, String root) throws IOException {
        String list = isIndex ? "sitemapindex" : "urlset";
        String item = isIndex ? "sitemap" : "url";
        byte[] before = ascii("<" + item + "><loc>" + escape(root));
        byte[] after = ascii("</loc></" + item + ">\n");
        out.write(ascii("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<" + list
                + " xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n"));
        // Far quicker than a buffered stream, which takes a lock for each piece. An escaped URL always fits.
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
        for (int i = 0, start = 0; i < endsAndLengths.length; start = endsAndLengths[i], i += 2) {
            int size = endsAndLengths[i] - start;
            if (root.length() + endsAndLengths[i + 1] <= MAX_URL_LENGTH) {
                if (buffer.remaining() < before.length + size + after.length) {
                    out.write(buffer.array(), 0, buffer.position());
                    buffer.clear();
                }
                buffer.put(before).put(text, start, size).put(after);
            }
        }
        out.write(buffer.array(), 0, buffer.position());
        out.write(ascii("</" + list + ">\n"));
    }

    long bytes() {
        return text.length + (long) Integer.BYTES * endsAndLengths.length;
    }

    static String escape(String url) {
        return url.replace("&", "&amp;")
                .replace("'", "&apos;")
                .replace("\"", "&quot;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
