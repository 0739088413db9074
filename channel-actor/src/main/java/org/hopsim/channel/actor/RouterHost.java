package org.hopsim.channel.actor;

import akka.actor.typed.javadsl.ActorContext;
import org.hopsim.channel.cell.RouterState;

/** Starts router actors beside a cell: as its children, or as sharded entities. */
public interface RouterHost {
  /** The router announces itself to the cell with {@link CellCommand.RouterJoined}. */
  void start(ActorContext<CellCommand> cell, int node, RouterState state);
}
