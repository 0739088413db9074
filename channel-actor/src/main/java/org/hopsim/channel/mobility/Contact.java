package org.hopsim.channel.mobility;

/** Two nodes can hear each other from {@code start} until just before {@code end}. */
public record Contact(int a, int b, long start, long end) {}
