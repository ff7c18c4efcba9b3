package dev.thresh.scripting.jsr223;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thresh.scripting.Thresh;
import java.io.File;
import java.io.StringReader;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;

class ThreshEngineTest {
  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final ScriptEngine engine = manager.getEngineByName("thresh");
  private final Invocable invocable = (Invocable) engine;

  @Test
  void givesPlainValues() throws ScriptException {
    assertThat(engine.eval("({a: [1, 2 ** 40, 0.5], b: true})"))
        .isEqualTo(Map.of("a", List.of(1, 1L << 40, 0.5), "b", true));
    assertThat(engine.eval(new StringReader("\uFEFFtypeof thresh.file"))).isEqualTo("function");
  }

  @Test
  void variablesAreBindings() throws ScriptException {
    engine.put("n", 2L);
    engine.put("shout", (UnaryOperator<String>) text -> text + "!");
    assertThat(engine.get("n")).isEqualTo(2L);
    engine.eval("var twice = n * 2; let word = shout('a'); n = 'changed'");
    Bindings bindings = engine.getBindings(ScriptContext.ENGINE_SCOPE);
    assertThat(bindings).containsOnlyKeys("n", "shout", "twice", "word");
    assertThat(bindings)
        .containsEntry("twice", 4)
        .containsEntry("word", "a!")
        .containsEntry("n", "changed");
    bindings.clear();
    assertThat(bindings).isEmpty();
    assertThat(engine.eval("typeof n + typeof twice")).isEqualTo("undefinedundefined");
  }

  @Test
  void engineScopeHidesGlobalScope() throws ScriptException {
    manager.put("who", "all");
    assertThat(engine.eval("who")).isEqualTo("all");
    assertThat(engine.get("who")).isNull();
    manager.put("who", "everyone");
    assertThat(engine.eval("who")).isEqualTo("everyone");
    engine.put("who", "me");
    assertThat(engine.eval("who")).isEqualTo("me");
    assertThat(manager.get("who")).isEqualTo("everyone");
  }

  @Test
  void freshBindingsHaveFreshStateAndStillThresh() throws ScriptException {
    engine.eval("var seen = 1");
    for (Bindings fresh : List.of(engine.createBindings(), new SimpleBindings())) {
      fresh.put("x", 20);
      assertThat(engine.eval("var y = x + 1; typeof seen + typeof thresh", fresh))
          .isEqualTo("undefinedobject");
      assertThat(fresh).containsEntry("y", 21);
      engine.eval("function next() { return ++y }", fresh);
      fresh.put("y", 30);
      assertThat(engine.eval("next()", fresh)).isEqualTo(31);
      assertThat(fresh).containsEntry("y", 31);
    }
  }

  @Test
  void writesToTheContext() throws ScriptException {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    engine.getContext().setWriter(out);
    engine.getContext().setErrorWriter(err);
    engine.eval(
        "print('a', {b: 1}); console.error('c');" + engine.getFactory().getOutputStatement("\"\\"));
    assertThat(out.toString().lines()).containsExactly("a { b: 1 }", "\"\\");
    assertThat(err.toString().lines()).containsExactly("c");
  }

  @Test
  void compilesOnceForManyBindings() throws ScriptException {
    CompiledScript script = ((Compilable) engine).compile("const twice = n * 2; twice");
    for (int n = 1; n <= 2; n++) {
      Bindings bindings = engine.createBindings();
      bindings.put("n", n);
      assertThat(script.eval(bindings)).isEqualTo(n * 2);
    }
    assertThatThrownBy(() -> ((Compilable) engine).compile("1 +"))
        .isInstanceOf(ScriptException.class);
  }

  @Test
  void invokesFunctionsMethodsAndInterfaces() throws Exception {
    engine.eval(
        "function applyAsInt(a, b) { return a + b } class C { n = 1; compare(a, b) { return (b - a) * this.n } }");
    Object object = engine.eval("new C()");
    assertThat(invocable.invokeFunction("applyAsInt", 1, 2)).isEqualTo(3);
    assertThat(invocable.invokeMethod(object, "compare", 1, 5)).isEqualTo(4);
    assertThat(invocable.getInterface(IntBinaryOperator.class).applyAsInt(2, 3)).isEqualTo(5);
    assertThat(invocable.getInterface(object, Comparator.class)).isNotNull();
    assertThat(invocable.getInterface(Runnable.class)).isNull();
    assertThatThrownBy(() -> invocable.invokeFunction("absent"))
        .isInstanceOf(NoSuchMethodException.class);
  }

  @Test
  void runsModulesToo() throws Exception {
    assertThat(
            engine.eval(
                "import { args } from 'thresh'; export const f = () => args; export default 7"))
        .isEqualTo(7);
    assertThat(invocable.invokeFunction("f")).isEqualTo(Map.of());
  }

  @Test
  void errorsHaveTheirPlace() {
    engine.put(ScriptEngine.FILENAME, "rules.js");
    assertThatThrownBy(() -> engine.eval("\n  thresh.file(1)"))
        .isInstanceOfSatisfying(
            ScriptException.class,
            e ->
                assertThat(List.of(e.getFileName(), e.getLineNumber(), e.getColumnNumber()))
                    .isEqualTo(List.of("rules.js", 2, 3)))
        .hasMessageContaining("\"path\" must be a string");
  }

  @Test
  void anyThreadMayUseIt() throws ScriptException {
    engine.eval("var count = 0; function run() { count++ }");
    Runnable count = invocable.getInterface(Runnable.class);
    IntStream.range(0, 400).parallel().forEach(i -> count.run());
    assertThat(engine.get("count")).isEqualTo(400);
  }

  @Test
  void noBindingWidensTheSandbox() throws ScriptException {
    File file = new File("pom.xml");
    engine.put("polyglot.js.allowAllAccess", true);
    engine.put("handle", file);
    assertThat(engine.eval("typeof Java")).isEqualTo("undefined");
    assertThatThrownBy(() -> engine.eval("handle.getClass()"))
        .hasMessageContaining("handle: a script cannot be given a java.io.File");
    assertThat(engine.get("handle")).isSameAs(file);
  }

  @Test
  void aHostsEngineHasItsLimits() throws ScriptException {
    try (Thresh thresh = Thresh.builder().timeLimit(Duration.ofMillis(500)).bind("a", 1).build()) {
      ScriptEngine limited = thresh.scriptEngine();
      assertThatThrownBy(() -> limited.eval("for (;;);"))
          .hasMessageContaining("time limit of 500 ms");
      assertThat(limited.eval("a")).isEqualTo(1);
    }
  }
}
