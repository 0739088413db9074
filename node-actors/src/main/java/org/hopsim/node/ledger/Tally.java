package org.hopsim.node.ledger;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hopsim.api.ControlPacket;
import org.hopsim.api.Datagram;
import org.hopsim.channel.cell.RouterReport;
import org.jspecify.annotations.Nullable;

/** What one router has counted since its last report. */
public final class Tally implements RouterReport {
  final ArrayList<DatagramEvent> events = new ArrayList<>();
  final LongArrayList held = new LongArrayList();
  final ArrayList<String> counterNames = new ArrayList<>();
  final LongArrayList counts = new LongArrayList();
  @Nullable StoredChange stored;
  long controlPackets;
  long controlBytes;

  public void add(DatagramEvent event) {
    events.add(event);
  }

  public List<DatagramEvent> events() {
    return Collections.unmodifiableList(events);
  }

  /** Notes a datagram that the router has at the time of the report. */
  public void addHeld(Datagram datagram) {
    held.add(datagram.id());
  }

  /** Like {@link #addHeld} for a long list, which stays in force until its next change. */
  public void setStored(@Nullable StoredChange change) {
    stored = change;
  }

  public void addControl(ControlPacket packet, int interfaces) {
    controlPackets += interfaces;
    controlBytes += (long) interfaces * packet.ipBytes();
  }

  public void count(String counter) {
    // A protocol has a handful of counters, so a search beats hashing.
    int index = counterNames.indexOf(counter);
    if (index < 0) {
      counterNames.add(counter);
      counts.add(1);
    } else {
      counts.set(index, counts.getLong(index) + 1);
    }
  }
}
