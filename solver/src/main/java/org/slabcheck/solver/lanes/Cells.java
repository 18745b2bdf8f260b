package org.slabcheck.solver.lanes;

import static org.slabcheck.solver.vector.Lanes.WIDTH;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.closure.NodalClosure;
import org.slabcheck.solver.vector.LaneChoice;
import org.slabcheck.solver.vector.Lanes;

/** The storage of a run, in blocks, and the threads that work on it. */
final class Cells implements AutoCloseable {
    final Grid grid;
    final Closure closure;
    final Block[] blocks;
    /** The time of the stage under way, for messages. */
    double time;

    private final Workspace[] workspaces;
    private final Workers workers;

    Cells(Problem problem, Closure closure, int threads, int steps) {
        grid = problem.grid();
        this.closure = closure;
        blocks = new Block[(grid.cells() + WIDTH - 1) / WIDTH];
        Arrays.setAll(blocks, index -> new Block(this, index));
        int nodes = closure instanceof NodalClosure nodal ? nodal.quadrature().size() : 0;
        LaneChoice.expect((long) blocks.length * WIDTH * steps * nodes);
        workspaces = new Workspace[Math.min(threads, blocks.length)];
        Arrays.setAll(workspaces, thread -> new Workspace(closure, nodes, grid));
        double[][] initial = workspaces[0].projection.initial(problem);
        for (int cell = 0; cell < initial.length; cell++) {
            set(cell, initial[cell]);
        }
        workers = new Workers(workspaces.length, blocks.length);
    }

    /** Runs the task once for each block, in parallel, and returns when all are done. */
    void forEach(BiConsumer<Block, Workspace> task) {
        Lanes lanes = LaneChoice.current();
        for (Workspace workspace : workspaces) {
            if (!workspace.lanes.equals(lanes)) {
                workspace.lanes = lanes;
            }
        }
        workers.run((index, thread) -> task.accept(blocks[index], workspaces[thread]));
    }

    /** The workspace of the thread that started the run. */
    Workspace ownWorkspace() {
        return workspaces[0];
    }

    double[] get(int cell) {
        return Block.get(blockOf(cell).moments, cell % WIDTH);
    }

    void set(int cell, double[] moments) {
        Block.set(blockOf(cell).moments, cell % WIDTH, moments);
    }

    double density(int cell) {
        return blockOf(cell).moments[cell % WIDTH];
    }

    private Block blockOf(int cell) {
        return blocks[Objects.checkIndex(cell, grid.cells()) / WIDTH];
    }

    @Override
    public void close() {
        workers.close();
    }
}
