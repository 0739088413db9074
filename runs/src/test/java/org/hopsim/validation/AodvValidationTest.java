package org.hopsim.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hopsim.support.PeerResults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * AODV against ns-2's and ns-3's, on the same movement and flows and with each one's radio. By
 * default it plays the first two of the five inputs at each speed.
 */
class AodvValidationTest {
  private static final int INPUTS = Integer.getInteger("hopsim.inputs", 2);
  private static final double BOUND = 0.04;

  /** The route timeout is the one that RFC 3561 section 10 asks for with link-layer detection. */
  private static final String NS2 =
      """
      radio { frequency = 914MHz, arp = on }
      routing.link-layer-notification = on
      routing.aodv { hellos = off, active-route-timeout = 10s }
      routing.aodv { net-diameter = 30, ttl-start = 30, ttl-increment = 30 }
      """;

  private static final String NS3 =
      """
      radio { propagation = disk, carrier-sense-range = 250m }
      routing.aodv { hellos = always, gratuitous-replies = on }
      """;

  @TempDir Path folder;

  @ParameterizedTest(name = "{0} m/s")
  @ValueSource(ints = {1, 10})
  void deliveryIsThatOfNs2(int speed) throws IOException {
    PeerResults ns2 = peer("mobile", "ns-2", speed);

    assertThat(delivery("ns-2", NS2, speed, ns2))
        .isCloseTo(ns2.mean("delivery_ratio"), within(BOUND));
  }

  /** Beside HELLOs, ns-3's AODV takes a frame that its MAC gives up for a broken link. */
  @ParameterizedTest(name = "link-layer notification {0}")
  @ValueSource(strings = {"off", "on"})
  void slowNodesDeliverAsInNs3(String notification) throws IOException {
    PeerResults ns3 = peer("mobile", "ns-3", 1);

    assertThat(deliveryOnNs3Radio(notification, 1, ns3))
        .isCloseTo(ns3.mean("delivery_ratio"), within(BOUND));
  }

  /**
   * At 10 m/s the bound is missed on both sides, as docs/validation.md states. This holds only the
   * weaker fact: ns-3's two results lie between our two ways of detecting a break.
   */
  @Test
  void fastNodesDeliverLessThanInNs3ByHellosAloneAndMoreWithTheLinkLayer() throws IOException {
    PeerResults stock = peer("mobile", "ns-3", 10);
    PeerResults strict = peer("sensitivity", "ns-3", 10);

    assertThat(
            List.of(
                deliveryOnNs3Radio("off", 10, stock),
                strict.mean("delivery_ratio"),
                stock.mean("delivery_ratio"),
                deliveryOnNs3Radio("on", 10, stock)))
        .isSorted();
  }

  private double deliveryOnNs3Radio(String notification, int speed, PeerResults ns3)
      throws IOException {
    String setUp = NS3 + "routing.link-layer-notification = " + notification;
    return delivery("ns-3, notification " + notification, setUp, speed, ns3);
  }

  private static PeerResults peer(String suite, String peer, int speed) throws IOException {
    PeerResults all =
        PeerResults.read(suite)
            .where("case", "mobile-v" + speed)
            .where("routing", "aodv")
            .where("peer", peer);
    assertThat(all.rows()).hasSize(5);
    return new PeerResults(all.rows().stream().limit(INPUTS).toList());
  }

  private double delivery(String title, String setUp, int speed, PeerResults peer)
      throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("mobile.conf"), "duration = 200s, routing.protocol = aodv\n" + setUp);
    List<JsonNode> ours = MobileInputs.play(scenario, speed, peer);
    for (String key : List.of("delivery_ratio", "mean_hops", "control_packets")) {
      System.out.printf(
          Locale.ROOT,
          "OUT %s, %d m/s, %s: %.4f, peer %.4f%n",
          title,
          speed,
          key,
          mean(ours, key),
          peer.mean(key));
    }
    return mean(ours, "delivery_ratio");
  }

  private static double mean(List<JsonNode> results, String key) {
    return results.stream()
        .mapToDouble(result -> result.get(key).asDouble())
        .average()
        .orElseThrow();
  }
}
