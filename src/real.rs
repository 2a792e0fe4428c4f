//! The scalar type.

use std::fmt::LowerExp;

/// A floating-point type that the solvers work in: `f32`, `f64` or, on Linux with glibc, `Quad`.
///
/// Every tolerance derives from the type's own epsilon. The trait is sealed.
pub trait Number: sealed::Scalar {}

/// A [`Number`] that `faer` computes with too: `f32` or `f64`.
#[cfg(not(galahad_c_only))]
pub trait Real: Number + faer::traits::RealField {}

#[cfg(not(galahad_c_only))]
impl Real for f32 {}
#[cfg(not(galahad_c_only))]
impl Real for f64 {}

impl<T: sealed::Scalar> Number for T {}

mod sealed {
    use super::LowerExp;
    #[cfg(has_quad)]
    use crate::quad::Quad;
    use pulp::Simd;

    pub trait Scalar:
        num_traits::Float
        + num_traits::NumAssign
        + std::fmt::Debug
        + bytemuck::Pod
        + Default
        + LowerExp
        + Send
        + Sync
        + 'static
    {
        /// As many values as a vector register holds.
        type Lanes<S: Simd>: bytemuck::Pod;

        /// The nearest value to a constant or a count.
        fn of(value: f64) -> Self;
        /// The nearest `f64`, for counts, costs and messages.
        fn wide(self) -> f64;
        /// The binary exponent of a normal number.
        fn exponent(self) -> i32 {
            (self.wide().to_bits() >> 52 & 0x7ff) as i32 - 1023
        }
        /// The largest power of two that is not above a positive normal number.
        #[inline(always)]
        fn power_below(self) -> Self {
            Self::of(f64::from_bits(self.wide().to_bits() & 0x7ff << 52))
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

    /// A register holds one value.
    #[cfg(has_quad)]
    impl Scalar for Quad {
        type Lanes<S: Simd> = Self;

        #[inline]
        fn of(value: f64) -> Self {
            value.into()
        }
        #[inline]
        fn wide(self) -> f64 {
            self.nearest_double()
        }
        fn exponent(self) -> i32 {
            self.binary_exponent()
        }
        fn power_below(self) -> Self {
            self.without_fraction()
        }
        fn splat<S: Simd>(_: S, value: Self) -> Self {
            value
        }
        fn fused<S: Simd>(_: S, a: Self, b: Self, c: Self) -> Self {
            a * b + c
        }
        fn load_partly<S: Simd>(_: S, values: &[Self]) -> Self {
            values.first().copied().unwrap_or_default()
        }
        fn store_partly<S: Simd>(_: S, values: &mut [Self], lanes: Self) {
            values.first_mut().into_iter().for_each(|value| *value = lanes);
        }
    }
}

/// `multiple` times the machine epsilon.
#[inline(always)]
pub(crate) fn ulps<T: Number>(multiple: f64) -> T {
    T::of(multiple) * T::epsilon()
}

/// A power of two near 1/`size`. Multiplying by it is exact.
pub(crate) fn unit_scale<T: Number>(size: T) -> T {
    let size = size.max(T::min_positive_value()).min(T::min_positive_value().recip());
    size.power_below().recip()
}
