package org.hopsim.channel.cell;

import java.util.List;
import org.hopsim.channel.radio.Transmission;

/**
 * What one cell tells another in one round of a window.
 *
 * @param added frames that may reach the other cell, and that it has not been told of
 * @param withdrawn frames that it was told of, and that turned out not to happen
 * @param settled whether the sender has nothing new for any cell
 * @param nextEvent if all cells are settled, nothing happens in the sender's before this
 */
public record BorderNews(
    List<Transmission> added, List<Transmission> withdrawn, boolean settled, long nextEvent) {}
