package dev.thresh.conformance;

import static dev.thresh.conformance.TextOutcome.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.thresh.grammar.Declarations;
import dev.thresh.text.Escapes;
import dev.thresh.text.Identifiers;
import dev.thresh.text.JsonText;
import dev.thresh.text.Language;
import dev.thresh.text.Numbers;
import dev.thresh.text.Searches;
import dev.thresh.text.TokenException;
import dev.thresh.text.TokenException.Kind;
import dev.thresh.text.Tokens;
import dev.thresh.text.Utf8View;
import dev.thresh.text.WordLists;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The cases of the text helpers, from Java. */
class TextConformanceTest {
  @TestFactory
  List<DynamicTest> tstrings() throws IOException {
    return each("tstrings", TextConformanceTest::onNumbers);
  }

  @TestFactory
  List<DynamicTest> bytes() throws IOException {
    return each("bytes", TextConformanceTest::onBytes);
  }

  @TestFactory
  List<DynamicTest> strings() throws IOException {
    return each("strings", TextConformanceTest::onStrings);
  }

  @TestFactory
  List<DynamicTest> identifiers() throws IOException {
    return each("identifiers", TextConformanceTest::onIdentifiers);
  }

  private static List<DynamicTest> each(
      String group, BiFunction<String, TextCall, Object> operations) throws IOException {
    return Cases.each(
        group,
        recorded -> {
          String op = recorded.get("op").asText();
          TextOutcome.check(
              recorded,
              call ->
                  op.endsWith(".Error")
                      ? tokenError(op, new TextCall(recorded.get("self"))).getMessage()
                      : operations.apply(op, call));
        });
  }

  private static Object onNumbers(String op, TextCall call) {
    return switch (op) {
      case "AtoI64" -> Numbers.parseSigned(call.text(0));
      case "AtoU64" -> unsigned(Numbers.parseUnsigned(call.text(0)));
      case "Btoi" -> {
        Numbers.Leading leading = Numbers.parseLeading(call.bytes(0));
        yield tuple(unsigned(leading.value()), leading.length());
      }
      case "GetNumBase" -> {
        Numbers.Digits split = Numbers.splitBase(call.text(0));
        yield tuple(split.digits(), split.base());
      }
      case "IsInt" -> Numbers.isInteger(call.text(0));
      case "TrimToNumber" -> Numbers.trimToNumber(call.text(0));
      case "ItoLen" -> Numbers.digitCount(call.bits(0));
      case "Itob" -> written(call, Numbers::writeAtStart);
      case "Itobe" -> written(call, Numbers::writeAtEnd);
      case "EscapeJSON" -> Escapes.escapeJson(call.text(0));
      case "Unescape" -> Escapes.unescape(call.text(0));
      case "IndexN" -> Searches.nthIndexOf(call.bytes(0), call.bytes(1), call.integer(2));
      case "LastIndexN" -> Searches.nthLastIndexOf(call.bytes(0), call.bytes(1), call.integer(2));
      case "IsJSON" -> {
        byte[] json = JsonText.trimJson(call.bytes(0));
        yield tuple(JsonText.isJson(call.bytes(0)), json == null ? "" : json);
      }
      case "JoinStringers" ->
          WordLists.join(call.texts(0).stream().map(Utf8View::of).toList(), call.text(1));
      case "NewByteRef" -> Utf8View.of(call.text(0)).toBytes();
      case "NewStringRef" -> Utf8View.of(call.bytes(0)).toString();
      default -> throw new AssertionError("unknown operation " + op);
    };
  }

