//! Every kind of hard problem, through every engine, meets the optimality conditions.

use crate::checker::{Answer, check, gradient_error};
use crate::generate::{ALL, Kind, Norm, Recipe, Structure, recipes};
use crate::problem::{Problem, norm};
use crate::run::{
    direct_solver, direct_standard, epsilon, iterate, krylov_options, krylov_standard, solve_with,
};
use crate::seeded;
use galahad::{Limit, Number, direct, krylov};
use proptest::prelude::*;

const SMALL: &[usize] = &[1, 2, 3, 5, 12, 30];
/// Above the order at which the factorization solver stops reducing to tridiagonal form.
const LARGE: &[usize] = &[70, 100, 170];

/// Whether the minimum, the minimiser and its multiplier can be held in T at all.
fn representable<T: Number>(problem: &Problem) -> bool {
    let (range, (best, length)) =
        (T::max_value().to_f64().unwrap().min(f64::MAX).powf(0.9), problem.best.unwrap());
    let within = |value: f64| (1.0 / range..range).contains(&value.abs());
    let (h, m) = (
        norm(&problem.h.iter().map(|entry| entry.2).collect::<Vec<_>>()),
        problem.m.as_ref().map_or(1.0, |m| m[0].2),
    );
    // Rounding alone can make an eigenvalue negative, and a weak regularisation then allows a long step.
    let blur = 100.0 * epsilon::<T>() * h / m;
    if let Limit::Regularised { weight, power } = problem.limit
        && power > 2.0
        && problem.leftmost < blur
    {
        let length = ((blur.ln() - weight.ln()) / (power - 2.0)).exp();
        if length.max(length / m.sqrt()).max(h * length / m * length) > range {
            return false;
        }
    }
    let trivial = length == 0.0 && norm(&problem.c) == 0.0 && problem.leftmost >= 0.0;
    trivial
        || (within(length)
            && within(length / m.sqrt())
            && (best == 0.0 || within(best))
            && h * length / m * length < range)
}

fn factorization_is_right<T: Number>(recipe: Recipe) -> Result<(), TestCaseError> {
    let mut problem = recipe.build();
    prop_assume!(representable::<T>(&problem));
    let mut solver = direct_solver::<T>(&problem);
    // The later solves start from the factorization that the first one left.
    for factor in [1.0, 0.3, 7.0] {
        let answer = solve_with(&mut solver, &problem, &direct::Options::default())?;
        check(&problem, &answer, direct_standard::<T>())
            .map_err(|fault| TestCaseError::fail(format!("at {factor}: {fault}")))?;
        // Between these two distances from the pole, either answer will do.
        let gap = (answer.multiplier + problem.leftmost)
            / answer.multiplier.abs()
            / direct_standard::<T>().tolerance;
        if recipe.kind == Kind::Hard {
            prop_assert!(if answer.hard_case { gap < 10.0 } else { gap > 0.01 }, "hard_case at {gap}");
        }
        prop_assert!(answer.work <= 12, "{} factorizations", answer.work);
        if recipe.decades > 0.0 || recipe.power == 2.0 {
            break;
        }
        rescale_limit(&mut problem, factor);
    }
    Ok(())
}

fn rescale_limit(problem: &mut Problem, factor: f64) {
    let (Limit::Radius(size) | Limit::Sphere(size) | Limit::Regularised { weight: size, .. }) =
        &mut problem.limit
    else {
        unreachable!()
    };
    *size *= if factor == 1.0 { 0.3 } else { 20.0 };
    problem.best = None;
}

fn krylov_is_right<T: Number>(
    recipe: Recipe,
    global: bool,
    stored: Option<usize>,
) -> Result<(), TestCaseError> {
    let options = krylov_options::<T>(global, stored.map(|count| count * recipe.size * size_of::<T>()));
    let mut solver = krylov::Solver::new();
    restarts_are_right::<T>(recipe, global, |problem, restart| {
        iterate(&mut solver, problem, &options, restart)
    })
}

