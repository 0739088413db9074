package org.hopsim.runs.export;

import org.hopsim.api.Datagram;
import org.hopsim.api.Time;

/** How exports write times and datagrams. */
public final class Labels {
  private Labels() {}

  /** With all nine decimals. */
  public static String seconds(long time) {
    return time / Time.SECOND + "." + Long.toString(Time.SECOND + time % Time.SECOND).substring(1);
  }

  /** Its flow and its number in the flow, such as {@code 3:17}. */
  public static String of(Datagram datagram) {
    return datagram.flow() + ":" + datagram.sequence();
  }
}
