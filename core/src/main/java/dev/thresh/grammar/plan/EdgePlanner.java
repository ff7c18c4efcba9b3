package dev.thresh.grammar.plan;

import dev.thresh.grammar.terminal.Anchor;
import dev.thresh.grammar.terminal.EdgeCheck;
import dev.thresh.grammar.terminal.Edges;
import dev.thresh.grammar.terminal.NextPart;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.grammar.token.IpAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Fits each typed token of a planned rule to its neighbours, in a copy of the steps.
 *
 * <p>Inside a search, a token gets an {@link EdgeCheck} on each side, so {@code gather(integer)}
 * finds nothing in "1.5". The check after it gives way to what the rule asks for next, so {@code
 * gather(seq(integer, ".", integer))} finds 1 and 5. Anywhere, a token leaves what the next part
 * needs: in {@code seq(ip, ":", integer)}, the address of "2001:db8::7:443" ends before ":443".
 */
final class EdgePlanner {
  /**
   * Where a step stands.
   *
   * @param first whether a search's match may start with it
   * @param pastStop for a field, the kinds that may follow the part at which it stops
   * @param splitsPorts false where a later branch would take the whole address
   */
  private record Setting(
      boolean inSearch, boolean first, NextPart next, int pastStop, boolean splitsPorts) {
    static final Setting ALONE = new Setting(false, false, NextPart.NOTHING, 0, true);

    static Setting sought(int nextKinds) {
      return new Setting(true, true, new NextPart(nextKinds, false), 0, true);
    }

    /** All of it in one number, since linking a record's own {@code hashCode} slows start-up. */
    long key() {
      int flags =
          (inSearch ? 1 : 0) | (first ? 2 : 0) | (next.port() ? 4 : 0) | (splitsPorts ? 8 : 0);
      return Integer.toUnsignedLong(next.kinds()) << 32
          | Integer.toUnsignedLong(pastStop << 4 | flags);
    }

    Setting at(boolean stillFirst, int nextKinds, boolean port, int kindsPastStop) {
      var part = new NextPart(nextKinds, port && splitsPorts);
      return new Setting(inSearch, first && stillFirst, part, kindsPastStop, splitsPorts);
    }
  }

  /**
   * How a step can start.
   *
   * @param kinds of the characters that it asks for, as in {@link NextPart}
   * @param optional whether it may take no text
   * @param hasEdges whether it may start with a typed token
   */
  private record Lead(int kinds, boolean optional, boolean hasEdges) {
    static final Lead NONE = new Lead(0, true, false);

    Lead or(Lead other) {
      return new Lead(kinds | other.kinds, optional || other.optional, hasEdges || other.hasEdges);
    }

    Lead then(Lead other) {
      return optional
          ? new Lead(kinds | other.kinds, other.optional, hasEdges || other.hasEdges)
          : this;
    }

    int before(int nextKinds) {
      return optional ? kinds | nextKinds : kinds;
    }
  }

  private final Procedures ids;
  private final IdentityHashMap<Object, Map<Long, Step>> copies = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Lead> leads = new IdentityHashMap<>();
  private final IdentityHashMap<Step, Boolean> wholeAddresses = new IdentityHashMap<>();
  private final Deque<Runnable> undefined = new ArrayDeque<>();

  private EdgePlanner(Procedures ids) {
    this.ids = ids;
  }

  /** The fitted steps. New procedures and seeks are numbered on from the planner's. */
  static Step fit(Step root, Procedures ids) {
    var planner = new EdgePlanner(ids);
    Step fitted = planner.fit(root, Setting.ALONE);
    while (!planner.undefined.isEmpty()) {
      planner.undefined.remove().run();
    }
    return fitted;
  }

  private Step fit(Step step, Setting given) {
    Setting setting =
        step.kind() == Step.Kind.CALL
            ? given.at(true, given.next.kinds(), given.next.port(), 0)
            : given;
    Map<Long, Step> known = copies.computeIfAbsent(keyOf(step), key -> new HashMap<>(2));
    Step copy = known.get(setting.key());
    if (copy == null) {
      copy = fitAnew(step, setting);
      known.put(setting.key(), copy);
    }
    return copy;
  }

