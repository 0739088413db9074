package org.hopsim.runs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hopsim.runs.Hopsim;
import org.hopsim.support.Prerequisites;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scripts, in a small project whose java and mvn only write down how they were called. */
class LauncherTest {
  private static final String INSTALLED = "runs/src/main/archive/bin/hopsim";
  private static final String JAVA =
      """
      #!/usr/bin/env bash
      case $* in
        --list-modules) echo jdk.compiler@17.0.1 ;;
        -version) echo "openjdk version \\"${FAKE_VERSION:-17.0.1}\\"" >&2 ;;
        *ArchiveClassesAtExit*)
          echo trial >>trials.log
          for word; do [[ $word != *AtExit=* ]] || echo classes >"${word#*=}"; done ;;
        *) echo "folder $PWD"; printf '%s\\n' "$@"; [[ ${!#} != wait ]] || read -r; exit 7 ;;
      esac
      """;

  /** The pauses keep file times apart, as a real build does. */
  private static final String MAVEN =
      """
      #!/usr/bin/env bash
      echo built | tee -a builds.log
      [[ ! -e broken ]] || exit 1
      mkdir -p target runs/target/lib
      sleep 0.02; touch target/build-started; sleep 0.02
      touch runs/target/hopsim.jar runs/target/lib/a.jar
      printf lib/a.jar >runs/target/classpath
      """;

  @TempDir Path folder;
  private Path project;
  private Path source;
  private Path tools;

  @BeforeEach
  void layOutProject() throws IOException {
    Prerequisites.program("bash");
    project = folder.resolve("my project");
    source = Files.createDirectories(project.resolve("runs/src/main/java")).resolve("A.java");
    tools = Files.createDirectories(folder.resolve("my jdk/bin"));
    for (Path file : List.of(source, project.resolve("pom.xml"), project.resolve("runs/pom.xml"))) {
      Files.writeString(file, "");
    }
    script(project.resolve("hopsim"), Files.readString(Prerequisites.root().resolve("hopsim")));
    Files.createDirectories(project.resolve(INSTALLED).getParent());
    script(project.resolve(INSTALLED), Files.readString(Prerequisites.root().resolve(INSTALLED)));
    script(tools.resolve("java"), JAVA);
    script(tools.resolve("mvn"), MAVEN);
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my project/hopsim"));
  }

  @Test
  void passesArgumentsOptionsFolderAndStatusThrough() throws Exception {
    ProcessBuilder builder = launcher("run", "a b.conf");
    builder.environment().put("HOPSIM_JAVA_OPTS", "-Xmx1g -XX:+UseG1GC");
    Hopsim result = finish(builder.start());
    assertThat(result.status()).isEqualTo(7);
    assertThat(result.out().lines())
        .startsWith("folder " + folder.toRealPath())
        .contains("-Xmx1g", "-XX:+UseG1GC")
        .doesNotContain("built", "-XX:+UseParallelGC")
        .endsWith("run", "a b.conf");
    assertThat(result.err()).contains("built");
    assertThat(jars(result.out().lines())).allMatch(Files::exists);
  }

  @Test
  void buildsOnlyAfterASourceIsChangedAddedOrDeleted() throws Exception {
    assertThat(buildsAfterLaunch()).isEqualTo(1);
    assertThat(buildsAfterLaunch()).isEqualTo(1);
    Files.setLastModifiedTime(Files.writeString(source, "put back"), FileTime.fromMillis(0));
    assertThat(buildsAfterLaunch()).isEqualTo(2);
    Files.writeString(source.resolveSibling("B.java"), "");
    assertThat(buildsAfterLaunch()).isEqualTo(3);
    Files.delete(source);
    assertThat(buildsAfterLaunch()).isEqualTo(4);
  }

  @Test
  void usesWhatMavenHasAlreadyBuilt() throws Exception {
    finish(new ProcessBuilder(tools.resolve("mvn").toString()).directory(project.toFile()).start());
    assertThat(buildsAfterLaunch()).isEqualTo(1);
  }

  @Test
  void twoAtOnceBuildOnce() throws Exception {
    Process other = launcher().start();
    assertThat(buildsAfterLaunch()).isEqualTo(1);
    assertThat(finish(other).status()).isEqualTo(7);
  }

