package dev.thresh.dictionaries;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.thresh.dictionary.SymbolDictionary;
import dev.thresh.symbol.Symbol;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;

/** Reads an object of keys and their symbols. A repeated key keeps the symbols of both. */
final class JsonLoader {
  /** Keys are data here: there may be millions, of any length. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  /** The tail of a Jackson message that speaks of Jackson. */
  private static final Pattern INTERNALS =
      Pattern.compile("(?s)( \\((for |start marker|not recognized)|: enable `|, from `).*");

  private final JsonParser parser;
  private final String name;
  private final SymbolDictionary dictionary = new SymbolDictionary();

  private JsonLoader(JsonParser parser, String name) {
    this.parser = parser;
    this.name = name;
  }

  static SymbolDictionary load(Reader text, String name) throws IOException {
    try (JsonParser parser = JSON.createParser(text)) {
      try {
        return new JsonLoader(parser, name).readObject();
      } catch (JsonProcessingException e) {
        String cause = INTERNALS.matcher(e.getOriginalMessage()).replaceFirst("");
        throw Faults.at(name, parser.currentLocation().getLineNr(), "not valid JSON: " + cause);
      }
    }
  }

  private SymbolDictionary readObject() throws IOException {
    if (parser.nextToken() != JsonToken.START_OBJECT) {
      throw fault("expected an object of keys and their symbols, such as {\"key\": [\"symbol\"]}");
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = text();
      JsonToken value = parser.nextToken();
      boolean empty = true;
      if (value == JsonToken.START_ARRAY) {
        for (; parser.nextToken() != JsonToken.END_ARRAY; empty = false) {
          addSymbol(key);
        }
      } else if (value != JsonToken.VALUE_NULL) {
        addSymbol(key);
        empty = false;
      }
      if (empty) {
        dictionary.addKey(key);
      }
    }
    if (parser.nextToken() != null) {
      throw fault("expected nothing after the dictionary's closing brace");
    }
    return dictionary;
  }

  private void addSymbol(String key) throws IOException {
    JsonToken token = parser.currentToken();
    if (!token.isScalarValue() || token == JsonToken.VALUE_NULL) {
      String found =
          token == JsonToken.VALUE_NULL
              ? "null"
              : token == JsonToken.START_ARRAY ? "a list inside a list" : "an object";
      throw fault(
          "expected a string or number as a symbol of " + Faults.excerpt(key) + ", found " + found);
    }
    dictionary.add(key, Symbol.of(text()));
  }

  /** The current token as it was written, so that 1.50 keeps its zero. */
  private String text() throws IOException {
    String text = parser.getText();
    if (!DictionaryWriter.isWellFormed(text)) {
      throw fault("an escape gives only half of a surrogate pair");
    }
    return text;
  }

  private IOException fault(String cause) {
    return Faults.at(name, Math.max(1, parser.currentTokenLocation().getLineNr()), cause);
  }
}
