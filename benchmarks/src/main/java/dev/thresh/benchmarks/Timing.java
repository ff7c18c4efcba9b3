package dev.thresh.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Times one contender at one job, in a JVM of its own. */
@State(Scope.Benchmark)
public class Timing {
  @Param("")
  public String data = "";

  @Param("access")
  public String job = "";

  @Param("Thresh")
  public String contender = "";

  private Contender timed = values -> {};

  /** Makes the contender, untimed. */
  @Setup
  public void prepare() throws Exception {
    timed = requireNonNull(Job.named(job, new Data(data)).contenders().get(contender)).call();
  }

  /** Does the job once. */
  @Benchmark
  public void run(Blackhole values) throws IOException {
    timed.run(values::consume);
  }
}
