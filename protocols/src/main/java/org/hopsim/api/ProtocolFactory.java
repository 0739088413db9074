package org.hopsim.api;

/** A protocol with its settings chosen. Implement it as a record: it travels to other machines. */
public interface ProtocolFactory {
  Protocol create(int node, int networkSize);
}
