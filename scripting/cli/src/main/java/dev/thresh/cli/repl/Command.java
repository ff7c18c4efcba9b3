package dev.thresh.cli.repl;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What can be typed after a dot at the start of an entry. */
enum Command {
  SAMPLE("FILE", "Tries each rule or parser that you enter on this file, until .sample off."),
  EXPLAIN("[N]", "Shows how line N of the sample was read, or else its first reject."),
  LOAD("FILE", "Runs a script, and keeps its names."),
  SAVE("FILE", "Writes your declarations and last parser as a script; --force replaces a file."),
  HELP("[NAME]", "Describes a function, a method or a type."),
  EXIT("", "Leaves, as Ctrl-D does.");

  private final String argument;
  private final String summary;

  Command(String argument, String summary) {
    this.argument = argument;
    this.summary = summary;
  }

  /** Whether an entry is meant as a command, be it one or not. {@code .map(f)} is not. */
  static boolean isMeant(String entry) {
    return entry.strip().matches("(?s)\\.[A-Za-z]+(\\s+[^(\\s].*)?");
  }

  static @Nullable Command named(String word) {
    return Stream.of(values())
        .filter(command -> command.word().equals(word))
        .findFirst()
        .orElse(null);
  }

  static List<String> words() {
    return Stream.of(values()).map(Command::word).toList();
  }

  String word() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  String usage() {
    return (word() + " " + argument).strip();
  }

  String summary() {
    return summary;
  }

  boolean takesFile() {
    return argument.equals("FILE");
  }
}
