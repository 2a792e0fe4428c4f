//! The step limit, and the small tridiagonal and bidiagonal problems that the methods reduce to.

mod bidiagonal;
mod eigen;
mod goal;
mod limit;
mod root;
mod tridiagonal;

pub(crate) use bidiagonal::{Bidiagonal, Fit, Rotations};
pub(crate) use eigen::eigenvalues;
pub use goal::Goal;
pub use limit::Limit;
pub(crate) use limit::{reach, shorter_reach};
pub(crate) use root::{Root, Secular};
pub(crate) use tridiagonal::Tridiagonal;
