package org.hopsim.channel.actor;

import java.util.List;
import org.hopsim.channel.mac.Indication;

/** What a router actor is asked. It answers its cell. */
public interface RouterCommand {
  /** Handle these indications, and all timers before {@code until}. */
  record TakeTurn(List<Indication> indications, long until) implements RouterCommand {}

  /** Report what has been counted since the last report. */
  record Report() implements RouterCommand {}

  /** Hand out the state itself; if the station is leaving the cell, stop afterwards. */
  record Share(boolean leaving) implements RouterCommand {}
}
