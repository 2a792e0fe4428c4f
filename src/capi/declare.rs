//! The two statements that make a package: its control struct, and the calls that it shares with others.

use super::text::Word;
use crate::real::Number;
use std::fmt::Write;

/// Makes a control struct of a plain one, for `#[apply(controls!)]`. `#[block("NAME")]` names its block in
/// a specfile. Each field may end its attributes with one of:
/// - `#[control("keyword" = default)]`;
/// - `#[control(ignored "keyword" = default)]`, if GALAHAD recognises the keyword but sets nothing;
/// - `#[control(nested { field = default, ... })]`, for a struct with a block of its own, and those of
///   its defaults that differ in this owner. `nested "NAME" { ... }` gives it another block.
///
/// A field without one is zero, and has no keyword.
macro_rules! controls {
    (
        $(#[doc = $about:literal])*
        #[block($block:literal)]
        #[repr(C)]
        pub struct $name:ident {$(
            $(#[doc = $doc:literal])*
            $(#[cfg($layout:meta)])?
            $(#[control($($control:tt)*)])?
            pub $field:ident: $type:ty,
        )*}
    ) => {
        $(#[doc = $about])*
        #[repr(C)]
        pub struct $name {$(
            $(#[doc = $doc])*
            $(#[cfg($layout)])?
            pub $field: $type,
        )*}

        impl $crate::capi::specfile::Table for $name {
            const BLOCK: &'static str = $block;

            #[inline]
            fn visit(&mut self, visitor: &mut impl $crate::capi::specfile::Visitor) {$(
                $(#[cfg($layout)])?
                controls!(@field visitor, self.$field, stringify!($field), concat!($($doc),*); $($($control)*)?);
            )*}

            fn error_unit(&self) -> i64 {
                $crate::capi::boundary::wide(self.error)
            }
        }
    };
    (@field $visitor:ident, $place:expr, $name:expr, $doc:expr;) => {};
    (@field $visitor:ident, $place:expr, $name:expr, $doc:expr; $keyword:literal = $default:expr) => {
        let field = $crate::capi::specfile::Field { name: $name, doc: $doc, keyword: $keyword, is_ignored: false };
        $visitor.field(field, &mut $place, $default);
    };
    (@field $visitor:ident, $place:expr, $name:expr, $doc:expr; ignored $keyword:literal = $default:expr) => {
        let field = $crate::capi::specfile::Field { name: $name, doc: $doc, keyword: $keyword, is_ignored: true };
        $visitor.field(field, &mut $place, $default);
    };
    (@field $visitor:ident, $place:expr, $name:expr, $doc:expr;
     nested $($block:literal)? { $($($path:ident).+ = $default:expr),* $(,)? }) => {
        $visitor.nested(&mut $place, [$($block)?].first().copied(), |_inner| {
            #[allow(unused_imports, reason = "there may be nothing to set")]
            use $crate::capi::specfile::Value;
            $(_inner.$($path).+.set($default);)*
        });
    };
}
pub(super) use controls;

/// Exports a package's shared functions: those in the named files of `calls/` and of `extensions/`. They
/// need `settings` of the control struct, and `describe` of the inform struct.
macro_rules! package {
    (
        $name:literal, $session:ty, $control:ty, $inform:ty,
        calls = [$($call:ident),*], extensions = [$($extension:ident),*] $(,)?
    ) => {
        const PACKAGE: &str = $name;
        type Control = $control;
        type Inform = $inform;
        type Handle = $crate::capi::handle::Handle<$session>;

        macro_rules! function {
            ($function:literal) => {
                symbol!(concat!($name, "_", $function))
            };
        }

        #[path = "../calls"]
        mod calls {
            use super::{Control, Handle, Inform, PACKAGE, ipc_};
            mod lifecycle;
            $(mod $call;)*
        }

        #[path = "../extensions"]
        mod extensions {
            #[allow(unused_imports, reason = "only some extensions take reals")]
            use super::{Handle, PACKAGE, ipc_, rpc_};
            mod last_error;
            $(mod $extension;)*
        }
    };
}
pub(super) use package;

/// The fields of a control struct that govern printing.
macro_rules! printer {
    ($control:ident) => {
        $crate::capi::output::Printer {
            package: PACKAGE,
            out: $crate::capi::boundary::wide($control.out),
            error: $crate::capi::boundary::wide($control.error),
            level: $crate::capi::boundary::wide($control.print_level),
            prefix: $crate::capi::text::Word::of(&$control.prefix),
        }
    };
}
pub(super) use printer;

/// A limit, where a negative value means none.
pub fn limit(value: impl TryInto<usize>) -> Option<usize> {
    value.try_into().ok()
}

/// A limit in seconds, where one that is not positive means none.
pub fn duration<T: Number>(seconds: T) -> Option<std::time::Duration> {
    std::time::Duration::try_from_secs_f64(seconds.wide()).ok().filter(|_| seconds > T::zero())
}

/// The real that is nearest to a decimal constant, for a default.
#[inline]
pub fn real<T: Number>(value: f64) -> T {
    if size_of::<T>() <= size_of::<f64>() {
        return T::of(value);
    }
    let mut text = Word::EMPTY;
    let _ = write!(text, "{value:e}");
    str::from_utf8(text.bytes())
        .ok()
        .and_then(|text| T::from_str_radix(text, 10).ok())
        .unwrap_or(T::of(value))
}

/// So many times ε.
pub fn epsilons<T: Number>(count: u16) -> T {
    T::of(count.into()) * T::epsilon()
}

pub fn root_epsilon<T: Number>() -> T {
    T::epsilon().sqrt()
}

/// ε^0.75.
pub fn fine<T: Number>() -> T {
    T::fine()
}

/// GALAHAD writes the exponent as a single-precision constant.
pub fn epsilon_to<T: Number>(exponent: f32) -> T {
    T::epsilon().powf(T::of(exponent.into()))
}

/// What GALAHAD takes for no bound from above, and for none from below.
pub fn highest<T: Number>() -> T {
    T::max_value()
}

pub fn lowest<T: Number>() -> T {
    -T::max_value() / T::of(2.0)
}
