//! Arrays and dicts.

use modelpad_value::{Dict, Result, Value};

use crate::json_schema::generator::Generator;
use crate::json_schema::tree::{Keys, REF, of_type};

pub(crate) fn list(generator: &Generator, schema: &Dict) -> Result<Dict> {
    array_of_items(generator, schema, of_type("array"))
}

pub(crate) fn set(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let json = of_type("array");
    json.set_name("uniqueItems", true);
    array_of_items(generator, schema, json)
}

fn array_of_items(generator: &Generator, schema: &Dict, json: Dict) -> Result<Dict> {
    json.set_name("items", generator.inner_or_any(schema, "items_schema")?);
    generator.constrain(json, schema, "array")
}

pub(crate) fn tuple(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let items = schema.children("items_schema")?;
    let variadic = schema
        .given("variadic_item_index")
        .map(|index| index.to_i64())
        .transpose()?;
    let fixed = variadic.map_or(items.len(), |index| {
        usize::try_from(index).unwrap_or(0).min(items.len())
    });
    let (prefix, rest) = items.split_at(fixed);
    let json = of_type("array");
    if !prefix.is_empty() {
        if variadic.is_some() {
            json.set_name("minItems", fixed);
        }
        let prefix = prefix
            .iter()
            .map(|item| generator.inner(item))
            .collect::<Result<Vec<_>>>()?;
        json.set_name("prefixItems", Value::list(prefix));
    }
    match (variadic, rest) {
        (None, _) => {
            json.set_name("minItems", fixed);
            json.set_name("maxItems", fixed);
        }
        (Some(_), [repeated]) => json.set_name("items", generator.inner(repeated)?),
        // JSON Schema cannot place items after a run of unknown length.
        (Some(_), _) => json.set_name("items", true),
    }
    generator.constrain(json, schema, "array")
}

pub(crate) fn dict(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let keys = generator.inner_or_any(schema, "keys_schema")?.copy();
    let mut pattern = None;
    if !keys.has_name(REF) {
        pattern = keys.remove_name("pattern");
        keys.remove_name("title");
    }
    let values = generator.inner_or_any(schema, "values_schema")?.copy();
    values.remove_name("title");

    let json = of_type("object");
    match pattern {
        Some(pattern) => json.set_name(
            "patternProperties",
            Dict::from_pairs([(pattern, values.into())])?,
        ),
        None if values.is_empty() => json.set_name("additionalProperties", true),
        None => json.set_name("additionalProperties", values),
    }
    if keys.has_name(REF) || (keys.says("type", "string") && keys.len() > 1) {
        keys.remove_name("type");
        json.set_name("propertyNames", keys);
    }
    generator.constrain(json, schema, "object")
}
