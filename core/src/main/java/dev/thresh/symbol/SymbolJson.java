package dev.thresh.symbol;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The JSON form of plain Java values. Jackson's limit on nesting bounds the recursion. */
final class SymbolJson {
  private static final JsonFactory FACTORY = new JsonFactory();

  private SymbolJson() {}

  static String write(@Nullable Object value) {
    var text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(value, out);
    } catch (IOException tooDeep) {
      throw noJsonForm("a value that holds itself or nests over 1000 deep");
    }
    return text.toString();
  }

  /** Reads exactly one value; {@code refusal} begins the message if there is none. */
  static @Nullable Object read(String text, String refusal) {
    try (JsonParser in = FACTORY.createParser(text)) {
      if (in.nextToken() != null) {
        Object value = read(in);
        if (in.nextToken() == null) {
          return value;
        }
      }
    } catch (StreamConstraintsException excess) {
      throw new IllegalArgumentException(
          refusal + ": it nests too deeply, or holds too long a number or string", excess);
    } catch (IOException malformed) {
      throw new IllegalArgumentException(refusal, malformed);
    }
    throw new IllegalArgumentException(refusal);
  }

  private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value == null) {
      out.writeNull();
    } else if (value instanceof Boolean truth) {
      out.writeBoolean(truth);
    } else if (value instanceof Number number) {
      out.writeNumber(digits(number));
    } else if (isText(value)) {
      out.writeString(value.toString());
    } else if (value instanceof byte[] bytes) {
      out.writeBinary(bytes);
    } else if (value instanceof Map<?, ?> map) {
      writeMap(map, out);
    } else if (value instanceof Collection<?> || value.getClass().isArray()) {
      Object array = value instanceof Collection<?> elements ? elements.toArray() : value;
      out.writeStartArray();
      for (int i = 0; i < Array.getLength(array); i++) {
        write(Array.get(array, i), out);
      }
      out.writeEndArray();
    } else {
      throw noJsonForm("a " + value.getClass().getName());
    }
  }

  private static void writeMap(Map<?, ?> map, JsonGenerator out) throws IOException {
    Map<Symbol, @Nullable Object> sorted = new TreeMap<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object key = entry.getKey();
      if (!isText(key) && !(key instanceof Number)) {
        throw noJsonForm("a key that is neither text nor a number");
      }
      sorted.put(Symbol.of(String.valueOf(key)), entry.getValue());
    }
    if (sorted.size() < map.size()) {
      throw noJsonForm("a map with two keys that read the same");
    }
    out.writeStartObject();
    for (Map.Entry<Symbol, @Nullable Object> entry : sorted.entrySet()) {
      out.writeFieldName(entry.getKey().toString());
      write(entry.getValue(), out);
    }
    out.writeEndObject();
  }

  private static boolean isText(@Nullable Object value) {
    return value instanceof CharSequence || value instanceof Character || value instanceof Symbol;
  }

  /** Floating point is written as JavaScript writes it, so both languages make the same symbol. */
  private static String digits(Number number) {
    if (!(number instanceof Double || number instanceof Float)) {
      return new BigDecimal(number.toString()).toString();
    }
    if (!Double.isFinite(number.doubleValue())) {
      throw noJsonForm(number.toString());
    }
    String shortest =
        number instanceof Float single
            ? NumberOutput.toString(single, true)
            : NumberOutput.toString(number.doubleValue(), true);
    BigDecimal decimal = new BigDecimal(shortest).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    return exponent >= -6 && exponent < 21
        ? decimal.toPlainString()
        : decimal.toString().replace('E', 'e');
  }

  private static IllegalArgumentException noJsonForm(String what) {
    return new IllegalArgumentException(what + " has no JSON form, so it cannot be in a symbol");
  }

  private static @Nullable Object read(JsonParser in) throws IOException {
    return switch (in.currentToken()) {
      case START_ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
          list.add(read(in));
        }
        yield list;
      }
      case START_OBJECT -> {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
          in.nextToken();
          map.put(key, read(in));
        }
        yield map;
      }
      case VALUE_NUMBER_INT -> {
        BigInteger whole = in.getBigIntegerValue();
        yield whole.bitLength() < 64 ? Long.valueOf(whole.longValue()) : whole;
      }
      case VALUE_NUMBER_FLOAT -> {
        if (Double.isInfinite(in.getDoubleValue())) {
          throw new JsonParseException(in, "number out of range");
        }
        yield in.getDoubleValue();
      }
      case VALUE_STRING -> in.getText();
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      default -> null;
    };
  }
}
