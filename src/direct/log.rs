//! The record of one solve.

use super::options::Report;
use crate::error::{Error, Result};
use crate::factor::Shape;
use crate::real::Number;
use crate::secular::Root;
use std::time::{Duration, Instant};

/// The length of GALAHAD's history.
const MOST_TRIALS: usize = 100;

#[cfg_attr(not(feature = "capi"), allow(dead_code, reason = "only C callers see the record"))]
#[derive(Default)]
pub(crate) struct Log<T> {
    pub report: Report<T>,
    /// Each λ that was tried before the last, with ‖x(λ)‖, or NaN if H + λM was not positive definite.
    pub trials: Vec<[T; 2]>,
    pub shape: Shape,
    /// The Lanczos vectors that were made, with H or with a factorization.
    pub vectors: usize,
    /// A lower bound on minus the leftmost eigenvalue.
    pub pole: T,
    pub analysis_time: Duration,
    pub factorization_time: Duration,
}

impl<T: Number> Log<T> {
    pub(crate) fn clear(&mut self) {
        *self = Self { trials: std::mem::take(&mut self.trials), ..Self::default() };
        self.trials.clear();
    }

    pub(crate) fn reserve(&mut self) -> Result<()> {
        self.trials.try_reserve_exact(MOST_TRIALS).map_err(|_| Error::OutOfMemory { array: "history" })
    }

    /// Keeps a trial if there is room.
    pub(crate) fn record(&mut self, multiplier: T, length: T) {
        if self.trials.len() < MOST_TRIALS.min(self.trials.capacity()) {
            self.trials.push([multiplier, length]);
        }
    }

    /// Takes the description of an answer. The count of factorizations stays.
    pub(crate) fn describe(&mut self, root: Root<T>, report: Report<T>) {
        (self.pole, self.report) =
            (root.pole, Report { factorizations: self.report.factorizations, ..report });
    }
}

/// Adds the time that `work` takes to `total`.
pub(crate) fn timed<R>(total: &mut Duration, work: impl FnOnce() -> R) -> R {
    let start = Instant::now();
    let result = work();
    *total += start.elapsed();
    result
}
