package org.hopsim.runs.study.execution;

import org.hopsim.api.Packet;
import org.hopsim.api.Time;
import org.hopsim.channel.mac.Indication;
import org.hopsim.channel.radio.Transmission;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.RunTracer;
import org.hopsim.node.Router;
import org.hopsim.node.ledger.DatagramEvent;
import org.hopsim.node.ledger.DatagramFate;
import org.hopsim.node.ledger.Ledger;

/** A tracer that looks at nothing but what it overrides. */
interface QuietTracer extends RunTracer, RunObserver {
  @Override
  default RunTracer tracer() {
    return this;
  }

  @Override
  default void sent(Transmission frame) {}

  @Override
  default long nextPause(long after) {
    return Time.NEVER;
  }

  @Override
  default boolean paused(long time, Ledger ledger) {
    return true;
  }

  @Override
  default void settled(DatagramFate fate) {}

  @Override
  default void windowBegins() {}

  @Override
  default void arrived(long time, int station, Transmission frame, boolean decoded) {}

  @Override
  default void started(Router router) {}

  @Override
  default void indicated(int router, Indication indication) {}

  @Override
  default void handedDown(long time, int router, int nextHop, Packet packet) {}

  @Override
  default void noted(DatagramEvent event) {}
}
