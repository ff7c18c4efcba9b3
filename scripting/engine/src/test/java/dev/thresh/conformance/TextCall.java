package dev.thresh.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The arguments of one recorded call, as Java values that are watched for changes. */
final class TextCall {
  private final JsonNode args;
  private final List<Runnable> checks = new ArrayList<>();

  TextCall(JsonNode args) {
    this.args = args;
  }

  JsonNode node(int index) {
    return args.get(index);
  }

  String text(int index) {
    return args.get(index).textValue();
  }

  int integer(int index) {
    return args.get(index).intValue();
  }

  boolean flag(int index) {
    return args.get(index).booleanValue();
  }

  /** The low 64 bits of a number or of {@code {"int": ...}}. */
  long bits(int index) {
    JsonNode value = args.get(index);
    return new BigInteger((value.has("int") ? value.get("int") : value).asText()).longValue();
  }

  byte[] bytes(int index) {
    return watched(() -> Cases.bytes(args.get(index)));
  }

  List<String> texts(int index) {
    return watched(() -> new ArrayList<>(list(args.get(index), JsonNode::textValue)));
  }

  byte[][] byteTokens(int index) {
    return watched(() -> list(args.get(index), Cases::bytes).toArray(byte[][]::new));
  }

  /** A value that must afterwards still equal a fresh one. */
  <T> T watched(Supplier<T> fresh) {
    T value = fresh.get();
    checks.add(() -> assertThat(value).as("argument after the call").isEqualTo(fresh.get()));
    return value;
  }

  void assertUnchanged() {
    checks.forEach(Runnable::run);
  }

  static <T> List<T> list(JsonNode array, Function<JsonNode, T> convert) {
    List<T> list = new ArrayList<>();
    array.forEach(element -> list.add(convert.apply(element)));
    return list;
  }
}