  private static Object keyOf(Step step) {
    return step instanceof Step.Call call ? call.procedure() : step;
  }

  private Step fitAnew(Step step, Setting setting) {
    return switch (step.kind()) {
      case READ -> token((Step.Read) step, setting);
      case PUT -> step;
      case CALL -> call(((Step.Call) step).procedure(), setting);
      case ALL -> inTurn(step.parts(), setting);
      case FIRST -> branches(step.parts(), setting);
      case REPEAT -> repeat((Step.Repeat) step, setting);
      case SEEK -> {
        Step stop = inner(step, Setting.sought(setting.pastStop));
        boolean withinLine = ((Step.Seek) step).withinLine();
        yield new Step.Seek(stop, withinLine, ids.seeks++, leadOf(step).hasEdges);
      }
      case FIND ->
          new Step.Find(
              inner(step, Setting.sought(0)), ((Step.Find) step).id(), leadOf(step).hasEdges);
      case FIND_ALL -> new Step.FindAll(inner(step, Setting.sought(0)), leadOf(step).hasEdges);
      case REPARSE, COUNTED, INDENTED -> {
        Step second = fit(step.parts().get(1), Setting.ALONE);
        yield Steps.withParts(step, List.of(inner(step, setting), second));
      }
      case RECOVER -> {
        var recover = (Step.Recover) step;
        Step resume = fit(recover.resume(), Setting.ALONE);
        yield new Step.Recover(inner(step, setting), recover.follow(), resume, recover.keep());
      }
      case LOOK -> {
        boolean wanted = ((Step.Look) step).wanted();
        yield new Step.Look(inner(step, wanted ? setting : Setting.ALONE), wanted);
      }
      case TEST -> {
        var test = (Step.Test) step;
        yield new Step.Test(
            inner(step, setting), test.test(), test.message(), test.keep(), ids.count++);
      }
      case GROUP, NAMED, COLUMN, SPAN, SPACED ->
          Steps.withParts(step, List.of(inner(step, setting)));
    };
  }

  private Step inner(Step step, Setting setting) {
    return fit(step.parts().get(0), setting);
  }

  private Step repeat(Step.Repeat repeat, Setting setting) {
    Lead item = leadOf(repeat.item());
    int next = setting.next.kinds() | leadOf(repeat.separator()).then(item).kinds;
    return new Step.Repeat(
        fit(repeat.item(), setting.at(true, next, false, next | setting.pastStop)),
        fit(repeat.separator(), setting.at(false, item.before(next), false, 0)),
        repeat.min(),
        repeat.max());
  }

  private static Step token(Step.Read read, Setting setting) {
    Terminal terminal = read.terminal().before(setting.next);
    Step fitted = terminal == read.terminal() ? read : new Step.Read(terminal, read.keep());
    Edges edges = terminal.profile.edges();
    if (edges == null || !setting.inSearch) {
      return fitted;
    }
    return Steps.all(
        List.of(
            setting.first ? new Step.Read(EdgeCheck.before(edges), false) : Step.NOTHING,
            fitted,
            new Step.Read(EdgeCheck.after(edges, setting.next), false)));
  }

  private Step call(Step.Procedure procedure, Setting setting) {
    var copy = new Step.Procedure(ids.count++, procedure.nests());
    Runnable define = () -> copy.define(fit(procedure.body(), setting));
    if (procedure.nests()) {
      undefined.add(define);
    } else {
      define.run();
    }
    return new Step.Call(copy);
  }

