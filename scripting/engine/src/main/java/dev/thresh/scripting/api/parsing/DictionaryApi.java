package dev.thresh.scripting.api.parsing;

import dev.thresh.dictionaries.BundledDictionary;
import dev.thresh.dictionary.Hit;
import dev.thresh.dictionary.SymbolDictionary;
import dev.thresh.scripting.api.parsing.DictionaryLoading.DictionaryFileOptions;
import dev.thresh.scripting.api.parsing.DictionaryLoading.DictionaryLocation;
import dev.thresh.scripting.api.parsing.MatcherMembers.DictionaryHit;
import dev.thresh.scripting.api.parsing.MatcherMembers.HitReplacement;
import dev.thresh.scripting.api.parsing.MatcherMembers.SearchedInput;
import dev.thresh.scripting.binding.Callback;
import dev.thresh.scripting.declare.Environment;
import dev.thresh.scripting.declare.FromScript;
import dev.thresh.scripting.declare.ScriptApi;
import dev.thresh.scripting.declare.ScriptFunction;
import dev.thresh.scripting.declare.TextOrBytes;
import dev.thresh.scripting.declare.ToScript;
import dev.thresh.source.Input;
import dev.thresh.symbol.Symbol;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Making dictionaries, and the conversions that their members need. */
@ScriptApi(
    title = "Dictionaries",
    doc =
        """
        A dictionary gives keys the symbols that stand for them, and its matcher finds them all in
        one pass. Either can be used as a rule. See [the manual](dictionaries.md).
        """,
    include = {DictionaryMembers.class, MatcherMembers.class},
    typeScript = "type ColumnNames = " + StringList.TYPE + ";")
public final class DictionaryApi {
  private DictionaryApi() {}

  /** One symbol, or an array of them. */
  record SymbolList(List<Symbol> symbols) {}

  /** A key with its symbols, as {@code symbolEntry} and {@code entries} give it. */
  record DictionaryEntry(String key, SymbolList symbols) {}

  /** A word, which is its own key, or an entry. */
  record DictionaryItem(Map.Entry<String, List<Symbol>> entry) {}

  /** An object of keys and their symbols, or an array of items. */
  record DictionaryContents(List<Map.Entry<String, List<Symbol>>> entries) {}

  /** A key with its symbols, on its way to a script. */
  record SymbolEntry(String key, List<Symbol> symbols) {}

  @ScriptFunction(
      doc =
          """
          A new dictionary, from an object of keys and their symbols, or from an array of entries or
          of words, each word its own key. Of two entries with one key, the later wins.
          """,
      example =
          """
          dictionary({ error: ["ERR", "FATAL"], warning: "WARN" }).keys(); // => ["error", "warning"]
          dictionary(["if", "in"]).matcher().find("x in y").start; // => 2
          """)
  static SymbolDictionary dictionary(@Nullable DictionaryContents contents) {
    return contents == null ? new SymbolDictionary() : SymbolDictionary.of(contents.entries());
  }

  @ScriptFunction(
      doc = "A key with its symbols, for `dictionary`.",
      example = "dictionary([symbolEntry(\"open\", [\"(\", \"[\"])]).get(\"open\").length; // => 2")
  static SymbolEntry symbolEntry(String key, SymbolList symbols) {
    return new SymbolEntry(key, symbols.symbols());
  }

  @ScriptFunction(
      doc =
          """
          A dictionary from a JSON, CSV or `.txt` file. A path starts from the script's folder, and
          its file is read once however often the script runs, until it changes.
          """,
      example =
          """
          loadDictionary("cities.csv", { key: "id", symbols: ["name"] }).keys(); // => ["ZRH", "GVA"]
          """)
  static SymbolDictionary loadDictionary(
      Environment environment, DictionaryLocation location, DictionaryFileOptions options)
      throws IOException {
    return DictionaryLoading.load(environment, location, options);
  }

  @ScriptFunction(
      doc = "A copy of one of the dictionaries that come with Thresh.",
      example =
          "bundledDictionary(\"httpStatuses\").matcher().find(\"404\").key; // => \"Not Found\"")
  static SymbolDictionary bundledDictionary(BundledDictionary name) {
    return name.load();
  }

  @FromScript
  static SymbolList oneSymbol(Symbol symbol) {
    return new SymbolList(List.of(symbol));
  }

  @FromScript
  static SymbolList severalSymbols(List<Symbol> symbols) {
    return new SymbolList(symbols);
  }

  @FromScript
  static DictionaryItem word(String word) {
    return new DictionaryItem(Map.entry(word, List.of(Symbol.of(word))));
  }

  @FromScript
  static DictionaryItem entry(DictionaryEntry entry) {
    return new DictionaryItem(Map.entry(entry.key(), entry.symbols().symbols()));
  }

  @FromScript
  static DictionaryContents items(List<DictionaryItem> items) {
    return new DictionaryContents(items.stream().map(DictionaryItem::entry).toList());
  }

  @FromScript
  static DictionaryContents object(Map<String, SymbolList> object) {
    return new DictionaryContents(
        object.entrySet().stream()
            .map(entry -> Map.entry(entry.getKey(), entry.getValue().symbols()))
            .toList());
  }

  // An Input takes strings and bytes too, so its alternatives are named to be tried last.

  @FromScript
  static DictionaryLocation atPath(String path) {
    return new DictionaryLocation(path, null);
  }

  @FromScript
  static DictionaryLocation inInput(Input input) {
    return new DictionaryLocation(null, input);
  }

  @FromScript
  static SearchedInput inMemory(TextOrBytes content) {
    return new SearchedInput(content, null);
  }

  @FromScript
  static SearchedInput streamed(Input input) {
    return new SearchedInput(null, input);
  }

  @FromScript
  static HitReplacement fixedReplacement(TextOrBytes text) {
    return new HitReplacement(hit -> text);
  }

  @FromScript
  static HitReplacement computedReplacement(Callback callback) {
    return new HitReplacement(hit -> callback.callFor(TextOrBytes.class, hit));
  }

  @ToScript
  static DictionaryHit hit(Hit hit) {
    return new DictionaryHit(hit.key(), hit.keys(), hit.text(), hit.start(), hit.end());
  }
}
