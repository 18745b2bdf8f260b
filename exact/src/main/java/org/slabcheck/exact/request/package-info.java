/** What is asked of an exact solution, and what it gives. */
@NullMarked
package org.slabcheck.exact.request;

import org.jspecify.annotations.NullMarked;
