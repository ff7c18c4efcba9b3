package dev.thresh.grammar.pattern;

import dev.thresh.regex.Regex;
import dev.thresh.regex.syntax.ParsedPattern;
import dev.thresh.scan.raw.Printable;
import java.util.ArrayList;
import java.util.List;

/** A regular expression, with the stretches of its source that have names. */
final class FieldPattern {
  /**
   * A stretch of the source: a named group, or what a grok reference expands to.
   *
   * @param what names its pattern in a message
   * @param group the group that holds its text; 0 if it is no field
   * @param path the field's name, after those of the rows around it; empty if it is no field
   */
  record Piece(
      int start, int end, String what, int group, List<String> path, FieldType conversion) {
    boolean isField() {
      return group > 0;
    }

    boolean holds(int offset) {
      return start <= offset && offset < end;
    }

    Piece inGroup(int number) {
      return new Piece(start, end, what, number, path, conversion);
    }

    String name() {
      return nameOf(path);
    }
  }

  static final int LONGEST_SHOWN = 40;

  final Regex regex;

  /** In the order of their starts, so one comes before those inside it. */
  final List<Piece> pieces;

  FieldPattern(Regex regex, List<Piece> pieces) {
    this.regex = regex;
    this.pieces = List.copyOf(pieces);
  }

  /** The pattern whose fields are its named groups. */
  static FieldPattern ofNamedGroups(Regex regex) {
    List<Piece> pieces = new ArrayList<>();
    for (int group = 1; group <= regex.groupCount(); group++) {
      String name = regex.groupName(group);
      if (name != null) {
        pieces.add(groupPiece(regex, group, List.of(name), FieldType.TEXT));
      }
    }
    return new FieldPattern(regex, pieces);
  }

  /** A field that is written as a group, and so is shown by its source. */
  static Piece groupPiece(Regex regex, int group, List<String> path, FieldType conversion) {
    ParsedPattern.GroupSpan span = regex.groups().get(group - 1);
    String what = shown(regex.source().substring(span.start(), span.end()));
    return new Piece(span.start(), span.end(), what, group, path, conversion);
  }

  /** Some source between slashes, cut short if it is long. */
  static String shown(String source) {
    return "/" + Printable.shortened(source, LONGEST_SHOWN) + "/";
  }

  /** A field's name as grok writes it. */
  static String nameOf(List<String> path) {
    return path.size() == 1 ? path.get(0) : "[" + String.join("][", path) + "]";
  }
}
