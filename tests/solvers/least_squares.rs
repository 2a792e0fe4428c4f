//! Both least-squares solvers, on matrices whose singular values are known.

use crate::checker::{Answer, Standard, check};
use crate::generate::Random;
use crate::problem::{Entries, Problem, dot, norm};
use crate::run::{epsilon, narrow, widen};
use crate::seeded;
use galahad::direct::{self, Matrix};
use galahad::golub_kahan::{self, Goal, Products};
use galahad::{Limit, Number, least_squares};
use proptest::prelude::*;
use proptest::sample::select;

/// A = UΣVᵀ by rows, for two reflections U and V.
struct Data {
    n: usize,
    a: Vec<f64>,
    b: Vec<f64>,
    /// The least-squares solution of least length.
    shortest: Vec<f64>,
    /// The smallest eigenvalue of AᵀA.
    leftmost: f64,
}

impl Data {
    /// `rank` singular values fall from 1 to `smallest`, and `noise` of b is outside the range of A.
    fn new([m, n, rank]: [usize; 3], smallest: f64, noise: f64, seed: u64) -> Self {
        let mut random = Random(seed);
        let reflection =
            |w: Vec<f64>| move |i: usize, j: usize| f64::from(i == j) - 2.0 * w[i] * w[j] / dot(&w, &w);
        let (u, v, y) = (reflection(random.vector(m)), reflection(random.vector(n)), random.vector(m));
        let value = |k: usize| smallest.powf(k as f64 / (rank.max(2) - 1) as f64);
        let entry = |i: usize, j: usize| (0..rank).map(|k| u(i, k) * value(k) * v(j, k)).sum();
        Self {
            n,
            a: (0..m * n).map(|place| entry(place / n, place % n)).collect(),
            b: (0..m)
                .map(|i| (0..m).map(|k| u(i, k) * y[k] * if k < rank { value(k) } else { noise }).sum())
                .collect(),
            shortest: (0..n).map(|j| (0..rank).map(|k| v(j, k) * y[k]).sum()).collect(),
            leftmost: if rank < n { 0.0 } else { value(n - 1).powi(2) },
        }
    }

    fn misfit(&self, x: &[f64]) -> f64 {
        norm(&self.a.chunks(self.n).zip(&self.b).map(|(row, b)| dot(row, x) - b).collect::<Vec<_>>())
    }

    /// Holds x to the conditions of the quadratic problem with H = AᵀA.
    fn check<T: Number>(
        &self,
        limit: Limit<f64>,
        x: &[T],
        [multiplier, length, misfit]: [T; 3],
        tolerance: f64,
    ) -> Result<(), String> {
        let column = |j: usize| self.a.iter().skip(j).step_by(self.n).copied().collect::<Vec<_>>();
        let h: Entries =
            (0..self.n).flat_map(|i| (0..=i).map(move |j| (i, j, dot(&column(i), &column(j))))).collect();
        let c: Vec<f64> = (0..self.n).map(|j| -dot(&column(j), &self.b)).collect();
        let (x, [multiplier, length, misfit]) =
            (widen(x), [multiplier, length, misfit].map(|v| v.to_f64().unwrap()));
        if (misfit - self.misfit(&x)).abs() > tolerance * (norm(&self.b) + length) {
            return Err(format!("the misfit is reported as {misfit}"));
        }
        let objective = dot(&crate::problem::times(&h, &x), &x) / 2.0
            + dot(&c, &x)
            + crate::problem::penalty(limit, length);
        let answer =
            Answer { x, y: Vec::new(), multiplier, objective, norm: length, hard_case: false, work: 0 };
        let standard = Standard { epsilon: epsilon::<T>(), tolerance, global: true };
        check(&Problem::new(h, c, limit, self.leftmost), &answer, standard)
    }

    fn by_products<T: Number>(&self, goal: Goal<T>, memory_limit: usize) -> (Vec<T>, golub_kahan::Report<T>) {
        let (a, mut x, mut options) =
            (narrow::<T>(self.a.clone()), vec![T::zero(); self.n], golub_kahan::Options::default());
        options.memory_limit = memory_limit;
        let entries = || a.iter().enumerate().map(|(place, &value)| (place / self.n, place % self.n, value));
        let products = Products {
            forward: |v: &[T], u: &mut [T]| entries().for_each(|(i, j, value)| u[i] += value * v[j]),
            transposed: |u: &[T], v: &mut [T]| entries().for_each(|(i, j, value)| v[j] += value * u[i]),
        };
        let report = golub_kahan::Solver::new()
            .solve(goal, &options, &narrow(self.b.clone()), &mut x, products)
            .unwrap();
        (x, report)
    }

    fn by_factorization<T: Number>(&self, limit: Limit<T>) -> (Vec<T>, least_squares::Report<T>) {
        let (a, mut x) = (narrow::<T>(self.a.clone()), vec![T::zero(); self.n]);
        let mut solver = least_squares::Solver::new(Matrix::dense(self.b.len(), self.n, &a)).unwrap();
        let report =
            solver.solve(limit, &direct::Options::default(), &narrow(self.b.clone()), &mut x).unwrap();
        (x, report)
    }
}

