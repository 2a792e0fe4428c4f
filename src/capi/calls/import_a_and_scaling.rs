//! For the packages that import the A of a least-squares problem.

use super::{Control, Handle, PACKAGE, ipc_};
use crate::capi::boundary::{size, wide};
use crate::capi::handle::Session;
use crate::capi::import::{Role, Structure};
use crate::capi::status::{Fault, SUCCESS};
use std::ffi::{c_char, c_void};

/// Copies the controls and the pattern of the m by n matrix A to the handle, and forgets any S. A_type, in any
/// letter case, is "coordinate" (A_ne entries), "sparse_by_rows" (m + 1 row starts) or "dense" (row after row).
/// Duplicates are summed, and m may be 0.
///
/// The status is 0, or: -1 without memory, -3 for a bad size or index, -79 for a NULL argument, -90 for
/// an unknown type. After a failure the solve is refused too.
#[unsafe(export_name = function!("import"))]
pub unsafe extern "C" fn import(
    control: *mut Control,
    data: *mut *mut c_void,
    status: *mut ipc_,
    m: ipc_,
    n: ipc_,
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
            let imported = control.as_ref().ok_or(Fault::Null("control")).and_then(|control| {
                session.configure(control.settings());
                let (m, n) = (size("m", wide(m), 0)?, size("n", wide(n), 1)?);
                Ok((structure.rectangular([m, n], control.f_indexing.get())?, n))
            });
            session.set_a(imported).map(|()| SUCCESS)
        });
    }
}

/// Copies the pattern of the positive definite S of the norm: one triangle as "coordinate", "sparse_by_rows" or
/// "dense"; or "diagonal", "scaled_identity" or "identity". Of the controls only f_indexing is read, and n is
/// ignored.
#[unsafe(export_name = function!("import_scaling"))]
pub unsafe extern "C" fn import_scaling(
    control: *mut Control,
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
            let (n, control) = (session.columns()?, control.as_ref().ok_or(Fault::Null("control")));
            session
                .set_s(control.and_then(|control| structure.symmetric(n, control.f_indexing.get())))
                .map(|()| SUCCESS)
        });
    }
}
