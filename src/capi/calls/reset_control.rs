//! For the packages that import a matrix.

use super::{Control, Handle, PACKAGE, ipc_};
use crate::capi::handle::Session;
use crate::capi::status::{Fault, SUCCESS};
use std::ffi::c_void;

/// Copies the controls to the handle again, and keeps the matrices.
#[unsafe(export_name = function!("reset_control"))]
pub unsafe extern "C" fn reset_control(control: *mut Control, data: *mut *mut c_void, status: *mut ipc_) {
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe {
        Handle::call(PACKAGE, data, status, |handle| {
            handle.session.configure(control.as_ref().ok_or(Fault::Null("control"))?.settings());
            Ok(SUCCESS)
        });
    }
}
