//! From control structs to the solvers' settings, and from their results to inform structs.

use super::glrt::{glrt_control_type, glrt_inform_type};
use super::gltr::{gltr_control_type, gltr_inform_type};
use super::rqs::{rqs_control_type, rqs_inform_type};
use super::sls::sls_inform_type;
use super::tables::{ZERO_GRADIENT, fine};
use super::trs::{trs_control_type, trs_inform_type};
use super::{ipc_, rpc_};
use crate::capi::boundary::{Int, Package, wide};
use crate::capi::direct::{self, Direct};
use crate::capi::krylov::{self, Krylov};
use crate::capi::lifecycle::{Control, Inform};
use crate::capi::output::Printer;
use crate::capi::text::{Word, store};
use crate::direct::Log;
use crate::krylov::StoppingRule;

/// A limit, where a negative value means none.
fn limit(value: ipc_) -> Option<usize> {
    usize::try_from(value).ok()
}

/// Ties a package's two structs to its session. Each struct supplies `settings` or `fill`.
macro_rules! package {
    ($package:ident, $control:ty, $inform:ty, $session:ty) => {
        impl Control for $control {
            const PACKAGE: Package = Package::$package;
            type Session = $session;
            type Inform = $inform;

            fn session(&self) -> $session {
                <$session>::new(Self::PACKAGE, self.settings())
            }

            fn apply(&self, session: &mut $session) {
                session.settings = self.settings();
            }
        }

        impl Inform<$session> for $inform {
            fn set_status(&mut self, status: i64, bad_alloc: Option<&str>) {
                (self.status, self.alloc_status) = (Int::saturating(status), bad_alloc.is_some().into());
                store(&mut self.bad_alloc, bad_alloc.unwrap_or_default().as_bytes());
            }

            fn describe(&mut self, session: &mut $session) {
                self.fill(session);
            }
        }
    };
}

package!(Gltr, gltr_control_type, gltr_inform_type, Krylov<rpc_>);
package!(Glrt, glrt_control_type, glrt_inform_type, Krylov<rpc_>);
package!(Trs, trs_control_type, trs_inform_type, Direct<rpc_>);
package!(Rqs, rqs_control_type, rqs_inform_type, Direct<rpc_>);

macro_rules! printer {
    ($control:ident) => {
        Printer { out: wide($control.out), error: wide($control.error), level: wide($control.print_level), prefix: Word::of(&$control.prefix) }
    };
}

/// The fields that gltr and glrt share.
macro_rules! krylov_settings {
    ($control:ident) => {{
        let mut options = crate::krylov::Options::default();
        options.relative_tolerance = $control.stop_relative;
        options.absolute_tolerance = $control.stop_absolute;
        options.max_products = limit($control.itmax);
        options.memory_limit = if $control.space_critical.get() { 0 } else { options.memory_limit };
        options.tuning.least_stored = limit($control.extra_vectors).unwrap_or(0);
        options.tuning.fraction = $control.fraction_opt;
        options.tuning.zero_gradient = $control.rminvr_zero.sqrt();
        // The default is absolute, and would cut short the solve of any problem with a small c.
        if $control.rminvr_zero > ZERO_GRADIENT {
            options.absolute_tolerance = options.absolute_tolerance.max(options.tuning.zero_gradient);
        }
        krylov::Settings {
            options,
            preconditioned: !$control.unitm.get(),
            equality: false,
            constant: $control.f_0,
            printer: printer!($control),
            ritz_file: $control.print_ritz_values.get().then(|| Word::of(&$control.ritz_file_name)),
        }
    }};
}

impl gltr_control_type {
    fn settings(&self) -> krylov::Settings<rpc_> {
        let mut settings = krylov_settings!(self);
        settings.equality = self.equality_problem.get();
        settings.options.steihaug_toint = self.steihaug_toint.get() && !settings.equality;
        let tuning = &mut settings.options.tuning;
        tuning.max_boundary_products = limit(self.Lanczos_itmax).filter(|_| !settings.equality);
        if self.f_min > -rpc_::MAX / 2.0 {
            (tuning.constant, settings.options.objective_floor) = (self.f_0, Some(self.f_min));
        }
        settings
    }
}

impl glrt_control_type {
    fn settings(&self) -> krylov::Settings<rpc_> {
        let mut settings = krylov_settings!(self);
        settings.options.tuning.period = limit(self.freq).unwrap_or(1).max(1);
        settings.options.tuning.stopping_rule = match self.stopping_rule {
            1 => StoppingRule::Length,
            2 => StoppingRule::LengthOverWeight,
            _ => StoppingRule::One,
        };
        settings
    }
}

/// Fills the fields that gltr and glrt share, and gives the summary for the rest.
macro_rules! krylov_inform {
    ($inform:ident, $session:ident) => {{
        let summary: krylov::Summary<rpc_> = $session.summary();
        let report = summary.report;
        ($inform.iter, $inform.iter_pass2) = (Int::saturating(report.steps), Int::saturating(summary.second_pass));
        ($inform.obj, $inform.multiplier, $inform.leftmost) = (report.objective, report.multiplier, summary.leftmost);
        ($inform.negative_curvature, $inform.hard_case) = (report.negative_curvature.into(), report.hard_case.into());
        summary
    }};
}

impl gltr_inform_type {
    fn fill(&mut self, session: &mut Krylov<rpc_>) {
        let summary = krylov_inform!(self, session);
        self.mnormx = summary.report.norm;
        [self.piv, self.curv, self.rayleigh] = summary.curvature;
    }
}

