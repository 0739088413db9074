package org.hopsim.channel.radio;

/**
 * Log-normal shadowing around the mean strength.
 *
 * @param deviation in dB
 * @param coherenceTime how long a link keeps one draw; 0 for a new one with every frame
 * @param farthestDecoded beyond this not even the luckiest draw lets a frame be decoded
 * @param farthestSensed the same for being sensed
 */
public record Shadowing(
    double deviation, long coherenceTime, double farthestDecoded, double farthestSensed) {}
