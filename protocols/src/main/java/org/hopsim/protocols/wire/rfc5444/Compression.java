package org.hopsim.protocols.wire.rfc5444;

import java.util.List;
import org.hopsim.protocols.wire.Octets;

/**
 * How many leading and trailing bytes the addresses of a block share (RFC 5444 section 5.3).
 *
 * @param zeroTail whether the tail is all zeros, and so is left out
 */
public record Compression(int head, int tail, boolean zeroTail) {
  private static final Compression NONE = new Compression(0, 0, false);

  /** The form that takes the fewest bytes; on a tie, the one that shares more. */
  static Compression bestFor(List<Address> addresses) {
    Octets first = addresses.get(0).octets();
    int length = first.length();
    int sharedHead = 0;
    while (sharedHead < length && agreeAt(addresses, sharedHead)) {
      sharedHead++;
    }
    Compression best = NONE;
    boolean zeros = true;
    for (int tail = 0; tail <= length; tail++) {
      if (tail > 0 && !agreeAt(addresses, length - tail)) {
        break;
      }
      zeros &= tail == 0 || first.at(length - tail) == 0;
      for (int head : new int[] {0, Math.min(sharedHead, length - tail)}) {
        Compression candidate = new Compression(head, tail, zeros && tail > 0);
        if (candidate.size(addresses.size(), length) <= best.size(addresses.size(), length)) {
          best = candidate;
        }
      }
    }
    return best;
  }

  /** Whether the addresses can be restored from this form. */
  boolean fits(List<Address> addresses) {
    Octets first = addresses.get(0).octets();
    int tailStart = first.length() - tail;
    boolean fits = head >= 0 && tail >= 0 && head <= tailStart;
    for (int i = 0; fits && i < first.length(); i++) {
      boolean shared = i < head || i >= tailStart;
      boolean zero = zeroTail && i >= tailStart;
      fits = (!shared || agreeAt(addresses, i)) && (!zero || first.at(i) == 0);
    }
    return fits;
  }

  /** The bytes of head, tail and mids, with their length fields. */
  int size(int addresses, int addressLength) {
    int headBytes = head == 0 ? 0 : 1 + head;
    int tailBytes = tail == 0 ? 0 : 1 + (zeroTail ? 0 : tail);
    return headBytes + tailBytes + addresses * (addressLength - head - tail);
  }

  private static boolean agreeAt(List<Address> addresses, int index) {
    int expected = addresses.get(0).octets().at(index);
    for (Address address : addresses) {
      if (address.octets().at(index) != expected) {
        return false;
      }
    }
    return true;
  }
}
