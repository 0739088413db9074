package org.hopsim.engine.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hopsim.engine.wire.Codec;
import org.jspecify.annotations.Nullable;

/** One JVM's links to the others of a run. Letters travel in batches, encoded as one message. */
final class Links {
  private record Batch(List<Letter> letters) {}

  private final List<Link> links = new ArrayList<>();

  Links(ActorSystem<?> system, RunMap map, int self) {
    for (int place = 0; place <= map.members().size(); place++) {
      links.add(new Link(self, new Wire(system, map.pathOf(place))));
    }
  }

  /** Looks its actor up at the first parcel: one in this JVM cannot be found before it exists. */
  private static final class Wire implements Consumer<Parcel> {
    private final ActorSystem<?> system;
    private final String path;
    private @Nullable ActorRef<Parcel> peer;

    Wire(ActorSystem<?> system, String path) {
      this.system = system;
      this.path = path;
    }

    @Override
    public void accept(Parcel parcel) {
      if (peer == null) {
        peer = Remoting.resolve(system, path);
      }
      peer.tell(parcel);
    }
  }

  void send(int place, List<Letter> letters) {
    links.get(place).send(Codec.encode(new Batch(letters)));
  }

  List<Letter> receive(Parcel parcel) {
    byte[] message = links.get(parcel.from()).receive(parcel);
    return message == null ? List.of() : Codec.decode(message, Batch.class).letters();
  }

  /** Returns, by place, for how many ticks nothing has got through. */
  int[] tick() {
    return links.stream().mapToInt(Link::tick).toArray();
  }
}
