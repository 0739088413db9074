/** Spray and Wait. */
package org.hopsim.protocols.spray;
