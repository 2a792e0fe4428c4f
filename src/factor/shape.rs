//! What an engine tells of its factor.

use crate::frontal::Statistics;

#[derive(Clone, Copy, Default)]
#[cfg_attr(not(feature = "capi"), allow(dead_code, reason = "only C callers see the statistics"))]
pub(crate) struct Shape {
    pub name: &'static str,
    pub dense: bool,
    pub entries: usize,
    pub flops: f64,
    pub largest_front: usize,
    pub tree_depth: usize,
    /// The number of independent constraints.
    pub constraint_rank: usize,
    /// The negative eigenvalues beyond one for each of those, and the zero ones, in the latest factorization.
    pub excess_negative: usize,
    pub zero: usize,
    pub two_by_two: usize,
    pub delayed: usize,
    /// The rough cost of one factorization and of one solve, in nanoseconds. Only ratios are used.
    pub factor_cost: f64,
    pub solve_cost: f64,
}

impl Shape {
    /// Of a factor of order n with `front` entries in each column but the last few.
    pub fn of_band(name: &'static str, n: usize, front: usize, tree_depth: usize) -> Self {
        let (rows, width) = (n as f64, front as f64);
        Self {
            name,
            entries: n * front - front * (front - 1) / 2,
            flops: rows * width * width,
            largest_front: front,
            tree_depth,
            factor_cost: rows * (8.0 + width * (3.0 + 0.15 * width)),
            solve_cost: rows * (4.0 + 0.7 * width),
            ..Self::default()
        }
    }

    /// Of a multifrontal factor of order n. The cost of a solve was fitted like that of the factorization.
    pub fn of_fronts(name: &'static str, n: usize, statistics: Statistics, tree_depth: usize) -> Self {
        let Statistics { entries, flops, largest_front, zero, two_by_two, delayed, .. } = statistics;
        Self {
            name,
            entries,
            flops,
            largest_front,
            tree_depth,
            zero,
            two_by_two,
            delayed,
            factor_cost: statistics.cost(n),
            solve_cost: 0.6 * entries as f64 + 25.0 * n as f64,
            ..Self::default()
        }
    }
}
