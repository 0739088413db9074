package org.hopsim.engine;

import org.hopsim.channel.actor.CellEvent;
import org.hopsim.channel.actor.CellPost;
import org.hopsim.channel.cell.Migrants;

/** A post that saves cells as parts of a {@link Checkpoint}. */
public interface EncodingPost extends CellPost {
  @Override
  default void save(int cell, Migrants nodes) {
    toCoordinator(new CellEvent.Saved(cell, Checkpoint.pack(nodes)));
  }
}
