package dev.thresh.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.thresh.record.Json;
import dev.thresh.scripting.Script;
import dev.thresh.scripting.ScriptFailure;
import dev.thresh.scripting.Thresh;
import dev.thresh.source.Input;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP service on loopback that parses what is posted to {@code /ingest/TENANT} with that
 * tenant's script, and answers with the records and rejects as JSON.
 */
public final class IngestService implements AutoCloseable {
  private static final String PREFIX = "/ingest/";
  private static final int LARGEST_BODY = 8 << 20;

  private record Answer(int status, Map<String, ?> body) {
    static Answer error(int status, String message) {
      return new Answer(status, Map.of("error", message));
    }
  }

  private final Thresh thresh =
      Thresh.builder().timeLimit(Duration.ofSeconds(20)).allowReadBesideScript().build();
  private final ExecutorService workers = Executors.newFixedThreadPool(4);
  private final Tenants tenants;
  private final HttpServer server;

  IngestService(Path folder, int port) throws IOException {
    tenants = new Tenants(thresh, folder);
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.createContext(PREFIX, this::handle);
    server.setExecutor(workers);
    server.start();
  }

  /** Takes the tenants' folder, and a port if not 8080. */
  public static void main(String[] args) throws IOException {
    if (args.length == 0) {
      System.err.println("usage: IngestService FOLDER [PORT]");
      System.exit(2);
    }
    var service =
        new IngestService(Path.of(args[0]), args.length > 1 ? Integer.parseInt(args[1]) : 8080);
    System.out.println("POST to http://localhost:" + service.port() + PREFIX + "TENANT");
  }

  int port() {
    return server.getAddress().getPort();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Answer answer;
      try {
        answer = answer(exchange);
      } catch (ScriptFailure failure) {
        answer = Answer.error(422, failure.reason());
      } catch (IOException | UncheckedIOException unreadable) {
        answer = Answer.error(400, String.valueOf(unreadable.getMessage()));
      }
      byte[] body = (Json.toText(answer.body()) + "\n").getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      exchange.sendResponseHeaders(answer.status(), body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private Answer answer(HttpExchange exchange) throws IOException {
    if (!exchange.getRequestMethod().equals("POST")) {
      return Answer.error(405, "use POST");
    }
    Tenants.Loaded tenant =
        tenants.get(exchange.getRequestURI().getPath().substring(PREFIX.length()));
    if (tenant == null) {
      return Answer.error(404, "no such tenant");
    }
    Script script = tenant.script();
    if (script == null) {
      return Answer.error(422, String.valueOf(tenant.problem()));
    }
    // The answer is held in memory, so the body is bounded as it will be read: after any gzip.
    byte[] text;
    try (InputStream decoded = Input.of(exchange.getRequestBody()).named("the body").open()) {
      text = decoded.readNBytes(LARGEST_BODY + 1);
    }
    if (text.length > LARGEST_BODY) {
      return Answer.error(413, "the body is larger than 8 MiB");
    }
    List<@Nullable Object> records = new ArrayList<>();
    List<String> rejects = new ArrayList<>();
    script.parseValues(
        Input.of(text),
        records::add,
        reject -> rejects.add(reject.position() + ": " + reject.message()));
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("records", records);
    body.put("rejects", rejects);
    if (tenant.problem() != null) {
      body.put(
          "warning", "the previous script was used, as the new one fails at " + tenant.problem());
    }
    return new Answer(200, body);
  }

  @Override
  public void close() {
    server.stop(0);
    workers.shutdownNow();
    thresh.close();
  }
}
