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
    /// Of a multifrontal factor of order n. The costs were fitted to grids in two and three dimensions.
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
            factor_cost: flops / 50.0 + 4.0 * entries as f64 + 60.0 * n as f64,
            solve_cost: 0.6 * entries as f64 + 25.0 * n as f64,
            ..Self::default()
        }
    }
}