  /** Works from the last part to the first, gathering what follows each. */
  private Step inTurn(List<Step> parts, Setting setting) {
    int firstRequired = 0;
    while (firstRequired < parts.size() && leadOf(parts.get(firstRequired)).optional) {
      firstRequired++;
    }
    Step[] fitted = new Step[parts.size()];
    int next = setting.next.kinds();
    int pastStop = setting.pastStop;
    int later = next | pastStop;
    boolean port = setting.next.port();
    int startOfNextPart = 0;
    for (int i = parts.size() - 1; i >= 0; i--) {
      Step part = parts.get(i);
      Lead lead = leadOf(part);

      fitted[i] = fit(part, setting.at(i <= firstRequired, next, port, pastStop));
      port =
          part instanceof Step.Read read
              && read.terminal().profile.prefix().equals(":")
              && (startOfNextPart & (NextPart.ANYTHING | NextPart.kindOf('0'))) != 0;
      startOfNextPart = lead.kinds;
      next = lead.before(next);
      // The part at which a field stops may have become several steps, so all later ones count.
      pastStop = lead.optional ? pastStop : later;
      later |= lead.kinds;
    }
    return Steps.all(List.of(fitted));
  }

  /** In {@code choice(seq(ip, ":", integer), ip)}, "2001:db8::7:1" is left to the second branch. */
  private Step branches(List<Step> branches, Setting given) {
    Step[] fitted = new Step[branches.size()];
    Setting setting = given;
    for (int i = branches.size() - 1; i >= 0; i--) {
      fitted[i] = fit(branches.get(i), setting);
      if (takesWholeAddress(fitted[i])) {
        setting = new Setting(given.inSearch, given.first, given.next, given.pastStop, false);
      }
    }
    return new Step.First(List.of(fitted));
  }

  private boolean takesWholeAddress(Step step) {
    Boolean known = wholeAddresses.get(step);
    if (known == null) {
      List<Step> parts = new ArrayList<>(step.kind() == Step.Kind.SEEK ? List.of() : step.parts());
      if (step instanceof Step.Call call && !call.procedure().nests()) {
        parts.add(call.procedure().body());
      }
      known =
          step instanceof Step.Read read
              ? read.terminal() instanceof IpAddress address && !address.leavesPort()
              : parts.stream().anyMatch(this::takesWholeAddress);
      wholeAddresses.put(step, known);
    }
    return known;
  }

  private Lead leadOf(Step step) {
    // A procedure that meets itself learns nothing from the provisional answer.
    Lead lead = leads.putIfAbsent(keyOf(step), Lead.NONE);
    if (lead == null) {
      lead = findLead(step);
      leads.put(keyOf(step), lead);
    }
    return lead;
  }

  private Lead findLead(Step step) {
    List<Step> parts = step.parts();
    return switch (step.kind()) {
      case READ -> leadOf(((Step.Read) step).terminal());
      case PUT -> Lead.NONE;
      case CALL -> leadOf(((Step.Call) step).procedure().body());
      case ALL -> {
        Lead lead = Lead.NONE;
        for (int i = 0; i < parts.size() && lead.optional; i++) {
          lead = lead.then(leadOf(parts.get(i)));
        }
        yield lead;
      }
      case FIRST -> parts.stream().map(this::leadOf).reduce(Lead::or).orElse(Lead.NONE);
      case REPEAT -> {
        Lead item = leadOf(parts.get(0));
        Lead lead = item.optional ? item.or(leadOf(parts.get(1))) : item;
        yield ((Step.Repeat) step).min() == 0 ? lead.or(Lead.NONE) : lead;
      }
      case LOOK -> ((Step.Look) step).wanted() ? leadOf(parts.get(0)).or(Lead.NONE) : Lead.NONE;
      case SEEK, FIND, FIND_ALL -> new Lead(NextPart.ANYTHING, true, leadOf(parts.get(0)).hasEdges);
      case SPAN, GROUP, COLUMN, TEST, REPARSE, NAMED, SPACED, RECOVER, COUNTED ->
          leadOf(parts.get(0));
      case INDENTED -> leadOf(parts.get(1)).then(leadOf(parts.get(0)));
    };
  }

  private static Lead leadOf(Terminal terminal) {
    int kinds = 0;
    for (int first = '\t'; first <= 'z'; first++) {
      kinds |= terminal.canStartWith(first) ? NextPart.kindOf(first) : 0;
    }
    return new Lead(
        terminal == Anchor.REST ? NextPart.ANYTHING : kinds,
        terminal.profile.canBeEmpty(),
        terminal.profile.edges() != null);
  }
}
