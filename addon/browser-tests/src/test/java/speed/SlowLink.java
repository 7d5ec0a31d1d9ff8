package speed;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Passes connections on to a local port, and delays each way by half the latency. Chromium's own emulation would hide the server's time inside its delay. */
final class SlowLink {
    private final ServerSocket entrance = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private final Duration oneWay;

    SlowLink(int port, Duration latency) throws IOException {
        oneWay = latency.dividedBy(2);
        inBackground(() -> {
            while (true) {
                Socket client = entrance.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), port);
                inBackground(() -> pass(client, server));
                inBackground(() -> pass(server, client));
            }
        });
    }

    int port() {
        return entrance.getLocalPort();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A write that fails is to a connection that has ended.
    private Void pass(Socket from, Socket to) throws IOException {
        to.setTcpNoDelay(true);
        InputStream in = from.getInputStream();
        OutputStream out = to.getOutputStream();
        ScheduledExecutorService wire = Executors.newSingleThreadScheduledExecutor();
        try {
            byte[] buffer = new byte[64 * 1024];
            for (int count; (count = in.read(buffer)) >= 0; ) {
                byte[] bytes = Arrays.copyOf(buffer, count);
                wire.schedule(
                        () -> {
                            out.write(bytes);
                            return null;
                        },
                        oneWay.toNanos(),
                        TimeUnit.NANOSECONDS);
            }
        } finally {
            wire.schedule(
                    () -> {
                        to.close();
                        return null;
                    },
                    oneWay.toNanos(),
                    TimeUnit.NANOSECONDS);
            wire.shutdown();
        }
        return null;
    }

    private static void inBackground(Callable<Void> work) {
        new Thread(new FutureTask<>(work)).start();
    }
}
