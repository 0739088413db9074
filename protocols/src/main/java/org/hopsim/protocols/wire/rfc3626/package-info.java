/** The packet format of OLSR (RFC 3626), for IPv4. */
package org.hopsim.protocols.wire.rfc3626;
