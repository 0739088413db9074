package org.hopsim.protocols.olsrv2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.seconds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hopsim.api.Hash;
import org.hopsim.protocols.nhdp.Hello;
import org.hopsim.protocols.nhdp.Hysteresis;
import org.hopsim.protocols.nhdp.LinkReport;
import org.hopsim.protocols.nhdp.LinkStatus;
import org.hopsim.protocols.nhdp.Neighbourhood;
import org.hopsim.protocols.nhdp.NhdpParameters;
import org.hopsim.protocols.nhdp.Willingness;

class MprsTest {
  private static final int ROUTERS = 25;

  /** At metric 1 one selection serves for both kinds; at metric 2 each is made on its own. */
  @Property(tries = 100, seed = "18")
  void scalingAllMetricsAndReorderingTheHellosChangesNothing(@ForAll long seed) {
    List<Integer> order = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6, 7, 8));
    Mprs plain = select(order, 1, seed);

    Collections.shuffle(order, new Random(seed));

    assertThat(select(order, 2, seed).sameAs(plain)).isTrue();
    assertThat(order).anyMatch(plain::isRouting);
  }

  private static Mprs select(List<Integer> senders, int metric, long seed) {
    Hysteresis none = new Hysteresis(false, 1, 1, 0, 1, false);
    Neighbourhood tables = new Neighbourhood(0, ROUTERS, new NhdpParameters(0, 0, none));
    for (int sender : senders) {
      SplittableRandom random = new SplittableRandom(Hash.of(seed, sender));
      List<LinkReport> reports =
          IntStream.range(0, ROUTERS)
              .filter(router -> router == 0 || (router != sender && random.nextInt(3) == 0))
              .mapToObj(
                  router ->
                      new LinkReport(router, LinkStatus.SYMMETRIC, metric, metric, false, false))
              .toList();
      Willingness willingness = new Willingness(7, random.nextInt(16) == 0 ? 14 : 7);
      tables.receive(new Hello(sender, seconds(6), seconds(2), willingness, reports), metric, 0);
    }
    return Mprs.select(tables.links());
  }
}
