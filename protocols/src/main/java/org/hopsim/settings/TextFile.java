package org.hopsim.settings;

/**
 * An input file, decoded.
 *
 * @param name what messages call it
 * @param text its lines end in a line feed alone
 */
public record TextFile(String name, String text) {}
