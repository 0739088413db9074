package org.hopsim.runs.trace;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hopsim.runs.input.TclScript;
import org.hopsim.settings.TextFile;

/** The files that tools write beside a movement file. */
public final class Companions {
  /** SUMO's activity file; this is also the setting that names it. */
  public static final String ACTIVITY = "mobility.trace.activity-file";

  /** BonnMotion's parameters. */
  public static final String PARAMS = "mobility.file.params";

  private static final Pattern MOBILITY = Pattern.compile("(.*)([mM])obility(.*?)(?:\\.gz)?");
  private static final Pattern MOVEMENTS = Pattern.compile("(.*)\\.movements(?:\\.gz)?");

  private Companions() {}

  /** What the activity file may be called: city-activity.tcl for city-mobility.tcl. */
  public static List<String> activityNames(TextFile movement) {
    Matcher name = MOBILITY.matcher(nameOf(movement));
    if (!name.matches() || !TclScript.recognises(movement)) {
      return List.of();
    }
    String plain =
        name.group(1) + (name.group(2).equals("m") ? "activity" : "Activity") + name.group(3);
    return List.of(plain, plain + ".gz");
  }

  /** What the parameters may be called: city.params for city.movements.gz. */
  public static List<String> paramsNames(TextFile movement) {
    Matcher name = MOVEMENTS.matcher(nameOf(movement));
    return name.matches() ? List.of(name.group(1) + ".params") : List.of();
  }

  private static String nameOf(TextFile file) {
    return Path.of(file.name()).getFileName().toString();
  }
}
