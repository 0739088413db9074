package org.hopsim.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hopsim.runs.cli.Main;

/** The command line in a JVM of its own, with its output in files. Closing it kills it. */
public record HopsimProcess(Process process, Path outFile, Path errFile) implements AutoCloseable {
  /** Words are split at blanks, and files are relative to the folder. */
  public static HopsimProcess start(Path folder, String command) throws IOException {
    return start(folder, command, "", Map.of());
  }

  public static HopsimProcess start(
      Path folder, String command, String moreClassPath, Map<String, String> environment)
      throws IOException {
    String classPath =
        System.getProperty("java.class.path")
            + (moreClassPath.isEmpty() ? "" : File.pathSeparator + moreClassPath);
    List<String> words =
        new ArrayList<>(
            List.of(
                jdkTool("java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                // What the launcher and the manifest allow, and Java 24 and later would warn of.
                "-Dsun.misc.unsafe.memory.access=allow",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                classPath,
                Main.class.getName()));
    words.addAll(List.of(command.split(" ")));
    Path out = Files.createTempFile(folder, "out", "");
    Path err = Files.createTempFile(folder, "err", "");
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().putAll(environment);
    return new HopsimProcess(builder.start(), out, err);
  }

  public static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** Waits for standard error to match, and returns the first group. */
  public String awaitMessage(String regex) throws IOException, InterruptedException {
    while (true) {
      boolean alive = process.isAlive();
      Matcher message = Pattern.compile(regex).matcher(Files.readString(errFile));
      if (message.find()) {
        return message.group(1);
      }
      assertThat(alive).as("it ended, saying: %s", Files.readString(errFile)).isTrue();
      Thread.sleep(50);
    }
  }

  public Hopsim finish() throws IOException, InterruptedException {
    return new Hopsim(process.waitFor(), Files.readString(outFile), Files.readString(errFile));
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
