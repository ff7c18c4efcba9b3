package dev.thresh.scripting.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thresh.dictionary.DictionaryMatcher;
import dev.thresh.scripting.Script;
import dev.thresh.scripting.Session;
import dev.thresh.scripting.Thresh;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DictionaryApiTest {
  @TempDir Path root;
  private Path folder;
  private Thresh thresh;
  private Script script;

  @BeforeEach
  void load() throws IOException {
    folder = Files.createDirectory(root.resolve("scripts"));
    Files.writeString(folder.resolve("terms.csv"), "a,é\n");
    Files.writeString(
        folder.resolve("main.js"),
        """
        import { loadDictionary } from "thresh";
        const terms = loadDictionary("terms.csv");
        export const put = (key) => terms.put(key, "x").keys();
        export const matcher = () => terms.matcher();
        export const keysOf = (path, encoding) => loadDictionary(path, { encoding }).keys();
        export const replace = (input, by) => terms.matcher().replaceAll(input, () => by);
        export const start = (input) => terms.matcher().find(input).start;
        """);
    thresh = Thresh.builder().allowRead(folder).build();
    script = thresh.load(folder.resolve("main.js"));
  }

  @AfterEach
  void close() {
    thresh.close();
  }

  @Test
  void sessionsShareTheWorkButNotTheirChanges() {
    DictionaryMatcher first = call("matcher", DictionaryMatcher.class);
    assertThat(call("put", Object.class, "b")).isEqualTo(List.of("a", "b"));
    assertThat(call("put", Object.class, "c")).isEqualTo(List.of("a", "c"));
    assertThat(call("matcher", DictionaryMatcher.class)).isSameAs(first);
  }

  @Test
  void changedFileIsReadAgain() throws IOException {
    assertThat(call("keysOf", Object.class, "terms.csv")).isEqualTo(List.of("a"));
    Files.writeString(folder.resolve("terms.csv"), "changed,x\n");
    assertThat(call("keysOf", Object.class, "terms.csv")).isEqualTo(List.of("changed"));
  }

  @Test
  void fileOutsideTheSandboxIsRefused() throws IOException {
    Files.writeString(root.resolve("outside.csv"), "k,v\n");
    assertThatThrownBy(() -> call("keysOf", Object.class, "../outside.csv"))
        .hasMessageContaining("../outside.csv");
  }

  @Test
  void encodingIsAskedForAndHonoured() throws IOException {
    Files.writeString(folder.resolve("old.csv"), "é,x\n", StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> call("keysOf", Object.class, "old.csv"))
        .hasMessageContaining("old.csv:1: not valid UTF-8");
    assertThatThrownBy(() -> call("keysOf", Object.class, "old.csv", "western"))
        .hasMessageContaining("unknown encoding \"western\"");
    assertThat(call("keysOf", Object.class, "old.csv", "windows-1252")).isEqualTo(List.of("é"));
  }

  @Test
  void textGivesTextAndBytesGiveBytes() {
    byte[] bytes = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF, (byte) 0xC3, (byte) 0xA9, -1};
    assertThat(call("start", Integer.class, "😀é")).isEqualTo(2);
    assertThat(call("start", Integer.class, bytes)).isEqualTo(3);
    assertThat(call("replace", Object.class, "café", "e")).isEqualTo("cafe");
    assertThat(call("replace", byte[].class, bytes, "e"))
        .containsExactly(0xEF, 0xBB, 0xBF, 'e', -1);
    assertThatThrownBy(() -> call("replace", Object.class, "é"))
        .hasMessageContaining("the callback's result");
  }

  private <T> T call(String name, Class<T> type, Object... arguments) {
    try (Session session = script.open()) {
      return session.call(name, type, arguments);
    }
  }
}
