//! The Krylov solver gives the same answer however few vectors it may keep, and what that costs in products.

use crate::checker::{Answer, check, gradient_error};
use crate::generate::Random;
use crate::problem::{Problem, norm, times};
use crate::run::{iterate, krylov_options, krylov_standard};
use crate::structured::{hard_grid, on_grid};
use galahad::{Limit, Real, krylov};

struct Keeping<T: Real> {
    solver: krylov::Solver<T>,
    vectors: usize,
    global: bool,
}

impl<T: Real> Keeping<T> {
    fn new(vectors: usize, global: bool) -> Self {
        Self { solver: krylov::Solver::new(), vectors, global }
    }

    #[track_caller]
    fn solve(&mut self, problem: &Problem, restart: bool) -> Answer {
        let options = krylov_options(self.global, Some(self.vectors * problem.c.len() * size_of::<T>()));
        let (answer, r) = iterate(&mut self.solver, problem, &options, restart).unwrap();
        let standard = krylov_standard::<T>(self.global);
        check(problem, &answer, standard).unwrap();
        let size = norm(&problem.c) + norm(&times(&problem.h, &answer.x));
        assert!(
            gradient_error(problem, &answer.x, &r) <= standard.tolerance / 20.0 * size,
            "r is not Hx + c"
        );
        answer
    }
}

/// The product that checks x.
const CHECK: usize = 1;
const ALL: usize = 2000;

fn products(problem: &Problem, vectors: usize) -> usize {
    Keeping::<f64>::new(vectors, false).solve(problem, false).work - CHECK
}

#[test]
fn a_basis_that_fits_spares_the_second_pass_and_the_restart() {
    let mut problem = on_grid(&[60, 60], 1.0, Limit::Radius(2.0));
    let mut keeping = Keeping::<f64>::new(ALL, false);
    let steps = keeping.solve(&problem, false).work - CHECK;
    assert_eq!(products(&problem, 0), 2 * steps - 2);
    problem.limit = Limit::Radius(1.0);
    assert_eq!(keeping.solve(&problem, true).work, CHECK);
    problem.limit = Limit::Radius(4.0);
    assert_eq!(steps + keeping.solve(&problem, true).work - CHECK, products(&problem, ALL));
}

#[test]
fn spaced_pairs_cost_few_products_at_any_scale() {
    for (h_scale, c_scale) in [(1.0, 1.0), (1e100, 1.0), (1e-100, 1e-100), (1.0, 1e100)] {
        let mut problem = on_grid(&[60, 60], 1.0, Limit::Radius(2.0 * c_scale / h_scale));
        problem.h.iter_mut().for_each(|entry| entry.2 *= h_scale);
        problem.c.iter_mut().for_each(|entry| *entry *= c_scale);
        let steps = products(&problem, ALL);
        for vectors in [9, 10, 40, steps - 5] {
            let more = products(&problem, vectors) - steps;
            assert!(more <= 2 * steps / (vectors - 1), "{more} more products with {vectors} vectors");
        }
    }
}

/// A few huge eigenvalues make the polynomials that bridge a gap huge too.
#[test]
fn vectors_that_cannot_be_bridged_are_made_again() {
    let mut problem = on_grid(&[60, 60], 1.0, Limit::Radius(1.0));
    problem.h.extend([(5, 5, 1e4), (700, 700, 3e4)]);
    let steps = products(&problem, 0) / 2 + 1;
    assert!((steps + steps / 2..2 * steps - 4).contains(&products(&problem, 9)));
}

fn any_number_of_vectors<T: Real>() {
    let mut random = Random(3);
    for vectors in (0..12).chain([17, 30]) {
        let problems = [
            on_grid(&[25, 25], 1.0, Limit::Radius(1.0)),
            on_grid(&[400], 1.0, Limit::Sphere(2.0)),
            on_grid(&[25, 25], -0.05, Limit::Radius(1e3)),
            hard_grid(&[20, 20], Limit::Radius(10.0)),
        ];
        for (k, mut problem) in problems.into_iter().enumerate() {
            let mut keeping = Keeping::<T>::new(vectors, k == 3);
            if k < 3 && vectors % 3 == 0 {
                problem.m = Some((0..problem.c.len()).map(|i| (i, i, random.between(1.0, 2.0))).collect());
            }
            keeping.solve(&problem, false);
            for limit in [Limit::Radius(0.2), Limit::cubic(0.3), Limit::Radius(0.9)] {
                problem.limit = limit;
                keeping.solve(&problem, true);
            }
        }
    }
}

#[test]
fn any_number_of_vectors_will_do() {
    any_number_of_vectors::<f64>();
    any_number_of_vectors::<f32>();
}
