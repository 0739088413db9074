package org.hopsim.protocols.epidemic;

import org.hopsim.api.Protocol;
import org.hopsim.api.ProtocolFactory;
import org.hopsim.api.ProtocolProvider;
import org.hopsim.api.Settings;
import org.hopsim.protocols.dtn.DtnSettings;

/** Registers Epidemic routing. */
public final class EpidemicProvider implements ProtocolProvider {
  @Override
  public String name() {
    return "epidemic";
  }

  @Override
  public String defaults() {
    return DtnSettings.defaultsWith(getClass());
  }

  @Override
  public ProtocolFactory configure(Settings settings) {
    return new Factory(DtnSettings.from(settings));
  }

  private record Factory(DtnSettings shared) implements ProtocolFactory {
    @Override
    public Protocol create(int node, int networkSize) {
      return new Epidemic(shared);
    }
  }
}
