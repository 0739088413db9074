/** The messages of AODV (RFC 3561 section 5). Addresses are IPv4 addresses, not router numbers. */
package org.hopsim.protocols.wire.rfc3561;
