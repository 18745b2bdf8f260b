package org.slabcheck.outside.limit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.CollisionLaw;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.cases.seeded.SeededProblem;
import org.slabcheck.cases.seeded.Trait;
import org.slabcheck.exact.request.Model;
import org.slabcheck.outside.Abilities;
import org.slabcheck.solver.Distribution.Variable;

/** The mistakes that a diagnosis knows. Each is another problem, which a solver with that mistake solves rightly. */
final class Causes {
    /** Those of {@link #others} that are common, and so like a term that one problem may not tell them from it. */
    static final Set<String> LOOKALIKES = Set.of(
            "result",
            "inflow at both ends",
            "final time",
            "scattering in its loss alone",
            "scattering in its gain alone",
            "total cross-section");

    private static final String MEDIUM = "medium.";

    private final SeededProblem problem;
    private final CaseFile file;
    private final SlabProblem slab;
    private final int moments;
    /** The data that are at work, by the name of their term. */
    private final Map<String, Datum> data = new LinkedHashMap<>();

    private record Datum(String key, Expression expression) {}

    Causes(SeededProblem problem, int moments) {
        this.problem = problem;
        this.moments = moments;
        file = problem.file();
        slab = problem.slab();
        datum("absorption", MEDIUM + "absorption", slab.absorption());
        datum("scattering", MEDIUM + "scattering", slab.scattering());
        datum("multiplication", MEDIUM + "multiplication", slab.multiplication());
        datum("source", MEDIUM + "source", slab.source());
        datum("initial", "initial.psi", slab.initial());
        if (slab.leftEnd() instanceof SlabProblem.Inflow inflow) {
            datum("left inflow", "boundary.left", inflow.psi());
        }
        if (slab.rightEnd() instanceof SlabProblem.Inflow inflow) {
            datum("right inflow", "boundary.right", inflow.psi());
        }
    }

    private void datum(String term, String key, Expression expression) {
        if (Arrays.stream(Variable.values()).anyMatch(expression::varies) || expression.at(0, 0, 0) != 0) {
            data.put(term, new Datum(key, expression));
        }
    }

    Profile right() {
        return Answers.rough(problem, file, moments);
    }

    /** A factor in each term of the equation and its conditions. */
    List<Cause> terms() {
        List<Cause> causes = new ArrayList<>();
        data.keySet().forEach(term -> causes.add(scalable(term, "", f -> change(file, term, e -> e + "*" + f))));
        causes.add(scalable("speed", "", this::faster));
        if (slab.collision() instanceof CollisionLaw.Kernel given) {
            causes.add(scalable(
                    "kernel", "", f -> file.with("medium.kernel", "0.5 + " + f + "*(" + given.kernel() + " - 0.5)")));
        }
        if (slab.pulse().weight() > 0) {
            causes.add(scalable(
                    "pulse",
                    "",
                    f -> file.with(
                            "initial.delta.weight", f + "*" + slab.pulse().weight())));
        }
        if (slab.leftEnd() instanceof SlabProblem.Beam beam) {
            causes.add(scalable("left beam", "", f -> file.with("boundary.left.current", f + "*" + beam.current())));
        }
        if (slab.rightEnd() instanceof SlabProblem.Beam beam) {
            causes.add(scalable("right beam", "", f -> file.with("boundary.right.current", f + "*" + beam.current())));
        }
        return causes;
    }

    /** Narrower and wider ones. */
    List<Cause> others() {
        List<Cause> causes = new ArrayList<>();
        causes.add(new Cause("result", "", true, f -> right().plus(f - 1, right())));
        for (int moment = 0; moment < moments && moments > 1; moment++) {
            int wrong = moment;
            causes.add(new Cause("result", "in the column u" + wrong, true, f -> {
                Profile right = right();
                return right.tabulate(right.cells(), (k, i) -> (k == wrong ? f : 1) * right.at(k, i));
            }));
        }
        if (data.containsKey("left inflow") && data.containsKey("right inflow")) {
            causes.add(scalable(
                    "inflow",
                    "at both ends",
                    f -> change(change(file, "left inflow", e -> e + "*" + f), "right inflow", e -> e + "*" + f)));
        }
        if (!slab.isSteady()) {
            causes.add(scalable("final time", "", f -> file.with("time.final", f + "*" + slab.finalTime())));
        }
        if (data.containsKey("absorption") && data.containsKey("scattering")) {
            String scattering = "*(" + slab.scattering() + ")";
            causes.add(scalable("scattering", "in its loss alone", f -> absorbing(file, (f - 1) + scattering)));
            causes.add(scalable(
                    "scattering",
                    "in its gain alone",
                    f -> absorbing(change(file, "scattering", e -> e + "*" + f), (1 - f) + scattering)));
            causes.add(scalable(
                    "total cross-section",
                    "",
                    f -> absorbing(file, (f - 1) + "*(" + slab.absorption() + " + " + slab.scattering() + ")")));
        }
        data.forEach((term, datum) -> addParts(causes, term, datum));
        addOtherEquations(causes);
        return causes;
    }

