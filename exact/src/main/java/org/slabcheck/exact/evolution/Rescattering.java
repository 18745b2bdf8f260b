package org.slabcheck.exact.evolution;

import static org.slabcheck.exact.evolution.Cell.NODES;

import org.slabcheck.exact.algebra.ComplexMatrix;
import org.slabcheck.exact.algebra.ComplexVector;

/**
 * All orders of scattering inside one cell, by Woodbury's identity: the unknowns are the modes at the nodes, not the
 * directions. With B the cell's equations, U the shapes, V the moments and S the rates, a ψ₀ found without gain has the
 * modes φ = (I − SVB⁻¹U)⁻¹SVψ₀, and ψ = ψ₀ + B⁻¹Uφ.
 */
final class Rescattering {
    /** From SVψ₀ to φ. */
    final ComplexMatrix multiplied;
    /** From SVψ₀ to the outflow that the gain adds. */
    final ComplexMatrix escaping;
    /** From the inflow to the outflow. */
    final ComplexMatrix response;

    Rescattering(Rays rays, Cell cell) {
        int n = rays.size();
        int rank = rays.rank();
        ComplexMatrix once = new ComplexMatrix(NODES * rank, NODES * rank);
        ComplexMatrix leaving = new ComplexMatrix(n, NODES * rank);
        ComplexVector[] psi = ComplexVector.array(NODES, n);
        ComplexVector shape = new ComplexVector(n);
        ComplexVector scratch = new ComplexVector(rank);
        for (int l = 0; l < NODES; l++) {
            for (int r = 0; r < rank; r++) {
                System.arraycopy(rays.shapes[r], 0, shape.re, 0, n);
                for (int k = 0; k < NODES; k++) {
                    psi[k].set(cell.inverse[k][l]);
                    psi[k].multiply(shape);
                }
                collide(rays, cell, psi, scratch, once.columns[l * rank + r]);
                Cell.outflow(psi, leaving.columns[l * rank + r]);
            }
        }
        multiplied = once.sumPowers();
        escaping = leaving.times(multiplied);
        ComplexMatrix first = new ComplexMatrix(NODES * rank, n);
        for (int j = 0; j < n; j++) {
            for (int k = 0; k < NODES; k++) {
                for (int r = 0; r < rank; r++) {
                    double factor = rate(cell, k, r) * rays.moments[r][j];
                    first.columns[j].re[k * rank + r] = factor * cell.entered[k].re[j];
                    first.columns[j].im[k * rank + r] = factor * cell.entered[k].im[j];
                }
            }
        }
        response = escaping.times(first);
        for (int j = 0; j < n; j++) {
            response.columns[j].re[j] += cell.through.re[j];
            response.columns[j].im[j] += cell.through.im[j];
        }
    }

    /** Overwrites the modes by SVψ, and the scratch, which has an entry for each mode, too. */
    static void collide(Rays rays, Cell cell, ComplexVector[] psi, ComplexVector scratch, ComplexVector modes) {
        int rank = rays.rank();
        for (int k = 0; k < NODES; k++) {
            rays.gather(psi[k].re, scratch.re);
            rays.gather(psi[k].im, scratch.im);
            for (int r = 0; r < rank; r++) {
                double rate = rate(cell, k, r);
                modes.re[k * rank + r] = rate * scratch.re[r];
                modes.im[k * rank + r] = rate * scratch.im[r];
            }
        }
    }

    /** Adds Uφ to the sources. */
    static void emit(Rays rays, ComplexVector modes, ComplexVector[] sources) {
        int rank = rays.rank();
        for (int k = 0; k < NODES; k++) {
            for (int r = 0; r < rank; r++) {
                sources[k].add(modes.re[k * rank + r], modes.im[k * rank + r], rays.shapes[r]);
            }
        }
    }

    private static double rate(Cell cell, int node, int mode) {
        Rates rates = cell.rates.get(node);
        return mode == 0 ? rates.scattering() + rates.multiplication() : rates.scattering();
    }
}
