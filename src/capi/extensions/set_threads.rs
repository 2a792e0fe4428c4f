//! For the packages that factorize.

use super::{Handle, PACKAGE, ipc_};
use crate::capi::boundary::{size, wide};
use crate::capi::status::SUCCESS;
use std::ffi::c_void;

/// Sets the most threads that a large factorization on this handle uses. 0, as at first, means one for each
/// processor that the caller may run on, but no more than OMP_NUM_THREADS. The results do not depend on it.
/// The status is 0, or -3 for a negative number.
#[unsafe(export_name = function!("set_threads"))]
pub unsafe extern "C" fn set_threads(data: *mut *mut c_void, status: *mut ipc_, threads: ipc_) {
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe {
        Handle::call(PACKAGE, data, status, |handle| {
            handle.session.set_threads(size("threads", wide(threads), 0)?);
            Ok(SUCCESS)
        });
    }
}
