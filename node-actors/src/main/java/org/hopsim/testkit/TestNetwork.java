package org.hopsim.testkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsim.api.ControlPacket;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.Protocol;
import org.hopsim.api.ProtocolFactory;
import org.hopsim.api.Route;
import org.hopsim.api.Table;
import org.hopsim.api.TableProtocol;
import org.hopsim.api.Time;
import org.hopsim.channel.radio.RadioSettings;
import org.hopsim.node.RouterSettings;
import org.hopsim.node.ledger.DatagramEvent;
import org.hopsim.protocols.buffering.BufferedProtocol;
import org.jspecify.annotations.Nullable;

/**
 * A small network for testing a protocol: name the routers, link them, advance time, expect a
 * message.
 *
 * <pre>{@code
 * TestNetwork net = TestNetwork.running("protocol = olsrv2").routers("A", "B", "C");
 * net.link("A", "B", "C").advance(seconds(10));
 * assertThat(net.nextHop("A", "C")).isEqualTo("B");
 * net.expectDelivery(net.send("A", "C"), millis(10));
 * }</pre>
 *
 * <p>The routers are the simulator's own actors, run by Akka's TestKit on the test's thread. There
 * is no contention: a packet crosses a link in {@link #HOP_DELAY}, and a unicast that gets no
 * acknowledgement fails after as long.
 */
public final class TestNetwork {
  public static final long HOP_DELAY = Time.MILLISECOND;

  private static final double USUAL_SIGNAL_DBM = -50;
  private static final int PAYLOAD_BYTES = 64;

  /** The protocol and the seed, before the routers are named. */
  public static final class Builder {
    private final RouterSettings routing;
    private final long seed;

    private Builder(RouterSettings routing, long seed) {
      this.routing = routing;
      this.seed = seed;
    }

    public Builder seed(long newSeed) {
      return new Builder(routing, newSeed);
    }

    /** Routers that are on, at time 0, with no links. They are numbered in this order. */
    public TestNetwork routers(String... names) {
      return new TestNetwork(routing, seed, List.of(names));
    }

    /** Routers named "0", "1" and so on. */
    public TestNetwork routers(int count) {
      return routers(IntStream.range(0, count).mapToObj(String::valueOf).toArray(String[]::new));
    }
  }

  private final List<String> names;
  private final RouterBench bench;
  private final long shutdownNotice;
  private final Map<Long, Fate> ends = new HashMap<>();
  private final Map<Long, Integer> deliveries = new HashMap<>();
  private int datagrams;

  /** Takes the inside of a scenario's {@code routing} section, such as {@code buffering = l3}. */
  public static Builder running(String routing) {
    return new Builder(RouterSettings.with(routing), 1);
  }

  /** For a protocol that is not registered. */
  public static Builder running(ProtocolFactory protocol, String routing) {
    return new Builder(
        RouterSettings.from(
            RouterSettings.section(routing), RadioSettings.with(""), "test", protocol),
        1);
  }

  private TestNetwork(RouterSettings routing, long seed, List<String> names) {
    this.names = names;
    this.bench = new RouterBench(routing, seed, names);
    this.shutdownNotice = routing.shutdownNotice();
  }

  /** Links each router both ways to the next in the list. */
  public TestNetwork link(String... chain) {
    for (int i = 1; i < chain.length; i++) {
      linkOneWay(chain[i - 1], chain[i]).linkOneWay(chain[i], chain[i - 1]);
    }
    return this;
  }

  /** Lets {@code to} hear {@code from}. */
  public TestNetwork linkOneWay(String from, String to) {
    return linkOneWay(from, to, USUAL_SIGNAL_DBM);
  }

  public TestNetwork linkOneWay(String from, String to, double signalDbm) {
    bench.links.set(id(from), id(to), StrictMath.pow(10, (signalDbm - 30) / 10));
    return this;
  }

