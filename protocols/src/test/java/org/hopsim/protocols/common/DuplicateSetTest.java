package org.hopsim.protocols.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hopsim.protocols.common.DuplicateSet.Mark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DuplicateSetTest {
  private static final long HOLD = seconds(30);

  private final DuplicateSet set = new DuplicateSet(3, HOLD);

  @ParameterizedTest
  @CsvSource({"1, 0", "0, 65535", "32768, 32767", "32767, 0", "100, 65000"})
  void sequenceNumbersAreOrderedAsInRfc7181Section21(int newer, int older) {
    assertThat(Sequence16.isNewer(newer, older)).isTrue();
    assertThat(Sequence16.isNewer(older, newer)).isFalse();
    assertThat(Sequence16.isNewer(newer, newer)).isFalse();
  }

  @Test
  void aMessageIsForgottenAfterTheHoldTime() {
    set.add(1, 7, Mark.PROCESSED, 0);

    assertThat(set.has(1, 7, Mark.PROCESSED, HOLD - 1)).isTrue();
    assertThat(set.has(1, 7, Mark.PROCESSED, HOLD)).isFalse();
  }

  @Test
  void aMessageThatAWholeWindowHasOvertakenCountsAsADuplicate() {
    set.add(1, 100, Mark.PROCESSED, 0);

    assertThat(set.add(1, 100 - DuplicateSet.WINDOW + 1, Mark.PROCESSED, 0)).isTrue();
    assertThat(set.add(1, 100 - DuplicateSet.WINDOW, Mark.PROCESSED, 0)).isFalse();
  }

  /** Copies come late and out of order, but within the window; numbers jump and wrap around. */
  @Property(tries = 50, seed = "14")
  void agreesWithASetOfTuples(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DuplicateSet fast = new DuplicateSet(3, HOLD);
    Set<List<Object>> tuples = new HashSet<>();
    int[] newest = {65_400, 32_700, 100};
    for (long now = 0; now < HOLD; now += millis(50)) {
      int originator = random.nextInt(3);
      newest[originator] += random.nextInt(40) == 0 ? random.nextInt(80) : random.nextInt(2);
      int sequence = (newest[originator] - random.nextInt(DuplicateSet.WINDOW)) % 65_536;
      Mark mark = random.nextBoolean() ? Mark.PROCESSED : Mark.CONSIDERED_FOR_FORWARDING;

      assertThat(fast.add(originator, sequence, mark, now))
          .isEqualTo(tuples.add(List.of(originator, sequence, mark)));
    }
  }
}
