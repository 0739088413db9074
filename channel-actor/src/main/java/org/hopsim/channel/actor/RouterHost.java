package org.hopsim.channel.actor;

import akka.actor.typed.javadsl.ActorContext;
import org.hopsim.channel.cell.RouterState;
import org.jspecify.annotations.Nullable;

/** Starts router actors beside a cell: as its children, or as sharded entities. */
public interface RouterHost {
  /**
   * The router announces itself to the cell with {@link CellCommand.RouterJoined}.
   *
   * @param state null for a router at the start of the run
   */
  void start(ActorContext<CellCommand> cell, int node, @Nullable RouterState state);
}
