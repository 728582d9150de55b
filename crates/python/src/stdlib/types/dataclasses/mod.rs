//! `dataclasses`.

mod field;
mod functions;
mod init;
mod make;
mod methods;

use modelpad_value::exception::ATTRIBUTE_ERROR;
use modelpad_value::{Class, ClassDef, Export, ModuleDef, Value};

pub use field::{FIELD, Field, FieldKind, INIT_VAR, InitVar, as_field, missing};
pub use functions::as_dict;
pub use make::{Options, make, options};
pub(super) use methods::field_reprs;

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "dataclasses",
    &[
        Export::function("dataclass", functions::dataclass),
        Export::function("field", field::field),
        Export::class("Field", &FIELD),
        Export::class("FrozenInstanceError", &FROZEN_INSTANCE_ERROR),
        Export::class("InitVar", &INIT_VAR),
        Export::value("KW_ONLY", || Ok(field::keyword_only_marker())),
        Export::value("MISSING", || Ok(missing())),
        Export::class("_MISSING_TYPE", &field::MISSING_TYPE),
        Export::value("_FIELD", || Ok(FieldKind::Field.marker())),
        Export::value("_FIELD_CLASSVAR", || Ok(FieldKind::ClassVar.marker())),
        Export::value("_FIELD_INITVAR", || Ok(FieldKind::InitVar.marker())),
        Export::value("_HAS_DEFAULT_FACTORY", || Ok(factory_marker())),
        Export::function("fields", functions::fields),
        Export::function("asdict", functions::asdict),
        Export::function("astuple", functions::astuple),
        Export::function("make_dataclass", functions::make_dataclass),
        Export::function("replace", functions::replace),
        Export::function("is_dataclass", functions::is_dataclass),
    ],
);

/// `dataclasses.FrozenInstanceError`.
pub static FROZEN_INSTANCE_ERROR: ClassDef =
    ClassDef::new("dataclasses", "FrozenInstanceError").bases(&[&ATTRIBUTE_ERROR]);

const FIELDS: &str = "__dataclass_fields__";

/// Whether the class is a dataclass, or inherits from one.
pub fn is_dataclass(class: &Class) -> bool {
    class.lookup(FIELDS).is_some()
}

/// All of `__dataclass_fields__`, `ClassVar`s and `InitVar`s included.
pub fn fields(class: &Class) -> Vec<Field> {
    field_objects(class).iter().filter_map(as_field).collect()
}

/// The default that a signature shows for a field with a `default_factory`.
pub fn factory_marker() -> Value {
    field::marker("<factory>")
}

fn field_objects(class: &Class) -> Vec<Value> {
    match class.lookup(FIELDS) {
        Some(Value::Dict(fields)) => fields.values().collect(),
        _ => Vec::new(),
    }
}

/// The fields that instances hold.
fn stored_fields(class: &Class) -> Vec<Field> {
    let mut fields = fields(class);
    fields.retain(|field| field.kind == FieldKind::Field);
    fields
}
