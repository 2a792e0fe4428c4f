//! The floating-point environment. The solvers need the default one: no traps, rounding to nearest, and
//! gradual underflow. The caller gets its own back, flags and all.

/// Runs `body` in the default environment.
#[inline(always)]
pub fn in_default<R>(body: impl FnOnce() -> R) -> R {
    /// The compiler does not know that arithmetic depends on the environment, but moves none across a call.
    #[inline(never)]
    fn apart<R>(body: impl FnOnce() -> R) -> R {
        body()
    }

    let callers = Saved::replace_with_default();
    let result = std::hint::black_box(apart(std::hint::black_box(body)));
    callers.restore();
    result
}

use platform::Saved;

#[cfg(all(target_arch = "x86_64", not(miri)))]
mod platform {
    use std::arch::asm;

    const DEFAULT: u32 = 0x1f80;
    const FLAGS: u32 = 0x3f;

    pub struct Saved {
        mxcsr: u32,
        /// MinGW's `pow`, `exp` and `log` run on the x87.
        #[cfg(windows)]
        x87: [u32; 7],
    }

    fn read() -> u32 {
        let mut value = 0;
        // SAFETY: it stores four bytes to `value`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut value, options(nostack, preserves_flags)) };
        value
    }

    fn write(value: u32) {
        // SAFETY: the value is the default one, or the caller's own just before Rust code ends.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const value, options(nostack)) };
    }

    impl Saved {
        pub fn replace_with_default() -> Self {
            let mxcsr = read();
            // Writing is slow, and most callers have the default already.
            if mxcsr & !FLAGS != DEFAULT {
                write(DEFAULT);
            }
            #[cfg(windows)]
            let mut x87 = [0; 7];
            // SAFETY: it stores 28 bytes to `x87`. No value is on the x87's stack between calls.
            #[cfg(windows)]
            unsafe {
                asm!("fnstenv [{}]", "fninit", in(reg) &raw mut x87, options(nostack));
            }
            Self {
                mxcsr,
                #[cfg(windows)]
                x87,
            }
        }

        pub fn restore(self) {
            // SAFETY: it loads what `fnstenv` stored.
            #[cfg(windows)]
            unsafe {
                asm!("fldenv [{}]", in(reg) &raw const self.x87, options(nostack));
            }
            if read() != self.mxcsr {
                write(self.mxcsr);
            }
        }
    }
}

#[cfg(all(target_arch = "aarch64", not(miri)))]
mod platform {
    use std::arch::asm;

    pub struct Saved {
        control: u64,
        flags: u64,
    }

    impl Saved {
        pub fn replace_with_default() -> Self {
            let (control, flags): (u64, u64);
            // SAFETY: it reads the two registers, and writes the default, which is zero.
            unsafe {
                asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) control, out(reg) flags, options(nostack));
                if control != 0 {
                    asm!("msr fpcr, xzr", options(nostack));
                }
            }
            Self { control, flags }
        }

        pub fn restore(self) {
            // SAFETY: these are the caller's own values, and Rust code is about to end.
            unsafe {
                if self.control != 0 {
                    asm!("msr fpcr, {}", in(reg) self.control, options(nostack));
                }
                asm!("msr fpsr, {}", in(reg) self.flags, options(nostack));
            }
        }
    }
}

/// Elsewhere C's own functions mask the traps and set the rounding. Miri has no environment.
#[cfg(any(miri, not(any(target_arch = "x86_64", target_arch = "aarch64"))))]
mod platform {
    use std::ffi::c_int;

    /// Larger than any `fenv_t`.
    #[repr(C, align(16))]
    pub struct Saved([u8; 128]);

    unsafe extern "C" {
        fn feholdexcept(saved: *mut Saved) -> c_int;
        fn fesetround(mode: c_int) -> c_int;
        fn fesetenv(saved: *const Saved) -> c_int;
    }

    impl Saved {
        pub fn replace_with_default() -> Self {
            const TO_NEAREST: c_int = 0;
            let mut saved = Self([0; 128]);
            if !cfg!(miri) {
                // SAFETY: `saved` has room for the environment.
                unsafe {
                    feholdexcept(&raw mut saved);
                    fesetround(TO_NEAREST);
                }
            }
            saved
        }

        pub fn restore(self) {
            if !cfg!(miri) {
                // SAFETY: `feholdexcept` filled it.
                unsafe { fesetenv(&raw const self) };
            }
        }
    }
}
