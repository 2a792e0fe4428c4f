//! A panic inside a call becomes a status, and the handle lives on.

use crate::capi::double::packages::gltr::gltr_control_type;
use crate::capi::handle::Handle;
use crate::capi::krylov::Krylov;
use std::ffi::{CStr, c_void};
use std::mem::MaybeUninit;
use std::ptr::null_mut;

unsafe extern "C" {
    fn gltr_initialize(data: *mut *mut c_void, control: *mut gltr_control_type, status: *mut i32);
    fn gltr_solve_problem(
        data: *mut *mut c_void,
        status: *mut i32,
        n: i32,
        radius: f64,
        x: *mut f64,
        r: *mut f64,
        v: *mut f64,
    );
    fn gltr_terminate(data: *mut *mut c_void, control: *mut c_void, inform: *mut c_void);
}

#[test]
fn a_panic_gives_minus_99_and_leaves_the_handle_usable() {
    let (mut handle, mut status, mut control) = (null_mut(), 1, MaybeUninit::uninit());
    let (mut x, mut r, mut vector) = (MaybeUninit::<f64>::uninit(), 3.0, MaybeUninit::<f64>::uninit());
    let (data, status, r) = (&raw mut handle, &raw mut status, &raw mut r);
    // SAFETY: these are the calls of a correct C program, with n = 1 and H = 1.
    unsafe {
        gltr_initialize(data, control.as_mut_ptr(), status);
        let (x, vector) = (x.as_mut_ptr(), vector.as_mut_ptr());
        let call = move |entry: i32| {
            *status = entry;
            gltr_solve_problem(data, status, 1, 5.0, x, r, vector);
            *status
        };
        assert_eq!(call(1), 3);
        Handle::<Krylov<f64>>::work("gltr", data, status, |_| panic!("on purpose"));
        assert_eq!(*status, -99);
        let message = CStr::from_ptr(Handle::<Krylov<f64>>::last_error("gltr", data));
        assert!(message.to_str().unwrap().contains("internal error"));
        assert_eq!(call(3), -25, "the solve that was under way is gone");
        *r = 3.0;
        assert_eq!([call(1), call(3), call(3)], [3, 3, 0]);
        assert_eq!(*x, -3.0);
        gltr_terminate(data, null_mut(), null_mut());
    }
}
