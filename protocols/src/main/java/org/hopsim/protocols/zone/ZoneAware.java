package org.hopsim.protocols.zone;

import org.hopsim.api.ProtocolFactory;

/** A protocol that can run with {@code routing.zone}. */
public interface ZoneAware extends ProtocolFactory {
  ProtocolFactory with(ZoneSettings zone);
}
