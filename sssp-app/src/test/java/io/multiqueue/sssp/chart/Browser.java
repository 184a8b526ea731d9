package io.multiqueue.sssp.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;

/** A page open in real headless Chromium. Charts are counted from 0. */
public final class Browser implements AutoCloseable {
  static final int PATIENCE_SECONDS = 120;

  private final Path folder;
  private final Path page;
  private final Process process;
  private DevTools tab;

  private Browser(Path chromium, Path page) throws IOException {
    this.page = page;
    folder = Files.createTempDirectory("sssp-browser");
    List<String> command = new ArrayList<>();
    command.add(chromium.toString());
    command.addAll(
        List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--remote-debugging-port=0",
            "--user-data-dir=" + folder));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add("about:blank");
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
  }

  /** Opens a file and waits for its charts. Without Chromium the test is skipped, except in CI. */
  public static Browser open(Path page) throws Exception {
    Optional<Path> chromium =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getenv().getOrDefault("PATH", ""))
            .flatMap(
                place ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(place, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(chromium.isPresent() || System.getenv("CI") != null, "chromium is not on the PATH");
    var browser =
        new Browser(
            chromium.orElseThrow(() -> new AssertionError("chromium is not on the PATH")), page);
    try {
      browser.load();
    } catch (Exception | AssertionError failure) {
      browser.close();
      throw failure;
    }
    return browser;
  }

  private void load() throws Exception {
    Path port = folder.resolve("DevToolsActivePort");
    await("its port", () -> Files.exists(port) && Files.readAllLines(port).size() == 2);
    tab = new DevTools(URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(port))));
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      tab.call(domain + ".enable", Map.of());
    }
    resize(1000);
    tab.call("Page.navigate", Map.of("url", page.toUri().toString()));
    await("the page", () -> !tab.events("Page.loadEventFired").isEmpty());
    await(
        "the page",
        () ->
            evaluate("location.protocol + document.readyState")
                .getAsString()
                .equals("file:complete"));
    settle();
  }

  /** Asserts so many charts with data drawn, no console message and no network request. */
  public void assertSound(int charts) {
    assertThat(consoleMessages()).isEmpty();
    assertThat(requests()).isEmpty();
    assertThat(evaluate("document.querySelectorAll('figure').length").getAsInt()).isEqualTo(charts);
    for (int i = 0; i < charts; i++) {
      // Axes, grid lines and text are grey, so any other colour is data or its legend.
      String coloured =
          """
          [...%s.querySelectorAll('polyline, polygon')].filter(shape =>
            ['fill', 'stroke'].some(paint => /^#(?!(..)\\1\\1)\\w{6}$/.test(shape.getAttribute(paint)))
          ).length"""
              .formatted(chart(i));
      assertThat(evaluate(coloured).getAsInt()).as("shapes in chart %d", i).isGreaterThan(1);
      assertThat(evaluate(chart(i) + ".innerHTML").getAsString()).doesNotContain("NaN");
    }
  }

  /** Returns uncaught exceptions, breaches of the page's policy, and whatever it logged. */
  public List<String> consoleMessages() {
    return Stream.of("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded")
        .flatMap(kind -> tab.events(kind).stream())
        .map(JsonObject::toString)
        .toList();
  }

  /** Returns the addresses that the page asked for, other than its own. */
  public List<String> requests() {
    return tab.events("Network.requestWillBeSent").stream()
        .skip(1)
        .map(event -> event.getAsJsonObject("request").get("url").getAsString())
        .toList();
  }

  /** Returns the visible text, that of the charts included. */
  public String text() {
    return evaluate("document.body.innerText").getAsString();
  }

  /** Returns a script for the last text element of a chart that has these words. */
  public String text(int chart, String words) {
    return "[...%s.querySelectorAll('text')].findLast(one => one.textContent === %s)"
        .formatted(chart(chart), new Gson().toJson(words));
  }

  /**
   * Returns a script for one of the small polygons of the series that the legend calls {@code
   * name}.
   */
  public String marker(int chart, String name, int index) {
    return "[...%s.querySelectorAll(`[data-series='${%s.parentNode.dataset.legend}'] polygon`)].filter(one => one.hasAttribute('stroke'))[%d]"
        .formatted(chart(chart), text(chart, name), index);
  }

  /** Moves the mouse to the element that a script gives, and returns the tooltip's text. */
  public String hover(String element) {
    mouse(element, "mouseMoved");
    return evaluate(element + ".closest('.chart').querySelector('.tip').textContent").getAsString();
  }

  public void click(String element) {
    mouse(element, "mousePressed", "mouseReleased");
  }

  private void mouse(String element, String... events) {
    evaluate(element + ".scrollIntoView({block: 'center'})");
    JsonObject box = evaluate(element + ".getBoundingClientRect().toJSON()").getAsJsonObject();
    double x = box.get("x").getAsDouble() + box.get("width").getAsDouble() / 2;
    double y = box.get("y").getAsDouble() + box.get("height").getAsDouble() / 2;
    for (String event : events) {
      tab.call(
          "Input.dispatchMouseEvent",
          Map.of("type", event, "x", x, "y", y, "button", "left", "clickCount", 1));
    }
    settle();
  }

  /** Presses a chart's "Save as SVG" button, and returns the downloaded file's content. */
  public String savedSvg(int chart) throws Exception {
    Path downloads = Files.createTempDirectory(folder, "downloads");
    tab.call(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    evaluate("document.querySelectorAll('figure button')[" + chart + "].click()");
    Callable<File[]> saved =
        () ->
            downloads
                .toFile()
                .listFiles(file -> file.getName().endsWith(".svg") && file.length() > 0);
    await("the download", () -> saved.call().length > 0);
    return Files.readString(saved.call()[0].toPath());
  }

  /** Asserts that text is a well-formed SVG document, and returns that. */
  public static Document parseSvg(String svg) throws Exception {
    Document document =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    assertThat(document.getDocumentElement().getNamespaceURI())
        .isEqualTo("http://www.w3.org/2000/svg");
    return document;
  }

  /** Sets the window's width in pixels. */
  public void resize(int width) {
    tab.call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    settle();
  }

  /** Writes a picture of the whole page as PNG. */
  public void screenshot(Path file) throws IOException {
    JsonObject whole =
        tab.call("Page.getLayoutMetrics", Map.of()).getAsJsonObject("cssContentSize");
    whole.addProperty("scale", 1);
    var picture =
        tab.call("Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", whole));
    Files.write(file, Base64.getDecoder().decode(picture.get("data").getAsString()));
  }

  /** Returns the value of a JavaScript expression in the page. */
  public JsonElement evaluate(String expression) {
    JsonObject reply =
        tab.call(
            "Runtime.evaluate",
            Map.of(
                "expression",
                expression,
                "returnByValue",
                true,
                "awaitPromise",
                true,
                "userGesture",
                true));
    assertThat(reply.get("exceptionDetails")).as(expression).isNull();
    return reply.getAsJsonObject("result").get("value");
  }

  private static String chart(int index) {
    return "document.querySelectorAll('.chart')[" + index + "]";
  }

  private void settle() {
    evaluate(
        "(async () => { for (let i = 0; i < 8; i++) await new Promise(requestAnimationFrame) })()");
  }

  private void await(String what, Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !condition.call(); tries++) {
      if (!process.isAlive() || tries > 50 * PATIENCE_SECONDS) {
        throw new AssertionError(
            "Chromium never gave " + what + ": " + Files.readString(folder.resolve("log")));
      }
      Thread.sleep(20);
    }
  }

  @Override
  public void close() throws IOException {
    List<ProcessHandle> helpers = process.descendants().toList();
    process.destroy();
    process.onExit().join();
    helpers.forEach(ProcessHandle::destroyForcibly);
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
