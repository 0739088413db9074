package org.hopsim.protocols.spray;

import org.hopsim.api.Protocol;
import org.hopsim.api.ProtocolFactory;
import org.hopsim.api.ProtocolProvider;
import org.hopsim.api.Settings;
import org.hopsim.protocols.dtn.DtnSettings;

/** Registers Spray and Wait. */
public final class SprayAndWaitProvider implements ProtocolProvider {
  @Override
  public String name() {
    return "spray-and-wait";
  }

  @Override
  public String defaults() {
    return DtnSettings.defaultsWith(getClass());
  }

  @Override
  public ProtocolFactory configure(Settings settings) {
    return new Factory(
        DtnSettings.from(settings),
        settings.choice("mode", SprayAndWait.Mode.class),
        settings.integer("copies", 1, 1_000_000));
  }

  private record Factory(DtnSettings shared, SprayAndWait.Mode mode, int copies)
      implements ProtocolFactory {
    @Override
    public Protocol create(int node, int networkSize) {
      return new SprayAndWait(shared, mode, copies);
    }
  }
}
