//! The matrix-free solvers on vectors in slices, with threads for processes.

use crate::checker::{Answer, check};
use crate::generate::{ALL, Random, Recipe, recipes};
use crate::optimality::{restarts_are_right, storage};
use crate::problem::Problem;
use crate::run::{iterate, iterate_on_slice, krylov_options, krylov_standard};
use crate::seeded;
use crate::structured::{hard_grid, on_grid};
use crate::team::{Table, together};
use approx::assert_relative_eq;
use galahad::golub_kahan::{self, Goal, Products, Stop};
use galahad::{Error, Failure, Limit, Number, krylov};
use proptest::prelude::*;
use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;

/// Slices of n entries for two to four members. Often one is empty.
fn partition(n: usize, seed: u64) -> Vec<Range<usize>> {
    let mut random = Random(seed);
    let cut = |_| (n as f64 * random.between(-0.2, 1.2).clamp(0.0, 1.0)) as usize;
    let mut cuts: Vec<usize> = (0..1 + seed % 3).map(cut).chain([0, n]).collect();
    cuts.sort_unstable();
    cuts.windows(2).map(|pair| pair[0]..pair[1]).collect()
}

struct Team<T> {
    slices: Vec<Range<usize>>,
    for_solvers: Arc<Table<T>>,
    for_products: Arc<Table<T>>,
}

impl<T: Number> Team<T> {
    fn new(slices: Vec<Range<usize>>) -> Self {
        Self { for_solvers: Table::new(slices.len()), for_products: Table::new(slices.len()), slices }
    }

    fn each<R: Send>(&self, work: impl Fn(usize, &mut krylov::Solver<T>) -> R + Sync) -> Vec<R> {
        together(self.slices.len(), |rank| {
            let mut solver = krylov::Solver::new();
            solver.distribute(rank, self.for_solvers.adder(rank));
            work(rank, &mut solver)
        })
    }

    fn iterate(
        &self,
        rank: usize,
        solver: &mut krylov::Solver<T>,
        problem: &Problem,
        options: &krylov::Options<T>,
        restart: bool,
    ) -> Result<(Answer, Vec<f64>), Error> {
        iterate_on_slice(solver, problem, options, restart, self.slices[rank].clone(), &|slice| {
            let mut whole = vec![T::zero(); problem.c.len()];
            self.for_products.gather(rank, self.slices[rank].start, slice, &mut whole);
            whole
        })
    }

    /// The answer, which must be the same on every member.
    fn solve(&self, problem: &Problem, options: &krylov::Options<T>) -> Answer {
        let mut answers =
            self.each(|rank, solver| self.iterate(rank, solver, problem, options, false).unwrap().0);
        assert!(answers.iter().all(|answer| *answer == answers[0]));
        answers.swap_remove(0)
    }
}

fn krylov_is_right<T: Number>(
    recipe: Recipe,
    global: bool,
    stored: Option<usize>,
) -> Result<(), TestCaseError> {
    let team = Team::<T>::new(partition(recipe.size, recipe.seed));
    let options = krylov_options::<T>(global, stored.map(|count| count * recipe.size * size_of::<T>()));
    let verdicts = team.each(|rank, solver| {
        restarts_are_right::<T>(recipe, global, |problem, restart| {
            team.iterate(rank, solver, problem, &options, restart)
        })
    });
    verdicts.into_iter().collect()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn double(recipe in recipes(ALL, &[1, 2, 5, 30, 50, 100], false, 0.0), global: bool, stored in storage()) {
        krylov_is_right::<f64>(recipe, global, stored)?;
    }

    #[test]
    fn single(recipe in recipes(ALL, &[1, 2, 5, 30, 50, 100], false, 0.0), global: bool, stored in storage()) {
        krylov_is_right::<f32>(recipe, global, stored)?;
    }

    #[test]
    fn extreme_scales(recipe in recipes(ALL, &[1, 5, 50], false, 100.0), global: bool, stored in storage()) {
        krylov_is_right::<f64>(recipe, global, stored)?;
    }
}

#[test]
fn a_product_costs_at_most_two_and_a_half_sums() {
    let mut isolated = on_grid(&[30, 30], 1.0, Limit::Radius(3.0));
    isolated.h.push((7, 7, 1e4));
    let mut graded = on_grid(&[100], 0.0, Limit::Radius(1e9));
    graded.h.extend((0..100).map(|i| (i, i, 1.2_f64.powi(i as i32))));
    let plain = [(&[40, 40][..], 1.0, 3.0), (&[40, 40], -1.0, 1e3), (&[30], 1.0, 3.0), (&[3], 1.0, 3.0)];
    let plain = plain.map(|(sides, shift, radius)| on_grid(sides, shift, Limit::Radius(radius)));
    for (case, problem) in plain.iter().chain([&isolated, &graded]).enumerate() {
        for memory_limit in [None, Some(0), Some(9 * 8 * problem.c.len())] {
            let team = Team::<f64>::new(partition(problem.c.len(), 4));
            let answer = team.solve(problem, &krylov_options(false, memory_limit));
            check(problem, &answer, krylov_standard::<f64>(false)).unwrap();
            let sums = team.for_solvers.rounds();
            assert!(2 * sums <= 5 * answer.work, "case {case}: {sums} sums for {} products", answer.work);
        }
    }
}

