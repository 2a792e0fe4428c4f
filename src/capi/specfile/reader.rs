//! Sets the fields that a file names, and warns of all that it cannot use.

use super::decode;
use super::lines::{Line, block};
use super::table::{Field, Table, Visitor};
use super::value::Value;
use crate::capi::output::{path_of, write_line};
use crate::capi::text::Shown;
use std::fmt;

/// Whatever a file holds, it does not flood the output.
const MOST_WARNINGS: usize = 50;
const LONGEST_EXCERPT: usize = 80;

pub fn read<C: Table>(control: &mut C, name: &[u8]) {
    let name = name.trim_ascii_end();
    let (loaded, unit) = (decode::load(path_of(name)), control.error_unit());
    let mut reader = Reader { name, text: loaded.as_deref().unwrap_or_default(), warnings: 0 };
    match &loaded {
        Err(cause) => return reader.warn(unit, 0, format_args!("{cause}; nothing was read")),
        Ok(text) if block(text, C::BLOCK).is_none() => {
            reader.warn(unit, 0, format_args!("there is no \"BEGIN {}\" block", C::BLOCK))
        }
        Ok(_) => {}
    }
    reader.nested(control, None, |_| ());
}

/// Reads the block of each struct that it is shown.
struct Reader<'a> {
    name: &'a [u8],
    text: &'a [u8],
    warnings: usize,
}

impl<'a> Reader<'a> {
    fn lines(&self, name: &str) -> impl Iterator<Item = Line<'a>> + use<'a> {
        block(self.text, name).into_iter().flatten()
    }

    fn warn(&mut self, unit: i64, line: usize, cause: fmt::Arguments) {
        let name = Shown(self.name);
        self.warnings += 1;
        match line {
            _ if self.warnings > MOST_WARNINGS + 1 => {}
            _ if self.warnings > MOST_WARNINGS => {
                write_line(unit, b"", format_args!("warning: specfile {name}: more warnings are left out"))
            }
            0 => write_line(unit, b"", format_args!("warning: specfile {name}: {cause}")),
            _ => write_line(unit, b"", format_args!("warning: specfile {name}, line {line}: {cause}")),
        }
    }
}

impl Visitor for Reader<'_> {
    fn nested<C: Table>(&mut self, table: &mut C, renamed: Option<&'static str>, _: impl FnOnce(&mut C)) {
        let name = renamed.unwrap_or(C::BLOCK);
        for line in self.lines(name) {
            let mut search = KeywordSearch { keyword: line.keyword, found: false };
            table.visit(&mut search);
            if !search.found {
                let keyword = excerpt(line.keyword);
                self.warn(
                    table.error_unit(),
                    line.number,
                    format_args!("\"{keyword}\" is not a keyword of {name}"),
                );
            }
        }
        if self.lines(name).next().is_some() {
            table.visit(&mut Setter { reader: self, block: name, unit: None });
            // Bad values are reported on the unit that the file may just have set.
            let unit = Some(table.error_unit());
            table.visit(&mut Setter { reader: self, block: name, unit });
        }
        // As in GALAHAD, the blocks of its own embedded structs do not reach a struct that has been renamed.
        if renamed.is_none() {
            table.visit(self);
        }
    }
}

fn excerpt(text: &[u8]) -> Shown<'_> {
    Shown(&text[..text.len().min(LONGEST_EXCERPT)])
}

struct KeywordSearch<'a> {
    keyword: &'a [u8],
    found: bool,
}

impl Visitor for KeywordSearch<'_> {
    fn field<V: Value>(&mut self, field: Field, _: &mut V, _: V::Plain) {
        self.found |= field.keyword.as_bytes().eq_ignore_ascii_case(self.keyword);
    }
}

/// Gives each field the value of the last line with its keyword, and complains on `unit` if there is one.
struct Setter<'r, 'a> {
    reader: &'r mut Reader<'a>,
    block: &'static str,
    unit: Option<i64>,
}

impl Setter<'_, '_> {
    /// It is not generic, so that each of the many fields costs only a call.
    #[inline(never)]
    fn set(&mut self, keyword: &str, read: &mut dyn FnMut(&[u8]) -> Result<(), &'static str>) {
        let lines = self.reader.lines(self.block);
        let Some(line) = lines.filter(|line| keyword.as_bytes().eq_ignore_ascii_case(line.keyword)).last()
        else {
            return;
        };
        if let (Err(complaint), Some(unit)) = (read(line.value), self.unit) {
            let value = excerpt(line.value);
            self.reader.warn(
                unit,
                line.number,
                format_args!("the value \"{value}\" of {keyword} {complaint}"),
            );
        }
    }
}

impl Visitor for Setter<'_, '_> {
    fn field<V: Value>(&mut self, field: Field, place: &mut V, _: V::Plain) {
        let mut copy = *place;
        let place = if field.is_ignored { &mut copy } else { place };
        self.set(field.keyword, &mut |word| place.read(word));
    }
}