  /** Sets the rate that protocols see for a link, at first 2 Mb/s. Its delay stays the same. */
  public TestNetwork rate(String one, String other, long bitsPerSecond) {
    bench.links.setRate(id(one), id(other), bitsPerSecond);
    return this;
  }

  public TestNetwork cut(String one, String other) {
    bench.links.set(id(one), id(other), 0);
    bench.links.set(id(other), id(one), 0);
    return this;
  }

  /**
   * From now on, loses a packet at each receiver for which the rule holds. It replaces the last
   * rule.
   */
  public TestNetwork lose(BiPredicate<Sent<Packet>, String> rule) {
    bench.loss = rule;
    return this;
  }

  /**
   * Under {@code graceful-shutdown} the router announces it first, and time advances by the notice.
   */
  public TestNetwork switchOff(String router) {
    if (shutdownNotice > 0) {
      bench.apply(id(router), leaving -> leaving.announceShutdown(now()));
      advance(shutdownNotice);
    }
    return power(router, false);
  }

  public TestNetwork switchOn(String router) {
    return power(router, true);
  }

  public long now() {
    return bench.now();
  }

  /** Runs everything up to and including the moment that lies this far ahead. */
  public TestNetwork advance(long span) {
    advanceUntil(span, () -> false);
    return this;
  }

  /** Makes a datagram now. */
  public Datagram send(String source, String destination) {
    Datagram datagram =
        new Datagram(0, datagrams++, id(source), id(destination), PAYLOAD_BYTES, now(), 0);
    bench.apply(id(source), router -> router.originate(datagram));
    return datagram;
  }

  /** Has a router receive a hand-made packet now, link or no link. */
  public TestNetwork inject(String from, String to, ControlPacket packet) {
    bench.indicate(
        id(to), bench.links.reception(id(from), id(to), packet, now() - HOP_DELAY, now()));
    return this;
  }

  /** Advances to the router's next packet of that type, and fails if none comes in time. */
  public <P extends Packet> Sent<P> expect(String from, Class<P> type, long within) {
    return expect(from, type, packet -> true, within);
  }

  public <P extends Packet> Sent<P> expect(
      String from, Class<P> type, Predicate<P> condition, long within) {
    long start = now();
    return await(from, type, condition, within)
        .orElseThrow(
            () ->
                new AssertionError(
                    from
                        + " sent no such "
                        + type.getSimpleName()
                        + " from "
                        + Time.format(start)
                        + " to "
                        + Time.format(now())
                        + ", only "
                        + sent(from, Packet.class).stream()
                            .filter(packet -> packet.time() >= start)
                            .toList()));
  }

  /** Advances by the span, and fails if the router sends such a packet in it. */
  public <P extends Packet> void expectNone(
      String from, Class<P> type, Predicate<P> condition, long span) {
    await(from, type, condition, span)
        .ifPresent(
            packet -> {
              throw new AssertionError("did not expect " + packet);
            });
  }

  /** Advances until the datagram is delivered, and fails if it is not in time. */
  public Fate expectDelivery(Datagram datagram, long within) {
    if (!advanceUntil(within, () -> fate(datagram).isDelivered())) {
      throw new AssertionError(datagram + " was not delivered: " + fate(datagram));
    }
    return fate(datagram);
  }

  /** All packets of a type that the router has sent so far. */
  public <P extends Packet> List<Sent<P>> sent(String from, Class<P> type) {
    return sentSince(0, from, type).toList();
  }

  /**
   * Delivery if any copy was delivered; else pending if one is held; else the last drop, if any.
   */
  public Fate fate(Datagram datagram) {
    boolean held = false;
    for (String name : names) {
      bench.newEventsAt(id(name)).forEach(this::noteEnd);
      held |=
          inspect(name, Protocol.class, (protocol, node) -> protocol.held()).stream()
              .anyMatch(copy -> copy.id() == datagram.id());
    }
    Fate end = ends.get(datagram.id());
    return end != null && (end.isDelivered() || !held)
        ? end
        : new Fate(Fate.PENDING, null, now(), 0);
  }

