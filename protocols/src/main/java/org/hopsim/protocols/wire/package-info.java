/** What the wire formats of several protocols have in common. */
package org.hopsim.protocols.wire;
