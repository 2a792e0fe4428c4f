//! Larger problems whose structure picks an engine, and the work that they may take.

use crate::checker::{Answer, check};
use crate::generate::Random;
use crate::problem::{Entries, Problem, grid, norm};
use crate::run::{
    direct_solver, direct_standard, iterate, krylov_options, krylov_standard, solve_direct, solve_with,
};
use approx::assert_relative_eq;
use galahad::{Limit, direct, krylov};

pub fn on_grid(sides: &[usize], shift: f64, limit: Limit<f64>) -> Problem {
    let (h, leftmost) = grid(sides, shift);
    let c = Random(1).vector(sides.iter().product());
    let length = norm(&c);
    Problem::new(h, c.iter().map(|value| value / length).collect(), limit, leftmost)
}

/// c is odd about the centre of the grid, and the leftmost eigenvector is even.
pub fn hard_grid(sides: &[usize], limit: Limit<f64>) -> Problem {
    let problem = on_grid(sides, 1.0, limit);
    Problem {
        c: problem.c.iter().zip(problem.c.iter().rev()).map(|(a, b)| 0.01 * (a - b)).collect(),
        ..problem
    }
}

#[track_caller]
fn checked(problem: &Problem) -> Answer {
    let answer = solve_direct::<f64>(problem).unwrap();
    check(problem, &answer, direct_standard::<f64>()).unwrap();
    answer
}

#[test]
fn indefinite_grids_take_at_most_three_factorizations() {
    for sides in [&[2000][..], &[2, 10_000], &[90, 90], &[16, 16, 16], &[700, 6], &[300, 12]] {
        for limit in [Limit::Radius(10.0), Limit::cubic(0.1), Limit::Sphere(0.5)] {
            assert!(checked(&on_grid(sides, 1.0, limit)).work <= 3, "{sides:?} {limit:?}");
        }
    }
}

#[test]
fn hard_grids_take_at_most_five_factorizations() {
    for sides in [&[2000][..], &[70, 70], &[14, 14, 14]] {
        for limit in [Limit::Radius(1e4), Limit::cubic(1e-4)] {
            let answer = checked(&hard_grid(sides, limit));
            assert!(answer.hard_case && answer.work <= 5, "{sides:?} {limit:?}: {}", answer.work);
        }
    }
}

#[test]
fn a_new_radius_or_gradient_reuses_the_factorization() {
    let mut problem = on_grid(&[2, 1500], 1.0, Limit::Radius(10.0));
    let mut solver = direct_solver::<f64>(&problem);
    solve_with(&mut solver, &problem, &direct::Options::default()).unwrap();
    problem.limit = Limit::Radius(9.9);
    problem.c[5] *= 2.0;
    let answer = solve_with(&mut solver, &problem, &direct::Options::default()).unwrap();
    check(&problem, &answer, direct_standard::<f64>()).unwrap();
    assert_eq!(answer.work, 0);
}

#[test]
fn a_long_tridiagonal_matrix_is_solved_as_it_stands() {
    for limit in [Limit::Radius(10.0), Limit::cubic(0.1), Limit::Sphere(0.5)] {
        let mut problem = on_grid(&[20_000], 1.0, limit);
        assert!(checked(&problem).work <= 10, "{limit:?}");
        problem.m = Some((0..20_000).map(|i| (i, i, 4.0)).collect());
        problem.leftmost /= 4.0;
        checked(&problem);
    }
    assert!(checked(&hard_grid(&[5000], Limit::Radius(1e6))).hard_case);
    for (shift, radius) in [(1.0, 1.0), (1.0, 100.0), (-0.1, 1e3)] {
        let problem = on_grid(&[300_000], shift, Limit::Radius(radius));
        check(&problem, &solve_direct::<f32>(&problem).unwrap(), direct_standard::<f32>()).unwrap();
    }
}

#[test]
fn a_long_tridiagonal_matrix_starts_from_its_latest_multiplier() {
    let mut problem = on_grid(&[5000], 1.0, Limit::Radius(10.0));
    let mut solver = direct_solver::<f64>(&problem);
    let fresh = solve_with(&mut solver, &problem, &direct::Options::default()).unwrap().work;
    for (radius, most) in [(9.9, fresh - 2), (1e4, 3 * fresh), (0.1, fresh)] {
        problem.limit = Limit::Radius(radius);
        let answer = solve_with(&mut solver, &problem, &direct::Options::default()).unwrap();
        check(&problem, &answer, direct_standard::<f64>()).unwrap();
        assert!(answer.work <= most, "{radius}: {} against {fresh}", answer.work);
    }
}

#[test]
fn solves_alone_prove_a_diffusion_definite_near_its_pole() {
    let problem = on_grid(&[150, 150], 1.0, Limit::Radius(100.0));
    assert_eq!(checked(&problem).work, 1);
    // The same spectrum with positive couplings, to which that proof does not apply.
    let flipped = problem.h.iter().map(|&(i, j, value)| (i, j, if i == j { value } else { -value }));
    checked(&Problem { h: flipped.collect(), ..problem });
}

/// The leftmost eigenvalue, from the other solver.
fn leftmost_of(problem: &Problem) -> f64 {
    let bare = Problem { c: vec![0.0; problem.c.len()], limit: Limit::Sphere(1.0), ..problem.clone() };
    2.0 * iterate(&mut krylov::Solver::<f64>::new(), &bare, &krylov_options(true, None), false)
        .unwrap()
        .0
        .objective
}