  private static Object onBytes(String op, TextCall call) {
    return switch (op) {
      case "TrimEmpty" -> List.of(WordLists.trimEmpty(call.byteTokens(0)));
      case "FindContentIndexes" ->
          pair(Tokens.findContentIndexes(call.bytes(0), call.bytes(1), call.byteTokens(2)));
      case "FirstIndex" -> Tokens.firstIndex(call.byteTokens(0), call.bytes(1));
      case "FindByte" -> Searches.findByte(call.bytes(0), call.integer(1), call.integer(2));
      case "FindByteReversed" ->
          Searches.findByteReversed(call.bytes(0), call.integer(1), call.integer(2));
      case "ForwardSearch" -> Searches.forwardSearch(call.bytes(0), call.integer(1), call.bytes(2));
      case "ReverseSearch" -> Searches.reverseSearch(call.bytes(0), call.integer(1), call.bytes(2));
      case "IndicesOf" -> Searches.indicesOf(call.bytes(0), call.bytes(1), call.flag(2));
      default -> wordList(op, call, WordLists.words(call.byteTokens(0), call.flag(1)));
    };
  }

  private static Object onStrings(String op, TextCall call) {
    return switch (op) {
      case "TrimEmpty" -> WordLists.trimEmpty(call.texts(0));
      case "FindContentIndexes" ->
          pair(Tokens.findContentIndexes(call.text(0), call.text(1), call.texts(2)));
      case "IndicesOf" -> Searches.indicesOf(call.texts(0), call.texts(1), call.flag(2));
      case "QuoteInt" -> Numbers.bracketed(call.bits(0));
      case "GoStringOf" -> Escapes.describe(described(call.node(0)));
      default -> wordList(op, call, call.flag(1) ? WordLists.quoted(call.texts(0)) : call.texts(0));
    };
  }

  private static Object onIdentifiers(String op, TextCall call) {
    return switch (op) {
      case "GoReservedKeywords" -> Language.GO.keywords();
      case "IsValidName" -> Identifiers.isValidName(call.text(0), Language.GO, call.texts(1));
      case "IsGenericsID" -> Identifiers.parseGenericsId(call.text(0));
      case "MakeVariableName" -> Identifiers.makeVariableName(call.text(0));
      case "FixVariableName" ->
          fixed(
              Identifiers.fixVariableName(
                  call.text(0), Language.GO, call.texts(1), call.integer(2), call.text(3)));
      case "FixVarNameIncremental" ->
          fixed(
              Identifiers.fixVariableNameIncremental(
                  call.text(0), Language.GO, call.texts(1), call.integer(2), call.bits(3)));
      case "ParseFields" -> Declarations.parseFields(call.text(0));
      case "ParseGenerics" ->
          String.join("", Declarations.parseGenerics(call.text(0))).codePoints().toArray();
      default -> throw new AssertionError("unknown operation " + op);
    };
  }

  private static String wordList(String op, TextCall call, List<String> words) {
    return switch (op) {
      case "AndString" -> WordLists.andList(words);
      case "EitherOrString" -> WordLists.eitherOrList(words);
      case "OrString" -> call.flag(2) ? WordLists.norList(words) : WordLists.orList(words);
      default -> throw new AssertionError("unknown operation " + op);
    };
  }

  private static TokenException tokenError(String op, TextCall self) {
    Utf8View token = Utf8View.of(self.bytes(0));
    return op.startsWith("ErrNeverOpened")
        ? new TokenException(Kind.NEVER_OPENED, token, Utf8View.of(self.bytes(1)))
        : new TokenException(
            self.flag(1) ? Kind.OPENER_NOT_FOUND : Kind.CLOSER_NOT_FOUND, token, token);
  }

  private static Object described(JsonNode value) {
    if (value.has("errorValue")) {
      return new IOException(value.get("errorValue").asText());
    }
    return value.isObject()
        ? Utf8View.of(value.elements().next().asText())
        : Cases.JSON.convertValue(value, Object.class);
  }

  private static byte[] written(TextCall call, BiConsumer<Long, byte[]> write) {
    byte[] buffer = Cases.bytes(call.node(1));
    write.accept(call.bits(0), buffer);
    return buffer;
  }

  private static BigInteger unsigned(long bits) {
    return new BigInteger(Long.toUnsignedString(bits));
  }

  private static List<Object> pair(Tokens.Range range) {
    return tuple(range.start(), range.end());
  }

  private static List<Object> fixed(String name) {
    return tuple(name == null ? "" : name, name != null);
  }
}
