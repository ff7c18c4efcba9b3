package dev.thresh.record;

import static dev.thresh.grammar.Rules.choice;
import static dev.thresh.grammar.Rules.lineEnd;
import static dev.thresh.grammar.Rules.many;
import static dev.thresh.grammar.Rules.pattern;
import static dev.thresh.grammar.Rules.quoted;
import static dev.thresh.grammar.Rules.seq;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thresh.grammar.Probe;
import dev.thresh.grammar.QuoteEscapes;
import dev.thresh.grammar.Rule;
import dev.thresh.record.plan.ParserPlan;
import dev.thresh.record.plan.RuleFraming;
import dev.thresh.record.read.LineBuffer;
import dev.thresh.record.read.Reading;
import dev.thresh.record.read.ReadingJob;
import dev.thresh.record.read.SpeculativeReading;
import dev.thresh.record.run.ParserHandle;
import dev.thresh.record.write.Output;
import dev.thresh.record.write.Pipeline;
import dev.thresh.source.Input;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** {@code records} gives on several threads what it gives on one, wherever the parts are cut. */
class SpeculationTest {
  private static final Rule<?> CSV_ROW =
      seq(
          many(choice(quoted("\"", QuoteEscapes.DOUBLED), pattern("[^\",\\r\\n]*")), ","),
          lineEnd());

  private static final String[] CELLS = {
    "a", "é", "", "12", "\"x,y\"", "\"two\nlines\"", "\"\n\"", "\"\"\"\n\n\"\"\"", "\"1,2\n3,4\n\""
  };

  private static void check(Parser<?> parser, byte[] text, Random random) throws IOException {
    var handle = (ParserHandle<?>) parser;
    ParserPlan plan = handle.plan();
    List<String> said = new ArrayList<>();
    var pipeline =
        new Pipeline(
            plan,
            new Output(record -> said.add(Json.toText(record)), () -> {}),
            reject -> said.add(reject + reject.text() + reject.toException().offset()));
    Input input = random.nextBoolean() ? Input.of(text) : Runs.trickle(text, random, 300);
    var job = new ReadingJob(input, handle.limits(), 2, false, () -> {}, null);
    var buffer = new LineBuffer(job, handle.limits().recordSize());
    var rules = ((RuleFraming) plan.framing()).rules();
    int partSize = 4 + random.nextInt(120);
    try (Reading reading = new SpeculativeReading(rules, job, buffer, sink -> sink, partSize)) {
      boolean more = true;
      while (more) {
        more = reading.advance(pipeline);
      }
      said.add(pipeline.summary(reading.coverage()).toString());
    }
    assertThat(said)
        .as("%s in parts of %d", parser, partSize)
        .isEqualTo(Runs.transcript(parser, Input.of(text), text));
  }

  @Test
  void anyGrammar() throws IOException {
    int compared = 0;
    for (int seed = 0; compared < Integer.getInteger("thresh.seeds", 250); seed++) {
      var random = new Random(seed);
      Parser<?> parser = RandomGrammars.parser(random);
      if (parser.toString().startsWith("records")
          && !((ParserHandle<?>) parser).plan().traits().callsWhileMatching()) {
        Parser<?> staged =
            parser.filter((record, origin) -> 1 / (origin.line() % 7) >= 0); // Throws now and then.
        check(random.nextBoolean() ? parser : staged, RandomGrammars.text(random, 400), random);
        compared++;
      }
    }
  }

  @Test
  void csvWithLineBreaksInCellsAndStrayQuotes() throws IOException {
    for (int seed = 0; seed < 100; seed++) {
      var random = new Random(seed);
      check(Parsers.records(CSV_ROW).withHeader(), csv(random, 100, 20), random);
    }
  }

  @Test
  void otherThreadsDoNearlyAllTheMatching() {
    byte[] text = csv(new Random(1), 150_000, 5_000);
    var probe = new Probe();
    Parser<?> parser = Parsers.records(CSV_ROW.precededBy(probe.rule()));
    var alone = new ByteArrayOutputStream();
    var together = new ByteArrayOutputStream();
    Summary summary = parser.writeJsonLines(Input.of(text), alone, reject -> {});
    long tries = probe.tries.getAndSet(0);
    assertThat(parser.threads(3).writeJsonLines(Input.of(text), together, reject -> {}))
        .isEqualTo(summary);
    assertThat(together.toByteArray()).isEqualTo(alone.toByteArray());
    assertThat(probe.threads).hasSizeGreaterThan(2);
    assertThat(probe.tries.get()).as("few guesses are wrong").isLessThan(tries + tries / 10);
  }

  private static byte[] csv(Random random, int rows, int rowsPerStrayQuote) {
    var text = new StringBuilder("a,b\n");
    for (int row = 0; row < rows; row++) {
      text.append(CELLS[random.nextInt(CELLS.length)])
          .append(random.nextInt(rowsPerStrayQuote) == 0 ? ",\"" : ",")
          .append(CELLS[random.nextInt(CELLS.length)])
          .append(random.nextInt(9) == 0 ? "\r\n" : "\n");
    }
    return text.toString().getBytes(UTF_8);
  }
}
