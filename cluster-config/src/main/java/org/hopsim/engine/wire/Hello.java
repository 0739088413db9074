package org.hopsim.engine.wire;

/** Asks a member about itself. Every build must be able to read it: never change it. */
public record Hello(String replyTo) implements WireMessage {}
