package org.hopsim.protocols.buffering;

/**
 * Which datagrams are held back instead of dropped (Clausen and Herberg, INRIA RR-7662, section 3).
 */
public enum Buffering {
  NONE,
  /** Those that have no route at their source. */
  L3,
  /** Also those that the link layer failed to send, at any router. */
  L2_L3,
  /** Also those that have no route at a router on the way. */
  EVERYWHERE
}
