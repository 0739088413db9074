package org.hopsim.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.millis;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hopsim.api.Hash;
import org.hopsim.api.Node;
import org.hopsim.api.Time;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random networks in which links come and go and a fifth of all packets is lost. */
class LoopFreedomTest {
  private static final int NETWORKS = Integer.getInteger("hopsim.networks", 24);
  private static final int ROUTERS = 8;
  private static final int STEPS = 2500;
  private static final int[] NONE = {};

  static IntStream seeds() {
    return IntStream.rangeClosed(1, NETWORKS);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void noChainOfValidRoutesComesBackToItself(int seed) {
    Random random = new Random(Hash.of(0, seed));
    shake(settings("aodv", random), seed, random);
  }

  static IntStream fewerSeeds() {
    return seeds().filter(seed -> seed % 2 == 0);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("fewerSeeds")
  void norDoesAnyMixtureOfSeveralPaths(int seed) {
    Random random = new Random(Hash.of(1, seed));
    String scheme =
        "qos-aodv { paths = %d, reply-path = %s, selection = %s }"
            .formatted(
                1 + random.nextInt(4),
                List.of("hops", "latency", "hl").get(random.nextInt(3)),
                random.nextBoolean() ? "cisco" : "alter");
    shake(settings("qos-aodv", random) + scheme, seed, random);
  }

  private static void shake(String settings, int seed, Random random) {
    TestNetwork net = TestNetwork.running(settings).seed(seed).routers(ROUTERS);
    net.lose((sent, receiver) -> random.nextInt(5) == 0);
    for (int i = 0; i < 40; i++) {
      changeLink(net, random);
    }
    int longest = 0;
    for (int step = 0; step < STEPS; step++) {
      int event = random.nextInt(100);
      if (event < 6) {
        changeLink(net, random);
      } else if (event < 20) {
        int source = random.nextInt(ROUTERS);
        net.send(String.valueOf(source), another(source, random));
      }
      // Mostly short steps, to see messages in flight; now and then one in which routes expire.
      net.advance(millis(1 + random.nextInt(event == 99 ? 5000 : 20)));
      longest = Math.max(longest, longestPath(net));
    }
    assertThat(longest).as("the routes were worth checking").isGreaterThanOrEqualTo(3);
  }

  private static String settings(String protocol, Random random) {
    int hellos = random.nextInt(3);
    return """
        protocol = aodv, link-layer-notification = %s
        aodv { hellos = %s, local-repair = %s, gratuitous-replies = %s, destination-only = %s }
        aodv { reply-acks = %s, first-sequence-number = %s }
        """
        .replace("aodv", protocol)
        .formatted(
            hellos == 0 || random.nextBoolean(),
            List.of("off", "active", "always").get(hellos),
            random.nextBoolean(),
            random.nextBoolean(),
            random.nextInt(4) == 0,
            random.nextInt(4) == 0,
            List.of(0L, (1L << 31) - 5, (1L << 32) - 5).get(random.nextInt(3)));
  }

  private static void changeLink(TestNetwork net, Random random) {
    int one = random.nextInt(ROUTERS);
    if (random.nextInt(5) < 2) {
      net.link(String.valueOf(one), another(one, random));
    } else {
      net.cut(String.valueOf(one), another(one, random));
    }
  }

  private static String another(int router, Random random) {
    return String.valueOf((router + 1 + random.nextInt(ROUTERS - 1)) % ROUTERS);
  }

  /** Fails if following next hops, by any choice among several, never ends. */
  private static int longestPath(TestNetwork net) {
    int[][][] nextHops = new int[ROUTERS][][];
    Arrays.setAll(
        nextHops,
        router -> net.inspect(String.valueOf(router), Aodv.class, LoopFreedomTest::nextHops));
    int longest = 0;
    for (int destination = 0; destination < ROUTERS; destination++) {
      for (int source = 0; source < ROUTERS; source++) {
        int hops = longestWalk(nextHops, source, destination, ROUTERS);
        if (hops == ROUTERS) {
          throw new AssertionError(
              "a loop from " + source + " to " + destination + " at " + Time.format(net.now()));
        }
        longest = Math.max(longest, hops);
      }
    }
    return longest;
  }

  private static int longestWalk(int[][][] nextHops, int at, int destination, int limit) {
    int longest = 0;
    for (int next : limit == 0 ? NONE : nextHops[at][destination]) {
      longest = Math.max(longest, 1 + longestWalk(nextHops, next, destination, limit - 1));
    }
    return longest;
  }

  private static int[][] nextHops(Aodv aodv, Node node) {
    int[][] nextHops = new int[ROUTERS][];
    Arrays.setAll(
        nextHops,
        destination -> {
          RouteEntry route = aodv.routes().valid(destination, node.now());
          if (route instanceof MultipathEntry several) {
            return several.paths.stream().mapToInt(path -> path.nextHop).toArray();
          }
          return route == null ? NONE : new int[] {route.nextHop};
        });
    return nextHops;
  }
}
