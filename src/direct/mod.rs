//! The solver that factorizes H + λM: GALAHAD's trs and rqs.
//!
//! It always returns a global minimiser, and can also impose Ax = 0 (Gould, Robinson and Thorne, 2010).
//! A [`Solver`] holds the matrices, and keeps its analysis and its factorization for as long as they
//! are of use.
//!
//! ```
//! use galahad::Limit;
//! use galahad::direct::{Matrix, Options, Solver};
//!
//! // H = [1 0 4; 0 2 0; 4 0 3]
//! let h = Matrix::coordinate(3, 3, &[0, 1, 2, 2], &[0, 1, 2, 0], &[1.0_f64, 2.0, 3.0, 4.0]);
//! let mut solver = Solver::new(h)?;
//! let mut x = [0.0; 3];
//! let report = solver.solve(Limit::Radius(1.0), &Options::default(), &[5.0, 0.0, 4.0], &mut x)?;
//! assert!((report.objective + 4.5).abs() < 1e-12 && (x[0] + 1.0).abs() < 1e-12);
//! # Ok::<(), galahad::Error>(())
//! ```

mod certificate;
mod gershgorin;
#[cfg(not(galahad_c_only))]
mod input;
mod log;
mod multiplier;
mod opening;
mod options;
mod perron;
mod pole;
mod problem;
mod reduced;
mod resolution;
mod safeguard;
mod search;
mod shift_invert;
#[cfg(not(galahad_c_only))]
mod solver;
mod subspace;
mod system;
mod units;
mod workspace;

#[cfg(not(galahad_c_only))]
pub use input::Matrix;
pub(crate) use log::{Log, timed};
pub(crate) use multiplier::{MultiplierSearch, Outline};
pub use options::{Options, Report};
pub(crate) use pole::RowSizes;
pub(crate) use shift_invert::ShiftInvert;
#[cfg(not(galahad_c_only))]
pub use solver::Solver;
pub(crate) use system::{PoleBracket, ShiftedSystem};
pub(crate) use workspace::Change;
#[cfg(feature = "capi")]
pub(crate) use workspace::Workspace;
