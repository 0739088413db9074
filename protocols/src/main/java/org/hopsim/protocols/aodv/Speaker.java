package org.hopsim.protocols.aodv;

import java.util.ArrayList;
import org.hopsim.api.Node;
import org.hopsim.api.Time;
import org.hopsim.protocols.aodv.AodvFactory.HelloMode;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.rfc3561.AodvMessage;
import org.hopsim.protocols.wire.rfc3561.RouteReply;

/** A router's own voice: its sequence numbers, its broadcasts and HELLOs, and its silence. */
final class Speaker {
  /** A HELLO is early by up to this part of the interval, or a flood would put all in step. */
  private static final int HELLO_JITTER_DIVISOR = 10;

  private record Delayed(long due, AodvMessage message, String counter) {}

  int sequence;
  int requestId;

  private final AodvFactory settings;
  private final ArrayList<Delayed> delayed = new ArrayList<>();
  private long quietUntil;
  private long activeUntil;
  private long nextHello;

  Speaker(AodvFactory settings) {
    this.settings = settings;
    sequence = settings.firstSequenceNumber();
    requestId = settings.firstSequenceNumber();
  }

  void start(Node node) {
    delayed.clear();
    activeUntil = 0;
    nextHello = node.now() + node.random().nextLong(settings.hellos().interval());
  }

  /** Section 6.13. */
  void keepQuiet(Node node) {
    quietUntil = node.now() + settings.lifetimes().deletePeriod();
    nextHello = quietUntil + node.random().nextLong(settings.hellos().interval());
  }

  boolean isQuiet(long now) {
    return now < quietUntil;
  }

  long quietUntil() {
    return quietUntil;
  }

  /** The router is part of an active route. */
  void noteActivity(Node node) {
    if (settings.hellos().mode() == HelloMode.ACTIVE && nextHello < node.now()) {
      nextHello = node.now() + helloJitter(node);
    }
    activeUntil = node.now() + settings.lifetimes().activeRoute();
  }

  /** After a jitter, since all neighbours that react to one broadcast would collide. */
  void broadcast(Node node, AodvMessage message, String counter) {
    long due = node.now() + node.random().nextTime(0, settings.maxJitter());
    int place = delayed.size();
    while (place > 0 && delayed.get(place - 1).due() > due) {
      place--;
    }
    delayed.add(place, new Delayed(due, message, counter));
  }

  long deadline() {
    return Math.min(helloDue(), delayed.isEmpty() ? Time.NEVER : delayed.get(0).due());
  }

  void wake(Node node) {
    while (!delayed.isEmpty() && delayed.get(0).due() <= node.now()) {
      Delayed first = delayed.remove(0);
      broadcastNow(node, first.message(), first.counter());
    }
    if (helloDue() <= node.now()) {
      int self = Ipv4.addressOf(node.id());
      long lifetime = settings.hellos().lifetime() / Time.MILLISECOND;
      broadcastNow(node, new RouteReply(0, 0, 0, self, sequence, self, lifetime), "hello_sent");
    }
  }

  private long helloDue() {
    return switch (settings.hellos().mode()) {
      case ALWAYS -> nextHello;
      case ACTIVE -> nextHello < activeUntil ? nextHello : Time.NEVER;
      case OFF -> Time.NEVER;
    };
  }

  /** Section 6.9: any broadcast does for a HELLO. */
  private void broadcastNow(Node node, AodvMessage message, String counter) {
    node.broadcast(message);
    node.count(counter);
    if (!isQuiet(node.now())) {
      nextHello = node.now() + settings.hellos().interval() - helloJitter(node);
    }
  }

  private long helloJitter(Node node) {
    return node.random().nextTime(0, settings.hellos().interval() / HELLO_JITTER_DIVISOR);
  }
}
