/** Run folders: storing runs, merging shards, and comparing a run with earlier ones. */
@NullMarked
package org.slabcheck.reports.archive;

import org.jspecify.annotations.NullMarked;
