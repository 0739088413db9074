package org.hopsim.channel.actor;

import org.hopsim.channel.cell.Migrants;

/** A cell's way to the coordinator and to the other cells, wherever they run. */
public interface CellPost {
  void toCell(int cell, CellCommand message);

  void toCoordinator(CellEvent event);

  /** Encodes a cell's nodes before it returns, and sends them as {@link CellEvent.Saved}. */
  void save(int cell, Migrants nodes);
}
