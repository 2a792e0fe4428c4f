//! The least-squares solver that needs only products with A and Aᵀ: GALAHAD's lstr, lsrt and l2rt.
//!
//! The Golub–Kahan process builds a basis of the Krylov space of AᵀA and Aᵀb, in which A is bidiagonal, and the
//! problem is solved in that basis until ‖Aᵀr + λx‖ is small (Paige and Saunders, 1982; Cartis, Gould and
//! Toint, 2009). Of many minimisers it finds the shortest.
//!
//! ```
//! use galahad::Limit;
//! use galahad::golub_kahan::{Options, Products, Solver};
//!
//! // A = [1 0; 0 2; 1 1]. Both products add to their second argument.
//! let products = Products {
//!     forward: |v: &[f64], u: &mut [f64]| [u[0], u[1], u[2]] = [u[0] + v[0], u[1] + 2.0 * v[1], u[2] + v[0] + v[1]],
//!     transposed: |u: &[f64], v: &mut [f64]| [v[0], v[1]] = [v[0] + u[0] + u[2], v[1] + 2.0 * u[1] + u[2]],
//! };
//! let mut x = [0.0; 2];
//! let report = Solver::new().solve(Limit::Radius(0.5), &Options::default(), &[1.0; 3], &mut x, products)?;
//! assert!((report.multiplier - 2.59725).abs() < 1e-5);
//! # Ok::<(), galahad::Error>(())
//! ```

mod certificate;
mod choice;
mod descent;
mod exchange;
mod machine;
mod options;
mod path;
mod recurrence;
mod replay;
mod solver;
mod store;

pub use crate::secular::Goal;
pub use options::{Options, Report, Stop};
pub use solver::{Products, Solver};
#[cfg(feature = "capi")]
pub(crate) use {
    descent::Searches,
    exchange::{Arrays, Request},
    machine::Machine,
};
