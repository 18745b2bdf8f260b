/** What a step is given: its run, its feature's files, and a place for evidence. */
@NullMarked
package org.slabcheck.features.context;

import org.jspecify.annotations.NullMarked;
