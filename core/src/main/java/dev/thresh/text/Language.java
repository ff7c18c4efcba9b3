package dev.thresh.text;

import java.util.List;

/** A programming language, as far as the words that cannot name a variable in it. */
public enum Language {
  /** Go's 25 keywords. */
  GO(
      """
      break case chan const continue default defer else fallthrough for func go goto if import
      interface map package range return select struct switch type var"""),

  /** The keywords and literals of Java 17. Contextual words such as {@code record} are free. */
  JAVA(
      """
      _ abstract assert boolean break byte case catch char class const continue default do double
      else enum extends false final finally float for goto if implements import instanceof int
      interface long native new null package private protected public return short static strictfp
      super switch synchronized this throw throws transient true try void volatile while"""),

  /** What cannot name a variable in a JavaScript module, which is always in strict mode. */
  JAVASCRIPT(
      """
      arguments await break case catch class const continue debugger default delete do else enum
      eval export extends false finally for function if implements import in instanceof interface
      let new null package private protected public return static super switch this throw true try
      typeof var void while with yield""");

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<String> keywords;

  Language(String keywords) {
    this.keywords = List.of(keywords.split("\\s", -1));
  }

  /** The reserved words, sorted. The list cannot be changed. */
  public List<String> keywords() {
    return keywords;
  }
}
