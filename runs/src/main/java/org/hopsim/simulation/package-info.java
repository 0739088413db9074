/** Runs a scenario from Java, and gives its result. */
package org.hopsim.simulation;
