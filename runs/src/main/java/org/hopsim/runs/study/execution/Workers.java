package org.hopsim.runs.study.execution;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.hopsim.engine.Engine;
import org.hopsim.engine.LocalEngine;
import org.hopsim.engine.cluster.ClusterEngine;

/** The engines that compute a study, with one entry for each run that can go on at a time. */
public record Workers(List<Engine> engines, Runnable release) implements AutoCloseable {
  /** One thread each: a run that keeps to its own core waits for no other. */
  public static Workers local(int count) {
    List<Engine> engines = Stream.<Engine>generate(() -> new LocalEngine(1)).limit(count).toList();
    return new Workers(engines, () -> engines.forEach(Engine::close));
  }

  /** Each member takes as many whole runs as it has threads. */
  public static Workers of(ClusterEngine cluster) {
    return new Workers(
        cluster.hosts().stream()
            .flatMap(host -> Collections.nCopies(host.threads(), cluster.on(host)).stream())
            .toList(),
        cluster::close);
  }

  @Override
  public void close() {
    release.run();
  }
}
