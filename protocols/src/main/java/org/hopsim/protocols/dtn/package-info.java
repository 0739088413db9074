/** What the store-carry-forward protocols share: neighbours, storage and the exchange of copies. */
package org.hopsim.protocols.dtn;
