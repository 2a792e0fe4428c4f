//! What `*data` points to, and the one guard that every call runs under.

use super::boundary::{Int, write};
use super::environment;
use super::output::Printer;
use super::status::{Fault, SUCCESS};
use super::text::Text;
use crate::error::{Error, Failure};
use std::alloc::{Layout, alloc, dealloc};
use std::ffi::{c_char, c_void};
use std::fmt::Write;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Nothing unwinds into C, and C's floating-point environment neither reaches `body` nor is changed by it.
pub fn guard<R>(body: impl FnOnce() -> Result<R, Fault>) -> Result<R, Fault> {
    environment::in_default(|| catch_unwind(AssertUnwindSafe(body)).unwrap_or(Err(Fault::Panic)))
}

/// The state behind a handle.
pub trait Session {
    type Number;
    /// A control struct in the solver's terms.
    type Settings;

    fn new(settings: Self::Settings) -> Self;
    /// Takes the settings for later solves.
    fn configure(&mut self, settings: Self::Settings);
    fn printer(&self) -> &Printer;
    /// Drops whatever a panic may have left half done.
    fn recover(&mut self);
    /// The rank of this process, if it is one of many.
    fn rank(&self) -> Option<usize> {
        None
    }
}

#[repr(C)]
pub struct Handle<S> {
    /// First in every kind of handle, so that one of another kind can be recognised.
    tag: u64,
    pub session: S,
    /// How the latest import or solve ended.
    pub status: i64,
    /// The array that could not be allocated.
    pub bad_alloc: Option<&'static str>,
    message: Text<200>,
}

impl<S: Session> Handle<S> {
    #[inline]
    fn tag(package: &str) -> u64 {
        let mut bytes = *b"gal\0\0\0\0\0";
        bytes[3] = size_of::<S::Number>() as u8;
        bytes[4..][..package.len()].copy_from_slice(package.as_bytes());
        u64::from_le_bytes(bytes)
    }

    /// # Safety
    /// `data` is NULL or can be written.
    pub unsafe fn create(package: &str, data: *mut *mut c_void, settings: S::Settings) -> Result<(), Fault> {
        if data.is_null() {
            return Err(Fault::Null("data"));
        }
        // SAFETY: a handle has a size. `Box::new` would abort where this returns NULL.
        let handle = unsafe { alloc(Layout::new::<Self>()) }.cast::<Self>();
        if handle.is_null() {
            return Err(Error::OutOfMemory { array: "handle" }.into());
        }
        let (tag, session) = (Self::tag(package), S::new(settings));
        // SAFETY: `handle` was just allocated for this type, and `data` is the caller's promise.
        unsafe {
            handle.write(Self { tag, session, status: SUCCESS, bad_alloc: None, message: Text::EMPTY });
            data.write(handle.cast());
        }
        Ok(())
    }

    /// # Safety
    /// `data` is NULL, or points to NULL or to a live handle of any package that no other thread is using.
    #[inline]
    unsafe fn get<'a>(package: &str, data: *mut *mut c_void) -> Result<&'a mut Self, Fault> {
        // SAFETY: the caller's promise. The tag shows the type before the pointer is used as one.
        unsafe {
            let handle =
                data.as_ref().copied().filter(|handle| !handle.is_null()).ok_or(Fault::Null("data"))?;
            if *handle.cast::<u64>() == Self::tag(package) {
                Ok(&mut *handle.cast())
            } else {
                Err(Fault::WrongHandle)
            }
        }
    }

    /// Frees the handle, and tells whether there was one.
    ///
    /// # Safety
    /// As for [`Self::get`].
    pub unsafe fn destroy(package: &str, data: *mut *mut c_void) -> bool {
        // SAFETY: the caller's promise, and `create` allocated the handle with this layout.
        unsafe {
            let exists = Self::get(package, data).is_ok();
            if exists {
                let handle = data.replace(std::ptr::null_mut()).cast::<Self>();
                handle.drop_in_place();
                dealloc(handle.cast(), Layout::new::<Self>());
            }
            exists
        }
    }

    /// Runs `body` on the handle, and writes the status that it gives. A NULL `status` does nothing.
    ///
    /// # Safety
    /// As for [`Self::get`], and `status` is NULL or can be written.
    #[inline]
    pub unsafe fn call<I: Int>(
        package: &str,
        data: *mut *mut c_void,
        status: *mut I,
        body: impl FnOnce(&mut Self) -> Result<i64, Fault>,
    ) {
        if status.is_null() {
            return;
        }
        // SAFETY: the caller's promise.
        let result = unsafe { Self::get(package, data) }
            .and_then(|handle| guard(|| body(handle)).inspect_err(|&fault| handle.fail(fault)));
        // SAFETY: the caller's promise.
        unsafe { write(status, I::saturating(result.unwrap_or_else(Fault::status))) }
    }

    /// The same for an import or a solve, whose status inform repeats.
    ///
    /// # Safety
    /// As for [`Self::call`].
    #[inline]
    pub unsafe fn work<I: Int>(
        package: &str,
        data: *mut *mut c_void,
        status: *mut I,
        body: impl FnOnce(&mut S) -> Result<i64, Fault>,
    ) {
        let recorded = |handle: &mut Self| body(&mut handle.session).inspect(|&status| handle.record(status));
        // SAFETY: the caller's promise.
        unsafe { Self::call(package, data, status, recorded) }
    }

    fn record(&mut self, status: i64) {
        (self.status, self.bad_alloc) = (status, None);
        self.message.clear();
    }

    #[cold]
    fn fail(&mut self, fault: Fault) {
        self.record(fault.status());
        // Printing a number is arithmetic too.
        let _ = guard(|| {
            let rank = self.session.rank();
            match fault {
                // inform is the same on all processes.
                _ if rank.is_some() && fault.failure() == Failure::OutOfMemory => {
                    self.bad_alloc = Some("workspace of a process")
                }
                Fault::Core(Error::OutOfMemory { array }) => self.bad_alloc = Some(array),
                Fault::Panic => self.session.recover(),
                _ => {}
            }
            let is_own = fault.failure() != Failure::Numerical
                && !matches!(fault, Fault::Core(Error::Elsewhere { .. } | Error::Mismatch { .. }));
            if let Some(rank) = rank.filter(|_| is_own) {
                let _ = write!(self.message, "on this process (rank {rank}): ");
            }
            let _ = write!(self.message, "{fault}");
            if rank.is_none_or(|rank| rank == 0) {
                let printer = self.session.printer();
                printer.complain(format_args!(
                    "{}: status {}: {}",
                    printer.package,
                    fault.status(),
                    self.message
                ));
            }
            Ok(())
        });
    }

    /// # Safety
    /// As for [`Self::get`].
    pub unsafe fn last_error(package: &str, data: *mut *mut c_void) -> *const c_char {
        // SAFETY: the caller's promise.
        match unsafe { Self::get(package, data) } {
            Ok(handle) => handle.message.as_ptr(),
            Err(Fault::WrongHandle) => c"data is not a handle of this package and precision".as_ptr(),
            Err(_) => c"data is NULL: the handle was never initialized, or has been terminated".as_ptr(),
        }
    }
}
