//! Schemas whose JSON Schema is, more or less, that of a schema inside them.

use modelpad_value::{Dict, Exception, Result, Value};

use crate::errors::PYDANTIC_OMIT;
use crate::json_schema::generator::Generator;
use crate::json_schema::tree::{Keys, as_dict, of_type};

pub(crate) fn inner(generator: &Generator, schema: &Dict) -> Result<Dict> {
    generator.inner_at(schema, "schema")
}

/// A before, wrap or plain validator, which may say what input it takes.
pub(crate) fn validator(generator: &Generator, schema: &Dict) -> Result<Dict> {
    if schema.is_on("json_schema_input_schema")? && !generator.is_output()? {
        generator.inner_at(schema, "json_schema_input_schema")
    } else if schema.says("type", "function-plain") {
        let function = schema.require("function")?.str()?;
        generator.inexpressible(
            schema,
            format!("core_schema.PlainValidatorFunctionSchema ({function})"),
        )
    } else {
        inner(generator, schema)
    }
}

pub(crate) fn is_instance(generator: &Generator, schema: &Dict) -> Result<Dict> {
    generator.inexpressible(
        schema,
        format!(
            "core_schema.IsInstanceSchema ({})",
            schema.require("cls")?.str()?
        ),
    )
}

pub(crate) fn missing(generator: &Generator, schema: &Dict) -> Result<Dict> {
    match schema.given("schema") {
        Some(_) => inner(generator, schema),
        None => Err(Exception::new(PYDANTIC_OMIT.class(), [])),
    }
}

pub(crate) fn chain(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let end = if generator.is_output()? { -1 } else { 0 };
    generator.inner(&as_dict(&schema.require("steps")?.get_item(&end.into())?)?)
}

/// The side of a `lax-or-strict` schema that applies.
pub(crate) fn strict_or_lax(schema: &Dict) -> Result<Dict> {
    schema.child(if schema.is_on("strict")? {
        "strict_schema"
    } else {
        "lax_schema"
    })
}

pub(crate) fn json_text(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let content = schema
        .given("schema")
        .map_or(Ok(of_type("any")), |content| as_dict(&content))?;
    let content = generator.inner(&content)?;
    if generator.is_output()? {
        return Ok(content);
    }
    let json = of_type("string");
    json.set_name("contentMediaType", "application/json");
    json.set_name("contentSchema", content);
    Ok(json)
}

pub(crate) fn definitions(generator: &Generator, schema: &Dict) -> Result<Dict> {
    for definition in schema.children("definitions")? {
        match generator.inner(&definition) {
            Err(error) if generator.is_invalid(&error) => {
                generator.postpone(definition.require("ref")?, error)?
            }
            outcome => drop(outcome?),
        }
    }
    inner(generator, schema)
}

pub(crate) fn reference(generator: &Generator, schema: &Dict) -> Result<Dict> {
    Ok(generator
        .key_and_reference(schema.require("schema_ref")?)?
        .1)
}

/// `ser_schema`: what a serializer is known to produce, or `None`.
pub(crate) fn serialized(generator: &Generator, serialization: &Dict) -> Result<Value> {
    let json = match serialization.kind()?.as_str() {
        "function-plain" | "function-wrap" if serialization.given("return_schema").is_some() => {
            generator.inner_at(serialization, "return_schema")?
        }
        "format" | "to-string" => generator.json("str_schema", [of_type("str").into()])?,
        "model" => inner(generator, serialization)?,
        _ => return Ok(Value::None),
    };
    Ok(json.into())
}
