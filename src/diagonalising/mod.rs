//! The solver whose norm comes from H itself: GALAHAD's dps (Gould and Nocedal, 1998).
//!
//! With H = L D Lᵀ, the norm is that of M = L B Lᵀ, where B is the absolute value of D, kept away from zero. In that
//! norm the problem is diagonal, so one factorization serves every c and every limit.
//!
//! ```
//! use galahad::Limit;
//! use galahad::diagonalising::{Options, Solver};
//! use galahad::direct::Matrix;
//!
//! let mut solver = Solver::new(Matrix::diagonal(&[-1.0_f64, 4.0]), &Options::default())?;
//! let mut x = [0.0; 2];
//! let report = solver.solve(Limit::Radius(2.0), &[0.0, 0.0], &mut x)?;
//! assert!((report.objective + 2.0).abs() < 1e-12 && report.hard_case);
//! solver.multiply_by_norm(&mut x)?;
//! assert!((x[0].abs() - 2.0).abs() < 1e-12);
//! # Ok::<(), galahad::Error>(())
//! ```

mod modes;
mod options;
#[cfg(not(galahad_c_only))]
mod solver;
mod workspace;

pub use options::Options;
#[cfg(not(galahad_c_only))]
pub use solver::Solver;
#[cfg(feature = "capi")]
pub(crate) use workspace::Workspace;
