package org.hopsim.runs.cli;

import org.hopsim.engine.wire.Build;
import picocli.CommandLine.IVersionProvider;

/** The release, the build that members and checkpoints must share, and the Java. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    String release = Version.class.getPackage().getImplementationVersion();
    return new String[] {
      "hopsim %s (build %s, Java %s)"
          .formatted(
              release == null ? "unpackaged" : release,
              Build.id(),
              System.getProperty("java.version"))
    };
  }
}
