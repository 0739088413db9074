package org.hopsim.channel.link;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hopsim.api.Hash;
import org.hopsim.api.Node;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.Carrier;
import org.hopsim.channel.radio.Propagation;
import org.hopsim.channel.radio.RadioSettings;
import org.hopsim.channel.radio.Reach;
import org.hopsim.channel.radio.ReachFinder;
import org.hopsim.channel.radio.ShadowDraws;
import org.hopsim.channel.radio.Shadowing;
import org.hopsim.channel.radio.Transmission;
import org.jspecify.annotations.Nullable;

/**
 * Where a frame gets to, given the listed links and random loss. Each answer follows from the frame
 * and the scenario alone, so a sender and a receiver in different cells come to the same one.
 */
public final class Coverage {
  private final RadioSettings radio;
  private final List<Trajectory> trajectories;
  private final LinkPlan links;
  private final @Nullable ShadowDraws shadows;
  private final long lossSeed;
  private final boolean plainDcf;

  public Coverage(long seed, RadioSettings radio, List<Trajectory> trajectories, LinkPlan links) {
    this.radio = radio;
    this.trajectories = trajectories;
    this.links = links;
    Shadowing shadowing = radio.propagation().shadowing();
    this.shadows = shadowing == null ? null : new ShadowDraws(seed, shadowing);
    this.lossSeed = Hash.of(Hash.of(0, seed), "frame loss");
    this.plainDcf =
        links.size() == 0
            && !links.isByContacts()
            && !radio.errors().loseFrames()
            && !radio.isIdeal();
  }

  public LinkPlan links() {
    return links;
  }

  /** The rate of a radio frame. One for a link that is down goes out at the usual rate, in vain. */
  public long radioBitsPerSecond(int sender, int receiver, long time) {
    if (receiver == Node.BROADCAST) {
      return radio.broadcastBitsPerSecond();
    }
    Link link = links.between(sender, receiver);
    long own = link == null || link.wired() ? 0 : link.rate().at(time);
    return own > 0 ? own : radio.dataBitsPerSecond();
  }

  /**
   * Those of some stations at which the frame has any effect.
   *
   * @param finder for those of the same stations that have a radio
   */
  public Reach reachOf(Transmission frame, ReachFinder finder, IntPredicate stations) {
    if (plainDcf) {
      return finder.reachOf(frame.sender(), frame.start());
    }
    boolean dcf = frame.carrier() == Carrier.DCF;
    Reach offered;
    if (frame.isDirect()) {
      offered = directReach(frame);
    } else if (links.isByContacts()) {
      offered = contactsOf(frame);
    } else {
      offered = finder.reachOf(frame.sender(), frame.start());
    }
    Reach.Builder reach = new Reach.Builder();
    for (int i = 0; i < offered.size(); i++) {
      if (stations.test(offered.station(i))) {
        boolean decodable = isLinked(frame, offered, i) && !isLost(frame, offered, i);
        if (dcf || decodable) {
          reach.add(offered.station(i), offered.delay(i), offered.watts(i), decodable);
        }
      }
    }
    return reach.build();
  }

  /** What becomes of a frame that only its receiver notices. */
  public enum Crossing {
    ARRIVES,
    LOST_AT_RANDOM,
    LINK_DOWN
  }

  /** Only for a {@linkplain Transmission#isDirect direct} frame. */
  public Crossing crossingOf(Transmission frame) {
    Reach reach = directReach(frame);
    if (!isLinked(frame, reach, 0)) {
      return Crossing.LINK_DOWN;
    }
    return isLost(frame, reach, 0) ? Crossing.LOST_AT_RANDOM : Crossing.ARRIVES;
  }

  /** The only nodes that can notice the frame; null if that depends on where nodes are. */
  public int @Nullable [] addresseesOf(Transmission frame) {
    if (frame.isDirect()) {
      return new int[] {frame.receiver()};
    }
    if (!links.isByContacts()) {
      return null;
    }
    Reach contacts = contactsOf(frame);
    return IntStream.range(0, contacts.size()).map(contacts::station).toArray();
  }

  private Reach directReach(Transmission frame) {
    Propagation propagation = radio.propagation();
    Reach.Builder reach = new Reach.Builder();
    int receiver = frame.receiver();
    if (frame.carrier() == Carrier.WIRE) {
      long delay = requireNonNull(links.between(frame.sender(), receiver)).delay();
      return reach.add(receiver, delay, propagation.transmitWatts(), true).build();
    }
    if (links.isByContacts()) {
      return reach.add(receiver, 0, contactWatts(), true).build();
    }
    Trajectory from = trajectories.get(frame.sender());
    Trajectory to = trajectories.get(receiver);
    double dx = to.xAt(frame.start()) - from.xAt(frame.start());
    double dy = to.yAt(frame.start()) - from.yAt(frame.start());
    double squared = dx * dx + dy * dy;
    double watts = propagation.wattsAt(Math.sqrt(squared));
    boolean inRange = squared <= propagation.range() * propagation.range();
    if (shadows != null) {
      watts *= shadows.gain(frame.sender(), receiver, frame.start());
      inRange = watts >= propagation.wattsAt(propagation.range());
    }
    return reach.add(receiver, Propagation.delay(Math.sqrt(squared)), watts, inRange).build();
  }

  private Reach contactsOf(Transmission frame) {
    Reach.Builder reach = new Reach.Builder();
    for (Link link : links.linksAt(frame.sender())) {
      int peer = link.peerOf(frame.sender());
      if (!link.wired() && link.rate().isUpAt(frame.start()) && links.hasRadio(peer)) {
        reach.add(peer, 0, contactWatts(), true);
      }
    }
    return reach.build();
  }

  /** A contact trace has no distances, so all signals are as strong as at half the range. */
  private double contactWatts() {
    return radio.propagation().wattsAt(radio.propagation().range() / 2);
  }

  private boolean isLinked(Transmission frame, Reach reach, int index) {
    int receiver = reach.station(index);
    long arrival = frame.end() + reach.delay(index);
    if (frame.carrier() == Carrier.WIRE) {
      return requireNonNull(links.between(frame.sender(), receiver))
          .rate()
          .isUpDuring(frame.start(), arrival);
    }
    return reach.isInRange(index)
        && links.letsRadioThrough(frame.sender(), receiver, frame.start(), frame.end())
        // Under the DCF the receiver itself knows whether it is listening.
        && (frame.carrier() == Carrier.DCF || isOnDuring(receiver, frame.start(), arrival));
  }

  private boolean isOnDuring(int node, long from, long to) {
    Trajectory trajectory = trajectories.get(node);
    return trajectory.isOnAt(from) && trajectory.nextSwitchAfter(from) >= to;
  }

  private boolean isLost(Transmission frame, Reach reach, int index) {
    boolean wired = frame.carrier() == Carrier.WIRE;
    Link link = links.between(frame.sender(), reach.station(index));
    double survival = link != null && link.wired() == wired ? 1 - link.frameLoss() : 1;
    if (!wired) {
      survival *= radio.errors().survival(frame.bytes(), reach.watts(index));
    }
    if (survival == 1) {
      return false;
    }
    long draw = Hash.of(Hash.of(lossSeed, frame.fingerprint()), reach.station(index));
    return (draw >>> 11) * 0x1.0p-53 >= survival;
  }
}
