package org.hopsim.channel.cell;

import org.hopsim.channel.radio.Transmission;

/** Watches the channel of a run with one cell. It must change nothing that it is shown. */
public interface ChannelListener {
  /** All that happened before this window, at stations and routers alike, has been told. */
  void windowBegins();

  void sent(Transmission frame);

  /** A frame meant for a station that is on and in range has ended there, decoded or lost. */
  void arrived(long time, int station, Transmission frame, boolean decoded);
}
