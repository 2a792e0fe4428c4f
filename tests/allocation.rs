//! What the library does when an allocation fails, and which solves need none.

#[path = "solvers/team.rs"]
#[allow(dead_code, reason = "the other tests use the rest")]
mod team;

use galahad::direct::{self, Matrix};
use galahad::{Error, Failure, Limit, diagonalising, golub_kahan, krylov, least_squares};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    static CALLS: Cell<usize> = const { Cell::new(0) };
    static FAIL_AT: Cell<usize> = const { Cell::new(usize::MAX) };
    static LIVE: Cell<isize> = const { Cell::new(0) };
}

/// Counts this thread's allocations, and fails the chosen one.
struct Failing;

// SAFETY: it passes each call on to the system's allocator, or reports failure.
unsafe impl GlobalAlloc for Failing {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if CALLS.replace(CALLS.get() + 1) == FAIL_AT.get() {
            return std::ptr::null_mut();
        }
        LIVE.set(LIVE.get() + layout.size() as isize);
        // SAFETY: the caller's promise.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        LIVE.set(LIVE.get() - layout.size() as isize);
        // SAFETY: the caller's promise.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Failing = Failing;

/// Fails each allocation of `work` in turn. It must report that, or do without, and leak nothing.
/// Returns how many failures were reported.
fn fail_each(mut work: impl FnMut() -> Result<f64, Error>) -> usize {
    CALLS.set(0);
    let expected = work().unwrap();
    let attempt = |k| {
        let live = LIVE.get();
        CALLS.set(0);
        FAIL_AT.set(k);
        let outcome = work();
        FAIL_AT.set(usize::MAX);
        assert_eq!(LIVE.get(), live, "a leak when allocation {k} fails");
        match outcome {
            Ok(objective) => approx::assert_relative_eq!(objective, expected, max_relative = 1e-9),
            Err(error) => assert!(matches!(error, Error::OutOfMemory { .. }), "allocation {k}: {error}"),
        }
        outcome.is_err()
    };
    (0..CALLS.get()).map(attempt).filter(|&failed| failed).count()
}

/// The rows, columns and values of an indefinite matrix with these subdiagonals.
fn banded(n: usize, offsets: &[usize]) -> (Vec<usize>, Vec<usize>, Vec<f64>) {
    let entries = offsets
        .iter()
        .flat_map(|&offset| (offset..n).map(move |i| (i, i - offset, if offset == 0 { 1.0 } else { -0.4 })));
    entries.collect()
}

fn gradient(n: usize) -> Vec<f64> {
    (0..n).map(|i| ((i * i) as f64).sin()).collect()
}

#[test]
fn each_failed_allocation_of_the_factorization_solver_is_reported() {
    let all: Vec<usize> = (0..80).collect();
    // The reduction, and the band, dense and sparse engines.
    for (n, offsets) in [
        (6, &all[..3]),
        (200, &all[..3]),
        (80, &all[..]),
        (400, &[0, 1, 20][..]),
        (1000, &[0, 1, 10, 100][..]),
    ] {
        let ((rows, columns, values), (m_rows, m_columns, m_values)) =
            (banded(n, offsets), banded(n, &[0, 1]));
        let (c, mut x) = (gradient(n), vec![0.0; n]);
        // A guess skips the opening Lanczos run, which might do without the engine. So it comes first.
        for (guess, extras) in [(Some(1.0), false), (None, false), (None, true)] {
            let mut options = direct::Options::default();
            options.initial_multiplier = guess;
            let reported = fail_each(|| {
                let mut solver = direct::Solver::new(Matrix::coordinate(n, n, &rows, &columns, &values))?;
                if extras {
                    solver.set_norm(Some(Matrix::coordinate(n, n, &m_rows, &m_columns, &m_values)))?;
                    solver.set_constraints(Some(Matrix::dense(1, n, &c)))?;
                }
                let mut solve = || solver.solve(Limit::Radius(1e3), &options, &c, &mut x);
                // The solver must be usable after a failure.
                let outcome = solve();
                assert!(outcome.is_ok() || solve().is_ok());
                Ok(outcome?.objective)
            });
            assert!(reported >= 8);
        }
    }
}

fn line(v: &[f64], out: &mut [f64]) {
    for (i, out) in out.iter_mut().enumerate() {
        *out = v[i] - v.get(i.wrapping_sub(1)).unwrap_or(&0.0) - v.get(i + 1).unwrap_or(&0.0);
    }
}

fn halve(v: &[f64], out: &mut [f64]) {
    out.iter_mut().zip(v).for_each(|(out, v)| *out = v / 2.0);
}

#[test]
fn each_failed_allocation_of_the_krylov_solver_is_reported() {
    let mut options = krylov::Options::default();
    options.require_global = true;
    for (c, vectors) in
        [(gradient(20), 50), (gradient(300), 1000), (gradient(300), 40), (vec![0.0; 100], 300)]
    {
        options.memory_limit = vectors * size_of_val(&c[..]);
        let mut x = c.clone();
        let solve = || {
            Ok(krylov::Solver::new()
                .solve_preconditioned(Limit::Radius(30.0), &options, &c, &mut x, line, halve)?
                .objective)
        };
        assert!(fail_each(solve) >= 8);
    }
}

#[test]
fn a_second_krylov_solve_allocates_nothing() {
    for (n, limit, global) in [
        (10, Limit::Radius(3.0), true),
        (3000, Limit::Radius(100.0), false),
        (3000, Limit::cubic(0.01), true),
        (100_000, Limit::Radius(2000.0), false),
    ] {
        let (mut solver, mut options, c, mut x) =
            (krylov::Solver::new(), krylov::Options::default(), gradient(n), vec![0.0; n]);
        options.require_global = global;
        let counts = [(); 2].map(|()| {
            CALLS.set(0);
            solver.solve_preconditioned(limit, &options, &c, &mut x, line, halve).unwrap();
            CALLS.get()
        });
        assert!(counts[0] > 0 && counts[1] == 0, "{counts:?}");
    }
}

#[cfg(feature = "capi")]
mod from_c {
    use super::{Error, fail_each};
    use std::ffi::{c_char, c_void};
    use std::ptr::{null, null_mut};

