package org.hopsim.protocols.gstar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.millis;
import static org.hopsim.protocols.gstar.Networks.PAYLOAD_BYTES;
import static org.hopsim.protocols.gstar.Networks.held;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hopsim.api.Datagram;
import org.hopsim.testkit.TestNetwork;

/** Chunks under lost frames, changing routes, disconnections and restarts. */
class CustodyTest {
  private static final int ROUTERS = 6;
  private static final int STEPS = 400;

  /** A step is shorter than a chunk's transfer, and the timers are as fast in proportion. */
  private static final String TIMERS =
      """
      probe-interval = 10ms, neighbour-hold-time = 50ms, lsa-interval = 20ms, lsa-hold-time = 50ms
      csync-timeout = 20ms, flush-time = 3ms, max-jitter = 1ms, chunk-packets = 4, send-window = 2
      """;

  @Property(tries = 30, seed = "1")
  void withUnlimitedStorageEveryChunkIsDeliveredOnce(@ForAll long seed) {
    Storm storm = new Storm(seed, "unlimited");
    for (int step = 0; step < STEPS; step++) {
      storm.step();
    }
    storm.calm();

    assertThat(storm.sent).isNotEmpty();
    assertThat(storm.sent).allMatch(datagram -> storm.net.deliveries(datagram) == 1);
    storm.routers().forEach(router -> assertThat(storm.net.table(router, "Chunks")).isEmpty());
  }

  @Property(tries = 20, seed = "2")
  void withFiniteStorageNoRouterExceedsIt(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 20) int packets) {
    Storm storm = new Storm(seed, packets * PAYLOAD_BYTES + "B");
    long most = 0;
    for (int step = 0; step < STEPS; step++) {
      storm.step();
      most = Math.max(most, storm.routers().mapToLong(storm::storedAt).max().orElseThrow());
    }
    storm.calm();

    assertThat(most).isBetween(packets - 3L, (long) packets);
    for (Datagram datagram : storm.sent) {
      assertThat(storm.net.deliveries(datagram)).isLessThan(2);
      assertThat(storm.net.fate(datagram).how()).isIn("delivered", "buffer_full");
    }
  }

  private static final class Storm {
    final TestNetwork net;
    final List<Datagram> sent = new ArrayList<>();
    private final Random random;

    Storm(long seed, String storage) {
      random = new Random(seed);
      String keys =
          random.nextInt(4) == 0
              ? "protocol = link-state, link-state { %s storage = %s }"
              : "protocol = gstar, gstar { %s storage = %s, summary-interval = 50ms }";
      String notification = ", link-layer-notification = " + random.nextBoolean();
      net =
          TestNetwork.running(keys.formatted(TIMERS, storage) + notification)
              .seed(seed)
              .routers(ROUTERS);
      double loss = random.nextDouble(0.3);
      net.link(routers().toArray(String[]::new));
      net.lose((packet, receiver) -> random.nextDouble() < loss);
    }

    Stream<String> routers() {
      return IntStream.range(0, ROUTERS).mapToObj(String::valueOf);
    }

    void step() {
      int index = random.nextInt(ROUTERS);
      String one = String.valueOf(index);
      String other = String.valueOf((index + 1 + random.nextInt(ROUTERS - 1)) % ROUTERS);
      switch (random.nextInt(12)) {
        case 0 -> net.link(one, other);
        case 1 -> net.cut(one, other);
        case 2 -> net.rate(one, other, random.nextBoolean() ? Networks.FAST : Networks.SLOW);
        case 3 -> net.switchOff(one).advance(millis(random.nextInt(5))).switchOn(one);
        case 4, 5, 6 -> sent.addAll(Networks.send(net, one, other, 1 + random.nextInt(8)));
        default -> {}
      }
      net.advance(millis(2));
    }

    /** Links all routers to all, with no loss, until the chunks have had time to arrive. */
    void calm() {
      net.lose((packet, receiver) -> false);
      for (int one = 0; one < ROUTERS; one++) {
        for (int other = 0; other < one; other++) {
          net.link("" + one, "" + other).rate("" + one, "" + other, Networks.FAST);
        }
      }
      net.advance(millis(600));
    }

    /** What arrives for the router itself goes to its application. */
    long storedAt(String router) {
      return held(net, router).stream().filter(one -> one.destination() != net.id(router)).count();
    }
  }
}
