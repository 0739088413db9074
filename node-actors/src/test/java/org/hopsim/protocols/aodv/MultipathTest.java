package org.hopsim.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;
import static org.hopsim.protocols.aodv.Networks.address;
import static org.hopsim.protocols.aodv.Networks.packets;

import java.util.List;
import java.util.stream.Collectors;
import org.hopsim.api.Datagram;
import org.hopsim.protocols.wire.rfc3561.QosExtension;
import org.hopsim.protocols.wire.rfc3561.QosExtension.Type;
import org.hopsim.protocols.wire.rfc3561.RouteError;
import org.hopsim.protocols.wire.rfc3561.RouteReply;
import org.hopsim.protocols.wire.rfc3561.RouteRequest;
import org.hopsim.testkit.Fate;
import org.hopsim.testkit.Sent;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** S reaches D through any of A, B and C, which do not hear each other. */
class MultipathTest {
  private static TestNetwork fan(String settings) {
    TestNetwork net =
        TestNetwork.running(
                "protocol = qos-aodv, link-layer-notification = on\n"
                    + "qos-aodv { hellos = off, max-jitter = 0s, ttl-start = 5 }\n"
                    + "qos-aodv { %s }".formatted(settings))
            .routers("S", "A", "B", "C", "D", "before");
    return net.link("S", "A", "D").link("S", "B", "D").link("S", "C", "D");
  }

  private static TestNetwork used(TestNetwork net) {
    net.expectDelivery(net.send("S", "D"), seconds(1));
    return net;
  }

  private static List<String> nextHops(TestNetwork net, String router) {
    return net.table(router, "paths").stream()
        .filter(row -> row.get(0).equals("D"))
        .map(row -> row.get(1))
        .toList();
  }

  private static String nextHopTaken(TestNetwork net) {
    net.send("S", "D");
    List<Sent<Datagram>> sent = net.advance(millis(10)).sent("S", Datagram.class);
    return String.valueOf(sent.get(sent.size() - 1).to());
  }

  private static void offer(
      TestNetwork net, String from, String to, int sequence, int hops, long lifetime) {
    net.inject(
        from,
        to,
        new RouteReply(0, 0, hops, address(net, "D"), sequence, address(net, to), lifetime));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "3, 3", "4, 3"})
  void oneSearchFindsAsManyPathsAsTheThresholdAllows(int threshold, int expected) {
    TestNetwork net = used(fan("paths = " + threshold));

    assertThat(nextHops(net, "S")).hasSize(expected).doesNotHaveDuplicates();
    assertThat(packets(net, "D", RouteReply.class)).hasSize(expected);
    assertThat(packets(net, "A", RouteRequest.class)).hasSize(1);
  }

  @Test
  void aNewPathEvictsTheOneThatWouldExpireFirst() {
    TestNetwork net = fan("paths = 2");
    offer(net, "A", "S", 1, 1, 5000);
    offer(net, "B", "S", 1, 1, 4000);
    offer(net, "C", "S", 1, 4, 3000);

    assertThat(nextHops(net, "S")).containsExactly("A", "C");
    assertThat(nextHops(net.advance(seconds(4)), "S")).containsExactly("A");
  }

  @Test
  void aFresherSequenceNumberEndsTheOlderPaths() {
    TestNetwork net = fan("");
    offer(net, "A", "S", 1, 1, 5000);
    offer(net, "B", "S", 2, 3, 5000);
    offer(net, "C", "S", 1, 1, 5000);

    assertThat(nextHops(net, "S")).containsExactly("B");
  }

  @Test
  void theRepliesTellOfANarrowLinkFurtherOn() {
    for (String wide : List.of("A", "B", "C")) {
      TestNetwork net = used(fan("selection = cisco").rate(wide, "D", 50_000_000));

      assertThat(nextHopTaken(net)).isEqualTo(wide);
    }
  }

  @Test
  void onlyTheLossOfTheLastPathDrawsAnErrorAndASearch() {
    TestNetwork net = fan("").link("before", "S");
    net.expectDelivery(net.send("before", "D"), seconds(1));
    for (int lost = 0; lost < 2; lost++) {
      String broken = nextHopTaken(net);
      nextHopTaken(net.cut("S", broken));
      net.expectDelivery(net.send("before", "D"), millis(5));
    }
    assertThat(packets(net, "S", RouteError.class))
        .noneMatch(
            error ->
                error.unreachable().stream().anyMatch(to -> to.destination() == address(net, "D")));
    assertThat(packets(net, "before", RouteRequest.class)).hasSize(1);

    nextHopTaken(net.cut("S", nextHopTaken(net)));

    assertThat(nextHops(net, "before")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "information = per-hop; BANDWIDTH LATENCY BIT_ERROR_RATE",
        "priority-path = off, selection = cisco; BANDWIDTH LATENCY",
        "priority-path = off, selection = alter; BANDWIDTH BIT_ERROR_RATE",
        "priority-path = off, information = per-hop; ''"
      })
  void aReplyCarriesOnlyWhatTheSchemeNeeds(String scheme, String expected) {
    RouteReply reply = packets(used(fan(scheme)), "A", RouteReply.class).get(0);

    assertThat(
            reply.extensions().stream()
                .map(QosExtension::type)
                .map(Type::name)
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @Test
  void aDatagramThatComesBackWhileRoutesChangeIsDroppedAsALoop() {
    TestNetwork net = fan("");
    offer(net, "S", "before", 1, 2, 5000);
    offer(net, "A", "S", 1, 1, 5000);
    offer(net, "S", "A", 2, 2, 5000);
    Datagram datagram = net.link("before", "S").send("before", "D");

    Fate fate = net.advance(millis(10)).fate(datagram);

    assertThat(List.of(fate.how(), String.valueOf(fate.at()), fate.hops()))
        .containsExactly("loop", "S", 3);
  }
}
