package org.hopsim.channel.actor;

import akka.actor.typed.ActorRef;
import java.util.List;
import org.hopsim.channel.cell.BorderNews;
import org.hopsim.channel.cell.Migrants;
import org.hopsim.channel.cell.RouterReport;
import org.hopsim.channel.cell.RouterState;
import org.hopsim.channel.mac.Handoff;

/** What a cell actor is told by the coordinator, by other cells and by its routers. */
public sealed interface CellCommand {
  /** Run up to this time, then report. */
  record Advance(long until) implements CellCommand {}

  /** Between two grants: save the state of all stations and routers. */
  record Save() implements CellCommand {}

  /** One cell's part of a border exchange. Exchanges are numbered through the run. */
  record NewsArrived(long exchange, BorderNews news) implements CellCommand {}

  /** Each cell sends one to every other at the start of a stretch, even if nobody moves. */
  record MigrantsArrived(Migrants migrants) implements CellCommand {}

  /** A router has started; later messages go to its own address. */
  record RouterJoined(int node, ActorRef<RouterCommand> router, long nextEvent)
      implements CellCommand {}

  /** A router has taken its turn. */
  record TurnEnded(int node, List<Handoff> handoffs, long nextEvent) implements CellCommand {}

  /** A router's answer to {@link RouterCommand.Report}. */
  record RouterReported(RouterReport report) implements CellCommand {}

  /** A router's answer to {@link RouterCommand.Share}. */
  record RouterShared(int node, RouterState state) implements CellCommand {}

  /** A router's protocol threw; the run cannot go on. */
  record RouterFailed(String what, Throwable cause) implements CellCommand {}
}
