package org.hopsim.runs.stored;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqliteStoreTest extends StoreContract {
  @Override
  String newStore() {
    return folder.resolve("runs.db").toString();
  }

  @Test
  void readingCreatesNothing() throws IOException {
    assertThat(store.hopsim("list", "--json").json().get("runs")).isEmpty();
    for (String command : List.of("show", "resume", "replay", "delete")) {
      assertThat(store.hopsim(command, "last").refusal()).contains("there is no store");
    }
    assertThat(store.run("--set", "nodes=0").status()).isEqualTo(2);
    assertThat(Path.of(store.name)).doesNotExist();

    Path killedAtOnce = Files.createFile(Path.of(store.name));
    assertThat(store.hopsim("resume", "last").refusal()).contains("no run had begun");
    assertThat(killedAtOnce).isEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "duration = 10s\n"})
  void aFileThatIsNoStoreIsLeftAlone(String text) throws IOException {
    Path file = Files.writeString(Path.of(store.name), text);

    assertThat(store.run().refusal()).contains("is not a hopsim store");
    assertThat(file).hasContent(text);
  }

  @Test
  void anotherProgramsDatabaseIsLeftAlone() throws IOException {
    store.sql("create table recipes (name text)");
    byte[] before = Files.readAllBytes(Path.of(store.name));

    assertThat(store.run().refusal()).contains("is not a hopsim store");
    assertThat(Path.of(store.name)).hasBinaryContent(before);
  }

  @Test
  void aNameIsTakenAsItIsTyped() throws IOException {
    Path odd = folder.resolve("a b?c#d%20.db");
    new TestStore(odd.toString(), folder).run().json();

    assertThat(odd).isNotEmptyFile();
    assertThat(new TestStore(folder.toString(), folder).run().refusal()).contains("is a folder");
    assertThat(new TestStore(folder.resolve("no/runs.db").toString(), folder).run().refusal())
        .contains("no folder");
  }
}
