package org.hopsim.runs.export.ns2;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Locale;
import java.util.Map;
import org.hopsim.api.ArpMessage;
import org.hopsim.api.ControlPacket;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Packet;
import org.hopsim.api.Time;
import org.hopsim.channel.mac.DcfTiming;
import org.hopsim.channel.mac.Indication;
import org.hopsim.channel.mobility.Leg;
import org.hopsim.channel.radio.FrameType;
import org.hopsim.channel.radio.Transmission;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.DatagramEvent;
import org.hopsim.node.ledger.DatagramFate;
import org.hopsim.runs.export.Export;
import org.hopsim.runs.export.OutputFile;
import org.hopsim.runs.export.Selection;
import org.hopsim.runs.export.TraceEvent;
import org.jspecify.annotations.Nullable;

/** Tells a run's events as ns-2's agent, router and MAC traces would. */
public final class Ns2Export implements Export {
  private static final String AGENT = "AGT";
  private static final String ROUTER = "RTR";
  private static final String MAC = "MAC";
  private static final String NO_REASON = "---";
  private static final int ROUTING_PORT = 255;
  private static final int ETHER_TYPE_IP = 0x800;
  private static final int ETHER_TYPE_ARP = 0x806;

  /** ns-2 has no UDP header, and scripts take this much off a size to get the payload. */
  private static final int NS2_IP_HEADER_BYTES = 20;

  private static final Map<DropReason, String> REASONS =
      Map.of(
          DropReason.NO_ROUTE, "NRTE",
          DropReason.RETRY_LIMIT, "CBK",
          DropReason.QUEUE_FULL, NO_REASON,
          DropReason.TTL_EXPIRED, "TTL",
          DropReason.BUFFER_FULL, "IFQ",
          DropReason.BUFFER_EXPIRED, "TOUT",
          DropReason.ROUTER_OFF, "OFF",
          DropReason.SOURCE_OFF, "OFF");

  /** A packet, or a frame with none, on its way from one node to the next. */
  private record Subject(
      String type,
      int size,
      TraceLine.Mac mac,
      int nextHop,
      TraceLine.@Nullable Ip ip,
      TraceLine.@Nullable Arp arp) {
    Subject(String type, int size, TraceLine.Mac mac, int nextHop, TraceLine.@Nullable Ip ip) {
      this(type, size, mac, nextHop, ip, null);
    }
  }

  private final Scenario scenario;
  private final Selection selection;
  private final Ns2Format format;
  private final boolean withMac;
  private final OutputFile file;
  private final NodeNumbers numbers;
  private final Movements movements;
  private final String controlType;
  private final @Nullable Transmission[] lastDecoded;

  /** Scripts count through packet ids, so these have no gaps. */
  private final Long2LongOpenHashMap ids = new Long2LongOpenHashMap();

  private long nextId;

  public Ns2Export(
      Scenario scenario, Selection selection, Ns2Format format, boolean withMac, OutputFile file) {
    this.scenario = scenario;
    this.selection = selection;
    this.format = format;
    this.withMac = withMac;
    this.file = file;
    this.numbers = new NodeNumbers(scenario.nodeNames());
    this.movements = new Movements(scenario, selection, numbers, file);
    this.controlType = word(scenario.routing().protocolName());
    this.lastDecoded = new Transmission[scenario.nodes()];
  }

  @Override
  public long needsFrom() {
    return selection.from();
  }

  @Override
  public boolean isComplete(long time) {
    return time >= selection.to();
  }

  @Override
  public void event(TraceEvent event) {
    if (!selection.covers(event)) {
      return;
    }
    movements.writeUpTo(event.time());
    if (event instanceof TraceEvent.FrameSent sent) {
      write('s', event, MAC, NO_REASON, onAir(sent.frame(), false));
    } else if (event instanceof TraceEvent.FrameArrived arrived) {
      frameArrived(arrived);
    } else if (event instanceof TraceEvent.Indicated indicated) {
      indicated(indicated);
    } else if (event instanceof TraceEvent.HandedDown down) {
      boolean relayed = down.packet() instanceof Datagram datagram && datagram.hops() > 0;
      Subject subject = atRouter(event, down.packet(), down.node(), down.nextHop());
      write(relayed ? 'f' : 's', event, ROUTER, NO_REASON, subject);
    } else if (event instanceof TraceEvent.Noted noted) {
      noted(noted);
    }
  }

  @Override
  public void fate(DatagramFate fate) {
    ids.remove(fate.datagram().id());
  }

  @Override
  public void finish() {
    movements.writeUpTo(selection.to());
  }

  private void frameArrived(TraceEvent.FrameArrived arrived) {
    if (arrived.decoded()) {
      lastDecoded[arrived.node()] = arrived.frame();
      write('r', arrived, MAC, NO_REASON, onAir(arrived.frame(), true));
    } else {
      write('D', arrived, MAC, "COL", onAir(arrived.frame(), false));
    }
  }

  private void indicated(TraceEvent.Indicated event) {
    Indication indication = event.indication();
    Packet packet = indication.packet();
    int node = event.node();
    int peer = indication.peer();
    if (indication.kind() == Indication.Kind.RECEIVED) {
      boolean delivered = packet instanceof Datagram datagram && datagram.destination() == node;
      if (!delivered && !(packet instanceof ArpMessage)) {
        Transmission frame = lastDecoded[node];
        int addressee = frame == null ? node : frame.receiver();
        write('r', event, ROUTER, NO_REASON, atRouter(event, afterHop(packet), peer, addressee));
      }
    } else if (indication.kind() == Indication.Kind.RETRY_LIMIT) {
      write('D', event, MAC, "RET", atRouter(event, packet, node, peer));
    } else if (indication.kind() == Indication.Kind.QUEUE_FULL && !(packet instanceof Datagram)) {
      // A datagram may yet be kept, so it is dropped only when its router says so.
      write('D', event, "IFQ", NO_REASON, atRouter(event, packet, node, peer));
    }
  }

