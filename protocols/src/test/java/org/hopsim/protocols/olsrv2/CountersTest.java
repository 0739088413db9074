package org.hopsim.protocols.olsrv2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.hopsim.api.Time.seconds;

import com.typesafe.config.ConfigFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Geometry;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.Protocol;
import org.hopsim.api.RandomStream;
import org.hopsim.api.Reception;
import org.hopsim.api.Settings;
import org.hopsim.protocols.common.Adjacency;
import org.hopsim.protocols.nhdp.Hello;
import org.hopsim.protocols.nhdp.LinkReport;
import org.hopsim.protocols.nhdp.LinkStatus;
import org.hopsim.protocols.nhdp.Willingness;
import org.hopsim.protocols.wire.rfc5444.ManetMessage;
import org.hopsim.protocols.wire.rfc5444.ManetPacket;
import org.junit.jupiter.api.Test;

class CountersTest {
  /** Router 0 of three, which records what it counts and sends. */
  private static final class RecordingNode implements Node {
    private final RandomStream random = RandomStream.of(1, 0, "test");
    private final List<String> counted = new ArrayList<>();
    private final List<ManetMessage> sent = new ArrayList<>();
    private long now;

    @Override
    public int id() {
      return 0;
    }

    @Override
    public int networkSize() {
      return 3;
    }

    @Override
    public String nameOf(int router) {
      return String.valueOf(router);
    }

    @Override
    public long now() {
      return now;
    }

    @Override
    public RandomStream random() {
      return random;
    }

    @Override
    public void send(int nextHop, Packet packet) {
      sent.addAll(((ManetPacket) packet).messages());
    }

    @Override
    public void count(String counter) {
      counted.add(counter);
    }

    @Override
    public void sendWithReceipt(int nextHop, Packet packet) {
      throw new AssertionError("OLSRv2 asks for no receipts");
    }

    @Override
    public void drop(Datagram datagram, DropReason reason) {
      throw new AssertionError("no datagram was given");
    }

    @Override
    public void deliver(Datagram datagram) {
      throw new UnsupportedOperationException();
    }

    @Override
    public long bitsPerSecond(int neighbour) {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean reportsAllLinks() {
      return false;
    }

    @Override
    public Geometry geometry() {
      throw new AssertionError("a real protocol must not look at the geometry");
    }
  }

  private final RecordingNode node = new RecordingNode();
  private final Olsrv2Provider provider = new Olsrv2Provider();
  private final Protocol router =
      provider.configure(Settings.of(ConfigFactory.parseString(provider.defaults()))).create(0, 3);

  @Test
  void onlyMessagesThatLeaveAreCounted() {
    LinkReport selected = new LinkReport(0, LinkStatus.SYMMETRIC, 1, 1, true, true);
    Tc tc = new Tc(2, 0, 255, new Tc.Content(0, true, seconds(15), seconds(5), Adjacency.EMPTY));
    router.start(node);
    receive(new Hello(1, seconds(60), seconds(20), new Willingness(7, 7), List.of(selected)), tc);
    while (node.now < seconds(20)) {
      node.now = router.nextDeadline();
      router.wake(node);
    }

    receive(tc.numbered(1));
    router.announceShutdown(node);

    long hellos = node.sent.stream().filter(Hello.class::isInstance).count();
    assertThat(
            node.counted.stream()
                .collect(Collectors.groupingBy(name -> name, Collectors.counting())))
        .containsOnly(
            entry("hello_sent", hellos),
            entry("tc_sent", node.sent.size() - hellos - 1),
            entry("tc_forwarded", 1L));
  }

  private void receive(ManetMessage... messages) {
    router.receive(node, new ManetPacket(List.of(messages)), new Reception(1, 1e-9, 1, 1, 0));
  }
}