fn limit_of<T: Number>(kind: usize, size: f64) -> Limit<T> {
    let of = |value: f64| T::from(value).unwrap();
    let regularised = |power: f64| Limit::Regularised { weight: of(size), power: of(power) };
    [Limit::Radius(of(size)), regularised(2.0), regularised(2.5), regularised(3.0), Limit::Sphere(of(size))]
        [kind]
}

fn both_are_right<T: Number>(data: &Data, kind: usize, size: f64) -> Result<(), String> {
    let (root, exact) = (epsilon::<T>().sqrt(), limit_of(kind, size));
    let (x, found) = data.by_factorization::<T>(limit_of(kind, size));
    data.check(exact, &x, [found.multiplier, found.norm, found.misfit], root)?;
    for memory_limit in [0, 1 << 20].into_iter().filter(|_| !matches!(exact, Limit::Sphere(_))) {
        let (x, found) = data.by_products::<T>(limit_of(kind, size).into(), memory_limit);
        data.check(exact, &x, [found.multiplier, found.norm, found.misfit], 100.0 * root)
            .map_err(|fault| format!("{memory_limit}: {fault}"))?;
    }
    Ok(())
}

fn shapes() -> impl Strategy<Value = [usize; 3]> {
    let sizes = || select(&[1_usize, 2, 3, 8, 30][..]);
    (sizes(), sizes(), 0..3_usize).prop_map(|(m, n, lost)| [m, n, m.min(n).saturating_sub(lost / 2).max(1)])
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_shape_rank_and_limit(shape in shapes(), kind in 0..5_usize, decades in -2.0..2.0_f64, noise in select(&[0.0, 0.3][..]), seed: u64) {
        let data = Data::new(shape, 0.1, noise, seed);
        both_are_right::<f64>(&data, kind, 10_f64.powf(decades)).map_err(TestCaseError::fail)?;
        both_are_right::<f32>(&data, kind, 10_f64.powf(decades)).map_err(|fault| TestCaseError::fail(format!("single: {fault}")))?;
        #[cfg(has_quad)]
        if seed.is_multiple_of(8) && shape[2] == shape[0].min(shape[1]) {
            both_are_right::<galahad::Quad>(&data, kind, 10_f64.powf(decades)).map_err(TestCaseError::fail)?;
        }
    }

    #[test]
    fn of_many_minimisers_both_find_the_shortest(shape in shapes(), seed: u64) {
        let data = Data::new(shape, 0.01, 0.3, seed);
        for x in [data.by_factorization(Limit::Radius(1e3)).0, data.by_products(Limit::Radius(1e3).into(), 1 << 20).0] {
            prop_assert!(x.iter().zip(&data.shortest).all(|(x, best): (&f64, _)| (x - best).abs() < 1e-4), "{x:?}");
        }
    }

    #[test]
    fn the_unsquared_goal_has_no_better_neighbour(shape in shapes(), weight in 0.01..5.0_f64, shift in select(&[0.0_f64, 0.1][..]), seed: u64) {
        let data = Data::new(shape, 0.1, 0.1 * (seed % 2) as f64, seed);
        let value = |x: &[f64]| data.misfit(x).hypot(shift.sqrt() * norm(x)) + weight * norm(x).powi(3) / 3.0;
        let (x, found) = data.by_products(Goal::Unsquared { weight, power: 3.0, shift }, 1 << 20);
        prop_assert!((found.objective - value(&x)).abs() < 1e-12);
        for rival in [1e-9, 1e-3, 0.999, 1.001, 10.0].map(|factor| factor * found.multiplier.max(1e-6)) {
            let y = data.by_factorization(Limit::Regularised { weight: rival, power: 2.0 }).0;
            prop_assert!(value(&x) <= value(&y) + 1e-6);
        }
    }
}

/// The normal equations would keep no digit at all.
#[test]
fn a_condition_of_1e10_keeps_its_digits() {
    for (shape, seed) in [[40, 8, 8], [8, 8, 8], [8, 30, 8], [300, 110, 110]].into_iter().zip(1..) {
        let data = Data::new(shape, 1e-10, 0.0, seed);
        let x = data.by_factorization(Limit::Radius(1e3)).0;
        let error =
            norm(&x.iter().zip(&data.shortest).map(|(x, best): (&f64, _)| x - best).collect::<Vec<_>>());
        assert!(error < 1e-4 * norm(&x), "{shape:?}: {error:e}");
    }
}

/// A factor of order 200,000 could not be held if it were dense.
#[test]
fn a_dense_row_and_a_dense_column_stay_out_of_the_way() {
    let n = 200_000;
    let entries = (1..n).flat_map(|j| [(j, j, 1.0), (j, j - 1, -0.5), (0, j, 0.01), (j, 0, 0.01)]);
    let (rows, columns, values): (Vec<_>, Vec<_>, Vec<f64>) = entries.collect();
    let (b, mut x) = (Random(1).vector(n), vec![0.0; n]);
    let mut solver = least_squares::Solver::new(Matrix::coordinate(n, n, &rows, &columns, &values)).unwrap();
    for radius in [10.0, 1e9] {
        let report = solver.solve(Limit::Radius(radius), &direct::Options::default(), &b, &mut x).unwrap();
        assert!(report.residual < 1e-9 * norm(&b) && (report.multiplier > 0.0) == (radius == 10.0));
    }
}
