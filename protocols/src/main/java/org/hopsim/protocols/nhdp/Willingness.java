package org.hopsim.protocols.nhdp;

/** How willing a router is to be each kind of MPR, from 0 (never) to 15 (always). */
public record Willingness(int flooding, int routing) {}
