//! `pydantic.deprecated.tools`: shorthands for a `TypeAdapter`.

use modelpad_value::{Args, Export, ModuleDef, Result, Value, run};

use crate::warnings::deprecated_in_v2;

const SCHEMA_OPTIONS: [&str; 4] = ["title", "by_alias", "ref_template", "schema_generator"];

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "pydantic.deprecated.tools",
    &[
        Export::function("parse_obj_as", parse_obj_as),
        Export::function("schema_of", schema_of),
        Export::function("schema_json_of", schema_json_of),
    ],
);

fn adapter(annotation: &Value) -> Result<Value> {
    run::import("pydantic.type_adapter", "TypeAdapter")?.call(std::slice::from_ref(annotation))
}

fn warn_use_adapter(function: &str, method: &str) -> Result<()> {
    deprecated_in_v2(&format!(
        "`{function}` is deprecated. Use `pydantic.TypeAdapter.{method}` instead."
    ))
}

fn parse_obj_as(args: Args) -> Result<Value> {
    let ([annotation, input], [name]) =
        args.bind("parse_obj_as", ["type_", "obj"], ["type_name"])?;
    warn_use_adapter("parse_obj_as", "validate_python")?;
    if name.is_some_and(|name| !name.is_none()) {
        deprecated_in_v2(
            "The type_name parameter is deprecated. parse_obj_as no longer creates temporary models",
        )?;
    }
    adapter(annotation)?.call_method("validate_python", std::slice::from_ref(input))
}

fn schema_of(args: Args) -> Result<Value> {
    let ([annotation], [], [title, ..]) =
        args.bind_all("schema_of", ["type_"], [], SCHEMA_OPTIONS)?;
    warn_use_adapter("schema_of", "json_schema")?;
    let (options, _) = args.partition_keywords(&SCHEMA_OPTIONS[1..]);
    let schema = adapter(annotation)?.call_method("json_schema", Args::new(&[], &options))?;
    let title = match title.and_then(Value::non_none) {
        None => return Ok(schema),
        Some(title) if title.as_str().is_some() => title.clone(),
        Some(make_title) => {
            deprecated_in_v2(
                "Passing a callable for the `title` parameter is deprecated and no longer supported",
            )?;
            make_title.call(std::slice::from_ref(annotation))?
        }
    };
    schema.set_item("title".into(), title)?;
    Ok(schema)
}

fn schema_json_of(args: Args) -> Result<Value> {
    warn_use_adapter("schema_json_of", "json_schema")?;
    let (known, dumps_options) =
        args.partition_keywords(&[&SCHEMA_OPTIONS[..], &["type_"]].concat());
    let schema = schema_of(Args::new(args.positional, &known))?;
    run::import("json", "dumps")?.call(Args::new(&[schema], &dumps_options.to_keywords()?))
}
