package org.hopsim.protocols.god;

import org.hopsim.api.Protocol;
import org.hopsim.api.ProtocolFactory;
import org.hopsim.api.ProtocolProvider;
import org.hopsim.api.Settings;

/** Registers the God protocol. */
public final class GodProvider implements ProtocolProvider {
  @Override
  public String name() {
    return "god";
  }

  @Override
  public ProtocolFactory configure(Settings settings) {
    return new Factory(settings.positiveTime("poll-interval"));
  }

  private record Factory(long pollInterval) implements ProtocolFactory {
    @Override
    public Protocol create(int node, int networkSize) {
      return new God(pollInterval);
    }
  }
}
