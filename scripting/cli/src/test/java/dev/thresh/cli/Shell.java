package dev.thresh.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thresh.cli.common.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs command lines in this process, on files in a folder of their own. */
abstract class Shell {
  static final String PAIRS =
      """
      import { integer, lines, template, word } from "thresh";
      export default lines(template`${{ name: word }}=${{ count: integer }}`);
      """;
  static final String PAIR = "lines(template`${{ name: word }}=${{ count: integer }}`)";

  record Result(int status, String out, String err) {}

  @TempDir Path folder;

  String stdin = "";
  String terminals = "";
  Map<String, String> environment = Map.of();

  Result thresh(String... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var in = new ByteArrayInputStream(stdin.getBytes(UTF_8));
    int status = Main.run(new Streams(in, out, err, terminals, environment), args);
    return new Result(status, local(out), local(err));
  }

  /** The text with the folder left out of its paths. */
  String local(ByteArrayOutputStream text) {
    return text.toString(UTF_8).replace(folder + "/", "");
  }

  String path(String name) {
    return folder.resolve(name).toString();
  }

  String file(String name, String text) throws IOException {
    return file(name, text.getBytes(UTF_8));
  }

  String file(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), bytes).toString();
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  static Result clean(String out) {
    return new Result(0, out, "");
  }

  static void assertFails(Result result, String... parts) {
    assertThat(result.err()).contains(parts).doesNotContain("\tat ", "Exception");
    assertThat(result.status()).isEqualTo(2);
  }
}
