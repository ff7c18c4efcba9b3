package dev.thresh.grammar.pattern;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import dev.thresh.grammar.GrammarException;
import dev.thresh.grammar.pattern.FieldPattern.Piece;
import dev.thresh.grammar.pattern.GrokDefinitions.Definition;
import dev.thresh.regex.Regex;
import dev.thresh.regex.syntax.Dialect;
import dev.thresh.regex.syntax.ParsedPattern;
import dev.thresh.regex.syntax.PatternFault;
import dev.thresh.scan.raw.Printable;
import dev.thresh.text.Escapes;
import dev.thresh.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Writes a grok pattern out as one regular expression, as Logstash does: by replacing text. */
final class GrokExpansion {
  /** Source may be so much longer than the size limit, since a class of any length counts as 1. */
  private static final int CHARACTERS_PER_INSTRUCTION = 10;

  /** What opens a reference's group. Its field is told by its place, since names may repeat. */
  private static final String FIELD_OPENER = "(?<%>";

  private final GrokDefinitions definitions;
  private final Definition root;
  private final int maxSize;

  /** In Logstash a dot takes line breaks too, which Ruby writes as this flag. */
  private final StringBuilder source = new StringBuilder("(?m)");

  private final Map<String, Definition> inline = new HashMap<>();
  private final Set<String> seen = new HashSet<>();
  private final List<Definition> open = new ArrayList<>();

  /** The definitions used, each after those that it uses. */
  private final Set<Definition> used = new LinkedHashSet<>();

  /** A piece for each reference, by where its body starts, as yet without its group. */
  private final Map<Integer, Piece> references = new HashMap<>();

  private GrokExpansion(String pattern, GrokDefinitions definitions, int maxSize) {
    this.definitions = definitions;
    this.maxSize = maxSize;
    root = new Definition("", pattern, "");
  }

  /**
   * Expands and compiles a pattern.
   *
   * @throws GrammarException naming the file and line of the definition at fault
   */
  static FieldPattern of(String pattern, GrokDefinitions definitions, int maxSize) {
    var expansion = new GrokExpansion(pattern, definitions, maxSize);
    expansion.expand(expansion.root);
    Regex regex = expansion.compile();
    return new FieldPattern(regex, expansion.piecesOf(regex));
  }

  private void expand(Definition definition) {
    String pattern = requireNonNull(definition.source());
    open.add(definition);
    int copied = 0;
    for (GrokReference reference = GrokReference.next(pattern, 0);
        reference != null;
        reference = GrokReference.next(pattern, copied)) {
      source.append(pattern, copied, reference.start());
      copied = reference.end();
      String field = reference.field();
      List<String> path = field == null ? List.of() : GrokReference.pathOf(field);
      FieldType conversion = conversion(reference, definition);
      int start = source.append(field == null ? "(?:" : FIELD_OPENER).length();
      expand(resolve(reference, definition));
      references.put(
          start, new Piece(start, source.length(), reference.name(), 0, path, conversion));
      source.append(')');
    }
    source.append(pattern, copied, pattern.length());
    if (source.length() > (long) CHARACTERS_PER_INSTRUCTION * maxSize) {
      throw tooLarge();
    }
    used.add(open.remove(open.size() - 1));
  }

  private Definition resolve(GrokReference reference, Definition user) {
    String name = reference.name();
    if (reference.definition() != null) {
      inline.put(name, new Definition(name, reference.definition(), user.place()));
    }
    Definition found = inline.containsKey(name) ? inline.get(name) : definitions.get(name);
    if (found == null) {
      String near = Spelling.didYouMean(name, new TreeSet<>(definitions.names()));
      throw mistake(
          user,
          "no pattern is named "
              + name
              + (near.isEmpty() ? "; define it in {definitions}, or give {patterns}" : near));
    } else if (found.source() == null) {
      throw mistake(found, "the name has no pattern after it");
    } else if (open.contains(found)) {
      List<String> circle =
          open.subList(open.indexOf(found), open.size()).stream().map(Definition::name).toList();
      throw mistake(found, "it includes itself: " + String.join(" > ", circle) + " > " + name);
    } else if (open.size() > ParsedPattern.MAX_NESTING) {
      throw mistake(user, "patterns are nested over " + ParsedPattern.MAX_NESTING + " deep");
    }
    return found;
  }

  /**
   * Logstash converts only the first of identical references, and what users have stored depends on
   * that. It is kept for definitions, which they seldom wrote; the pattern itself means what it
   * says.
   */
  private FieldType conversion(GrokReference reference, Definition user) {
    String type = reference.type();
    FieldType conversion = type == null ? FieldType.TEXT : FieldType.BY_NAME.get(type);
    if (conversion == null) {
      String near = Spelling.didYouMean(requireNonNull(type), FieldType.BY_NAME.keySet());
      throw mistake(
          user,
          "no type is named " + type + (near.isEmpty() ? "; use int, float or boolean" : near));
    }
    boolean isFirst = seen.add(reference.name() + ":" + reference.field() + ":" + type);
    return (isFirst || user.equals(root)) ? conversion : FieldType.TEXT;
  }

  private Regex compile() {
    try {
      return Regex.compile(source.toString(), Dialect.RUBY, maxSize);
    } catch (PatternFault fault) {
      if (fault.offset() < 0) {
        throw tooLarge();
      }
      // In the whole, a bracket that one definition leaves open shows as a fault of another.
      used.forEach(this::checkAlone);
      throw mistake(root, fault.problem());
    }
  }

  private void checkAlone(Definition definition) {
    var own = new StringBuilder(requireNonNull(definition.source()));
    for (GrokReference reference = GrokReference.next(own.toString(), 0);
        reference != null;
        reference = GrokReference.next(own.toString(), reference.start())) {
      own.replace(reference.start(), reference.end(), "(?:)");
    }
    try {
      ParsedPattern.of(own.toString(), "", Dialect.RUBY, maxSize);
    } catch (PatternFault fault) {
      throw mistake(definition, fault.problem());
    }
  }

  private List<Piece> piecesOf(Regex regex) {
    for (int group = 1; group <= regex.groupCount(); group++) {
      String name = regex.groupName(group);
      int start = regex.groups().get(group - 1).start();
      Piece reference = references.get(start);
      if (reference != null) {
        references.put(start, reference.inGroup(group));
      } else if (name != null) {
        references.put(start, namedGroup(regex, group, name));
      }
    }
    return references.values().stream().sorted(comparingInt(Piece::start)).toList();
  }

  /** A group that was written as one. Its name may end in a type, as a reference's may. */
  private static Piece namedGroup(Regex regex, int group, String name) {
    int colon = name.lastIndexOf(':');
    FieldType typed = colon > 0 ? FieldType.BY_NAME.get(name.substring(colon + 1)) : null;
    List<String> path = GrokReference.pathOf(typed == null ? name : name.substring(0, colon));
    return FieldPattern.groupPiece(regex, group, path, typed == null ? FieldType.TEXT : typed);
  }

  private GrammarException tooLarge() {
    return mistake(
        root,
        "written out, it exceeds the pattern size limit of "
            + maxSize
            + "; use smaller counts, or a list of patterns");
  }

  private GrammarException mistake(Definition at, String problem) {
    String pattern = Printable.shortened(requireNonNull(root.source()), FieldPattern.LONGEST_SHOWN);
    String place = at.place().isEmpty() ? "" : at.place() + ": ";
    String name = at.name().isEmpty() ? "" : "in " + at.name() + ", ";
    return new GrammarException("grok(" + Escapes.quote(pattern) + "): " + place + name + problem);
  }
}
