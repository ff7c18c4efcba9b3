package dev.thresh.benchmarks;

import dev.thresh.record.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One way of doing a job. Whatever need not be timed is done before it is made. */
interface Contender {
  /** Does the job, giving each value that it makes to the consumer. */
  void run(Consumer<@Nullable Object> values) throws IOException;

  /** The values of one run, in a form that does not depend on who made them. */
  default List<String> answer() throws IOException {
    List<String> answer = new ArrayList<>();
    run(value -> answer.add(Json.toText(value)));
    return answer;
  }
}
