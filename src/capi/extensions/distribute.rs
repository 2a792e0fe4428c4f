//! For the packages that ask for products.

use super::{Handle, PACKAGE, ipc_, rpc_};
use crate::capi::distributed::space_of;
use crate::capi::status::SUCCESS;
use std::ffi::{c_int, c_void};

/// Makes this handle one of many, in processes or threads that rank numbers from 0. The sizes and arrays of
/// PACKAGE_solve_problem are then those of this one's slice, which may be empty, and all must make each call of it.
/// With MPI, use PACKAGE_distribute_mpi from galahad_mpi.h instead.
///
/// sum(context, values, count) replaces the values by their sums over all, with the same bits on each, and
/// returns 0. Anything else ends the solve with -78. A NULL sum makes the handle work alone again.
///
/// It ends any solve, and lasts across PACKAGE_import_control. The status is 0, -1, or -3 for a negative rank.
#[unsafe(export_name = function!("distribute"))]
pub unsafe extern "C" fn distribute(
    data: *mut *mut c_void,
    status: *mut ipc_,
    rank: ipc_,
    sum: Option<unsafe extern "C" fn(context: *mut c_void, values: *mut rpc_, count: ipc_) -> c_int>,
    context: *mut c_void,
) {
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe {
        Handle::call(PACKAGE, data, status, |handle| {
            handle.session.distribute(space_of(rank, sum, context)?);
            Ok(SUCCESS)
        });
    }
}
