//! The controls and the inform fields that gltr and glrt share, in the solver's terms.

use crate::capi::declare::epsilons;
use crate::capi::output::Printer;
use crate::capi::text::Word;
use crate::krylov::Options;
use crate::real::Number;

#[derive(Clone, Copy)]
pub struct Settings<T> {
    pub options: Options<T>,
    pub preconditioned: bool,
    pub equality: bool,
    /// The status that asks for a restart.
    pub restart_entry: i64,
    /// Whether a status below 1 is refused on entry. Otherwise it continues a solve.
    pub refuses_low_entries: bool,
    pub printer: Printer,
    pub ritz_file: Option<Word>,
}

/// The default of `rminvr_zero`.
pub fn zero_gradient<T: Number>() -> T {
    epsilons(10)
}

macro_rules! krylov_settings {
    ($control:ident, restart_entry = $restart_entry:expr) => {{
        let mut options = crate::krylov::Options::default();
        options.relative_tolerance = $control.stop_relative;
        options.absolute_tolerance = $control.stop_absolute;
        options.max_products = limit($control.itmax);
        options.memory_limit = if $control.space_critical.get() { 0 } else { options.memory_limit };
        options.tuning.least_stored = limit($control.extra_vectors).unwrap_or(0);
        options.tuning.fraction = $control.fraction_opt;
        options.tuning.constant = $control.f_0;
        options.tuning.zero_gradient = num_traits::Float::sqrt($control.rminvr_zero);
        // The default is absolute, and would cut short the solve of any problem with a small c.
        if $control.rminvr_zero > zero_gradient() {
            options.absolute_tolerance =
                num_traits::Float::max(options.absolute_tolerance, options.tuning.zero_gradient);
        }
        Settings {
            options,
            preconditioned: !$control.unitm.get(),
            equality: false,
            restart_entry: $restart_entry,
            refuses_low_entries: false,
            printer: printer!($control),
            ritz_file: $control
                .print_ritz_values
                .get()
                .then(|| crate::capi::text::Word::of(&$control.ritz_file_name)),
        }
    }};
}
pub(in crate::capi) use krylov_settings;

/// Fills the shared fields, and gives the summary for the rest.
macro_rules! krylov_inform {
    ($inform:ident, $session:ident) => {{
        let summary: crate::capi::krylov::Summary<rpc_> = $session.summary();
        let report = summary.report;
        [$inform.iter, $inform.iter_pass2] =
            [report.steps, summary.second_pass].map(crate::capi::boundary::Int::saturating);
        ($inform.obj, $inform.multiplier, $inform.leftmost) =
            (report.objective, report.multiplier, summary.leftmost);
        ($inform.negative_curvature, $inform.hard_case) =
            (report.negative_curvature.into(), report.hard_case.into());
        summary
    }};
}
pub(in crate::capi) use krylov_inform;
