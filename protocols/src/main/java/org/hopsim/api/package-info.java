/** The interface that a routing protocol implements, and what it sees of the simulation. */
package org.hopsim.api;
