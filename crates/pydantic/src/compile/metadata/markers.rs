//! The metadata objects that carry Pydantic's own constraints, and those that tag unions.

use modelpad_python::types::annotated_types::{BASE_METADATA, Constraint};
use modelpad_python::types::typing;
use modelpad_value::{Args, Class, ClassDef, Dict, Instance, Member, Result, Str, Value, run};

use super::discriminated;
use crate::compile::handler::{CORE_SCHEMA_HOOK, hook};
use crate::compile::record::{self, Record};
use crate::repr::REPRESENTATION;

pub(crate) use super::checks::predicate;

const FIELDS: &str = "pydantic._internal._fields";
const TYPES: &str = "pydantic.types";

/// The base of metadata whose attributes are constraints.
pub(crate) static PYDANTIC_METADATA: ClassDef =
    ClassDef::new(FIELDS, "PydanticMetadata").bases(&[&REPRESENTATION]);

static GENERAL_METADATA: ClassDef = ClassDef::new(FIELDS, "_PydanticGeneralMetadata")
    .bases(&[&PYDANTIC_METADATA, &BASE_METADATA])
    .with_dict();

pub(crate) static STRICT: ClassDef = ClassDef::new(TYPES, "Strict")
    .bases(&[&PYDANTIC_METADATA, &BASE_METADATA])
    .with_dict()
    .init(|class| switch(class, Record::Hashable, "strict"));

pub(crate) static ALLOW_INF_NAN: ClassDef = ClassDef::new(TYPES, "AllowInfNan")
    .bases(&[&PYDANTIC_METADATA])
    .with_dict()
    .init(|class| switch(class, Record::Hashable, "allow_inf_nan"));

pub(crate) static FAIL_FAST: ClassDef = ClassDef::new(TYPES, "FailFast")
    .bases(&[&PYDANTIC_METADATA, &BASE_METADATA])
    .with_dict()
    .init(|class| switch(class, Record::Mutable, "fail_fast"));

pub(crate) static TAG: ClassDef = ClassDef::new(TYPES, "Tag")
    .with_dict()
    .members(&[Member::method(CORE_SCHEMA_HOOK, tagged_schema)])
    .init(|class| record::declare(class, Record::Frozen, &[("tag", None)]));

pub(crate) static DISCRIMINATOR: ClassDef = ClassDef::new(TYPES, "Discriminator")
    .with_dict()
    .members(&[Member::method(CORE_SCHEMA_HOOK, discriminated_schema)])
    .init(|class| {
        let fields = [
            ("discriminator", None),
            ("custom_error_type", Some(Value::None)),
            ("custom_error_message", Some(Value::None)),
            ("custom_error_context", Some(Value::None)),
        ];
        record::declare(class, Record::Frozen, &fields);
    });

/// Declares a marker with one field, which is on by default.
fn switch(class: &Class, record: Record, field: &'static str) {
    record::declare(class, record, &[(field, Some(true.into()))]);
}

fn with_attributes(def: &'static ClassDef, attributes: &[(&str, Value)]) -> Value {
    let dict = Dict::from_names(attributes.iter().cloned());
    Instance::from_parts(def.class(), Some(dict), []).into()
}

/// `Strict(strict)`
pub(crate) fn strict(strict: Value) -> Value {
    with_attributes(&STRICT, &[("strict", strict)])
}

/// The metadata for constraints that have no class of their own.
pub(crate) fn general(constraints: &[(&str, Value)]) -> Value {
    with_attributes(&GENERAL_METADATA, constraints)
}

/// The metadata that stands for some of `Field`'s arguments.
pub(crate) fn from_constraints(constraints: &[(&str, Value)]) -> Result<Vec<Value>> {
    let mut metadata = Vec::new();
    let mut classless = Vec::new();
    for (name, value) in constraints.iter().cloned() {
        metadata.push(match name {
            "strict" => strict(value),
            "allow_inf_nan" => with_attributes(&ALLOW_INF_NAN, &[(name, value)]),
            "fail_fast" => with_attributes(&FAIL_FAST, &[(name, value)]),
            "gt" => Constraint::Gt(value).into_value(),
            "ge" => Constraint::Ge(value).into_value(),
            "lt" => Constraint::Lt(value).into_value(),
            "le" => Constraint::Le(value).into_value(),
            "multiple_of" => Constraint::MultipleOf(value).into_value(),
            "min_length" => Constraint::MinLen(value).into_value(),
            "max_length" => Constraint::MaxLen(value).into_value(),
            _ => {
                classless.push((name, value));
                continue;
            }
        });
    }
    if !classless.is_empty() {
        metadata.push(general(&classless));
    }
    Ok(metadata)
}

/// The constraints of a `PydanticMetadata`. The class itself stands for its defaults.
pub(super) fn constraints_of(item: &Value) -> Option<Vec<(Str, Value)>> {
    match item {
        Value::Class(class) if class.inherits(&PYDANTIC_METADATA) => {
            let entries = class.dict().names();
            Some(entries.filter(|(name, _)| !name.starts_with('_')).collect())
        }
        _ if item.is_a(&PYDANTIC_METADATA) => Some(item.instance_dict()?.names().collect()),
        _ => None,
    }
}

fn tagged_schema(this: &Value, args: Args) -> Result<Value> {
    hook(args, |source, handler| {
        let mut schema = handler.schema(source)?;
        schema.make_mut().metadata_mut().union_tag = Some(this.attr("tag")?);
        Ok(schema)
    })
}

fn discriminated_schema(this: &Value, args: Args) -> Result<Value> {
    hook(args, |source, handler| {
        let discriminator = this.attr("discriminator")?;
        if discriminator.as_str().is_none() {
            let union = handler.schema(source)?;
            let definitions = handler.compiler.definitions();
            return discriminated::apply(&union, this, &|name| definitions.get(name));
        }
        let keywords = [(Str::intern("discriminator"), discriminator)];
        let field = run::import("pydantic.fields", "Field")?.call(Args::new(&[], &keywords))?;
        handler.schema(&typing::annotated(source, &[field])?)
    })
}
