package shop;

import java.time.Instant;
import java.time.InstantSource;

/** The real time, until a test stops it so that no result grows old on a slow machine. */
final class StoppableClock implements InstantSource {

    private volatile Instant stopped;

    void stop() {
        stopped = Instant.now();
    }

    void start() {
        stopped = null;
    }

    @Override
    public Instant instant() {
        Instant at = stopped;
        return at == null ? Instant.now() : at;
    }
}
