package org.slabcheck.runner.faults;

import org.slabcheck.solver.Field;

/** factor·f(pace·t, x + shift, turn·μ). It keeps what the solver knows of f, so a faulty run costs no more. */
record ChangedField(Field field, double factor, double pace, double shift, double turn) implements Field {
    static Field times(double factor, Field field) {
        return new ChangedField(field, factor, 1, 0, 1);
    }

    static Field atTimeZero(Field field) {
        return field.varies(Variable.T) ? new ChangedField(field, 1, 0, 0, 1) : field;
    }

    static Field shifted(Field field, double shift) {
        return field.varies(Variable.X) ? new ChangedField(field, 1, 1, shift, 1) : field;
    }

    static Field reversed(Field field) {
        return field.varies(Variable.MU) ? new ChangedField(field, 1, 1, 0, -1) : field;
    }

    @Override
    public double at(double t, double x, double mu) {
        return factor * field.at(pace * t, x + shift, turn * mu);
    }

    @Override
    public void sample(double t, double x, double[] mu, double[] values) {
        double[] turned = mu;
        if (turn != 1) {
            turned = new double[mu.length];
            for (int i = 0; i < mu.length; i++) {
                turned[i] = turn * mu[i];
            }
        }
        field.sample(pace * t, x + shift, turned, values);
        for (int i = 0; i < mu.length; i++) {
            values[i] *= factor;
        }
    }

    @Override
    public boolean varies(Variable variable) {
        return field.varies(variable) && (variable != Variable.T || pace != 0);
    }
}
