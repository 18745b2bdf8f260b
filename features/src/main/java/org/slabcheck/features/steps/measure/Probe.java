package org.slabcheck.features.steps.measure;

import java.util.function.Supplier;

/** A quantity that is named but not yet measured, so that it can be measured on other runs. */
public interface Probe extends Supplier<Measured> {}
