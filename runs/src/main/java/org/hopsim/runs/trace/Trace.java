package org.hopsim.runs.trace;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.settings.TextFile;

/**
 * A movement file, and what its reader may need beside it.
 *
 * @param settings the section {@code mobility.trace}
 * @param companions by the keys in {@link Companions}
 * @param until the file's time at which the run ends
 */
public record Trace(
    TextFile file,
    Settings settings,
    Map<String, TextFile> companions,
    long until,
    Consumer<String> warnings) {

  public Optional<TextFile> companion(String key) {
    return Optional.ofNullable(companions.get(key));
  }

  /** About the file as a whole. */
  public void warn(String message) {
    warnings.accept(file.name() + ": " + message);
  }

  /** A fault in the file as a whole, to be thrown. */
  public BadInputException problem(String message) {
    return new BadInputException(file.name() + ": " + message);
  }

  /** Warns if the run goes on after the time that the file covers. */
  public void endsAt(long time) {
    if (time < until) {
      warn(
          "the trace ends at "
              + Time.format(time)
              + ", before the run does; nodes then stand still");
    }
  }
}
