//! Threads for a C host. Those of the standard library would abort without memory, and take the host's signals.

use crate::threads::Threads;

#[cfg(not(target_os = "linux"))]
pub fn threads() -> Threads {
    Threads::default()
}

#[cfg(target_os = "linux")]
pub fn threads() -> Threads {
    Threads { count: 0, host: &posix::HOST }
}

#[cfg(target_os = "linux")]
mod posix {
    use crate::threads::{Host, within_request};
    use std::ffi::{CStr, c_void};
    use std::mem::zeroed;
    use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
    use std::ptr::null_mut;

    pub static HOST: Host = Host { default_count, run };

    const MOST_HELPERS: usize = 63;
    /// The kernels need a few kilobytes, but the host's thread-local data come out of this too.
    const STACK_BYTES: usize = 1 << 20;

    type Task<'a> = &'a (dyn Fn() + Sync);

    fn default_count() -> usize {
        // SAFETY: zeros are an empty set of the size given, and `getenv` returns NULL or a string.
        unsafe {
            let mut allowed = zeroed();
            let is_known = libc::sched_getaffinity(0, size_of_val(&allowed), &mut allowed) == 0;
            let request = libc::getenv(c"OMP_NUM_THREADS".as_ptr());
            let request = if request.is_null() { c"" } else { CStr::from_ptr(request) };
            within_request(request.to_bytes(), if is_known { libc::CPU_COUNT(&allowed) as usize } else { 1 })
        }
    }

    /// Returns NULL unless the task panics. It inherits the floating-point environment of its maker.
    extern "C" fn help(task: *mut c_void) -> *mut c_void {
        // SAFETY: `run` passes a task that outlives the thread.
        let work = unsafe { *task.cast::<Task>() };
        if catch_unwind(AssertUnwindSafe(work)).is_ok() { null_mut() } else { task }
    }

    fn run(helpers: usize, task: Task) {
        let mut started = [None; MOST_HELPERS];
        // SAFETY: each struct is initialised by the call that is made for that, before any other use.
        unsafe {
            let (mut all, mut before, mut attributes) = (zeroed(), zeroed(), zeroed());
            libc::sigfillset(&mut all);
            libc::pthread_sigmask(libc::SIG_SETMASK, &all, &mut before);
            if libc::pthread_attr_init(&mut attributes) == 0 {
                libc::pthread_attr_setstacksize(&mut attributes, STACK_BYTES);
                for place in started.iter_mut().take(helpers) {
                    let (mut thread, task) = (zeroed(), (&raw const task).cast_mut().cast());
                    *place =
                        (libc::pthread_create(&mut thread, &attributes, help, task) == 0).then_some(thread);
                }
                libc::pthread_attr_destroy(&mut attributes);
            }
            libc::pthread_sigmask(libc::SIG_SETMASK, &before, null_mut());
        }
        let mut succeeded = catch_unwind(AssertUnwindSafe(task)).is_ok();
        for thread in started.into_iter().flatten() {
            let mut result = null_mut();
            // SAFETY: the thread was started above, and is joined once.
            unsafe { libc::pthread_join(thread, &mut result) };
            succeeded &= result.is_null();
        }
        if !succeeded {
            resume_unwind(Box::new(()));
        }
    }
}
