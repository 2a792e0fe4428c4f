//! For the packages that take a norm and constraints.

use super::{Handle, PACKAGE, ipc_};
use crate::capi::boundary::{size, wide};
use crate::capi::import::{Role, Structure};
use crate::capi::status::{Fault, SUCCESS};
use std::ffi::{c_char, c_void};

/// Copies the pattern of the positive definite M, as PACKAGE_import does that of H. "zero" and "none" are
/// not types of M, and n is ignored.
#[unsafe(export_name = function!("import_m"))]
pub unsafe extern "C" fn import_m(
    data: *mut *mut c_void,
    status: *mut ipc_,
    n: ipc_,
    M_type: *const c_char,
    M_ne: ipc_,
    M_row: *const ipc_,
    M_col: *const ipc_,
    M_ptr: *const ipc_,
) {
    let _ = n;
    let structure = Structure { role: Role::M, scheme: M_type, ne: M_ne, row: M_row, col: M_col, ptr: M_ptr };
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe {
        Handle::work(PACKAGE, data, status, |session| {
            session.set_m(structure.symmetric(session.order()?, session.one_based())).map(|()| SUCCESS)
        });
    }
}

/// Copies the pattern of the m by n matrix A of the constraints Ax = 0, as "coordinate",
/// "sparse_by_rows" (m + 1 row starts) or "dense" (row after row). Rows may be dependent or empty.
/// m = 0 removes the constraints.
#[unsafe(export_name = function!("import_a"))]
pub unsafe extern "C" fn import_a(
    data: *mut *mut c_void,
    status: *mut ipc_,
    m: ipc_,
    A_type: *const c_char,
    A_ne: ipc_,
    A_row: *const ipc_,
    A_col: *const ipc_,
    A_ptr: *const ipc_,
) {
    let structure = Structure { role: Role::A, scheme: A_type, ne: A_ne, row: A_row, col: A_col, ptr: A_ptr };
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe {
        Handle::work(PACKAGE, data, status, |session| {
            let (n, one_based) = (session.order()?, session.one_based());
            let build = |m: usize| (m > 0).then(|| structure.rectangular([m, n], one_based)).transpose();
            session.set_a(size("m", wide(m), 0).map_err(Fault::from).and_then(build)).map(|()| SUCCESS)
        });
    }
}
