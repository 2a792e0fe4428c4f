//! The choice of instructions at run time.

/// Runs a block with the widest instructions that the processor has. Only inlined calls profit.
macro_rules! vectorized {
    ($($body:tt)*) => {
        pulp::Arch::new().dispatch($crate::kernels::Inlined(#[inline(always)] move || { $($body)* }))
    };
}
pub(crate) use vectorized;

/// pulp would call a closure through `FnOnce`, whose shim is not inlined and so misses the instructions.
pub(crate) struct Inlined<F>(pub F);

impl<R, F: FnMut() -> R> pulp::WithSimd for Inlined<F> {
    type Output = R;

    #[inline(always)]
    fn with_simd<S: pulp::Simd>(mut self, _: S) -> R {
        (self.0)()
    }
}
