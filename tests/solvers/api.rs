//! The errors and options of the Rust interface.

use approx::assert_relative_eq;
use galahad::direct::{self, Matrix};
use galahad::krylov::{self, Stop, Vectors};
use galahad::{Error, Limit};

fn diagonal(entries: &[f64]) -> impl FnMut(&[f64], &mut [f64]) {
    move |v, out| out.iter_mut().zip(v).zip(entries).for_each(|((out, v), entry)| *out = v * entry)
}

#[test]
fn bad_matrices_are_named_and_change_nothing() {
    let mut solver = direct::Solver::new(Matrix::diagonal(&[1.0, 2.0])).unwrap();
    let message = |result: Result<(), Error>| result.unwrap_err().to_string();
    assert_eq!(
        message(solver.set_hessian(Matrix::coordinate(2, 2, &[0, 2], &[0, 0], &[1.0, 1.0]))),
        "H_row[1] = 2 is outside 0..1"
    );
    assert_eq!(
        message(solver.set_hessian(Matrix::diagonal(&[1.0, f64::NAN]))),
        "H_val[1] is NaN or infinite"
    );
    assert_eq!(
        message(solver.set_hessian(Matrix::by_rows(2, &[0, 2, 1], &[0], &[1.0]))),
        "H_ptr[1] = 2 is outside 0..1"
    );
    assert!(matches!(
        solver.set_norm(Some(Matrix::diagonal(&[1.0]))),
        Err(Error::WrongSize { size: 1, expected: 2, .. })
    ));
    assert!(matches!(
        solver.set_constraints(Some(Matrix::dense(1, 2, &[1.0]))),
        Err(Error::WrongSize { .. })
    ));
    assert!(matches!(
        direct::Solver::<f64>::new(Matrix::diagonal(&[])),
        Err(Error::BadValue { name: "n", .. })
    ));
    assert!(solver.constraint_multipliers().is_empty());
    let mut x = [0.0; 2];
    solver.solve(Limit::Radius(2.0), &direct::Options::default(), &[1.0, 1.0], &mut x).unwrap();
    assert_eq!(x, [-1.0, -0.5]);
}

#[test]
fn a_failed_solve_leaves_x_alone() {
    let mut solver = direct::Solver::new(Matrix::diagonal(&[-1.0, 2.0])).unwrap();
    let (mut x, options) = ([7.0; 2], direct::Options::default());
    assert_eq!(
        solver.solve(Limit::Regularised { weight: 0.5, power: 2.0 }, &options, &[1.0, 1.0], &mut x).err(),
        Some(Error::Unbounded)
    );
    assert_eq!(
        solver.solve(Limit::Radius(-1.0), &options, &[1.0, 1.0], &mut x).unwrap_err().to_string(),
        "radius = -1 must be positive and finite"
    );
    solver.set_norm(Some(Matrix::dense(2, 2, &[1.0, 2.0, 2.0, 1.0]))).unwrap();
    assert_eq!(
        solver.solve(Limit::Radius(1.0), &options, &[1.0, 1.0], &mut x).err(),
        Some(Error::IndefiniteNorm)
    );
    assert_eq!(x, [7.0; 2]);
}

#[test]
fn closures_solve_in_either_norm_and_forget_the_last_problem() {
    let (mut solver, options, mut x) = (krylov::Solver::new(), krylov::Options::default(), [0.0; 2]);
    solver.solve(Limit::Radius(2.0), &options, &[1.0, 1.0], &mut x, diagonal(&[4.0, 5.0])).unwrap();
    solver.solve(Limit::Radius(2.0), &options, &[1.0, 1.0], &mut x, diagonal(&[1.0, 2.0])).unwrap();
    assert_relative_eq!(x[..], [-1.0, -0.5], max_relative = 1e-12);
    let report = solver
        .solve_preconditioned(
            Limit::Radius(1.0),
            &options,
            &[1.0, 1.0],
            &mut x,
            diagonal(&[1.0, 2.0]),
            diagonal(&[0.25, 0.25]),
        )
        .unwrap();
    assert_relative_eq!(x[..], [-0.40761, -0.28958], max_relative = 1e-4);
    assert_eq!((report.stop, report.norm), (Stop::Converged, 1.0));
}

#[test]
fn early_stops_are_reported() {
    let (mut solver, mut x, h) = (krylov::Solver::new(), [0.0; 3], [-1.0, 2.0, 3.0]);
    let (mut limited, mut truncated) = (krylov::Options::default(), krylov::Options::default());
    (limited.max_products, truncated.steihaug_toint) = (Some(1), true);
    for (options, stop) in [(limited, Stop::ProductLimit), (truncated, Stop::Boundary)] {
        let report = solver.solve(Limit::Radius(0.5), &options, &[1.0; 3], &mut x, diagonal(&h)).unwrap();
        assert_eq!((report.stop, report.products), (stop, if stop == Stop::Boundary { 1 } else { 2 }));
    }
    let mut vectors = Vectors { x: &mut x, r: &mut [0.0; 3], vector: &mut [0.0; 3] };
    assert_eq!(solver.resume(&mut vectors), Err(Error::NotStarted));
}

#[test]
fn solvers_can_move_between_threads() {
    let solver = direct::Solver::new(Matrix::diagonal(&[1.0_f32])).unwrap();
    let both = std::thread::spawn(move || (solver, krylov::Solver::<f64>::new())).join().unwrap();
    assert_eq!(both.1.report().products, 0);
}
