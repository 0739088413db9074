package org.hopsim.engine.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.Stack;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hopsim.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A copy must go on exactly as its original would, or be refused. */
class CodecTest {
  private record Ring(List<Object> members) {}

  @SuppressWarnings("unchecked")
  private static <T> T copy(T value) {
    return (T) Codec.decode(Codec.encode(value), Object.class);
  }

  static Stream<Object> ordinaryValues() {
    Stack<Integer> stack = new Stack<>();
    stack.addAll(List.of(3, 1));
    return Stream.of(
        stack,
        Stream.of(1, null, 3).toList(),
        List.of(1, 2, 3, 4).subList(1, 3),
        Arrays.asList("a", null),
        new LinkedList<>(List.of(2, 1)),
        new HashSet<>(Arrays.asList(40, null, 7)),
        new PriorityQueue<>(List.of(5, 1, 4, 2)),
        Collections.emptyList(),
        Collections.singletonMap(1, 2L),
        Collections.nCopies(3, "x"),
        Collections.unmodifiableList(new ArrayList<>(List.of(1))),
        Collections.unmodifiableSortedMap(new TreeMap<>(Map.of(1, 2))),
        new EnumMap<>(Map.of(DayOfWeek.MONDAY, 1)),
        new EnumMap<>(DayOfWeek.class),
        EnumSet.of(DayOfWeek.FRIDAY),
        Map.entry(1, "a"),
        new AbstractMap.SimpleEntry<>(1, null),
        Optional.of(OptionalLong.of(4)),
        Optional.empty(),
        new AtomicInteger(7),
        new UUID(1, 2),
        new BigDecimal("1.50"),
        Duration.ofMillis(3),
        new StringBuilder("text"));
  }

  @ParameterizedTest
  @MethodSource("ordinaryValues")
  void ordinaryValuesTravel(Object value) {
    assertThat(copy(value)).isNotNull().hasToString(value.toString());
  }

  @Property(tries = 300, seed = "9")
  void hashTablesKeepTheirOrderThroughLaterChanges(@ForAll long seed) {
    Random random = new Random(seed);
    int capacity = random.nextInt(200);
    float load = 0.5f + random.nextFloat();
    boolean sized = random.nextBoolean();
    Map<Integer, Integer> map = sized ? new HashMap<>(capacity, load) : new HashMap<>();
    Set<Integer> set = sized ? new HashSet<>(capacity, load) : new HashSet<>();
    Map<Integer, Integer> mapCopy = map;
    Set<Integer> setCopy = set;
    for (int step = 0; step < 8; step++) {
      mapCopy = copy(mapCopy);
      setCopy = copy(setCopy);
      Map<Integer, Integer> more = new TreeMap<>();
      random.ints(random.nextInt(15)).forEach(key -> more.put(key, 0));
      int kept = random.nextInt(4);
      for (Map<Integer, Integer> each : List.of(map, mapCopy)) {
        each.putAll(more);
        each.keySet().removeIf(key -> Math.floorMod(key, 3) >= kept);
      }
      for (Set<Integer> each : List.of(set, setCopy)) {
        each.addAll(more.keySet());
        each.removeIf(key -> Math.floorMod(key, 3) >= kept);
      }

      assertThat(List.copyOf(mapCopy.keySet())).isEqualTo(List.copyOf(map.keySet()));
      assertThat(List.copyOf(setCopy)).isEqualTo(List.copyOf(set));
    }
  }

  @Test
  void aMapInOrderOfAccessStaysOne() {
    Map<String, Integer> map = new LinkedHashMap<>(4, 0.75f, true);
    map.put("a", 1);
    map.put("b", 2);
    Map<String, Integer> copy = copy(map);

    copy.get("a");

    assertThat(copy.keySet()).containsExactly("b", "a");
  }

  @Test
  void aReversedQueueStaysReversed() {
    PriorityQueue<Integer> queue = new PriorityQueue<>(Comparator.reverseOrder());
    queue.addAll(List.of(1, 3, 2));

    assertThat(copy(queue).poll()).isEqualTo(3);
  }

  @Test
  void aRandomGoesOnWithTheGaussianThatItHadInStore() {
    Random random = new Random(1);
    random.nextGaussian();
    Random copy = copy(random);

    assertThat(copy.nextGaussian()).isEqualTo(random.nextGaussian());
    assertThat(copy.nextLong()).isEqualTo(random.nextLong());
  }

  @Test
  void whatCannotBeCopiedFaithfullyIsRefused() {
    Ring ring = new Ring(new ArrayList<>());
    ring.members().add(ring);

    assertThatThrownBy(() -> copy(ring)).hasMessageContaining("contains itself");
    assertThatThrownBy(() -> copy(new Ring(List.of(new SplittableRandom()))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("the field members of", "java.util.SplittableRandom");
    assertThatThrownBy(() -> copy(new TreeMap<>().keySet())).hasMessageContaining("KeySet");
  }
}
