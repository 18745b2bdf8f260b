package org.slabcheck.outside.limit;

import java.util.Arrays;
import org.slabcheck.outside.Moments;

/**
 * Reduces a profile to a few numbers: for each moment its first cosine coefficients, or for a solver without grid error
 * the rows themselves. Legendre moments are added to the monomial ones, in which a high degree has only a small share.
 * Number i belongs to the channel i / modes and the mode i % modes.
 */
final class Functionals {
    static final int COSINES = 8;

    enum Kind {
        COSINES,
        /** Times 1 − cos 2πs. That hides the boundary layers of a diffusive scheme, which converge very slowly. */
        WINDOWED,
        ROWS
    }

    /** Beyond this, the change of basis magnifies the printed digits' error past any use. */
    private static final int HIGHEST_LEGENDRE = 9;

    final int moments;
    final int modes;

    private final Kind kind;
    /** Row c has the factors of the monomial moments in channel c. */
    private final double[][] channels;

    private Functionals(int moments, int modes, Kind kind) {
        this.moments = moments;
        this.modes = modes;
        this.kind = kind;
        int degrees = Math.min(moments, HIGHEST_LEGENDRE + 1);
        channels = new double[moments + Math.max(0, degrees - 2)][moments];
        for (int k = 0; k < moments; k++) {
            channels[k][k] = 1;
        }
        for (int k = 0; k < degrees; k++) {
            double[] legendre = Moments.toLegendre(Arrays.copyOf(channels[k], degrees));
            for (int l = 2; l < degrees; l++) {
                channels[moments + l - 2][k] = legendre[l];
            }
        }
    }

    static Functionals cosines(int moments, boolean windowed) {
        return new Functionals(moments, COSINES, windowed ? Kind.WINDOWED : Kind.COSINES);
    }

    static Functionals rows(int moments, int rows) {
        return new Functionals(moments, rows, Kind.ROWS);
    }

    int size() {
        return channels.length * modes;
    }

    double[] of(Profile profile) {
        return reduce(profile, false);
    }

    /** How far errors of these sizes can move each number, however they are correlated. */
    double[] bound(Profile sizes) {
        return reduce(sizes, true);
    }

    private double[] reduce(Profile profile, boolean sizes) {
        double[] numbers = new double[size()];
        int cells = profile.cells();
        for (int j = 0; j < modes; j++) {
            double[] sums = new double[moments];
            for (int i = 0; i < cells; i++) {
                double weight = weight(j, i, cells);
                for (int k = 0; k < moments; k++) {
                    sums[k] += (sizes ? Math.abs(weight) : weight) * profile.at(k, i);
                }
            }
            for (int c = 0; c < channels.length; c++) {
                for (int k = 0; k < moments; k++) {
                    numbers[c * modes + j] += (sizes ? Math.abs(channels[c][k]) : channels[c][k]) * sums[k];
                }
            }
        }
        return numbers;
    }

    private double weight(int mode, int cell, int cells) {
        return switch (kind) {
            case ROWS -> cell == mode ? 1 : 0;
            case COSINES -> cosine(mode, cell, cells);
            case WINDOWED ->
                cosine(mode, cell, cells) - (cosine(mode + 2, cell, cells) + cosine(mode - 2, cell, cells)) / 2;
        };
    }

    /** The integral of cos(mode πs) over a cell. */
    private static double cosine(int mode, int cell, int cells) {
        double half = mode * Math.PI / (2 * cells);
        return mode == 0 ? 1.0 / cells : StrictMath.sin(half) / half * StrictMath.cos((2 * cell + 1) * half) / cells;
    }

    /** The moment that number i is about, or the highest one in it. */
    int moment(int i) {
        int channel = i / modes;
        return channel < moments ? channel : channel - moments + 2;
    }

    String name(int i) {
        String moment = i / modes < moments ? "u" + moment(i) : "the Legendre moment " + moment(i);
        int mode = i % modes;
        return kind == Kind.ROWS
                ? moment + " in row " + (mode + 1)
                : (mode == 0 ? "the mean" : "cosine coefficient " + mode) + " of " + moment;
    }
}
