package org.hopsim.protocols.gstar;

import java.util.BitSet;
import java.util.List;
import org.hopsim.api.Datagram;

/** A whole chunk in one router's care. */
final class Chunk {
  final ChunkLabel label;
  final List<Datagram> packets;
  final int bytes;

  /** Its place in the order in which chunks came to this router. */
  final long turn;

  /** The packets that this router has sent at least once. */
  final BitSet sent = new BitSet();

  boolean countedAsStored;
  boolean timedOut;

  Chunk(ChunkLabel label, List<Datagram> packets, long turn) {
    this.label = label;
    this.packets = List.copyOf(packets);
    this.bytes = packets.stream().mapToInt(Datagram::payloadBytes).sum();
    this.turn = turn;
  }
}
