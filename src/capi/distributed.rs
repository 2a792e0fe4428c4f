//! What the handles of the matrix-free packages do as one of many processes.

use super::boundary::{Int, size};
use super::status::Fault;
use crate::error::{Error, Failure};
use crate::real::Number;
use crate::space::{Ending, Peers, Space};
use std::alloc::{Layout, alloc};
use std::ffi::{c_int, c_void};

type Sum<T, I> = unsafe extern "C" fn(*mut c_void, *mut T, I) -> c_int;

/// The caller's function, and what it is given.
struct Callback<T, I> {
    sum: Sum<T, I>,
    context: *mut c_void,
}

// SAFETY: the context goes wherever the C caller takes the handle.
unsafe impl<T, I> Send for Callback<T, I> {}

impl<T, I: Int> Callback<T, I> {
    fn call(&self, values: &mut [T]) -> bool {
        // SAFETY: the promise made to `space_of`.
        unsafe { (self.sum)(self.context, values.as_mut_ptr(), I::saturating(values.len())) == 0 }
    }
}

/// # Safety
/// For as long as the space lives, `sum` can be called with `context` and an array.
pub unsafe fn space_of<T: Number, I: Int + 'static>(
    rank: I,
    sum: Option<Sum<T, I>>,
    context: *mut c_void,
) -> Result<Space<T>, Fault> {
    let Some(sum) = sum else { return Ok(Space::default()) };
    let (rank, callback) = (size("rank", rank.into(), 0)?, Callback { sum, context });
    Ok(Space::new(Some(Peers::new(rank, boxed(move |values: &mut [T]| callback.call(values))?))))
}

/// `Box::new` would abort where this fails.
fn boxed<F>(value: F) -> Result<Box<F>, Error> {
    const { assert!(size_of::<F>() > 0) };
    // SAFETY: the type has a size, and the box is made only of memory with its layout that holds a value.
    unsafe {
        let place = alloc(Layout::new::<F>()).cast::<F>();
        if place.is_null() {
            return Err(Error::OutOfMemory { array: "handle" });
        }
        place.write(value);
        Ok(Box::from_raw(place))
    }
}

/// Tells the other processes of a fault that was found on entry, and returns the one that the call ends with.
pub fn share<T: Number>(space: &Space<T>, fault: Fault) -> Fault {
    match space.conclude(Some(fault.failure())) {
        Ending::With(error) => error.into(),
        Ending::Together | Ending::Here => fault,
    }
}

/// Whether a call that ends so has left the processes with different work, which must then be forgotten.
pub fn has_parted<T: Number, R>(space: &Space<T>, outcome: Result<R, Fault>) -> bool {
    space.is_distributed() && outcome.is_err_and(|fault| fault.failure() != Failure::Numerical)
}
