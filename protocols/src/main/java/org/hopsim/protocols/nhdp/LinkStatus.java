package org.hopsim.protocols.nhdp;

/** L_status of RFC 6130 section 7.1, and what a HELLO can say about a router. */
public enum LinkStatus {
  SYMMETRIC,
  HEARD,
  LOST,
  /** Only in a HELLO: a former symmetric neighbour with no link to report (OTHER_NEIGHB LOST). */
  LOST_NEIGHBOUR,
  /** Never in a HELLO: the link's quality has not yet been accepted. */
  PENDING
}
