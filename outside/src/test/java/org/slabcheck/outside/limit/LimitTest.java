package org.slabcheck.outside.limit;

import java.util.List;
import org.slabcheck.cases.seeded.Trait;

class LimitTest {
    static List<String> termsOf(Specimen specimen) {
        List<String> all =
                List.of("absorption", "scattering", "source", "speed", "left inflow", "right inflow", "initial");
        return specimen.abilities.supports().contains(Trait.TRANSIENT) ? all : all.subList(0, 6);
    }
}
