package dev.thresh.machine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.thresh.grammar.Limits;
import dev.thresh.grammar.ParseException;
import dev.thresh.grammar.Rules;
import dev.thresh.record.Parsers;
import dev.thresh.source.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class TransitionParserTest {
  private static final TransitionParser BRACKETS =
      TransitionParser.builder()
          .add("top", "(", Transition.to("inner", Flag.PUSH))
          .add("inner", "(", Transition.to("inner", Flag.PUSH))
          .add("inner", ")", Transition.stop(Flag.POP).field("text").emit())
          .build();

  @Test
  void aListenerIsToldOfEachStep() {
    List<Step> steps = new ArrayList<>();
    BRACKETS.parse(Input.of("é(\nb)c"), "top", Limits.defaults(), steps::add);
    assertThat(steps)
        .extracting(
            Step::state,
            step -> step.value().text(),
            Step::tokenStart,
            Step::tokenEnd,
            Step::line,
            Step::nextState,
            Step::stackDepth)
        .containsExactly(
            tuple("top", "é", 2L, 3L, 1L, "inner", 1), tuple("inner", "\nb", 5L, 6L, 2L, "top", 0));
    List<Step> again = new ArrayList<>();
    BRACKETS.records("top", again::add).parse("é(\nb)");
    assertThat(again).extracting(Step::tokenStart).containsExactly(2L, 5L);
  }

  @Test
  void statesAndTransitionsCanBeRead() {
    assertThat(BRACKETS.states()).containsExactly("top", "inner");
    assertThat(BRACKETS.transitions("inner"))
        .hasToString("{\"(\"=to \"inner\", push, \")\"=stop, pop, field \"text\", emit}");
    assertThat(BRACKETS.stateId("outer")).isNull();
    assertThat(TransitionParser.Start.of(BRACKETS.records("top").filter(record -> true)))
        .isEqualTo(new TransitionParser.Start(BRACKETS, "top"));
    assertThat(TransitionParser.Start.of(Parsers.lines(Rules.word()))).isNull();
  }

  @Test
  void aBuiltMachineDoesNotChangeWithItsBuilder() {
    TransitionParser.Builder builder = TransitionParser.builder().add("a", ",", Transition.to("b"));
    TransitionParser first = builder.build();
    builder.add("a", ",", Transition.to("c"));
    assertThat(first.parse("1,2", "a").state()).isEqualTo("b");
    assertThat(first.states()).containsExactly("a", "b");
  }

  @Test
  void theStackIsBounded() {
    assertThatThrownBy(() -> BRACKETS.parse("\n" + "(".repeat(20_000), "top"))
        .isInstanceOf(ParseException.class)
        .hasMessageStartingWith("2:10001: the machine's stack is deeper than 10000 states");
  }

  @Test
  void aDeepStackMayDrainAtOnePlace() {
    TransitionParser machine =
        TransitionParser.builder()
            .add("s", "(", Transition.to("s", Flag.PUSH))
            .add("s", ".", Transition.to("done", Flag.POP, Flag.CONTINUE))
            .build();
    assertThat(machine.parse("(".repeat(9000) + ".", "s").state()).isEqualTo("done");
  }

  @Test
  void aStreamMayBeLongerThanTheLimitButAValueMayNot() {
    Limits small = Limits.defaults().withRecordSize(100);
    byte[] many = "(a)".repeat(100_000).getBytes(UTF_8);
    assertThat(BRACKETS.parse(Input.of(many), "top", small).rest().offset()).isEqualTo(300_000);
    assertThatThrownBy(() -> BRACKETS.parse(Input.of("a".repeat(101) + "("), "top", small))
        .hasMessageContaining("\"recordSize\" limit");
  }

  @Test
  void invalidTextIsNeverReplacedUnnoticed() {
    Fragment rest = BRACKETS.parse(new byte[] {'(', 'a', (byte) 0xE9}, "top").rest();
    assertThat(rest.bytes()).containsExactly('a', 0xE9);
    assertThatThrownBy(rest::text).hasMessageContaining("not valid UTF-8 at byte 2");
  }

  @Test
  void interruptionEndsARun() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> BRACKETS.parse("(a)", "top"))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void mistakesAreRefusedWithTheCure() {
    assertThatThrownBy(() -> BRACKETS.records("tpo")).hasMessageContaining("did you mean \"top\"");
    TransitionParser.Builder builder = TransitionParser.builder().add("a", ",", Transition.to("a"));
    assertThatThrownBy(() -> builder.build().records("a")).hasMessageContaining("add emit");
    assertThatThrownBy(() -> builder.add("a", ";", Transition.stop().as(Rules.word())))
        .hasMessageContaining("add a field or a key");
    assertThatThrownBy(() -> TransitionDirective.parse("a:::b::", Map.of()))
        .hasMessageContaining("write \\: for a colon");
  }
}
