package org.slabcheck.exact.angle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.exact.request.Model;

class ExchangeTest {
    @ParameterizedTest
    @ValueSource(strings = {"P2", "P3", "P12", "S4", "S64", "DS6", "DS8", "DS64"})
    void laplaceBeltramiOnOrdinatesDampsTheLowModesAtTheirTrueRates(String model) {
        Directions directions = Directions.of(Model.parse(model));
        CaseFile diffusing = CaseFile.builtIn("plane-source").with("medium.collision", "laplace-beltrami");
        Exchange exchange = new Exchange(diffusing.description().collision(), directions);

        double[] psi = Arrays.stream(directions.mu).map(mu -> mu + mu * mu).toArray();
        double[] change =
                Arrays.stream(directions.mu).map(mu -> -mu - (3 * mu * mu - 1)).toArray();
        assertThat(exchange.apply(psi)).containsExactly(change, within(1e-10));
    }
}
