package org.hopsim.node.traffic.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopsim.api.Time.seconds;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.node.traffic.Flow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomStreamsTest {
  private static final long END = 300 * Time.SECOND;

  private static List<Flow> streams(String changes, long seed, int nodes, long duration) {
    Config config =
        ConfigFactory.parseString(changes)
            .withFallback(ConfigFactory.parseString(RandomStreams.defaults()));
    return RandomStreams.generate(Settings.of(config), seed, nodes, duration);
  }

  @Property(tries = 50, seed = "1")
  void exactlyCountStreamsRunAtAnyTime(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int count) {
    List<Flow> flows = streams("start = 10s, stop = 200s, count = " + count, seed, 20, END);
    for (double second : new double[] {9.99, 10.16, 47, 120, 199.99, 200}) {
      long time = seconds(second);
      assertThat(flows.stream().filter(flow -> flow.start() <= time && time < flow.stop()))
          .hasSize(second > 10 && second < 200 ? count : 0);
    }
  }

  @Property(tries = 50, seed = "2")
  void aLongerRunOnlyAddsStreams(@ForAll long seed) {
    assertThat(streams("count = 5", seed, 20, 2 * END))
        .startsWith(streams("count = 5", seed, 20, END).toArray(Flow[]::new));
  }

  @Test
  void streamsHaveTheGivenShapeAndDoNotSendInStep() {
    List<Flow> flows = streams("count = 5, rate = 3.2kB/s, size = 512B", 1, 20, END);
    assertThat(flows)
        .allSatisfy(
            flow -> {
              assertThat(flow.packetsPerSecond()).isEqualTo(3200.0 / 512);
              assertThat(flow.payloadBytes()).isEqualTo(512);
              assertThat(flow.stop() - flow.start()).isBetween(seconds(10), seconds(50));
            })
        .map(Flow::start)
        .doesNotHaveDuplicates();
  }

  @Test
  void everyPairOfDifferentNodesIsEquallyLikely() {
    Map<String, Long> counts =
        streams("count = 6000, length = infinite", 1, 3, END).stream()
            .collect(
                Collectors.groupingBy(
                    flow -> flow.source() + ">" + flow.destination(), Collectors.counting()));
    assertThat(counts).containsOnlyKeys("0>1", "0>2", "1>0", "1>2", "2>0", "2>1");
    // The standard deviation is sqrt(6000 x 1/6 x 5/6), or 29.
    assertThat(counts.values()).allMatch(count -> Math.abs(count - 1000) < 4 * 29);
  }

  @ParameterizedTest
  @CsvSource({
    "1,count = 1,needs two nodes",
    "2,'count = 1, length = 1us',more than 1000000 streams",
    "2,'count = 1, start = 5s, stop = 5s',later than start"
  })
  void impossibleStreamsAreRefused(int nodes, String changes, String message) {
    assertThatThrownBy(() -> streams(changes, 1, nodes, END))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
