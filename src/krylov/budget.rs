//! How many vectors a run may keep, and how many steps it may take.

/// Fresh memory costs more than the few products that rebuild x from spaced pairs of vectors. So the usual
/// budget is only so many bytes,
const USUAL_BYTES: usize = 32 << 20;
/// or the first vector and four pairs.
const LEAST_VECTORS: usize = 9;
/// Without a limit from the caller a run may take so many steps for each variable, and so many more.
const SAFETY_LIMIT: (usize, usize) = (100, 1000);
/// Solving a small problem of order k costs about as much as a step with n = 200k. It is given a tenth of the time.
const SMALL_SOLVE_ENTRIES: usize = 2000;

#[derive(Clone, Copy, Default)]
pub(crate) struct Budget {
    /// So many vectors, as a rule.
    pub usual: usize,
    /// Never more.
    pub limit: usize,
}

impl Budget {
    /// For vectors of this size. `least_stored` are kept beside the first, whatever the `memory_limit`.
    pub fn new(vector_bytes: usize, memory_limit: usize, least_stored: usize) -> Self {
        let least = least_stored.saturating_add(1);
        let limit = (memory_limit / vector_bytes).max(least);
        Self { usual: (USUAL_BYTES / vector_bytes).max(LEAST_VECTORS).clamp(least, limit), limit }
    }

    pub fn at_most(self, limit: usize) -> Self {
        let limit = self.limit.min(limit).max(1);
        Self { usual: self.usual.min(limit), limit }
    }
}

/// The most steps that a run may take in one solve.
pub(crate) fn step_limit(asked: Option<usize>, n: usize) -> usize {
    asked.unwrap_or(n.saturating_mul(SAFETY_LIMIT.0).saturating_add(SAFETY_LIMIT.1))
}

/// The steps to let pass between solves of a small problem of order k. Those that could be taken in vain
/// stay under a quarter.
pub(crate) fn pause(k: usize, n: usize) -> usize {
    1 + (k / 4).min(SMALL_SOLVE_ENTRIES * k / n)
}
