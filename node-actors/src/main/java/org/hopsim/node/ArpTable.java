package org.hopsim.node;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.hopsim.api.ArpMessage;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.Time;
import org.jspecify.annotations.Nullable;

/**
 * Address resolution as in ns-2. Each packet for an unresolved neighbour sends a request and takes
 * the place of the one held before; any ARP message resolves its sender; nothing expires.
 */
final class ArpTable {
  /** The packet after so many unanswered requests fails, and so does the one that is held. */
  private static final int MAX_REQUESTS = 3;

  /** How long a packet may wait whose protocol was promised a receipt. */
  private static final long RECEIPT_TIMEOUT = Time.SECOND;

  /** What waits for one neighbour's address. */
  private static final class Unresolved {
    final int neighbour;

    /** These displace nothing: their protocol limits how many it has under way. */
    final ArrayList<Packet> withReceipt = new ArrayList<>();

    @Nullable Packet held;
    int requests;
    long giveUpAt = Time.NEVER;

    Unresolved(int neighbour) {
      this.neighbour = neighbour;
    }

    List<Packet> packets() {
      return Stream.concat(withReceipt.stream(), Stream.ofNullable(held)).toList();
    }
  }

  private final BitSet resolved = new BitSet();
  private final ArrayList<Unresolved> unresolved = new ArrayList<>();
  private long deadline = Time.NEVER;

  boolean knows(int neighbour) {
    return resolved.get(neighbour);
  }

  /** When {@link #expire} must be called. */
  long deadline() {
    return deadline;
  }

  /** Takes a packet for a neighbour that is not known. */
  void resolve(RouterNode node, int neighbour, Packet packet, boolean receipt) {
    Unresolved entry = entryFor(neighbour);
    if (entry == null) {
      entry = new Unresolved(neighbour);
      unresolved.add(entry);
    }
    if (receipt) {
      entry.withReceipt.add(packet);
      entry.giveUpAt = Math.min(entry.giveUpAt, node.now() + RECEIPT_TIMEOUT);
      deadline = Math.min(deadline, entry.giveUpAt);
    } else if (entry.requests++ == MAX_REQUESTS) {
      giveUp(node, entry);
      node.unreachable(neighbour, packet);
      return;
    } else {
      if (entry.held instanceof Datagram displaced) {
        node.drop(displaced, DropReason.ARP);
      }
      entry.held = packet;
    }
    node.enqueue(Node.BROADCAST, new ArpMessage(true, node.id(), neighbour), false);
  }

  void receive(RouterNode node, ArpMessage message) {
    int sender = message.sender();
    resolved.set(sender);
    Unresolved entry = entryFor(sender);
    if (entry != null) {
      remove(entry);
      entry.withReceipt.forEach(packet -> node.enqueue(sender, packet, true));
      if (entry.held != null) {
        node.enqueue(sender, entry.held, false);
      }
    }
    if (message.request() && message.target() == node.id()) {
      node.enqueue(sender, new ArpMessage(false, node.id(), sender), false);
    }
  }

  void expire(RouterNode node) {
    for (Unresolved entry : List.copyOf(unresolved)) {
      if (entry.giveUpAt <= node.now()) {
        giveUp(node, entry);
      }
    }
  }

  List<Datagram> held() {
    return unresolved.stream()
        .flatMap(entry -> entry.packets().stream())
        .filter(Datagram.class::isInstance)
        .map(Datagram.class::cast)
        .toList();
  }

  /** A router that is switched off loses its table, and what waits in it. */
  void clear(RouterNode node) {
    held().forEach(datagram -> node.drop(datagram, DropReason.ROUTER_OFF));
    resolved.clear();
    unresolved.clear();
    deadline = Time.NEVER;
  }

  private void giveUp(RouterNode node, Unresolved entry) {
    remove(entry);
    entry.packets().forEach(packet -> node.unreachable(entry.neighbour, packet));
  }

  private void remove(Unresolved entry) {
    unresolved.remove(entry);
    deadline = unresolved.stream().mapToLong(other -> other.giveUpAt).min().orElse(Time.NEVER);
  }

  private @Nullable Unresolved entryFor(int neighbour) {
    for (Unresolved entry : unresolved) {
      if (entry.neighbour == neighbour) {
        return entry;
      }
    }
    return null;
  }
}
