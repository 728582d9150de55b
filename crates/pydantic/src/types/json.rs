//! `Json`, which parses text, and `JsonValue`, which is anything that JSON can hold.

use modelpad_engine::schema::{CoreSchema, OptionalInnerSchema, SchemaKind};
use modelpad_python::types::typing;
use modelpad_value::builtins::{BOOL, DICT, FLOAT, INT, LIST, NONE_TYPE, STR};
use modelpad_value::{Args, Class, ClassDef, Member, Result, Value, run};

use super::MODULE_NAME;
use super::support::{
    CORE_SCHEMA_HOOK, annotate_with_instance, call_with_keywords, marked, python_class,
};
use crate::compile::markers::{DISCRIMINATOR, TAG};
use crate::compile::{hook, natives, nodes};

/// The classes of JSON's values. Each one's name is its tag, and `bool` must come before `int`.
static JSON_CLASSES: [&ClassDef; 7] = [&LIST, &DICT, &STR, &BOOL, &INT, &FLOAT, &NONE_TYPE];

pub(super) static JSON: ClassDef = python_class(MODULE_NAME, "Json").members(&[
    Member::class_method("__class_getitem__", annotate_with_instance),
    Member::class_method(CORE_SCHEMA_HOOK, parsing_schema),
    Member::nullary("__repr__", |_| Ok("Json".into())),
    Member::nullary("__hash__", |this| {
        Ok(Value::from(this.class()).hash()?.into())
    }),
    Member::unary("__eq__", |this, other| {
        Ok((this.class() == other.class()).into())
    }),
]);

/// Input that was JSON text needs no check.
static ALLOW_ANY_JSON: ClassDef =
    python_class(MODULE_NAME, "_AllowAnyJson").members(&[Member::class_method(
        CORE_SCHEMA_HOOK,
        |_, args| {
            hook(args, |source, handler| {
                Ok(nodes::json_or_python(
                    CoreSchema::any(),
                    handler.schema(source)?,
                ))
            })
        },
    )]);

fn parsing_schema(class: &Class, args: Args) -> Result<Value> {
    hook(args, |source, handler| {
        let schema = (source.as_class() != Some(class))
            .then(|| handler.schema(source))
            .transpose()?;
        Ok(SchemaKind::Json(OptionalInnerSchema { schema }).into())
    })
}

/// The alias `JsonValue`.
pub(super) fn json_value() -> Result<Value> {
    Ok(typing::lazy_type_alias(
        MODULE_NAME,
        "JsonValue",
        Value::function("JsonValue", |_| tagged_union()),
    ))
}

fn tagged_union() -> Result<Value> {
    let itself = run::import(MODULE_NAME, "JsonValue")?;
    let member = |class: &&'static ClassDef| {
        let annotation = match class.name {
            "list" => typing::generic_alias((*class).into(), vec![itself.clone()]),
            "dict" => {
                typing::generic_alias((*class).into(), vec![Value::from(&STR), itself.clone()])
            }
            _ => (*class).into(),
        };
        marked(annotation, &TAG, class.name)
    };
    let members = JSON_CLASSES
        .iter()
        .map(member)
        .collect::<Result<Vec<_>>>()?;
    let tag_of = natives::unary("_get_type_name", |value| {
        let class = JSON_CLASSES.iter().find(|class| value.is_a(class));
        Ok(class.map_or_else(|| value.type_name().into(), |class| class.name.into()))
    });
    let discriminator = call_with_keywords(
        &Value::from(&DISCRIMINATOR),
        [
            ("discriminator", tag_of),
            ("custom_error_type", "invalid-json-value".into()),
            (
                "custom_error_message",
                "input was not a valid JSON value".into(),
            ),
        ],
    )?;
    typing::annotated(
        &typing::union(&members)?,
        &[discriminator, Value::from(&ALLOW_ANY_JSON)],
    )
}
