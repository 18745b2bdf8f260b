package org.slabcheck.outside.limit;

import java.util.Arrays;

/** Explicit finite volumes in time for discrete ordinates. */
record Marching(Flux flux, double cfl, boolean equalSteps) {
    enum Flux {
        UPWIND,
        RUSANOV,
        LAX_FRIEDRICHS,
        /** These two are of second order, with Strang's splitting. */
        LAX_WENDROFF,
        MINMOD
    }

    double[][] solve(Ordinates p) {
        double end = p.slab.finalTime();
        double longest = cfl * p.grid.width();
        int steps = (int) Math.ceil(end / longest);
        double[][] psi = p.initial();
        double t = 0;
        for (int n = 0; n < steps; n++) {
            double dt = equalSteps ? end / steps : Math.min(longest, end - t);
            boolean second = flux.compareTo(Flux.LAX_WENDROFF) >= 0;
            if (second) {
                collide(p, psi, t + dt / 4, dt / 2, true);
            }
            psi = transport(p, psi, second ? t + dt / 2 : t, dt);
            collide(p, psi, t + (second ? 0.75 : 1) * dt, second ? dt / 2 : dt, second);
            t += dt;
        }
        return psi;
    }

    private double[][] transport(Ordinates p, double[][] psi, double t, double dt) {
        double[][] wide = new double[p.cells + 4][];
        System.arraycopy(psi, 0, wide, 2, p.cells);
        for (int depth = 1; depth <= 2; depth++) {
            wide[2 - depth] = p.ghost(psi, true, depth, t);
            wide[p.cells + 1 + depth] = p.ghost(psi, false, depth, t);
        }
        double lambda = p.speed * dt / p.grid.width();
        double[][] next = new double[p.cells][p.mu.length];
        double[] before = new double[p.mu.length];
        for (int face = 0; face <= p.cells; face++) {
            for (int i = 0; i < p.mu.length; i++) {
                double c = lambda * p.mu[i];
                double left = wide[face + 1][i];
                double right = wide[face + 2][i];
                double jump = right - left;
                double upstream = c > 0 ? left - wide[face][i] : wide[face + 3][i] - right;
                boolean open = (face == 0 || face == p.cells) && p.slab.isOpen();
                double viscous = switch (flux) {
                    case UPWIND -> Math.abs(c) * jump;
                    case RUSANOV -> lambda * jump;
                    case LAX_FRIEDRICHS -> jump;
                    case LAX_WENDROFF -> (open ? Math.abs(c) : c * c) * jump;
                    case MINMOD -> Math.abs(c) * (jump - (1 - Math.abs(c)) * minmod(jump, upstream));
                };
                double through = (c * (left + right) - viscous) / 2;
                if (face > 0) {
                    next[face - 1][i] = left + before[i] - through;
                }
                before[i] = through;
            }
        }
        return next;
    }

    private static double minmod(double a, double b) {
        return a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b;
    }

    /** Isotropic scattering is implicit or exact, and so may be stiff. The rest is Euler's or the midpoint rule. */
    private static void collide(Ordinates p, double[][] psi, double t, double dt, boolean second) {
        p.at(t);
        for (int j = 0; j < p.cells; j++) {
            double[] u = psi[j];
            double rate = p.scattering[j] * dt;
            boolean stiff = p.exchange.isIsotropic() && rate > 0.5;
            double[] slope = slope(p, j, u, stiff);
            if (second) {
                double[] middle = u.clone();
                for (int i = 0; i < u.length; i++) {
                    middle[i] += dt / 2 * slope[i];
                }
                slope = slope(p, j, middle, stiff);
            }
            for (int i = 0; i < u.length; i++) {
                u[i] += dt * slope[i];
            }
            if (stiff) {
                double mean = p.moment(u, 0) / 2;
                double kept = second ? Math.exp(-rate) : 1 / (1 + rate);
                Arrays.setAll(u, i -> mean + kept * (u[i] - mean));
            }
        }
    }

    private static double[] slope(Ordinates p, int j, double[] u, boolean withoutScattering) {
        double[] slope = withoutScattering ? p.source[j].clone() : p.gain(j, u);
        double loss = p.absorption[j] + (withoutScattering ? 0 : p.scattering[j]);
        for (int i = 0; i < u.length; i++) {
            slope[i] -= loss * u[i];
        }
        return slope;
    }
}
