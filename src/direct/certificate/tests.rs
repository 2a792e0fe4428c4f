//! The check accepts a right answer, and refuses each way of spoiling it.

use super::Answer;
use crate::error::Error;
use crate::factor::Matrices;
use crate::matrix::{Names, Rectangular, Storage, Symmetric};
use crate::real::Number;
use crate::secular::Limit;

#[derive(Clone, Copy)]
struct Case {
    h: [f64; 3],
    c: [f64; 3],
    a: Option<[f64; 3]>,
    limit: Limit<f64>,
    x: [f64; 3],
    y: f64,
    multiplier: f64,
}

/// In variables of like size. x has unit length, and (H + 2I)x + c + Aᵀy = 0.
const RIGHT: Case = Case {
    h: [-1.0, 1.0, 3.0],
    c: [-0.6, -2.4, -7.0],
    a: Some([0.0, 0.0, 1.0]),
    limit: Limit::Radius(1.0),
    x: [0.6, 0.8, 0.0],
    y: 7.0,
    multiplier: 2.0,
};

/// Judges the case with its variables in these units.
fn judge<T: Number>(case: Case, units: [f64; 3]) -> Result<(), Error> {
    let scaled = |values: [f64; 3], power: i32| [0, 1, 2].map(|i| T::of(values[i] * units[i].powi(power)));
    let diagonal = |values: [T; 3]| {
        let mut matrix = Symmetric::new::<usize>(3, Storage::Diagonal, Names::H).unwrap();
        matrix.load(&values, false).map(|_| matrix).unwrap()
    };
    let (h, m) = (diagonal(scaled(case.h, 2)), diagonal(scaled([1.0; 3], 2)));
    let mut a = Rectangular::new::<usize>(1, 3, Storage::Dense).unwrap();
    a.load(&scaled(case.a.unwrap_or_default(), 1), false).unwrap();
    let answer = Answer {
        matrices: Matrices { h: h.view(), m: Some(m.view()), a: case.a.map(|_| a.view()) },
        c: &scaled(case.c, 1),
        limit: match case.limit {
            Limit::Radius(radius) => Limit::Radius(T::of(radius)),
            Limit::Sphere(radius) => Limit::Sphere(T::of(radius)),
            Limit::Regularised { weight, .. } => Limit::cubic(T::of(weight)),
        },
        x: &scaled(case.x, -1),
        y: &[T::of(case.y)],
        multiplier: T::of(case.multiplier),
    };
    let (mut residual, mut scratch) = ([T::zero(); 3], [T::zero(); 3]);
    answer.certify(&answer.measure(&mut residual, &mut scratch), T::fine(), &mut scratch)
}

fn refuses_what_is_wrong<T: Number>() {
    let free = Case { a: None, c: [-0.6, -2.4, 0.0], ..RIGHT };
    let spoilt = [
        ("one entry of x", Case { x: [0.6, -0.8, 0.0], ..RIGHT }),
        ("another entry of x", Case { x: [-0.6, 0.8, 0.0], ..RIGHT }),
        ("the multiplier", Case { multiplier: 2.1, ..RIGHT }),
        ("y", Case { y: 6.9, ..RIGHT }),
        ("outside the region", Case { limit: Limit::Radius(0.99), ..RIGHT }),
        ("inside with a multiplier", Case { limit: Limit::Radius(1.01), ..RIGHT }),
        ("off the sphere", Case { limit: Limit::Sphere(1.01), ..RIGHT }),
        ("the multiplier of another weight", Case { limit: Limit::cubic(2.1), ..RIGHT }),
        ("Ax is not 0", Case { a: Some([0.01, 0.0, 1.0]), c: [-0.67, -2.4, -7.0], ..RIGHT }),
        ("a negative multiplier", Case { h: [3.0, 5.0, 7.0], multiplier: -2.0, ..RIGHT }),
        ("a saddle point", Case { h: [-1.0, 1.0, -3.0], ..free }),
        ("worse than the origin", Case { h: [-5.0, -5.0, 3.0], c: [1.8, 2.4, -7.0], ..RIGHT }),
    ];
    for units in [[1.0; 3], [1e-6, 1e6, 1.0], [1e6, 1e-6, 1e-3]] {
        for right in [RIGHT, free, Case { limit: Limit::cubic(2.0), ..RIGHT }] {
            assert_eq!(judge::<T>(right, units), Ok(()));
        }
        for (fault, case) in spoilt {
            assert_eq!(judge::<T>(case, units), Err(Error::IllConditioned), "{fault}, in units {units:?}");
        }
    }
}

#[test]
fn a_spoilt_answer_is_refused_in_any_units() {
    refuses_what_is_wrong::<f64>();
    refuses_what_is_wrong::<f32>();
}
