package org.hopsim.channel.cell;

import java.util.List;
import org.hopsim.channel.mac.Station;
import org.hopsim.channel.radio.Transmission;

/**
 * Nodes on their way to a cell, taken between two windows.
 *
 * @param routers in the order of their stations
 * @param onAir at least the frames that are still to reach those stations
 */
public record Migrants(
    List<Station> stations, List<RouterState> routers, List<Transmission> onAir) {}