impl glrt_inform_type {
    fn fill(&mut self, session: &mut Krylov<rpc_>) {
        let report = krylov_inform!(self, session).report;
        (self.obj_regularized, self.xpo_norm) = (report.regularised_objective, report.norm);
    }
}

/// The fields that trs and rqs share.
macro_rules! direct_settings {
    ($control:ident) => {
        direct::Settings {
            options: crate::direct::Options {
                tolerance: $control.stop_normal,
                hard_case_tolerance: $control.stop_hard,
                max_factorizations: limit($control.max_factorizations).filter(|&most| most > 0),
                initial_multiplier: $control.use_initial_multiplier.get().then_some($control.initial_multiplier),
                expected_range: [$control.lower, $control.upper],
                force_newton: false,
                force_dense: $control.dense_factorization == 1,
            },
            absolute_tolerance: 0.0,
            one_based: $control.f_indexing.get(),
            equality: false,
            dense_factorization: wide($control.dense_factorization),
            unchanged: [$control.new_h, $control.new_m, $control.new_a].map(|hint| hint == 0),
            definite_solver: Word::of(&$control.definite_linear_solver),
            symmetric_solver: Word::of(&$control.symmetric_linear_solver),
            printer: printer!($control),
            problem_file: ($control.problem > 0).then(|| Word::of(&$control.problem_file)),
        }
    };
}

impl trs_control_type {
    fn settings(&self) -> direct::Settings<rpc_> {
        let mut settings = direct_settings!(self);
        (settings.equality, settings.options.force_newton) = (self.equality_problem.get(), self.force_Newton.get());
        // The default is absolute, and would spoil any problem with a small radius.
        if self.stop_absolute_normal > fine() {
            settings.absolute_tolerance = self.stop_absolute_normal;
        }
        settings
    }
}

impl rqs_control_type {
    fn settings(&self) -> direct::Settings<rpc_> {
        direct_settings!(self)
    }
}

/// Fills the fields that trs and rqs share, and gives the regularised objective.
macro_rules! direct_inform {
    ($inform:ident, $session:ident) => {{
        let (log, summary, pole, bandwidth) = $session.results();
        let report = log.report;
        $inform.factorizations = Int::saturating(report.factorizations);
        $inform.max_entries_factors = Int::saturating(log.shape.entries);
        ($inform.obj, $inform.x_norm) = (report.objective + summary.constant, report.norm);
        ($inform.multiplier, $inform.pole) = (report.multiplier, pole);
        ($inform.dense_factorization, $inform.hard_case) = (summary.dense.into(), report.hard_case.into());
        let time = &mut $inform.time;
        [time.total, time.assemble, time.analyse, time.factorize, time.solve] = seconds(summary.times.cpu);
        [time.clock_total, time.clock_assemble, time.clock_analyse, time.clock_factorize, time.clock_solve] = seconds(summary.times.wall);
        let listed = |&&[multiplier, length]: &&[rpc_; 2]| length < summary.short_of.map_or(rpc_::INFINITY, |limit| limit.length_at(multiplier));
        for (entry, &trial) in $inform.history.iter_mut().zip(log.trials.iter().filter(listed)) {
            [entry.lambda, entry.x_norm] = trial;
            $inform.len_history += 1;
        }
        $inform.sls_inform.fill(log, summary, bandwidth);
        store(&mut $inform.ir_inform.bad_alloc, b"");
        ($inform.ir_inform.norm_initial_residual, $inform.ir_inform.norm_final_residual) = (summary.gradient_size, report.residual);
        report.regularised_objective + summary.constant
    }};
}

impl trs_inform_type {
    fn fill(&mut self, session: &mut Direct<rpc_>) {
        let _ = direct_inform!(self, session);
    }
}

impl rqs_inform_type {
    fn fill(&mut self, session: &mut Direct<rpc_>) {
        self.obj_regularized = direct_inform!(self, session);
    }
}

fn seconds(times: [f64; 5]) -> [rpc_; 5] {
    times.map(|time| num_traits::cast(time).unwrap_or(0.0))
}

impl sls_inform_type {
    fn fill(&mut self, log: &Log<rpc_>, summary: &direct::Summary<rpc_>, bandwidth: usize) {
        let shape = log.shape;
        self.status = if summary.unknown_solver { -26 } else { 0 };
        store(&mut self.bad_alloc, b"");
        store(&mut self.solver, shape.name.as_bytes());
        [self.entries, self.upper, self.semi_bandwidth] = [summary.entries, summary.upper, bandwidth].map(Int::saturating);
        [self.max_front_size, self.max_depth_assembly_tree] = [shape.largest_front, shape.tree_depth].map(Int::saturating);
        [self.rank, self.negative_eigenvalues] = [summary.order + shape.constraint_rank - shape.zero, shape.constraint_rank + shape.excess_negative].map(Int::saturating);
        [self.two_by_two_pivots, self.delayed_pivots] = [shape.two_by_two, shape.delayed].map(Int::saturating);
        (self.entries_in_factors, self.flops_elimination) = (Int::saturating(shape.entries), shape.flops as i64);
        let time = &mut self.time;
        [time.total, _, time.analyse, time.factorize, time.solve] = seconds(summary.times.cpu);
        [time.clock_total, _, time.clock_analyse, time.clock_factorize, time.clock_solve] = seconds(summary.times.wall);
    }
}
