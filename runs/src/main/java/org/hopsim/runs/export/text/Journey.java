package org.hopsim.runs.export.text;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.Table;
import org.hopsim.api.Time;
import org.hopsim.channel.mac.Indication;
import org.hopsim.channel.radio.FrameType;
import org.hopsim.channel.radio.Transmission;
import org.hopsim.node.RouterWorld;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.DatagramEvent;
import org.hopsim.node.ledger.DatagramFate;
import org.hopsim.node.traffic.Source;
import org.hopsim.runs.export.Labels;
import org.hopsim.runs.export.TraceEvent;
import org.jspecify.annotations.Nullable;

/** All that happened to the copies of one datagram, and the fate that it was counted under. */
public final class Journey implements Finding {
  private static final Map<DropReason, String> EXPLANATIONS =
      Map.of(
          DropReason.NO_ROUTE, "the router had no route",
          DropReason.RETRY_LIMIT, "the next hop never answered",
          DropReason.QUEUE_FULL, "the interface queue was full",
          DropReason.TTL_EXPIRED, "its time to live ran out",
          DropReason.BUFFER_FULL, "the buffer was full",
          DropReason.BUFFER_EXPIRED, "it had waited too long in the buffer",
          DropReason.ROUTER_OFF, "the router was switched off",
          DropReason.SOURCE_OFF, "its source was switched off",
          DatagramEvent.UNHEARD, "nobody heard its broadcast");

  private final Scenario scenario;
  private final Datagram datagram;
  private final List<List<String>> steps = new ArrayList<>();

  /** RTS, CTS and ACK carry no packet, only the sender's serial number for it. */
  private final LongSet exchanges = new LongOpenHashSet();

  private @Nullable DatagramFate fate;

  private Journey(Scenario scenario, Datagram datagram) {
    this.scenario = scenario;
    this.datagram = datagram;
  }

  /** Refuses a datagram that does not fall due before the horizon. */
  public static Journey of(Scenario scenario, long horizon, int flow, int sequence) {
    String problem = "--journey " + flow + ":" + sequence + ": ";
    int flows = scenario.flows().size();
    if (flow >= flows) {
      throw new BadInputException(
          problem
              + (flows == 0 ? "the run has no flows" : "the run's flows are 0 to " + (flows - 1)));
    }
    Source source =
        new RouterWorld(scenario)
            .sourcesAt(scenario.flows().get(flow).source()).stream()
                .filter(candidate -> candidate.flowIndex() == flow)
                .findFirst()
                .orElseThrow();
    int count = 0;
    for (; source.due() < horizon; count++) {
      Datagram next = source.emit();
      if (next.sequence() == sequence) {
        return new Journey(scenario, next);
      }
    }
    throw new BadInputException(
        problem
            + "by "
            + Time.format(horizon)
            + " that flow has "
            + (count == 0 ? "no datagrams" : "the datagrams 0 to " + (count - 1)));
  }

  @Override
  public long needsFrom() {
    return datagram.createdAt();
  }

  @Override
  public boolean isComplete(long time) {
    return fate != null || (time > datagram.createdAt() && steps.isEmpty());
  }

  @Override
  public void event(TraceEvent event) {
    String step = describe(event);
    if (step != null) {
      steps.add(List.of(Labels.seconds(event.time()), nameOf(event.node()), step));
    }
  }

  @Override
  public void fate(DatagramFate settled) {
    if (isIt(settled.datagram())) {
      fate = settled;
    }
  }

  @Override
  public String key() {
    return "journey";
  }

