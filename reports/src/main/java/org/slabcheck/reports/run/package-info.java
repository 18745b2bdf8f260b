/** What a run of the suite leaves behind: the records that {@code run.json} stores. */
@NullMarked
package org.slabcheck.reports.run;

import org.jspecify.annotations.NullMarked;
