//! The factorization against a dense eigendecomposition: its inertia, and the residual of its solves.

use super::{Factors, Indefinite, Pivoting, Tree};
use crate::kernels::fill_random;
use crate::matrix::Pattern;
use crate::ordering::{self, Graph};
use crate::real::Number;
use crate::threads::Threads;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

type Dense = Vec<Vec<f64>>;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Definite,
    Indefinite,
    /// Only 2×2 pivots can start it.
    ZeroDiagonal,
    /// A third of the variables are constraints.
    Saddle,
    /// Some rows repeat others.
    Singular,
}

fn random(count: usize, seed: u64) -> Vec<f64> {
    let mut values = vec![0.0; count];
    fill_random(&mut values, seed);
    values
}

/// Its entries are exact in single precision.
fn matrix(kind: Kind, n: usize, per_row: f64, seed: u64) -> Dense {
    let (values, chances) = (random(n * n, seed), random(n * n, !seed));
    let is_constraint = |i: usize| kind == Kind::Saddle && i % 3 == 2;
    let original = |i: usize| if kind == Kind::Singular && i % 5 == 4 { i / 5 * 5 } else { i };
    let entry = |i: usize, j: usize| {
        let (i, j) = (original(i).max(original(j)), original(i).min(original(j)));
        let present = i - j <= 1 || chances[i * n + j].abs() * (n as f64) < per_row;
        let vanishes = (is_constraint(i) && is_constraint(j)) || (kind == Kind::ZeroDiagonal && i == j);
        if present && !vanishes { (values[i * n + j] * 1024.0).round() / 1024.0 } else { 0.0 }
    };
    let mut dense: Dense = (0..n).map(|i| (0..n).map(|j| entry(i, j)).collect()).collect();
    for (i, row) in dense.iter_mut().enumerate().filter(|_| kind == Kind::Definite) {
        row[i] = 1.0 + row.iter().map(|entry| entry.abs()).sum::<f64>();
    }
    dense
}

/// By Jacobi's method.
fn eigenvalues(mut a: Dense) -> Vec<f64> {
    let n = a.len();
    for (p, q) in (0..12).flat_map(|_| (0..n).flat_map(|p| (0..p).map(move |q| (p, q)))) {
        if a[p][q].abs() > 1e-15 {
            let (s, c) = (0.5 * (2.0 * a[p][q] / (a[p][p] - a[q][q])).atan()).sin_cos();
            let turn = |x: f64, y: f64| (c * x + s * y, c * y - s * x);
            (0..n).for_each(|k| (a[p][k], a[q][k]) = turn(a[p][k], a[q][k]));
            a.iter_mut().for_each(|row| (row[p], row[q]) = turn(row[p], row[q]));
        }
    }
    (0..n).map(|i| a[i][i]).collect()
}

/// The pattern, and the values with row and column i times `units[i]`.
fn compress<T: Number>(dense: &Dense, units: &[f64]) -> (Pattern, Vec<T>) {
    let n = dense.len();
    let entries: Vec<_> =
        (0..n).flat_map(|i| (0..=i).map(move |j| (i, j))).filter(|&(i, j)| dense[i][j] != 0.0).collect();
    let (pattern, places) =
        Pattern::compress(n, entries.len(), true, &|entry| entries.iter().for_each(|&(i, j)| entry(i, j)))
            .unwrap();
    let mut values = vec![T::zero(); n + pattern.entries()];
    entries
        .iter()
        .zip(places.iter())
        .for_each(|(&(i, j), &place)| values[place] = T::of(units[i] * dense[i][j] * units[j]));
    (pattern, values)
}

fn times(dense: &Dense, x: &[f64]) -> Vec<f64> {
    dense.iter().map(|row| row.iter().zip(x).map(|(a, x)| a * x).sum()).collect()
}

/// The backward error of x, in epsilons.
fn backward_error<T: Number>(dense: &Dense, x: &[f64], b: &[f64]) -> f64 {
    let largest = |v: &[f64]| v.iter().fold(0.0, |most: f64, entry| most.max(entry.abs()));
    let residual: Vec<f64> = times(dense, x).iter().zip(b).map(|(product, b)| product - b).collect();
    let size = dense.iter().map(|row| row.iter().map(|entry| entry.abs()).sum()).fold(0.0, f64::max);
    largest(&residual) / (size * largest(x) + largest(b) + f64::MIN_POSITIVE) / T::epsilon().wide()
}

