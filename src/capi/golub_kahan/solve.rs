//! One call of `lstr_solve_problem` or its kin: from pointers to arrays.

use super::session::GolubKahan;
use crate::capi::boundary::{Int, array_mut, cleared, output, require_apart, size, start_of};
use crate::capi::handle::{Handle, Session};
use crate::golub_kahan::{Arrays, Goal};
use crate::real::Number;
use std::ffi::c_void;

/// # Safety
/// x and v are NULL or have room for n values, and u for m. u holds values, and so does v unless a solve is
/// starting. `status` can be read; the rest as for [`Handle::call`].
pub unsafe fn solve<T: Number, I: Int>(
    package: &str,
    data: *mut *mut c_void,
    status: *mut I,
    [m, n]: [I; 2],
    goal: Goal<T>,
    [x, u, v]: [*mut T; 3],
) {
    let body = |session: &mut GolubKahan<T>| {
        // SAFETY: `work` has seen that `status` is not NULL.
        let entry = unsafe { status.read() }.into();
        let least = session.rank().is_none().into();
        session.enter(entry, [m.into(), n.into()], goal, |starting| {
            let (m, n) = (size("m", m.into(), 0)?, size("n", n.into(), least)?);
            let [x, u, v] = [(x, n), (u, m), (v, n)].map(start_of);
            require_apart("x, u and v", [(x, n), (u, m), (v, n)])?;
            // SAFETY: the caller's promise, and the arrays are apart.
            unsafe {
                let (x, u) = (output("x", x, n)?, array_mut("u", u, m)?);
                Ok(Arrays { x, u, v: if starting { cleared("v", v, n) } else { array_mut("v", v, n) }? })
            }
        })
    };
    // SAFETY: the caller's promise.
    unsafe { Handle::work(package, data, status, body) }
}
