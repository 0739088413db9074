/** PRoPHET. Section and equation numbers are those of RFC 6693. */
package org.hopsim.protocols.prophet;
