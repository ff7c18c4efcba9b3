package dev.thresh.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import dev.thresh.dictionary.DictionaryMatcher;
import dev.thresh.dictionary.HitCursor;
import dev.thresh.dictionary.MatchOption;
import dev.thresh.dictionary.SymbolDictionary;
import dev.thresh.symbol.Symbol;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openjdk.jol.info.GraphLayout;

/** All hits of a word list, overlapping ones too. The peer is given its text already decoded. */
final class WordJobs {
  private static final String PEER = "hankcs";

  /** Hits that end together may come in either order. */
  private interface Finder extends Contender {
    @Override
    default List<String> answer() throws IOException {
      return Contender.super.answer().stream().sorted().toList();
    }
  }

  private WordJobs() {}

  static Job find(List<String> words, byte[] text) {
    return new Job(text.length)
        .with(
            "Thresh",
            () -> {
              DictionaryMatcher matcher = matcher(words);
              return (Finder) keys -> find(matcher, text, keys);
            })
        .with(
            PEER,
            () -> {
              AhoCorasickDoubleArrayTrie<String> trie = trie(words);
              String decoded = new String(text, UTF_8);
              return (Finder) keys -> find(trie, decoded, keys);
            });
  }

  /** From a list of strings to a matcher, which shows that it works on the list's last word. */
  static Job build(List<String> words) {
    String last = words.get(words.size() - 1);
    return new Job(String.join("\n", words).getBytes(UTF_8).length)
        .with("Thresh", () -> (Finder) keys -> find(matcher(words), last.getBytes(UTF_8), keys))
        .with(PEER, () -> (Finder) keys -> find(trie(words), last, keys));
  }

  /** What each side's matcher keeps reachable, the words included. */
  static String memory(List<String> words) {
    // Without this, JOL cannot look inside records.
    System.setProperty("jol.magicFieldOffset", "true");
    return String.format(
        Locale.ROOT,
        "%.2f MB kept, %s %.2f MB",
        GraphLayout.parseInstance(matcher(words)).totalSize() / 1e6,
        PEER,
        GraphLayout.parseInstance(trie(words)).totalSize() / 1e6);
  }

  private static DictionaryMatcher matcher(List<String> words) {
    var dictionary = new SymbolDictionary();
    words.forEach(word -> dictionary.add(word, Symbol.of(word)));
    return dictionary.matcher(MatchOption.OVERLAPPING);
  }

  private static AhoCorasickDoubleArrayTrie<String> trie(List<String> words) {
    Map<String, String> sorted = new TreeMap<>();
    words.forEach(word -> sorted.put(word, word));
    var trie = new AhoCorasickDoubleArrayTrie<String>();
    trie.build(sorted);
    return trie;
  }

  private static void find(
      DictionaryMatcher matcher, byte[] text, Consumer<@Nullable Object> keys) {
    try (HitCursor hits = matcher.hits(text)) {
      while (hits.next()) {
        keys.accept(hits.key());
      }
    }
  }

  private static void find(
      AhoCorasickDoubleArrayTrie<String> trie, String text, Consumer<@Nullable Object> keys) {
    AhoCorasickDoubleArrayTrie.IHit<String> hit = (start, end, key) -> keys.accept(key);
    trie.parseText(text, hit);
  }
}
