//! Status codes, and the faults behind the negative ones.

use super::text::Word;
use crate::error::{Error, Failure};
use std::ffi::CStr;
use std::fmt;

pub const SUCCESS: i64 = 0;
pub const START: i64 = 1;
pub const PRECONDITION: i64 = 2;
pub const MULTIPLY: i64 = 3;
pub const ADD_PRODUCT: i64 = 2;
pub const ADD_TRANSPOSED: i64 = 3;
pub const LSTR_RESTART: i64 = 5;
pub const GLTR_RESTART: i64 = 4;
pub const GLRT_RESTART: i64 = 6;
pub const UNKNOWN_SOLVER: i64 = -26;

/// Why a call gives a negative status.
#[derive(Clone, Copy)]
pub enum Fault {
    Core(Error),
    /// An index that would have been valid with the other value of `f_indexing`.
    WrongBase {
        error: Error,
        one_based: bool,
    },
    /// What upstream's sparse mode reports for an unbounded problem.
    NotDefinite,
    Null(&'static str),
    Overlap(&'static str),
    WrongHandle,
    NotImported,
    NotSolved,
    OutOfTime,
    SizeChanged {
        name: &'static str,
        given: i64,
        expected: usize,
    },
    UnknownStorage {
        argument: &'static str,
        name: Word,
    },
    UnknownSolver {
        field: &'static str,
        name: Word,
    },
    StoppedAtBoundary,
    BelowMinimum,
    Panic,
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::Core(error)
    }
}

impl Fault {
    /// Refuses an m or an n that is not the expected one.
    pub fn require_sizes(given: [i64; 2], expected: [usize; 2]) -> Result<(), Self> {
        let wrong = (0..2).find(|&k| given[k] != expected[k] as i64);
        wrong.map_or(Ok(()), |k| {
            Err(Self::SizeChanged { name: ["m", "n"][k], given: given[k], expected: expected[k] })
        })
    }

    /// Whether a solve that ends so returns its last trial point.
    pub fn leaves_a_point(self) -> bool {
        matches!(self, Self::Core(Error::WorkLimit))
    }

    /// Whether it does not write x at all. In the remaining cases x is 0.
    pub fn leaves_x_alone(self) -> bool {
        matches!(self.status(), -1 | -3)
    }

    /// What other processes are told of it.
    pub fn failure(self) -> Failure {
        match self {
            Self::Core(error) => error.failure(),
            Self::Null(_) => Failure::Null,
            _ if self.status() == -3 => Failure::BadArgument,
            _ => Failure::Numerical,
        }
    }

    pub fn status(self) -> i64 {
        match self {
            Self::Core(Error::Infeasible) => -3,
            Self::Core(Error::Unbounded) => -7,
            Self::Core(Error::IndefiniteNorm) => -15,
            Self::Core(Error::WorkLimit) => -18,
            Self::Core(error) => match error.failure() {
                Failure::OutOfMemory => -1,
                Failure::BadArgument | Failure::NotFinite | Failure::Mismatch => -3,
                Failure::Numerical => -16,
                Failure::NotStarted => -25,
                Failure::Sum => -78,
                Failure::Null => -79,
            },
            Self::WrongBase { .. } | Self::Overlap(_) | Self::NotImported | Self::SizeChanged { .. } => -3,
            Self::NotDefinite => -10,
            Self::OutOfTime => -19,
            Self::NotSolved => -31,
            Self::UnknownSolver { .. } => UNKNOWN_SOLVER,
            Self::StoppedAtBoundary => -30,
            Self::BelowMinimum => -44,
            Self::Null(_) | Self::WrongHandle => -79,
            Self::UnknownStorage { .. } => -90,
            Self::Panic => -99,
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Core(error) => error.fmt(f),
            Self::WrongBase { error, one_based } => {
                write!(f, "{error}; is f_indexing meant to be {}?", !one_based)
            }
            Self::NotDefinite => Error::Unbounded.fmt(f),
            Self::Null(argument) => write!(f, "{argument} is NULL"),
            Self::Overlap(names) => write!(f, "{names} must be three separate arrays"),
            Self::WrongHandle => f.write_str("data is not a handle of this package and precision"),
            Self::NotImported => {
                f.write_str("the matrix has not been imported: call the import function first")
            }
            Self::SizeChanged { name, given, expected } => {
                write!(f, "{name} = {given}, but the problem was set up with {name} = {expected}")
            }
            Self::UnknownStorage { argument, name } => {
                write!(f, "{argument} = \"{name}\" is not a storage scheme for that matrix")
            }
            Self::UnknownSolver { field, name } => {
                write!(f, "control.{field} = \"{name}\" is not a known solver; use \"auto\"")
            }
            Self::StoppedAtBoundary => f.write_str("stopped at the boundary, as control.steihaug_toint asks"),
            Self::NotSolved => {
                f.write_str("no solve has succeeded since the import, so there is none to build on")
            }
            Self::OutOfTime => f.write_str("control.time_limit was reached"),
            Self::BelowMinimum => f.write_str("the objective fell below control.f_min"),
            Self::Panic => f.write_str("internal error in galahad-rs; please report it"),
        }
    }
}

/// What a status means, whichever function gave it.
pub fn describe(status: i64) -> &'static CStr {
    match status {
        SUCCESS => c"success",
        START => c"ready to start a solve, with c in r, or b in u",
        PRECONDITION => c"replace vector by the inverse of M times vector, or add A v to u, and call again",
        MULTIPLY => c"replace vector by H times vector, or add A'u to v, and call again",
        4 => c"for gltr, restart with a new radius; from glrt, put c back in r and call again",
        5 => c"for lstr, restart with a new radius; from gltr, put c back in r and call again",
        GLRT_RESTART => c"for glrt, restart with a new weight",
        -1 => c"memory could not be allocated; inform.bad_alloc names the array",
        -2 => c"memory could not be freed",
        -3 => {
            c"invalid input: a size, radius, weight, power or index is out of range, or a value is not finite"
        }
        -7 => c"the objective is unbounded below",
        -9 => c"the analysis of the matrix failed",
        -10 => c"H + weight * M is not positive definite, so the objective is unbounded below",
        -15 => c"the matrix of the norm, M or S, is not positive definite",
        -16 => c"the problem is too ill-conditioned, or its solution too large, for this precision",
        -18 => c"the limit on iterations or factorizations was reached",
        -19 => c"the time limit was reached",
        -25 => c"the status on entry neither starts a solve nor continues one",
        UNKNOWN_SOLVER => c"the name of the linear solver is not known",
        -30 => c"stopped at the trust-region boundary, as steihaug_toint asks",
        -31 => c"there is no earlier solve to build on",
        -44 => c"the objective fell below f_min",
        -78 => c"the sum over the processes failed",
        -79 => c"an array or handle that is needed is NULL, or the handle is of another package",
        -90 => c"the name of the storage scheme is not known",
        -99 => c"internal error",
        _ => c"unknown status",
    }
}
