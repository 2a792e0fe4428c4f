//! The factorization solver on what SQP, interior-point and optimal-control codes bring it.

use crate::checker::{Answer, Standard, check};
use crate::generate::{EASY, Kind, Random, Recipe, recipes};
use crate::problem::{Entries, Problem, dot, grid, norm, times};
use crate::run::{direct_standard, solve_direct};
use crate::seeded;
use galahad::{Limit, Real};
use proptest::prelude::*;
use proptest::sample::select;

fn fail(fault: String) -> TestCaseError {
    TestCaseError::fail(fault)
}

/// The answer must be as good as if all the variables were in like units.
fn units_do_not_matter<T: Real>(recipe: Recipe, decades: f64) -> Result<(), TestCaseError> {
    let (plain, mut random) = (recipe.build(), Random(recipe.seed));
    let n = plain.c.len();
    let units: Vec<f64> = (0..n).map(|_| 10f64.powf(random.between(-decades, decades))).collect();
    let both_sides =
        |matrix: &Entries| matrix.iter().map(|&(i, j, value)| (i, j, units[i] * value * units[j])).collect();
    let columns =
        |(m, a): &(usize, Entries)| (*m, a.iter().map(|&(i, j, value)| (i, j, value * units[j])).collect());
    let mixed = Problem {
        h: both_sides(&plain.h),
        m: Some(both_sides(plain.m.as_ref().unwrap_or(&(0..n).map(|i| (i, i, 1.0)).collect()))),
        a: plain.a.as_ref().map(columns),
        c: plain.c.iter().zip(&units).map(|(c, unit)| c * unit).collect(),
        ..plain.clone()
    };
    let answer = solve_direct::<T>(&mixed)?;
    let x = answer.x.iter().zip(&units).map(|(x, unit)| x * unit).collect();
    check(&plain, &Answer { x, ..answer }, direct_standard::<T>()).map_err(fail)
}

/// Track a target with a state y under Lᵒy = u, for the Laplacian L on k points. Sines diagonalise it.
fn tracking(k: usize, order: usize, cost: f64, limit: Limit<f64>, seed: u64) -> (Problem, Problem) {
    let (angle, spacing) = (std::f64::consts::PI / (k + 1) as f64, ((k + 1) as f64).powi(2 * order as i32));
    let stencil: &[f64] = if order == 1 { &[2.0, -1.0] } else { &[6.0, -4.0, 1.0] };
    let mut a: Entries = (0..k).map(|i| (i, k + i, -1.0)).collect();
    for i in 0..k {
        let ends = if order == 2 && (i == 0 || i == k - 1) { 1.0 } else { 0.0 };
        let near = i.saturating_sub(order)..k.min(i + order + 1);
        a.extend(near.map(|j| (i, j, spacing * (stencil[i.abs_diff(j)] - if i == j { ends } else { 0.0 }))));
    }
    let mut random = Random(seed);
    let mut c: Vec<f64> = (1..=k).map(|i| random.between(-0.1, 0.1) - (angle * i as f64).sin()).collect();
    let (mut values, mut parts) = (Vec::new(), Vec::new());
    for mode in 1..=k {
        let gain = spacing * (2.0 * (angle * mode as f64 / 2.0).sin()).powi(2 * order as i32);
        let sine: Vec<f64> = (1..=k).map(|i| (angle * (i * mode) as f64).sin()).collect();
        values.push((mode - 1, mode - 1, (1.0 + cost * gain * gain) / (1.0 + gain * gain)));
        parts.push(dot(&sine, &c) / norm(&sine) / gain.hypot(1.0));
    }
    c.resize(2 * k, 0.0);
    let h = (0..2 * k).map(|i| (i, i, if i < k { 1.0 } else { cost })).collect();
    (Problem { a: Some((k, a)), ..Problem::new(h, c, limit, cost) }, Problem::new(values, parts, limit, cost))
}

fn control_is_right<T: Real>(k: usize, order: usize, seed: u64) -> Result<(), TestCaseError> {
    let mut random = Random(seed);
    let (cost, size) = (10f64.powf(random.between(-8.0, -2.0)), 10f64.powf(random.between(0.0, 3.0)));
    let limit = if seed.is_multiple_of(2) { Limit::Radius(size) } else { Limit::cubic(1.0 / size) };
    let (problem, diagonal) = tracking(k, order, cost, limit, seed);
    let (found, best) = (solve_direct::<T>(&problem)?, solve_direct::<f64>(&diagonal)?);
    // Rounding in A moves its null space by ε times its condition.
    let standard = direct_standard::<T>();
    let tolerance = standard.tolerance + standard.epsilon * (0.64 * k as f64).powi(2 * order as i32);
    prop_assert!(
        (found.objective / best.objective - 1.0).abs() <= tolerance,
        "{} against {}",
        found.objective,
        best.objective
    );
    // The residual has the rounding of y too, which is that condition times as large as c.
    check(&problem, &found, Standard { tolerance: 32.0 * tolerance, ..standard }).map_err(fail)
}

