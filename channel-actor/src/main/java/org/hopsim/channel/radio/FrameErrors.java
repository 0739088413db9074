package org.hopsim.channel.radio;

import org.hopsim.api.Reception;
import org.hopsim.api.Settings;

/**
 * What spoils a radio frame besides other frames.
 *
 * @param frameLoss the chance that a receiver loses a frame, whatever its length and strength
 * @param bitErrorsLoseFrames whether one wrong bit loses a frame, or bit errors are only reported
 */
public record FrameErrors(double frameLoss, double noiseWatts, boolean bitErrorsLoseFrames) {

  static FrameErrors from(Settings radio, Propagation propagation) {
    // The inverse of Reception.bitErrorRateAt.
    double signalToNoise = -StrictMath.log(2 * radio.number("bit-errors.at-range", 1e-30, 0.4));
    return new FrameErrors(
        radio.number("frame-loss", 0, 1),
        propagation.wattsAt(propagation.range()) / signalToNoise,
        radio.flag("bit-errors.lose-frames"));
  }

  public boolean loseFrames() {
    return frameLoss > 0 || bitErrorsLoseFrames;
  }

  /** The chance that a frame of this length and strength comes through. */
  public double survival(int bytes, double watts) {
    if (!bitErrorsLoseFrames) {
      return 1 - frameLoss;
    }
    double perBit = StrictMath.log1p(-Reception.bitErrorRateAt(watts / noiseWatts));
    return (1 - frameLoss) * StrictMath.exp(perBit * bytes * Byte.SIZE);
  }
}
