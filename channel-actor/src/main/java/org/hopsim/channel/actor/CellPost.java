package org.hopsim.channel.actor;

/** A cell's way to the coordinator and to the other cells, wherever they run. */
public interface CellPost {
  void toCell(int cell, CellCommand message);

  void toCoordinator(CellEvent event);
}
