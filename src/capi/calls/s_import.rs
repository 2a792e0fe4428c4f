//! For trek and nrek.

use super::{Handle, PACKAGE, ipc_};
use crate::capi::import::{Role, Structure};
use crate::capi::status::SUCCESS;
use std::ffi::{c_char, c_void};

/// Copies the pattern of the positive definite S, as PACKAGE_import does that of H. "zero" and "none" are not
/// types of S, and n is ignored.
#[unsafe(export_name = function!("s_import"))]
pub unsafe extern "C" fn s_import(
    data: *mut *mut c_void,
    status: *mut ipc_,
    n: ipc_,
    S_type: *const c_char,
    S_ne: ipc_,
    S_row: *const ipc_,
    S_col: *const ipc_,
    S_ptr: *const ipc_,
) {
    let _ = n;
    let structure = Structure { role: Role::S, scheme: S_type, ne: S_ne, row: S_row, col: S_col, ptr: S_ptr };
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe {
        Handle::work(PACKAGE, data, status, |session| {
            let direct = session.direct();
            direct.set_m(structure.symmetric(direct.order()?, direct.one_based())).map(|()| SUCCESS)
        });
    }
}
