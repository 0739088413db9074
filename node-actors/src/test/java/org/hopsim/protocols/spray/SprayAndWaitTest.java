package org.hopsim.protocols.spray;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;
import static org.hopsim.protocols.dtn.Networks.meet;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hopsim.api.Datagram;
import org.hopsim.protocols.dtn.Networks;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SprayAndWaitTest {
  private static List<Integer> copies(TestNetwork net, int routers) {
    return IntStream.range(0, routers)
        .mapToObj(router -> Networks.heldAt(net, String.valueOf(router)))
        .map(held -> held.stream().mapToInt(SprayAndWait::copiesOf).sum())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"binary, 2 2 1 2 0 0", "source, 5 1 0 1 0 0"})
  void copiesAreSharedByTheModeAndTheLastOneWaits(String mode, String expected) {
    TestNetwork net = Networks.running("spray-and-wait", "copies = 7, mode = " + mode).routers(6);
    Datagram datagram = net.send("0", "5");
    meet(net, "0", "1");
    meet(net, "1", "2");
    meet(net, "0", "3");
    meet(net, "2", "4");
    assertThat(copies(net, 6).stream().map(String::valueOf)).containsExactly(expected.split(" "));
    assertThat(net.link("3", "5").expectDelivery(datagram, seconds(2)).hops()).isEqualTo(2);
  }

  @Test
  void copiesThatWereLostOnTheWayAreGivenAgain() {
    TestNetwork net = Networks.running("spray-and-wait", "copies = 8").routers(3);
    net.send("0", "2");
    net.link("0", "1").lose((sent, receiver) -> sent.packet() instanceof Datagram);
    net.advance(seconds(5)).lose((sent, receiver) -> false).advance(seconds(2));
    assertThat(net.sent("0", Datagram.class)).hasSizeGreaterThan(3);
    assertThat(copies(net, 3)).containsExactly(4, 4, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary", "source"})
  void noLossOrBreakMakesMoreCopiesThanAllowed(String mode) {
    for (int seed = 1; seed <= 10; seed++) {
      Random random = new Random(seed);
      TestNetwork net = Networks.running("spray-and-wait", "copies = 5, mode = " + mode).routers(9);
      net.lose((sent, receiver) -> random.nextDouble() < 0.3).send("0", "8");
      for (int step = 0; step < 200; step++) {
        int one = random.nextInt(8);
        String other = String.valueOf((one + 1 + random.nextInt(7)) % 8);
        if (random.nextBoolean()) {
          net.linkOneWay(String.valueOf(one), other).linkOneWay(other, String.valueOf(one));
        } else {
          net.cut(String.valueOf(one), other);
        }
        net.advance(millis(random.nextInt(200)));
        assertThat(copies(net, 9).stream().mapToInt(Integer::intValue).sum()).isBetween(1, 5);
      }
      assertThat(copies(net, 9)).filteredOn(count -> count > 0).hasSizeGreaterThan(1);
    }
  }
}
