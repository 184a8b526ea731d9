package io.multiqueue.datasets.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import io.multiqueue.datasets.Graphs;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.format.GraphWriter;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.datasets.io.Packer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DownloaderTest {
  private static final Dataset TOWN =
      new Dataset("TOWN", "A town", 2000, 5552, Dataset.Kind.DISTANCES);

  @TempDir Path folder;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Queue<HttpHandler> script = new ConcurrentLinkedQueue<>();
  private final List<String> ranges = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private byte[] file;

  @BeforeEach
  void startServer() throws IOException {
    file = gzip(Generators.roadLike(TOWN.vertices(), 1));
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setExecutor(threads);
    server.createContext(
        "/",
        exchange -> {
          ranges.add(
              Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Range"), "all"));
          Objects.requireNonNullElse(script.poll(), page(404)).handle(exchange);
        });
    server.start();
  }

  @AfterEach
  void stopServer() {
    server.stop(0);
    threads.shutdownNow();
  }

  private static byte[] gzip(Network network) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Packer.byName(Path.of("x.gz"), new GraphWriter(network, Progress.NONE)::writeDimacs)
        .writeTo(out);
    return out.toByteArray();
  }

  private static HttpHandler whole(int status, byte[] body) {
    return exchange -> {
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
      exchange.close();
    };
  }

  private static HttpHandler page(int status) {
    return whole(status, "<html>Sorry</html>".getBytes(UTF_8));
  }

  private static HttpHandler redirect(String location) {
    return exchange -> {
      exchange.getResponseHeaders().add("Location", location);
      page(302).handle(exchange);
    };
  }

  /** Sends the first bytes, and then nothing more. */
  private void stall(HttpExchange exchange) throws IOException {
    exchange.sendResponseHeaders(200, file.length);
    exchange.getResponseBody().write(file, 0, 1000);
    exchange.getResponseBody().flush();
  }

  private void cutOff(HttpExchange exchange) throws IOException {
    stall(exchange);
    throw new IOException("makes the server drop the connection");
  }

  private void rest(HttpExchange exchange) throws IOException {
    int from =
        Integer.parseInt(exchange.getRequestHeaders().getFirst("Range").replaceAll("\\D", ""));
    exchange
        .getResponseHeaders()
        .add("Content-Range", "bytes " + from + "-" + (file.length - 1) + "/" + file.length);
    whole(206, Arrays.copyOfRange(file, from, file.length)).handle(exchange);
  }

  private boolean fetch(Dataset dataset, HttpHandler... answers) throws IOException {
    script.addAll(List.of(answers));
    String base = "http://127.0.0.1:" + server.getAddress().getPort();
    return new Downloader(
            new Cache(folder), List.of(base + "/first", base + "/second/"), Duration.ofSeconds(2))
        .fetch(dataset, Progress.NONE);
  }

  private void assertFetched(HttpHandler... answers) throws IOException {
    assertThat(fetch(TOWN, answers)).isTrue();
    assertThat(folder.resolve(TOWN.fileName())).hasBinaryContent(file);
    assertThat(folder).isDirectoryNotContaining("glob:**.part");
    assertThat(script).isEmpty();
  }

  private void assertFails(Dataset dataset, String cause, HttpHandler... answers) {
    assertThatThrownBy(() -> fetch(dataset, answers))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll(cause, "--mirror");
    assertThat(folder.resolve(dataset.fileName())).doesNotExist();
  }

  @Test
  void followsRedirectsAndThenUsesTheCache() throws IOException {
    assertFetched(redirect("/elsewhere"), whole(200, file));
    assertThat(fetch(TOWN)).isFalse();
    assertThat(ranges).hasSize(2);
  }

  @Test
  void aRedirectToAQueryKeepsTheFilesName() throws IOException {
    List<String> asked = new CopyOnWriteArrayList<>();
    assertFetched(
        redirect("?token=a%20b"),
        exchange -> {
          asked.add(exchange.getRequestURI().toString());
          whole(200, file).handle(exchange);
        });
    assertThat(asked).containsExactly("/first/USA-road-d/" + TOWN.fileName() + "?token=a%20b");
  }

  @Test
  void resumesInPartsFromAServerThatDoesNotKnowTheLength() throws IOException {
    assertFetched(this::cutOff, part(1000, 3000), part(3000, file.length));
    assertThat(ranges).containsExactly("all", "bytes=1000-", "bytes=3000-");
  }

  private HttpHandler part(int from, int until) {
    return exchange -> {
      exchange
          .getResponseHeaders()
          .add("Content-Range", "bytes " + from + "-" + (until - 1) + "/*");
      whole(206, Arrays.copyOfRange(file, from, until)).handle(exchange);
    };
  }

  @Test
  void waitsAsLongAsTheServerAsksOrGoesElsewhere() throws IOException {
    assertFails(TOWN, "come back in 3600 s", busy("3600"));
    assertFails(TOWN, "come back in", busy("Fri, 01 Jan 2100 00:00:00 GMT"));
    long start = System.nanoTime();
    assertFetched(busy("1"), whole(200, file));
    assertThat(Duration.ofNanos(System.nanoTime() - start))
        .isGreaterThanOrEqualTo(Duration.ofSeconds(1));
  }

  private static HttpHandler busy(String retryAfter) {
    return exchange -> {
      exchange.getResponseHeaders().add("Retry-After", retryAfter);
      page(429).handle(exchange);
    };
  }

  @Test
  void resumesAfterAStall() throws IOException {
    assertFetched(this::stall, this::rest);
    assertThat(ranges).containsExactly("all", "bytes=1000-");
  }

  @Test
  void resumesInALaterRunAndKeepsItsBytesPastAnErrorPage() throws IOException {
    assertFails(TOWN, "again to resume", this::cutOff, page(200));
    assertFetched(this::rest);
  }

  @Test
  void startsOverWhereTheServerIgnoresTheRange() throws IOException {
    assertFetched(this::cutOff, whole(200, file));
  }

  @Test
  void startsOverWhereTheKeptBytesWereWrong() throws IOException {
    Files.write(folder.resolve(TOWN.fileName() + ".part"), new byte[500]);
    assertFetched(this::rest, whole(200, file));
  }

  @Test
  void replacesADamagedCopy() throws IOException {
    Files.write(folder.resolve(TOWN.fileName()), Arrays.copyOf(file, 700));
    assertFetched(whole(200, file));
  }

  @Test
  void fallsBackPastErrorPages() throws IOException {
    assertFetched(page(502), page(502), page(502), page(403), page(200), whole(200, file));
  }

  @Test
  void refusesAnyOtherFile() throws IOException {
    assertFails(TOWN, "size of TOWN", whole(200, gzip(Generators.roadLike(1999, 1))));
    assertFails(TOWN, "ends early", whole(200, Arrays.copyOf(file, file.length - 4)));
    assertFails(Dataset.named("ny").orElseThrow(), "SHA-256", whole(200, file));
    byte[] wrongSum = file.clone();
    wrongSum[file.length - 6] ^= 1;
    assertFails(TOWN, "damaged", whole(200, wrongSum));
    assertThat(folder).isDirectoryNotContaining("glob:**.part");
  }

  @Test
  void followsNoRedirectOffTheWebOrInACircle() {
    assertFails(TOWN, "not followed", redirect(folder.toUri().toString()));
    assertFails(
        TOWN, "circle", Collections.nCopies(11, redirect("/again")).toArray(HttpHandler[]::new));
  }

  @Test
  void acceptsNewYorkByItsHash() throws IOException {
    byte[] newYork = Files.readAllBytes(Graphs.real("roads/USA-road-d.NY.gr.gz"));
    assertThat(fetch(Dataset.named("NY").orElseThrow(), whole(200, newYork))).isTrue();
  }

  @Test
  void theCatalogMatchesThePublishedFigures() throws IOException {
    List<String> rows = Files.readAllLines(Graphs.real("dimacs-catalog.tsv"));
    List<String> ours =
        Dataset.all().stream()
            .flatMap(dataset -> Stream.of(Dataset.Kind.values()).map(dataset::as))
            .map(
                each ->
                    String.join(
                        "\t",
                        each.fileName(),
                        "" + each.vertices(),
                        each.kind() == Dataset.Kind.COORDINATES ? "" : "" + each.arcs(),
                        each.sha256().orElse("")))
            .toList();
    assertThat(ours).containsAll(rows.subList(1, rows.size()));
  }

  @Test
  void theUsualAddressesAreTheChallengeAndThenItsArchivedCopies() {
    Downloader downloader = new Downloader(new Cache(folder), List.of(), Duration.ofSeconds(1));
    List<URI> addresses = downloader.addresses(Dataset.named("BAY-t").orElseThrow());
    assertThat(addresses)
        .extracting(URI::getHost)
        .containsExactly("www.diag.uniroma1.it", "web.archive.org", "web.archive.org");
    assertThat(addresses)
        .allMatch(
            address ->
                address.toString().endsWith("challenge9/data/USA-road-t/USA-road-t.BAY.gr.gz"));
    assertThat(addresses.get(2).getPath()).startsWith("/web/2011id_/http://www.dis.uniroma1.it/~");
    assertThat(downloader.addresses(Dataset.named("USA-t").orElseThrow()).get(2).getPath())
        .startsWith("/web/20120206064312id_/");
  }
}