#[test]
fn the_global_search_does_not_repeat_its_random_vector_on_equal_slices() {
    // The eigenvector is (1, -1) on the first entries of the two slices, and no equal pair has a part along it.
    let mut problem =
        Problem::new((0..80).map(|i| (i, i, 1.0)).collect(), vec![0.0; 80], Limit::Radius(1.0), -1.0);
    problem.h.push((40, 0, 2.0));
    let answer = Team::<f64>::new(vec![0..40, 40..80]).solve(&problem, &krylov_options(true, None));
    assert_relative_eq!(answer.objective, -0.5, max_relative = 1e-12);
}

#[test]
fn the_hard_case_has_the_answer_of_one_process() {
    let (problem, options) = (hard_grid(&[20, 20], Limit::Radius(100.0)), krylov_options(true, Some(20_000)));
    let alone = iterate(&mut krylov::Solver::<f64>::new(), &problem, &options, false).unwrap().0;
    let answer = Team::new(vec![0..0, 0..399, 399..400]).solve(&problem, &options);
    assert!(answer.hard_case);
    assert_relative_eq!(answer.objective, alone.objective, max_relative = 1e-9);
}

#[test]
fn one_member_may_have_inexact_products_and_another_a_projection() {
    let curvature = |i: usize| (i as f64 / 20.0).powi(2) - 0.5;
    let solve = |solver: &mut krylov::Solver<f64>, slice: Range<usize>, noise: f64, memory_limit: usize| {
        let (c, mut x, mut random) =
            (slice.clone().map(|i| (i as f64).sin()).collect::<Vec<_>>(), vec![0.0; slice.len()], Random(1));
        let hessian = |v: &[f64], out: &mut [f64]| {
            for (k, i) in slice.clone().enumerate() {
                out[k] = curvature(i)
                    * v[k]
                    * (1.0 + if i < 50 { noise * random.between(-1.0, 1.0) } else { 0.0 });
            }
        };
        // From entry 100 on, each pair must sum to zero.
        let project = |v: &[f64], out: &mut [f64]| {
            slice
                .clone()
                .enumerate()
                .for_each(|(k, i)| out[k] = if i < 100 { v[k] } else { (v[k] - v[k ^ 1]) / 2.0 });
        };
        let options = krylov_options(false, Some(memory_limit));
        solver
            .solve_preconditioned(Limit::Radius(20.0), &options, &c, &mut x, hessian, project)
            .unwrap()
            .objective
    };
    let exact = solve(&mut krylov::Solver::new(), 0..200, 0.0, 1 << 20);
    for (noise, memory_limit) in [(0.0, 0), (1e-15, 0), (1e-15, 10_000), (1e-7, 1 << 20), (1e-7, 0)] {
        let team = Team::new(vec![0..50, 50..50, 50..100, 100..200]);
        for objective in
            team.each(|rank, solver| solve(solver, team.slices[rank].clone(), noise, memory_limit))
        {
            assert_relative_eq!(objective, exact, max_relative = 1e-6);
        }
    }
}

#[test]
fn a_nan_in_any_product_of_one_member_reaches_all() {
    let (team, mut options) =
        (Team::<f64>::new(vec![0..25, 25..25, 25..60]), krylov_options(true, Some(9 * 8 * 35)));
    options.relative_tolerance = 1e-3;
    let outcomes = team.each(|rank, solver| {
        let slice = team.slices[rank].clone();
        let (c, mut x) = (vec![1.0; slice.len()], vec![0.0; slice.len()]);
        let mut attempt = |poisoned: usize| {
            let mut products = 0;
            solver.solve(Limit::Radius(30.0), &options, &c, &mut x, |v, out| {
                slice.clone().enumerate().for_each(|(k, i)| out[k] = (i as f64 - 2.5) * v[k]);
                products += 1;
                if rank == 2 && products == poisoned {
                    out[4] = f64::NAN;
                }
            })
        };
        let products = attempt(0).unwrap().products;
        (1..=products).map(|poisoned| attempt(poisoned).unwrap_err()).collect::<Vec<_>>()
    });
    let elsewhere = Error::Elsewhere { failure: Failure::NotFinite, rank: Some(2) };
    assert!(outcomes[0].len() > 20 && outcomes[..2].concat().iter().all(|&error| error == elsewhere));
    assert!(outcomes[2].iter().all(|error| matches!(error, Error::NotFinite { position: 4, .. })));
}

