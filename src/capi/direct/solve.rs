//! One solve by factorization: from pointers to arrays, and back.

use super::session::Direct;
use super::settings::Problem;
use crate::capi::boundary::{Int, array, output, values};
use crate::capi::handle::Handle;
use crate::capi::status::{Fault, SUCCESS};
use crate::real::Number;
use crate::secular::Limit;
use std::ffi::c_void;

/// The array arguments of a solve.
pub struct Arrays<T> {
    pub c: *const T,
    pub h: *const T,
    pub m: *const T,
    pub a: *const T,
    pub x: *mut T,
    pub y: *mut T,
}

/// # Safety
/// Each array is NULL or as long as the imports say; the rest as for [`Handle::call`].
pub unsafe fn solve<T: Number, I: Int>(
    package: &str,
    data: *mut *mut c_void,
    status: *mut I,
    n: I,
    limit: Limit<T>,
    constant: T,
    arrays: Arrays<T>,
) {
    // SAFETY: the caller's promise.
    unsafe { Handle::work(package, data, status, |session| arrays.solve(session, n.into(), limit, constant)) }
}

impl<T: Number> Arrays<T> {
    /// # Safety
    /// Each array is NULL or as long as the imports say.
    pub unsafe fn solve(
        &self,
        session: &mut Direct<T>,
        n: i64,
        limit: Limit<T>,
        constant: T,
    ) -> Result<i64, Fault> {
        let sizes = session.sizes(n, !self.m.is_null(), !self.a.is_null())?;
        if self.x.is_null() {
            return Err(Fault::Null("x"));
        }
        // SAFETY: the caller's promise. x and y are borrowed only after the inputs, which they may overlap.
        unsafe {
            let outcome = session.solve(Problem {
                limit,
                constant,
                c: array("c", self.c, sizes.n)?,
                h: values("H_val", self.h, sizes.h)?,
                m: sizes.m.map(|count| values("M_val", self.m, count)).transpose()?,
                a: sizes.a.map(|count| values("A_val", self.a, count)).transpose()?,
            });
            let (solution, multipliers) = session.solution();
            let has_point = outcome.map_or_else(Fault::leaves_a_point, |()| true);
            if has_point {
                output("x", self.x, sizes.n)?.write(0, solution);
                output("y", self.y, multipliers.len()).into_iter().for_each(|mut y| y.write(0, multipliers));
            } else if !outcome.is_err_and(Fault::leaves_x_alone) {
                output("x", self.x, sizes.n)?.fill(T::zero());
            }
            outcome.map(|()| SUCCESS)
        }
    }
}
