package org.hopsim.channel.radio;

import org.hopsim.api.Time;
import org.hopsim.protocols.zone.PathLoss;
import org.jspecify.annotations.Nullable;

/**
 * How far a signal carries and how strong it arrives.
 *
 * @param range up to this distance a frame can be decoded
 * @param carrierSenseRange up to this distance it makes the medium busy and interferes
 * @param captureRatio how many times stronger than all others together a frame must be to survive
 * @param shadowing null if there is none; with it, the two ranges are those of the mean strength
 */
public record Propagation(
    double range,
    double carrierSenseRange,
    double captureRatio,
    double transmitWatts,
    double wavelength,
    double antennaHeight,
    @Nullable Shadowing shadowing)
    implements PathLoss {

  public static final double LIGHT_METRES_PER_SECOND = 299_792_458;

  /** From a signal's arrival until a station notices it. */
  public static final long DETECTION_DELAY = 4 * Time.MICROSECOND;

  /** The far-field formulas do not hold closer than this. */
  private static final double NEAREST_METRES = 1;

  /** The time that a signal takes over a distance, to the nearest nanosecond. */
  public static int delay(double metres) {
    return (int) (metres * (Time.SECOND / LIGHT_METRES_PER_SECOND) + 0.5);
  }

  /** The same with shadowing of so many dB. */
  Propagation shadowed(double deviation, long coherenceTime) {
    double gain = ShadowDraws.greatestGain(deviation);
    Shadowing added =
        new Shadowing(
            deviation,
            coherenceTime,
            Math.ceil(metresAt(wattsAt(range) / gain)),
            Math.ceil(metresAt(wattsAt(carrierSenseRange) / gain)));
    return new Propagation(
        range, carrierSenseRange, captureRatio, transmitWatts, wavelength, antennaHeight, added);
  }

  /** No frame can be decoded further away than this. */
  public double farthestDecoded() {
    return shadowing == null ? range : shadowing.farthestDecoded();
  }

  /** No frame is sensed further away than this. */
  public double farthestSensed() {
    return shadowing == null ? carrierSenseRange : shadowing.farthestSensed();
  }

  /** Two-ray ground: free space up to the crossover distance, the fourth power beyond. */
  @Override
  public double wattsAt(double metres) {
    double distance = metres > NEAREST_METRES ? metres : NEAREST_METRES;
    double freeSpace = wavelength / (4 * Math.PI * distance);
    double twoRay = antennaHeight * antennaHeight / (distance * distance);
    // The two curves cross at the crossover distance, so the lower one always applies.
    double amplitude = freeSpace < twoRay ? freeSpace : twoRay;
    return transmitWatts * amplitude * amplitude;
  }

  @Override
  public double metresAt(double watts) {
    double amplitude = Math.sqrt(watts / transmitWatts);
    return Math.min(wavelength / (4 * Math.PI * amplitude), antennaHeight / Math.sqrt(amplitude));
  }
}