    private void addParts(List<Cause> causes, String term, Datum datum) {
        List<Double> edges = problem.edges();
        for (int from = 0; from < edges.size() - 1 && datum.key().startsWith(MEDIUM); from++) {
            for (int to = from + 1; to <= from + (from % 2 == 0 ? 2 : 1); to++) {
                String inside = "*step(x - (" + edges.get(from) + "))*step(" + edges.get(to) + " - x))";
                String where = to == from + 1 ? "in layer " + to : "in the layers " + (from + 1) + " and " + to;
                causes.add(scalable(term, where, f -> change(file, term, e -> e + "*(1 + " + (f - 1) + inside)));
            }
        }
        if (datum.expression().varies(Variable.T)) {
            causes.add(fixed(term, "is frozen at t = 0", change(file, term, e -> e.replaceAll("\\bt\\b", "0"))));
        }
        if (datum.expression().varies(Variable.MU)) {
            causes.add(scalable(
                    term,
                    "in its part that is odd in mu",
                    f -> change(
                            file,
                            term,
                            e -> (1 + f) / 2 + "*" + e + " + " + (1 - f) / 2 + "*"
                                    + e.replaceAll("\\bmu\\b", "(-mu)"))));
        }
    }

    private void addOtherEquations(List<Cause> causes) {
        Model model = Model.parse(file.model());
        String family = model.family().name();
        int n = model.order();
        Stream<String> others = Abilities.hasMoments(model)
                ? Stream.of(family + (n + (family.equals("QMOM") ? 2 : 1)), "M" + n, "P" + n, "K" + n)
                : Stream.of("S" + n, "DS" + n, family + 2 * n, family + n / 2).filter(name -> n > 0);
        others.filter(name -> !name.equals(model.toString()))
                .forEach(name -> causes.add(fixed("model", "is " + name, file.withModel(name))));
        if (problem.has(Trait.KERNEL) || problem.has(Trait.LAPLACE_BELTRAMI)) {
            causes.add(fixed("scattering", "is isotropic", file.with("medium.collision", "isotropic")));
        }
        for (String side : slab.isPeriodic() ? List.<String>of() : List.of("left", "right")) {
            boolean mirror = (side.equals("left") ? slab.leftEnd() : slab.rightEnd()) instanceof SlabProblem.Mirror;
            causes.add(fixed(
                    side + " end",
                    mirror ? "is open" : "is a mirror",
                    file.with("boundary." + side, mirror ? "0" : "mirror")));
        }
        if (slab.leftEnd() instanceof SlabProblem.Inflow left && slab.rightEnd() instanceof SlabProblem.Inflow right) {
            causes.add(fixed(
                    "inflow",
                    "is swapped between the ends",
                    file.with("boundary.left", right.psi().toString())
                            .with("boundary.right", left.psi().toString())));
        }
    }

    /** In the time f·t, particles that are f times as fast have the speed 1, and every rate is divided by f. */
    private CaseFile faster(double f) {
        CaseFile changed = slab.isSteady() ? file : file.with("time.final", f + "*" + slab.finalTime());
        for (Map.Entry<String, Datum> datum : data.entrySet()) {
            String divisor = datum.getValue().key().startsWith(MEDIUM) ? "/" + f : "";
            changed = change(changed, datum.getKey(), e -> e.replaceAll("\\bt\\b", "(t/" + f + ")") + divisor);
        }
        return changed;
    }

    private CaseFile absorbing(CaseFile base, String more) {
        return change(base, "absorption", e -> e + " + " + more);
    }

    /** The operator gets the problem's own expression, in brackets. */
    private CaseFile change(CaseFile base, String term, UnaryOperator<String> operator) {
        Datum datum = Objects.requireNonNull(data.get(term));
        return base.with(datum.key(), operator.apply("(" + datum.expression() + ")"));
    }

    private Cause scalable(String term, String detail, DoubleFunction<CaseFile> variant) {
        return new Cause(term, detail, true, f -> Answers.rough(problem, variant.apply(f), moments));
    }

    private Cause fixed(String term, String detail, CaseFile variant) {
        return new Cause(term, detail, false, f -> Answers.rough(problem, variant, moments));
    }
}
