package org.hopsim.testkit;

import akka.actor.testkit.typed.javadsl.BehaviorTestKit;
import akka.actor.testkit.typed.javadsl.TestInbox;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.Time;
import org.hopsim.channel.actor.CellCommand;
import org.hopsim.channel.actor.RouterCommand;
import org.hopsim.channel.mac.Handoff;
import org.hopsim.channel.mac.Indication;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.RadioSettings;
import org.hopsim.node.Router;
import org.hopsim.node.RouterSettings;
import org.hopsim.node.RouterWorld;
import org.hopsim.node.Scenario;
import org.hopsim.node.actor.RouterActor;
import org.hopsim.node.ledger.DatagramEvent;
import org.hopsim.node.ledger.Tally;

/** Real router actors under Akka's synchronous TestKit, with links in place of a cell. */
final class RouterBench {
  private static final int RETRY_LIMIT = 7;

  private record Arrival(long order, int router, Indication indication) {}

  final Links links;
  final List<Sent<Packet>> sent = new ArrayList<>();
  BiPredicate<Sent<Packet>, String> loss = (packet, receiver) -> false;

  private final List<String> names;
  private final TestInbox<CellCommand> cell = TestInbox.create("cell");
  private final List<BehaviorTestKit<RouterCommand>> routers = new ArrayList<>();
  private final long[] nextEvents;
  private final PriorityQueue<Arrival> arrivals =
      new PriorityQueue<>(
          Comparator.<Arrival>comparingLong(arrival -> arrival.indication().time())
              .thenComparingLong(Arrival::order));
  private long arrivalCount;
  private long now;

  RouterBench(RouterSettings routing, long seed, List<String> names) {
    this.names = names;
    this.links = new Links(names.size());
    this.nextEvents = new long[names.size()];
    RouterWorld world =
        new RouterWorld(
            new Scenario(
                seed,
                Time.NEVER,
                TestNetwork.HOP_DELAY,
                names,
                Collections.nCopies(names.size(), Trajectory.fixed(0, 0)),
                RadioSettings.with(""),
                routing,
                List.of()),
            links,
            links);
    for (int router = 0; router < names.size(); router++) {
      routers.add(BehaviorTestKit.create(RouterActor.create()));
      ask(
          router,
          new RouterActor.Start(world, router, Router.initialState(world, router), cell.getRef()));
    }
    for (int router = 0; router < names.size(); router++) {
      apply(router, started -> started.switchOver(0));
    }
  }

  long now() {
    return now;
  }

  void apply(int router, Consumer<Router> action) {
    ask(router, new RouterActor.Apply(action));
  }

  void indicate(int router, Indication indication) {
    ask(router, new RouterCommand.TakeTurn(List.of(indication), now));
  }

  List<DatagramEvent> newEventsAt(int router) {
    return ((Tally) ((CellCommand.RouterReported) ask(router, new RouterCommand.Report())).report())
        .events();
  }

  /** Runs the next event if it is not after the limit; otherwise moves time to the limit. */
  boolean step(long limit) {
    int first = 0;
    for (int router = 1; router < nextEvents.length; router++) {
      first = nextEvents[router] < nextEvents[first] ? router : first;
    }
    long arrivalTime = arrivals.isEmpty() ? Time.NEVER : arrivals.element().indication().time();
    long next = Math.min(arrivalTime, nextEvents[first]);
    now = Math.min(next, limit);
    if (next > limit) {
      return false;
    }
    if (arrivalTime == next) {
      Arrival arrival = arrivals.remove();
      indicate(arrival.router(), arrival.indication());
    } else {
      ask(first, new RouterCommand.TakeTurn(List.of(), now + 1));
    }
    return true;
  }

  private CellCommand ask(int router, RouterCommand command) {
    routers.get(router).run(command);
    CellCommand answer = cell.receiveMessage();
    if (answer instanceof CellCommand.RouterFailed failure) {
      throw new AssertionError(failure.what() + " failed at " + Time.format(now), failure.cause());
    }
    if (answer instanceof CellCommand.TurnEnded turn) {
      nextEvents[router] = turn.nextEvent();
      turn.handoffs().forEach(handoff -> carry(router, handoff));
    }
    return answer;
  }

  private void carry(int from, Handoff handoff) {
    int to = handoff.nextHop();
    Sent<Packet> record =
        new Sent<>(
            now, names.get(from), to == Node.BROADCAST ? null : names.get(to), handoff.packet());
    sent.add(record);
    boolean acknowledged = to == Node.BROADCAST;
    for (int receiver = 0; receiver < names.size(); receiver++) {
      if ((to == Node.BROADCAST || to == receiver)
          && links.carries(from, receiver)
          && !loss.test(record, names.get(receiver))) {
        post(receiver, links.reception(from, receiver, handoff.packet(), now, handoff.arrival()));
        acknowledged |= links.carries(receiver, from);
      }
    }
    if (handoff.reportsRetries()) {
      post(from, Indication.attempts(handoff.arrival(), handoff, acknowledged ? 0 : RETRY_LIMIT));
    }
    if (!acknowledged || handoff.receipt()) {
      post(
          from,
          Indication.about(
              handoff.arrival(),
              acknowledged ? Indication.Kind.SENT : Indication.Kind.RETRY_LIMIT,
              handoff));
    }
  }

  private void post(int router, Indication indication) {
    arrivals.add(new Arrival(arrivalCount++, router, indication));
  }
}
