package org.hopsim.runs.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hopsim.api.Packet;
import org.hopsim.api.Time;
import org.hopsim.channel.mac.Indication;
import org.hopsim.channel.radio.Transmission;
import org.hopsim.engine.RunFailedException;
import org.hopsim.engine.RunTracer;
import org.hopsim.engine.Stretches;
import org.hopsim.node.Router;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.DatagramEvent;
import org.hopsim.node.ledger.DatagramFate;
import org.hopsim.node.ledger.Ledger;
import org.jspecify.annotations.Nullable;

/** Puts a run's events in time order for some exports, and ends the run when they are complete. */
public final class Tracing implements RunTracer {
  /** Routers take their turns in any order; the channel's events come in the right one. */
  private static final Comparator<TraceEvent> ORDER =
      Comparator.comparingLong(TraceEvent::time)
          .thenComparingInt(
              event ->
                  event instanceof TraceEvent.FrameSent || event instanceof TraceEvent.FrameArrived
                      ? -1
                      : event.node());

  private final List<Export> exports;
  private final long horizon;
  private final long stretch;
  private final Router[] routers;
  private final List<TraceEvent> window = new ArrayList<>();
  private @Nullable RunFailedException failure;

  /** The horizon is the latest time that the run may go on to; fates are final there. */
  public Tracing(Scenario scenario, long horizon, List<Export> exports) {
    this.exports = exports;
    this.horizon = horizon;
    this.stretch = Stretches.lengthFor(scenario.duration());
    this.routers = new Router[scenario.nodes()];
  }

  /** The run must start at this time or earlier. */
  public long needsFrom() {
    return exports.stream().mapToLong(Export::needsFrom).min().orElse(0);
  }

  @Override
  public synchronized void started(Router router) {
    routers[router.id()] = router;
  }

  @Override
  public synchronized void sent(Transmission frame) {
    window.add(new TraceEvent.FrameSent(frame));
  }

  @Override
  public synchronized void arrived(long time, int station, Transmission frame, boolean decoded) {
    window.add(new TraceEvent.FrameArrived(time, station, frame, decoded));
  }

  @Override
  public synchronized void indicated(int router, Indication indication) {
    window.add(new TraceEvent.Indicated(router, indication));
  }

  @Override
  public synchronized void handedDown(long time, int router, int nextHop, Packet packet) {
    window.add(new TraceEvent.HandedDown(time, router, nextHop, packet));
  }

  @Override
  public synchronized void noted(DatagramEvent event) {
    window.add(new TraceEvent.Noted(event));
  }

  @Override
  public synchronized void windowBegins() {
    if (failure == null) {
      window.sort(ORDER);
      try {
        window.forEach(event -> exports.forEach(export -> export.event(event)));
      } catch (RunFailedException e) {
        // Thrown from here, a full disk would be reported as a fault of the cell.
        failure = e;
      }
    }
    window.clear();
  }

  @Override
  public long nextPause(long after) {
    return exports.stream().mapToLong(export -> export.nextPause(after)).min().orElse(Time.NEVER);
  }

  @Override
  public synchronized void settled(DatagramFate fate) {
    catchUp();
    exports.forEach(export -> export.fate(fate));
  }

  @Override
  public synchronized boolean paused(long time, Ledger ledger) {
    catchUp();
    exports.forEach(export -> export.paused(time, Arrays.asList(routers)));
    // Only at the end of a stretch is there a recorded digest to check the run against.
    boolean over =
        time == horizon
            || (time % stretch == 0
                && exports.stream().allMatch(export -> export.isComplete(time)));
    if (time == horizon) {
      ledger.unsettled().forEach(this::settled);
    }
    if (over) {
      exports.forEach(Export::finish);
    }
    return !over;
  }

  private void catchUp() {
    windowBegins();
    if (failure != null) {
      throw failure;
    }
  }
}