#[test]
fn dense_rows_anywhere_in_a_band() {
    let (n, mut random) = (5000, Random(2));
    let mut problem = on_grid(&[n], 1.0, Limit::Radius(3.0));
    for row in [0, 1234, n - 1] {
        problem.h.extend((0..n).map(|j| (row, j, 0.1 * random.between(-1.0, 1.0))));
    }
    problem.leftmost = leftmost_of(&problem);
    checked(&problem);
    problem.c.fill(0.0);
    assert!(checked(&problem).hard_case);
}

/// Constraints only raise the leftmost eigenvalue, so the checker's test of curvature must be left out.
/// In its place, λ is compared with the least that the constraints could need.
#[track_caller]
fn check_constrained(sides: &[usize], rows: usize, entries: Entries, least_multiplier: f64) {
    for limit in [Limit::Radius(10.0), Limit::cubic(0.01)] {
        let problem = Problem {
            a: Some((rows, entries.clone())),
            leftmost: -least_multiplier,
            ..on_grid(sides, 1.0, limit)
        };
        assert!(checked(&problem).work <= 5);
    }
}

#[test]
fn a_dense_row_or_column_in_the_constraints_keeps_the_problem_sparse() {
    let n = 40_000;
    // The second eigenvector of the line sums to zero.
    check_constrained(
        &[n],
        1,
        (0..n).map(|j| (0, j, 1.0)).collect(),
        2.0 * (2.0 * std::f64::consts::PI / (n + 1) as f64).cos() - 1.0,
    );
    // Variable 0 is in every row. The second half of the line is free.
    let shared = (0..n / 2).flat_map(|i| [(i, 0, 1.0), (i, i + 1, 2.0)]);
    check_constrained(
        &[n],
        n / 2,
        shared.collect(),
        2.0 * (std::f64::consts::PI / (n / 2) as f64).cos() - 1.0,
    );
}

#[test]
fn ill_conditioned_and_dependent_sparse_constraints() {
    // xᵢ = xᵢ₊₁ all round a ring, with one row too many: only constants are left.
    let n = 5000;
    let ring = (0..n).flat_map(|i| [(i, i, 1.0), (i, (i + 1) % n, -1.0)]);
    check_constrained(&[n], n, ring.collect(), 1.0 - 2.0 / n as f64);
}

#[test]
fn constraints_that_leave_only_the_origin() {
    for n in [3, 400] {
        let mut problem = on_grid(&[n], 3.0, Limit::Radius(1.0));
        problem.a = Some((n, (0..n).flat_map(|i| [(i, i, 2.0), (i, (i + 1) % n, 1.0)]).collect()));
        problem.leftmost = 0.0;
        assert_eq!(checked(&problem).x, vec![0.0; n]);
        problem.limit = Limit::Sphere(1.0);
        assert_eq!(solve_direct::<f64>(&problem), Err(galahad::Error::Infeasible));
    }
}

#[test]
fn a_graded_matrix_keeps_its_small_entries() {
    // H = DTD with T = tridiag(-1, 2, -1), so that x = D⁻¹(1, ..., 1) solves Hx = D(1, 0, ..., 0, 1).
    let scales: Vec<f64> = (0..8).map(|i| 10f64.powi(4 * i - 14)).collect();
    let h =
        grid(&[8], 0.0).0.into_iter().map(|(i, j, value)| (i, j, scales[i] * value * scales[j])).collect();
    let c = (0..8).map(|i| if i % 7 == 0 { -scales[i] } else { 0.0 }).collect();
    for (x, scale) in checked(&Problem::new(h, c, Limit::Radius(1e20), 0.0)).x.iter().zip(&scales) {
        assert_relative_eq!(x * scale, 1.0, max_relative = 1e-12);
    }
}

#[test]
fn a_singular_matrix_with_a_huge_radius_gives_an_interior_point() {
    for n in [6, 500] {
        // The Laplacian of a path is singular, with constants as its null vectors.
        let mut problem = on_grid(&[n], 0.0, Limit::Radius(1e30));
        problem.h.extend([(0, 0, -1.0), (n - 1, n - 1, -1.0)]);
        problem.c = (0..n).map(|i| i as f64 - (n - 1) as f64 / 2.0).collect();
        problem.leftmost = 0.0;
        let answer = checked(&problem);
        assert!(answer.multiplier == 0.0 && answer.norm < 1e10, "{n}: {}", answer.norm);
    }
}

#[test]
fn the_global_search_follows_a_small_gradient_along_a_flat_direction() {
    // The residual meets its tolerance after two steps, but the last two variables are worth 1e-5 of the minimum.
    let h = [3e8, 15.0, -3e-6, 3e-6].into_iter().enumerate().map(|(i, value)| (i, i, value)).collect();
    let problem = Problem::new(h, vec![4e4, 12.0, 2e-5, 2e-4], Limit::Radius(1.0), -3e-6);
    let (answer, _) =
        iterate(&mut krylov::Solver::<f64>::new(), &problem, &krylov_options(true, None), false).unwrap();
    assert_relative_eq!(answer.objective, checked(&problem).objective, max_relative = 1e-7);
}

#[test]
fn the_global_search_finds_what_the_gradient_hides() {
    let problem = hard_grid(&[40, 40], Limit::Radius(100.0));
    for budget in [None, Some(0)] {
        let mut solver = krylov::Solver::<f64>::new();
        let (answer, _) = iterate(&mut solver, &problem, &krylov_options(true, budget), false).unwrap();
        check(&problem, &answer, krylov_standard::<f64>(true)).unwrap();
        assert_relative_eq!(answer.multiplier, -problem.leftmost, max_relative = 1e-8);
        assert!(answer.hard_case);
    }
}
