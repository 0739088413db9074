package org.hopsim.runs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hopsim.engine.wire.Build;
import org.hopsim.runs.Hopsim;
import org.hopsim.support.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class HelpTest {
  private static CommandLine commands() {
    return Main.commandLineFor(new String[0]).setOverwrittenOptionsAllowed(true);
  }

  @Test
  void everyCommandHasExamplesAndEachExampleParses() {
    for (String command : commands().getSubcommands().keySet()) {
      List<String> examples =
          Hopsim.execute(command, "--help")
              .out()
              .lines()
              .dropWhile(line -> !line.startsWith("Example"))
              .toList();

      assertThat(examples).as(command).anyMatch(line -> line.contains("hopsim " + command));
      examples.stream()
          .filter(line -> line.startsWith("  hopsim "))
          .map(line -> line.replaceAll("^ *hopsim | > .*", "").split(" "))
          .forEach(words -> commands().parseArgs(words));
    }
  }

  @Test
  void theVersionNamesTheBuild() {
    Hopsim version = Hopsim.execute("--version");

    assertThat(version.status()).isZero();
    assertThat(version.out()).startsWith("hopsim ").contains(Build.id());
  }

  @Test
  void bashCompletesCommandsFlagsAndBundledNames(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("completion"), Hopsim.execute("completion").out());
    String script =
        """
        source ./completion
        for COMP_LINE in 'hopsim res' 'hopsim run --plu' 'hopsim run popu' 'hopsim study link-b'; do
          COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); COMPREPLY=()
          _complete_hopsim 2>/dev/null; echo "${COMPREPLY[*]}"
        done
        """;

    Process bash =
        new ProcessBuilder(Prerequisites.program("bash").toString(), "-c", script)
            .directory(folder.toFile())
            .start();

    assertThat(bash.inputReader().lines().map(String::strip))
        .containsExactly("resume", "--plugin", "popup", "link-buffering");
  }
}
