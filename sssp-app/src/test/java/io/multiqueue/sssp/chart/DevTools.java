package io.multiqueue.sssp.chart;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A connection to one tab of Chromium, in its DevTools protocol. */
final class DevTools implements WebSocket.Listener {
  private final Map<Integer, CompletableFuture<JsonObject>> replies = new ConcurrentHashMap<>();
  private final List<JsonObject> events = new CopyOnWriteArrayList<>();
  private final StringBuilder message = new StringBuilder();
  private final Map<String, Object> session = new HashMap<>();
  private final WebSocket socket;

  DevTools(URI browser) {
    var client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    socket = client.newWebSocketBuilder().buildAsync(browser, this).join();
    var tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
    var attached = call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true));
    session.put("sessionId", attached.get("sessionId"));
  }

  JsonObject call(String method, Map<String, ?> parameters) {
    int id = replies.size();
    var reply = new CompletableFuture<JsonObject>();
    replies.put(id, reply);
    var request = new HashMap<>(session);
    request.putAll(Map.of("id", id, "method", method, "params", parameters));
    socket.sendText(new Gson().toJson(request), true).join();
    JsonObject answer = reply.orTimeout(Browser.PATIENCE_SECONDS, SECONDS).join();
    if (answer.has("error")) {
      throw new AssertionError(method + ": " + answer);
    }
    return answer.getAsJsonObject("result");
  }

  /** Returns the parameters of the events of one kind so far. */
  List<JsonObject> events(String method) {
    return events.stream()
        .filter(event -> event.get("method").getAsString().equals(method))
        .map(event -> event.getAsJsonObject("params"))
        .toList();
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    message.append(part);
    if (last) {
      JsonObject json = JsonParser.parseString(message.toString()).getAsJsonObject();
      message.setLength(0);
      if (json.has("id")) {
        replies.get(json.get("id").getAsInt()).complete(json);
      } else {
        events.add(json);
      }
    }
    from.request(1);
    return null;
  }
}
