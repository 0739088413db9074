package org.hopsim.protocols.prophet;

import org.hopsim.api.Protocol;
import org.hopsim.api.ProtocolFactory;
import org.hopsim.api.ProtocolProvider;
import org.hopsim.api.Settings;
import org.hopsim.protocols.dtn.DtnSettings;

/** Registers PRoPHET. */
public final class ProphetProvider implements ProtocolProvider {
  @Override
  public String name() {
    return "prophet";
  }

  @Override
  public String defaults() {
    return DtnSettings.defaultsWith(getClass());
  }

  @Override
  public ProtocolFactory configure(Settings settings) {
    double delta = settings.number("delta", 0, 1);
    double first = settings.number("p-encounter-first", 0, 1);
    if (first + delta > 1) {
      throw settings.problem(
          "p-encounter-first", "this is above the upper limit 1 - delta; lower one of the two");
    }
    return new Factory(
        DtnSettings.from(settings),
        new Parameters(
            settings.number("p-encounter-max", 0, 1),
            first,
            settings.number("p-first-threshold", 0, 1),
            settings.number("beta", 0, 1),
            settings.number("gamma", 0, 1),
            delta,
            settings.positiveTime("time-unit"),
            settings.positiveTime("typical-interval"),
            settings.time("exchange-interval", "1ms", "1000d")));
  }

  private record Factory(DtnSettings shared, Parameters parameters) implements ProtocolFactory {
    @Override
    public Protocol create(int node, int networkSize) {
      return new Prophet(shared, parameters);
    }
  }
}
