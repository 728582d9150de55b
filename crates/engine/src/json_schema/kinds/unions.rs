//! `anyOf`, `oneOf` and the OpenAPI discriminator.

use modelpad_value::exception::RUNTIME_ERROR;
use modelpad_value::{Dict, Result, Value};

use super::scalars::plain_value;
use crate::errors::PYDANTIC_OMIT;
use crate::json_schema::generator::Generator;
use crate::json_schema::tree::{Keys, REF, as_dict, as_dicts, distinct, is_word, of_type};

const PRIMITIVE_TYPES: [&str; 5] = ["string", "boolean", "null", "integer", "number"];

pub(crate) fn nullable(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let inner = generator.inner_at(schema, "schema")?;
    if inner.len() == 1 && inner.says("type", "null") {
        return Ok(inner);
    }
    generator.json(
        "get_union_of_schemas",
        [Value::list([inner, of_type("null")])],
    )
}

pub(crate) fn union(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let mut members = Vec::new();
    for choice in schema.require("choices")?.iter()? {
        let choice = choice?;
        let unlabelled = choice
            .as_tuple()
            .and_then(|pair| pair.first())
            .unwrap_or(&choice);
        members.extend(member(generator, unlabelled)?);
    }
    match &members[..] {
        [only] => Ok(only.clone()),
        _ => generator.json("get_union_of_schemas", [Value::list(members)]),
    }
}

/// The JSON Schema of a member, unless it is skipped or has none.
fn member(generator: &Generator, choice: &Value) -> Result<Option<Dict>> {
    match generator.inner(&as_dict(choice)?) {
        Err(error) if error.is_a(&PYDANTIC_OMIT) => Ok(None),
        Err(error) if generator.is_invalid(&error) => {
            let detail = error
                .value()
                .attr_opt("message")?
                .unwrap_or_else(|| error.message().into());
            generator.warn("skipped-choice", detail).map(|()| None)
        }
        json => json.map(Some),
    }
}

/// `get_union_of_schemas`
pub(crate) fn combine(generator: &Generator, members: &Value) -> Result<Value> {
    if is_word(
        &generator.object.attr("union_format")?,
        "primitive_type_array",
    ) {
        let types: Option<Vec<_>> = as_dicts(members)?.iter().map(primitive_types).collect();
        if let Some(types) = types {
            return Ok(Dict::from_names([("type", Value::list(distinct(types.concat())?))]).into());
        }
    }
    generator.call("get_flattened_anyof", [members.clone()])
}

/// The types of a schema that says nothing else, if none is an array or an object.
fn primitive_types(json: &Dict) -> Option<Vec<Value>> {
    let types = json.given("type").filter(|_| json.len() == 1)?;
    let types = types
        .as_list()
        .map_or_else(|| vec![types.clone()], |types| types.to_vec());
    let is_primitive = |name: &Value| {
        PRIMITIVE_TYPES
            .iter()
            .any(|primitive| is_word(name, primitive))
    };
    types.iter().all(is_primitive).then_some(types)
}

/// `get_flattened_anyof`
pub(crate) fn any_of(members: &Value) -> Result<Value> {
    let mut flat = Vec::new();
    for member in as_dicts(members)? {
        match member.get_name("anyOf").filter(|_| member.len() == 1) {
            Some(nested) => flat.extend(nested.to_vec()?),
            None => flat.push(member.into()),
        }
    }
    Ok(match <[Value; 1]>::try_from(distinct(flat)?) {
        Ok([only]) => only,
        Err(several) => Dict::from_names([("anyOf", Value::list(several))]).into(),
    })
}

pub(crate) fn tagged_union(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let by_tag = Dict::new();
    for (tag, choice) in schema.child("choices")?.iter() {
        let tag = match tag {
            Value::Bool(flag) => flag.to_string().into(),
            Value::None => "null".into(),
            other => plain_value(other)?.str()?,
        };
        if let Some(json) = member(generator, &choice)? {
            by_tag.set_name(&tag, json.copy());
        }
    }
    let members = distinct(by_tag.values())?;
    let json = Dict::from_names([("oneOf", Value::list(&members))]);
    if let Some(property) = tag_property(generator, &schema.require("discriminator")?, &members)? {
        let target = |member: Value| {
            member
                .as_dict()
                .and_then(|json| json.get_name(REF))
                .unwrap_or(member)
        };
        let mapping = Dict::from_names(
            by_tag
                .names()
                .map(|(tag, member)| (tag, target(member)))
                .collect::<Vec<_>>(),
        );
        json.set_name(
            "discriminator",
            Dict::from_names([("propertyName", property), ("mapping", mapping.into())]),
        );
    }
    Ok(json)
}

/// The property that holds the tag, if there is one name for it in every member.
fn tag_property(
    generator: &Generator,
    discriminator: &Value,
    members: &[Value],
) -> Result<Option<Value>> {
    if discriminator.as_str().is_some() {
        return Ok(Some(discriminator.clone()));
    }
    if let Some(name) = lone_name(discriminator) {
        return Ok(Some(name));
    }
    let paths = discriminator
        .as_list()
        .into_iter()
        .flat_map(|paths| paths.iter());
    for name in paths.filter_map(|path| lone_name(&path)) {
        if all_have_property(generator, members, &name)? {
            return Ok(Some(name));
        }
    }
    Ok(None)
}

/// The name in a path of one step.
pub(crate) fn lone_name(path: &Value) -> Option<Value> {
    let steps = path.as_list().filter(|steps| steps.len() == 1)?;
    steps.get(0).filter(|step| step.as_str().is_some())
}

fn all_have_property(generator: &Generator, members: &[Value], name: &Value) -> Result<bool> {
    for member in members {
        let resolved = match generator.json("resolve_ref_schema", [member.clone()]) {
            Err(error) if error.is_a(&RUNTIME_ERROR) => {
                return generator
                    .warn("skipped-discriminator", error.message())
                    .map(|()| false);
            }
            resolved => resolved?,
        };
        match resolved.get_name("properties") {
            Some(Value::Dict(properties)) if properties.contains(name)? => {}
            _ => return Ok(false),
        }
    }
    Ok(true)
}
