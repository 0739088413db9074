package org.hopsim.engine.store.record;

/**
 * The plugin that a run's protocol came from.
 *
 * @param file the jar's name, without its folder
 * @param id the hash of its content
 */
public record PluginName(String file, String id) {
  @Override
  public String toString() {
    return file + " (" + id + ")";
  }
}
