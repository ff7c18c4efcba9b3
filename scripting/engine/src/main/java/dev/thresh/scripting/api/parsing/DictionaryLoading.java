package dev.thresh.scripting.api.parsing;

import dev.thresh.dictionaries.DictionaryFile;
import dev.thresh.dictionaries.DictionaryFormat;
import dev.thresh.dictionary.SymbolDictionary;
import dev.thresh.scripting.declare.Doc;
import dev.thresh.scripting.declare.Environment;
import dev.thresh.scripting.declare.TypeScript;
import dev.thresh.source.Input;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads dictionary files for scripts, through the sandbox and the shared cache. */
final class DictionaryLoading {
  private DictionaryLoading() {}

  /** A path beside the script, or else an input. */
  record DictionaryLocation(@Nullable String path, @Nullable Input input) {}

  record DictionaryFileOptions(
      @Doc("The header of the column of keys; by default the first of `symbols`.")
          @Nullable String key,
      @Doc("The headers of the columns of symbols. Without it, rows are `key,symbol`.")
          @TypeScript("ColumnNames")
          @Nullable StringList symbols,
      @Doc("What separates cells; by default a comma, semicolon, tab or bar is recognised.")
          @Nullable String delimiter,
      @Doc("The encoding of a file that is not Unicode, such as `\"windows-1252\"`.")
          @Nullable String encoding,
      @Doc("The format, if the extension does not tell it.") @Nullable DictionaryFormat format) {}

  static SymbolDictionary load(
      Environment environment, DictionaryLocation location, DictionaryFileOptions options)
      throws IOException {
    String path = location.path();
    if (path == null) {
      return file(environment, location, options).load();
    }
    CachedFiles.Reader<SymbolDictionary> reader = file -> configure(file, options).load();
    // No script is given the cached dictionary itself, so none can change it.
    return CachedFiles.read(environment, path, SymbolDictionary.class, options, reader).copy();
  }

  static DictionaryFile file(
      Environment environment, DictionaryLocation location, DictionaryFileOptions options)
      throws IOException {
    String path = location.path();
    Input input =
        path == null ? location.input() : Input.of(environment.besideScript(path)).named(path);
    return configure(Objects.requireNonNull(input), options);
  }

  private static DictionaryFile configure(Input input, DictionaryFileOptions options) {
    DictionaryFile file = DictionaryFile.of(input);
    if (options.key() != null) {
      file = file.key(options.key());
    }
    if (options.symbols() != null) {
      file = file.symbols(options.symbols().toArray());
    }
    if (options.delimiter() != null) {
      if (options.delimiter().length() != 1) {
        throw new IllegalArgumentException("\"delimiter\" must be one character");
      }
      file = file.delimiter(options.delimiter().charAt(0));
    }
    if (options.encoding() != null) {
      file = file.encoding(charset(options.encoding()));
    }
    return options.format() == null ? file : file.format(options.format());
  }

  static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "unknown encoding \"" + name + "\"; some are windows-1252, iso-8859-2 and shift_jis", e);
    }
  }
}
