package dev.thresh.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostApplicationsTest {
  private static final String IMPORTS = "import { integer, lines, word } from 'thresh';\n";

  private final HttpClient client = HttpClient.newHttpClient();

  private String post(IngestService service, String tenant, String body) throws Exception {
    var request =
        HttpRequest.newBuilder(
                URI.create("http://localhost:" + service.port() + "/ingest/" + tenant))
            .POST(HttpRequest.BodyPublishers.ofString(body));
    HttpResponse<String> response =
        client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    return response.statusCode() + " " + response.body().strip().replace('"', '\'');
  }

  @Test
  void reloadsAChangedScriptAndKeepsTheOldOneIfItIsBroken(@TempDir Path folder) throws Exception {
    Path script = Files.createDirectory(folder.resolve("acme")).resolve("parse.js");
    try (var service = new IngestService(folder, 0)) {
      assertThat(post(service, "acme", "1")).isEqualTo("404 {'error':'no such tenant'}");

      Files.writeString(script, IMPORTS + "export default 1 +;");
      assertThat(post(service, "acme", "1")).startsWith("422 {'error':'line 2:");

      Files.writeString(script, IMPORTS + "export default lines({ n: integer });");
      assertThat(post(service, "acme", "1\n?"))
          .isEqualTo(
              "200 {'records':[{'n':1}],'rejects':['2:1: expected n (an integer), found \\'?\\'']}");

      Files.writeString(script, IMPORTS + "export default lines({ w: word });");
      assertThat(post(service, "acme", "1")).isEqualTo("200 {'records':[{'w':'1'}],'rejects':[]}");

      Files.writeString(script, IMPORTS + "export default lines(wrod);");
      assertThat(post(service, "acme", "1"))
          .contains("200 {'records':[{'w':'1'}]", "the previous script was used", "wrod");
      assertThat(post(service, "acme%2F..%2Facme", "1")).startsWith("404");
    }
  }

  @Test
  void theBundledTenantParses() throws Exception {
    try (var service = new IngestService(Path.of("tenants"), 0)) {
      assertThat(post(service, "acme", "order 1042 paid 19.90"))
          .isEqualTo("200 {'records':[{'order':1042,'amount':19.9}],'rejects':[]}");
    }
  }

  @Test
  void aScriptImplementsAnInterface() throws Exception {
    assertThat(ScriptEngineExample.timings("b").total("a took 1.5s\nb took 1h\nc took 5ms"))
        .isEqualTo(1505);
  }
}
