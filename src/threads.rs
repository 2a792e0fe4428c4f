//! Threads that live only while one piece of work is shared out.

use std::num::NonZero;
use std::sync::Mutex;

/// How threads are counted and started.
#[derive(Debug)]
pub(crate) struct Host {
    /// How many to use if the caller has not said.
    pub default_count: fn() -> usize,
    /// Runs the task here and on up to so many other threads, and waits for all. Any may fail to start.
    pub run: fn(usize, &(dyn Fn() + Sync)),
}

static STANDARD: Host = Host { default_count, run };

fn default_count() -> usize {
    let asked = std::env::var("OMP_NUM_THREADS").unwrap_or_default();
    within_request(asked.as_bytes(), std::thread::available_parallelism().map_or(1, NonZero::get))
}

fn run(helpers: usize, task: &(dyn Fn() + Sync)) {
    std::thread::scope(|scope| {
        (0..helpers).for_each(|_| drop(std::thread::Builder::new().spawn_scoped(scope, task)));
        task();
    });
}

/// The processors, or fewer if the value of `OMP_NUM_THREADS`, a list of numbers, starts with fewer.
pub(crate) fn within_request(request: &[u8], processors: usize) -> usize {
    let first = request.split(|&byte| byte == b',').next().and_then(|first| str::from_utf8(first).ok());
    let asked = first.and_then(|first| first.trim().parse::<NonZero<usize>>().ok());
    asked.map_or(processors, |asked| asked.get().min(processors))
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Threads {
    /// 0 leaves it to the host.
    pub count: usize,
    pub host: &'static Host,
}

impl Default for Threads {
    fn default() -> Self {
        Self { count: 0, host: &STANDARD }
    }
}

impl Threads {
    /// How many may run. Asking the host takes a system call.
    pub fn count(self) -> usize {
        if self.count == 0 { (self.host.default_count)().max(1) } else { self.count }
    }

    /// Does `work` on each of `count` parts. If no thread starts, this one takes them all.
    pub fn share<P>(self, count: usize, parts: impl Iterator<Item = P> + Send, work: impl Fn(P) + Sync) {
        let parts = Mutex::new(parts);
        (self.host.run)(count - 1, &|| std::iter::from_fn(|| next_of(&parts)).for_each(&work));
    }
}

/// The next part that no thread has taken.
pub(crate) fn next_of<P>(parts: &Mutex<impl Iterator<Item = P>>) -> Option<P> {
    parts.lock().ok()?.next()
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::sync::atomic::{AtomicUsize, Ordering};

    #[test]
    fn the_request_only_lowers_the_count() {
        let counts = ["", "3", " 2,8", "0", "many", "64"].map(|text| within_request(text.as_bytes(), 4));
        assert_eq!(counts, [4, 3, 2, 4, 4, 4]);
    }

    #[test]
    fn every_part_is_done_when_no_thread_starts() {
        static ALONE: Host = Host { default_count, run: |_, task| task() };
        let sum = AtomicUsize::new(0);
        Threads { count: 4, host: &ALONE }.share(4, 1..=4, |part| _ = sum.fetch_add(part, Ordering::Relaxed));
        assert_eq!(sum.into_inner(), 10);
    }
}
