package org.hopsim.engine.cluster;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries messages of any size to one other JVM, each once and in order, although Akka may lose
 * them: go-back-N over parcels that fit a frame.
 */
final class Link {
  /** Below Artery's frame size of 256 KiB. */
  static final int PARCEL_BYTES = 200_000;

  private static final int WINDOW = 32;
  private static final int TICKS_BETWEEN_RESENDS = 2;
  private static final byte[] NOTHING = new byte[0];

  private final int self;
  private final Consumer<Parcel> wire;
  private final ArrayDeque<Parcel> unsent = new ArrayDeque<>();
  private final ArrayDeque<Parcel> unacknowledged = new ArrayDeque<>();
  private ByteArrayOutputStream partial = new ByteArrayOutputStream();
  private long numbered;
  private long received;
  private int acknowledgementsOwed;
  private int stalledTicks;

  Link(int self, Consumer<Parcel> wire) {
    this.self = self;
    this.wire = wire;
  }

  void send(byte[] message) {
    int offset = 0;
    do {
      int end = offset + Math.min(PARCEL_BYTES, message.length - offset);
      unsent.add(
          new Parcel(
              self,
              numbered++,
              0,
              Arrays.copyOfRange(message, offset, end),
              end == message.length));
      offset = end;
    } while (offset < message.length);
    fillWindow();
  }

  /** Returns the message that this parcel completes, if any. */
  byte @Nullable [] receive(Parcel parcel) {
    while (!unacknowledged.isEmpty() && unacknowledged.element().number() < parcel.received()) {
      unacknowledged.remove();
      stalledTicks = 0;
    }
    boolean next = parcel.number() == received;
    received += next ? 1 : 0;
    acknowledgementsOwed += parcel.number() == Parcel.NONE ? 0 : 1;
    fillWindow();
    if (acknowledgementsOwed >= WINDOW / 2) {
      acknowledge();
    }
    return next ? assemble(parcel) : null;
  }

  /**
   * Resends and acknowledges what is overdue. Returns for how many ticks nothing has got through.
   */
  int tick() {
    if (!unacknowledged.isEmpty() && ++stalledTicks % TICKS_BETWEEN_RESENDS == 0) {
      unacknowledged.forEach(this::transmit);
    }
    if (acknowledgementsOwed > 0) {
      acknowledge();
    }
    return stalledTicks;
  }

  private byte @Nullable [] assemble(Parcel parcel) {
    if (parcel.last() && partial.size() == 0) {
      return parcel.bytes();
    }
    partial.writeBytes(parcel.bytes());
    if (!parcel.last()) {
      return null;
    }
    byte[] message = partial.toByteArray();
    partial = new ByteArrayOutputStream();
    return message;
  }

  private void fillWindow() {
    while (!unsent.isEmpty() && unacknowledged.size() < WINDOW) {
      unacknowledged.add(unsent.element());
      transmit(unsent.remove());
    }
  }

  private void acknowledge() {
    transmit(new Parcel(self, Parcel.NONE, 0, NOTHING, false));
  }

  private void transmit(Parcel parcel) {
    acknowledgementsOwed = 0;
    wire.accept(new Parcel(self, parcel.number(), received, parcel.bytes(), parcel.last()));
  }
}
