package org.hopsim.channel.cell;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Collection;
import java.util.function.Consumer;
import org.hopsim.api.Datagram;
import org.hopsim.api.Packet;
import org.hopsim.channel.mac.MacTotals;
import org.hopsim.channel.mac.Station;
import org.hopsim.channel.radio.Transmission;
import org.jspecify.annotations.Nullable;

/**
 * The state of some stations, with totals since the start of the run.
 *
 * @param datagrams the ids of those in interface queues or on the air
 */
public record ChannelReport(MacTotals mac, long digest, LongList datagrams) {
  public static ChannelReport of(Collection<Station> stations, Collection<Transmission> onAir) {
    LongList datagrams = new LongArrayList();
    Consumer<@Nullable Packet> note =
        packet -> {
          if (packet instanceof Datagram datagram) {
            datagrams.add(datagram.id());
          }
        };
    MacTotals mac = MacTotals.ZERO;
    long digest = 0;
    for (Station station : stations) {
      mac = mac.plus(station.totals());
      digest += station.digest();
      station.forEachHeld(note);
    }
    onAir.forEach(frame -> note.accept(frame.packet()));
    return new ChannelReport(mac, digest, datagrams);
  }
}
