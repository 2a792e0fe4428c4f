//! The calls that only trs and rqs have: the imports and the solve.

use super::session::{Direct, Imported, Problem};
use crate::capi::boundary::{Handle, Int, Package, array, array_mut, size, string};
use crate::capi::lifecycle::Control;
use crate::capi::status::{Fault, SUCCESS};
use crate::capi::text::Word;
use crate::error::{Error, require};
use crate::matrix::{Names, Rectangular, Storage, Symmetric};
use crate::real::Real;
use crate::secular::Limit;
use std::ffi::{c_char, c_void};

/// The arguments that describe a matrix's pattern.
pub struct Structure<I> {
    pub scheme: *const c_char,
    pub ne: I,
    pub row: *const I,
    pub col: *const I,
    pub ptr: *const I,
}

/// The array arguments of a solve.
pub struct Arrays<T> {
    pub c: *const T,
    pub h: *const T,
    pub m: *const T,
    pub a: *const T,
    pub x: *mut T,
    pub y: *mut T,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    H,
    M,
    A,
}

impl<I: Int> Structure<I> {
    /// Checks the arguments for an m by n matrix, and has `build` make it.
    ///
    /// # Safety
    /// `scheme` is NULL or a string, and each array that it needs is NULL or as long as it needs.
    unsafe fn build<R>(
        &self,
        role: Role,
        [m, n]: [usize; 2],
        one_based: bool,
        build: impl FnOnce(Storage<I>) -> Result<R, Error>,
    ) -> Result<R, Fault> {
        let (names, argument, ne) = match role {
            Role::H => (Names::H, "H_type", "H_ne"),
            Role::M => (Names::M, "M_type", "M_ne"),
            Role::A => (Names::A, "A_type", "A_ne"),
        };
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
    unsafe fn symmetric<T: Real>(&self, role: Role, n: usize, one_based: bool) -> Result<Imported<T>, Fault> {
        let names = if role == Role::H { Names::H } else { Names::M };
        let build = |storage: Storage<I>| {
            Ok(Imported { matrix: Symmetric::new(n, storage, names)?, upper: storage.count_upper(n) })
        };
        // SAFETY: the caller's promise.
        unsafe { self.build(role, [n, n], one_based, build) }
    }
}

/// # Safety
/// `control` is NULL or a control struct; the rest as for [`Structure::build`] and [`Handle::call`].
pub unsafe fn import_h<T: Real, I: Int, C: Control<Session = Direct<T>>>(
    control: *const C,
    data: *mut *mut c_void,
    status: *mut I,
    n: I,
    h: Structure<I>,
) {
    // SAFETY: the caller's promise.
    unsafe {
        Handle::call(C::PACKAGE, data, status, |handle: &mut Handle<Direct<T>>| {
            let session = &mut handle.session;
            let imported = control.as_ref().ok_or(Fault::Null("control")).and_then(|control| {
                control.apply(session);
                h.symmetric(Role::H, size("n", n.into(), 1)?, session.settings.one_based)
            });
            session.set_h(imported)?;
            Ok(handle.succeed(SUCCESS))
        });
    }
}

/// # Safety
/// As for [`Structure::build`] and [`Handle::call`].
pub unsafe fn import_m<T: Real, I: Int>(
    package: Package,
    data: *mut *mut c_void,
    status: *mut I,
    m: Structure<I>,
) {
    // SAFETY: the caller's promise.
    unsafe {
        Handle::call(package, data, status, |handle: &mut Handle<Direct<T>>| {
            let imported = m.symmetric(Role::M, handle.session.order()?, handle.session.settings.one_based);
            handle.session.set_m(imported)?;
            Ok(handle.succeed(SUCCESS))
        });
    }
}

/// # Safety
/// As for [`Structure::build`] and [`Handle::call`].
pub unsafe fn import_a<T: Real, I: Int>(
    package: Package,
    data: *mut *mut c_void,
    status: *mut I,
    m: I,
    a: Structure<I>,
) {
    // SAFETY: the caller's promise.
    unsafe {
        Handle::call(package, data, status, |handle: &mut Handle<Direct<T>>| {
            let (n, one_based) = (handle.session.order()?, handle.session.settings.one_based);
            let build = |m| a.build(Role::A, [m, n], one_based, |storage| Rectangular::new(m, n, storage));
            let imported = size("m", m.into(), 0)
                .map_err(Fault::from)
                .and_then(|m| (m > 0).then(|| build(m)).transpose());
            handle.session.set_a(imported)?;
            Ok(handle.succeed(SUCCESS))
        });
    }
}

/// # Safety
/// Each array is NULL or as long as the imports say; the rest as for [`Handle::call`].
pub unsafe fn solve<T: Real, I: Int>(
    package: Package,
    data: *mut *mut c_void,
    status: *mut I,
    n: I,
    limit: Limit<T>,
    f: T,
    arrays: Arrays<T>,
) {
    let body = |handle: &mut Handle<Direct<T>>| {
        let session = &mut handle.session;
        let sizes = session.sizes(n.into(), !arrays.m.is_null(), !arrays.a.is_null())?;
        if arrays.x.is_null() {
            return Err(Fault::Null("x"));
        }
        // SAFETY: the caller's promise. x and y are borrowed only after the inputs, which they may overlap.
        unsafe {
            let values =
                |name, pointer, count| if count == 0 { Ok(&[][..]) } else { array(name, pointer, count) };
            let outcome = session.solve(Problem {
                limit,
                constant: f,
                c: array("c", arrays.c, sizes.n)?,
                h: values("H_val", arrays.h, sizes.h)?,
                m: sizes.m.map(|count| values("M_val", arrays.m, count)).transpose()?,
                a: sizes.a.map(|count| values("A_val", arrays.a, count)).transpose()?,
            });
            let x = array_mut("x", arrays.x, sizes.n)?;
            match outcome.map_or_else(Fault::status, |()| SUCCESS) {
                -1 | -3 => {}
                SUCCESS | -18 => {
                    let (solution, multipliers) = session.solution();
                    x.copy_from_slice(solution);
                    array_mut("y", arrays.y, multipliers.len())
                        .into_iter()
                        .for_each(|y| y.copy_from_slice(multipliers));
                }
                _ => x.fill(T::zero()),
            }
            outcome.map(|()| handle.succeed(SUCCESS))
        }
    };
    // SAFETY: the caller's promise.
    unsafe { Handle::call(package, data, status, body) }
}
