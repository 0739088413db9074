package org.hopsim.engine.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hopsim.engine.wire.Codec;
import org.junit.jupiter.api.Test;

class LinkTest {
  @Property(tries = 40, seed = "1")
  void everyMessageArrivesOnceAndInOrderOverAWireThatLosesRepeatsAndReorders(@ForAll long seed) {
    Random random = new Random(seed);
    List<Parcel> wire = new ArrayList<>();
    Consumer<Parcel> lossy =
        parcel -> {
          assertThat(Codec.encode(parcel).length).isLessThan(250 * 1024);
          wire.addAll(
              Collections.nCopies(List.of(0, 1, 1, 1, 1, 2).get(random.nextInt(6)), parcel));
        };
    List<Link> links = List.of(new Link(0, lossy), new Link(1, lossy));
    List<List<ByteBuffer>> sent = List.of(new ArrayList<>(), new ArrayList<>());
    List<List<ByteBuffer>> received = List.of(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < 80; i++) {
      byte[] message =
          new byte[i % 40 == 7 ? 2 * Link.PARCEL_BYTES + random.nextInt(2) : random.nextInt(50)];
      random.nextBytes(message);
      int from = random.nextInt(4) / 3;
      sent.get(from).add(ByteBuffer.wrap(message));
      links.get(from).send(message);
    }

    for (int tick = 0; tick < 400; tick++) {
      while (!wire.isEmpty()) {
        Parcel parcel = wire.remove(random.nextInt(10) == 0 ? random.nextInt(wire.size()) : 0);
        Optional.ofNullable(links.get(1 - parcel.from()).receive(parcel))
            .map(ByteBuffer::wrap)
            .ifPresent(received.get(parcel.from())::add);
      }
      links.forEach(Link::tick);
    }

    assertThat(received).isEqualTo(sent);
    assertThat(links).allMatch(link -> link.tick() == 0);
  }

  @Test
  void aLinkThatGetsNothingThroughSaysForHowLong() {
    Link link = new Link(0, parcel -> {});
    link.send(new byte[1]);

    assertThat(List.of(link.tick(), link.tick(), link.tick())).containsExactly(1, 2, 3);
  }
}
