//! Wall and CPU time.

use crate::real::Number;
use std::time::{Duration, Instant};

/// Up to this order a solve can be over in the time that reading the CPU clock takes, which is a system call.
const LARGEST_UNTIMED: usize = 200;

/// The seconds of one solve: total, assemble, analyse, factorize and solve.
#[derive(Clone, Copy, Default)]
pub struct Times {
    pub cpu: [f64; 5],
    pub wall: [f64; 5],
}

impl Times {
    /// The CPU seconds, and the wall seconds.
    pub fn seconds<T: Number>(&self) -> [[T; 5]; 2] {
        [self.cpu, self.wall].map(|times| times.map(T::of))
    }
}

pub struct Stopwatch {
    start: Instant,
    cpu_start: Option<f64>,
}

impl Stopwatch {
    /// For a small problem the CPU time is taken to be the wall time.
    pub fn start(n: usize) -> Self {
        Self { cpu_start: (n > LARGEST_UNTIMED).then(thread_seconds).flatten(), start: Instant::now() }
    }

    pub fn elapsed(&self) -> Duration {
        self.start.elapsed()
    }

    /// The CPU time is shared among the phases as their wall time is.
    pub fn stop(self, phases: [Duration; 3]) -> Times {
        let (total, [assemble, analyse, factorize]) =
            (self.elapsed().as_secs_f64(), phases.map(|phase| phase.as_secs_f64()));
        let wall = [total, assemble, analyse, factorize, (total - assemble - analyse - factorize).max(0.0)];
        let cpu_total =
            self.cpu_start.and_then(|start| Some(thread_seconds()? - start)).filter(|_| total > 0.0);
        Times { cpu: wall.map(|seconds| cpu_total.map_or(seconds, |cpu| seconds * cpu / total)), wall }
    }
}

#[cfg(unix)]
fn thread_seconds() -> Option<f64> {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: `time` is a valid place for the result.
    let status = unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut time) };
    (status == 0).then_some(time.tv_sec as f64 + 1e-9 * time.tv_nsec as f64)
}

#[cfg(not(unix))]
fn thread_seconds() -> Option<f64> {
    None
}

/// Fills a struct with GALAHAD's ten times.
macro_rules! write_times {
    ($time:expr, $times:expr) => {
        let (time, [cpu, wall]) = (&mut $time, $times.seconds());
        [time.total, time.assemble, time.analyse, time.factorize, time.solve] = cpu;
        [time.clock_total, time.clock_assemble, time.clock_analyse, time.clock_factorize, time.clock_solve] =
            wall;
    };
}
pub(super) use write_times;
