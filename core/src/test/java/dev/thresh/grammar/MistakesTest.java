package dev.thresh.grammar;

import static dev.thresh.grammar.Rules.choice;
import static dev.thresh.grammar.Rules.every;
import static dev.thresh.grammar.Rules.field;
import static dev.thresh.grammar.Rules.gather;
import static dev.thresh.grammar.Rules.integer;
import static dev.thresh.grammar.Rules.lazy;
import static dev.thresh.grammar.Rules.many;
import static dev.thresh.grammar.Rules.nonSpace;
import static dev.thresh.grammar.Rules.optional;
import static dev.thresh.grammar.Rules.pattern;
import static dev.thresh.grammar.Rules.plain;
import static dev.thresh.grammar.Rules.rest;
import static dev.thresh.grammar.Rules.seq;
import static dev.thresh.grammar.Rules.template;
import static dev.thresh.grammar.Rules.word;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thresh.record.Parsers;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class MistakesTest {
  private static void refused(ThrowingCallable making, String... words) {
    assertThatThrownBy(making).isInstanceOf(GrammarException.class).hasMessageContainingAll(words);
  }

  @Test
  void leftRecursion() {
    List<Rule<?>> sum = new ArrayList<>();
    sum.add(
        choice(
            seq(optional(plain("-")), lazy(() -> sum.get(0)), plain("+"), integer()), integer()));
    refused(() -> Parsers.lines(sum.get(0)), "left recursion", "operators()");
  }

  @Test
  void repetitionOfNothing() {
    refused(() -> many(optional(plain(","))), "can match nothing", "try many(\",\")");
    refused(() -> many(field(), 0, 9, optional(plain(","))), "field can match nothing");
    refused(() -> many(lazy(Rules::rest)).test(""), "can match nothing");
    refused(() -> every(pattern("a*")), "every()", "can match nothing");
    assertThat(many(field(), ",").parse(",")).containsExactly("", "");
  }

  @Test
  void greedyRunThatSwallowsWhatFollows() {
    refused(
        () -> template("{}: x", nonSpace().named("a")),
        "nonSpace",
        "swallow the \":\"",
        "use field");
    refused(() -> seq(template("- {}", word()), plain("_id")), "word", "\"_id\"");
    refused(() -> many(nonSpace(), ","), "swallow the \",\"");
    refused(() -> seq(nonSpace(), choice(plain(":"), plain(";"))), "swallow");
    refused(() -> pattern(".*").between("[", "]"), "/.*/", "use field");
    assertThat(template("{}: {} x", word(), nonSpace()).test("a: b: x")).isTrue();
  }

  @Test
  void lostCaptures() {
    Rule<?> pair = seq(word().named("k"), plain(";"));
    refused(
        () -> seq(integer().named("n"), many(pair)),
        "\"k\" would be lost",
        "many()",
        "name that part");
    refused(() -> seq(integer().named("n"), optional(pair.map(v -> v))), ".map()");
    refused(() -> seq(integer().named("n"), every(pair)), "every()");
    refused(() -> seq(integer().named("n"), lazy(() -> pair)).test(""), "lazy()");
    assertThat(seq(plain("x"), many(pair)).test("xa;")).isTrue();
  }

  @Test
  void fieldThatCanOnlyBeEmpty() {
    refused(() -> seq(field().named("a"), field().named("b")), "field can only be empty");
    refused(() -> seq(field().trim(), field().trim()), "field can only be empty");
    refused(() -> seq(field(), optional(plain(",")), rest()), "field can only be empty", "rest");
  }

  @Test
  void otherMistakes() {
    refused(() -> word().named("12"), "looks like an integer");
    refused(() -> gather(word()), "no part captures");
    refused(() -> template("{} {}", word()), "2 holes");
    refused(() -> Parsers.lines(word().named("name")).fillDown("nmae"), "did you mean \"name\"");
  }
}
