/** What people and tools read of a run. All of it comes from one record, so the counts agree. */
@NullMarked
package org.slabcheck.reports.page;

import org.jspecify.annotations.NullMarked;
