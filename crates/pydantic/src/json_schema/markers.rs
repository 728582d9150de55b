//! The `Annotated` markers that change a JSON Schema and nothing else.

use modelpad_engine::errors::PYDANTIC_OMIT;
use modelpad_engine::serializers::to_jsonable;
use modelpad_value::{Args, ClassDef, Exception, Member, Result, Value};

use super::MODULE_NAME;
use crate::compile::record::{self, Record};
use crate::serialization::annotate_with_instance;
use crate::warnings::{SINCE_2_9, user_warning, warn};

const HOOK: &str = "__get_pydantic_json_schema__";

pub(super) static WITH_JSON_SCHEMA: ClassDef = ClassDef::new(MODULE_NAME, "WithJsonSchema")
    .with_dict()
    .init(|class| {
        record::declare(
            class,
            Record::Mutable,
            &[("json_schema", None), ("mode", Some(Value::None))],
        )
    })
    .members(&[
        Member::method(HOOK, replace_schema),
        Member::nullary("__hash__", hash_of_mode),
    ]);

pub(super) static EXAMPLES: ClassDef =
    ClassDef::new(MODULE_NAME, "Examples")
        .with_dict()
        .members(&[
            Member::method("__init__", init_examples),
            Member::method(HOOK, add_examples),
            Member::nullary("__hash__", hash_of_mode),
        ]);

pub(super) static SKIP_JSON_SCHEMA: ClassDef = ClassDef::new(MODULE_NAME, "SkipJsonSchema")
    .with_dict()
    .init(|class| record::declare(class, Record::Mutable, &[]))
    .members(&[
        Member::class_method("__class_getitem__", annotate_with_instance),
        Member::method(HOOK, |_, _| Err(omit())),
        Member::nullary("__hash__", |this| {
            Ok(Value::from(this.class()).hash()?.into())
        }),
    ]);

fn omit() -> Exception {
    Exception::new(PYDANTIC_OMIT.class(), [])
}

fn hash_of_mode(this: &Value) -> Result<Value> {
    Ok(this.attr("mode")?.hash()?.into())
}

/// Whether the marker is for the mode that is being generated.
fn applies(marker: &Value, handler: &Value) -> Result<bool> {
    let mode = marker.attr("mode")?;
    Ok(mode.is_none() || mode.equals(&handler.attr("mode")?)?)
}

fn replace_schema(this: &Value, args: Args) -> Result<Value> {
    let ([schema, handler], []) = args.bind(HOOK, ["core_schema", "handler"], [])?;
    if !applies(this, handler)? {
        return handler.call(std::slice::from_ref(schema));
    }
    this.attr("json_schema")?
        .non_none()
        .ok_or_else(omit)?
        .call_method("copy", &[])
}

fn init_examples(this: &Value, args: Args) -> Result<Value> {
    let ([examples], [mode]) = args.bind("Examples.__init__", ["examples"], ["mode"])?;
    if examples.as_dict().is_some() {
        warn(
            &SINCE_2_9,
            "Using a dict for `examples` is deprecated, use a list instead.",
        )?;
    }
    this.set_attr("examples", examples)?;
    this.set_attr("mode", mode)?;
    Ok(Value::None)
}

fn add_examples(this: &Value, args: Args) -> Result<Value> {
    let ([schema, handler], []) = args.bind(HOOK, ["core_schema", "handler"], [])?;
    let json = handler.call(std::slice::from_ref(schema))?;
    if applies(this, handler)? {
        let existing = json.expect_dict()?.get_name("examples").unwrap_or_default();
        json.set_item(
            "examples".into(),
            to_jsonable(&merge_examples(existing, this.attr("examples")?)?)?,
        )?;
    }
    Ok(json)
}

fn merge_examples(existing: Value, added: Value) -> Result<Value> {
    let mixed = |from, to, kept| {
        user_warning(&format!(
            "Updating existing JSON Schema examples of type {from} with examples of type {to}. Only the {kept} \
             values will be retained. Note that dict support for examples is deprecated and will be removed in v3.0."
        ))
    };
    match (existing.base(), added.base()) {
        (Value::None, _) => return Ok(added),
        (Value::Dict(first), Value::Dict(second)) => {
            let merged = first.copy();
            merged.extend(second)?;
            return Ok(merged.into());
        }
        (Value::Dict(_), Value::List(_)) => mixed("dict", "list", "existing examples")?,
        (Value::List(_), Value::Dict(_)) => mixed("list", "dict", "examples")?,
        (Value::List(_), Value::List(_)) => {}
        _ => return Ok(existing),
    }
    Ok(Value::list(
        [flatten(&existing)?, flatten(&added)?].concat(),
    ))
}

/// A list of examples as it is, or the items of each value of a dict of them.
fn flatten(examples: &Value) -> Result<Vec<Value>> {
    match examples.as_dict() {
        Some(named) => Ok(named
            .values()
            .map(|group| group.to_vec())
            .collect::<Result<Vec<_>>>()?
            .concat()),
        None => examples.to_vec(),
    }
}
