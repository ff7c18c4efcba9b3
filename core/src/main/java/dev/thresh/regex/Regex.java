package dev.thresh.regex;

import dev.thresh.regex.syntax.Dialect;
import dev.thresh.regex.syntax.ParsedPattern;
import dev.thresh.regex.syntax.PatternFault;
import dev.thresh.regex.syntax.Syntax;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression that matches UTF-8 bytes, by code point. Without back-references it takes
 * time proportional to the input. An invalid byte is one character, which only {@code .} and
 * negated classes take.
 *
 * <p>Offsets count bytes from the start of the array and are not checked: {@code begin <= at <=
 * limit}. The input is {@code [begin, limit)}, which is what {@code ^}, {@code $}, {@code \b} and
 * lookaround see. Immutable and thread-safe. To match often, keep a {@link #matcher}.
 */
public final class Regex {
  /** The default limit on size: about one for each character and operator, counts written out. */
  public static final int DEFAULT_MAX_SIZE = 100_000;

  /** Bounds groups times size in a simulation, where every path may hold a copy of the groups. */
  private static final int MAX_TRACKED_GROUPS = 4_000_000;

  /** What back-references may take where the caller brings no {@link Budget}. */
  private static final int STEPS_PER_BYTE = 1_000;

  /**
   * Compiling costs about as much as interpreting so many steps, and so many for each instruction.
   */
  private static final int STEPS_BEFORE_COMPILING = 100_000;

  private static final int STEPS_PER_INSTRUCTION = 100;

  private static final int POOLED_SIMULATIONS = 16;

  private final String flags;
  private final ParsedPattern pattern;
  private final Nfa program;
  private final @Nullable ClassRun run;
  private final boolean[] firstBytes = new boolean[256];
  private final boolean startsAnywhere;
  private final AtomicReferenceArray<@Nullable Simulation> idle =
      new AtomicReferenceArray<>(POOLED_SIMULATIONS);

  // Built on first use. Threads may race to do so, harmlessly: a Dfa's fields are all final.
  private @Nullable Dfa dfa;
  private boolean dfaTried;

  // Threads may lose each other's updates of the count, which only delays compiling a little.
  private long stepsUntilCompiled;
  private volatile @Nullable CompiledPattern compiled;

  private Regex(String source, String flags, Dialect dialect, int maxSize) {
    this.flags = flags;
    pattern = ParsedPattern.of(source, flags, dialect, maxSize);
    program = new Nfa(pattern, maxSize);
    run = ClassRun.of(pattern.root());
    BitSet starts = new StartingBytes(program).from(program.start);
    starts.get(0, 256).stream().forEach(value -> firstBytes[value] = true);
    startsAnywhere = starts.get(StartingBytes.ANYTHING);
    stepsUntilCompiled = STEPS_BEFORE_COMPILING + (long) STEPS_PER_INSTRUCTION * program.size;
  }

  /**
   * Compiles JavaScript syntax, which may also begin with flags, as in {@code (?iu)}. The flags
   * {@code i}, {@code m}, {@code s} and {@code u} apply; {@code v} is {@code u}; {@code d}, {@code
   * g} and {@code y} are ignored.
   *
   * @throws PatternFault naming the fragment at fault and the cure
   */
  public static Regex compile(String source, String flags) {
    return compile(source, flags, DEFAULT_MAX_SIZE);
  }

  /** As {@link #compile(String, String)}, with another limit than {@link #DEFAULT_MAX_SIZE}. */
  public static Regex compile(String source, String flags, int maxSize) {
    return new Regex(source, flags, Dialect.JAVASCRIPT, maxSize);
  }

  /** Compiles a pattern of some dialect, with no flags but those that it sets itself. */
  public static Regex compile(String source, Dialect dialect, int maxSize) {
    return new Regex(source, "", dialect, maxSize);
  }

  /** A matcher for one thread. */
  public Matcher matcher() {
    return new Matcher(this);
  }

  /** Whether only a {@link Matcher} can run it. If not, {@link #matchAt} is the fastest way. */
  public boolean needsBacktracking() {
    return program.needsBacktracking;
  }

  /** Matches exactly at {@code at}. Read the result with {@link #end} and {@link #reach}. */
  public long matchAt(byte[] bytes, int begin, int at, int limit) {
    if (run != null) {
      return run.matchAt(bytes, at, limit);
    }
    Dfa built = dfa;
    long result = built == null ? Dfa.UNKNOWN : built.matchAt(bytes, begin, at, limit);
    return result != Dfa.UNKNOWN ? result : matchSlowly(bytes, begin, at, limit);
  }

  /**
   * Whether a match that has just ended at the limit would end there whatever came next, as one of
   * {@code [a-z]+;} does. Its reach cannot tell, since the engines look a letter ahead. False when
   * unsure.
   */
  public boolean isOverAt(byte[] bytes, int begin, int at, int limit) {
    if (run == null && !needsBacktracking() && !dfaTried) {
      matchSlowly(bytes, begin, at, limit);
    }
    Dfa built = dfa;
    return built != null && built.isOverAt(bytes, begin, at, limit);
  }

  /** Whether it is one class under a greedy repetition, so a match from inside one ends with it. */
  public boolean isRun() {
    return run != null;
  }

  /** Whether it is such a run, and takes every character and invalid byte beyond ASCII. */
  public boolean isRunOfAllButAscii() {
    return run != null && run.takesAllAbove127();
  }

  /** Where the match ends, or -1 if there is none. */
  public static int end(long result) {
    return (int) result;
  }

  /** The end of the bytes examined. It is the limit if more input could change the result. */
  public static int reach(long result) {
    return (int) (result >>> 32);
  }

  /**
   * The match exactly at {@code at}, or null: a start and an end for the whole, then for each
   * group. Both are -1 for a group that took no part.
   */
  public int @Nullable [] groupsAt(byte[] bytes, int begin, int at, int limit) {
    return needsBacktracking() || end(matchAt(bytes, begin, at, limit)) >= 0
        ? groups(bytes, begin, at, limit, false)
        : null;
  }

  /** The leftmost match at or after {@code from}, as {@link #groupsAt} gives it, or null. */
  public int @Nullable [] find(byte[] bytes, int begin, int from, int limit) {
    return groups(bytes, begin, from, limit, true);
  }

  /** Whether there is a match anywhere. */
  public boolean occursIn(byte[] bytes, int begin, int limit) {
    return matcherOn(bytes, begin, limit).find(begin);
  }

  /** The capture groups; the first here has the number 1. */
  public List<ParsedPattern.GroupSpan> groups() {
    return pattern.groups();
  }

  /** The name of a group, if it has one. */
  public @Nullable String groupName(int group) {
    return groups().get(group - 1).name();
  }

  /** Whether any group has a name. */
  public boolean hasNamedGroups() {
    return groups().stream().anyMatch(group -> group.name() != null);
  }

  /** The number of capture groups, not counting the whole match. */
  public int groupCount() {
    return program.groupCount;
  }

  /** Whether a match may be empty; true when only an assertion could prevent it. */
  public boolean canBeEmpty() {
    return pattern.root().canBeEmpty();
  }

  /** Whether a match that is not empty may start with this byte, 0 to 255; true when unsure. */
  public boolean canStartWith(int unsignedByte) {
    return firstBytes[unsignedByte];
  }

  /** Whether a final greedy run keeps every match from ending before this; false when unsure. */
  public boolean alwaysSwallows(int codePoint) {
    return pattern.root().swallows(codePoint);
  }

  /** Whether one match may set more than one of these groups; true when unsure. */
  public boolean canSetSeveral(Set<Integer> groups) {
    return mostSet(pattern.root(), groups) > 1;
  }

  private static int mostSet(Syntax part, Set<Integer> groups) {
    IntStream inside = part.parts().stream().mapToInt(inner -> mostSet(inner, groups));
    if (part instanceof Syntax.Repeat repeat && repeat.max() > 1) {
      // Each turn may take another branch.
      return (int)
          groups.stream().filter(n -> n >= repeat.firstGroup() && n <= repeat.lastGroup()).count();
    } else if (part instanceof Syntax.Choice) {
      return inside.max().orElse(0);
    }
    boolean isOne = part instanceof Syntax.Group group && groups.contains(group.number());
    return inside.sum() + (isOne ? 1 : 0);
  }

  /** Whether its author wrote a line break in it. */
  public boolean spellsLineBreak() {
    return source().contains("\\n") || source().contains("\n");
  }

  /** The pattern as it was given. */
  public String source() {
    return pattern.source();
  }

  /** The flags as they were given. */
  public String flags() {
    return flags;
  }

  @Override
  public String toString() {
    return "/" + source() + "/" + flags;
  }

  static long result(int end, int reach) {
    return ((long) reach << 32) | (end & 0xFFFFFFFFL);
  }

  Nfa program() {
    return program;
  }

  /** Whether a search need try a match before this byte. */
  boolean isWorthTrying(byte next) {
    return startsAnywhere || firstBytes[next & 0xFF];
  }

  /** Notes steps that were interpreted, and gives the compiled form once that pays. */
  @Nullable CompiledPattern compiledAfter(long steps) {
    if (compiled == null && (stepsUntilCompiled -= steps) < 0) {
      synchronized (this) {
        stepsUntilCompiled = Long.MAX_VALUE;
        compiled = compiled != null ? compiled : PatternCompiler.compile(program);
      }
    }
    return compiled;
  }

  Simulation newSimulation() {
    return new Simulation(this);
  }

  int @Nullable [] simulateGroups(byte[] bytes, int begin, int from, int limit, boolean search) {
    if ((long) groupCount() * program.size > MAX_TRACKED_GROUPS) {
      throw TooCostly.inMemory();
    }
    return newSimulation().groups(bytes, begin, from, limit, search);
  }

  private long matchSlowly(byte[] bytes, int begin, int at, int limit) {
    if (needsBacktracking()) {
      Matcher matcher = matcherOn(bytes, begin, limit);
      return result(matcher.matchAt(at) ? matcher.end(0) : -1, matcher.reach());
    }
    if (!dfaTried) {
      dfa = DfaBuilder.build(program, DfaBuilder.MAX_ENTRIES);
      dfaTried = true;
      return matchAt(bytes, begin, at, limit);
    }
    int poolIndex = System.identityHashCode(Thread.currentThread()) & (POOLED_SIMULATIONS - 1);
    Simulation pooled = idle.getAndSet(poolIndex, null);
    Simulation simulation = pooled != null ? pooled : newSimulation();
    long result = simulation.matchAt(bytes, begin, at, limit);
    idle.set(poolIndex, simulation);
    return result;
  }

  private int @Nullable [] groups(byte[] bytes, int begin, int from, int limit, boolean search) {
    Matcher matcher = matcherOn(bytes, begin, limit);
    if (!(search ? matcher.find(from) : matcher.matchAt(from))) {
      return null;
    }
    int[] bounds = new int[2 * groupCount() + 2];
    Arrays.setAll(bounds, slot -> slot % 2 == 0 ? matcher.start(slot / 2) : matcher.end(slot / 2));
    return bounds;
  }

  /** A matcher that is limited only if its time may be more than linear. */
  private Matcher matcherOn(byte[] bytes, int begin, int limit) {
    Matcher matcher = matcher();
    long mostSteps = (long) STEPS_PER_BYTE * (limit - begin + 1024L);
    matcher.load(
        bytes,
        begin,
        limit,
        (from, to) -> {
          if (program.hasBackReferences && matcher.steps() > mostSteps) {
            throw TooCostly.inTime(STEPS_PER_BYTE);
          }
        });
    return matcher;
  }
}
