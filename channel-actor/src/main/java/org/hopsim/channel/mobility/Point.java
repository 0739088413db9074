package org.hopsim.channel.mobility;

/** A position in metres. */
public record Point(double x, double y) {}
