package dev.thresh.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import dev.thresh.dictionaries.DictionaryFile;
import dev.thresh.dictionaries.DictionaryFormat;
import dev.thresh.dictionary.Hit;
import dev.thresh.dictionary.MatchOption;
import dev.thresh.dictionary.SymbolDictionary;
import dev.thresh.source.Input;
import java.io.IOException;

/** Loads a dictionary file, builds its matcher, and checks that what is saved loads back whole. */
public final class DictionaryFiles {
  private DictionaryFiles() {}

  /** Jazzer's entry. */
  public static void fuzzerTestOneInput(FuzzedDataProvider data) throws IOException {
    DictionaryFormat format = data.pickValue(DictionaryFormat.values());
    boolean byHeader = format == DictionaryFormat.CSV && data.consumeBoolean();
    MatchOption option = data.pickValue(MatchOption.values());
    byte[] content = data.consumeRemainingAsBytes();
    DictionaryFile file = DictionaryFile.of(Input.of(content)).format(format);
    SymbolDictionary dictionary;
    try {
      dictionary = (byHeader ? file.key("k").symbols("s") : file).load();
    } catch (IOException refusal) {
      Invariants.requireOurs(refusal);
      return;
    }
    for (Hit hit : dictionary.matcher(option).findAll(content)) {
      Invariants.require(
          hit.start() < hit.end() && hit.end() <= content.length, "a hit lies outside the input");
    }
    String saved = DictionaryFile.toText(dictionary, DictionaryFormat.JSON);
    Invariants.require(
        DictionaryFile.of(Input.of(saved)).format(DictionaryFormat.JSON).load().equals(dictionary),
        "what was saved loads differently");
  }
}