  @Test
  void aRunningProcessKeepsItsJarsUntilItEnds() throws Exception {
    Process running = launcher("wait").start();
    List<Path> jars = jars(running.inputReader().lines());
    for (int i = 0; i < 3; i++) {
      Files.writeString(source, "edit " + i);
      buildsAfterLaunch();
    }
    assertThat(jars).allMatch(Files::exists);
    finish(running);
    Files.writeString(source, "last edit");
    buildsAfterLaunch();
    assertThat(jars).noneMatch(Files::exists);
  }

  @Test
  void aFailedBuildNeverFallsBackOnTheOldOne() throws Exception {
    buildsAfterLaunch();
    Files.writeString(project.resolve("broken"), "");
    Files.writeString(source, "edit");
    Hopsim result = finish(launcher().start());
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("the build failed");
  }

  @Test
  void aWrongJavaHomeIsNamed() throws Exception {
    Files.delete(tools.resolve("java"));
    Hopsim result = finish(launcher().start());
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("JAVA_HOME", "my jdk");
  }

  @Test
  void anOldJavaIsNamed() throws Exception {
    ProcessBuilder builder = launcher();
    builder.environment().put("FAKE_VERSION", "11.0.2");

    assertThat(finish(builder.start()).err()).contains("older than Java 17");
  }

  @Test
  void anInstallationArchivesItsClassesOnceAndAgainAfterAJarIsReplaced() throws Exception {
    Path jar = install();
    Path cache = folder.resolve("my cache");

    assertThat(launchWithCache(cache).out()).contains("-XX:SharedArchiveFile=" + cache);
    launchWithCache(cache);
    assertThat(Files.readAllLines(folder.resolve("trials.log"))).hasSize(1);

    FileTime date = Files.getLastModifiedTime(jar);
    Files.setLastModifiedTime(Files.writeString(jar, "new"), date);
    launchWithCache(cache);
    assertThat(Files.readAllLines(folder.resolve("trials.log"))).hasSize(2);
  }

  @Test
  void anInstallationStartsSilentlyWhereItCanWriteNoArchive() throws Exception {
    Path jar = install();

    Hopsim result = launchWithCache(jar.resolve("below a file"));

    assertThat(result.status()).isEqualTo(7);
    assertThat(result.out()).contains(jar.toRealPath().toString()).doesNotContain("SharedArchive");
    assertThat(result.err()).isEmpty();
  }

  /** Lays out an unpacked archive, points the link at it, and returns its jar. */
  private Path install() throws IOException {
    Path bin = Files.createDirectories(folder.resolve("my hopsim/bin"));
    script(bin.resolve("hopsim"), Files.readString(project.resolve(INSTALLED)));
    Files.delete(folder.resolve("link"));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my hopsim/bin/hopsim"));
    return Files.writeString(
        Files.createDirectories(bin.resolveSibling("lib")).resolve("hopsim.jar"), "old");
  }

  private Hopsim launchWithCache(Path cache) throws Exception {
    ProcessBuilder builder = launcher();
    builder.environment().put("HOPSIM_CACHE", cache.toString());
    Hopsim result = finish(builder.start());
    // Keeps file times apart.
    Thread.sleep(20);
    return result;
  }

  private ProcessBuilder launcher(String... args) {
    List<String> command = new ArrayList<>(List.of(folder.resolve("link").toString()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", tools.getParent().toString());
    builder.environment().put("PATH", tools + File.pathSeparator + System.getenv("PATH"));
    return builder;
  }

  private int buildsAfterLaunch() throws Exception {
    Hopsim result = finish(launcher().start());
    assertThat(result.status()).as(result.err()).isEqualTo(7);
    return Files.readAllLines(project.resolve("builds.log")).size();
  }

  private static Hopsim finish(Process process) throws Exception {
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Hopsim(process.waitFor(), out, err);
  }

  private static List<Path> jars(Stream<String> arguments) {
    Path jar =
        Path.of(
            arguments.dropWhile(word -> !word.equals("-jar")).skip(1).findFirst().orElseThrow());
    return List.of(jar, jar.resolveSibling("a.jar"));
  }

  private static void script(Path path, String text) throws IOException {
    assertThat(Files.writeString(path, text).toFile().setExecutable(true)).isTrue();
  }
}
