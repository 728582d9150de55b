//! How a model instance is laid out: the fields in its `__dict__`, and three slots beside it.

use modelpad_value::{Class, Dict, Instance, Layout, Set, Str, Value};

/// The slot with the set of fields that were given rather than defaulted.
pub const FIELDS_SET: &str = "__pydantic_fields_set__";
/// The slot with the dict of extra items, or `None` unless extras are allowed.
pub const EXTRA: &str = "__pydantic_extra__";
/// The slot with the dict of private attributes, or `None` if the class declares none.
pub const PRIVATE: &str = "__pydantic_private__";

thread_local! {
    static SLOT_NAMES: [Str; 3] = [FIELDS_SET, EXTRA, PRIVATE].map(Str::intern);
}

/// The layout of instances that have these fields, and neither extras nor private attributes. The
/// fields that were given are the marked ones.
pub(crate) fn layout(fields: impl Iterator<Item = Str>) -> Layout {
    let [fields_set, extra, private] = SLOT_NAMES.with(Clone::clone);
    Layout::new(fields, fields_set, vec![extra, private])
}

/// A new instance with all its parts in place, and no private attributes.
pub fn create(class: Class, fields: Dict, fields_set: Value, extra: Value) -> Instance {
    let names = SLOT_NAMES.with(Clone::clone);
    Instance::from_parts(
        class,
        Some(fields),
        names.into_iter().zip([fields_set, extra, Value::None]),
    )
}

/// Gives an existing instance its parts, and no private attributes.
pub fn fill(instance: &Instance, fields: Dict, fields_set: Value, extra: Value) {
    instance.set_dict(fields);
    SLOT_NAMES.with(|names| {
        for (name, value) in names.iter().zip([fields_set, extra, Value::None]) {
            instance.set_slot(name, value);
        }
    });
}

/// `__pydantic_fields_set__`, unless the instance is not initialised.
pub fn fields_set(instance: &Instance) -> Option<Set> {
    instance.slot(FIELDS_SET)?.as_set().cloned()
}

/// `__pydantic_extra__`, if it is a dict.
pub fn extra(instance: &Instance) -> Option<Dict> {
    instance.slot(EXTRA)?.as_dict().cloned()
}

/// `__pydantic_private__`, if it is a dict.
pub fn private(instance: &Instance) -> Option<Dict> {
    instance.slot(PRIVATE)?.as_dict().cloned()
}

/// Sets `__pydantic_extra__`.
pub fn set_extra(instance: &Instance, extra: impl Into<Value>) {
    SLOT_NAMES.with(|[_, name, _]| instance.set_slot(name, extra));
}

/// Sets `__pydantic_private__`.
pub fn set_private(instance: &Instance, private: impl Into<Value>) {
    SLOT_NAMES.with(|[_, _, name]| instance.set_slot(name, private));
}
