//! llst and llsr on top of the least-squares factorization solver.

mod session;
mod settings;
mod solve;

pub use session::LeastSquares;
pub use settings::Settings;
pub(super) use settings::{least_squares_inform, least_squares_settings};
pub use solve::{Arrays, solve};
