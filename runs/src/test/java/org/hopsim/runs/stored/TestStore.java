package org.hopsim.runs.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.hopsim.api.Time;
import org.hopsim.engine.Engine;
import org.hopsim.engine.LocalEngine;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.RunStoppedException;
import org.hopsim.engine.store.StoreLocation;
import org.hopsim.runs.Hopsim;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.result.RunReport;
import org.hopsim.runs.scenario.LoadedScenario;
import org.hopsim.runs.scenario.Overrides;
import org.hopsim.runs.scenario.ScenarioSource;

/** A store with a small scenario beside it, seen through the commands, the API and SQL. */
final class TestStore {
  static final long DURATION = 50 * Time.SECOND;

  final String name;
  final Path scenario;
  final Path flows;
  final List<String> warnings = Collections.synchronizedList(new ArrayList<>());

  TestStore(String name, Path folder) throws IOException {
    this.name = name;
    // Read as numbers, 007 and 1.10 would name other nodes.
    flows =
        Files.writeString(
            folder.resolve("flows.csv"),
            "src,dst,start_s,stop_s,packet_bytes,packets_per_s\n007,1.10,1,100000,256,10\n");
    scenario =
        Files.writeString(
            folder.resolve("chain.conf"),
            """
            duration = 50s
            mobility.static.positions = [
              {name = 007, x = 0m, y = 0m}, {name = b, x = 200m, y = 0m},
              {name = c, x = 400m, y = 0m}, {name = 1.10, x = 600m, y = 0m}]
            routing { protocol = olsrv2, buffering = l2-l3 }
            traffic.file = flows.csv
            """);
  }

  Hopsim hopsim(String... args) {
    return Hopsim.execute(
        Stream.concat(Stream.of(args), Stream.of("--store", name)).toArray(String[]::new));
  }

  Hopsim run(String... flags) {
    return hopsim(
        Stream.concat(Stream.of("run", scenario.toString(), "--json"), Stream.of(flags))
            .toArray(String[]::new));
  }

  RunArchive archive() {
    return RunArchive.openOrCreate(StoreLocation.parse(name), warnings::add);
  }

  LoadedScenario load(String... assignments) {
    return ScenarioSource.open(scenario.toString(), InputFiles.local())
        .load(Overrides.parse(List.of(assignments)));
  }

  /**
   * Stores a run with a checkpoint every so often, and stops it at a time before its end, if given.
   */
  String record(long checkpointEvery, long stopAt) {
    try (RunArchive archive = archive();
        Recording recording = archive.begin(new RunName("chain", "", "key"), load())) {
      RunObserver steering =
          new RunObserver() {
            private long now;

            @Override
            public void reached(long time) {
              now = time;
            }

            @Override
            public Wish wish() {
              if (now >= stopAt) {
                return Wish.CHECKPOINT_AND_STOP;
              }
              return now % checkpointEvery == 0 ? Wish.CHECKPOINT : Wish.GO_ON;
            }
          };
      if (stopAt < DURATION) {
        assertThatThrownBy(() -> compute(recording, steering))
            .isInstanceOf(RunStoppedException.class);
      } else {
        compute(recording, steering);
      }
      return recording.id();
    }
  }

  static RunReport compute(Recording recording, RunObserver observer) {
    try (Engine engine = new LocalEngine(1)) {
      return recording.run(engine, 1, Duration.ofDays(1), observer);
    }
  }

  /** Returns the first column of a query. */
  List<String> sql(String command, Object... values) {
    try (Connection connection =
            DriverManager.getConnection(name.startsWith("jdbc:") ? name : "jdbc:sqlite:" + name);
        PreparedStatement statement = connection.prepareStatement(command)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      List<String> column = new ArrayList<>();
      if (statement.execute()) {
        ResultSet rows = statement.getResultSet();
        while (rows.next()) {
          column.add(rows.getString(1));
        }
      }
      return column;
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }

  /** Changes the events as another build would have written them. */
  void rewriteEvents(String text, String replacement) {
    List<String> events =
        sql("select event from hopsim_journal where event like ?", "%" + text + "%");
    assertThat(events).isNotEmpty();
    for (String event : events) {
      String changed = event.replace(text, replacement);
      CRC32 checksum = new CRC32();
      checksum.update(changed.getBytes(StandardCharsets.UTF_8));
      sql(
          "update hopsim_journal set event = ?, checksum = ? where event = ?",
          changed,
          checksum.getValue(),
          event);
    }
  }
}