#[test]
fn wrong_ranks_no_entries_and_a_failing_sum_are_errors() {
    let solve = |solver: &mut krylov::Solver<f64>, c: &[f64]| {
        let identity = |v: &[f64], out: &mut [f64]| out.copy_from_slice(v);
        solver.solve(Limit::Radius(1.0), &Default::default(), c, &mut c.to_vec(), identity).unwrap_err()
    };
    let team = Team::<f64>::new(vec![0..0, 0..0]);
    for errors in team.each(|rank, solver| {
        let empty = solve(solver, &[]);
        solver.distribute(0, team.for_solvers.adder(rank));
        let twins = solve(solver, &[1.0]);
        solver.distribute(rank, |_| false);
        [empty, twins, solve(solver, &[1.0])]
    }) {
        assert!(matches!(
            errors,
            [Error::BadValue { name: "n", .. }, Error::BadValue { name: "rank", .. }, Error::SumFailed]
        ));
    }
}

/// Two solves with an A that has 2 + sin(i) on its diagonal and -1 below it, by a team with these slices of x and b.
fn fit(
    goal: Goal<f64>,
    options: &golub_kahan::Options<f64>,
    slices: [Vec<Range<usize>>; 2],
) -> Vec<[golub_kahan::Report<f64>; 2]> {
    let ([for_solvers, for_products], m) =
        ([(); 2].map(|()| Table::new(slices[0].len())), slices[1].last().unwrap().end);
    together(slices[0].len(), |rank| {
        let ([columns, rows], mut solver) =
            (slices.each_ref().map(|side| side[rank].clone()), golub_kahan::Solver::new());
        solver.distribute(rank, for_solvers.adder(rank));
        let add = |from: &Range<usize>, to: &Range<usize>, neighbour: isize, v: &[f64], sum: &mut [f64]| {
            let mut whole = vec![0.0; m];
            for_products.gather(rank, from.start, v, &mut whole);
            for (i, sum) in to.clone().zip(sum) {
                *sum += (2.0 + (i as f64).sin()) * whole[i]
                    - whole.get(i.wrapping_add_signed(neighbour)).unwrap_or(&0.0);
            }
        };
        let products = Products {
            forward: |v: &[f64], u: &mut [f64]| add(&columns, &rows, -1, v, u),
            transposed: |u: &[f64], v: &mut [f64]| add(&rows, &columns, 1, u, v),
        };
        let (b, mut x): (Vec<_>, _) =
            (rows.clone().map(|i| (0.7 * i as f64).cos()).collect(), vec![0.0; columns.len()]);
        [(); 2].map(|()| solver.solve_again(goal, options, &b, &mut x, products).unwrap())
    })
}

#[test]
fn least_squares_have_the_answers_of_one_process() {
    let unsquared = Goal::Unsquared { weight: 0.01, power: 3.0, shift: 0.1 };
    let goals = [Limit::Radius(1.0).into(), Limit::Radius(1e3).into(), Limit::cubic(0.1).into(), unsquared];
    let mut options = golub_kahan::Options::default();
    for (seed, (n, goal)) in (0..).zip([1, 60, 500].into_iter().flat_map(|n| goals.map(|goal| (n, goal)))) {
        options.memory_limit = [0, 1 << 20, 1 << 20, 1 << 20, 20_000][seed as usize % 5];
        let [alone, _] = fit(goal, &options, [n, n + 1].map(|len| std::iter::once(0..len).collect()))[0];
        let reports = fit(goal, &options, [partition(n, seed), partition(n + 1, seed + 300)]);
        for (report, first) in reports.iter().flat_map(|pair| pair.iter().zip(reports[0])) {
            assert_eq!(format!("{report:?}"), format!("{first:?}"));
            assert_relative_eq!(report.objective, alone.objective, max_relative = 1e-7);
        }
    }
}

#[test]
fn all_members_run_out_of_time_at_the_same_step() {
    let mut options = golub_kahan::Options::default();
    (options.time_limit, options.relative_tolerance) = (Some(Duration::from_nanos(1)), 0.0);
    let reports = fit(Limit::Radius(1e3).into(), &options, [partition(500, 2), partition(501, 5)]);
    assert!(
        reports
            .iter()
            .all(|[report, _]| report.stop == Stop::TimeLimit && report.steps == reports[0][0].steps)
    );
}

#[test]
fn the_solvers_may_still_cross_threads_and_panics() {
    fn is_portable<S: Send + Sync + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Default>(
        solver: S,
    ) -> S {
        std::thread::scope(|scope| scope.spawn(|| solver).join().unwrap())
    }
    assert_eq!(is_portable(krylov::Solver::<f64>::new()).report().products, 0);
    is_portable(golub_kahan::Solver::<f32>::new());
}
