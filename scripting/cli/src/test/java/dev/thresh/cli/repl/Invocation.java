package dev.thresh.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thresh.cli.Main;
import dev.thresh.cli.common.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** What a command line gave, run in this process with no terminal. */
public record Invocation(int status, String out, String err) {
  /** The top of the checkout. */
  public static final Path ROOT = Path.of(System.getProperty("thresh.root"));

  /** Runs with some text as standard input. */
  public static Invocation of(String input, Object... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var streams =
        new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, "", Map.of());
    int status =
        Main.run(streams, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Invocation(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Writes a script in which all of Thresh's names are at hand. */
  public static Path script(Path folder, String code) throws IOException {
    String names = "import * as all from 'thresh'; Object.assign(globalThis, all);\n";
    return Files.writeString(folder.resolve("script.js"), names + code);
  }
}
