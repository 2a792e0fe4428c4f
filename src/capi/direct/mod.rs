//! trs and rqs on top of the factorization solver.

mod progress;
mod session;
mod settings;
mod solve;

pub use progress::{print, write_problem};
pub use session::Direct;
pub use settings::{Settings, Summary};
pub(super) use settings::{direct_inform, direct_settings, search_options};
pub use solve::{Arrays, solve};
