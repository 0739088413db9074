package org.hopsim.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hopsim.support.Prerequisites;
import org.junit.jupiter.api.Test;

/** The page shows the project's own files. .ci/as-a-user builds and runs those. */
class TutorialTest {
  private static final Path PROJECT = Prerequisites.root().resolve("runs/tutorial");

  /** A link to a file of the project, ending a paragraph, and then a block of code. */
  private static final Pattern LISTING =
      Pattern.compile(
          "\\]\\(\\.\\./runs/tutorial/([^)]+)\\):\n\n```\\w*\n(.*?)```", Pattern.DOTALL);

  private static List<Path> filesUnder(String folder) throws IOException {
    try (Stream<Path> paths = Files.walk(PROJECT.resolve(folder))) {
      return paths.filter(Files::isRegularFile).toList();
    }
  }

  @Test
  void thePageShowsEachSourceFileAsItIs() throws IOException {
    List<Path> shown = new ArrayList<>();
    Matcher listing =
        LISTING.matcher(Files.readString(Prerequisites.root().resolve("docs/tutorial.md")));
    while (listing.find()) {
      Path file = PROJECT.resolve(listing.group(1));
      assertThat(listing.group(2)).as(listing.group(1)).isEqualTo(Files.readString(file));
      shown.add(file);
    }

    assertThat(shown).containsAll(filesUnder("src")).contains(PROJECT.resolve("versus-aodv.conf"));
  }

  @Test
  void theProtocolTakesUnderAHundredLines() throws IOException {
    int lines = 0;
    for (Path file : filesUnder("src/main")) {
      lines += Files.readAllLines(file).size();
    }

    assertThat(lines).isBetween(1, 99);
  }
}
