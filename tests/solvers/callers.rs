//! The Krylov solver with the operators that real callers have: noisy, projected, or left early.

use crate::generate::Random;
use crate::problem::{Problem, dot, grid, norm, penalty, times};
use crate::run::{krylov_options, narrow, solve_direct, widen};
use crate::seeded;
use crate::structured::on_grid;
use galahad::krylov::{Options, Request, Solver, Stop, Vectors};
use galahad::{Error, Limit};
use proptest::prelude::*;
use proptest::sample::select;

fn objective(problem: &Problem, x: &[f64]) -> f64 {
    let length = problem.m.as_ref().map_or(norm(x), |m| dot(x, &times(m, x)).sqrt());
    dot(x, &times(&problem.h, x)) / 2.0 + dot(x, &problem.c) + penalty(problem.limit, length)
}

fn limits() -> impl Strategy<Value = Limit<f64>> {
    select(vec![Limit::Radius(0.5), Limit::Radius(8.0), Limit::cubic(0.2), Limit::Sphere(2.0)])
}

/// The minimum is reached, and the report describes x, whatever `spoil` does to each product.
fn tolerates(
    problem: &Problem,
    options: &Options<f64>,
    tolerance: f64,
    mut spoil: impl FnMut(&mut f64),
) -> Result<(), TestCaseError> {
    let mut x = vec![0.0; problem.c.len()];
    let report = Solver::new().solve(problem.limit, options, &problem.c, &mut x, |v, product| {
        product.copy_from_slice(&times(&problem.h, v));
        product.iter_mut().for_each(&mut spoil);
    })?;
    let (found, best) = (objective(problem, &x), solve_direct::<f64>(problem)?.objective);
    prop_assert!((found / best - 1.0).abs() <= tolerance, "{found} against {best}");
    prop_assert!((report.regularised_objective / found - 1.0).abs() <= tolerance);
    Ok(())
}

/// M⁻¹ = Z(ZᵀGZ)⁻¹Zᵀ for a diagonal G, where A has rows of three entries that do not overlap.
fn project(problem: &Problem, v: &[f64], out: &mut [f64]) {
    let g = |j: usize| problem.m.as_ref().unwrap()[j].2;
    out.iter_mut().enumerate().for_each(|(j, out)| *out = v[j] / g(j));
    for row in problem.a.as_ref().unwrap().1.chunks(3) {
        let sum = |term: &dyn Fn(usize, f64) -> f64| row.iter().map(|&(_, j, a)| term(j, a)).sum::<f64>();
        let y = sum(&|j, a| a * out[j]) / sum(&|j, a| a * a / g(j));
        row.iter().for_each(|&(_, j, a)| out[j] -= a * y / g(j));
    }
}

