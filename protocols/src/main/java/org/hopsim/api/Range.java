package org.hopsim.api;

/** The values from low to high, both included. */
public record Range<T>(T low, T high) {}
