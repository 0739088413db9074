package org.hopsim.engine.store;

import akka.actor.setup.ActorSystemSetup;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.Behaviors;
import com.typesafe.config.ConfigFactory;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Time;
import org.hopsim.engine.Checkpoint;
import org.hopsim.engine.Systems;
import org.hopsim.engine.store.record.History;
import org.hopsim.engine.store.record.Input;
import org.hopsim.engine.store.record.RunEvent;
import org.hopsim.engine.wire.Build;
import org.jspecify.annotations.Nullable;

/**
 * The stored runs at one location, for any number of threads and processes. Reading needs no actor
 * system; the journal's starts with the first write.
 */
public final class Store implements AutoCloseable {
  private static final int IDS_TO_NAME = 5;

  /** A lock is held for a moment by whoever looks at it, and by a process that is just dying. */
  private static final int LOCK_ATTEMPTS = 10;

  private static final long BETWEEN_LOCK_ATTEMPTS = 100 * Time.MILLISECOND;

  private final Database database;
  private final boolean empty;
  private final Set<Long> claimed = ConcurrentHashMap.newKeySet();
  private @Nullable ActorSystem<Void> system;

  private Store(StoreLocation location, boolean create) {
    database =
        location instanceof SqliteFile file
            ? new SqliteDatabase(file, create)
            : new PostgresDatabase((PostgresUrl) location);
    try {
      if (create) {
        Schema.createIfAbsent(database);
      }
      empty = !create && !Schema.isPresent(database);
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }

  /** Makes the file and the tables if they are missing. */
  public static Store openOrCreate(StoreLocation location) {
    return new Store(location, true);
  }

  /** Creates nothing. */
  public static Store open(StoreLocation location) {
    return new Store(location, false);
  }

  /** Begins to load the database's code on another thread. Touches no store. */
  public static void preload(StoreLocation location) {
    if (location instanceof SqliteFile) {
      Thread loader = new Thread(SqliteLibrary::load, "hopsim-sqlite");
      // Opening the store tries again, and reports the failure.
      loader.setUncaughtExceptionHandler((thread, failure) -> {});
      loader.start();
    }
  }

  /** Whether the location is a file that does not exist. */
  public static boolean isAbsent(StoreLocation location) {
    return location instanceof SqliteFile file && Files.notExists(file.path());
  }

  public StoreLocation location() {
    return database.location();
  }

  /** The runs whose label or scenario contains a text, latest first. */
  public List<RunSummary> list(String containing) {
    return select(Integer.MAX_VALUE, "1 = 1").stream()
        .filter(run -> run.label().contains(containing) || run.scenario().contains(containing))
        .toList();
  }

  /** The runs that were stored under a lookup key, finished or not, latest first. */
  public List<RunSummary> withKey(String lookupKey) {
    return select(Integer.MAX_VALUE, "lookup_key = ?", lookupKey);
  }

  /** The run that an id, a unique prefix of one, or {@code last} stands for. */
  public RunSummary find(String name) {
    List<RunSummary> last = select(1, "1 = 1");
    if (last.isEmpty()) {
      throw new BadInputException("the store " + location() + " is empty: no run had begun");
    }
    if (name.equals("last")) {
      return last.get(0);
    }
    String prefix = name.toLowerCase(Locale.ROOT);
    List<RunSummary> found =
        prefix.matches("[0-9a-f]+") ? select(IDS_TO_NAME, "run like ?", prefix + "%") : List.of();
    if (found.isEmpty()) {
      throw new BadInputException(
          "there is no run \""
              + name
              + "\" in the store "
              + location()
              + "; give last, or an id from hopsim list");
    }
    if (found.size() > 1) {
      throw new BadInputException(
          "several runs begin with "
              + name
              + ", such as "
              + found.stream().map(RunSummary::id).collect(Collectors.joining(", "))
              + "; give more of the id");
    }
    return found.get(0);
  }

  public boolean has(String run) {
    return !select(1, "run = ?", run).isEmpty();
  }

  public History history(String run) {
    return fold(run, database.read(sql -> EventTable.all(sql, run)));
  }

  /** Quicker than {@link #history}: the definition and the result, without the time series. */
  public History outline(String run) {
    return fold(run, database.read(sql -> EventTable.ends(sql, run)));
  }

  public String text(Input input) {
    return database
        .read(sql -> InputTable.text(sql, input))
        .orElseThrow(
            () ->
                new StoreException(
                    "the stored copy of "
                        + input.name()
                        + " is damaged; a new run with that file repairs it"));
  }

  /**
   * The latest checkpoint up to a time that this build can use. Tells why it passes over others.
   */
  public Optional<Checkpoint> checkpoint(String run, long atMost, Consumer<String> warnings) {
    List<CheckpointTable.Header> headers =
        new ArrayList<>(database.read(sql -> CheckpointTable.headers(sql, run)));
    Collections.reverse(headers);
    Set<String> foreignBuilds = new HashSet<>();
    for (CheckpointTable.Header header :
        headers.stream().filter(one -> one.time() <= atMost).toList()) {
      if (header.build().equals(Build.id())) {
        Optional<Checkpoint> checkpoint = readIfSound(run, header);
        if (checkpoint.isPresent()) {
          return checkpoint;
        }
        warnings.accept(
            "the checkpoint at " + Time.format(header.time()) + " is damaged, and is not used");
      } else if (foreignBuilds.add(header.build())) {
        warnings.accept(
            "the checkpoints of build "
                + header.build()
                + " cannot be used by this build, "
                + Build.id());
      }
    }
    return Optional.empty();
  }

  /** Earliest first, whether usable or not. */
  public List<Long> checkpointTimes(String run) {
    return database.read(sql -> CheckpointTable.headers(sql, run)).stream()
        .map(CheckpointTable.Header::time)
        .toList();
  }

  /** Whether a live process is writing the run. */
  public boolean isRunning(String run) {
    return database.isLockedElsewhere(lockOf(run));
  }

  /** Takes the sole right to write a run, new or not. */
  public RunWriter claim(String run) {
    long lock = lockOf(run);
    for (int attempt = 0; attempt < LOCK_ATTEMPTS; attempt++) {
      if (tryLock(lock)) {
        return new RunWriter(run, database, this::system, () -> unlock(lock));
      }
      LockSupport.parkNanos(BETWEEN_LOCK_ATTEMPTS);
    }
    throw new StoreException(
        "run " + run + " is under way in another process; wait for that, or stop it");
  }

  /** Removes a run, with the input files that no other run has. */
  public void delete(String run) {
    RunWriter exclusive = claim(run);
    try (exclusive) {
      database.write(
          sql -> {
            CheckpointTable.drop(sql, run, 0, Long.MAX_VALUE);
            for (String table : List.of("hopsim_journal", "hopsim_runs", "hopsim_run_inputs")) {
              sql.update("delete from " + table + " where run = ?", run);
            }
            InputTable.dropUnused(sql);
          });
    }
    database.shrink();
  }

  @Override
  public synchronized void close() {
    if (system != null) {
      system.terminate();
    }
    database.close();
  }

  private List<RunSummary> select(int limit, String condition, Object... values) {
    return empty
        ? List.of()
        : database.read(sql -> Catalogue.latest(sql, limit, condition, values));
  }

  private Optional<Checkpoint> readIfSound(String run, CheckpointTable.Header header) {
    try {
      return database.read(sql -> CheckpointTable.read(sql, run, header));
    } catch (StoreException unreadable) {
      return Optional.empty();
    }
  }

  private static History fold(String run, List<EventTable.Entry> entries) {
    if (entries.isEmpty() || !(entries.get(0).event() instanceof RunEvent.Started)) {
      throw EventTable.damaged(run);
    }
    History history = History.after(null, entries.get(0).event());
    for (EventTable.Entry entry : entries.subList(1, entries.size())) {
      history = History.after(history, entry.event());
    }
    return history;
  }

  private synchronized boolean tryLock(long lock) {
    return !claimed.contains(lock) && database.tryLock(lock) && claimed.add(lock);
  }

  private synchronized void unlock(long lock) {
    database.unlock(lock);
    claimed.remove(lock);
  }

  private static long lockOf(String run) {
    return run.hashCode() & Integer.MAX_VALUE;
  }

  private synchronized ActorSystem<?> system() {
    if (system == null) {
      system =
          Systems.start(
              Behaviors.empty(),
              1,
              ConfigFactory.parseResources(Store.class, "store.conf").withFallback(Systems.alone()),
              ActorSystemSetup.create(new SqlJournal.Connected(database)));
    }
    return system;
  }
}
