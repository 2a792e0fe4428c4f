//! The arguments that describe a matrix's pattern, checked and turned into the matrix.

use super::boundary::{Int, array, size, string};
use super::status::Fault;
use super::text::Word;
use crate::error::{Error, require};
use crate::matrix::{Names, Rectangular, Storage, Symmetric};
use crate::real::Number;
use std::ffi::c_char;

pub struct Imported<T> {
    pub matrix: Symmetric<T>,
    /// How many entries were given above the diagonal.
    pub upper: usize,
}

pub struct Structure<I> {
    pub role: Role,
    pub scheme: *const c_char,
    pub ne: I,
    pub row: *const I,
    pub col: *const I,
    pub ptr: *const I,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    H,
    M,
    S,
    A,
}

impl Role {
    /// What its arrays, its type and its count of entries are called.
    fn names(self) -> (Names, &'static str, &'static str) {
        match self {
            Self::H => (Names::H, "H_type", "H_ne"),
            Self::M => (Names::M, "M_type", "M_ne"),
            Self::S => (Names::S, "S_type", "S_ne"),
            Self::A => (Names::A, "A_type", "A_ne"),
        }
    }
}

impl<I: Int> Structure<I> {
    /// Checks the arguments for an m by n matrix, and has `build` make it.
    ///
    /// # Safety
    /// `scheme` is NULL or a string, and each array that it needs is NULL or as long as it needs.
    unsafe fn build<R>(
        &self,
        [m, n]: [usize; 2],
        one_based: bool,
        build: impl FnOnce(Storage<I>) -> Result<R, Error>,
    ) -> Result<R, Fault> {
        let (role, (names, argument, ne)) = (self.role, self.role.names());
        let base = i64::from(one_based);
        let explain = |error| match error {
            Error::BadIndex { array, position, value, last, .. }
                if if array == names.ptr {
                    position == 0 && value == 1 - base
                } else {
                    value == if one_based { 0 } else { last + 1 }
                } =>
            {
                Fault::WrongBase { error, one_based }
            }
            _ => Fault::Core(error),
        };
        // SAFETY: the caller's promise. The length of `col` comes from a `ptr` that has been checked.
        let storage = unsafe {
            match Word::of(string(argument, self.scheme)?) {
                name if name.is("coordinate") => {
                    let count = size(ne, self.ne.into(), 0)?;
                    Storage::Coordinate {
                        rows: array(names.row, self.row, count)?,
                        cols: array(names.col, self.col, count)?,
                        base,
                    }
                }
                name if name.is("sparse_by_rows") => {
                    let ptr = array(names.ptr, self.ptr, m + 1)?;
                    let count = size(names.ptr, names.count_entries(ptr, base).map_err(explain)? as i64, 0)?;
                    Storage::ByRows { ptr, cols: array(names.col, self.col, count)?, base }
                }
                name if name.is("dense") => {
                    let count =
                        if role == Role::A { m as f64 * n as f64 } else { n as f64 * (n as f64 + 1.0) / 2.0 };
                    require(
                        count <= I::MAX.into() as f64,
                        "n",
                        n as f64,
                        "small enough for an ipc_ to count the dense values",
                    )?;
                    Storage::Dense
                }
                name if role != Role::A && name.is("diagonal") => Storage::Diagonal,
                name if role != Role::A && name.is("identity") => Storage::Identity,
                name if role != Role::A && name.is("scaled_identity") => Storage::ScaledIdentity,
                name if role == Role::H && (name.is("zero") || name.is("none")) => Storage::Zero,
                name => return Err(Fault::UnknownStorage { argument, name }),
            }
        };
        build(storage).map_err(explain)
    }

    /// # Safety
    /// As for [`Self::build`].
    pub unsafe fn symmetric<T: Number>(&self, n: usize, one_based: bool) -> Result<Imported<T>, Fault> {
        let build = |storage: Storage<I>| {
            Ok(Imported {
                matrix: Symmetric::new(n, storage, self.role.names().0)?,
                upper: storage.count_upper(n),
            })
        };
        // SAFETY: the caller's promise.
        unsafe { self.build([n, n], one_based, build) }
    }

    /// # Safety
    /// As for [`Self::build`].
    pub unsafe fn rectangular<T: Number>(
        &self,
        [m, n]: [usize; 2],
        one_based: bool,
    ) -> Result<Rectangular<T>, Fault> {
        // SAFETY: the caller's promise.
        unsafe { self.build([m, n], one_based, |storage| Rectangular::new(m, n, storage)) }
    }
}
