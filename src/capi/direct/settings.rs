//! The controls, the arguments and the inform fields that trs and rqs share, in the solver's terms.

use crate::capi::clock::Times;
use crate::capi::output::Printer;
use crate::capi::solver_names::SolverName;
use crate::capi::text::Word;
use crate::direct::Options;
use crate::real::Number;
use crate::secular::Limit;

/// A control struct in the solver's terms.
#[derive(Clone, Copy)]
pub struct Settings<T> {
    pub options: Options<T>,
    /// An error in x that is good enough whatever the radius.
    pub absolute_tolerance: T,
    pub one_based: bool,
    pub equality: bool,
    pub dense_factorization: i64,
    /// Whether H, M and A are said to be unchanged.
    pub unchanged: [bool; 3],
    pub definite_solver: SolverName,
    pub symmetric_solver: SolverName,
    /// Whether the history holds only the trials whose x was too short, whichever engine ran.
    pub lists_short_trials: bool,
    pub printer: Printer,
    pub problem_file: Option<Word>,
}

pub struct Problem<'a, T> {
    pub limit: Limit<T>,
    pub constant: T,
    pub c: &'a [T],
    pub h: &'a [T],
    pub m: Option<&'a [T]>,
    pub a: Option<&'a [T]>,
}

/// What inform is filled from, beside the solver's own log.
#[derive(Clone, Copy, Default)]
pub struct Summary<T> {
    pub constant: T,
    pub times: Times,
    pub order: usize,
    pub entries: usize,
    pub upper: usize,
    pub bandwidth: usize,
    pub gradient_size: T,
    pub unknown_solver: bool,
    /// Whether a dense engine ran, or was asked for and found nothing off the diagonal.
    pub dense: bool,
    /// The limit, if the history is to hold only the trials that fell short of it.
    pub short_of: Option<Limit<T>>,
}

/// The controls of the search for λ, which llst and llsr have too.
macro_rules! search_options {
    ($control:ident) => {
        crate::direct::Options {
            tolerance: $control.stop_normal,
            max_factorizations: limit($control.max_factorizations).filter(|&most| most > 0),
            initial_multiplier: $control.use_initial_multiplier.get().then_some($control.initial_multiplier),
            expected_range: [$control.lower, $control.upper],
            host: crate::capi::workers::threads().host,
            ..Default::default()
        }
    };
}
pub(in crate::capi) use search_options;

macro_rules! direct_settings {
    ($control:ident) => {
        Settings {
            options: crate::direct::Options {
                hard_case_tolerance: $control.stop_hard,
                force_dense: $control.dense_factorization == 1,
                ..crate::capi::direct::search_options!($control)
            },
            absolute_tolerance: real(0.0),
            one_based: $control.f_indexing.get(),
            equality: false,
            dense_factorization: crate::capi::boundary::wide($control.dense_factorization),
            unchanged: [$control.new_h, $control.new_m, $control.new_a].map(|hint| hint == 0),
            definite_solver: SolverName::new("definite_linear_solver", &$control.definite_linear_solver),
            symmetric_solver: SolverName::new("symmetric_linear_solver", &$control.symmetric_linear_solver),
            lists_short_trials: false,
            printer: printer!($control),
            problem_file: ($control.problem > 0).then(|| crate::capi::text::Word::of(&$control.problem_file)),
        }
    };
}
pub(in crate::capi) use direct_settings;

/// Fills the shared fields, and gives the regularised objective.
macro_rules! direct_inform {
    ($inform:ident, $session:ident) => {{
        let (log, summary, pole) = $session.results();
        let report = log.report;
        $inform.factorizations = crate::capi::boundary::Int::saturating(report.factorizations);
        $inform.max_entries_factors = crate::capi::boundary::Int::saturating(log.shape.entries);
        ($inform.obj, $inform.x_norm) = (report.objective + summary.constant, report.norm);
        ($inform.multiplier, $inform.pole) = (report.multiplier, pole);
        ($inform.dense_factorization, $inform.hard_case) = (summary.dense.into(), report.hard_case.into());
        write_times!($inform.time, summary.times);
        for (entry, trial) in $inform.history.iter_mut().zip(summary.history(&log.trials)) {
            [entry.lambda, entry.x_norm] = trial;
            $inform.len_history += 1;
        }
        $inform.sls_inform.describe(&log.shape, &summary);
        $inform.ir_inform.describe(summary.gradient_size, report.residual);
        report.regularised_objective + summary.constant
    }};
}
pub(in crate::capi) use direct_inform;

impl<T: Number> Summary<T> {
    /// The trials that GALAHAD would list.
    pub fn history(&self, trials: &[[T; 2]]) -> impl Iterator<Item = [T; 2]> {
        let wanted = |multiplier: T| self.short_of.map_or(T::infinity(), |limit| limit.length_at(multiplier));
        trials.iter().copied().filter(move |&[multiplier, length]| length < wanted(multiplier))
    }
}
