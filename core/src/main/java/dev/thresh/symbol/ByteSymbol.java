package dev.thresh.symbol;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thresh.regex.Regex;
import dev.thresh.scan.Bytes;
import dev.thresh.scan.raw.Needle;
import dev.thresh.scan.raw.Utf8;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** The one kind of {@link Symbol}: a range of an array that nothing can change. */
public final class ByteSymbol implements Symbol {
  static final ByteSymbol EMPTY = owning(new byte[0]);

  private static final int SHOWN_BYTES = 60;

  final byte[] bytes;
  final int start;
  final int end;

  private ByteSymbol(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
  }

  /** Takes over an array that the caller will not touch again. */
  static ByteSymbol owning(byte[] bytes) {
    return new ByteSymbol(bytes, 0, bytes.length);
  }

  @Override
  public int length() {
    return end - start;
  }

  @Override
  public boolean isEmpty() {
    return start == end;
  }

  @Override
  public byte byteAt(int index) {
    return bytes[start + Objects.checkIndex(index, length())];
  }

  @Override
  public byte[] toByteArray() {
    return Arrays.copyOfRange(bytes, start, end);
  }

  @Override
  public void copyTo(byte[] target, int at) {
    System.arraycopy(bytes, start, target, at, length());
  }

  @Override
  public Bytes scan() {
    return Bytes.viewOf(bytes, start, end);
  }

  @Override
  public SortedSet<Integer> charSet() {
    SortedSet<Integer> codePoints = new TreeSet<>();
    for (int at = start; at < end; ) {
      int codePoint = Utf8.decode(bytes, at, end);
      codePoints.add(codePoint == Utf8.INVALID ? 0xFFFD : codePoint);
      at += Utf8.width(codePoint);
    }
    return Collections.unmodifiableSortedSet(codePoints);
  }

  @Override
  public Symbol after(int index) {
    return new ByteSymbol(bytes, start + clamp(index), end);
  }

  @Override
  public Symbol before(int index) {
    return new ByteSymbol(bytes, start, start + clamp(index));
  }

  @Override
  public Symbol between(int from, int to) {
    return before(to < 0 ? length() + to : to).after(from);
  }

  @Override
  public Symbol remove(int from, int to) {
    return clamp(from) >= clamp(to) ? this : before(from).append(after(to));
  }

  @Override
  public Symbol append(Symbol other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    byte[] joined = new byte[Rewriter.checkedLength((long) length() + other.length())];
    copyTo(joined, 0);
    other.copyTo(joined, length());
    return owning(joined);
  }

  @Override
  public boolean contains(Symbol other) {
    return indexOf(other) != null;
  }

  @Override
  public boolean startsWith(Symbol other) {
    return before(other.length()).equals(other);
  }

  @Override
  public boolean endsWith(Symbol other) {
    return after(length() - other.length()).equals(other);
  }

  @Override
  public @Nullable Integer indexOf(Symbol other) {
    return relative(other.isEmpty() ? start : occurrencesOf(other).next(start));
  }

  @Override
  public @Nullable Integer lastIndexOf(Symbol other) {
    return relative(
        other.isEmpty() ? end : Needle.findLast(other.toByteArray(), bytes, start, end));
  }

  @Override
  public Symbol cutFirst(Symbol target) {
    return Objects.requireNonNullElse(replaceFirst(target, EMPTY), this);
  }

  @Override
  public Symbol cutLast(Symbol target) {
    return Objects.requireNonNullElse(replaceLast(target, EMPTY), this);
  }

  @Override
  public Symbol cutAll(Symbol target) {
    return target.isEmpty() || !contains(target) ? this : Rewriter.cutAll(this, target);
  }

  @Override
  public Extraction extractSymbol(Symbol prefix) {
    return startsWith(prefix)
        ? new Extraction(prefix, after(prefix.length()))
        : new Extraction(EMPTY, this);
  }

  @Override
  public @Nullable Symbol replaceFirst(Symbol target, Symbol replacement) {
    return replaceAt(indexOf(target), target, replacement);
  }

  @Override
  public @Nullable Symbol replaceLast(Symbol target, Symbol replacement) {
    return replaceAt(lastIndexOf(target), target, replacement);
  }

  @Override
  public @Nullable Symbol replaceAll(Symbol target, Symbol replacement) {
    return replaceMany(replacement, List.of(target));
  }

  @Override
  public @Nullable Symbol replaceEach(Symbol target, List<? extends Symbol> replacements) {
    return Rewriter.replace(this, List.of(target), replacements);
  }

  @Override
  public @Nullable Symbol replaceMany(Symbol replacement, List<? extends Symbol> targets) {
    return Rewriter.replace(this, targets, Collections.nCopies(length(), replacement));
  }

  @Override
  public Symbol format(Symbol format, Symbol placeholder) {
    return placeholder.isEmpty()
        ? Rewriter.surroundCharacters((ByteSymbol) format, this)
        : Objects.requireNonNullElse(format.replaceAll(placeholder, this), format);
  }

  @Override
  public Symbol map(IntBinaryOperator function) {
    byte[] mapped = toByteArray();
    for (int i = 0; i < mapped.length; i++) {
      mapped[i] = (byte) function.applyAsInt(i, mapped[i] & 0xFF);
    }
    return owning(mapped);
  }

  @Override
  public boolean containsMatch(String regex, String flags) {
    return Regex.compile(regex, flags).occursIn(bytes, start, end);
  }

  @Override
  public boolean isValid(String regex) {
    try {
      return containsMatch(regex, "");
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }

  @Override
  public void validate(String regex) {
    validate(regex, "");
  }

  @Override
  public void validate(String regex, String flags) {
    if (!containsMatch(regex, flags)) {
      throw new IllegalArgumentException(quoted() + " does not match /" + regex + "/" + flags);
    }
  }

  @Override
  public int compareTo(Symbol other) {
    var that = (ByteSymbol) other;
    return Arrays.compareUnsigned(bytes, start, end, that.bytes, that.start, that.end);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ByteSymbol that
        && Arrays.equals(bytes, start, end, that.bytes, that.start, that.end);
  }

  @Override
  public int hashCode() {
    int hash = 1;
    for (int at = start; at < end; at++) {
      hash = 31 * hash + bytes[at];
    }
    return hash;
  }

  @Override
  public String toString() {
    return new String(bytes, start, length(), UTF_8);
  }

  /** For messages: short, and with nothing that a terminal would act on. */
  String quoted() {
    String shown = before(SHOWN_BYTES).toString().replaceAll("\\p{Cc}", "?");
    return "\"" + shown + (length() > SHOWN_BYTES ? "...\"" : "\"");
  }

  /** Offsets into {@link #bytes}; the target must not be empty. */
  Needle.Occurrences occurrencesOf(Symbol target) {
    return new Needle(target.toByteArray()).in(bytes, start, end);
  }

  private @Nullable Symbol replaceAt(@Nullable Integer index, Symbol target, Symbol replacement) {
    return index == null || target.isEmpty()
        ? null
        : before(index).append(replacement).append(after(index + target.length()));
  }

  private @Nullable Integer relative(int offset) {
    return offset < 0 ? null : Integer.valueOf(offset - start);
  }

  private int clamp(int index) {
    return Math.max(0, Math.min(index, length()));
  }
}
