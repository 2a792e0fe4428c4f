//! The extensions that belong to no package.

use super::ipc_;
use crate::capi::boundary::wide;
use crate::capi::status;
use std::ffi::c_char;

/// The version of galahad-rs that the program is running with, in a string that is never freed.
/// GALAHAD_RS_VERSION is that of these headers.
#[unsafe(export_name = symbol!("galahad_rs_version"))]
pub extern "C" fn galahad_rs_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// What a status means, in a string that is never NULL and never freed.
#[unsafe(export_name = symbol!("galahad_status_message"))]
pub extern "C" fn galahad_status_message(status: ipc_) -> *const c_char {
    status::describe(wide(status)).as_ptr()
}