fn has_the_inertia_and_solves<T: Number>(
    dense: &Dense,
    threshold: f64,
    octaves: f64,
    seed: u64,
) -> Result<(), TestCaseError> {
    let (n, values, epsilon) = (dense.len(), eigenvalues(dense.clone()), T::epsilon().wide());
    prop_assume!(values.iter().all(|value| value.abs() < 1e-13 || value.abs() > 10.0 * epsilon.sqrt()));
    let zero = values.iter().filter(|value| value.abs() < 1e-13).count();
    // No scaling can tell rounding from a small entry once a singular matrix is in mixed units.
    let units: Vec<f64> =
        random(n, seed).iter().map(|u| (u * if zero > 0 { 0.0 } else { octaves }).round().exp2()).collect();
    let (pattern, entries) = compress::<T>(dense, &units);
    let mut system = Indefinite::analyse(pattern).unwrap();
    system.clear().copy_from_slice(&entries);
    system.equilibrate();
    let negligible = vec![T::of(if zero > 0 { epsilon.powf(0.6) } else { 0.0 }); n];
    let pivoting = Pivoting { threshold: T::of(threshold), negligible: &negligible };
    prop_assert!(system.factorize(pivoting, Threads::default()).unwrap());
    let found = system.statistics();
    prop_assert_eq!(
        (found.negative, found.zero),
        (values.iter().filter(|&&value| value < -1e-13).count(), zero)
    );
    prop_assert_eq!((0..n).filter(|&i| system.is_zero_pivot(i)).count(), zero);

    let b = times(dense, &random(n, seed ^ 1));
    let mut x: Vec<T> = b.iter().zip(&units).map(|(b, unit)| T::of(b * unit)).collect();
    prop_assert!(system.solve(&mut x, T::epsilon()).wide() < 100.0 * epsilon);
    let x: Vec<f64> = x.iter().zip(&units).map(|(x, unit)| x.wide() * unit).collect();
    let error = backward_error::<T>(dense, &x, &b);
    prop_assert!(error < 100.0 * (2.0 * octaves).exp2().sqrt(), "{error} epsilons");
    Ok(())
}

fn definite_is_recognised<T: Number>(mut dense: Dense, seed: u64) -> Result<(), TestCaseError> {
    let n = dense.len();
    let (pattern, values) = compress::<T>(&dense, &vec![1.0; n]);
    let elimination = ordering::choose(&Graph::new(&pattern).unwrap()).unwrap();
    let (tree, mut factors) = (Tree::new(&pattern, &elimination).unwrap(), Factors::default());
    prop_assert!(factors.factorize(&tree, &values[..n], &values[n..], None, Threads::default()).unwrap());
    prop_assert!(factors.statistics().entries as f64 >= elimination.entries);
    let b = random(n, seed);
    let mut x: Vec<T> = b.iter().map(|&b| T::of(b)).collect();
    factors.solve(&tree, &mut x);
    prop_assert!(backward_error::<T>(&dense, &x.iter().map(|x| x.wide()).collect::<Vec<_>>(), &b) < 20.0);

    dense[seed as usize % n][seed as usize % n] = -1e-3;
    let (_, values) = compress::<T>(&dense, &vec![1.0; n]);
    prop_assert!(!factors.factorize(&tree, &values[..n], &values[n..], None, Threads::default()).unwrap());
    Ok(())
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(9), failure_persistence: None, max_shrink_iters: 0, ..Config::default() })]

    #[test]
    fn pivoting_finds_the_inertia_and_a_small_residual(
        kind in select(&[Kind::Definite, Kind::Indefinite, Kind::ZeroDiagonal, Kind::Saddle, Kind::Singular][..]),
        n in select(&[1, 2, 3, 7, 20, 45, 90][..]),
        per_row in select(&[0.0, 1.0, 3.0, 100.0][..]),
        threshold in select(&[0.01, 0.1, 0.45][..]),
        octaves in select(&[0.0, 8.0][..]),
        seed: u64,
    ) {
        let dense = matrix(kind, n, per_row, seed);
        has_the_inertia_and_solves::<f64>(&dense, threshold, octaves, seed)?;
        has_the_inertia_and_solves::<f32>(&dense, threshold.max(0.1), octaves, seed)?;
    }

    #[test]
    fn a_definite_matrix_needs_no_pivoting(
        n in select(&[1, 2, 9, 33, 100, 100, 100, 100, 600][..]),
        per_row in select(&[0.0, 0.5, 2.0, 8.0][..]),
        seed: u64,
    ) {
        definite_is_recognised::<f64>(matrix(Kind::Definite, n, per_row, seed), seed)?;
        definite_is_recognised::<f32>(matrix(Kind::Definite, n, per_row, seed), seed)?;
    }
}

#[test]
fn a_zero_diagonal_gives_two_by_two_and_delayed_pivots() {
    let (pattern, values) = compress::<f64>(&matrix(Kind::ZeroDiagonal, 200, 1.0, 1), &[1.0; 200]);
    let mut system = Indefinite::analyse(pattern).unwrap();
    system.clear().copy_from_slice(&values);
    assert!(system.factorize(Pivoting { threshold: 0.1, negligible: &[] }, Threads::default()).unwrap());
    let found = system.statistics();
    assert!(
        found.two_by_two > 20 && found.delayed > 20 && found.entries > system.tree().forecast().entries,
        "{found:?}"
    );
}
