//! Why a solve failed. Errors own no memory, so they can be made and printed when none is left.

use std::fmt;

/// Why a solve failed. The solver can always be used again afterwards.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// A scalar argument is outside its range.
    BadValue {
        /// The argument.
        name: &'static str,
        /// What was passed.
        value: f64,
        /// What it must be.
        requirement: &'static str,
    },
    /// An array or a matrix has the wrong size.
    WrongSize {
        /// The array.
        array: &'static str,
        /// Its size.
        size: usize,
        /// The size that the problem needs.
        expected: usize,
    },
    /// An entry of an index array is outside its range.
    BadIndex {
        /// The array.
        array: &'static str,
        /// The place in it, counted from 0.
        position: usize,
        /// The entry.
        value: i64,
        /// The smallest valid entry.
        first: i64,
        /// The largest valid entry.
        last: i64,
    },
    /// An array, or a product that the caller made, holds NaN or infinity.
    NotFinite {
        /// The array.
        array: &'static str,
        /// The place in it, counted from 0.
        position: usize,
    },
    /// M is not positive definite.
    IndefiniteNorm,
    /// The objective has no lower bound: H + σM is indefinite or singular, with p = 2 or σ = 0.
    Unbounded,
    /// The constraints leave only x = 0, which is not on the sphere.
    Infeasible,
    /// The limit on products or factorizations was reached first.
    WorkLimit,
    /// Rounding errors kept the solver from an answer that it could vouch for.
    IllConditioned,
    /// A product with the solution contradicts the earlier ones by more than single precision explains.
    InconsistentProducts,
    /// The solution, or a quantity on the way to it, is too large for the real type.
    Overflow,
    /// A solve was continued when none was under way.
    NotStarted,
    /// Memory could not be allocated.
    OutOfMemory {
        /// What it was for.
        array: &'static str,
    },
    /// Another process of a distributed solve has failed. Its own error has the details.
    Elsewhere {
        /// How.
        failure: Failure,
        /// Which, if it was only one.
        rank: Option<usize>,
    },
    /// The processes of a distributed solve differ in something that must be the same.
    Mismatch {
        /// In what.
        what: &'static str,
    },
    /// The closure that sums over the processes reported a failure.
    SumFailed,
}

/// The kinds of error, as the processes of a distributed solve tell each other. Of several, the earliest counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Failure {
    /// A sum over the processes failed.
    Sum,
    /// A C caller passed NULL for an array.
    Null,
    /// Memory could not be allocated.
    OutOfMemory,
    /// A solve was continued when none was under way.
    NotStarted,
    /// An argument has a bad value or size.
    BadArgument,
    /// An array or a product holds NaN or infinity.
    NotFinite,
    /// The limits or options differ.
    Mismatch,
    /// Anything that follows from the sums, and so happens on all processes alike.
    Numerical,
}

impl Failure {
    pub(crate) const ALL: [Self; 8] = {
        use Failure::*;
        [Sum, Null, OutOfMemory, NotStarted, BadArgument, NotFinite, Mismatch, Numerical]
    };
}

impl Error {
    /// Its kind, which in a distributed solve is the same on every process.
    pub fn failure(self) -> Failure {
        match self {
            Self::SumFailed => Failure::Sum,
            Self::OutOfMemory { .. } => Failure::OutOfMemory,
            Self::NotStarted => Failure::NotStarted,
            Self::BadValue { .. } | Self::WrongSize { .. } | Self::BadIndex { .. } => Failure::BadArgument,
            Self::NotFinite { .. } => Failure::NotFinite,
            Self::Mismatch { .. } => Failure::Mismatch,
            Self::Elsewhere { failure, .. } => failure,
            _ => Failure::Numerical,
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Sum => "the sum over the processes failed",
            Self::Null => "an array is NULL",
            Self::OutOfMemory => "out of memory",
            Self::NotStarted => "no solve is under way, so there is none to continue",
            Self::BadArgument => "an argument has a bad value or size",
            Self::NotFinite => "an array or a product holds NaN or infinity",
            Self::Mismatch => "the radius, weight, power or controls differ from those of the others",
            Self::Numerical => "the solve failed",
        })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::BadValue { name, value, requirement } if value.fract() == 0.0 && value.abs() < 1e18 => {
                write!(f, "{name} = {value} must be {requirement}")
            }
            Self::BadValue { name, value, requirement } => {
                write!(f, "{name} = {value:?} must be {requirement}")
            }
            Self::WrongSize { array, size, expected } => {
                write!(f, "{array} has size {size}, but the problem needs {expected}")
            }
            Self::BadIndex { array, position, value, first, last } => {
                write!(f, "{array}[{position}] = {value} is outside {first}..{last}")
            }
            Self::NotFinite { array, position } => write!(f, "{array}[{position}] is NaN or infinite"),
            Self::IndefiniteNorm => f.write_str("M is not positive definite"),
            Self::Unbounded => {
                f.write_str("the objective is unbounded below: H + weight * M is not positive definite")
            }
            Self::Infeasible => f.write_str("A x = 0 leaves only x = 0, which is not on the boundary"),
            Self::WorkLimit => f.write_str("the limit on iterations or factorizations was reached"),
            Self::IllConditioned => f.write_str("the problem is too ill-conditioned for this precision"),
            Self::InconsistentProducts => f.write_str("x fails its final check: the products do not come from one linear operator, even to single precision"),
            Self::Overflow => f.write_str("the solution is too large for this precision"),
            Self::NotStarted => Failure::NotStarted.fmt(f),
            Self::OutOfMemory { array } => write!(f, "out of memory for the {array}"),
            Self::Elsewhere { failure, rank: Some(rank) } => write!(f, "on another process (rank {rank}): {failure}"),
            Self::Elsewhere { failure, rank: None } => write!(f, "on other processes: {failure}"),
            Self::Mismatch { what } => write!(f, "the processes differ in their {what}"),
            Self::SumFailed => Failure::Sum.fmt(f),
        }
    }
}

impl std::error::Error for Error {}

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// `Ok` if `holds`, and otherwise the error for a bad scalar argument.
pub(crate) fn require(holds: bool, name: &'static str, value: f64, requirement: &'static str) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::BadValue { name, value, requirement }) }
}

pub(crate) fn require_size(array: &'static str, size: usize, expected: usize) -> Result<()> {
    if size == expected { Ok(()) } else { Err(Error::WrongSize { array, size, expected }) }
}