    /// Room for a control or inform struct.
    type Opaque = [i64; 1024];

    unsafe extern "C" {
        fn trs_initialize(data: &mut *mut c_void, control: &mut Opaque, status: &mut i32);
        fn trs_import(
            control: &mut Opaque,
            data: &mut *mut c_void,
            status: &mut i32,
            n: i32,
            kind: *const c_char,
            ne: i32,
            row: &[i32; 2],
            col: &[i32; 2],
            ptr: *const i32,
        );
        fn trs_solve_problem(
            data: &mut *mut c_void,
            status: &mut i32,
            n: i32,
            radius: f64,
            f: f64,
            c: &[f64; 2],
            h_ne: i32,
            h: &[f64; 2],
            x: &mut [f64; 2],
            m_ne: i32,
            m_val: *const f64,
            m: i32,
            a_ne: i32,
            a: *const f64,
            y: *mut f64,
        );
        fn trs_terminate(data: &mut *mut c_void, control: &mut Opaque, inform: &mut Opaque);
    }

    #[test]
    fn each_failed_allocation_gives_minus_one() {
        let solve = || {
            let (mut data, mut control, mut inform, mut status, mut x) =
                (null_mut(), [0; 1024], [0; 1024], 0, [0.0; 2]);
            // SAFETY: every array is as long as the call needs.
            unsafe {
                trs_initialize(&mut data, &mut control, &mut status);
                if status == 0 {
                    trs_import(
                        &mut control,
                        &mut data,
                        &mut status,
                        2,
                        c"coordinate".as_ptr(),
                        2,
                        &[0, 1],
                        &[0, 0],
                        null(),
                    );
                    trs_solve_problem(
                        &mut data,
                        &mut status,
                        2,
                        1.0,
                        0.0,
                        &[1.0, 1.0],
                        2,
                        &[1.0, 2.0],
                        &mut x,
                        0,
                        null(),
                        0,
                        0,
                        null(),
                        null_mut(),
                    );
                }
                trs_terminate(&mut data, &mut control, &mut inform);
            }
            assert!(status == 0 || status == -1);
            if status == 0 { Ok(x[0]) } else { Err(Error::OutOfMemory { array: "" }) }
        };
        assert!(fail_each(solve) >= 8);
    }
}

#[test]
fn each_failed_allocation_of_the_least_squares_factorization_is_reported() {
    // The normal equations; the augmented system, of a wide and of a compressed matrix; and a long row.
    for (m, n, long_row) in [(300, 300, 0), (200, 300, 0), (50, 31, 0), (300, 300, 300)] {
        let (mut rows, mut columns, mut values) = banded(if m > n { n - 1 } else { m }, &[0, 1, 20]);
        rows.resize(rows.len() + long_row, 0);
        columns.extend(0..long_row);
        values.resize(rows.len(), 0.1);
        let (b, mut x) = (gradient(m), vec![0.0; n]);
        let reported = fail_each(|| {
            let mut solver = least_squares::Solver::new(Matrix::coordinate(m, n, &rows, &columns, &values))?;
            let mut solve =
                |radius| solver.solve(Limit::Radius(radius), &direct::Options::default(), &b, &mut x);
            let outcome = solve(1.0).and_then(|_| solve(1e6));
            assert!(outcome.is_ok() || solve(1e6).is_ok());
            Ok(outcome?.norm)
        });
        assert!(reported >= 8);
    }
}

#[test]
fn the_golub_kahan_solver_reports_failures_and_allocates_only_once() {
    let (b, mut x) = (gradient(2000), vec![0.0; 2000]);
    let add =
        |v: &[f64], sum: &mut [f64]| (0..v.len()).for_each(|i| sum[i] += (1.0 + i as f64 / 200.0) * v[i]);
    let mut options = golub_kahan::Options::default();
    options.relative_tolerance = 1e-12;
    let mut solve = |solver: &mut golub_kahan::Solver<f64>| {
        solver.solve(
            Limit::Radius(3.0),
            &options,
            &b,
            &mut x,
            golub_kahan::Products { forward: add, transposed: add },
        )
    };
    assert!(fail_each(|| Ok(solve(&mut golub_kahan::Solver::new())?.misfit)) >= 4);
    let mut solver = golub_kahan::Solver::new();
    solve(&mut solver).unwrap();
    CALLS.set(0);
    solve(&mut solver).unwrap();
    assert_eq!(CALLS.get(), 0);
}

#[test]
fn the_diagonalising_solver_allocates_only_to_factorize() {
    let ((rows, columns, values), c, mut x) = (banded(400, &[0, 1, 20]), gradient(400), vec![0.0; 400]);
    let reported = fail_each(|| {
        let mut solver = diagonalising::Solver::new(
            Matrix::coordinate(400, 400, &rows, &columns, &values),
            &Default::default(),
        )?;
        let before = CALLS.get();
        let report = solver.solve(Limit::cubic(1.0), &c, &mut x);
        assert_eq!(CALLS.get(), before);
        Ok(report?.objective)
    });
    assert!(reported >= 8);
}

/// Fails each allocation that the second of two members makes in the solve that `prepare` returns, given its rank
/// and the table to sum on. Both must report that, and then solve again. Returns how many there were.
fn fail_each_on_one_member<S: FnMut() -> Result<f64, Error>>(
    prepare: impl Fn(usize, &std::sync::Arc<team::Table<f64>>) -> S + Sync,
) -> usize {
    let table = team::Table::new(2);
    let attempt = |k: usize| {
        team::together(2, |rank| {
            let mut solve = prepare(rank, &table);
            CALLS.set(0);
            FAIL_AT.set(if rank == 1 { k } else { usize::MAX });
            let (first, calls) = (solve(), CALLS.get());
            FAIL_AT.set(usize::MAX);
            (first, calls, solve().unwrap())
        })
    };
    let (_, calls, expected) = attempt(usize::MAX)[1];
    for k in 0..calls {
        let outcomes = attempt(k);
        assert_eq!(
            outcomes[0].0,
            Err(Error::Elsewhere { failure: Failure::OutOfMemory, rank: Some(1) }),
            "{k}"
        );
        assert!(matches!(outcomes[1].0, Err(Error::OutOfMemory { .. })));
        approx::assert_relative_eq!(outcomes[0].2, expected, max_relative = 1e-9);
    }
    calls
}

#[test]
fn a_failed_allocation_on_one_member_of_a_team_reaches_all() {
    // Orthogonal vectors, all kept, thinned, the hard case, and an isolated eigenvalue.
    for (n, vectors, size, largest) in [
        (12, 100, 1.0, 1.0),
        (150, 1000, 1.0, 1.0),
        (150, 30, 1.0, 1.0),
        (50, 300, 0.0, 1.0),
        (150, 1000, 1.0, 1e4),
    ] {
        for is_preconditioned in [false, true] {
            let calls = fail_each_on_one_member(|rank, table| {
                let (mut solver, mut options) = (krylov::Solver::new(), krylov::Options::default());
                solver.distribute(rank, table.adder(rank));
                (options.require_global, options.memory_limit) = (true, vectors * n * 8);
                let (c, table): (Vec<_>, _) =
                    (gradient(2 * n)[rank * n..][..n].iter().map(|c| size * c).collect(), table.clone());
                let (mut x, mut whole, mut product) = (c.clone(), vec![0.0; 2 * n], vec![0.0; 2 * n]);
                move || {
                    let hessian = |v: &[f64], out: &mut [f64]| {
                        table.gather(rank, rank * n, v, &mut whole);
                        line(&whole, &mut product);
                        product[0] += largest * whole[0];
                        out.copy_from_slice(&product[rank * n..][..n]);
                    };
                    let report = match is_preconditioned {
                        true => solver.solve_preconditioned(
                            Limit::Radius(30.0),
                            &options,
                            &c,
                            &mut x,
                            hessian,
                            halve,
                        ),
                        false => solver.solve(Limit::Radius(30.0), &options, &c, &mut x, hessian),
                    };
                    Ok(report?.objective)
                }
            });
            assert!(calls >= 8);
        }
    }
    for n in [100, 2000] {
        let calls = fail_each_on_one_member(|rank, table| {
            let (mut solver, b, mut x) = (golub_kahan::Solver::new(), gradient(n), vec![0.0; n]);
            solver.distribute(rank, table.adder(rank));
            let add = |v: &[f64], sum: &mut [f64]| {
                (0..v.len()).for_each(|i| sum[i] += (1.0 + (i % 97) as f64) * v[i])
            };
            let products = golub_kahan::Products { forward: add, transposed: add };
            move || Ok(solver.solve(Limit::Radius(0.5), &Default::default(), &b, &mut x, products)?.misfit)
        });
        assert!(calls >= 6);
    }
}
