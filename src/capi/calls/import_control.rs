//! For the packages that ask for products.

use super::{Control, Handle, PACKAGE, ipc_};
use crate::capi::handle::Session;
use crate::capi::status::{Fault, START};
use std::ffi::c_void;

/// Copies the controls to the handle, for the solves that start after it. The status is 1, ready for
/// the first call of a solve.
#[unsafe(export_name = function!("import_control"))]
pub unsafe extern "C" fn import_control(control: *mut Control, data: *mut *mut c_void, status: *mut ipc_) {
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe {
        Handle::call(PACKAGE, data, status, |handle| {
            handle.session.configure(control.as_ref().ok_or(Fault::Null("control"))?.settings());
            Ok(START)
        });
    }
}
