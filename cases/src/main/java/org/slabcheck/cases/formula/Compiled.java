package org.slabcheck.cases.formula;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Field;

/** What an expression can do, apart from being read: its values, and what can be proved about them. Thread-safe. */
public abstract class Compiled implements Field.Piecewise {
    /** A kernel has no x, so its second direction travels in that place. */
    private static final Map<String, Variable> VARIABLES =
            Map.of("t", Variable.T, "x", Variable.X, "mu", Variable.MU, "nu", Variable.X);

    private final String text;
    private final int dependence;
    private final double constant;
    private final ThreadLocal<Evaluator> evaluator;
    private final Formula formula;
    private final List<Switch> switches;

    protected Compiled(String text, Map<String, Double> constants, String... variables) {
        Map<String, Variable> allowed = new LinkedHashMap<>();
        for (String name : variables) {
            Variable variable = VARIABLES.get(name);
            if (variable == null || allowed.containsValue(variable)) {
                throw new IllegalArgumentException("'" + name + "' cannot be a variable here");
            }
            allowed.put(name, variable);
        }
        Program program = new Program();
        int result = new Parser(text, constants, allowed, program).parse();
        this.text = text;
        dependence = program.dependence(result);
        constant = program.value(result);
        formula = new Formula(program, result);
        switches = Switch.of(formula);
        evaluator = ThreadLocal.withInitial(() -> new Evaluator(formula));
    }

    public static boolean isReserved(String name) {
        return VARIABLES.containsKey(name) || Parser.FUNCTIONS.containsKey(name) || name.equals("pi");
    }

    public static boolean isName(String text) {
        return Parser.NAME.matcher(text).matches();
    }

    public boolean isConstant() {
        return dependence == 0;
    }

    @Override
    public double at(double t, double x, double mu) {
        double[] value = {mu};
        sample(t, x, value, value);
        return value[0];
    }

    @Override
    public void sample(double t, double x, double[] mu, double[] values) {
        if (isConstant()) {
            Arrays.fill(values, 0, mu.length, constant);
        } else {
            evaluator.get().sample(t, x, mu, values);
        }
    }

    @Override
    public boolean varies(Variable variable) {
        return (dependence & Program.bit(variable)) != 0;
    }

    /**
     * The points strictly inside (from, to) at which a step, abs, min or max changes its branch, in order and to
     * round-off. The other two variables are held at their values, and that of {@code along} is ignored.
     *
     * @throws IllegalArgumentException if there are too many to be found, which is from about 100,000
     */
    public double[] breaks(Variable along, double from, double to, double t, double x, double mu) {
        return Switch.breaks(switches, along, Box.at(t, x, mu).with(along, from, to));
    }

    /** False promises that the {@link #breaks} along one variable are the same for all values of the other. */
    public boolean breaksMove(Variable along, Variable with) {
        return switches.stream()
                .anyMatch(
                        each -> each.argument().varies(along) && each.argument().varies(with));
    }

    /** Bounds on every value in the box that is not NaN. They close in as the box shrinks, where it is continuous. */
    public Interval enclosure(Box box) {
        return new Enclosure(formula, box).value();
    }

    @Override
    public double[] cuts(Variable along, Box box) {
        return varies(along) ? new Cuts(formula, switches, along).of(box) : new double[0];
    }

    @Override
    public boolean moves(Variable along) {
        return formula.moves(along);
    }

    @Override
    public boolean isFlat(Variable along, Box box) {
        return new Enclosure(formula, box).slope(along).magnitude() == 0;
    }

    @Override
    public boolean isSmooth(Variable along, Box box, int pieces) {
        return new Roughness(formula, switches, along, box, pieces, false)
                .blamed(false)
                .isEmpty();
    }

    @Override
    public BitSet rough(Variable along, Box box, int pieces) {
        return new Roughness(formula, switches, along, box, pieces, false).blamed(true);
    }

    /** A place along the variable at which there is more within one of so many pieces than a jump or a kink. */
    public OptionalDouble narrow(Variable along, Box box, int pieces) {
        Roughness smooth = new Roughness(formula, switches, along, box, pieces, true);
        return smooth.blamed(false).stream()
                .mapToDouble(piece -> smooth.edge(piece) + smooth.length / 2)
                .findFirst();
    }

    /** A place along the variable at which two jumps lie within about one of so many pieces. */
    public OptionalDouble closeJumps(Variable along, Box box, int pieces) {
        try {
            return new CloseJumps(formula, switches, along, box, pieces).find();
        } catch (IllegalArgumentException tooMany) {
            return OptionalDouble.of(box.from(along));
        }
    }

    /** A place along the variable near which the values grow without bound. */
    public OptionalDouble pole(Variable along, Box box, int pieces) {
        Poles poles = new Poles(formula, along, box, pieces);
        return poles.blamed(false).stream().mapToDouble(poles::edge).findFirst();
    }

    /** The cuts, and the box's two ends. */
    public double[] edges(Variable along, Box box) {
        return DoubleStream.concat(DoubleStream.of(box.from(along), box.to(along)), Arrays.stream(cuts(along, box)))
                .sorted()
                .toArray();
    }

    /** At most so many points inside the box, spread over its pieces, so that they crowd where the features are. */
    public double[] samples(Variable along, Box box, int count) {
        if (!varies(along) || box.length(along) == 0) {
            return new double[] {box.from(along)};
        }
        double[] edges = edges(along, box);
        return IntStream.range(0, count)
                .mapToDouble(i -> (i + Search.GENERIC) / count * (edges.length - 1))
                .map(place -> edges[(int) place] + place % 1 * (edges[(int) place + 1] - edges[(int) place]))
                .toArray();
    }

    /** This expression to write others with, with some variables held at numbers. */
    public Term term(Map<Variable, Double> held) {
        return new Symbolic(formula, held).value();
    }

    /** The exact derivative between the breaks. */
    public Term derivative(Variable along) {
        return new Symbolic(formula, Map.of()).derivative(along);
    }

    @Override
    public String toString() {
        return text;
    }
}
