function adapter(problem_file, result_file)
% Connects a solver to slabcheck. It runs in Octave 7 and in MATLAB R2016b, or later ones.
%
% The equation is  d(psi)/dt + mu d(psi)/dx + absorption psi = scattering (u0/2 - psi) + source,
% and the moments u_k are the integrals of mu^k psi over [-1, 1].
    p = jsondecode(fileread(problem_file));
    u = solve(p);
    x = p.x;
    if size(u, 1) == p.cells + 1
        x = p.edges;
    end
    file = fopen(result_file, 'w');
    fprintf(file, 'x%s\n', sprintf(',u%d', 0:size(u, 2) - 1));
    fprintf(file, ['%.17g', repmat(',%.17g', 1, size(u, 2)), '\n'], [x, u]');
    fclose(file);
end

% ---- Change from here: call your own solver, and return one row [u0, u1, ...] for each cell. ----
function u = solve(p)
% A stand-in: steady discrete ordinates, upwind, as one sparse system for psi(direction, cell).
    n = p.cells;
    right = sparse(diag(max(p.mu, 0))) / p.dx;
    left = sparse(diag(max(-p.mu, 0))) / p.dx;
    before = spdiags(ones(n, 1), -1, n, n);
    A = kron(speye(n) - before, right) + kron(speye(n) - before', left) ...
        + kron(spdiags(p.absorption, 0, n, n), speye(p.directions)) ...
        - kron(spdiags(p.scattering, 0, n, n), sparse(p.collision_matrix));
    A = A - strcmp(p.left_end, 'mirror') * kron(sparse(1, 1, 1, n, n), fliplr(right)) ...
        - strcmp(p.right_end, 'mirror') * kron(sparse(n, n, 1, n, n), fliplr(left));
    b = p.source';
    b(:, 1) = b(:, 1) + right * p.left_inflow;
    b(:, n) = b(:, n) + left * p.right_inflow;
    psi = reshape(A \ b(:), p.directions, n);
    u = psi' * (p.weights .* p.mu .^ (0:p.moments - 1));
end
% ---- to here. ----
