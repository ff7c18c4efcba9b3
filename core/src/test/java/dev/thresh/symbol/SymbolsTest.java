package dev.thresh.symbol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SymbolsTest {
  @Test
  void numbersAreWrittenAsJavaScriptWritesThem() {
    assertThat(Symbols.fromValue(new double[] {0, 100, 0.1, 1e-6, 1.5e-7, 1e20, 1e21}))
        .hasToString("[0,100,0.1,0.000001,1.5e-7,100000000000000000000,1e+21]");
    assertThat(Symbols.fromValue(0.1f)).hasToString("0.1");
  }

  @Test
  void valuesSurviveTheRoundTrip() {
    BigInteger huge = BigInteger.TEN.pow(30);
    Map<String, Object> value = Map.of("é", Arrays.asList(1L, huge, 1.5, null), "a", "\"😀");
    Symbol symbol = Symbols.fromValue(value);
    assertThat(symbol).hasToString("{\"a\":\"\\\"😀\",\"é\":[1," + huge + ",1.5,null]}");
    assertThat((Object) Symbols.toValue(symbol, Map.class)).isEqualTo(value);
    assertThat(Symbols.toValue(Symbol.of("7"), Integer.class)).isEqualTo(7);
    assertThat(Symbols.toValue(Symbol.of("7"), Double.class)).isEqualTo(7.0);
  }

  @Test
  void refusesValuesWithNoJsonForm() {
    List<Object> cycle = new ArrayList<>();
    cycle.add(List.of(cycle));
    for (Object value : List.of(cycle, Double.NaN, new Object(), Map.of(1, "a", "1", "b"))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Symbols.fromValue(value))
          .withMessageContaining("has no JSON form");
    }
  }

  @Test
  void refusesToLoseAnything() {
    assertRefused(Symbol.of("4294967296"), Integer.class, "is not an integer of 32 bits");
    assertRefused(Symbol.of("1e999"), Double.class, "is not a number");
    assertRefused(Symbol.of("1 2"), Long.class, "is not an integer");
    assertRefused(Symbol.of("null"), List.class, "is not a list");
    assertRefused(Symbol.empty(), Boolean.class, "is not a boolean");
    assertRefused(Symbol.of("aé").before(2), String.class, "byte 1 is not valid UTF-8");
    assertRefused(Symbol.of("[".repeat(1_000_000)), List.class, "nests too deeply");
    assertRefused(Symbol.of("1"), Thread.class, "cannot become a java.lang.Thread");
  }

  private static void assertRefused(Symbol symbol, Class<?> type, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Symbols.toValue(symbol, type))
        .withMessageContaining(message);
  }
}
