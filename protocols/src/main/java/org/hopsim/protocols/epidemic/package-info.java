/** Epidemic routing. */
package org.hopsim.protocols.epidemic;
