/** The packet and message format of RFC 5444, for any message type and address length. */
package org.hopsim.protocols.wire.rfc5444;
