package org.example.trail;

import org.hopsim.api.*;

public final class TrailProvider implements ProtocolProvider {
  public String name() {
    return "trail";
  }

  public ProtocolFactory configure(Settings settings) {
    long interval = settings.time("interval", "10ms", "1h");
    return (node, networkSize) -> new Trail(interval);
  }
}
