/**
 * Neighbourhood discovery for one interface: RFC 6130 with RFC 7466, and the metrics, willingness
 * and MPR flags that RFC 7181 adds to its messages and tuples.
 */
package org.hopsim.protocols.nhdp;
