/** The paper's claims, and the verdict that a run gives each. */
@NullMarked
package org.slabcheck.reports.ledger;

import org.jspecify.annotations.NullMarked;
