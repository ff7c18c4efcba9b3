package dev.thresh.grammar.plan;

import dev.thresh.grammar.terminal.Literal;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.grammar.token.JsonObjectPart;
import dev.thresh.grammar.token.JsonValue;
import dev.thresh.grammar.tree.Facts;
import dev.thresh.grammar.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Plans {@code jsonObject} as a repeated choice between its members and any other member. */
final class JsonObjects {
  private static final Step AFTER_VALUE = read(JsonObjectPart.AFTER_VALUE);

  private JsonObjects() {}

  /** The steps, given a way to plan a member's rule before what follows it. */
  static Step plan(Node.Members object, Facts facts, BiFunction<Node, Step, Step> planner) {
    List<String> required = new ArrayList<>();
    List<Step> members = new ArrayList<>();
    for (int i = 0; i < object.parts().size(); i++) {
      Node rule = object.parts().get(i);
      Step key = read(JsonObjectPart.key(object.names().get(i)));
      members.add(member(key, planner.apply(rule, AFTER_VALUE)));
      if (facts.canBeEmpty(rule)) {
        members.add(member(key, read(new Literal("null", false))));
      } else {
        required.add(object.names().get(i));
      }
    }
    members.add(
        member(read(JsonObjectPart.keyOtherThan(object.names())), read(JsonValue.INSTANCE)));
    return Steps.all(
        List.of(
            read(JsonObjectPart.opening(required)),
            Steps.repeated(new Step.First(members)),
            read(new Literal("}", false))));
  }

  private static Step member(Step key, Step value) {
    return Steps.all(List.of(key, value, AFTER_VALUE));
  }

  private static Step read(Terminal terminal) {
    return new Step.Read(terminal, false);
  }
}
