package org.hopsim.protocols.nhdp;

/**
 * Link quality and its thresholds (RFC 6130 sections 5.3.3 and 14).
 *
 * @param estimated whether quality is a moving average of HELLOs heard (1) and missed (0)
 * @param weight the share of the newest HELLO in that average
 */
public record Hysteresis(
    boolean estimated,
    double weight,
    double accept,
    double reject,
    double initialQuality,
    boolean initialPending) {

  /** With no estimator, a HELLO undoes a failure that the link layer reported. */
  double afterHello(double quality) {
    return estimated ? (1 - weight) * quality + weight : initialQuality;
  }

  double afterMissedHello(double quality) {
    return (1 - weight) * quality;
  }
}
