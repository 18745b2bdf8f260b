function adapter(problem_file, result_file)
% Connects StaRMAP to slabcheck. In one dimension its unknowns are the Legendre moments: the even ones at the centres of
% the cells, and the odd ones at their right edges.
    addpath(getenv('STARMAP'));
    % StaRMAP joins the results of unique as rows, but Octave gives an empty one as a column, and will not join that.
    global own_unique kept;
    own_unique = @unique;
    own_unique(0);
    eval(['function [u, i, j] = unique(varargin), global own_unique; [u, i, j] = own_unique(varargin{:}); ' ...
          'if isempty(u), u = zeros(1, 0); end, end']);
    p = jsondecode(fileread(problem_file));
    problem = struct('closure', 'P', 'n_mom', p.order, 'ax', [p.left, p.right], 'n', p.cells, 'bc', 0, ...
                     'cn', 0.7, 't_plot', p.final_time, 'mom_output', 'all', 'output', @keep);
    problem.ic = @(x, k) at(p, p.initial_legendre(:, k), x);
    problem.source = @(x, t, k) at(p, p.source_legendre(:, k), x);
    problem.sigma_a = @(x) at(p, p.absorption, x);
    problem.sigma_s0 = @(x) at(p, p.scattering, x);
    problem = starmap_init(problem);
    % No filter. The default for that is a built-in function, whose arguments Octave cannot count.
    problem.filterfunction = @(par) 1;
    problem.mom_order = 0:p.order;
    problem.f_position = '';
    starmap_solver(problem);
    u = cell2mat(cellfun(@(moment) moment(:), kept, 'UniformOutput', false));
    u(:, 2:2:end) = (u(:, 2:2:end) + circshift(u(:, 2:2:end), 1)) / 2;
    dlmwrite(result_file, [p.x, u], 'precision', 17);
end

function keep(~, ~, moments, ~)
% The solver returns its state after the last step, which ends past the final time. Its plots are at the time asked for.
    global kept;
    kept = moments;
end

function values = at(p, averages, x)
% A cell's own value at its centre, and the mean of two cells at their edge.
    beside = @(shift) averages(mod(floor((x(:) - p.left) / p.dx + shift), p.cells) + 1);
    values = reshape(beside(-0.25) + beside(0.25), size(x)) / 2;
end
