//! The diagonalising solver is globally optimal in the norm that it shows.

use crate::checker::{Answer, Standard, check};
use crate::generate::Random;
use crate::problem::{Entries, Problem};
use crate::run::epsilon;
use crate::seeded;
use faer::{Mat, Side};
use galahad::diagonalising::{Options, Solver};
use galahad::direct::Matrix;
use galahad::{Limit, Number};
use proptest::prelude::*;
use proptest::sample::select;

/// A chain with a few more links. Its diagonal is `diagonal` times the size of the rest.
fn hessian(n: usize, diagonal: f64, random: &mut Random) -> Entries {
    let mut entries: Entries = (0..n).map(|i| (i, i, diagonal * random.between(-1.0, 1.0))).collect();
    for i in 1..n {
        entries
            .extend([(i, i - 1, random.between(0.5, 1.0)), (i, random.below(i), random.between(-0.2, 0.2))]);
    }
    entries
}

fn is_optimal<T: Number>(h: &Entries, c: &[f64], radius: f64, goldfarb: bool) -> Result<(), String> {
    let (n, narrow, wide) =
        (c.len(), |value: f64| T::from(value).unwrap(), |value: T| value.to_f64().unwrap());
    let (rows, columns, values): (Vec<_>, Vec<_>, Vec<T>) =
        h.iter().map(|&(i, j, value)| (i, j, narrow(value))).collect();
    let mut options = Options::default();
    (options.goldfarb, options.least_eigenvalue, options.pivot_threshold) =
        (goldfarb, narrow(0.01), narrow(0.3));
    let mut solver = Solver::new(Matrix::coordinate(n, n, &rows, &columns, &values), &options).unwrap();
    let mut m = Entries::new();
    for j in 0..n {
        let mut column: Vec<T> = (0..n).map(|i| narrow(f64::from(i == j))).collect();
        solver.multiply_by_norm(&mut column).unwrap();
        m.extend((j..n).map(|i| (i, j, wide(column[i]))));
    }
    let epsilon = epsilon::<T>();
    for (limit, narrowed) in [
        (Limit::Radius(radius), Limit::Radius(narrow(radius))),
        (Limit::cubic(radius), Limit::cubic(narrow(radius))),
    ] {
        let mut x = vec![T::zero(); n];
        let report =
            solver.solve(narrowed, &c.iter().map(|&c| narrow(c)).collect::<Vec<_>>(), &mut x).unwrap();
        let [multiplier, objective, norm] =
            [report.multiplier, report.regularised_objective, report.norm].map(wide);
        let answer = Answer {
            x: x.into_iter().map(wide).collect(),
            y: Vec::new(),
            multiplier,
            objective,
            norm,
            hard_case: false,
            work: 0,
        };
        let problem = Problem { m: Some(m.clone()), ..Problem::new(h.clone(), c.to_vec(), limit, 0.0) };
        check(&problem, &answer, Standard { epsilon, tolerance: 10.0 * epsilon.sqrt(), global: false })?;
        let mut shifted = Mat::<f64>::zeros(n, n);
        h.iter().for_each(|&(i, j, value)| shifted[(i, j)] += value);
        m.iter().for_each(|&(i, j, value)| shifted[(i, j)] += (multiplier + 10.0 * epsilon.sqrt()) * value);
        shifted.llt(Side::Lower).map_err(|_| "H + λM is not semidefinite")?;
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_pivots(n in select(&[1_usize, 2, 5, 20, 41][..]), diagonal in select(&[0.0, 1e-6, 1.0, 30.0][..]), gradient in select(&[0.0, 1.0, 1.0][..]), radius in 0.1..10.0_f64, goldfarb: bool, seed: u64) {
        let random = &mut Random(seed);
        let (h, c) = (hessian(n, diagonal, random), random.vector(n).iter().map(|c| gradient * c).collect::<Vec<_>>());
        is_optimal::<f64>(&h, &c, radius, goldfarb).map_err(TestCaseError::fail)?;
        is_optimal::<f32>(&h, &c, radius, goldfarb).map_err(|fault| TestCaseError::fail(format!("single: {fault}")))?;
        #[cfg(has_quad)]
        if seed.is_multiple_of(8) {
            is_optimal::<galahad::Quad>(&h, &c, radius, goldfarb).map_err(TestCaseError::fail)?;
        }
    }
}
