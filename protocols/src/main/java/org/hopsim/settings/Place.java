package org.hopsim.settings;

import com.typesafe.config.ConfigOrigin;

/** Says where a setting was written. */
public final class Place {
  private Place() {}

  /** Such as {@code city.conf:12}; just the source if it has no lines. */
  public static String of(ConfigOrigin origin) {
    return source(origin) + (origin.lineNumber() < 0 ? "" : ":" + origin.lineNumber());
  }

  /** The file or the flag. */
  public static String source(ConfigOrigin origin) {
    return origin.withLineNumber(-1).description();
  }
}
