package dev.thresh.scripting.tools;

import dev.thresh.grammar.Limits;
import dev.thresh.scripting.ScriptFailure;
import dev.thresh.scripting.Thresh;
import dev.thresh.scripting.binding.ScriptMistakes;
import dev.thresh.scripting.declare.LoadWatcher;
import dev.thresh.scripting.jsr223.ThreshEngineFactory;
import dev.thresh.scripting.runtime.HostValues;
import dev.thresh.scripting.runtime.Settings;
import dev.thresh.scripting.runtime.ThreshRuntime;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Thresh.Builder}, with further settings for tools. */
public final class ThreshBuilder implements Thresh.Builder {
  private final Map<String, @Nullable Object> bindings = new LinkedHashMap<>();
  private final Map<String, String> args = new LinkedHashMap<>();
  private final List<Class<?>> exposed = new ArrayList<>();
  private final List<Path> readable = new ArrayList<>();
  private @Nullable Duration timeLimit;
  private Consumer<? super ScriptFailure> onStuck =
      failure ->
          System.getLogger("dev.thresh").log(System.Logger.Level.WARNING, failure.getMessage());
  private boolean abandonsStuck;
  private Limits limits = Limits.defaults();
  private boolean readBesideScript;
  private @Nullable LoadWatcher watcher;
  private Consumer<Path> onRead = file -> {};
  private Path workingDirectory = Path.of("").toAbsolutePath();
  private BiConsumer<System.Logger.Level, String> console =
      (level, text) -> System.getLogger("dev.thresh.script").log(level, text);
  private long consoleLimit = 1_000_000;
  private final @Nullable ThreshRuntime parent;

  /** A builder with the defaults. */
  public ThreshBuilder() {
    parent = null;
  }

  private ThreshBuilder(ThreshRuntime parent) {
    this.parent = parent;
    Settings settings = parent.settings();
    timeLimit = settings.timeLimit();
    onStuck = settings.onStuck();
    abandonsStuck = settings.abandonsStuck();
    limits = settings.limits();
    bindings.putAll(settings.bindings());
    exposed.addAll(settings.exposed());
    args.putAll(settings.args());
    readable.addAll(settings.readable());
    readBesideScript = settings.readBesideScript();
    onRead = settings.onRead();
    workingDirectory = settings.workingDirectory();
    console = settings.console();
    consoleLimit = settings.consoleLimit();
  }

  @Override
  public ThreshBuilder timeLimit(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("the time limit must be positive, got " + limit);
    }
    timeLimit = limit;
    return this;
  }

  @Override
  public ThreshBuilder onStuck(Consumer<? super ScriptFailure> listener) {
    onStuck = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Makes a session's call fail, and closes the session, when its script is stuck past the time
   * limit. Calls and their consumers then run on threads of their own, and a stuck one is left
   * running, so this suits a process that will soon end.
   */
  public ThreshBuilder abandonStuckScripts() {
    abandonsStuck = true;
    return this;
  }

  @Override
  public ThreshBuilder limits(Limits bounds) {
    limits = Objects.requireNonNull(bounds, "bounds");
    return this;
  }

  @Override
  public ThreshBuilder bind(String name, @Nullable Object value) {
    bindings.put(Objects.requireNonNull(name, "name"), value);
    return this;
  }

  @Override
  public <R extends @Nullable Object> ThreshBuilder bind(String name, Supplier<R> function) {
    return bind(name, (Object) function);
  }

  @Override
  public <T extends @Nullable Object, R extends @Nullable Object> ThreshBuilder bind(
      String name, Function<T, R> function) {
    return bind(name, (Object) function);
  }

  @Override
  public <T extends @Nullable Object, U extends @Nullable Object, R extends @Nullable Object>
      ThreshBuilder bind(String name, BiFunction<T, U, R> function) {
    return bind(name, (Object) function);
  }

  @Override
  public <T> ThreshBuilder expose(String name, Class<T> methods, T target) {
    return bind(name, HostValues.exposed(methods, target));
  }

  @Override
  public ThreshBuilder expose(Class<?> methods) {
    exposed.add(HostValues.exposable(methods));
    return this;
  }

  @Override
  public ThreshBuilder arg(String name, String value) {
    args.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(value, "value"));
    return this;
  }

  @Override
  public ThreshBuilder allowRead(Path folder) {
    try {
      readable.add(folder.toRealPath());
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot allow reading under " + ScriptMistakes.describe(e), e);
    }
    return this;
  }

  @Override
  public ThreshBuilder allowReadBesideScript() {
    readBesideScript = true;
    return this;
  }

  /**
   * Tells a listener, on the script's thread, of each file that a script asks for and may read, so
   * that the files can be sent elsewhere. The path is whole but as asked, and need not exist.
   */
  public ThreshBuilder onRead(Consumer<Path> listener) {
    onRead = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /** Records how the one script that is loaded makes its parser. */
  public ThreshBuilder record(Recording recording) {
    watcher = recording.journal;
    return this;
  }

  @Override
  public ThreshBuilder workingDirectory(Path folder) {
    workingDirectory = folder.toAbsolutePath();
    return this;
  }

  @Override
  public ThreshBuilder console(BiConsumer<System.Logger.Level, String> sink) {
    console = Objects.requireNonNull(sink, "sink");
    return this;
  }

  @Override
  public ThreshBuilder consoleLimit(long characters) {
    if (characters < 0) {
      throw new IllegalArgumentException("the console limit cannot be negative, got " + characters);
    }
    consoleLimit = characters;
    return this;
  }

  @Override
  public Thresh build() {
    var settings =
        new Settings(
            timeLimit,
            onStuck,
            abandonsStuck && timeLimit != null,
            limits,
            new LinkedHashMap<>(bindings),
            List.copyOf(exposed),
            new LinkedHashMap<>(args),
            List.copyOf(readable),
            readBesideScript,
            onRead,
            watcher,
            workingDirectory,
            console,
            consoleLimit);
    return new ThreshRuntime(
        settings,
        parent,
        runtime -> new ThreshEngineFactory(runtime).getScriptEngine(),
        ThreshBuilder::new);
  }
}
