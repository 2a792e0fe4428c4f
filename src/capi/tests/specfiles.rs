//! The reader on arbitrary bytes, on files as people save them, and on released files.

use crate::capi::double::packages::{
    glrt::glrt_control_type, gltr::gltr_control_type, rqs::rqs_control_type, trs::trs_control_type,
};
use crate::capi::specfile::{Defaults, Field, Table, Value, Visitor, read};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const TRS: &str = include_str!("../../../specfiles/TRS.template");

/// The bytes of a control struct after `prepare`, and then after reading `text`.
pub(super) fn controls<C: Table>(prepare: impl FnOnce(&mut C), text: &[u8]) -> Vec<u8> {
    let path = std::env::temp_dir().join(format!(
        "galahad-{}-{:?}.spc",
        std::process::id(),
        std::thread::current().id()
    ));
    std::fs::write(&path, text).unwrap();
    let mut words = vec![0_u64; size_of::<C>().div_ceil(8)];
    // SAFETY: the words are large enough and aligned, and any bytes are a valid control struct.
    let control = unsafe { &mut *words.as_mut_ptr().cast::<C>() };
    prepare(control);
    read(control, path.as_os_str().as_encoded_bytes());
    std::fs::remove_file(path).unwrap();
    bytemuck::cast_slice(&words).to_vec()
}

/// From zeros, so that warnings are silent unless the file asks for them.
fn trs(text: &[u8]) -> Vec<u8> {
    controls::<trs_control_type>(|_| (), text)
}

/// A template with every keyword switched on.
fn complete(template: &str) -> String {
    template
        .lines()
        .flat_map(|line| [line.strip_prefix("! ").filter(|rest| rest.contains("   ")).unwrap_or(line), "\n"])
        .collect()
}

/// Writes the defaults of the fields that a file cannot set.
struct Unsettable;

impl Visitor for Unsettable {
    fn field<V: Value>(&mut self, field: Field, place: &mut V, default: V::Plain) {
        if field.is_ignored || field.keyword == "out-of-core-directory" {
            place.set(default);
        }
    }

    fn nested<C: Table>(&mut self, table: &mut C, _: Option<&'static str>, _: impl FnOnce(&mut C)) {
        table.visit(self);
    }
}

#[test]
fn each_template_of_format_1_still_sets_every_field() {
    fn check<C: Table>(template: &str) {
        let defaults =
            controls::<C>(|control| control.visit(&mut Defaults), format!("BEGIN {}", C::BLOCK).as_bytes());
        assert!(
            controls::<C>(|control| control.visit(&mut Unsettable), complete(template).as_bytes())
                == defaults,
            "{}",
            C::BLOCK
        );
    }
    check::<gltr_control_type>(include_str!("../../../tests/specfile-format-1/GLTR.template"));
    check::<glrt_control_type>(include_str!("../../../tests/specfile-format-1/GLRT.template"));
    check::<trs_control_type>(include_str!("../../../tests/specfile-format-1/TRS.template"));
    check::<rqs_control_type>(include_str!("../../../tests/specfile-format-1/RQS.template"));
}

#[test]
fn the_way_a_file_is_saved_changes_nothing() {
    let clean = &complete(TRS)[complete(TRS).find("BEGIN").unwrap()..];
    let marked = format!("\u{feff}{clean}");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let variants: [Vec<u8>; 12] = [
        clean.replace('\n', "\r\n").into(),
        clean.replace('\n', "\r").into(),
        clean.replace("  ", "\t").into(),
        clean.replace("  ", "\u{a0}").into(),
        clean.replace("  ", &" ".repeat(200)).into(),
        clean
            .replace("BEGIN TRS", "begin trs")
            .replace("END ", "end ")
            .replace("print-level", "Print-LEVEL")
            .replace("e-1", "D-1")
            .into(),
        clean
            .bytes()
            .flat_map(|byte| if byte == b'\n' { b" ! caf\xe9\n".to_vec() } else { vec![byte] })
            .collect(),
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(clean, u16::to_le_bytes),
        marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
    ];
    for (k, variant) in variants.iter().enumerate() {
        assert!(trs(variant) == trs(clean.as_bytes()), "variant {k}");
    }
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(2026), failure_persistence: None, ..Config::default() })]

    #[test]
    fn arbitrary_bytes_change_nothing(bytes: Vec<u8>) {
        prop_assert!(trs(&bytes).iter().all(|&byte| byte == 0));
    }

    #[test]
    fn an_arbitrary_value_touches_only_its_own_field(
        keyword in proptest::sample::select(&["stop-hard-case", "print-level", "problem-file", "equality-problem"][..]),
        value in proptest::collection::vec(prop_oneof![any::<u8>(), proptest::sample::select(&b"0123456789.+-eDq,'\" "[..])], 0..60),
    ) {
        let bytes = trs(&[b"BEGIN TRS\n", keyword.as_bytes(), b" ", &value].concat());
        let changed: Vec<usize> = (0..bytes.len()).filter(|&at| bytes[at] != 0).collect();
        prop_assert!(changed.last().zip(changed.first()).is_none_or(|(last, first)| last - first < 30));
    }

    #[test]
    fn a_real_means_what_it_says(value: f64, letter in proptest::sample::select(&["e", "E", "d", "D", "Q"][..])) {
        let mut field = 0.0_f64;
        prop_assert_eq!(field.read(format!("{value:e}").replace('e', letter).as_bytes()), Ok(()));
        prop_assert_eq!(field, value);
    }
}
