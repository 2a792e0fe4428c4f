//! Where C's pointers become Rust's references. None is made to memory that C need not have initialised.

use super::status::Fault;
use crate::error::{Error, require};
use crate::memory::Output;
use std::ffi::{CStr, c_char};

/// C's `ipc_`.
pub trait Int: Copy + Into<i64> + TryFrom<i64> + TryInto<i64> {
    const MAX: Self;

    fn saturating(value: impl TryInto<i64>) -> Self {
        value.try_into().ok().and_then(|value| Self::try_from(value).ok()).unwrap_or(Self::MAX)
    }
}

impl Int for i32 {
    const MAX: Self = i32::MAX;
}

impl Int for i64 {
    const MAX: Self = i64::MAX;
}

/// Either integer type as an `i64`.
pub fn wide(value: impl Int) -> i64 {
    value.into()
}

/// A size from C, which must be at least `least` and small enough for an array.
pub fn size(name: &'static str, value: i64, least: i64) -> Result<usize, Error> {
    require(value >= least, name, value as f64, if least > 0 { "positive" } else { "at least 0" })?;
    require(value < isize::MAX as i64 / 64, name, value as f64, "small enough for an array")?;
    Ok(value as usize)
}

/// # Safety
/// `pointer` is NULL or points to `len` values that nothing changes for `'a`.
pub unsafe fn array<'a, T>(name: &'static str, pointer: *const T, len: usize) -> Result<&'a [T], Fault> {
    // SAFETY: the caller's promise.
    (!pointer.is_null()).then(|| unsafe { std::slice::from_raw_parts(pointer, len) }).ok_or(Fault::Null(name))
}

/// # Safety
/// `pointer` is NULL or points to `len` values that nothing else uses for `'a`.
pub unsafe fn array_mut<'a, T>(
    name: &'static str,
    pointer: *mut T,
    len: usize,
) -> Result<&'a mut [T], Fault> {
    // SAFETY: the caller's promise.
    (!pointer.is_null())
        .then(|| unsafe { std::slice::from_raw_parts_mut(pointer, len) })
        .ok_or(Fault::Null(name))
}

/// The values of a matrix, which may be NULL if it has none.
///
/// # Safety
/// As for [`array`].
pub unsafe fn values<'a, T>(name: &'static str, pointer: *const T, len: usize) -> Result<&'a [T], Fault> {
    // SAFETY: the caller's promise.
    if len == 0 { Ok(&[]) } else { unsafe { array(name, pointer, len) } }
}

/// Where an array of this length starts. An empty one may have been passed as NULL.
pub fn start_of<T>((pointer, len): (*mut T, usize)) -> *mut T {
    if len == 0 { std::ptr::dangling_mut() } else { pointer }
}

/// # Safety
/// `pointer` is NULL or has room for `len` values, which nothing else uses for `'a`.
pub unsafe fn output<'a, T>(name: &'static str, pointer: *mut T, len: usize) -> Result<Output<'a, T>, Fault> {
    // SAFETY: the caller's promise, and any memory is a valid `MaybeUninit`.
    unsafe { array_mut(name, pointer.cast(), len) }.map(Output::Uninitialised)
}

/// An array that is first set to zero.
///
/// # Safety
/// As for [`output`].
pub unsafe fn cleared<'a, T: bytemuck::Zeroable>(
    name: &'static str,
    pointer: *mut T,
    len: usize,
) -> Result<&'a mut [T], Fault> {
    // SAFETY: the caller's promise.
    unsafe {
        if !pointer.is_null() {
            pointer.write_bytes(0, len);
        }
        array_mut(name, pointer, len)
    }
}

/// Refuses arrays, given with their lengths, that overlap.
pub fn require_apart<T>(names: &'static str, arrays: [(*mut T, usize); 3]) -> Result<(), Fault> {
    let [a, b, c] = arrays.map(|(start, len)| {
        start.addr()..start.addr() + if start.is_null() { 0 } else { len * size_of::<T>() }
    });
    let overlap = [(&a, &b), (&a, &c), (&b, &c)].iter().any(|(p, q)| p.start.max(q.start) < p.end.min(q.end));
    if overlap { Err(Fault::Overlap(names)) } else { Ok(()) }
}

/// # Safety
/// `pointer` is NULL or points to a string that ends with a NUL.
pub unsafe fn string<'a>(name: &'static str, pointer: *const c_char) -> Result<&'a [u8], Fault> {
    // SAFETY: the caller's promise.
    (!pointer.is_null()).then(|| unsafe { CStr::from_ptr(pointer) }.to_bytes()).ok_or(Fault::Null(name))
}

/// # Safety
/// `place` is NULL or can be written.
pub unsafe fn write<T>(place: *mut T, value: T) {
    if !place.is_null() {
        // SAFETY: the caller's promise.
        unsafe { place.write(value) }
    }
}

/// Sets a struct to zero, padding and all.
///
/// # Safety
/// `pointer` is NULL or can be written, and a `T` of zero bytes is valid.
pub unsafe fn zeroed<'a, T>(name: &'static str, pointer: *mut T) -> Result<&'a mut T, Fault> {
    if pointer.is_null() {
        return Err(Fault::Null(name));
    }
    // SAFETY: the caller's promise.
    unsafe {
        pointer.write_bytes(0, 1);
        Ok(&mut *pointer)
    }
}
