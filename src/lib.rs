//! Solvers for the quadratic subproblem at the heart of trust-region and regularisation methods:
//! minimise ½xᵀHx + cᵀx within ‖x‖ ≤ Δ, or with (σ/p)‖x‖ᵖ added, where ‖x‖ = √(xᵀMx).
//!
//! A [`Limit`] says which of these is meant. The same goes for ½‖Ax − b‖². Each solver is there for every [`Number`]:
//!
//! | Module | Needs | Finds |
//! |---|---|---|
//! | [`krylov`] | products with H and M⁻¹ | the minimiser over a Krylov space, or on request the global one |
//! | [`direct`] | the entries of H and M, and of A for constraints Ax = 0 | the global minimiser |
//! | [`diagonalising`] | the entries of H | the global minimiser in a norm that comes from H |
//! | [`golub_kahan`] | products with A and Aᵀ | the least-squares minimiser over a Krylov space |
//! | [`least_squares`] | the entries of A and M | the shortest least-squares minimiser |
//!
//! ```
//! use galahad::{Limit, direct, krylov};
//!
//! let (h, c) = ([-1.0_f64, 2.0], [1.0, 1.0]);
//! let mut x = [0.0; 2];
//!
//! let mut solver = direct::Solver::new(direct::Matrix::diagonal(&h))?;
//! let exact = solver.solve(Limit::cubic(1.0), &direct::Options::default(), &c, &mut x)?;
//!
//! let hessian = |v: &[f64], out: &mut [f64]| out.copy_from_slice(&[h[0] * v[0], h[1] * v[1]]);
//! let free = krylov::Solver::new().solve(Limit::cubic(1.0), &krylov::Options::default(), &c, &mut x, hessian)?;
//! assert!((exact.regularised_objective - free.regularised_objective).abs() < 1e-12);
//! # Ok::<(), galahad::Error>(())
//! ```
//!
//! The default feature `capi` also exports the C interface of GALAHAD's twelve packages. Switch
//! it off with `default-features = false`. This is an independent implementation, not affiliated with
//! GALAHAD's authors.

#![deny(unsafe_code)]
#![cfg_attr(
    galahad_c_only,
    allow(dead_code, unused_imports, reason = "the Rust interface is incomplete there")
)]
#![warn(missing_docs, clippy::undocumented_unsafe_blocks)]
#![allow(
    clippy::neg_cmp_op_on_partial_ord,
    reason = "a negated comparison is how NaN is made to fail a test"
)]

#[cfg(feature = "capi")]
#[allow(unsafe_code, reason = "the C layer is where pointers are read")]
#[allow(clippy::duplicate_mod, reason = "its packages and calls are compiled many times, with other types")]
#[cfg_attr(
    quadruple_family,
    allow(improper_ctypes_definitions, reason = "C passes the type in a vector register")
)]
mod capi;
pub mod diagonalising;
pub mod direct;
mod error;
mod factor;
mod frontal;
pub mod golub_kahan;
mod kernels;
pub mod krylov;
pub mod least_squares;
mod matrix;
mod memory;
mod ordering;
#[cfg(has_quad)]
#[allow(unsafe_code, reason = "the arithmetic is in routines of the compiler and of the C library")]
mod quad;
mod real;
mod secular;
mod space;
mod threads;

pub use error::{Error, Failure};
/// The version of `faer` whose matrices [`direct::Matrix`] takes.
#[cfg(not(galahad_c_only))]
pub use faer;
#[cfg(has_quad)]
pub use quad::Quad;
pub use real::Number;
#[cfg(not(galahad_c_only))]
pub use real::Real;
pub use secular::Limit;
