package org.hopsim.channel.mac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.hopsim.api.ArpMessage;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.Time;
import org.hopsim.channel.link.Link;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.channel.mac.Indication.Kind;
import org.hopsim.channel.radio.RadioSettings;
import org.jspecify.annotations.Nullable;

/** All of a station's interfaces besides an 802.11 radio, and the choice among them. */
final class Ports {
  private final int station;
  private final Port[] ports;
  private final boolean hasDcf;
  private long nextWake = Time.NEVER;

  private Ports(int station, Port[] ports, boolean hasDcf) {
    this.station = station;
    this.ports = ports;
    this.hasDcf = hasDcf;
  }

  /** Null for a station with just an 802.11 radio. */
  static @Nullable Ports of(int station, RadioSettings radio, LinkPlan links) {
    boolean hasRadio = links.hasRadio(station);
    boolean hasDcf = hasRadio && !radio.isIdeal();
    List<Port> ports = new ArrayList<>();
    if (hasRadio && !hasDcf) {
      ports.add(new Port(station, Port.RADIO, radio.queue(), true));
    }
    for (Link wire : links.wiresAt(station)) {
      ports.add(
          new Port(station, wire.peerOf(station), wire.queue(), !hasRadio && ports.isEmpty()));
    }
    return hasDcf && ports.isEmpty()
        ? null
        : new Ports(station, ports.toArray(Port[]::new), hasDcf);
  }

  /** The same interfaces with nothing to send, ready for {@link #copyFrom}. */
  Ports idleTwin() {
    return new Ports(
        station, Arrays.stream(ports).map(Port::idleTwin).toArray(Port[]::new), hasDcf);
  }

  void copyFrom(Ports other) {
    for (int i = 0; i < ports.length; i++) {
      ports[i].copyFrom(other.ports[i]);
    }
    nextWake = other.nextWake;
  }

  long nextWake() {
    return nextWake;
  }

  void forEachHeld(Consumer<Packet> action) {
    for (Port port : ports) {
      port.forEachHeld(action);
    }
  }

  /**
   * Queues the packet wherever it has to go, and returns whether that includes the 802.11 radio.
   */
  boolean offer(long now, Handoff handoff, Transmitter transmitter, Surroundings around) {
    boolean mayUseWire = !(handoff.packet() instanceof ArpMessage);
    boolean everywhere = mayUseWire && handoff.nextHop() == Node.BROADCAST;
    boolean wired =
        mayUseWire && around.coverage().links().usesWire(station, handoff.nextHop(), now);
    int chosen = wired ? handoff.nextHop() : Port.RADIO;
    boolean taken = false;
    for (Port port : ports) {
      if (everywhere || port.peer() == chosen) {
        port.offer(now, handoff, transmitter, around);
        nextWake = Math.min(nextWake, port.busyUntil());
        taken = true;
      }
    }
    if (!taken && !hasDcf) {
      around.report(station, now, everywhere ? Kind.SENT : Kind.LINK_DOWN, handoff);
    }
    return hasDcf && !wired;
  }

  void wake(long now, Transmitter transmitter, Surroundings around) {
    nextWake = Time.NEVER;
    for (Port port : ports) {
      if (port.busyUntil() <= now) {
        port.frameEnded(now, transmitter, around);
      }
      nextWake = Math.min(nextWake, port.busyUntil());
    }
  }

  void switchOff(long now, Surroundings around) {
    for (Port port : ports) {
      port.switchOff(now, around);
    }
  }
}
