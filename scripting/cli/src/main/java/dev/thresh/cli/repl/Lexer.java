package dev.thresh.cli.repl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Cuts JavaScript, which may be half typed, into lexemes. GraalJS offers no syntax tree, and the
 * prompt needs only this much to colour code, to see that it is unfinished and to find its
 * declarations.
 */
final class Lexer {
  /** What a lexeme is. A template's text, with its backticks and hole marks, is one kind. */
  enum Kind {
    WORD,
    NUMBER,
    STRING,
    TEMPLATE,
    REGEXP,
    COMMENT,
    SIGN
  }

  /** A piece of code, inside this many brackets and holes. A bracket does not count itself. */
  record Lexeme(Kind kind, String text, int start, int depth) {
    int end() {
      return start + text.length();
    }

    boolean is(String... texts) {
      return Arrays.asList(texts).contains(text);
    }

    /** Whether an expression may end with it. */
    boolean endsValue() {
      return switch (kind) {
        case SIGN -> is(")", "]", "}", "++", "--");
        case TEMPLATE -> !text.endsWith("${");
        case WORD -> !KEYWORDS.contains(text);
        default -> true;
      };
    }
  }

  /** The reserved words that are not values. */
  static final Set<String> KEYWORDS =
      Set.of(
          """
          await break case catch class const continue default delete do else export extends finally
          for function if import in instanceof let new return switch throw try typeof var void while
          yield\
          """
              .split("\\s"));

  private static final List<String> LONG_SIGNS = List.of("...", "=>", "++", "--", "?.");
  private static final char HOLE = '$';

  private final String code;
  private final List<Lexeme> lexemes = new ArrayList<>();
  // What will close each open bracket, innermost last.
  private final StringBuilder closers = new StringBuilder();
  private boolean afterValue;
  // What opened the template or comment in which the code ends, if it does.
  private String openText = "";
  private boolean broken;
  private int at;

  Lexer(String code) {
    this.code = code;
    while (at < code.length()) {
      if (Character.isWhitespace(code.charAt(at))) {
        at++;
      } else {
        read();
      }
    }
  }

  List<Lexeme> all() {
    return lexemes;
  }

  List<Lexeme> withoutComments() {
    return lexemes.stream().filter(lexeme -> lexeme.kind() != Kind.COMMENT).toList();
  }

  /** Whether a bracket, template or comment is still open, in code that more lines could mend. */
  boolean isOpen() {
    return !broken && !(openText.isEmpty() && closers.isEmpty());
  }

  /** Short code that leaves the same things open, to stand for this before the next line. */
  String reopening() {
    StringBuilder openers = new StringBuilder();
    closers
        .chars()
        .forEach(
            closer -> openers.append(closer == HOLE ? "`${" : "([{".charAt(")]}".indexOf(closer))));
    return openers + (afterValue ? "0" : "") + openText;
  }

  private void read() {
    int start = at;
    int depth = closers.length();
    Kind kind = advance();
    at = Math.min(at, code.length());
    depth = Math.min(depth, closers.length());
    // A template's text between two holes is outside both.
    depth -=
        kind == Kind.TEMPLATE && code.charAt(start) == '}' && code.startsWith("${", at - 2) ? 1 : 0;
    Lexeme lexeme = new Lexeme(kind, code.substring(start, at), start, depth);
    afterValue = kind == Kind.COMMENT ? afterValue : lexeme.endsValue();
    lexemes.add(lexeme);
  }

  private Kind advance() {
    char first = code.charAt(at);
    if (code.startsWith("//", at) || (at == 0 && code.startsWith("#!"))) {
      int end = code.indexOf('\n', at);
      at = end < 0 ? code.length() : end;
      return Kind.COMMENT;
    } else if (code.startsWith("/*", at)) {
      int end = code.indexOf("*/", at + 2);
      openText = end < 0 ? "/*" : "";
      at = end < 0 ? code.length() : end + 2;
      return Kind.COMMENT;
    } else if (first == '"' || first == '\'') {
      broken |= !skipPast(first);
      return Kind.STRING;
    } else if (first == '`' || (first == '}' && innermost() == HOLE)) {
      template();
      return Kind.TEMPLATE;
    } else if (first == '/' && !afterValue) {
      broken |= !skipPast('/');
      skipWord();
      return Kind.REGEXP;
    } else if (isWordPart(first)) {
      skipWord();
      return Character.isDigit(first) ? Kind.NUMBER : Kind.WORD;
    }
    sign(first);
    return Kind.SIGN;
  }

  static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '$';
  }

  private void skipWord() {
    while (at < code.length() && isWordPart(code.charAt(at))) {
      at++;
    }
  }

  /** Passes over a string or a RegExp, and tells whether it ended on its line. */
  private boolean skipPast(char quote) {
    boolean inClass = false;
    for (at++; at < code.length() && code.charAt(at) != '\n'; ) {
      char c = code.charAt(at);
      at += c == '\\' ? 2 : 1;
      if (c == quote && !inClass) {
        return true;
      }
      inClass = quote == '/' && (c == '[' || (inClass && c != ']'));
    }
    return false;
  }

  private void template() {
    if (code.charAt(at++) == '}') {
      closers.setLength(closers.length() - 1);
    }
    while (at < code.length()) {
      if (code.startsWith("${", at)) {
        closers.append(HOLE);
        at += 2;
        return;
      }
      char c = code.charAt(at);
      at += c == '\\' ? 2 : 1;
      if (c == '`') {
        return;
      }
    }
    openText = "`";
  }

  private void sign(char first) {
    int opener = "([{".indexOf(first);
    if (opener >= 0) {
      closers.append(")]}".charAt(opener));
    } else if (")]}".indexOf(first) >= 0) {
      broken |= innermost() != first;
      closers.setLength(Math.max(0, closers.length() - 1));
    }
    at +=
        LONG_SIGNS.stream()
            .filter(sign -> code.startsWith(sign, at))
            .mapToInt(String::length)
            .findFirst()
            .orElse(Character.charCount(code.codePointAt(at)));
  }

  private char innermost() {
    return closers.isEmpty() ? ' ' : closers.charAt(closers.length() - 1);
  }
}
