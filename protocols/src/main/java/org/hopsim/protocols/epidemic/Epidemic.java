package org.hopsim.protocols.epidemic;

import org.hopsim.api.Datagram;
import org.hopsim.protocols.dtn.DtnProtocol;
import org.hopsim.protocols.dtn.DtnSettings;

/** Epidemic routing (Vahdat and Becker): every router that lacks a datagram gets a copy. */
final class Epidemic extends DtnProtocol {
  Epidemic(DtnSettings settings) {
    super(settings);
  }

  @Override
  protected boolean relaysTo(int neighbour, Datagram stored) {
    return true;
  }
}
