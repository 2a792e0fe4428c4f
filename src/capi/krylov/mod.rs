//! gltr and glrt on top of the Krylov solver.

mod progress;
mod session;
mod settings;
mod solve;

pub use session::{Krylov, Summary};
pub use settings::{Settings, zero_gradient};
pub(super) use settings::{krylov_inform, krylov_settings};
pub use solve::solve;
