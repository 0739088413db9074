package org.example.trail;

import java.util.*;
import org.hopsim.api.*;

final class Trail implements TableProtocol {
  private record Mark(int sequence, Route route, long expires) {}

  private final Map<Integer, Mark> marks = new TreeMap<>();
  private final List<Beacon> waiting = new ArrayList<>();
  private final long interval;
  private long nextBeacon;
  private long nextRelay = Time.NEVER;
  private int sequence;

  Trail(long interval) {
    this.interval = interval;
  }

  public void start(Node node) {
    nextBeacon = node.now() + node.random().nextLong(interval);
  }

  public long nextDeadline() {
    return Math.min(nextBeacon, nextRelay);
  }

  public void wake(Node node) {
    if (node.now() >= nextBeacon) {
      waiting.add(new Beacon(node.id(), ++sequence, 1));
      node.count("beacon_made");
      nextBeacon = node.now() + node.random().nextTime(interval * 3 / 4, interval);
    }
    waiting.forEach(node::broadcast);
    waiting.clear();
    nextRelay = Time.NEVER;
  }

  public void receive(Node node, ControlPacket packet, Reception reception) {
    Beacon beacon = (Beacon) packet;
    Mark old = marks.get(beacon.origin());
    if (beacon.origin() != node.id() && (old == null || beacon.sequence() > old.sequence())) {
      Route back = new Route(reception.sender(), beacon.hops(), beacon.hops());
      marks.put(beacon.origin(), new Mark(beacon.sequence(), back, node.now() + 3 * interval));
      waiting.add(new Beacon(beacon.origin(), beacon.sequence(), beacon.hops() + 1));
      nextRelay = Math.min(nextRelay, node.now() + node.random().nextLong(Time.millis(10)));
    }
  }

  public Route route(Node node, int destination) {
    Mark mark = marks.get(destination);
    return mark != null && node.now() < mark.expires() ? mark.route() : null;
  }

  public long routesStableUntil(Node node) {
    var expiries = marks.values().stream().mapToLong(Mark::expires);
    return expiries.filter(time -> time > node.now()).min().orElse(Time.NEVER);
  }

  public void forgetTables() {
    marks.clear();
    waiting.clear();
  }
}
