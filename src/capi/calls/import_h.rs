//! For the packages that import H.

use super::{Control, Handle, PACKAGE, ipc_};
use crate::capi::boundary::{size, wide};
use crate::capi::handle::Session;
use crate::capi::import::{Role, Structure};
use crate::capi::status::{Fault, SUCCESS};
use std::ffi::{c_char, c_void};

/// Copies the controls and the pattern of H to the handle, and forgets any other matrix. H_type, in any
/// letter case, is one of:
/// - "coordinate": H_ne entries in H_row and H_col;
/// - "sparse_by_rows": n + 1 row starts in H_ptr, and the columns in H_col;
/// - "dense": the lower triangle, row after row;
/// - "diagonal", "scaled_identity" (one value), "identity", "zero" or "none" (no values).
///
/// Give one triangle: duplicates are summed, and an upper entry stands for its mirror image. Arrays
/// that the type does not use may be NULL.
///
/// The status is 0, or: -1 without memory, -3 for a bad size or index, -79 for a NULL argument, -90 for
/// an unknown type. After a failure the solve is refused too.
#[unsafe(export_name = function!("import"))]
pub unsafe extern "C" fn import(
    control: *mut Control,
    data: *mut *mut c_void,
    status: *mut ipc_,
    n: ipc_,
    H_type: *const c_char,
    H_ne: ipc_,
    H_row: *const ipc_,
    H_col: *const ipc_,
    H_ptr: *const ipc_,
) {
    let structure = Structure { role: Role::H, scheme: H_type, ne: H_ne, row: H_row, col: H_col, ptr: H_ptr };
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe {
        Handle::work(PACKAGE, data, status, |session| {
            let imported = control.as_ref().ok_or(Fault::Null("control")).and_then(|control| {
                session.configure(control.settings());
                structure.symmetric(size("n", wide(n), 1)?, session.one_based())
            });
            session.set_h(imported).map(|()| SUCCESS)
        });
    }
}
