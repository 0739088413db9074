package org.hopsim.engine.store;

import akka.actor.setup.Setup;
import akka.dispatch.Futures;
import akka.persistence.AtomicWrite;
import akka.persistence.PersistentRepr;
import akka.persistence.journal.japi.AsyncWriteJournal;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hopsim.engine.store.record.RunEvent;
import scala.concurrent.Future;
import scala.jdk.javaapi.CollectionConverters;

/**
 * The Akka Persistence plugin. An event and the run's line in the catalogue are committed together,
 * which a general JDBC plugin cannot do. It blocks, on a thread of its own.
 */
final class SqlJournal extends AsyncWriteJournal {
  /** Hands the open database to the plugin, so that no password enters Akka's configuration. */
  static final class Connected extends Setup {
    private final Database database;

    Connected(Database database) {
      this.database = database;
    }
  }

  private final Database database =
      context().system().settings().setup().get(Connected.class).orElseThrow().database;

  @Override
  public Future<Iterable<Optional<Exception>>> doAsyncWriteMessages(Iterable<AtomicWrite> writes) {
    return attempt(
        () -> {
          List<Optional<Exception>> rejections = new ArrayList<>();
          database.write(
              sql -> {
                for (AtomicWrite write : writes) {
                  for (PersistentRepr message : CollectionConverters.asJava(write.payload())) {
                    append(sql, message);
                  }
                  rejections.add(Optional.empty());
                }
              });
          return rejections;
        });
  }

  @Override
  public Future<Void> doAsyncReplayMessages(
      String run, long from, long to, long max, Consumer<PersistentRepr> callback) {
    return attempt(
        () -> {
          database.read(sql -> EventTable.all(sql, run)).stream()
              .filter(entry -> entry.sequence() >= from && entry.sequence() <= to)
              .limit(max)
              .map(
                  entry ->
                      PersistentRepr.apply(
                          entry.event(), entry.sequence(), run, "", false, null, entry.writer()))
              .forEach(callback);
          return null;
        });
  }

  @Override
  public Future<Long> doAsyncReadHighestSequenceNr(String run, long from) {
    return attempt(() -> database.read(sql -> EventTable.highest(sql, run)));
  }

  @Override
  public Future<Void> doAsyncDeleteMessagesTo(String run, long to) {
    return Futures.failed(new UnsupportedOperationException("a run is only ever deleted whole"));
  }

  private static void append(Sql sql, PersistentRepr message) throws SQLException {
    String run = message.persistenceId();
    RunEvent event = (RunEvent) message.payload();
    EventTable.append(
        sql, run, new EventTable.Entry(message.sequenceNr(), message.writerUuid(), event));
    Catalogue.apply(sql, run, event);
  }

  private static <T> Future<T> attempt(Supplier<T> work) {
    try {
      return Futures.successful(work.get());
    } catch (RuntimeException e) {
      return Futures.failed(e);
    }
  }
}
