package org.hopsim.runs.export;

import org.hopsim.api.Packet;
import org.hopsim.channel.mac.Indication;
import org.hopsim.channel.radio.Transmission;
import org.hopsim.node.ledger.DatagramEvent;

/** Something that happened at one node. */
public sealed interface TraceEvent {
  long time();

  int node();

  /** A station began to send. */
  record FrameSent(Transmission frame) implements TraceEvent {
    @Override
    public long time() {
      return frame.start();
    }

    @Override
    public int node() {
      return frame.sender();
    }
  }

  /** A frame ended at a station that it was meant for. */
  record FrameArrived(long time, int node, Transmission frame, boolean decoded)
      implements TraceEvent {}

  /** A station told its router something. */
  record Indicated(int node, Indication indication) implements TraceEvent {
    @Override
    public long time() {
      return indication.time();
    }
  }

  /** A router gave its station a packet. */
  record HandedDown(long time, int node, int nextHop, Packet packet) implements TraceEvent {}

  /** A router made, delivered or dropped a copy of a datagram. */
  record Noted(DatagramEvent what) implements TraceEvent {
    @Override
    public long time() {
      return what.time();
    }

    @Override
    public int node() {
      return what.router();
    }
  }
}
