package org.hopsim.protocols.prophet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopsim.api.Time.seconds;
import static org.hopsim.protocols.dtn.Networks.meet;
import static org.hopsim.protocols.dtn.Networks.sequencesAt;

import java.util.stream.Stream;
import org.hopsim.api.Datagram;
import org.hopsim.protocols.dtn.Networks;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;

class ProphetTest {
  private static TestNetwork network(String settings) {
    return Networks.running("prophet", settings).routers("A", "B", "C", "D");
  }

  private static double predictability(TestNetwork net, String router, String destination) {
    return net.table(router, "predictabilities").stream()
        .filter(row -> row.get(0).equals(destination))
        .mapToDouble(row -> Double.parseDouble(row.get(1)))
        .sum();
  }

  @Test
  void encountersSpreadByTransitivityAndAge() {
    TestNetwork net = network("");
    meet(net, "B", "C");
    meet(net, "A", "B");
    assertThat(predictability(net, "A", "B")).isCloseTo(0.5, within(2e-4));
    assertThat(predictability(net, "A", "C")).isCloseTo(0.5 * 0.5 * 0.9, within(2e-4));
    assertThat(predictability(net, "C", "A")).isZero();
    net.advance(seconds(3000));
    assertThat(predictability(net, "A", "B")).isCloseTo(0.5 * Math.pow(0.999, 100), within(2e-4));
  }

  @Test
  void onlyABetterCarrierGetsACopyAndTheSenderKeepsItsOwn() {
    TestNetwork net = network("");
    Datagram datagram = net.send("A", "D");
    meet(net, "A", "C");
    meet(net, "B", "D");
    meet(net, "A", "B");
    meet(net, "A", "C");
    assertThat(Stream.of("A", "B", "C").map(router -> sequencesAt(net, router).size()))
        .containsExactly(1, 1, 0);
    meet(net, "B", "D");
    assertThat(net.fate(datagram).isDelivered()).isTrue();
    assertThat(sequencesAt(net, "B")).as("after the ack").isEmpty();
  }

  @Test
  void anEquallyGoodCarrierGetsNoneHoweverLongTheContact() {
    TestNetwork net = network("gamma = 1, p-encounter-max = 0");
    meet(net, "A", "D");
    meet(net, "B", "D");
    net.send("A", "D");
    net.link("A", "B").advance(seconds(200));
    assertThat(sequencesAt(net, "B")).isEmpty();
  }

  @Test
  void aLongContactPassesOnWhatIsLearntMeanwhile() {
    TestNetwork net = network("").link("A", "B").advance(seconds(5));
    Datagram datagram = net.send("A", "C");
    assertThat(net.link("B", "C").expectDelivery(datagram, seconds(46)).hops()).isEqualTo(2);
  }

  /** Section 3.3: many small steps of equation 1 over I_typ amount to about one encounter. */
  @Test
  void repeatedExchangesDoNotInflateAPredictability() {
    TestNetwork net = network("gamma = 1").link("A", "B").advance(seconds(1800));
    assertThat(predictability(net, "A", "B")).isCloseTo(0.99 - 0.49 * Math.exp(-0.7), within(0.01));
  }
}