/// Checks what `solve` gives for the problem, and for restarts with two other limits.
pub fn restarts_are_right<T: Number>(
    recipe: Recipe,
    global: bool,
    mut solve: impl FnMut(&Problem, bool) -> Result<(Answer, Vec<f64>), galahad::Error>,
) -> Result<(), TestCaseError> {
    let (mut problem, standard) = (recipe.build(), krylov_standard::<T>(global));
    prop_assume!(representable::<T>(&problem));
    for factor in [1.0, 0.3, 7.0] {
        let (answer, r) = solve(&problem, factor != 1.0)?;
        check(&problem, &answer, standard)
            .map_err(|fault| TestCaseError::fail(format!("at {factor}: {fault}")))?;
        let h_size = norm(&problem.h.iter().map(|entry| entry.2).collect::<Vec<_>>());
        prop_assert!(
            gradient_error(&problem, &answer.x, &r)
                <= 200.0 * standard.epsilon * (h_size * norm(&answer.x) + norm(&problem.c)),
            "r is not Hx + c"
        );
        if recipe.decades > 0.0 || recipe.power == 2.0 {
            break;
        }
        rescale_limit(&mut problem, factor);
    }
    Ok(())
}

pub fn storage() -> impl Strategy<Value = Option<usize>> {
    proptest::sample::select(&[None, None, Some(0), Some(7), Some(24)][..])
}

macro_rules! properties {
    ($name:ident, $real:ty, $decades:literal) => {
        mod $name {
            use super::*;

            proptest! {
                #![proptest_config(seeded(400))]

                #[test]
                fn small_problems(recipe in recipes(ALL, SMALL, false, 0.0)) {
                    factorization_is_right::<$real>(recipe)?;
                }

                #[test]
                fn small_constrained_problems(recipe in recipes(ALL, SMALL, true, 0.0)) {
                    factorization_is_right::<$real>(recipe)?;
                }

                #[test]
                fn large_problems(recipe in recipes(ALL, LARGE, false, 0.0)) {
                    factorization_is_right::<$real>(recipe)?;
                }

                #[test]
                fn large_constrained_problems(recipe in recipes(ALL, &[170], true, 0.0)) {
                    factorization_is_right::<$real>(recipe)?;
                }

                #[test]
                fn extreme_scales(recipe in prop_oneof![recipes(ALL, &[1, 5, 70], false, $decades), recipes(ALL, &[5, 5, 170], true, $decades)]) {
                    factorization_is_right::<$real>(recipe)?;
                }

                #[test]
                fn krylov_small_problems(recipe in recipes(ALL, SMALL, false, 0.0), global: bool, stored in storage()) {
                    krylov_is_right::<$real>(recipe, global, stored)?;
                }

                #[test]
                fn krylov_long_runs(recipe in recipes(ALL, &[50, 100], false, 0.0), global: bool, stored in storage()) {
                    krylov_is_right::<$real>(recipe, global, stored)?;
                }

                #[test]
                fn krylov_extreme_scales(recipe in recipes(ALL, &[1, 5, 50], false, $decades), global: bool, stored in storage()) {
                    krylov_is_right::<$real>(recipe, global, stored)?;
                }
            }
        }
    };
}

properties!(double, f64, 100.0);
properties!(single, f32, 10.0);

// The data are rounded to double precision, so a wider type would not see the hard kinds as they are meant.
#[cfg(has_quad)]
proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn quadruple(recipe in prop_oneof![recipes(crate::generate::EASY, &[1, 5, 30, 70], false, 0.0), recipes(crate::generate::EASY, &[5, 30, 170], true, 0.0)], global: bool) {
        // Nor would it see dependent rows, which come with an empty last one, as dependent.
        prop_assume!(recipe.build().a.is_none_or(|(m, a)| a.iter().any(|entry| entry.0 == m - 1 && entry.2 != 0.0)));
        factorization_is_right::<galahad::Quad>(recipe)?;
        if !recipe.constrained {
            krylov_is_right::<galahad::Quad>(recipe, global, None)?;
        }
    }
}

#[test]
fn a_restart_is_not_misled_by_a_second_copy_of_the_leftmost_ritz_value() {
    krylov_is_right::<f32>(
        Recipe {
            kind: Kind::Hard,
            structure: Structure::Dense,
            norm: Norm::Diagonal,
            size: 50,
            constrained: false,
            power: 1.0,
            decades: 0.0,
            seed: 4327226997677829104,
        },
        true,
        None,
    )
    .unwrap();
}

#[test]
fn a_tiny_run_without_stored_vectors_does_not_cycle() {
    let (kind, structure, norm) = (Kind::NearlyHard, Structure::Dense, Norm::General);
    let recipe = Recipe {
        kind,
        structure,
        norm,
        size: 2,
        constrained: false,
        power: 2.5,
        decades: 0.0,
        seed: 17531212183618206418,
    };
    krylov_is_right::<f64>(recipe, false, Some(0)).unwrap();
}
