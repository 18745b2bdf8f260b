/** Tables of numbers: reading, writing and comparing them, and the manifest that says where each came from. */
@NullMarked
package org.slabcheck.reference;

import org.jspecify.annotations.NullMarked;
