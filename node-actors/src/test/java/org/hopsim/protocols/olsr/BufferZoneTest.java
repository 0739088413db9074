package org.hopsim.protocols.olsr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;
import static org.hopsim.protocols.olsr.Networks.SETTLING_TIME;
import static org.hopsim.protocols.olsr.Networks.apart;
import static org.hopsim.protocols.olsr.Networks.nextHello;
import static org.hopsim.protocols.olsr.Networks.olsr;

import java.util.List;
import org.hopsim.api.Datagram;
import org.hopsim.api.Route;
import org.hopsim.api.Time;
import org.hopsim.protocols.wire.rfc3626.HelloBody;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's figure 1, section 4.2 and table 2, at a threshold of 220 m. */
class BufferZoneTest {
  private static final String BUFFER = "zone.mode = buffer\n";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a safe neighbour is reached directly | AB100 BZ119 AZ219 | Z | 1
          figure 1: an unsafe one through a safe one | AB100 BZ121 AZ221 | B | 2
          step 3.2: but not if it is unsafe for that one too | AB100 BZ230 AZ240 | Z | 1
          nor over a link whose zone is not known | AB100 BC200 CZ230 AZ240 | Z | 1
          step 3.1 comes before 3.3 | AB100 AC100 BZ240 CZ200 | C | 2
          step 3.3 comes before the second pass | AB240 AC100 BZ100 CZ240 | C | 2
          a longer safe route is not replaced | AB240 BZ100 AC200 CD200 DE200 EZ200 | C | 4
          the second pass prevents a partition | AB240 BC240 CD240 DZ240 | B | 4
          and prefers a safe second hop | AB240 AC240 BZ240 CZ100 | C | 2
          """)
  void routes(String what, String links, String nextHop, int hops) {
    TestNetwork net = settled(BUFFER, links);

    assertThat(net.route("A", "Z")).as(what).isEqualTo(new Route(net.id(nextHop), hops, hops));
  }

  @Test
  void theZoneCostsOneBytePerAddress() {
    String links = "AB100 AC240 AZ100";
    HelloBody plain = nextHello(settled("", links), "A");
    HelloBody zoned = nextHello(settled(BUFFER, links), "A");

    assertThat(zoned.size()).isEqualTo(plain.size() + 3);
    assertThat(zoned.blocks().get(0).zones()).hasToString("000100");
  }

  @Test
  void helloDiscardKnowsNoUnsafeNeighbourAndSendsPlainHellos() {
    TestNetwork net = settled("zone.mode = hello-discard", "AB219 AZ221");

    assertThat(net.nextHop("A", "B")).isEqualTo("B");
    assertThat(net.route("A", "Z")).isNull();
    assertThat(nextHello(net, "A").type()).isEqualTo(1);
  }

  /** From 200 m, 220 m lies 0.83 dB down and 240 m 2.05 dB: 1 - 0.8^n passes the ratio at n = 3. */
  @Test
  void theFilterNeedsSeveralWeakHellos() {
    TestNetwork net = settled(BUFFER + "zone.signal-weight = 0.2", "AZ200");
    apart(net, "A", "Z", 240);
    for (String expected : List.of("safe", "safe", "unsafe")) {
      nextHello(net, "Z");
      assertThat(net.table("A", "neighbours").get(0).get(3)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 250", "2, 238", "5, 220", "25, 125"})
  void theAdaptiveThresholdIsTheRangeLessSixSecondsOfMovement(double speed, double threshold) {
    TestNetwork net =
        olsr(BUFFER + "zone { threshold = adaptive, adaptive.weight = 0.9 }").routers("A", "Z");
    while (net.now() < seconds(9)) {
      apart(net, "A", "Z", 10 + speed * Time.toSeconds(net.now()));
      net.advance(millis(10));
    }

    assertThat(Double.parseDouble(net.table("A", "zone").get(0).get(0).replace("m", "")))
        .isCloseTo(threshold, within(0.5));
  }

  /** Seven failed attempts make an average of 1.75, which two HELLOs bring down to 0.98. */
  @Test
  void retriesMakeANeighbourUnsafeUntilHellosOutweighThem() {
    TestNetwork net = settled(BUFFER + "zone.class-by = retries", "AB240 BZ240 AZ240");
    assertThat(net.nextHop("A", "Z")).isEqualTo("Z");

    net.lose((sent, receiver) -> sent.packet() instanceof Datagram).send("A", "Z");
    assertThat(net.advance(TestNetwork.HOP_DELAY).nextHop("A", "Z")).isEqualTo("B");
    nextHello(net, "Z");
    assertThat(net.nextHop("A", "Z")).isEqualTo("B");
    nextHello(net, "Z");
    assertThat(net.nextHop("A", "Z")).isEqualTo("Z");
  }

  /** Each link is two routers and their distance in metres. */
  private static TestNetwork settled(String routing, String links) {
    TestNetwork net = olsr(routing).routers("A", "B", "C", "D", "E", "Z");
    for (String link : links.split(" ", -1)) {
      apart(net, link.substring(0, 1), link.substring(1, 2), Integer.parseInt(link.substring(2)));
    }
    return net.advance(SETTLING_TIME);
  }
}
