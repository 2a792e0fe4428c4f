//! The solver that needs only products with H: GALAHAD's gltr and glrt.
//!
//! The Lanczos process builds a basis of the Krylov space of M⁻¹H and M⁻¹c, in which H is
//! tridiagonal, and the problem is solved in that basis until the residual is small (Gould, Lucidi,
//! Roma and Toint, 1999; Cartis, Gould and Toint, 2011).
//!
//! [`Solver::solve`] takes the products from closures. [`Solver::start`] and [`Solver::resume`]
//! hand control back for each product instead.
//!
//! ```
//! use galahad::Limit;
//! use galahad::krylov::{Options, Solver};
//!
//! // H = diag(-1, 1) and c = (0, 1): the hard case, which needs `require_global`.
//! let mut options = Options::default();
//! options.require_global = true;
//! let mut x = [0.0_f64; 2];
//! let hessian = |v: &[f64], product: &mut [f64]| product.copy_from_slice(&[-v[0], v[1]]);
//! let report = Solver::new().solve(Limit::Radius(2.0), &options, &[0.0, 1.0], &mut x, hessian)?;
//! assert!((report.objective + 2.25).abs() < 1e-12 && report.hard_case);
//! # Ok::<(), galahad::Error>(())
//! ```

mod anchors;
mod assembly;
mod basis;
mod budget;
mod candidate;
mod certificate;
mod combination;
mod descent;
mod exchange;
mod expansion;
mod gauge;
mod global;
mod lanczos;
mod machine;
mod noise;
mod options;
mod path;
mod problem;
mod projection;
mod replay;
mod solver;
mod walk;

pub(crate) use budget::{Budget, pause, step_limit};
#[cfg(feature = "capi")]
pub(crate) use exchange::Arrays;
pub(crate) use exchange::Next;
pub use exchange::Request;
pub(crate) use machine::Machine;
#[cfg(feature = "capi")]
pub(crate) use machine::Mode;
#[cfg(feature = "capi")]
pub(crate) use options::StoppingRule;
pub use options::{Options, Report, Stop};
pub(crate) use solver::{Callbacks, Operator};
pub use solver::{Solver, Vectors};
