/** What every reader and writer of users' files shares. Internal: not part of the library's interface. */
@NullMarked
package org.slabcheck.files;

import org.jspecify.annotations.NullMarked;
