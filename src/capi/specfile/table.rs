//! The fields of a control struct, with their keywords and defaults. `controls!` writes each table.

use super::value::Value;

pub trait Table {
    /// The word after `BEGIN`.
    const BLOCK: &'static str;

    fn visit(&mut self, visitor: &mut impl Visitor);
    /// The unit for warnings.
    fn error_unit(&self) -> i64;
}

#[derive(Clone, Copy)]
#[cfg_attr(not(test), allow(dead_code, reason = "only the templates show the name and the comment"))]
pub struct Field {
    pub name: &'static str,
    pub doc: &'static str,
    pub keyword: &'static str,
    /// Whether the keyword is recognised but, as in GALAHAD, does not set it.
    pub is_ignored: bool,
}

pub trait Visitor {
    fn field<V: Value>(&mut self, _field: Field, _place: &mut V, _default: V::Plain) {}

    /// An embedded struct. It has a block of its own, by another name if `block` gives one. `adjust` writes
    /// those of its defaults that depend on the owner.
    fn nested<C: Table>(
        &mut self,
        _table: &mut C,
        _block: Option<&'static str>,
        _adjust: impl FnOnce(&mut C),
    ) {
    }
}

/// Writes the defaults.
pub struct Defaults;

impl Visitor for Defaults {
    #[inline(always)]
    fn field<V: Value>(&mut self, _: Field, place: &mut V, default: V::Plain) {
        place.set(default);
    }

    fn nested<C: Table>(&mut self, table: &mut C, _: Option<&'static str>, adjust: impl FnOnce(&mut C)) {
        table.visit(self);
        adjust(table);
    }
}