  private void noted(TraceEvent.Noted event) {
    Datagram datagram = event.what().datagram();
    DropReason reason = event.what().reason();
    if (event.what().kind() == DatagramEvent.Kind.SENT) {
      Subject made =
          carrying(
              datagram,
              datagram.payloadBytes(),
              TraceLine.Mac.BLANK,
              event.node(),
              TraceLine.NO_HOP);
      write('s', event, AGENT, NO_REASON, made);
      write('r', event, ROUTER, NO_REASON, made);
    } else if (reason == null) {
      write('r', event, AGENT, NO_REASON, atRouter(event, datagram, event.node(), event.node()));
    } else if (!reason.equals(DatagramEvent.UNHEARD)) {
      write(
          'D',
          event,
          reason.equals(DropReason.QUEUE_FULL) || reason.equals(DropReason.ARP) ? "IFQ" : ROUTER,
          REASONS.getOrDefault(reason, word(reason.name())),
          atRouter(event, datagram, event.node(), TraceLine.NO_HOP));
    }
  }

  /** ns-2 leaves on a packet the MAC header that it came with. */
  private Subject atRouter(TraceEvent event, Packet packet, int sender, int nextHop) {
    Transmission last = lastDecoded[event.node()];
    boolean cameInIt =
        last != null
            && last.packet() != null
            && afterHop(last.packet()).fingerprint() == packet.fingerprint();
    TraceLine.Mac mac = last != null && cameInIt ? macOf(last) : TraceLine.Mac.BLANK;
    return carrying(packet, ipBytes(packet), mac, sender, nextHop);
  }

  private Subject onAir(Transmission frame, boolean decoded) {
    Packet packet = frame.packet();
    if (packet == null) {
      return new Subject(
          frame.type().name(), frame.type().overheadBytes(), macOf(frame), TraceLine.NO_HOP, null);
    }
    return carrying(
        decoded ? afterHop(packet) : packet,
        decoded ? ipBytes(packet) : DcfTiming.frameBytes(packet),
        macOf(frame),
        frame.sender(),
        frame.receiver());
  }

  private Subject carrying(Packet packet, int size, TraceLine.Mac mac, int sender, int nextHop) {
    if (packet instanceof Datagram datagram) {
      TraceLine.Ip ip =
          new TraceLine.Ip(
              ids.computeIfAbsent(datagram.id(), (long unused) -> nextId++),
              numbers.of(datagram.source()),
              numbers.of(datagram.destination()),
              0,
              scenario.routing().timeToLive() - datagram.hops(),
              datagram);
      return new Subject("cbr", size, mac, nextHop, ip);
    }
    if (packet instanceof ArpMessage message) {
      int target = numbers.of(message.target());
      TraceLine.Arp arp =
          message.request()
              ? new TraceLine.Arp("REQUEST", numbers.of(sender), 0, target)
              : new TraceLine.Arp("REPLY", numbers.of(sender), target, target);
      return new Subject("ARP", size, mac, TraceLine.NO_HOP, null, arp);
    }
    int ttl = ((ControlPacket) packet).timeToLive();
    TraceLine.Ip ip =
        new TraceLine.Ip(0, numbers.of(sender), numbers.of(nextHop), ROUTING_PORT, ttl, null);
    return new Subject(controlType, size, mac, nextHop, ip);
  }

  private TraceLine.Mac macOf(Transmission frame) {
    boolean namesSender = frame.type() != FrameType.CTS && frame.type() != FrameType.ACK;
    return new TraceLine.Mac(
        frame.reserves() / Time.MICROSECOND,
        numbers.of(frame.receiver()),
        namesSender ? numbers.of(frame.sender()) : 0,
        etherType(frame.packet()));
  }

  private static int etherType(@Nullable Packet packet) {
    if (packet == null) {
      return 0;
    }
    return packet instanceof ArpMessage ? ETHER_TYPE_ARP : ETHER_TYPE_IP;
  }

  private void write(char action, TraceEvent event, String layer, String reason, Subject subject) {
    if (!withMac && layer.equals(MAC)) {
      return;
    }
    Leg leg = scenario.trajectories().get(event.node()).legAt(event.time());
    file.write(
        format.render(
            new TraceLine(
                action,
                event.time(),
                numbers.of(event.node()),
                leg.xAt(event.time()),
                leg.yAt(event.time()),
                numbers.of(subject.nextHop()),
                layer,
                reason,
                subject.type(),
                subject.size(),
                subject.mac(),
                subject.ip(),
                subject.arp())));
  }

  private static Packet afterHop(Packet packet) {
    return packet instanceof Datagram datagram ? datagram.afterHop() : packet;
  }

  private static int ipBytes(Packet packet) {
    return packet.payloadBytes()
        + (packet instanceof Datagram ? NS2_IP_HEADER_BYTES : Packet.HEADER_BYTES);
  }

  /** One field, whatever a protocol calls itself or its reasons. */
  private static String word(String name) {
    return name.toUpperCase(Locale.ROOT).replaceAll("\\s", "_");
  }
}
