package org.hopsim.protocols.aodv;

import java.util.List;
import org.hopsim.protocols.wire.rfc3561.QosExtension;

/** One of the paths to a destination. */
final class KnownPath {
  final int nextHop;
  int hops;
  long until;

  /** What the next hop's RREP said of the rest of the way. */
  List<QosExtension> told = List.of();

  KnownPath(int nextHop) {
    this.nextHop = nextHop;
  }
}
