//! Runs a test problem through either solver in either precision.

use crate::checker::{Answer, Standard};
use crate::problem::{Entries, Problem, times};
use galahad::direct::{self, Matrix};
use galahad::krylov::{self, Request, Vectors};
use galahad::{Error, Limit, Number};
use std::ops::Range;

pub fn narrow<T: Number>(values: impl IntoIterator<Item = f64>) -> Vec<T> {
    values.into_iter().map(|value| T::from(value).unwrap()).collect()
}

pub fn widen<T: Number>(values: &[T]) -> Vec<f64> {
    values.iter().map(|value| value.to_f64().unwrap()).collect()
}

fn narrow_limit<T: Number>(limit: Limit<f64>) -> Limit<T> {
    let cast = |value| T::from(value).unwrap();
    match limit {
        Limit::Radius(radius) => Limit::Radius(cast(radius)),
        Limit::Sphere(radius) => Limit::Sphere(cast(radius)),
        Limit::Regularised { weight, power } => {
            Limit::Regularised { weight: cast(weight), power: cast(power) }
        }
        _ => unreachable!(),
    }
}

/// The checker works in double precision, so it cannot hold a wider type to more.
pub fn epsilon<T: Number>() -> f64 {
    T::epsilon().to_f64().unwrap().max(f64::EPSILON)
}

/// What the factorization solver owes: 4e-11 in double precision, and 1e-4 in single.
pub fn direct_standard<T: Number>() -> Standard {
    let epsilon = epsilon::<T>();
    Standard { epsilon, tolerance: 20.0 * epsilon.powf(0.75), global: true }
}

/// What the Krylov solver owes: its tolerance, which is in the M⁻¹-norm, times a bound for that norm.
pub fn krylov_standard<T: Number>(global: bool) -> Standard {
    let epsilon = epsilon::<T>();
    Standard { epsilon, tolerance: 20.0 * epsilon.sqrt(), global }
}

/// Has `take` use the entries as an m by n matrix.
pub fn with_matrix<T: Number, R>(
    m: usize,
    n: usize,
    entries: &Entries,
    take: impl FnOnce(Matrix<T>) -> R,
) -> R {
    let (rows, columns): (Vec<_>, Vec<_>) = entries.iter().map(|entry| (entry.0, entry.1)).unzip();
    take(Matrix::coordinate(m, n, &rows, &columns, &narrow(entries.iter().map(|entry| entry.2))))
}

/// Gives a solver the problem's matrices.
pub fn load<T: Number>(solver: &mut direct::Solver<T>, problem: &Problem) -> Result<(), Error> {
    let n = problem.c.len();
    with_matrix(n, n, &problem.h, |h| solver.set_hessian(h))?;
    match &problem.m {
        Some(m) => with_matrix(n, n, m, |m| solver.set_norm(Some(m))),
        None => solver.set_norm(None),
    }?;
    match &problem.a {
        Some((m, a)) => with_matrix(*m, n, a, |a| solver.set_constraints(Some(a))),
        None => solver.set_constraints(None),
    }
}

pub fn direct_solver<T: Number>(problem: &Problem) -> direct::Solver<T> {
    let mut solver = direct::Solver::new(Matrix::diagonal(&vec![T::zero(); problem.c.len()])).unwrap();
    load(&mut solver, problem).unwrap();
    solver
}

fn answer<T: Number>(x: &[T], y: &[T], scalars: [T; 3], hard_case: bool, work: usize) -> Answer {
    let [multiplier, objective, norm] = scalars.map(|value| value.to_f64().unwrap());
    Answer { x: widen(x), y: widen(y), multiplier, objective, norm, hard_case, work }
}

pub fn solve_with<T: Number>(
    solver: &mut direct::Solver<T>,
    problem: &Problem,
    options: &direct::Options<T>,
) -> Result<Answer, Error> {
    let (c, mut x) = (narrow(problem.c.iter().copied()), vec![T::nan(); problem.c.len()]);
    let report = solver.solve(narrow_limit(problem.limit), options, &c, &mut x)?;
    let scalars = [report.multiplier, report.regularised_objective, report.norm];
    Ok(answer(&x, solver.constraint_multipliers(), scalars, report.hard_case, report.factorizations))
}

pub fn solve_direct<T: Number>(problem: &Problem) -> Result<Answer, Error> {
    solve_with::<T>(&mut direct_solver(problem), problem, &direct::Options::default())
}

/// M⁻¹v for an M whose blocks are 1 by 1, or 2 by 2 and start at an even row.
fn divide(m: &Entries, v: &[f64]) -> Vec<f64> {
    let (mut diagonal, mut off) = (vec![0.0; v.len()], vec![0.0; v.len()]);
    m.iter().for_each(|&(i, j, value)| *(if i == j { &mut diagonal[i] } else { &mut off[i] }) = value);
    let solve = |i: usize| match (i ^ 1, off.get(i | 1)) {
        (other, Some(b)) => (v[i] - b / diagonal[other] * v[other]) / (diagonal[i] - b / diagonal[other] * b),
        (_, None) => v[i] / diagonal[i],
    };
    (0..v.len()).map(solve).collect()
}

/// Answers the solver's requests step by step. Also returns r.
pub fn iterate<T: Number>(
    solver: &mut krylov::Solver<T>,
    problem: &Problem,
    options: &krylov::Options<T>,
    restart: bool,
) -> Result<(Answer, Vec<f64>), Error> {
    iterate_on_slice(solver, problem, options, restart, 0..problem.c.len(), &|v| v.to_vec())
}

/// The same for a solver that holds this slice. `gather` makes whole vectors of slices.
pub fn iterate_on_slice<T: Number>(
    solver: &mut krylov::Solver<T>,
    problem: &Problem,
    options: &krylov::Options<T>,
    restart: bool,
    slice: Range<usize>,
    gather: &dyn Fn(&[T]) -> Vec<T>,
) -> Result<(Answer, Vec<f64>), Error> {
    let (n, mut r) = (slice.len(), narrow::<T>(problem.c[slice.clone()].iter().copied()));
    let (mut x, mut vector) = (vec![T::nan(); n], vec![T::nan(); n]);
    let mut vectors = Vectors { x: &mut x, r: &mut r, vector: &mut vector };
    let begin = if restart { krylov::Solver::restart } else { krylov::Solver::start };
    let mut request = begin(solver, narrow_limit(problem.limit), options, problem.m.is_some(), &mut vectors)?;
    while request != Request::Done {
        let v = widen(&gather(vectors.vector));
        let result = if request == Request::Multiply {
            times(&problem.h, &v)
        } else {
            divide(problem.m.as_ref().unwrap(), &v)
        };
        vectors.vector.copy_from_slice(&narrow(result)[slice.clone()]);
        // Nothing may depend on what x and r hold between calls.
        vectors.x.fill(T::nan());
        vectors.r.fill(T::nan());
        request = solver.resume(&mut vectors)?;
    }
    let report = solver.report();
    let scalars = [report.multiplier, report.regularised_objective, report.norm];
    Ok((answer(&gather(&x), &[], scalars, report.hard_case, report.products), widen(&gather(&r))))
}

pub fn krylov_options<T: Number>(global: bool, memory_limit: Option<usize>) -> krylov::Options<T> {
    let mut options = krylov::Options::default();
    options.require_global = global;
    options.memory_limit = memory_limit.unwrap_or(options.memory_limit);
    options
}
