package org.hopsim.node;

/** The data rate between two routers at a moment, in bit/s; 0 while a listed link is down. */
public interface LinkRates {
  long bitsPerSecond(int from, int to, long time);
}
