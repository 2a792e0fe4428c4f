//! The controls and the inform fields that llst and llsr share, in the solver's terms.

use crate::capi::output::Printer;
use crate::capi::solver_names::SolverName;
use crate::direct::Options;

#[derive(Clone, Copy)]
pub struct Settings<T> {
    pub options: Options<T>,
    pub equality: bool,
    /// Whether A and S are said to be unchanged.
    pub unchanged: [bool; 2],
    /// The two names for the system with A, and the one for S.
    pub solvers: [SolverName; 3],
    pub printer: Printer,
}

macro_rules! least_squares_settings {
    ($control:ident) => {
        Settings {
            options: search_options!($control),
            equality: false,
            unchanged: [$control.new_a, $control.new_s].map(|hint| hint == 0),
            solvers: [
                SolverName::new(
                    "sbls_control.symmetric_linear_solver",
                    &$control.sbls_control.symmetric_linear_solver,
                ),
                SolverName::new(
                    "sbls_control.definite_linear_solver",
                    &$control.sbls_control.definite_linear_solver,
                ),
                SolverName::new("definite_linear_solver", &$control.definite_linear_solver),
            ],
            printer: printer!($control),
        }
    };
}
pub(in crate::capi) use least_squares_settings;

macro_rules! least_squares_inform {
    ($inform:ident, $session:ident) => {{
        let (report, log, summary) = $session.results();
        $inform.factorizations = crate::capi::boundary::Int::saturating(log.report.factorizations);
        ($inform.r_norm, $inform.x_norm, $inform.multiplier) =
            (report.misfit, report.norm, report.multiplier);
        write_times!($inform.time, summary.times);
        for (entry, trial) in $inform.history.iter_mut().zip(summary.history(&log.trials)) {
            [entry.lambda, entry.x_norm] = trial;
            $inform.len_history += 1;
        }
        $inform.sbls_inform.describe(&log.shape, summary, $session.rows());
        $inform.sls_inform.describe(&Default::default(), &Default::default());
        $inform.ir_inform.describe(summary.gradient_size, report.residual);
    }};
}
pub(in crate::capi) use least_squares_inform;
