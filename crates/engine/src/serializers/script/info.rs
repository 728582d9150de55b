//! The `info` argument of a serializer function.

use std::rc::Rc;

use modelpad_value::{Class, ClassDef, Dict, Member, Object, Result, Str, Value, attribute_error};

use crate::CORE_MODULE;
use crate::serializers::selection::Selection;
use crate::serializers::{DumpMode, DumpOptions};

/// The attributes that `repr()` and `__dict__` show, in order.
const SHOWN: [&str; 11] = [
    "include",
    "exclude",
    "context",
    "mode",
    "by_alias",
    "exclude_unset",
    "exclude_defaults",
    "exclude_none",
    "exclude_computed_fields",
    "round_trip",
    "serialize_as_any",
];

/// `SerializationInfo`
pub static SERIALIZATION_INFO: ClassDef = ClassDef::new(CORE_MODULE, "SerializationInfo")
    .sealed()
    .members(&[
        Member::getter("include", |this| {
            Ok(this.expect::<Info>()?.selection.include.clone().into())
        }),
        Member::getter("exclude", |this| {
            Ok(this.expect::<Info>()?.selection.exclude.clone().into())
        }),
        Member::getter("context", |this| Ok(options(this)?.context.clone().into())),
        Member::getter("mode", |this| Ok(options(this)?.mode.as_str().into())),
        Member::getter("by_alias", |this| Ok(options(this)?.by_alias.into())),
        Member::getter("exclude_unset", |this| {
            Ok(options(this)?.exclude_unset.into())
        }),
        Member::getter("exclude_defaults", |this| {
            Ok(options(this)?.exclude_defaults.into())
        }),
        Member::getter("exclude_none", |this| {
            Ok(options(this)?.exclude_none.into())
        }),
        Member::getter("exclude_computed_fields", |this| {
            Ok(options(this)?.exclude_computed_fields.into())
        }),
        Member::getter("round_trip", |this| Ok(options(this)?.round_trip.into())),
        Member::getter("serialize_as_any", |this| {
            Ok(options(this)?.serialize_as_any.into())
        }),
        Member::getter("polymorphic_serialization", |this| {
            Ok(options(this)?.polymorphic_serialization.into())
        }),
        Member::getter("field_name", field_name),
        Member::getter("__dict__", attributes),
        Member::nullary("mode_is_json", |this| {
            Ok((options(this)?.mode == DumpMode::Json).into())
        }),
        Member::nullary("__repr__", repr),
    ]);

pub(in crate::serializers) struct Info {
    pub options: Rc<DumpOptions>,
    pub selection: Selection,
    /// Only a field's serializer is told the name.
    pub field_name: Option<Str>,
}

impl Object for Info {
    fn class(&self) -> Class {
        SERIALIZATION_INFO.class()
    }
}

fn options(this: &Value) -> Result<&DumpOptions> {
    Ok(&this.expect::<Info>()?.options)
}

fn field_name(this: &Value) -> Result<Value> {
    let name = this.expect::<Info>()?.field_name.as_ref();
    name.map(Value::from)
        .ok_or_else(|| attribute_error("No attribute named 'field_name'"))
}

fn attributes(this: &Value) -> Result<Value> {
    let attributes = Dict::new();
    for name in SHOWN {
        let value = this.attr(name)?;
        if name == "by_alias" || !value.is_none() {
            attributes.set_name(name, value);
        }
    }
    Ok(attributes.into())
}

fn repr(this: &Value) -> Result<Value> {
    let mut parts = Vec::new();
    for name in SHOWN {
        let value = match this.attr(name)? {
            Value::None if name == "by_alias" => false.into(),
            value => value,
        };
        parts.push(format!("{name}={}", value.repr()?));
    }
    Ok(format!("SerializationInfo({})", parts.join(", ")).into())
}
