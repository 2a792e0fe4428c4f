//! A hint to fetch memory early, for walks that the processor cannot foresee.

/// Fetches the memory that lies `offset` bytes from `values`. It need not belong to anything.
#[inline(always)]
#[allow(unsafe_code, reason = "the instruction has no safe form")]
pub(crate) fn prefetch<T>(values: &[T], offset: isize) {
    #[cfg(target_arch = "x86_64")]
    for byte in (0..size_of_val(values)).step_by(64) {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        let address = values.as_ptr().cast::<i8>().wrapping_offset(offset).wrapping_add(byte);
        // SAFETY: every x86-64 processor has the instruction, which reads nothing and never faults.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(address) };
    }
    let _ = (values, offset);
}
