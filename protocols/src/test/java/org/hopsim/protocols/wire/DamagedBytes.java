package org.hopsim.protocols.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Feeds a decoder with seeded damage to a good packet. */
public final class DamagedBytes {
  private static final int ROUNDS = 5000;

  private DamagedBytes() {}

  /** Each is refused as malformed, or gives something that survives being encoded again. */
  public static <T> void areRefusedOrDecoded(
      byte[] whole, Function<byte[], T> decoder, Function<T, byte[]> encoder) {
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes =
          Arrays.copyOf(
              whole, random.nextInt(3) == 0 ? random.nextInt(whole.length + 9) : whole.length);
      for (int changes = random.nextInt(4); changes > 0 && bytes.length > 0; changes--) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 8 : 256);
      }
      T decoded;
      try {
        decoded = decoder.apply(bytes);
      } catch (MalformedPacketException e) {
        assertThat(e).hasMessageStartingWith("malformed packet at byte");
        refused++;
        continue;
      }
      byte[] encoded = encoder.apply(decoded);
      assertThat(encoder.apply(decoder.apply(encoded)))
          .as(HexFormat.of().formatHex(bytes))
          .isEqualTo(encoded);
    }
    assertThat(refused).isStrictlyBetween(0, ROUNDS);
  }
}
