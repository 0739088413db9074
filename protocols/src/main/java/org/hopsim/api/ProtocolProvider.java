package org.hopsim.api;

import java.util.ServiceLoader;

/**
 * Registers a protocol, through {@link ServiceLoader}. Its settings live under {@code
 * routing.NAME}.
 */
public interface ProtocolProvider {
  /** The value of {@code routing.protocol} that chooses it. */
  String name();

  /**
   * Every key of the protocol with its default and a comment, as HOCON. By default this is the
   * resource {@code defaults.conf} beside the class, if there is one.
   */
  default String defaults() {
    return Settings.defaultsBeside(getClass());
  }

  /**
   * Checks the settings.
   *
   * @param settings the section {@code routing.NAME}
   */
  ProtocolFactory configure(Settings settings);
}
