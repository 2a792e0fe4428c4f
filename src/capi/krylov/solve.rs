//! One call of `gltr_solve_problem` or `glrt_solve_problem`: from pointers to arrays.

use super::session::Krylov;
use crate::capi::boundary::{Int, array_mut, cleared, output, require_apart, size, start_of};
use crate::capi::handle::{Handle, Session};
use crate::krylov::Arrays;
use crate::real::Number;
use crate::secular::Limit;
use std::ffi::c_void;

/// # Safety
/// Each of x, r and vector is NULL or has room for n values. r holds values, and so does vector unless a solve
/// is starting. `status` can be read; the rest as for [`Handle::call`].
pub unsafe fn solve<T: Number, I: Int>(
    package: &str,
    data: *mut *mut c_void,
    status: *mut I,
    n: I,
    limit: Limit<T>,
    [x, r, vector]: [*mut T; 3],
) {
    let body = |session: &mut Krylov<T>| {
        // SAFETY: `work` has seen that `status` is not NULL.
        let entry = unsafe { status.read() }.into();
        let least = session.rank().is_none().into();
        session.enter(entry, n.into(), limit, |starting| {
            let n = size("n", n.into(), least)?;
            let [x, r, vector] = [(x, n), (r, n), (vector, n)].map(start_of);
            require_apart("x, r and vector", [(x, n), (r, n), (vector, n)])?;
            // SAFETY: the caller's promise, and the arrays are apart.
            unsafe {
                let (x, r) = (output("x", x, n)?, array_mut("r", r, n)?);
                Ok(Arrays {
                    x,
                    r,
                    vector: if starting {
                        cleared("vector", vector, n)
                    } else {
                        array_mut("vector", vector, n)
                    }?,
                })
            }
        })
    };
    // SAFETY: the caller's promise.
    unsafe { Handle::work(package, data, status, body) }
}
