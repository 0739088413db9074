/** Parts that several link-state protocols share. */
package org.hopsim.protocols.common;
