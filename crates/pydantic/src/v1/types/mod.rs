//! Pydantic 1's own types. Each is a class with `__get_validators__`, as a script's would be.

pub(super) mod constrained;
mod identifiers;
mod network;
mod others;
mod payment_card;
mod secrets;
pub(super) mod standard;
mod url;
mod url_text;

use modelpad_value::{Args, Class, ClassDef, Dict, Export, Result, Value};

pub(super) use network::{EMAIL_STR, NAME_EMAIL};
pub(super) use others::{COLOR, JSON, JSON_WRAPPER, PY_OBJECT, import_string};
pub(super) use payment_card::brand_enum;
pub(super) use secrets::SECRET_FIELD;
pub(super) use url::ANY_URL;

const MODULE: &str = "pydantic.types";

/// The names of `pydantic.types`.
pub(super) static TYPES: [&[Export]; 2] = [constrained::EXPORTS, others::EXPORTS];
/// The names of `pydantic.networks`.
pub(super) static NETWORKS: &[Export] = network::EXPORTS;

/// A class that scripts may subclass and change, as if it were written in Python.
const fn python_class(module: &'static str, name: &'static str) -> ClassDef {
    ClassDef::new(module, name).per_run().with_dict()
}

/// What `__get_validators__` returns: `first`, then the class's own attributes called `methods`.
fn validators(
    class: &Class,
    first: impl IntoIterator<Item = Value>,
    methods: &[&str],
) -> Result<Value> {
    let methods = methods.iter().map(|name| Value::from(class).attr(*name));
    Value::List(
        first
            .into_iter()
            .map(Ok)
            .chain(methods)
            .collect::<Result<_>>()?,
    )
    .python_iter()
}

/// The `__get_validators__` of a class whose `validate` does everything.
fn only_validate(class: &Class, _: Args) -> Result<Value> {
    validators(class, [], &["validate"])
}

/// The only argument of a `validate` method.
fn value_in(args: Args<'_>) -> Result<&Value> {
    Ok(args.bind("validate", ["value"], [])?.0[0])
}

/// The body of a `__modify_schema__` that sets these keywords.
fn describe(args: Args, entries: &[(&str, Value)]) -> Result<Value> {
    let ([schema], []) = args.bind("__modify_schema__", ["field_schema"], [])?;
    let set = entries.iter().filter(|(_, value)| !value.is_none());
    schema
        .expect_dict()?
        .extend(&Dict::from_names(set.cloned()))
        .map(|()| Value::None)
}

fn describe_string(args: Args, format: &str) -> Result<Value> {
    describe(
        args,
        &[("type", "string".into()), ("format", format.into())],
    )
}