/// `part` scales the part of c that the constraints let count.
fn projected(n: usize, orthogonal: bool, part: f64, limit: Limit<f64>, seed: u64) -> Problem {
    let mut random = Random(seed);
    let limit = match limit {
        Limit::Radius(radius) => Limit::Radius(radius * part),
        Limit::Sphere(radius) => Limit::Sphere(radius * part),
        _ => Limit::cubic(0.2 / part),
    };
    let mut problem = Problem::new(grid(&[n], [-0.5, 1.0][random.below(2)]).0, random.vector(n), limit, 0.0);
    problem.m =
        Some((0..n).map(|j| (j, j, if orthogonal { 2.0 } else { random.between(0.3, 3.0) })).collect());
    let a: Vec<_> = (0..n / 3 * 3).map(|j| (j / 3, j, random.between(0.2, 1.0))).collect();
    let y = random.vector(n / 3);
    problem.c.iter_mut().for_each(|c| *c *= part);
    a.iter().for_each(|&(i, j, value)| problem.c[j] += value * y[i]);
    Problem { a: Some((n / 3, a)), ..problem }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn products_that_differ_in_their_last_bits(
        limit in limits(), vectors in select(&[0, 9, 32, 2000][..]), outlier in select(&[0.0, 1e4][..]),
        share in select(&[1.0, 0.01][..]), global: bool, seed: u64,
    ) {
        let (mut problem, mut random) = (on_grid(&[20, 20], 0.3, limit), Random(seed));
        problem.h.push((random.below(400), 0, outlier));
        problem.h.extend([(0, 0, outlier), (problem.h.last().unwrap().0, problem.h.last().unwrap().0, outlier)]);
        tolerates(&problem, &krylov_options(global, Some(vectors * 400 * 8)), 1e-7, |entry| {
            *entry *= 1.0 + f64::EPSILON * if random.unit() < share { random.between(-2.0, 2.0) } else { 0.0 };
        })?;
    }

    #[test]
    fn products_in_single_precision(
        limit in limits(), side in select(&[4, 20][..]), vectors in select(&[0, 9, 2000][..]), global: bool, seed: u64,
    ) {
        let mut problem = on_grid(&[side, side], 0.8, limit);
        problem.c = Random(seed).vector(side * side);
        let options = krylov_options(global, Some(vectors * side * side * 8));
        tolerates(&problem, &options, 1e-5, |entry| *entry = f64::from(*entry as f32))?;
    }

    /// Past n steps the noise would lead x along the null vector to the far boundary.
    #[test]
    fn a_singular_matrix_in_single_precision(n in 20..300_usize, seed: u64) {
        let mut problem = on_grid(&[n], 0.0, Limit::Radius(1e9));
        problem.h.extend([(0, 0, -1.0), (n - 1, n - 1, -1.0)]);
        let best = Random(seed).vector(n).iter().scan(0.0, |sum, step| { *sum += step; Some(*sum) }).collect::<Vec<_>>();
        problem.c = times(&problem.h, &best).iter().map(|entry| -entry).collect();
        let mut x = vec![0.0; n];
        let report = Solver::new().solve(problem.limit, &Options::default(), &problem.c, &mut x, |v, product| {
            let rounded = |v: &[f64]| widen(&narrow::<f32>(v.iter().copied()));
            product.copy_from_slice(&rounded(&times(&problem.h, &rounded(v))));
        })?;
        prop_assert!((objective(&problem, &x) / objective(&problem, &best) - 1.0).abs() < 1e-4);
        prop_assert!(report.products < 2 * n, "{} products", report.products);
    }

    #[test]
    fn a_projection_for_the_inverse_norm(
        n in select(&[3, 10, 31, 200][..]), orthogonal: bool, part in select(&[1.0, 1e-2, 1e-4][..]), limit in limits(),
        vectors in select(&[0, 9, 2000][..]), global: bool, seed: u64,
    ) {
        let (problem, mut x) = (projected(n, orthogonal, part, limit, seed), vec![0.0; n]);
        let options = krylov_options(global, Some(vectors * n * 8));
        let hessian = |v: &[f64], product: &mut [f64]| product.copy_from_slice(&times(&problem.h, v));
        let report = Solver::new().solve_preconditioned(problem.limit, &options, &problem.c, &mut x, hessian, |v, out| project(&problem, v, out))?;
        for row in problem.a.as_ref().unwrap().1.chunks(3) {
            prop_assert!(row.iter().map(|&(_, j, a)| a * x[j]).sum::<f64>().abs() <= 1e-7 * norm(&x));
        }
        // An oblique projection leaves a residual of about √ε times all of c.
        let tolerance = if orthogonal { 1e-7 } else { 1e-7 + 1e-12 / (part * part) };
        let (found, best) = (objective(&problem, &x), solve_direct::<f64>(&problem)?.objective);
        let size = best.abs().max(dot(&x, &problem.c).abs());
        prop_assert!((found - best).abs() <= tolerance * size, "{found} against {best}");
        prop_assert!((report.regularised_objective - found).abs() <= tolerance * size);
    }
}

#[test]
fn a_gradient_that_the_projection_removes_gives_the_origin() {
    for (n, orthogonal) in [(3, true), (30, false), (300, true), (300, false)] {
        let (problem, mut x) = (projected(n, orthogonal, 0.0, Limit::Radius(1.0), 5), vec![1.0; n]);
        let hessian = |v: &[f64], product: &mut [f64]| product.copy_from_slice(&times(&problem.h, v));
        let inverse = |v: &[f64], out: &mut [f64]| project(&problem, v, out);
        Solver::new()
            .solve_preconditioned(
                Limit::Radius(1.0),
                &Options::default(),
                &problem.c,
                &mut x,
                hessian,
                inverse,
            )
            .unwrap();
        assert_eq!(x, vec![0.0; n]);
    }
}

