//! The type of quadruple precision itself.

use crate::seeded;
use galahad::Quad;
use num_traits::{Float, NumCast, ToPrimitive};
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn text_gives_the_same_bits_back(bits: u128) {
        let value = Quad::from_bits(bits);
        prop_assume!(value.is_finite());
        prop_assert_eq!(format!("{value:e}").parse::<Quad>().unwrap().to_bits(), bits);
    }

    #[test]
    fn it_agrees_with_double_precision(a: f64, b: f64) {
        let (p, q): (Quad, Quad) = (a.into(), b.into());
        prop_assert_eq!(p.partial_cmp(&q), a.partial_cmp(&b));
        prop_assert_eq!((p * q).to_f64(), Some(a * b));
        prop_assert_eq!(p.abs().sqrt().to_f64(), Some(a.abs().sqrt()));
        prop_assert_eq!([p.max(q), p.signum()].map(|v| v.to_f64().unwrap()), [a.max(b), a.signum()]);
    }

    #[test]
    fn whole_numbers_are_exact(whole: i64) {
        prop_assert_eq!(<Quad as NumCast>::from(whole).unwrap().to_i64(), Some(whole));
    }
}
