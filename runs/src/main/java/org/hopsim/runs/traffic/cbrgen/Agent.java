package org.hopsim.runs.traffic.cbrgen;

import org.hopsim.runs.input.Line;
import org.hopsim.runs.input.TclCommand;
import org.hopsim.runs.traffic.Roster;
import org.jspecify.annotations.Nullable;

/** One end of a connection. */
final class Agent {
  /** ns-2's default for the largest UDP packet. */
  private static final int USUAL_LARGEST_PACKET = 1000;

  private record Attachment(Line line, String node) {}

  private final Line made;
  private @Nullable Attachment attachment;
  private @Nullable Agent peer;
  private int largestPacket = USUAL_LARGEST_PACKET;

  Agent(Line made) {
    this.made = made;
  }

  void attach(Line line, String node) {
    attachment = new Attachment(line, node);
  }

  /** A connection works both ways. */
  void connect(Agent other) {
    peer = other;
    other.peer = this;
  }

  void limitSize(TclCommand command) {
    largestPacket = command.line().integer("packetSize_", command.word(3), 1, Integer.MAX_VALUE);
  }

  int largestPacket() {
    return largestPacket;
  }

  int source(Roster nodes) {
    return nodes.find(attachment().node(), attachment().line()::problem);
  }

  int destination(Roster nodes) {
    if (peer == null) {
      throw made.problem("this agent has no destination; add $ns_ connect");
    }
    Attachment far = peer.attachment();
    return nodes.findDestination(far.node(), source(nodes), far.line()::problem);
  }

  private Attachment attachment() {
    if (attachment == null) {
      throw made.problem("this agent is on no node; add $ns_ attach-agent");
    }
    return attachment;
  }
}
