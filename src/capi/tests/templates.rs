//! Generates the specfile templates, and fails if those in `specfiles/` differ. `make headers` rewrites them.

use super::specfiles::controls;
use crate::capi::specfile::{Defaults, Field, Table, Value, Visitor};
use crate::capi::{double, single};
use std::fmt::Write;
use std::fs;

const WIDTH: usize = 108;

/// Each field that has a keyword, with its block and its value.
#[derive(Default)]
struct Listing {
    block: &'static str,
    rows: Vec<(&'static str, Field, String)>,
}

impl Visitor for Listing {
    fn field<V: Value>(&mut self, field: Field, place: &mut V, _: V::Plain) {
        self.rows.push((self.block, field, place.show()));
    }

    fn nested<C: Table>(&mut self, table: &mut C, renamed: Option<&'static str>, _: impl FnOnce(&mut C)) {
        let mut inner = Self { block: renamed.unwrap_or(C::BLOCK), rows: Vec::new() };
        table.visit(&mut inner);
        self.rows.extend(inner.rows.into_iter().filter(|row| renamed.is_none_or(|block| row.0 == block)));
    }
}

fn defaults<C: Table>() -> Vec<(&'static str, Field, String)> {
    let mut listing = Listing::default();
    let list = |control: &mut C| {
        control.visit(&mut Defaults);
        listing.nested(control, None, |_| ());
    };
    controls(list, format!("BEGIN {}", C::BLOCK).as_bytes());
    listing.rows
}

fn comment(text: &str) -> String {
    let mut lines = vec![String::from("!")];
    for word in text.split_whitespace() {
        if lines.last().unwrap().len() + word.len() >= WIDTH {
            lines.push(String::from("!"));
        }
        write!(lines.last_mut().unwrap(), " {word}").unwrap();
    }
    lines.join("\n") + "\n"
}

/// `C` is the control struct in double precision, and `Single` the same in single.
fn template<C: Table, Single: Table>() -> String {
    let (rows, single, package) = (defaults::<C>(), defaults::<Single>(), C::BLOCK.to_lowercase());
    let mut text = comment(&format!(
        "Every keyword of {package}, with its default. Copy this file, edit it, and pass its name to \
         {package}_read_specfile. A keyword is commented out if its default depends on the precision (it is \
         shown for double), is empty, or differs between the structs that its block sets."
    ));
    let mut blocks: Vec<&str> = Vec::new();
    for &(block, ..) in &rows {
        blocks.extend(Some(block).filter(|block| !blocks.contains(block)));
    }
    for block in blocks {
        writeln!(text, "\nBEGIN {block}").unwrap();
        for (k, (_, field, value)) in rows.iter().enumerate().filter(|(_, row)| row.0 == block) {
            let same = |row: &&(&str, Field, String)| row.0 == block && row.1.keyword == field.keyword;
            if rows[..k].iter().any(|row| same(&row)) {
                continue;
            }
            if block == C::BLOCK {
                write!(text, "\n{}", comment(&format!("{}: {}", field.name, field.doc))).unwrap();
            }
            let is_fixed = !value.is_empty()
                && *value == single[k].2
                && rows.iter().filter(same).all(|row| row.2 == *value);
            let line = format!("{} {:<47}   {value}", if is_fixed { ' ' } else { '!' }, field.keyword);
            writeln!(text, "{}", line.trim_end()).unwrap();
        }
        writeln!(text, "{}END {block}", if block == C::BLOCK { "\n" } else { "" }).unwrap();
    }
    text
}

fn check<C: Table, Single: Table>() {
    let (path, text) = (format!("specfiles/{}.template", C::BLOCK), template::<C, Single>());
    if std::env::var_os("UPDATE_HEADERS").is_some() {
        fs::write(&path, &text).unwrap();
    }
    assert!(
        fs::read_to_string(&path).is_ok_and(|committed| committed == text),
        "{path} is stale: run `make headers`"
    );
    let unchanged =
        controls::<C>(|control| control.visit(&mut Defaults), format!("BEGIN {}", C::BLOCK).as_bytes());
    assert!(
        controls::<C>(|control| control.visit(&mut Defaults), text.as_bytes()) == unchanged,
        "{path} changes a default"
    );
}

macro_rules! check {
    ($($package:ident::$control:ident),*) => {
        $(check::<double::packages::$package::$control, single::packages::$package::$control>();)*
    };
}

#[test]
#[cfg(abi_5_5_3)]
fn committed_templates_are_current() {
    check!(gltr::gltr_control_type, glrt::glrt_control_type, trs::trs_control_type, rqs::rqs_control_type);
    check!(lstr::lstr_control_type, lsrt::lsrt_control_type, l2rt::l2rt_control_type);
    check!(llst::llst_control_type, llsr::llsr_control_type);
    check!(dps::dps_control_type, trek::trek_control_type, nrek::nrek_control_type);
}
