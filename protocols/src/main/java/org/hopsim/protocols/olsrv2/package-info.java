/** OLSRv2 (RFC 7181) for routers with one radio interface. */
package org.hopsim.protocols.olsrv2;
