//! Pieces that Pydantic's own types share.

use modelpad_engine::schema::{
    CoreSchema, FunctionSerSchema, SchemaKind, SerSchema, ToStringSerSchema, UnionSchema,
    ValidatorFunction,
};
use modelpad_engine::serializers::Serializer;
use modelpad_python::types::typing;
use modelpad_value::{Args, Class, ClassDef, Dict, Result, Str, Value, run};

use crate::compile::nodes;
use crate::decorators::ValidatorMode;
use crate::errors::{Code, user_error};
use crate::warnings::deprecated_in_v2;

pub(crate) const CORE_SCHEMA_HOOK: &str = "__get_pydantic_core_schema__";
pub(crate) const JSON_SCHEMA_HOOK: &str = "__get_pydantic_json_schema__";

/// A class that behaves as one defined in Python does.
pub(crate) const fn python_class(module: &'static str, name: &'static str) -> ClassDef {
    ClassDef::new(module, name).with_dict().per_run()
}

/// `callable(**arguments)`
pub(crate) fn call_with_keywords(
    callable: &Value,
    arguments: impl IntoIterator<Item = (&'static str, Value)>,
) -> Result<Value> {
    let keywords: Vec<_> = arguments
        .into_iter()
        .map(|(name, value)| (Str::intern(name), value))
        .collect();
    callable.call(Args::new(&[], &keywords))
}

/// `Annotated[inner, marker(argument)]`
pub(super) fn marked(
    inner: impl Into<Value>,
    marker: &'static ClassDef,
    argument: impl Into<Value>,
) -> Result<Value> {
    typing::annotated(&inner.into(), &[marker.class().call(&[argument.into()])?])
}

/// A `__class_getitem__` that gives `Annotated[item, cls()]`.
pub(super) fn annotate_with_instance(class: &Class, args: Args) -> Result<Value> {
    let ([item], []) = args.unpack("__class_getitem__")?;
    typing::annotated(item, &[class.call(&[])?])
}

/// A covariant or invariant `TypeVar`.
pub(super) fn type_variable(name: &str, covariant: bool) -> Result<Value> {
    run::import("typing", "TypeVar")?.call(Args::new(
        &[name.into()],
        &[("covariant".into(), covariant.into())],
    ))
}

/// Refuses a marker on a type that it does not apply to.
pub(crate) fn require_type(schema: &CoreSchema, wanted: &[&str], marker: &str) -> Result<()> {
    match schema.type_name() {
        found if wanted.contains(&found) => Ok(()),
        found => Err(user_error(
            Code::InvalidAnnotatedType,
            format!("'{marker}' cannot annotate '{found}'."),
        )),
    }
}

/// `schema` with more keys, which its dict form lists where `core_schema`'s functions put them.
pub(crate) fn with_keys<K: AsRef<str>>(
    mut schema: CoreSchema,
    keys: impl IntoIterator<Item = (K, Value)>,
) -> Result<CoreSchema> {
    for (key, value) in keys {
        schema.make_mut().set_key(key.as_ref(), value)?;
    }
    Ok(CoreSchema::new(schema.kind.clone()))
}

/// Calls `function(value, info)` on the result of `schema`.
pub(super) fn after_with_info(function: Value, schema: CoreSchema) -> CoreSchema {
    nodes::validated(
        ValidatorMode::After,
        ValidatorFunction::with_info(function),
        schema,
        None,
    )
}

/// A union that fails with one error of its own.
pub(crate) fn union_with_error(
    choices: [CoreSchema; 2],
    error_type: Str,
    message: Option<&str>,
) -> CoreSchema {
    CoreSchema::new(SchemaKind::Union(UnionSchema {
        choices: choices.map(Into::into).into(),
        custom_error_type: Some(error_type),
        custom_error_message: message.map(Str::from),
        ..UnionSchema::default()
    }))
}

/// The keys of a serializer that calls `function(value)`.
pub(super) fn serializer_keys(function: Value) -> FunctionSerSchema {
    FunctionSerSchema {
        function,
        ..FunctionSerSchema::default()
    }
}

/// Serializes to JSON with `str()`.
pub(crate) fn as_text() -> SerSchema {
    SerSchema::ToString(ToStringSerSchema::default())
}

/// A `__pydantic_serializer__`, which dumps a value wherever its type is not declared.
pub(crate) fn own_serializer(serialization: SerSchema) -> Value {
    Value::Object(Serializer::deferred(
        &CoreSchema::any().with_serialization(serialization),
        None,
    ))
}

/// Whether a serializer function's `info` is for JSON.
pub(crate) fn is_json_mode(info: &Value) -> Result<bool> {
    info.attr("mode")?.equals(&"json".into())
}

/// The core schema and the handler that a JSON Schema hook is given.
pub(crate) fn json_hook_arguments(args: Args<'_>) -> Result<[&Value; 2]> {
    Ok(args
        .bind(JSON_SCHEMA_HOOK, ["core_schema", "handler"], [])?
        .0)
}

/// The JSON Schema that the handler gives, marked as a string of this format.
pub(crate) fn refine_string(args: Args, format: impl Into<Value>) -> Result<Value> {
    let [schema, handler] = json_hook_arguments(args)?;
    let json_schema = handler.call(std::slice::from_ref(schema))?;
    json_schema.set_item("type".into(), "string".into())?;
    json_schema.set_item("format".into(), format.into())?;
    Ok(json_schema)
}

/// The JSON Schema of a string of this format, whatever the core schema says.
pub(crate) fn plain_string(args: Args, format: &str) -> Result<Value> {
    json_hook_arguments(args)?;
    Ok(Dict::from_names([("type", "string"), ("format", format)]).into())
}

/// Warns that a class has moved to the `pydantic_extra_types` package, where `page` describes it.
pub(super) fn warn_of_move(name: &str, page: &str) -> Result<()> {
    deprecated_in_v2(&format!(
        "The `{name}` class is deprecated, use `pydantic_extra_types` instead. \
         See https://pydantic.dev/docs/validation/latest/api/pydantic-extra-types/{page}."
    ))
}
