package org.hopsim.runs.export.pcap;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.hopsim.api.Time;
import org.hopsim.channel.cell.ChannelSetup;
import org.hopsim.channel.radio.Carrier;
import org.hopsim.channel.radio.Propagation;
import org.hopsim.channel.radio.Standard;
import org.hopsim.channel.radio.Transmission;
import org.hopsim.node.Router;
import org.hopsim.node.Scenario;
import org.hopsim.runs.export.Export;
import org.hopsim.runs.export.OutputFile;
import org.hopsim.runs.export.Selection;
import org.hopsim.runs.export.TraceEvent;

/**
 * A capture with radiotap headers. It has each frame once, at its start: those that a selected node
 * sends or is sent, and the broadcasts that one decodes.
 */
public final class PcapExport implements Export {
  private static final int NANOSECOND_MAGIC = 0xa1b23c4d;
  private static final int FILE_HEADER_BYTES = 24;
  private static final int RECORD_HEADER_BYTES = 16;
  private static final int SNAPSHOT_LENGTH = 1 << 17;
  private static final int LINK_TYPE_RADIOTAP = 127;

  private static final short RADIOTAP_BYTES = 22;
  private static final int TSFT_FLAGS_RATE_AND_CHANNEL = 0b1111;
  private static final byte FRAME_HAS_FCS = 0x10;
  private static final int BITS_PER_RATE_UNIT = 500_000;
  private static final int MAX_RATE_UNITS = 255;
  private static final int CCK = 0x20;
  private static final int OFDM = 0x40;
  private static final int BAND_2_GHZ = 0x80;
  private static final int BAND_5_GHZ = 0x100;

  /** A frame that is kept back until it is known who has heard it. */
  private static final class Candidate {
    final Transmission frame;
    boolean wanted;

    Candidate(Transmission frame, boolean wanted) {
      this.frame = frame;
      this.wanted = wanted;
    }
  }

  private final ChannelSetup channel;
  private final int initialTtl;
  private final Selection selection;
  private final OutputFile file;
  private final Deque<Candidate> candidates = new ArrayDeque<>();

  public PcapExport(Scenario scenario, Selection selection, OutputFile file) {
    this.channel = scenario.channel();
    this.initialTtl = scenario.routing().timeToLive();
    this.selection = selection;
    this.file = file;
    ByteBuffer header = ByteBuffer.allocate(FILE_HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    header.putInt(NANOSECOND_MAGIC).putShort((short) 2).putShort((short) 4).putLong(0);
    file.write(header.putInt(SNAPSHOT_LENGTH).putInt(LINK_TYPE_RADIOTAP).array());
  }

  @Override
  public long needsFrom() {
    return selection.from();
  }

  @Override
  public boolean isComplete(long time) {
    return time >= selection.to() && candidates.isEmpty();
  }

  @Override
  public void event(TraceEvent event) {
    if (event instanceof TraceEvent.FrameSent sent && selection.covers(sent.time())) {
      Transmission frame = sent.frame();
      candidates.add(
          new Candidate(frame, selection.has(frame.sender()) || selection.has(frame.receiver())));
      writeDecided(sent.time());
    } else if (event instanceof TraceEvent.FrameArrived arrived
        && arrived.decoded()
        && selection.has(arrived.node())) {
      candidates.forEach(held -> held.wanted |= held.frame.isSameAs(arrived.frame()));
    }
  }

  @Override
  public void paused(long time, List<Router> routers) {
    writeDecided(time);
  }

  @Override
  public void finish() {
    writeDecided(Time.NEVER);
  }

  private void writeDecided(long now) {
    while (!candidates.isEmpty()
        && (candidates.element().wanted || !channel.isOnAir(candidates.element().frame, now))) {
      Candidate first = candidates.remove();
      if (first.wanted) {
        write(first.frame);
      }
    }
  }

  private void write(Transmission frame) {
    byte[] bytes = FrameBytes.of(frame, initialTtl);
    int length = RADIOTAP_BYTES + bytes.length;
    long megahertz =
        Math.round(
            Propagation.LIGHT_METRES_PER_SECOND / channel.radio().propagation().wavelength() / 1e6);
    Standard standard = channel.radio().standard();
    int modulation = standard.usesDsss(frame.bitsPerSecond()) ? CCK : OFDM;
    long preamble = frame.carrier() == Carrier.DCF ? standard.preamble(frame.bitsPerSecond()) : 0;
    long rateUnits = Math.min(MAX_RATE_UNITS, frame.bitsPerSecond() / BITS_PER_RATE_UNIT);
    ByteBuffer header =
        ByteBuffer.allocate(RECORD_HEADER_BYTES + RADIOTAP_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    header.putInt((int) (frame.start() / Time.SECOND)).putInt((int) (frame.start() % Time.SECOND));
    header.putInt(length).putInt(length);
    header.putShort((short) 0).putShort(RADIOTAP_BYTES).putInt(TSFT_FLAGS_RATE_AND_CHANNEL);
    // Radiotap's timer is that of the first bit after the preamble.
    header.putLong((frame.start() + preamble) / Time.MICROSECOND);
    header.put(FRAME_HAS_FCS).put((byte) rateUnits);
    header.putShort((short) megahertz);
    header.putShort((short) (modulation | (megahertz < 4000 ? BAND_2_GHZ : BAND_5_GHZ)));
    file.write(header.array());
    file.write(bytes);
  }
}