  @Override
  public Map<String, Object> asJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    DatagramEvent end = fate == null ? null : fate.end();
    json.put("datagram", Labels.of(datagram));
    json.put("fate", fate == null ? "not_made" : FatesCsv.wordFor(fate));
    if (end != null && end.reason() != null) {
      json.put("reason", end.reason().name());
    }
    json.put("ending", ending());
    json.put("steps", steps);
    return json;
  }

  @Override
  public String asText() {
    String title =
        String.format(
            Locale.ROOT,
            "Datagram %s, %d bytes from %s to %s",
            Labels.of(datagram),
            datagram.payloadBytes(),
            nameOf(datagram.source()),
            nameOf(datagram.destination()));
    return TextTables.render(new Table(title, List.of("time (s)", "node", "event"), steps))
        + ending()
        + "\n";
  }

  private @Nullable String describe(TraceEvent event) {
    if (event instanceof TraceEvent.FrameSent sent && isIt(sent.frame().packet())) {
      Transmission frame = sent.frame();
      exchanges.add(exchange(frame.sender(), frame.serial()));
      return (frame.retry() ? "sent again to " : "sent to ") + nameOf(frame.receiver());
    }
    if (event instanceof TraceEvent.FrameArrived arrived && !arrived.decoded()) {
      return describeLoss(arrived.frame());
    }
    if (event instanceof TraceEvent.HandedDown down && isIt(down.packet())) {
      return "queued for " + nameOf(down.nextHop());
    }
    if (event instanceof TraceEvent.Indicated told && isIt(told.indication().packet())) {
      return describeIndication(told.indication());
    }
    if (event instanceof TraceEvent.Noted noted && isIt(noted.what().datagram())) {
      return describeNote(noted.what());
    }
    return null;
  }

  private @Nullable String describeLoss(Transmission frame) {
    if (frame.type() == FrameType.ACK
        && exchanges.contains(exchange(frame.receiver(), frame.serial()))) {
      return "the ACK from " + nameOf(frame.sender()) + " was lost";
    }
    return isIt(frame.packet()) ? "the frame from " + nameOf(frame.sender()) + " was lost" : null;
  }

  private @Nullable String describeIndication(Indication indication) {
    return switch (indication.kind()) {
      case RECEIVED -> "received from " + nameOf(indication.peer());
      case SENT, ATTEMPTS -> null;
      case CLEARED ->
          "taken from the interface queue, since " + nameOf(indication.peer()) + " is lost";
      case RETRY_LIMIT -> "no answer from " + nameOf(indication.peer()) + " within the retry limit";
      case LINK_DOWN -> "the link to " + nameOf(indication.peer()) + " is down";
      case LOST -> "lost on the way to " + nameOf(indication.peer());
      case QUEUE_FULL -> "no room in the interface queue";
      case SWITCHED_OFF -> "in the interface queue as the radio was off";
    };
  }

  private static @Nullable String describeNote(DatagramEvent event) {
    DropReason reason = event.reason();
    if (reason != null) {
      return reason.equals(DatagramEvent.UNHEARD) ? null : "dropped: " + reason.name();
    }
    return event.kind() == DatagramEvent.Kind.SENT ? "made" : "delivered";
  }

  private String ending() {
    if (fate == null) {
      return "Never made: its source was switched off at "
          + Time.format(datagram.createdAt())
          + ".";
    }
    DatagramEvent end = fate.end();
    if (end == null) {
      return "Pending: still queued, buffered or in the air when the run ended.";
    }
    String after = " after " + Time.format(end.time() - datagram.createdAt());
    int hops = end.datagram().hops();
    String way = after + " and " + hops + (hops == 1 ? " hop" : " hops");
    DropReason reason = end.reason();
    if (reason == null) {
      return "Delivered" + way + ".";
    }
    return "Dropped at "
        + nameOf(end.router())
        + way
        + ": "
        + EXPLANATIONS.getOrDefault(reason, "the protocol gave it up")
        + " ("
        + reason.name()
        + ").";
  }

  private boolean isIt(@Nullable Packet packet) {
    return packet instanceof Datagram copy && copy.id() == datagram.id();
  }

  private String nameOf(int node) {
    return node == Node.BROADCAST ? "all neighbours" : scenario.nodeNames().get(node);
  }

  private static long exchange(int sender, int serial) {
    return (long) sender << Integer.SIZE | Integer.toUnsignedLong(serial);
  }
}
