//! The calls that every package has.

use super::{Control, Handle, Inform, PACKAGE, ipc_};
use crate::capi::boundary::{Int, string, write, zeroed};
use crate::capi::handle::guard;
use crate::capi::specfile::{self, Defaults, Table};
use crate::capi::status::{Fault, SUCCESS};
use crate::capi::text::padded;
use std::ffi::{c_char, c_void};

/// Makes a new handle in *data, and writes the default controls. The status is 0, or -1 without memory.
#[unsafe(export_name = function!("initialize"))]
pub unsafe extern "C" fn initialize(data: *mut *mut c_void, control: *mut Control, status: *mut ipc_) {
    if status.is_null() {
        return;
    }
    // SAFETY: each pointer is NULL or can be written, and zeros are a valid control struct.
    unsafe {
        write(data, std::ptr::null_mut());
        let result = guard(|| {
            let control = zeroed("control", control)?;
            control.visit(&mut Defaults);
            Handle::create(PACKAGE, data, control.settings())
        });
        write(status, Int::saturating(result.map_or_else(Fault::status, |()| SUCCESS)));
    }
}

/// Sets the controls that a specification file names in the package's block, and in the blocks of the structs
/// that it embeds. Whatever cannot be used gives a warning on control->error and changes nothing.
#[unsafe(export_name = function!("read_specfile"))]
pub unsafe extern "C" fn read_specfile(control: *mut Control, specfile: *const c_char) {
    // SAFETY: `control` is NULL or has been initialized, and `specfile` is NULL or a string.
    let (control, name) = unsafe { (control.as_mut(), string("specfile", specfile)) };
    let _ = guard(|| {
        specfile::read(control.ok_or(Fault::Null("control"))?, name.unwrap_or_default());
        Ok(())
    });
}

/// Fills inform. It may be called at any time.
#[unsafe(export_name = function!("information"))]
pub unsafe extern "C" fn information(data: *mut *mut c_void, inform: *mut Inform, status: *mut ipc_) {
    // SAFETY: `data` is a handle or NULL, the others are NULL or can be written, and zeros are a valid inform.
    unsafe {
        Handle::call(PACKAGE, data, status, |handle| {
            zeroed("inform", inform)?.describe(&mut handle.session);
            write_status(inform, handle.status, handle.bad_alloc);
            Ok(SUCCESS)
        });
    }
}

/// Frees the handle and sets *data to NULL. It delivers no results: call PACKAGE_information first.
#[unsafe(export_name = function!("terminate"))]
pub unsafe extern "C" fn terminate(data: *mut *mut c_void, control: *mut Control, inform: *mut Inform) {
    let _ = control;
    // SAFETY: `data` is a handle or NULL, and `inform` is NULL or can be written.
    unsafe {
        if Handle::destroy(PACKAGE, data) && !inform.is_null() {
            write_status(inform, SUCCESS, None);
        }
    }
}

/// # Safety
/// `inform` can be written. It need not have been initialised.
unsafe fn write_status(inform: *mut Inform, status: i64, bad_alloc: Option<&str>) {
    // SAFETY: the caller's promise. An assignment of plain data makes no reference.
    unsafe {
        (*inform).status = Int::saturating(status);
        (*inform).alloc_status = bad_alloc.is_some().into();
        (*inform).bad_alloc = padded(bad_alloc.unwrap_or_default());
    }
}
