//! The controls and the inform fields that lstr, lsrt and l2rt share, in the solver's terms.

use crate::capi::output::Printer;
use crate::golub_kahan::Options;

#[derive(Clone, Copy)]
pub struct Settings<T> {
    pub options: Options<T>,
    pub can_restart: bool,
    pub printer: Printer,
    pub rows: Rows,
}

/// The steps that get a printed row.
#[derive(Clone, Copy)]
pub struct Rows {
    pub first: usize,
    pub end: usize,
    pub gap: usize,
}

impl Rows {
    pub fn include(self, step: usize) -> bool {
        (self.first..self.end).contains(&step) && (step - self.first).is_multiple_of(self.gap)
    }
}

macro_rules! golub_kahan_settings {
    ($control:ident) => {{
        let mut options = crate::golub_kahan::Options::default();
        options.relative_tolerance = $control.stop_relative;
        options.absolute_tolerance = $control.stop_absolute;
        options.max_steps = limit($control.itmax);
        options.min_steps = limit($control.itmin).unwrap_or(0);
        options.time_limit = duration($control.time_limit);
        options.memory_limit = if $control.space_critical.get() { 0 } else { options.memory_limit };
        options.least_stored = limit($control.extra_vectors).unwrap_or(0);
        options.fraction = $control.fraction_opt;
        options.watched = $control.print_level > 0;
        let rows = crate::capi::golub_kahan::Rows {
            first: limit($control.start_print).unwrap_or(0),
            end: limit($control.stop_print).unwrap_or(usize::MAX),
            gap: limit($control.print_gap).unwrap_or(1).max(1),
        };
        Settings { options, can_restart: false, printer: printer!($control), rows }
    }};
}
pub(in crate::capi) use golub_kahan_settings;

/// Fills the shared fields, and gives the objective.
macro_rules! golub_kahan_inform {
    ($inform:ident, $session:ident) => {{
        let (report, searches) = $session.results();
        let count =
            |count: usize| if report.is_some() { crate::capi::boundary::Int::saturating(count) } else { -1 };
        let found = report.unwrap_or_default();
        let or_highest = |value: rpc_| if report.is_some() { value } else { highest() };
        [$inform.iter, $inform.iter_pass2] = [found.steps, found.dimension].map(count);
        [$inform.biters, $inform.biter_min, $inform.biter_max] =
            [searches.count, searches.fewest, searches.most].map(count);
        $inform.biter_mean =
            real(if report.is_some() { searches.total as f64 / searches.count.max(1) as f64 } else { -1.0 });
        ($inform.multiplier, $inform.x_norm) = (found.multiplier, found.norm);
        ($inform.r_norm, $inform.Atr_norm) = (or_highest(found.misfit), or_highest(found.residual));
        or_highest(found.objective)
    }};
}
pub(in crate::capi) use golub_kahan_inform;
