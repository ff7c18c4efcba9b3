package dev.thresh.grammar.token;

import dev.thresh.grammar.terminal.Characters;
import dev.thresh.grammar.terminal.NextPart;
import dev.thresh.grammar.terminal.OpenEnd;
import dev.thresh.grammar.terminal.Profile;
import dev.thresh.grammar.terminal.Run;
import dev.thresh.grammar.terminal.Scan;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.grammar.terminal.TokenEdges;
import dev.thresh.scan.raw.EightBytes;
import java.util.HexFormat;

/** An IPv4 address, or an IPv6 address in any of its written forms. */
public final class IpAddress extends Terminal {
  private static final int GROUPS = 8;
  private static final int LONGEST_ZONE = 64;
  private static final int LARGEST_OCTET = '2' << 16 | '5' << 8 | '5';

  private final boolean takesZone;
  private final boolean leavesPort;

  /** The terminal for an address that stands alone. */
  public IpAddress() {
    this(true, false);
  }

  private IpAddress(boolean takesZone, boolean leavesPort) {
    super(Profile.of("ip", "an IP address").within(TokenEdges.ADDRESS));
    this.takesZone = takesZone;
    this.leavesPort = leavesPort;
  }

  @Override
  public Terminal before(NextPart next) {
    boolean zoneIsWanted = next.mayBe('%');
    return zoneIsWanted || next.port() ? new IpAddress(!zoneIsWanted, next.port()) : this;
  }

  /** Whether it leaves the ":443" of "2001:db8::7:443", which could be a last group, as a port. */
  public boolean leavesPort() {
    return leavesPort;
  }

  @Override
  public int match(Scan scan, int at) {
    int end = version4(scan.bytes, at, scan.limit);
    return end >= 0 ? end : version6(scan, at);
  }

  private int version6(Scan scan, int at) {
    int end = version6(scan.bytes, at, scan.limit);
    if (end < 0 || scan.byteAt(end) == '%') {
      return end >= 0 && takesZone ? zoneEnd(scan, at, end) : end;
    }
    if (leavesPort && !(scan.byteAt(end) == ':' && Characters.isWord(scan.byteAt(end + 1)))) {
      int colon = end - 1;
      while (Characters.isDigit(scan.bytes[colon])) {
        colon--;
      }
      if (scan.bytes[colon] == ':' && version6(scan.bytes, at, colon) == colon) {
        return colon;
      }
    }
    return end;
  }

  /** The end of a zone such as "%eth0.100", which names the interface; or the place of its sign. */
  private static int zoneEnd(Scan scan, int start, int percent) {
    // Link-local and multicast addresses start with "f". After another, "%20" is a URL's escape.
    if ((scan.bytes[start] | 0x20) != 'f'
        && Characters.isDigit(scan.byteAt(percent + 1))
        && HexFormat.isHexDigit(scan.byteAt(percent + 2))) {
      return percent;
    }
    int end = percent;
    while (end - percent < LONGEST_ZONE
        && "%.-".indexOf(scan.byteAt(end)) >= (end == percent ? 0 : 1)
        && Characters.isWordAt(scan, end + 1)) {
      end = Run.WORD.match(scan, end + 1);
    }
    return end;
  }

  private static int version4(byte[] bytes, int start, int limit) {
    int at = start;
    for (int octet = 0; ; octet++) {
      // An octet has one to three digits at random, so they are counted without a branch.
      long word = EightBytes.readPadded(bytes, at);
      int digits = Math.min(limit - at, EightBytes.firstMarked(EightBytes.nonDigits(word)));
      if (digits < 1
          || digits > 3
          || Long.reverseBytes(word) >>> (64 - 8 * digits) > LARGEST_OCTET) {
        return -1;
      }
      at += digits;
      if (octet == 3) {
        return at;
      }
      if (at++ == limit || (byte) (word >>> (8 * digits)) != '.') {
        return -1;
      }
    }
  }

  private static int version6(byte[] bytes, int start, int limit) {
    boolean shortened = isDoubleColon(bytes, start, limit);
    int at = shortened ? start + 2 : start;
    int end = at;
    int groups = 0;
    while (groups < (shortened ? GROUPS - 1 : GROUPS)) {
      int embedded = version4(bytes, at, limit);
      if (embedded >= 0) {
        return (shortened ? groups + 2 < GROUPS : groups + 2 == GROUPS) ? embedded : -1;
      }
      int first = at;
      while (at < limit && at - first <= 4 && HexFormat.isHexDigit(bytes[at])) {
        at++;
      }
      if (at - first > 4) {
        return shortened && first > end ? end : -1;
      }
      if (at == first) {
        break;
      }
      groups++;
      end = at;
      if (!shortened && groups < GROUPS && isDoubleColon(bytes, at, limit)) {
        shortened = true;
        at += 2;
        end = at;
      } else if (at < limit && bytes[at] == ':') {
        at++;
      } else {
        break;
      }
    }
    // A word after it means that this was something else, like std::vector.
    boolean inWord = end < limit && Characters.isWord(bytes[end]);
    return (shortened || groups == GROUPS) && !inWord ? end : -1;
  }

  private static boolean isDoubleColon(byte[] bytes, int at, int limit) {
    return at + 1 < limit && bytes[at] == ':' && bytes[at + 1] == ':';
  }

  @Override
  public boolean givesItsText() {
    return true;
  }

  @Override
  public boolean isSettled(Scan scan, int at, int end) {
    return OpenEnd.hasSeparatorFrom(scan, at, "");
  }

  @Override
  public boolean canStartWith(int first) {
    return first == ':' || HexFormat.isHexDigit(first);
  }
}
