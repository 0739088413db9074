package org.hopsim.bench;

import com.typesafe.config.ConfigFactory;
import java.util.concurrent.TimeUnit;
import org.hopsim.engine.Engine;
import org.hopsim.engine.LocalEngine;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.RunRequest;
import org.hopsim.engine.RunResult;
import org.hopsim.node.Scenario;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.scenario.ScenarioSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole runs of the bundled scenario popup in a warm JVM, as a study computes them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseParallelGC")
public class EngineBenchmark {
  @Param({"olsrv2", "olsr", "aodv"})
  String protocol;

  private Engine engine;
  private Scenario scenario;

  @Setup
  public void start() {
    engine = new LocalEngine(1);
    scenario =
        ScenarioSource.open("popup", InputFiles.local())
            .load(
                ConfigFactory.parseString(
                    "routing { buffering = none, protocol = " + protocol + " }"))
            .scenario();
  }

  @TearDown
  public void stop() {
    engine.close();
  }

  @Benchmark
  public RunResult popup() {
    return engine.run(RunRequest.whole(scenario, 1, new RunObserver() {}));
  }
}
