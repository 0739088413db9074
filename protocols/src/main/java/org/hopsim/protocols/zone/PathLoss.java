package org.hopsim.protocols.zone;

/** The mean signal strength over distance, which a router may know of its own radio. */
public interface PathLoss {
  /** In metres. */
  double range();

  double wattsAt(double metres);

  /** The distance at which the mean strength is the given one. */
  double metresAt(double watts);
}
