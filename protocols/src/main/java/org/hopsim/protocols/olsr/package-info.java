/** OLSR (RFC 3626) for routers with one radio interface, with optional buffer zones. */
package org.hopsim.protocols.olsr;
