package org.hopsim.channel.mobility;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hopsim.api.RandomStream;
import org.hopsim.settings.TextFile;

/**
 * What a mobility model is told about the scenario.
 *
 * @param until movement must be right up to this time, and must not depend on it
 * @param nodes how many to make, unless the model's own input names them
 * @param file the content of {@code mobility.file}, for a model that reads it
 * @param companions the files that go with that one, by key
 * @param warnings takes what the user should know about the input
 */
public record Stage(
    long seed,
    long until,
    int nodes,
    Area area,
    Tiles tiles,
    Optional<TextFile> file,
    Map<String, TextFile> companions,
    Consumer<String> warnings) {

  public static final int MAX_NODES = 1_000_000;

  /** With no companions. */
  public Stage(
      long seed,
      long until,
      int nodes,
      Area area,
      Optional<TextFile> file,
      Consumer<String> warnings) {
    this(seed, until, nodes, area, Tiles.WHOLE, file, Map.of(), warnings);
  }

  public RandomStream random(int node, String purpose) {
    return RandomStream.of(seed, node, purpose);
  }

  /** Uniform in the node's tile, and the same under every model. */
  public Point randomStart(int node) {
    return tiles.place(node, area.randomPoint(random(node, "placement")), area);
  }
}
