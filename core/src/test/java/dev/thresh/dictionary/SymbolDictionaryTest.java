package dev.thresh.dictionary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thresh.symbol.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SymbolDictionaryTest {
  @Test
  void behavesLikeAMapOfLists() {
    Random random = new Random(1);
    SymbolDictionary dictionary = new SymbolDictionary();
    Map<String, List<Symbol>> expected = new LinkedHashMap<>();
    for (int step = 0; step < 5000; step++) {
      String key = "k" + random.nextInt(200);
      Symbol symbol = Symbol.of("s".repeat(random.nextInt(9)));
      if (random.nextBoolean()) {
        dictionary.add(key, symbol);
        expected.computeIfAbsent(key, k -> new ArrayList<>()).add(symbol);
      } else {
        List<Symbol> symbols = random.nextBoolean() ? List.of() : List.of(symbol, symbol);
        dictionary.put(key, symbols);
        expected.put(key, new ArrayList<>(symbols));
      }
      assertThat(dictionary.get(key)).isEqualTo(expected.get(key));
    }
    assertThat(dictionary.entries()).containsExactlyElementsOf(expected.entrySet());
    assertThat(dictionary.get("other")).isNull();
  }

  @Test
  void copiesAndMatchersAreUntouchedByChanges() {
    SymbolDictionary original = new SymbolDictionary().put("a", "x");
    DictionaryMatcher before = original.matcher();
    SymbolDictionary copy = original.copy();
    assertThat(copy).isEqualTo(original).hasSameHashCodeAs(original);
    assertThat(copy.matcher()).isSameAs(before);

    original.put("a", "y");
    assertThat(original.matcher().findAll("xyz")).extracting(Hit::text).containsExactly("y");
    original.put("b", "z");
    assertThat(original.matcher().findAll("xyz")).extracting(Hit::text).containsExactly("y", "z");
    assertThat(before.findAll("xyz")).extracting(Hit::text).containsExactly("x");
    assertThat(copy).isEqualTo(new SymbolDictionary().put("a", "x")).isNotEqualTo(original);
  }

  @Test
  void mergesByReplacingOrAdding() {
    SymbolDictionary first = new SymbolDictionary().put("a", "1").put("b", "2");
    SymbolDictionary second = new SymbolDictionary().put("a", "3");
    assertThat(first.copy().putAll(second).toMap()).hasToString("{a=[3], b=[2]}");
    assertThat(first.copy().addAll(second).toMap()).hasToString("{a=[1, 3], b=[2]}");
    assertThat(second.addAll(second).toMap()).hasToString("{a=[3, 3]}");
  }
}
