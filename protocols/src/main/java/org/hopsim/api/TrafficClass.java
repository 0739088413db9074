package org.hopsim.api;

import java.util.Locale;

/** What a flow carries, which decides the quality that its datagrams need. */
public enum TrafficClass {
  VOICE,
  VIDEO,
  DATA;

  /** As scenarios and results spell it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
