package org.hopsim.channel.actor;

import java.util.List;
import org.hopsim.api.BadInputException;
import org.hopsim.channel.cell.ChannelReport;
import org.hopsim.channel.cell.RouterReport;

/** What a cell tells the coordinator. */
public sealed interface CellEvent {
  /** A stretch is done. Windows and border rounds are counted from the cell's start. */
  record Advanced(
      int cell, ChannelReport channel, List<RouterReport> routers, long windows, long borderRounds)
      implements CellEvent {}

  /** A cell's part of a checkpoint. */
  @SuppressWarnings("ArrayRecordComponent")
  record Saved(int cell, byte[] nodes) implements CellEvent {}

  /** A part of the run has failed. The message is for the user. */
  record Failed(String message) implements CellEvent {
    public static Failed of(String what, Throwable cause) {
      if (cause instanceof BadInputException) {
        return new Failed(String.valueOf(cause.getMessage()));
      }
      return new Failed(
          cause instanceof OutOfMemoryError
              ? "the run is out of memory; give Java more, such as with HOPSIM_JAVA_OPTS=-Xmx8g"
              : what + " failed: " + cause + "; --verbose shows where");
    }
  }
}
