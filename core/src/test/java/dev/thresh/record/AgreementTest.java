package dev.thresh.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thresh.grammar.Probe;
import dev.thresh.grammar.QuoteEscapes;
import dev.thresh.grammar.Rule;
import dev.thresh.grammar.Rules;
import dev.thresh.grammar.plan.Step;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.grammar.tree.Facts;
import dev.thresh.grammar.tree.NodeKind;
import dev.thresh.record.plan.RuleFraming;
import dev.thresh.record.run.ParserHandle;
import dev.thresh.source.Input;
import dev.thresh.source.Whitespace;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** However a run is made, it gives the same records and rejects. */
class AgreementTest {
  @Test
  void whereverTheChunksEnd() {
    for (int seed = 0; seed < 2_500; seed++) {
      var random = new Random(seed);
      Parser<?> parser = RandomGrammars.parser(random);
      byte[] text = RandomGrammars.text(random, 60);
      assertThat(Runs.transcript(parser, Runs.trickle(text, random, 3), text))
          .as("seed %d: %s", seed, parser)
          .isEqualTo(Runs.transcript(parser, Input.of(text), text));
    }
  }

  @Test
  void untilTheEndWaitsForTheTrueEnd() {
    byte[] text = "a\nb\nc\n".getBytes(UTF_8);
    assertThat(
            Parsers.records(Rules.until(Rules.end())).parse(Runs.trickle(text, new Random(1), 1)))
        .containsExactly("a\nb\nc\n");
  }

  @Test
  void compiledOrInterpreted() {
    int records = 0;
    for (int seed = 0; seed < Integer.getInteger("thresh.seeds", 1_700); seed++) {
      var random = new Random(seed);
      var probe = new Probe();
      Parser<?> parser = RandomGrammars.parser(random, rule -> rule.precededBy(probe.rule()));
      byte[] text = RandomGrammars.text(random, 200);
      compileAfter(parser, Long.MAX_VALUE);
      List<String> judged = Runs.transcript(parser, Input.of(text), text);
      records += parser.parse(Input.of(text), reject -> {}).size();
      assertThat(probe.engines).doesNotContain(Probe.Engine.COMPILED);
      long tried = probe.tries.getAndSet(0);
      compileAfter(parser, 0);
      assertThat(Runs.transcript(parser, Runs.trickle(text, random, 200), text))
          .as("seed %d: %s", seed, parser)
          .isEqualTo(judged);
      // A last line without a break may be read early, which only the interpreter does.
      if (tried > 0 && text.length > 0 && text[text.length - 1] == '\n') {
        assertThat(probe.engines).as("seed %d: %s", seed, parser).contains(Probe.Engine.COMPILED);
      }
    }
    assertThat(records).isGreaterThan(3_000);
  }

  /** Compiled code reads these itself where their end is near, and the text's end is not. */
  @Test
  void blanksStringsAndRunsOfAnyLength() {
    List<String> marks = List.of("\"", "\"", "\"\"", ",", "\\", "\n", "\r\n", "\t", "\f", "é");
    for (int seed = 0; seed < 150; seed++) {
      var random = new Random(seed);
      Rule<?> item =
          Rules.choice(
              Rules.quoted(
                      "\"", List.of(QuoteEscapes.values()).get(seed % QuoteEscapes.values().length))
                  .named("string"),
              Rules.pattern(List.of("[^\",\\r\\n]+", "[^,\"]+", "[^ \\t]+").get(seed / 5 % 3))
                  .named("run"),
              Rules.pattern("[^]").named("other"));
      Parser<?> parser =
          Parsers.document(
              Rules.many(item.trim(random.nextBoolean() ? Whitespace.LINES : Whitespace.SPACES)));
      var text = new StringBuilder();
      for (int piece = 0; piece < 60; piece++) {
        text.append(
            (random.nextBoolean() ? " " : "x").repeat(random.nextInt(1 << random.nextInt(10))));
        text.append(random.nextInt(3) == 0 ? "" : marks.get(random.nextInt(marks.size())));
      }
      compileAfter(parser, Long.MAX_VALUE);
      List<?> judged = parser.parse(text.toString());
      compileAfter(parser, 0);
      assertThat(parser.parse(text.toString())).as("seed %d", seed).isEqualTo(judged);
    }
  }

