/** AODV. Section numbers are those of RFC 3561. */
package org.hopsim.protocols.aodv;
