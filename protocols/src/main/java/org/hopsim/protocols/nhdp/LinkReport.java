package org.hopsim.protocols.nhdp;

/**
 * What a HELLO says about one router.
 *
 * @param inMetric towards the HELLO's sender; known if the link is heard or symmetric
 * @param outMetric away from the HELLO's sender; known if the link is symmetric
 */
public record LinkReport(
    int router,
    LinkStatus status,
    int inMetric,
    int outMetric,
    boolean floodingMpr,
    boolean routingMpr) {
  public static final int UNKNOWN_METRIC = 0;

  /** A report that carries nothing but the status. */
  public static LinkReport bare(int router, LinkStatus status) {
    return new LinkReport(router, status, UNKNOWN_METRIC, UNKNOWN_METRIC, false, false);
  }

  /** The value of the MPR TLV (RFC 7181 section 24.6), or 0 for none. */
  int mprBits() {
    return (floodingMpr ? 1 : 0) | (routingMpr ? 2 : 0);
  }
}
