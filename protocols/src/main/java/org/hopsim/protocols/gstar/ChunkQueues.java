package org.hopsim.protocols.gstar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hopsim.api.Datagram;
import org.hopsim.api.Node;
import org.hopsim.api.Time;

/** The whole chunks that a router is not sending at the moment. */
final class ChunkQueues {
  private record Resting(Chunk chunk, long until) {}

  /** By destination, oldest first. None is empty. */
  private final TreeMap<Integer, ArrayDeque<Chunk>> queues = new TreeMap<>();

  private final ArrayDeque<Resting> resting = new ArrayDeque<>();
  private long turns;

  boolean isEmpty() {
    return queues.isEmpty();
  }

  void add(ChunkLabel label, List<Datagram> packets) {
    queueFor(label).addLast(new Chunk(label, packets, turns++));
  }

  /** For a chunk that came back: sent on at once, it would circle until the routes agree. */
  void addAfterRest(ChunkLabel label, List<Datagram> packets, long until) {
    resting.add(new Resting(new Chunk(label, packets, turns++), until));
  }

  void putBack(Chunk chunk) {
    queueFor(chunk.label).addFirst(chunk);
  }

  long nextDeadline() {
    return resting.isEmpty() ? Time.NEVER : resting.getFirst().until();
  }

  void endRests(long now) {
    while (nextDeadline() <= now) {
      Chunk chunk = resting.removeFirst().chunk();
      queueFor(chunk.label).addLast(chunk);
    }
  }

  /** The first chunk for each destination, oldest first. */
  List<Chunk> heads() {
    List<Chunk> heads = new ArrayList<>(queues.size());
    queues.values().forEach(queue -> heads.add(queue.getFirst()));
    heads.sort(Comparator.comparingLong(chunk -> chunk.turn));
    return heads;
  }

  void removeHead(Chunk chunk) {
    ArrayDeque<Chunk> queue = queueFor(chunk.label);
    queue.removeFirst();
    if (queue.isEmpty()) {
      queues.remove(chunk.label.destination());
    }
  }

  /** Counts each chunk for the head's destination, once at this router. */
  void countAsStored(Node node, Chunk head) {
    Iterator<Chunk> newestFirst = queueFor(head.label).descendingIterator();
    // Those before one that was counted were counted with it, unless they were being sent.
    boolean uncounted = true;
    while (uncounted && newestFirst.hasNext()) {
      uncounted = countOnce(node, newestFirst.next());
    }
    countOnce(node, head);
  }

  Stream<Chunk> all() {
    return Stream.concat(
        queues.values().stream().flatMap(ArrayDeque::stream), resting.stream().map(Resting::chunk));
  }

  private static boolean countOnce(Node node, Chunk chunk) {
    if (chunk.countedAsStored) {
      return false;
    }
    chunk.countedAsStored = true;
    node.count("chunks_stored");
    return true;
  }

  private ArrayDeque<Chunk> queueFor(ChunkLabel label) {
    return queues.computeIfAbsent(label.destination(), unused -> new ArrayDeque<>());
  }
}
