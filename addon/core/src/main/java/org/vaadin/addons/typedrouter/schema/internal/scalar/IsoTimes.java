package org.vaadin.addons.typedrouter.schema.internal.scalar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;

/** The JDK's ISO parsers, with a short cut for the usual forms. Those parsers take longer than all else in a query. */
final class IsoTimes {

    private static final String DATE = "####-##-##";
    private static final String MINUTE = DATE + "T##:##";

    private IsoTimes() {}

    static LocalDate date(String text) {
        return text.length() == DATE.length() && has(text, 0, DATE) ? dateOf(text) : LocalDate.parse(text);
    }

    static OffsetDateTime offsetDateTime(String text) {
        boolean seconds = has(text, MINUTE.length(), ":##");
        int end = MINUTE.length() + (seconds ? 3 : 0);
        boolean usual = has(text, 0, MINUTE)
                && (text.length() == end + 1
                        ? has(text, end, "Z")
                        : text.length() == end + 6 && has(text, end + 1, "##:##"));
        if (!usual) {
            return OffsetDateTime.parse(text);
        }
        LocalDateTime local =
                dateOf(text).atTime(number(text, 11, 13), number(text, 14, 16), seconds ? number(text, 17, 19) : 0);
        return local.atOffset(ZoneOffset.of(text.substring(end)));
    }

    private static LocalDate dateOf(String text) {
        return LocalDate.of(number(text, 0, 4), number(text, 5, 7), number(text, 8, 10));
    }

    /** Tells whether the text has a form at an offset, with an ASCII digit for each {@code #}. */
    private static boolean has(String text, int offset, String form) {
        if (text.length() < offset + form.length()) {
            return false;
        }
        for (int i = 0; i < form.length(); i++) {
            char c = text.charAt(offset + i);
            if (form.charAt(i) == '#' ? c < '0' || c > '9' : c != form.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private static int number(String text, int start, int end) {
        return Integer.parseInt(text, start, end, 10);
    }
}
