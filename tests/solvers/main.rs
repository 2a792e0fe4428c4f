//! The solvers through their Rust interface, in both precisions. `PROPTEST_CASES` sets a longer run.

mod api;
mod applied;
mod callers;
mod checker;
mod diagonalising;
mod distributed;
mod generate;
mod invariance;
mod least_squares;
mod optimality;
mod problem;
#[cfg(has_quad)]
mod quadruple;
mod run;
mod stored_vectors;
mod structured;
mod team;

use proptest::test_runner::{Config, RngSeed};

/// The same cases on every run.
fn seeded(cases: u32) -> Config {
    let cases = std::env::var("PROPTEST_CASES").map_or(cases, |text| text.parse().unwrap());
    Config {
        cases,
        // A generator whose cases are mostly of no use must not pass for a test.
        max_global_rejects: cases,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    }
}
