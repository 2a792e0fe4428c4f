//! The calls that only gltr and glrt have.

use super::session::Krylov;
use crate::capi::boundary::{Handle, Int, Package, array_mut, size};
use crate::capi::status::{Fault, SUCCESS};
use crate::krylov::Arrays;
use crate::memory::Output;
use crate::real::Real;
use crate::secular::Limit;
use std::ffi::c_void;

/// # Safety
/// Each of x, r and vector is NULL or has n values; `status` can be read; the rest as for [`Handle::call`].
pub unsafe fn solve<T: Real, I: Int>(
    package: Package,
    data: *mut *mut c_void,
    status: *mut I,
    n: I,
    limit: Limit<T>,
    [x, r, vector]: [*mut T; 3],
) {
    let body = |handle: &mut Handle<Krylov<T>>| {
        // SAFETY: `call` has seen that `status` is not NULL.
        let entry = unsafe { status.read() }.into();
        let status = handle.session.enter(entry, n.into(), limit, || {
            let n = size("n", n.into(), 1)?;
            let overlap = |(a, b): (*mut T, *mut T)| {
                !a.is_null() && !b.is_null() && a.addr().abs_diff(b.addr()) < n * size_of::<T>()
            };
            if [(x, r), (x, vector), (r, vector)].into_iter().any(overlap) {
                return Err(Fault::Overlap);
            }
            // SAFETY: the caller's promise, and the arrays are apart.
            unsafe {
                Ok(Arrays {
                    x: Output::Uninitialised(array_mut("x", x.cast(), n)?),
                    r: array_mut("r", r, n)?,
                    vector: array_mut("vector", vector, n)?,
                })
            }
        })?;
        Ok(handle.succeed(status))
    };
    // SAFETY: the caller's promise.
    unsafe { Handle::call(package, data, status, body) }
}

/// # Safety
/// As for [`Handle::call`].
pub unsafe fn require_global<T: Real, I: Int>(
    package: Package,
    data: *mut *mut c_void,
    status: *mut I,
    required: bool,
) {
    let body = |handle: &mut Handle<Krylov<T>>| {
        handle.session.require_global = required;
        Ok(SUCCESS)
    };
    // SAFETY: the caller's promise.
    unsafe { Handle::call(package, data, status, body) }
}
