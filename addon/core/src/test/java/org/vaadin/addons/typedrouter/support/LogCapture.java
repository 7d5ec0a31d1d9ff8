package org.vaadin.addons.typedrouter.support;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Collects what is logged while it is open. */
public final class LogCapture implements AutoCloseable {

    private final ListAppender<ILoggingEvent> appender = new ListAppender<>();
    private final ch.qos.logback.classic.Logger root = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger("ROOT");

    public LogCapture() {
        appender.start();
        root.addAppender(appender);
    }

    /** Returns the message of each error's exception. */
    public List<String> errors() {
        return appender.list.stream()
                .filter(event -> event.getLevel() == Level.ERROR)
                .map(event -> event.getThrowableProxy().getMessage())
                .toList();
    }

    /** Returns the text of each line that the add-on has logged, and of its exception. */
    public List<String> texts() {
        return appender.list.stream()
                .filter(event -> event.getLoggerName().contains("typedrouter"))
                .map(event -> event.getFormattedMessage()
                        + (event.getThrowableProxy() == null
                                ? ""
                                : ": " + event.getThrowableProxy().getMessage()))
                .toList();
    }

    public List<String> warnings() {
        return appender.list.stream()
                .filter(event ->
                        event.getLevel() == Level.WARN && event.getLoggerName().contains("typedrouter"))
                .map(ILoggingEvent::getFormattedMessage)
                .toList();
    }

    @Override
    public void close() {
        root.detachAppender(appender);
    }
}
