package org.hopsim.channel.mobility;

import java.util.ServiceLoader;
import org.hopsim.api.Settings;

/**
 * Registers a way to place and move nodes, through {@link ServiceLoader}. Its settings live under
 * {@code mobility.NAME}.
 */
public interface MobilityModel {
  /** The value of {@code mobility.model} that chooses it. */
  String name();

  /** Every key of the model with its default and a comment, as HOCON. */
  default String defaults() {
    return Settings.defaultsBeside(getClass());
  }

  /** Whether the model plays {@link Stage#file}. */
  default boolean readsFile() {
    return false;
  }

  /**
   * Checks the settings and works out all movement.
   *
   * @param settings the section {@code mobility.NAME}
   */
  Movement generate(Settings settings, Stage stage);
}
