package org.example.trail;

import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hopsim.simulation.Result;
import org.hopsim.simulation.Simulation;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;

class TrailTest {
  // A - B - C
  private final TestNetwork net =
      TestNetwork.running("protocol = trail, trail.interval = 1s")
          .routers("A", "B", "C")
          .link("A", "B", "C")
          .advance(seconds(2));

  @Test
  void aDatagramFollowsTheBeaconsBack() {
    assertEquals("B", net.nextHop("A", "C"));
    assertEquals(2, net.expectDelivery(net.send("A", "C"), millis(10)).hops());
  }

  @Test
  void aRouteExpiresAfterThreeIntervals() {
    net.cut("B", "C").advance(seconds(3.1));

    assertNull(net.nextHop("A", "C"));
  }

  @Test
  void eachRouterSendsABeaconAtLeastOnceAnInterval() {
    Result result =
        Simulation.of("reference")
            .set("routing.protocol", "trail")
            .set("nodes", 5)
            .set("duration", "20s")
            .run();

    assertTrue(result.counters().get("beacon_made") >= 5 * 10);
  }
}
