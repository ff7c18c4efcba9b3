package dev.thresh.cli.common;

/** Colours text for a terminal, or leaves it as it is. */
public enum Style {
  PLAIN,
  COLOUR;

  public String bold(String text) {
    return paint("1", text);
  }

  public String dim(String text) {
    return paint("2", text);
  }

  public String red(String text) {
    return paint("31", text);
  }

  public String green(String text) {
    return paint("32", text);
  }

  public String yellow(String text) {
    return paint("33", text);
  }

  public String cyan(String text) {
    return paint("36", text);
  }

  /** Text under the parameters of an ANSI graphics sequence, such as {@code 1;35}. */
  public String paint(String parameters, String text) {
    return this == PLAIN || text.isEmpty() ? text : "\033[" + parameters + "m" + text + "\033[0m";
  }
}
