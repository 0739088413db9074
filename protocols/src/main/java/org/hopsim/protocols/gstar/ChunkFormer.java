package org.hopsim.protocols.gstar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.hopsim.api.Datagram;
import org.hopsim.api.Node;
import org.hopsim.api.Time;

/** Gathers a source's own datagrams into chunks, by destination. */
final class ChunkFormer {
  private record Forming(ArrayList<Datagram> packets, long flushAt) {}

  private final GstarFactory.Transport settings;
  private final ChunkQueues queues;

  /** By destination, in the order in which they were begun. */
  private final LinkedHashMap<Integer, Forming> forming = new LinkedHashMap<>();

  private long nextFlush = Time.NEVER;
  private int nextId;

  ChunkFormer(GstarFactory.Transport settings, ChunkQueues queues) {
    this.settings = settings;
    this.queues = queues;
  }

  /** Returns whether that completed a chunk. */
  boolean add(Node node, Datagram datagram) {
    Forming chunk = forming.get(datagram.destination());
    if (chunk == null) {
      chunk = new Forming(new ArrayList<>(), node.now() + settings.flushTime());
      forming.put(datagram.destination(), chunk);
      nextFlush = Math.min(nextFlush, chunk.flushAt());
    }
    chunk.packets().add(datagram);
    boolean full = chunk.packets().size() == settings.chunkPackets();
    if (full) {
      close(node, datagram.destination());
    }
    return full;
  }

  long nextDeadline() {
    return nextFlush;
  }

  void flush(Node node) {
    while (nextFlush <= node.now()) {
      close(node, forming.keySet().iterator().next());
    }
  }

  void addHeldTo(List<Datagram> held) {
    forming.values().forEach(chunk -> held.addAll(chunk.packets()));
  }

  private void close(Node node, int destination) {
    node.count("chunks_formed");
    queues.add(
        new ChunkLabel(node.id(), nextId++, destination, 0),
        requireNonNull(forming.remove(destination)).packets());
    nextFlush = forming.isEmpty() ? Time.NEVER : forming.values().iterator().next().flushAt();
  }
}
