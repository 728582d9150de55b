//! `itertools`.

mod combinatorics;
mod filters;
mod grouping;
mod sources;

use modelpad_value::builtins::ITERATOR_MEMBERS;
use modelpad_value::{Class, ClassDef, Member, ModuleDef, Result, Value};

pub(super) static MODULE: ModuleDef = ModuleDef::new("itertools", sources::EXPORTS)
    .and(filters::EXPORTS)
    .and(grouping::EXPORTS)
    .and(combinatorics::EXPORTS);

const fn tool(name: &'static str, members: &'static [Member]) -> ClassDef {
    ClassDef::new("itertools", name)
        .members(ITERATOR_MEMBERS)
        .members(members)
}

/// An instance of `class`, which is one of this module's or a subclass, that yields `items`.
fn yielding(class: &Class, items: impl Iterator<Item = Result<Value>> + 'static) -> Result<Value> {
    let native = class
        .mro()
        .find_map(Class::def)
        .expect("`object` is a native class");
    Ok(class.wrap(Value::iterator(native, items)))
}
