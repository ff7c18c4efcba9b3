package dev.thresh.grammar;

import static dev.thresh.grammar.Rules.choice;
import static dev.thresh.grammar.Rules.literal;
import static dev.thresh.grammar.Rules.many;
import static dev.thresh.grammar.Rules.optional;
import static dev.thresh.grammar.Rules.pattern;
import static dev.thresh.grammar.Rules.seq;

import dev.thresh.text.Escapes;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads Go-like lists of fields and of type parameters, for code generators. Thread-safe. */
public final class Declarations {
  private static final String IDENTIFIER = "[\\p{L}_][\\p{L}\\p{Nd}_]*";

  private static final Rule<String> COMMA = literal(",").trim();
  private static final Rule<String> FIELD_NAME = pattern(IDENTIFIER).label("a name").trim();
  private static final Rule<String> TYPE_NAME = pattern(IDENTIFIER).label("a type").trim();

  private static final Rule<String> TYPE =
      seq(
          many(choice(literal("*"), literal("[]")).trim()),
          TYPE_NAME,
          optional(TYPE_NAME.precededBy(".")),
          (marks, name, member) ->
              String.join("", marks) + name + (member == null ? "" : "." + member));

  private static final Rule<List<Group>> FIELDS =
      many(seq(commaList(FIELD_NAME), TYPE, Group::new).followedBy(optional(COMMA))).trim();

  private static final Rule<List<String>> GENERICS =
      commaList(pattern("\\p{Lu}").label("an upper-case letter").trim())
          .between("[", "]")
          .precededBy(pattern("[^\\[]*"));

  private Declarations() {}

  private record Group(List<String> names, String type) {}

  /**
   * The type of each field in text such as {@code x, y int, tags []*pkg.Tag}, in order. The comma
   * after a type is optional. Types are given without white space.
   *
   * @throws ParseException if the text is no such list
   * @throws IllegalArgumentException if a name is repeated
   */
  public static Map<String, String> parseFields(String text) {
    Map<String, String> types = new LinkedHashMap<>();
    for (Group group : FIELDS.parse(text)) {
      for (String name : group.names()) {
        if (types.put(name, group.type()) != null) {
          throw new IllegalArgumentException("field " + Escapes.quote(name) + " is declared twice");
        }
      }
    }
    return Collections.unmodifiableMap(types);
  }

  /**
   * The type parameters in text such as {@code Pair[K, V]}, each one upper-case letter. Text that
   * does not end in {@code ]} has none.
   *
   * @throws ParseException if anything else stands between the first {@code [} and the end
   */
  public static List<String> parseGenerics(String text) {
    return text.endsWith("]") ? List.copyOf(GENERICS.parse(text)) : List.of();
  }

  private static Rule<List<String>> commaList(Rule<String> item) {
    return many(item, 1, Integer.MAX_VALUE, COMMA);
  }
}