  /** How many copies of the datagram were delivered. */
  public int deliveries(Datagram datagram) {
    fate(datagram);
    return deliveries.getOrDefault(datagram.id(), 0);
  }

  /** For a protocol with a routing table. */
  public @Nullable Route route(String from, String to) {
    return inspect(
            from,
            TableProtocol.class,
            (protocol, node) -> Optional.ofNullable(protocol.route(node, id(to))))
        .orElse(null);
  }

  /** The name of the route's next hop; null if there is no route. */
  public @Nullable String nextHop(String from, String to) {
    Route route = route(from, to);
    return route == null ? null : names.get(route.nextHop());
  }

  /** The rows of one of the protocol's {@linkplain Protocol#tables tables}. */
  public List<List<String>> table(String router, String title) {
    List<Table> tables = inspect(router, Protocol.class, Protocol::tables);
    return tables.stream()
        .filter(table -> table.title().equals(title))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "no table " + title + " among " + tables.stream().map(Table::title).toList()))
        .rows();
  }

  /**
   * Asks a router's protocol anything. If the type is not that of a link buffer, the protocol under
   * it is meant.
   */
  public <P extends Protocol, T> T inspect(
      String router, Class<P> type, BiFunction<P, Node, T> question) {
    List<T> answer = new ArrayList<>();
    bench.apply(
        id(router),
        asked ->
            answer.add(
                asked.inspect(
                    now(),
                    (protocol, node) ->
                        question.apply(
                            type.cast(
                                type.isInstance(protocol)
                                    ? protocol
                                    : BufferedProtocol.unwrap(protocol)),
                            node))));
    return answer.get(0);
  }

  /** The number by which protocols know a router. */
  public int id(String router) {
    int id = names.indexOf(router);
    if (id < 0) {
      throw new IllegalArgumentException("no router " + router + " among " + names);
    }
    return id;
  }

  private TestNetwork power(String router, boolean on) {
    if (bench.links.isOn(id(router)) != on) {
      bench.links.setOn(id(router), on);
      bench.apply(id(router), switched -> switched.switchOver(now()));
    }
    return this;
  }

  private boolean advanceUntil(long span, BooleanSupplier condition) {
    long limit = now() + span;
    boolean met = condition.getAsBoolean();
    while (!met && bench.step(limit)) {
      met = condition.getAsBoolean();
    }
    return met;
  }

  private <P extends Packet> Optional<Sent<P>> await(
      String from, Class<P> type, Predicate<P> condition, long span) {
    int first = bench.sent.size();
    Supplier<Optional<Sent<P>>> match =
        () ->
            sentSince(first, from, type).filter(sent -> condition.test(sent.packet())).findFirst();
    advanceUntil(span, () -> match.get().isPresent());
    return match.get();
  }

  private <P extends Packet> Stream<Sent<P>> sentSince(int first, String from, Class<P> type) {
    String sender = names.get(id(from));
    return bench.sent.subList(first, bench.sent.size()).stream()
        .filter(sent -> sent.from().equals(sender) && type.isInstance(sent.packet()))
        .map(sent -> new Sent<>(sent.time(), sender, sent.to(), type.cast(sent.packet())));
  }

  private void noteEnd(DatagramEvent event) {
    if (event.kind() != DatagramEvent.Kind.SENT) {
      DropReason reason = event.reason();
      deliveries.merge(event.datagram().id(), reason == null ? 1 : 0, Integer::sum);
      Fate fate =
          new Fate(
              reason == null ? Fate.DELIVERED : reason.name(),
              names.get(event.router()),
              event.time(),
              event.datagram().hops());
      ends.merge(
          event.datagram().id(),
          fate,
          (old, later) ->
              old.isDelivered() || (!later.isDelivered() && later.time() < old.time())
                  ? old
                  : later);
    }
  }
}
