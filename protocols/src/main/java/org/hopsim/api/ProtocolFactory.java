package org.hopsim.api;

import java.io.Serializable;

/**
 * A protocol with its settings chosen. It travels to other machines, so it is a record, or a lambda
 * that captures only data.
 */
public interface ProtocolFactory extends Serializable {
  Protocol create(int node, int networkSize);
}
