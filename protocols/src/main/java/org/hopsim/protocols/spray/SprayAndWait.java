package org.hopsim.protocols.spray;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import org.hopsim.api.Datagram;
import org.hopsim.api.Header;
import org.hopsim.api.Node;
import org.hopsim.protocols.dtn.DtnProtocol;
import org.hopsim.protocols.dtn.DtnSettings;

/**
 * Spray and Wait (Spyropoulos, Psounis and Raghavendra): a datagram starts with the right to so
 * many copies. A router with more than one shares them with relays; with one, it waits for the
 * destination.
 */
final class SprayAndWait extends DtnProtocol {
  /** How many copies a relay gets. */
  enum Mode {
    /** Half, rounded down. */
    BINARY,
    /** One, so that only the source sprays. */
    SOURCE
  }

  /** The number of copies that a datagram stands for, itself included. */
  record Copies(int count) implements Header {
    @Override
    public byte[] encode() {
      return ByteBuffer.allocate(Integer.BYTES).putInt(count).array();
    }
  }

  private final Mode mode;
  private final int copies;

  SprayAndWait(DtnSettings settings, Mode mode, int copies) {
    super(settings);
    this.mode = mode;
    this.copies = copies;
  }

  @Override
  public void forward(Node node, Datagram datagram) {
    super.forward(node, withCopies(datagram, copies));
  }

  @Override
  protected boolean relaysTo(int neighbour, Datagram stored) {
    return copiesOf(stored) > 1;
  }

  @Override
  protected Datagram given(Datagram stored) {
    return withCopies(stored, mode == Mode.BINARY ? copiesOf(stored) / 2 : 1);
  }

  @Override
  protected Datagram kept(Datagram stored) {
    return withCopies(stored, copiesOf(stored) - copiesOf(given(stored)));
  }

  @Override
  protected Datagram joined(Datagram stored, Datagram other) {
    return withCopies(stored, copiesOf(stored) + copiesOf(other));
  }

  static int copiesOf(Datagram datagram) {
    return ((Copies) requireNonNull(datagram.header())).count();
  }

  private static Datagram withCopies(Datagram datagram, int count) {
    return datagram.withHeader(new Copies(count));
  }
}
