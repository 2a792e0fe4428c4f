//! lstr, lsrt and l2rt on top of the Golub–Kahan solver.

mod session;
mod settings;
mod solve;

pub use session::GolubKahan;
pub use settings::{Rows, Settings};
pub(super) use settings::{golub_kahan_inform, golub_kahan_settings};
pub use solve::solve;
