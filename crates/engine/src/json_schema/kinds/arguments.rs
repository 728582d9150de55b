//! The arguments of a call, as an object or an array, and named tuples.

use modelpad_value::{Dict, List, Result, Value};

use super::objects::object;
use crate::json_schema::generator::Generator;
use crate::json_schema::tree::{Keys, as_dict, as_dicts, of_type};

pub(crate) fn arguments(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let parameters = schema.children("arguments_schema")?;
    let has_mode = |mode| {
        parameters
            .iter()
            .any(|parameter| parameter.says("mode", mode))
    };
    let (rest, keywords) = (
        schema.given("var_args_schema"),
        schema.given("var_kwargs_schema"),
    );
    let fits_array = !has_mode("keyword_only") && keywords.is_none();
    let fits_object = !has_mode("positional_only") && rest.is_none();
    let prefers_array = match schema.given("metadata") {
        Some(metadata) => as_dict(&metadata)?.is_on("pydantic_js_prefer_positional_arguments")?,
        None => false,
    };
    if fits_array && (prefers_array || !fits_object) {
        generator.json("p_arguments_schema", [Value::list(parameters), rest.into()])
    } else if fits_object {
        generator.json(
            "kw_arguments_schema",
            [Value::list(parameters), keywords.into()],
        )
    } else {
        Err(generator.invalid(
            "Unable to generate JSON schema for arguments validator with positional-only and keyword-only arguments",
        ))
    }
}

/// A parameter, or a field of a named tuple.
struct Slot {
    name: Value,
    json: Dict,
    is_required: bool,
}

impl Slot {
    fn new(generator: &Generator, parameter: &Dict, name: Value) -> Result<Self> {
        let schema = parameter.child("schema")?;
        Ok(Self {
            json: generator.titled(&schema, &name)?,
            name,
            is_required: !schema.says("type", "default"),
        })
    }
}

fn slots(generator: &Generator, parameters: &Value) -> Result<Vec<Slot>> {
    let slot = |parameter: &Dict| {
        Slot::new(
            generator,
            parameter,
            generator.call("get_argument_name", [parameter.clone().into()])?,
        )
    };
    as_dicts(parameters)?.iter().map(slot).collect()
}

/// `get_argument_name`, where the alias is under `alias_key`.
pub(crate) fn name(generator: &Generator, parameter: &Dict, alias_key: &str) -> Result<Value> {
    match parameter.given(alias_key) {
        Some(alias) if alias.as_str().is_some() && generator.by_alias()? => Ok(alias),
        _ => parameter.require("name"),
    }
}

/// `kw_arguments_schema`
pub(crate) fn by_keyword(
    generator: &Generator,
    parameters: &Value,
    others: &Value,
) -> Result<Value> {
    let json = object_of(slots(generator, parameters)?)?;
    match others.non_none() {
        Some(others) => set_unless_empty(
            &json,
            "additionalProperties",
            generator.inner(&as_dict(others)?)?,
        ),
        None => json.set_name("additionalProperties", false),
    }
    Ok(json.into())
}

/// `p_arguments_schema`
pub(crate) fn by_position(
    generator: &Generator,
    parameters: &Value,
    others: &Value,
) -> Result<Value> {
    let slots = slots(generator, parameters)?;
    let json = array_of(&slots);
    match others.non_none() {
        Some(others) => set_unless_empty(&json, "items", generator.inner(&as_dict(others)?)?),
        None => json.set_name("maxItems", slots.len()),
    }
    Ok(json.into())
}

pub(crate) fn named_tuple(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let slot = |field: &Dict| {
        Slot::new(
            generator,
            field,
            name(generator, field, "validation_alias")?,
        )
    };
    let slots = schema
        .children("fields")?
        .iter()
        .map(slot)
        .collect::<Result<Vec<_>>>()?;
    let json = array_of(&slots);
    json.set_name("maxItems", slots.len());
    Ok(json)
}

/// `arguments-v3`, where every parameter is a property, `*args` and `**kwargs` included.
pub(crate) fn by_parameter(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let mut slots = Vec::new();
    for parameter in schema.children("arguments_schema")? {
        let name = generator.call("get_argument_name", [parameter.clone().into()])?;
        let own = generator.inner_at(&parameter, "schema")?.copy();
        let holding = |type_name, key| {
            let json = of_type(type_name);
            json.set_name(key, own.clone());
            json
        };
        let (json, is_required) = if parameter.says("mode", "var_args") {
            (holding("array", "items"), false)
        } else if parameter.says("mode", "var_kwargs_uniform") {
            (holding("object", "additionalProperties"), false)
        } else if parameter.says("mode", "var_kwargs_unpacked_typed_dict") {
            (own.clone(), own.has_name("required"))
        } else {
            (
                own.clone(),
                !parameter.child("schema")?.says("type", "default"),
            )
        };
        if !json.has_name("title") {
            json.set_name(
                "title",
                generator.call("get_title_from_name", [name.clone()])?,
            );
        }
        slots.push(Slot {
            name,
            json,
            is_required,
        });
    }
    object_of(slots)
}

fn object_of(slots: Vec<Slot>) -> Result<Dict> {
    let required: List = slots
        .iter()
        .filter(|slot| slot.is_required)
        .map(|slot| slot.name.clone())
        .collect();
    Ok(object(
        Dict::from_pairs(slots.into_iter().map(|slot| (slot.name, slot.json.into())))?,
        required,
    ))
}

fn array_of(slots: &[Slot]) -> Dict {
    let json = of_type("array");
    if !slots.is_empty() {
        json.set_name(
            "prefixItems",
            Value::list(slots.iter().map(|slot| slot.json.clone())),
        );
    }
    let required = slots.iter().filter(|slot| slot.is_required).count();
    if required > 0 {
        json.set_name("minItems", required);
    }
    json
}

fn set_unless_empty(json: &Dict, key: &str, value: Dict) {
    if !value.is_empty() {
        json.set_name(key, value);
    }
}
