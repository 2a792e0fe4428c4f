//! One solve of llst or llsr: from pointers to arrays, and back.

use super::session::LeastSquares;
use crate::capi::boundary::{Int, output, values};
use crate::capi::handle::Handle;
use crate::capi::status::{Fault, SUCCESS};
use crate::real::Number;
use crate::secular::Limit;
use std::ffi::c_void;

/// The array arguments of a solve.
pub struct Arrays<T> {
    pub a: *const T,
    pub b: *const T,
    pub s: *const T,
    pub x: *mut T,
}

/// # Safety
/// Each array is NULL or as long as the imports say; the rest as for [`Handle::call`].
pub unsafe fn solve<T: Number, I: Int>(
    package: &str,
    data: *mut *mut c_void,
    status: *mut I,
    sizes: [I; 2],
    limit: Limit<T>,
    arrays: Arrays<T>,
) {
    let body = |session: &mut LeastSquares<T>| {
        let (a_count, s_count) = session.counts(sizes.map(Into::into), !arrays.s.is_null())?;
        if arrays.x.is_null() {
            return Err(Fault::Null("x"));
        }
        // SAFETY: the caller's promise. x is borrowed only after the inputs, which it may overlap.
        unsafe {
            let s = s_count.map(|count| values("S_val", arrays.s, count)).transpose()?;
            let outcome = session.solve(
                limit,
                values("A_val", arrays.a, a_count)?,
                s,
                values("b", arrays.b, session.rows())?,
            );
            let mut x = output("x", arrays.x, session.columns()?)?;
            if outcome.map_or_else(Fault::leaves_a_point, |()| true) {
                x.write(0, session.solution())
            } else {
                x.fill(T::zero())
            }
            outcome.map(|()| SUCCESS)
        }
    };
    // SAFETY: the caller's promise.
    unsafe { Handle::work(package, data, status, body) }
}
