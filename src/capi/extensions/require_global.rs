//! For the packages that ask for products with H.

use super::{Handle, PACKAGE, ipc_};
use crate::capi::status::SUCCESS;
use crate::capi::text::Bool;
use std::ffi::c_void;

/// Asks later solves on this handle for the global minimiser, in the hard case and for c = 0 too. It is
/// off at first, and lasts across PACKAGE_import_control. The status is 0.
///
/// The solver then also runs Lanczos from a seeded random vector, until H + lambda M is shown to be
/// positive semidefinite or its leftmost eigenvector is found. That takes more products, through the
/// same requests.
#[unsafe(export_name = function!("require_global"))]
pub unsafe extern "C" fn require_global(data: *mut *mut c_void, status: *mut ipc_, required: Bool) {
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe {
        Handle::call(PACKAGE, data, status, |handle| {
            handle.session.require_global(required.get());
            Ok(SUCCESS)
        });
    }
}
