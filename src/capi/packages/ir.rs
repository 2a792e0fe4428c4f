//! The structs of iterative refinement, which trs and rqs embed.

use super::{ipc_, rpc_};
use crate::capi::declare::*;
use crate::capi::text::{Bool, Char, padded};
use macro_rules_attribute::apply;

/// The controls of GALAHAD's iterative refinement. Only error has an effect: it takes the warnings of
/// an IR block.
#[apply(controls!)]
#[block("IR")]
#[repr(C)]
pub struct ir_control_type {
    pub f_indexing: Bool,
    #[control("error-printout-device" = 6)]
    pub error: ipc_,
    #[control("printout-device" = 6)]
    pub out: ipc_,
    #[control("print-level" = 0)]
    pub print_level: ipc_,
    #[control("maximum-refinements" = 1)]
    pub itref_max: ipc_,
    #[control("acceptable-residual-relative" = epsilons(10))]
    pub acceptable_residual_relative: rpc_,
    #[control("acceptable-residual-absolute" = epsilons(10))]
    pub acceptable_residual_absolute: rpc_,
    #[control(ignored "required-residual-relative" = epsilon_to(0.2))]
    pub required_residual_relative: rpc_,
    #[control("record-residuals" = false)]
    pub record_residuals: Bool,
    #[control("space-critical" = false)]
    pub space_critical: Bool,
    #[control("deallocate-error-fatal" = false)]
    pub deallocate_error_fatal: Bool,
    #[control("output-line-prefix" = "\" - IR:\"")]
    pub prefix: [Char; 31],
}

/// The residual of the answer.
#[repr(C)]
pub struct ir_inform_type {
    /// Always 0.
    pub status: ipc_,
    pub alloc_status: ipc_,
    pub bad_alloc: [Char; 81],
    /// The largest entry of c, in magnitude.
    pub norm_initial_residual: rpc_,
    /// The largest entry of (H + lambda M) x + c + A'y.
    pub norm_final_residual: rpc_,
}

impl ir_inform_type {
    pub(super) fn describe(&mut self, gradient: rpc_, residual: rpc_) {
        (self.bad_alloc, self.norm_initial_residual, self.norm_final_residual) =
            (padded(""), gradient, residual);
    }
}
