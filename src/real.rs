//! The scalar type.

use std::fmt::LowerExp;

/// A floating-point type that the solvers work in: `f32` or `f64`.
///
/// Every tolerance derives from the type's own epsilon. The trait is sealed.
pub trait Real: sealed::Scalar {}

impl Real for f32 {}
impl Real for f64 {}

mod sealed {
    use super::LowerExp;
    use pulp::Simd;

    /// Rust callers may pass a `Real` to faer.
    #[cfg(not(galahad_c_only))]
    use faer::traits::RealField as Field;
    #[cfg(galahad_c_only)]
    use std::marker::Sized as Field;

    pub trait Scalar:
        num_traits::Float
        + num_traits::NumAssign
        + Field
        + std::fmt::Debug
        + bytemuck::Pod
        + Default
        + LowerExp
        + Send
        + Sync
    {
        /// As many values as a vector register holds.
        type Lanes<S: Simd>: bytemuck::Pod;

        /// The nearest value to a constant or a count.
        fn of(value: f64) -> Self;
        /// The same value as an `f64`.
        fn wide(self) -> f64;
        /// The binary exponent of a normal number.
        fn exponent(self) -> i32 {
            (self.wide().to_bits() >> 52 & 0x7ff) as i32 - 1023
        }
        /// ε^0.75: as accurate as a long computation can be expected to be.
        fn fine() -> Self {
            let root = Self::epsilon().sqrt();
            root * root.sqrt()
        }

        fn splat<S: Simd>(simd: S, value: Self) -> Self::Lanes<S>;
        /// ab + c, with one rounding if the processor can do that.
        fn fused<S: Simd>(simd: S, a: Self::Lanes<S>, b: Self::Lanes<S>, c: Self::Lanes<S>)
        -> Self::Lanes<S>;
        /// The start of `values`, padded with zeros.
        fn load_partly<S: Simd>(simd: S, values: &[Self]) -> Self::Lanes<S>;
        fn store_partly<S: Simd>(simd: S, values: &mut [Self], lanes: Self::Lanes<S>);
    }

    macro_rules! hardware_scalar {
        ($real:ty, $lanes:ident, $splat:ident, $fused:ident, $load:ident, $store:ident) => {
            impl Scalar for $real {
                type Lanes<S: Simd> = S::$lanes;

                #[inline(always)]
                fn of(value: f64) -> Self {
                    value as $real
                }
                #[inline(always)]
                fn wide(self) -> f64 {
                    self.into()
                }
                #[inline(always)]
                fn splat<S: Simd>(simd: S, value: Self) -> S::$lanes {
                    simd.$splat(value)
                }
                #[inline(always)]
                fn fused<S: Simd>(simd: S, a: S::$lanes, b: S::$lanes, c: S::$lanes) -> S::$lanes {
                    simd.$fused(a, b, c)
                }
                #[inline(always)]
                fn load_partly<S: Simd>(simd: S, values: &[Self]) -> S::$lanes {
                    simd.$load(values)
                }
                #[inline(always)]
                fn store_partly<S: Simd>(simd: S, values: &mut [Self], lanes: S::$lanes) {
                    simd.$store(values, lanes)
                }
            }
        };
    }

    hardware_scalar!(f32, f32s, splat_f32s, mul_add_e_f32s, partial_load_f32s, partial_store_f32s);
    hardware_scalar!(f64, f64s, splat_f64s, mul_add_e_f64s, partial_load_f64s, partial_store_f64s);
}

/// `multiple` times the machine epsilon.
#[inline(always)]
pub(crate) fn ulps<T: Real>(multiple: f64) -> T {
    T::of(multiple) * T::epsilon()
}

/// A power of two near 1/`size`. Multiplying by it is exact.
pub(crate) fn unit_scale<T: Real>(size: T) -> T {
    const EXPONENT_BITS: u64 = 0x7ff << 52;
    let size = size.max(T::min_positive_value()).min(T::min_positive_value().recip());
    T::of(f64::from_bits(size.wide().to_bits() & EXPONENT_BITS).recip())
}
