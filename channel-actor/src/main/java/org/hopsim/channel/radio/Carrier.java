package org.hopsim.channel.radio;

/** What a frame travels on. Only under the DCF do frames get in each other's way. */
public enum Carrier {
  DCF,
  IDEAL_RADIO,
  WIRE
}
