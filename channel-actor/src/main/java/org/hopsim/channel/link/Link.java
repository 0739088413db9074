package org.hopsim.channel.link;

/**
 * A full-duplex wire between two nodes, or the rate and schedule of the radio link between them.
 *
 * @param delay of a wire
 * @param frameLoss the chance that it loses a frame
 * @param queue how many packets may wait at each end of a wire
 */
public record Link(
    int a, int b, boolean wired, RateSteps rate, long delay, double frameLoss, int queue) {

  public static Link radio(int a, int b, RateSteps rate, double frameLoss) {
    return new Link(a, b, false, rate, 0, frameLoss, 0);
  }

  public int peerOf(int node) {
    return node == a ? b : a;
  }
}
