package org.hopsim.runs.export;

import java.util.BitSet;
import org.hopsim.api.Node;

/**
 * The part of a run to export.
 *
 * @param to the first time that is left out
 */
public record Selection(long from, long to, BitSet nodes) {
  public boolean covers(long time) {
    return from <= time && time < to;
  }

  public boolean has(int node) {
    return node != Node.BROADCAST && nodes.get(node);
  }

  public boolean covers(TraceEvent event) {
    return covers(event.time()) && has(event.node());
  }
}
