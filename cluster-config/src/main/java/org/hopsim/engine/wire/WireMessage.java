package org.hopsim.engine.wire;

/** What Akka carries between JVMs. It is encoded by {@link Codec}. */
public interface WireMessage {}