  @Test
  void theGrammarsUseEveryTerminalAndEveryKindOfNode() throws IOException {
    Set<Object> used = new HashSet<>();
    for (int seed = 0; seed < 1_200; seed++) {
      var framing =
          (RuleFraming)
              ((ParserHandle<?>) RandomGrammars.parser(new Random(seed))).plan().framing();
      new Facts(true).reachable(framing.rule()).forEach(node -> used.add(node.kind()));
      addTerminals(framing.rules().record().plan().root(), used);
    }
    assertThat(used).contains((Object[]) NodeKind.values());
    Path classes = Path.of("target/classes");
    try (Stream<Path> files = Files.walk(classes.resolve("dev/thresh/grammar"))) {
      assertThat(files.filter(Files::isRegularFile).map(file -> load(classes.relativize(file))))
          .filteredOn(type -> Terminal.class.isAssignableFrom(type))
          .filteredOn(type -> !Modifier.isAbstract(type.getModifiers()))
          .hasSizeGreaterThan(20)
          .filteredOn(type -> !used.contains(type))
          .as("missing from RandomGrammars")
          .isEmpty();
    }
  }

  private static void addTerminals(Step step, Set<Object> used) {
    if (step instanceof Step.Read read) {
      used.add(read.terminal().getClass());
    }
    step.parts().forEach(part -> addTerminals(part, used));
  }

  private static Class<?> load(Path file) {
    try {
      return Class.forName(file.toString().replace(".class", "").replace(File.separatorChar, '.'));
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void wideAndDeepGrammarsCompile() {
    Rule<?>[] words =
        IntStream.range(0, 700)
            .mapToObj(n -> Rules.plain("a rather long word " + n + ";"))
            .toArray(Rule<?>[]::new);
    List<Rule<?>> nested = new ArrayList<>();
    nested.add(
        Rules.choice(
            Rules.choice(words),
            Rules.seq(words),
            Rules.lazy(() -> nested.get(0)).between("(", ")")));
    Parser<?> parser = Parsers.lines(nested.get(0));
    compileAfter(parser, 0);
    assertThat(
            Runs.of(
                parser,
                "(".repeat(500)
                    + "a rather long word 699;"
                    + ")".repeat(500)
                    + "\n(a rather long word 70;)"))
        .containsExactly("'a rather long word 699;'", "'a rather long word 70;'");
  }

  private static void compileAfter(Parser<?> parser, long bytes) {
    ((RuleFraming) ((ParserHandle<?>) parser).plan().framing())
        .rules()
        .all()
        .forEach(program -> program.compileAfter(bytes));
  }

  @Test
  void jsonFromTheTapeIsJsonOfTheValues() {
    for (int seed = 0; seed < 2_500; seed++) {
      var random = new Random(seed);
      Parser<?> parser = RandomGrammars.parser(random);
      Input input = Input.of(RandomGrammars.text(random, 60));
      assertThat(jsonLines(parser, input))
          .as("seed %d: %s", seed, parser)
          .isEqualTo(
              parser.parse(input, reject -> {}).stream()
                  .map(record -> Json.toText(record) + "\n")
                  .collect(Collectors.joining()));
    }
  }

  @Test
  void onOneThreadOrMany() {
    int compared = 0;
    for (int seed = 0; compared < 8; seed++) {
      var random = new Random(seed);
      var probe = new Probe();
      Parser<?> parser = RandomGrammars.parser(random, rule -> rule.precededBy(probe.rule()));
      byte[] unit =
          (new String(RandomGrammars.text(random, 80), UTF_8).replace("\n", " ".repeat(300) + "\n")
                  + "\n")
              .getBytes(UTF_8);
      boolean splits =
          parser.toString().matches("(?s)(lines|blocks).*") && !parser.toString().contains("where");
      if (splits && parser.parse(Input.of(unit), reject -> {}).size() > 2) {
        byte[] text = new String(unit, UTF_8).repeat(700_000 / unit.length).getBytes(UTF_8);
        assertThat(Runs.transcript(parser.threads(3), Input.of(text), text))
            .as("seed %d: %s", seed, parser)
            .isEqualTo(Runs.transcript(parser, Input.of(text), text));
        assertThat(jsonLines(parser.threads(2), Input.of(text)))
            .isEqualTo(jsonLines(parser, Input.of(text)));
        assertThat(probe.threads).hasSizeGreaterThan(1);
        compared++;
      }
    }
  }

  private static String jsonLines(Parser<?> parser, Input input) {
    var out = new ByteArrayOutputStream();
    parser.writeJsonLines(input, out, reject -> {});
    return out.toString(UTF_8);
  }
}
