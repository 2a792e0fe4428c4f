//! An answer that the search has got wrong is never returned.

use super::{Method, Workspace};
use crate::direct::options::Options;
use crate::error::Error;
use crate::factor::{Caution, Matrices};
use crate::matrix::{Names, Rectangular, Storage, Symmetric};
use crate::real::Number;
use crate::secular::Limit;

fn recovers_and_then_refuses<T: Number>() {
    let n = 200;
    let wave = |count: usize, rate: f64| {
        (0..count).map(|i| T::of((1.0 + rate * i as f64).sin())).collect::<Vec<_>>()
    };
    let mut h = Symmetric::new::<usize>(n, Storage::Diagonal, Names::H).unwrap();
    let mut a = Rectangular::new::<usize>(1, n, Storage::Dense).unwrap();
    h.load(&wave(n, 0.7), false).unwrap();
    a.load(&wave(n, 0.3), false).unwrap();
    let solve = |sabotage: usize| {
        let mut workspace = Workspace { sabotage, ..Workspace::default() };
        let matrices = Matrices { h: h.view(), m: None, a: Some(a.view()) };
        let report = workspace.solve(matrices, Limit::Radius(T::one()), &Options::default(), &wave(n, 1.9));
        report.map(|report| (report.objective.wide(), workspace.method))
    };
    let (best, first) = solve(0).unwrap();
    assert!(first == Some(Method::Search(Caution::Usual)));
    for (sabotage, fallback) in [(1, Method::Search(Caution::Utmost)), (2, Method::Reduction)] {
        let (objective, method) = solve(sabotage).unwrap();
        approx::assert_relative_eq!(objective, best, max_relative = 10.0 * T::fine().wide());
        assert!(method == Some(fallback));
    }
    assert_eq!(solve(3).err(), Some(Error::IllConditioned));
}

#[test]
fn a_spoilt_search_is_followed_by_other_methods_and_at_last_by_an_error() {
    recovers_and_then_refuses::<f64>();
    recovers_and_then_refuses::<f32>();
}
