package org.hopsim.channel.mac;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.hopsim.api.ControlPacket;
import org.jspecify.annotations.Nullable;

/** The packets that wait for the radio: bounded, and routing packets first. */
final class InterfaceQueue {
  private final int capacity;
  private final ArrayDeque<Handoff> control = new ArrayDeque<>(4);
  private final ArrayDeque<Handoff> data = new ArrayDeque<>(4);

  InterfaceQueue(int capacity) {
    this.capacity = capacity;
  }

  void copyFrom(InterfaceQueue other) {
    copy(other.control, control);
    copy(other.data, data);
  }

  static void copy(ArrayDeque<Handoff> from, ArrayDeque<Handoff> to) {
    if (!to.isEmpty()) {
      to.clear();
    }
    if (!from.isEmpty()) {
      to.addAll(from);
    }
  }

  /**
   * Returns the packet that did not fit, if any. A routing packet pushes out the newest datagram.
   */
  @Nullable Handoff add(Handoff handoff) {
    (handoff.packet() instanceof ControlPacket ? control : data).add(handoff);
    if (control.size() + data.size() <= capacity) {
      return null;
    }
    return (data.isEmpty() ? control : data).removeLast();
  }

  @Nullable Handoff poll() {
    return (control.isEmpty() ? data : control).poll();
  }

  /** Takes out all packets for a neighbour, in the order in which they would have left. */
  List<Handoff> removeFor(int neighbour) {
    List<Handoff> removed = new ArrayList<>();
    for (ArrayDeque<Handoff> part : List.of(control, data)) {
      part.stream().filter(handoff -> handoff.nextHop() == neighbour).forEach(removed::add);
      part.removeIf(handoff -> handoff.nextHop() == neighbour);
    }
    return removed;
  }

  Collection<Handoff> datagrams() {
    return data;
  }
}
