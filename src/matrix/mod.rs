//! Storage schemes, checked once and turned into one internal form.

mod pattern;
mod rectangular;
mod storage;
mod symmetric;
mod values;

pub(crate) use pattern::Pattern;
pub(crate) use rectangular::{Rectangular, RectangularRef};
pub(crate) use storage::{Names, Storage};
pub(crate) use symmetric::{Symmetric, SymmetricRef};