/// A convex problem, beside a block that c does not see and whose eigenvalue is −1e-5 times its entries.
fn faint_curvature_is_found(block: usize, constrained: bool, seed: u64) -> Result<(), TestCaseError> {
    let mut random = Random(seed);
    let (n, entry) = (170 + random.below(50), random.between(2.0, 10.0));
    let (mut h, _) = grid(&[n], -1.0);
    let signs: Vec<f64> = (0..block).map(|_| random.between(-1.0, 1.0).signum()).collect();
    let coupling = -entry * (1.0 + 1e-5) / (block - 1) as f64;
    h.extend(
        (0..block)
            .flat_map(|i| (0..=i).map(move |j| (i, j)))
            .map(|(i, j)| (n + i, n + j, if i == j { entry } else { coupling * signs[i] * signs[j] })),
    );
    let mut c: Vec<f64> = random.vector(n).iter().map(|c| 1e-3 * c).collect();
    c.resize(n + block, 0.0);
    let mut problem = Problem::new(h, c, Limit::Radius(10f64.powf(random.between(1.0, 3.0))), -1e-5 * entry);
    problem.a = constrained.then(|| (1, vec![(0, 3, 1.0), (0, 90, -2.0)]));
    let answer = solve_direct::<f32>(&problem)?;
    let curvature = dot(&answer.x, &times(&problem.h, &answer.x)) / dot(&answer.x, &answer.x);
    prop_assert!(
        answer.hard_case && curvature < 0.8 * problem.leftmost,
        "{curvature:e} against {:e}",
        problem.leftmost
    );
    Ok(())
}

const KINDS: &[Kind] = &[Kind::Convex, Kind::Indefinite, Kind::Hard, Kind::Singular];

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn variables_in_mixed_units(
        recipe in prop_oneof![recipes(KINDS, &[5, 70], false, 0.0), recipes(KINDS, &[5, 170], true, 0.0)],
    ) {
        units_do_not_matter::<f64>(recipe, 8.0)?;
        units_do_not_matter::<f32>(recipe, 3.0)?;
    }

    #[test]
    fn discretised_differential_constraints(k in 90..200_usize, seed: u64) {
        control_is_right::<f64>(3 * k, 1, seed)?;
        control_is_right::<f64>(k, 2, seed)?;
        control_is_right::<f32>(k, 1, seed)?;
    }

    #[test]
    fn faint_curvature_in_single_precision(block in select(&[2, 3, 10, 60][..]), constrained: bool, seed: u64) {
        faint_curvature_is_found(block, constrained, seed)?;
    }

    /// Barrier terms give the diagonal of H entries of every size.
    #[test]
    fn interior_point_diagonals(recipe in recipes(EASY, &[170], true, 0.0)) {
        let (mut problem, mut random) = (recipe.build(), Random(recipe.seed));
        problem.h.extend((0..problem.c.len()).map(|i| (i, i, 10f64.powf(random.between(-8.0, 8.0)))));
        problem.best = None;
        let answer = solve_direct::<f64>(&problem)?;
        check(&problem, &answer, Standard { global: false, ..direct_standard::<f64>() }).map_err(fail)?;
    }
}

/// The factor is not visible from here, but a dense one of this order would not fit in memory.
#[test]
fn heavy_constraints_keep_a_large_problem_sparse() {
    let (side, mut random) = (150, Random(4));
    let k = side * side;
    let spacing = ((side + 1) * (side + 1)) as f64;
    let mut a: Entries = (0..k).map(|i| (i, k + i, -1.0)).collect();
    for (i, j, value) in grid(&[side, side], 0.0).0 {
        a.extend([(i, j, spacing * value), (j, i, spacing * value)].into_iter().take(if i == j {
            1
        } else {
            2
        }));
    }
    // A row that repeats another, and a dense one.
    let repeated: Entries =
        a.iter().filter(|entry| entry.0 == 7).map(|&(_, j, value)| (k, j, 3.0 * value)).collect();
    a.extend(repeated.into_iter().chain((0..k).map(|j| (k + 1, k + j, 1.0))));
    let h = (0..2 * k).map(|i| (i, i, if i < k { 1.0 } else { 1e-6 })).collect();
    let problem =
        Problem { a: Some((k + 2, a)), ..Problem::new(h, random.vector(2 * k), Limit::Radius(1e3), 1e-6) };
    let answer = solve_direct::<f64>(&problem).unwrap();
    check(&problem, &answer, direct_standard::<f64>()).unwrap();
}
