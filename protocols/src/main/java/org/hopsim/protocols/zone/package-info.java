/** Transmission buffer zones (Larsen et al.): which neighbours are safe to rely on. */
package org.hopsim.protocols.zone;
