package dev.thresh.cli.common;

import dev.thresh.grammar.Limits;
import dev.thresh.scripting.Thresh;
import dev.thresh.scripting.tools.ThreshBuilder;
import dev.thresh.source.Input;
import dev.thresh.text.Escapes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that runs a script, as a mixin, and the engine they describe. */
public final class ScriptOptions {
  @Option(
      names = "--arg",
      paramLabel = "NAME=VALUE",
      description = "Give the script a value, as args.NAME. May be repeated.")
  private List<String> args = new ArrayList<>();

  @Mixin private EncodingOption encoding = new EncodingOption();

  @Option(
      names = "--timeout",
      paramLabel = "DURATION",
      description = "Stop a script that spends this long on loading or on one record, such as 5s.")
  private @Nullable String timeout;

  @Option(
      names = "--allow-read",
      paramLabel = "DIR",
      description =
          "Let the script read under this folder, as well as its own and the working directory.")
  private List<Path> readable = new ArrayList<>();

  @Option(
      names = "--limit",
      paramLabel = "NAME=VALUE",
      description =
          "Change a limit: recordSize (such as 128MiB), nesting, machineStack, stepsPerByte,"
              + " digits, patternSize or streams.")
  private List<String> limits = new ArrayList<>();

  /**
   * A builder with these options and the command line's grants. The script's console goes to
   * standard error, so that it never mixes with records.
   */
  public ThreshBuilder builder(Streams streams) {
    ThreshBuilder builder =
        new ThreshBuilder()
            .limits(limits())
            .abandonStuckScripts()
            // What is left to report is a script stuck after Ctrl-C, when the process ends anyway.
            .onStuck(failure -> {})
            .allowReadBesideScript()
            .allowRead(Path.of(""))
            .consoleLimit(Long.MAX_VALUE)
            .console((level, text) -> streams.message(Messages.safe(text)));
    for (Path folder : readable) {
      if (!Files.isDirectory(folder)) {
        throw new Failure("--allow-read: " + folder + ": no such folder");
      }
      builder.allowRead(folder);
    }
    args().forEach(builder::arg);
    return timeout == null ? builder : builder.timeLimit(Durations.ofFlag("--timeout", timeout));
  }

  /** What {@code --arg} gave. */
  public Map<String, String> args() {
    Map<String, String> given = new LinkedHashMap<>();
    for (String arg : args) {
      String[] pair = pair("--arg", arg);
      given.put(pair[0], pair[1]);
    }
    return given;
  }

  /** Whether a run must be watched, which only a session can do. */
  public boolean hasTimeLimit() {
    return timeout != null;
  }

  /** All that these options tell or grant a script while it loads. */
  public List<String> asKey() throws IOException {
    List<String> key = new ArrayList<>();
    for (String arg : args) {
      key.add("--arg=" + arg);
    }
    for (String limit : limits) {
      key.add("--limit=" + limit);
    }
    for (Path folder : readable) {
      key.add("--allow-read=" + folder.toRealPath());
    }
    return key;
  }

  /** Starts an engine, which the caller closes. */
  public Thresh start(Streams streams) {
    return builder(streams).build();
  }

  /** The defaults, as {@code --limit} changed them. */
  public Limits limits() {
    Limits result = Limits.defaults();
    for (String limit : limits) {
      String[] pair = pair("--limit", limit);
      result = LimitFlag.apply(result, pair[0], pair[1]);
    }
    return result;
  }

  /** The input in the stated encoding, if one was stated. */
  public Input decode(Input input) {
    return encoding.decode(input);
  }

  private static String[] pair(String flag, String text) {
    if (text.indexOf('=') < 1) {
      throw new Failure(flag + " takes NAME=VALUE, got " + Escapes.quote(text));
    }
    return text.split("=", 2);
  }
}
