package org.hopsim.channel.mac;

import java.util.Arrays;
import org.hopsim.channel.radio.Transmission;

/** The last unicast frame from each sender, to know a retry whose ACK was lost (10.3.2.11). */
final class DuplicateFilter {
  /** Sender and serial in one number each. Replaced, never changed, so that copies can share it. */
  private long[] latest = new long[0];

  void copyFrom(DuplicateFilter other) {
    latest = other.latest;
  }

  /** Records the frame, and returns whether it is new. */
  boolean admits(Transmission frame) {
    long entry = (long) frame.sender() << Integer.SIZE | Integer.toUnsignedLong(frame.serial());
    int index = 0;
    while (index < latest.length && latest[index] >>> Integer.SIZE != frame.sender()) {
      index++;
    }
    if (index < latest.length && latest[index] == entry) {
      return false;
    }
    latest = Arrays.copyOf(latest, Math.max(latest.length, index + 1));
    latest[index] = entry;
    return true;
  }
}
