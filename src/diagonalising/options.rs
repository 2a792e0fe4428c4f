//! What defines the norm.

use crate::real::Number;
use crate::threads::{Host, Threads};

/// Options of the diagonalising solver. Start from `Options::default()` and set fields.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Options<T> {
    /// No eigenvalue of B is smaller. It is absolute, and √ε by default.
    pub least_eigenvalue: T,
    /// Take B = I (Goldfarb, 1980).
    pub goldfarb: bool,
    /// No entry of L exceeds the inverse of this. The default is 0.01, and it is kept between √ε and ½.
    pub pivot_threshold: T,
    /// The relative error that x may have. The default is ε^0.75.
    pub tolerance: T,
    /// As in [`direct::Options`](crate::direct::Options::threads).
    pub threads: usize,
    pub(crate) host: &'static Host,
}

impl<T: Number> Default for Options<T> {
    fn default() -> Self {
        let (least_eigenvalue, pivot_threshold) = (T::epsilon().sqrt(), T::of(0.01));
        Self {
            least_eigenvalue,
            goldfarb: false,
            pivot_threshold,
            tolerance: T::fine(),
            threads: 0,
            host: Threads::default().host,
        }
    }
}
