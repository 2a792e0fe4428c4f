//! For every package.

use super::{Handle, PACKAGE};
use std::ffi::{c_char, c_void};

/// The cause and place of the latest negative status on this handle, or "" if an import or solve has
/// succeeded since. It is never NULL, and lasts until the next call on the handle.
#[unsafe(export_name = function!("last_error"))]
pub unsafe extern "C" fn last_error(data: *mut *mut c_void) -> *const c_char {
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe { Handle::last_error(PACKAGE, data) }
}
