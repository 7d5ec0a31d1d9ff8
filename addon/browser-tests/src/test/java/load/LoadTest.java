package load;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.Http;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What slow documents and the sitemap cost other requests, over HTTP. */
class LoadTest {
    private final ExecutorService clients = Executors.newCachedThreadPool();

    private static HttpResponse<String> get(String url, String... headers) {
        return Http.get(
                Apps.baseUrl(LoadApplication.class, "--server.forward-headers-strategy=framework") + url, headers);
    }

    private Future<HttpResponse<String>> later(String url, String... headers) {
        return clients.submit(() -> get(url, headers));
    }

    private static HttpResponse<String> done(Future<HttpResponse<String>> response) throws Exception {
        return response.get(30, TimeUnit.SECONDS);
    }

    private static void awaitBegun(int count) throws InterruptedException {
        assertThat(LoadApplication.BEGUN.tryAcquire(count, 30, TimeUnit.SECONDS))
                .isTrue();
    }

    private static String[] newSession() {
        return new String[] {"Cookie", header(get("/"), "Set-Cookie").replaceFirst(";.*", "")};
    }

    private static String header(HttpResponse<String> response, String name) {
        return response.headers().firstValue(name).orElseThrow();
    }

    @BeforeEach
    void reset() {
        get("/");
        LoadApplication.BEGUN.drainPermits();
        LoadApplication.LISTS.set(0);
        LoadApplication.banned = false;
        LoadApplication.answer = new CountDownLatch(1);
    }

    @AfterEach
    void letGo() {
        LoadApplication.answer.countDown();
        clients.shutdown();
    }

    @Test
    void slowDocumentsOfNewVisitorsShareABoundAndHoldNobodyElseUp() throws Exception {
        String[] session = newSession();
        List<Future<HttpResponse<String>>> slow =
                IntStream.range(0, 40).mapToObj(id -> later("/slow/" + id)).toList();
        awaitBegun(16);
        assertThat(done(later("/instant/1")).body()).contains("Instant 1");
        Future<HttpResponse<String>> own = later("/slow/99", session);
        awaitBegun(1);
        assertThat(LoadApplication.BEGUN.availablePermits()).isZero();

        LoadApplication.answer.countDown();
        assertThat(done(own).body()).contains("Slow 99");
        for (int id = 0; id < slow.size(); id++) {
            assertThat(done(slow.get(id)).body()).contains("Slow " + id);
        }
    }

    @Test
    void aDocumentWithNoPlaceLeftSaysSoAtOnceAndStillStartsThePage() throws Exception {
        CompletionService<HttpResponse<String>> answers = new ExecutorCompletionService<>(clients);
        IntStream.range(0, 117).forEach(id -> answers.submit(() -> get("/slow/" + id)));
        HttpResponse<String> first = done(answers.poll(30, TimeUnit.SECONDS));
        assertThat(first.statusCode()).isEqualTo(503);
        assertThat(first.body()).contains("typed-router.js");
        LoadApplication.answer.countDown();
        for (int i = 0; i < 116; i++) {
            assertThat(done(answers.poll(30, TimeUnit.SECONDS)).statusCode()).isEqualTo(200);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theUsersOtherTabsGoOnWhileADocumentWaitsWhichThenAsksTheGateAgain(boolean bannedMeanwhile) throws Exception {
        String[] session = newSession();
        Future<HttpResponse<String>> slow = later("/slow/1", session);
        awaitBegun(1);
        assertThat(done(later("/instant/2", session)).body()).contains("Instant 2");
        assertThat(slow).isNotDone();
        LoadApplication.banned = bannedMeanwhile;
        LoadApplication.answer.countDown();
        assertThat(done(slow).body().contains("Slow 1")).isEqualTo(!bannedMeanwhile);
    }

    @Test
    void aSitemapIsWorkedOutOnceForEachTenantHoweverManyAskAndInWhatWay() throws Exception {
        List<Future<HttpResponse<String>>> all = IntStream.range(0, 8)
                .mapToObj(i -> later("/t1/sitemap.xml?junk=" + i))
                .toList();
        awaitBegun(1);
        LoadApplication.answer.countDown();
        for (Future<HttpResponse<String>> each : all) {
            assertThat(done(each).body()).contains("/t1/slow/1<");
        }
        int sessions = LoadApplication.SESSIONS.get();
        assertThat(get("/t1/sitemap.xml", "X-Forwarded-Host", "forged.example").body())
                .contains("//forged.example/t1/slow/1<");
        assertThat(get("/t1/sitemap.xml").body()).contains("//127.0.0.1:").doesNotContain("forged");
        assertThat(get("/t1/sitemap.xml?part=2").statusCode()).isEqualTo(404);
        assertThat(LoadApplication.SESSIONS).hasValue(sessions);
        assertThat(LoadApplication.LISTS).hasValue(1);

        assertThat(get("/t2/sitemap.xml").body()).contains("/t2/slow/2<");
        assertThat(get("/t2/sitemap.xml", "X-Shop", "b").body()).contains("/t2/slow/3<");
    }

    @Test
    void aSitemapAnswersConditionalRequests() {
        LoadApplication.answer.countDown();
        HttpResponse<String> first = get("/t3/sitemap.xml");
        String tag = header(first, "ETag");
        String date = header(first, "Last-Modified");
        assertThat(header(first, "Cache-Control")).isEqualTo("no-cache");
        assertThat(Stream.of(
                                get("/t3/sitemap.xml", "If-None-Match", "\"other\", W/" + tag),
                                get("/t3/sitemap.xml", "If-Modified-Since", date),
                                get("/t3/sitemap.xml", "If-None-Match", "\"other\"", "If-Modified-Since", date),
                                get("/t3/sitemap.xml", "If-None-Match", tag, "X-Forwarded-Host", "other.example"),
                                get("/t3/sitemap.xml", "If-Modified-Since", "Sat, 01 Jan 2000 00:00:00 GMT"),
                                get("/t3/sitemap.xml", "If-Modified-Since", "never"))
                        .map(HttpResponse::statusCode))
                .containsExactly(304, 304, 200, 200, 200, 200);
    }
}
