package org.hopsim.node;

import org.hopsim.api.Packet;
import org.hopsim.channel.mac.Indication;
import org.hopsim.node.ledger.DatagramEvent;

/**
 * Watches routers, and must change nothing that it is shown. Each router's calls come in time
 * order, but those of different routers in one window come in any order and from any thread.
 */
public interface RouterListener {
  /** The router may be {@linkplain Router#inspect inspected} whenever the run is paused. */
  void started(Router router);

  void indicated(int router, Indication indication);

  void handedDown(long time, int router, int nextHop, Packet packet);

  void noted(DatagramEvent event);
}
