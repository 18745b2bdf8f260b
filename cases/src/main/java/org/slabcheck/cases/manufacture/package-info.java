/** Cases that are made to have a given solution. */
@NullMarked
package org.slabcheck.cases.manufacture;

import org.jspecify.annotations.NullMarked;
