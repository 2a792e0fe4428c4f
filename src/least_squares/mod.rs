//! The least-squares solver that has the entries of A: GALAHAD's llst and llsr.
//!
//! It minimises ½‖Ax − b‖² under a [`Limit`](crate::Limit) on ‖x‖ = √(xᵀSx), for an A of any shape and rank, and of
//! many minimisers finds the shortest. While AᵀA + λS is well conditioned it factorizes that, and refines against
//! A. Otherwise it takes the augmented system, which is as accurate as QR (Björck, 1967).
//!
//! ```
//! use galahad::Limit;
//! use galahad::direct::{Matrix, Options};
//! use galahad::least_squares::Solver;
//!
//! let mut solver = Solver::new(Matrix::dense(1, 2, &[1.0_f64, 3.0]))?;
//! let mut x = [0.0; 2];
//! solver.solve(Limit::Radius(1.0), &Options::default(), &[1.0], &mut x)?;
//! assert!((x[0] - 0.1).abs() < 1e-12 && (x[1] - 0.3).abs() < 1e-12);
//! # Ok::<(), galahad::Error>(())
//! ```

mod augmented;
mod certificate;
mod compression;
mod gram;
mod ladder;
mod normal;
mod problem;
#[cfg(not(galahad_c_only))]
mod solver;
mod wide;
mod workspace;

pub use certificate::Report;
#[cfg(not(galahad_c_only))]
pub use solver::Solver;
#[cfg(feature = "capi")]
pub(crate) use workspace::Workspace;
