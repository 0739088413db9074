package org.hopsim.runs.trace;

import org.hopsim.api.Settings;
import org.hopsim.channel.mobility.MobilityModel;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Stage;
import org.hopsim.runs.input.FileFormat;
import org.hopsim.settings.TextFile;

/** Plays the movement in {@code mobility.file}. */
public final class TraceModel implements MobilityModel {
  public static final String NAME = "trace";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean readsFile() {
    return true;
  }

  @Override
  public Movement generate(Settings settings, Stage stage) {
    TextFile file = stage.file().orElseThrow();
    return FileFormat.of(file, TraceFormat.class).read(file, stage.warnings());
  }
}
