//! For dps.

use super::{Handle, PACKAGE, ipc_, rpc_};
use crate::capi::boundary::{array_mut, wide};
use crate::capi::status::SUCCESS;
use std::ffi::c_void;

/// Replaces the n values of vector by M times them, for the M of the norm that the latest solve chose. The status
/// is 0, or: -31 before a solve, -3 for the wrong n, -79 for a NULL vector.
#[unsafe(export_name = function!("multiply_by_norm"))]
pub unsafe extern "C" fn multiply_by_norm(
    data: *mut *mut c_void,
    status: *mut ipc_,
    n: ipc_,
    vector: *mut rpc_,
) {
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe {
        Handle::call(PACKAGE, data, status, |handle| {
            let n = handle.session.order(wide(n))?;
            handle.session.multiply_by_norm(array_mut("vector", vector, n)?).map(|()| SUCCESS)
        });
    }
}
