package dev.thresh.samples;

import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** Uses Thresh through JSR-223 alone: no class of Thresh is named here. */
public final class ScriptEngineExample {
  /** What the script is asked to be. */
  public interface Timings {
    /** The milliseconds that all the jobs of a log took. */
    long total(String log);
  }

  private static final String SCRIPT =
      """
      const { duration, lines, template, word } = thresh;
      const jobs = lines(template`${{ job: word }} took ${{ ms: duration }}`).filter(({ job }) => job !== ignored);

      function total(log) {
        return jobs.parse(log).reduce((sum, { ms }) => sum + ms, 0);
      }
      """;

  private ScriptEngineExample() {}

  /** Prints the total of a small log. */
  public static void main(String[] args) throws ScriptException {
    System.out.println(
        timings("idle").total("sync took 1.5s\nidle took 2h\nmail took 250ms") + " ms");
  }

  static Timings timings(String ignoredJob) throws ScriptException {
    ScriptEngine engine = new ScriptEngineManager().getEngineByName("thresh");
    engine.put("ignored", ignoredJob);
    engine.eval(SCRIPT);
    return ((Invocable) engine).getInterface(Timings.class);
  }
}
