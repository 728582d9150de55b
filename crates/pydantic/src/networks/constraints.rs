//! `UrlConstraints`.

use modelpad_engine::schema::{CoreSchema, SchemaKind};
use modelpad_value::{Args, ClassDef, Dict, Member, Result, Value, hash};

use super::MODULE_NAME;
use crate::compile::hook;
use crate::compile::record::{self, Record};
use crate::types::support::{CORE_SCHEMA_HOOK, python_class, require_type};

const FIELDS: [&str; 7] = [
    "max_length",
    "allowed_schemes",
    "host_required",
    "default_host",
    "default_port",
    "default_path",
    "preserve_empty_path",
];

pub(super) static URL_CONSTRAINTS: ClassDef = python_class(MODULE_NAME, "UrlConstraints")
    .members(&[
        Member::getter("defined_constraints", |this| Ok(defined(this)?.into())),
        Member::method(CORE_SCHEMA_HOOK, schema),
        Member::nullary("__hash__", |this| {
            let hashable = |value: Value| {
                value
                    .as_list()
                    .map(|list| Value::tuple(list.iter()))
                    .unwrap_or(value)
            };
            Ok(hash::of_items(&defined(this)?.values().map(hashable).collect::<Vec<_>>())?.into())
        }),
    ])
    .init(|class| {
        record::declare(
            class,
            Record::Mutable,
            &FIELDS.map(|name| (name, Some(Value::None))),
        )
    });

/// The constraints that are not `None`.
pub(super) fn defined(constraints: &Value) -> Result<Dict> {
    let defined = Dict::new();
    for name in FIELDS {
        if let Some(value) = constraints.attr(name)?.non_none() {
            defined.set_name(name, value);
        }
    }
    Ok(defined)
}

fn schema(this: &Value, args: Args) -> Result<Value> {
    hook(args, |source, handler| {
        let mut schema = handler.schema(source)?;
        match &mut schema.make_mut().kind {
            SchemaKind::FunctionWrap(wrapper) => apply(this, &mut wrapper.schema)?,
            _ => apply(this, &mut schema)?,
        }
        Ok(schema)
    })
}

fn apply(constraints: &Value, schema: &mut CoreSchema) -> Result<()> {
    require_type(schema, &["url", "multi-host-url"], "UrlConstraints")?;
    defined(constraints)?
        .names()
        .try_for_each(|(key, value)| schema.make_mut().set_key(&key, value))
}