#[test]
fn an_indefinite_inverse_norm_is_still_refused() {
    for last in [-1.0, -1e-6] {
        let (problem, mut x) = (on_grid(&[40], 0.0, Limit::Radius(1e3)), vec![0.0; 40]);
        let hessian = |v: &[f64], product: &mut [f64]| product.copy_from_slice(&times(&problem.h, v));
        let inverse = |v: &[f64], out: &mut [f64]| {
            (0..40).for_each(|i| out[i] = v[i] * if i < 39 { 1.0 } else { last })
        };
        let outcome = Solver::new().solve_preconditioned(
            problem.limit,
            &Options::default(),
            &problem.c,
            &mut x,
            hessian,
            inverse,
        );
        assert_eq!(outcome.err(), Some(Error::IndefiniteNorm));
    }
}

#[test]
fn products_of_a_matrix_that_changes_fail_the_final_check() {
    let (problem, mut x, mut calls) = (on_grid(&[30, 30], -1.0, Limit::Radius(1e3)), vec![0.0; 900], 0);
    let outcome =
        Solver::new().solve(problem.limit, &Options::default(), &problem.c, &mut x, |v, product| {
            calls += 1;
            product
                .iter_mut()
                .zip(times(&problem.h, v))
                .for_each(|(out, entry)| *out = entry * if calls == 1 { 1.2 } else { 1.0 });
        });
    assert_eq!(outcome.err(), Some(Error::InconsistentProducts));
}

#[test]
fn a_caller_who_leaves_early_has_the_point_of_the_report() {
    for (preconditioned, limit) in [
        (false, Limit::Radius(1e6)),
        (true, Limit::Radius(1e6)),
        (false, Limit::Regularised { weight: 0.01, power: 2.0 }),
    ] {
        let problem = on_grid(&[50, 50], 0.0, limit);
        let (mut arrays, mut r, mut vector) =
            ([vec![f64::NAN; 2500], vec![f64::NAN; 2500]], problem.c.clone(), vec![0.0; 2500]);
        let (mut solver, mut request, mut values) = (Solver::new(), Request::Done, Vec::new());
        for call in 0..60 {
            // Now and then x is another array.
            let mut vectors = Vectors { x: &mut arrays[call / 7 % 2], r: &mut r, vector: &mut vector };
            request = match request {
                Request::Done => solver.start(limit, &Options::default(), preconditioned, &mut vectors),
                _ => solver.resume(&mut vectors),
            }
            .unwrap();
            let quadratic = objective(&Problem { limit: Limit::Radius(1.0), ..problem.clone() }, vectors.x);
            approx::assert_relative_eq!(solver.report().objective, quadratic, max_relative = 1e-9);
            values.push(quadratic);
            if request == Request::Multiply {
                vector = times(&problem.h, &vector);
            }
        }
        assert!(values.windows(10).all(|run| run[9] < run[0]), "x is not a recent point");
    }
}

#[test]
fn the_objective_floor_stops_an_unbounded_descent() {
    let (problem, mut x, mut options) =
        (on_grid(&[20, 20], 1.0, Limit::Radius(1e3)), vec![0.0; 400], Options::default());
    options.objective_floor = Some(-50.0);
    let hessian = |v: &[f64], product: &mut [f64]| product.copy_from_slice(&times(&problem.h, v));
    let report = Solver::new().solve(problem.limit, &options, &problem.c, &mut x, hessian).unwrap();
    assert!(report.stop == Stop::ObjectiveFloor && objective(&problem, &x) < -50.0);
}

/// One dense row gives H an eigenvalue far above the rest, which a plain run would find again every few steps.
#[test]
fn an_isolated_eigenvalue_wastes_few_steps() {
    let (n, mut x) = (400, vec![0.0; 400]);
    let problem = on_grid(&[n], 0.0, Limit::Radius(1e9));
    let report = Solver::new().solve(problem.limit, &Options::default(), &problem.c, &mut x, |v, product| {
        product.copy_from_slice(&times(&problem.h, v));
        product[0] += 1e5 * v[0];
    });
    assert!(report.unwrap().products <= n + n / 20);
}
