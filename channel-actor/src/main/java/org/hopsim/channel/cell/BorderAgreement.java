package org.hopsim.channel.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.hopsim.channel.mobility.Box;
import org.hopsim.channel.radio.Propagation;
import org.hopsim.channel.radio.Transmission;

/**
 * Makes a cell's window exact across borders. Each cell works the window out alone, tells the
 * others of its frames near them, redoes the stations that their frames reach, and repeats until no
 * cell has news. It ends, because a frame changes nothing until the detection delay has passed:
 * each round moves the first wrong event later.
 */
final class BorderAgreement {
  /** Covers rounding in positions. */
  private static final double SLACK_METRES = 1e-3;

  private final ChannelSetup setup;
  private final int cell;
  private final Medium medium;
  private final List<Box> territories;
  private final IntUnaryOperator cellOf;

  /** This cell's frames of the window, as the others last heard of them. */
  private final List<Wave> told = new ArrayList<>();

  BorderAgreement(
      ChannelSetup setup, int cell, Medium medium, List<Box> territories, IntUnaryOperator cellOf) {
    this.cellOf = cellOf;
    this.setup = setup;
    this.cell = cell;
    this.medium = medium;
    this.territories = territories;
  }

  void beginWindow() {
    told.clear();
  }

  /** The news for each cell; that for this cell itself holds no frames. */
  List<BorderNews> news(long nextEvent) {
    List<Transmission> gone = new ArrayList<>();
    for (Wave wave : told) {
      if (wave.withdrawn) {
        gone.add(wave.frame);
      }
    }
    told.removeIf(wave -> wave.withdrawn);
    List<Transmission> fresh = new ArrayList<>();
    for (Wave wave : medium.waves()) {
      if (!wave.announced
          && wave.frame.start() >= medium.windowStart()
          && medium.hosts(wave.frame.sender())) {
        wave.announced = true;
        told.add(wave);
        // A frame may go in one pass of a redo and come back in a later one.
        if (gone.isEmpty() || !gone.removeIf(wave.frame::isSameAs)) {
          fresh.add(wave.frame);
        }
      }
    }
    List<List<Transmission>> added = byCell(fresh, true);
    List<List<Transmission>> withdrawn = byCell(gone, false);
    boolean settled = true;
    for (int other = 0; other < territories.size(); other++) {
      settled &= added.get(other).isEmpty() && withdrawn.get(other).isEmpty();
    }
    List<BorderNews> news = new ArrayList<>(territories.size());
    for (int other = 0; other < territories.size(); other++) {
      news.add(new BorderNews(added.get(other), withdrawn.get(other), settled, nextEvent));
    }
    return news;
  }

  /** Brings the window in line with what the other cells have told. */
  void revise(List<BorderNews> round) {
    List<Wave> changed = new ArrayList<>();
    for (BorderNews news : round) {
      for (Transmission frame : news.withdrawn()) {
        Wave wave = waveOf(frame);
        medium.withdraw(wave);
        changed.add(wave);
      }
      news.added().forEach(frame -> changed.add(medium.admit(frame)));
    }
    medium.redoAround(changed);
  }

  private Wave waveOf(Transmission frame) {
    for (Wave wave : medium.waves()) {
      if (wave.frame.isSameAs(frame)) {
        return wave;
      }
    }
    throw new IllegalStateException("a frame was withdrawn that was never announced: " + frame);
  }

  private List<List<Transmission>> byCell(List<Transmission> frames, boolean withPackets) {
    List<List<Transmission>> lists = new ArrayList<>(territories.size());
    territories.forEach(unused -> lists.add(new ArrayList<>()));
    for (Transmission frame : frames) {
      int[] addressees = medium.coverage().addresseesOf(frame);
      if (addressees == null) {
        addToNearCells(frame, withPackets, lists);
      } else {
        Arrays.stream(addressees)
            .map(cellOf)
            .distinct()
            .filter(other -> other != cell)
            .forEach(other -> lists.get(other).add(withPackets ? frame : frame.withoutPacket()));
      }
    }
    return lists;
  }

  private void addToNearCells(
      Transmission frame, boolean withPackets, List<List<Transmission>> lists) {
    Propagation propagation = setup.radio().propagation();
    Box origin =
        setup.trajectories().get(frame.sender()).boundsDuring(frame.start(), frame.start());
    for (int other = 0; other < territories.size(); other++) {
      Box territory = territories.get(other);
      if (other != cell
          && origin.isWithin(propagation.farthestSensed() + SLACK_METRES, territory)) {
        boolean decodable =
            withPackets && origin.isWithin(propagation.farthestDecoded() + SLACK_METRES, territory);
        lists.get(other).add(decodable ? frame : frame.withoutPacket());
      }
    }
  }
}
