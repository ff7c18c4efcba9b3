package dev.thresh.grammar;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a rule's values look like, for CSV headers and table schemas. Any value may be null. */
public sealed interface ValueType {
  /** A type without parts. */
  enum Scalar implements ValueType {
    /** A {@code String}. */
    TEXT,
    /** An {@code Integer}, {@code Long} or {@code BigInteger}. */
    INTEGER,
    /** Any {@code Number}. */
    NUMBER,
    /** A {@code Boolean}. */
    BOOLEAN,
    /** An {@code OffsetDateTime}. */
    TIMESTAMP,
    /** A {@code LocalDateTime}. */
    LOCAL_TIMESTAMP,
    /** Always null. */
    NULL,
    /** Not known before the input is read. */
    ANY
  }

  /** A {@code List}. */
  record ListOf(ValueType element) implements ValueType {}

  /** A {@code Map} with these keys, in this order. */
  record RowOf(Map<String, ValueType> columns) implements ValueType {
    /** Copies the columns. */
    public RowOf {
      columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    }
  }
}
