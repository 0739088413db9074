package org.hopsim.protocols.aodv;

import java.util.Arrays;
import org.hopsim.api.Packet;
import org.hopsim.api.Settings;

/**
 * The choices of figure 2 of RR-7358.
 *
 * @param referenceBits the packet length to which all measurements are scaled
 */
record QosSettings(
    int paths,
    boolean priorityPath,
    Selection selection,
    Eigrp eigrp,
    Information information,
    Values values,
    double ewmaWeight,
    ReplyPath replyPath,
    long hlThreshold,
    long referenceBits) {
  private static final int MAX_PATHS = 16;

  enum Selection {
    CISCO,
    ALTER
  }

  enum Information {
    ROUTE,
    PER_HOP
  }

  enum Values {
    INSTANTANEOUS,
    HISTORY,
    EWMA
  }

  enum ReplyPath {
    HOPS,
    LATENCY,
    HL
  }

  /** A key that the other choices leave unused is not read, so that changing it draws a warning. */
  static QosSettings from(Settings settings) {
    boolean priorityPath = settings.flag("priority-path");
    Selection selection = settings.choice("selection", Selection.class);
    Values values = settings.choice("values", Values.class);
    ReplyPath replyPath = settings.choice("reply-path", ReplyPath.class);
    return new QosSettings(
        settings.integer("paths", 1, MAX_PATHS),
        priorityPath,
        selection,
        priorityPath || selection == Selection.CISCO ? eigrp(settings) : new Eigrp(1, 0, 1, 0, 0),
        settings.choice("information", Information.class),
        values,
        values == Values.EWMA ? settings.number("ewma-weight", 0.001, 1) : 1,
        replyPath,
        replyPath == ReplyPath.HL ? settings.time("hl-threshold") : 0,
        Byte.SIZE * (Packet.HEADER_BYTES + settings.bytes("reference-size", "1B", "65507B")));
  }

  private static Eigrp eigrp(Settings settings) {
    int[] k = new int[5];
    Arrays.setAll(k, i -> settings.integer("k" + (i + 1), 0, Eigrp.FULL));
    if (k[0] + k[1] + k[2] == 0) {
      throw settings.problem("k1", "every path would cost nothing; raise k1, k2 or k3");
    }
    return new Eigrp(k[0], k[1], k[2], k[3], k[4]);
  }
}
