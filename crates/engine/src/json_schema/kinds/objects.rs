//! Models, dataclasses and typed dicts.

use modelpad_value::exception::ASSERTION_ERROR;
use modelpad_value::{Dict, List, Result, Value, run};

use super::unions::lone_name;
use crate::errors::PYDANTIC_OMIT;
use crate::json_schema::generator::Generator;
use crate::json_schema::tree::{Keys, as_dict, is_word, of_type};

const ADDITIONAL: &str = "additionalProperties";

pub(crate) fn model(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let class = schema.require("cls")?;
    let config = config_at(&class, "model_config")?.unwrap_or_default();
    let json = generator.with_config(Some(config.clone()), || {
        generator.inner_at(schema, "schema")
    })?;
    describe_class(generator, &json, class, config)?;
    Ok(json)
}

pub(crate) fn model_fields(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let json = properties(generator, schema, named_fields(schema)?, true)?;
    if schema.given("extras_schema").is_some() {
        json.set_name(ADDITIONAL, generator.inner_at(schema, "extras_schema")?);
    }
    Ok(json)
}

pub(crate) fn dataclass(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let class = schema.require("cls")?;
    let config = config_at(&class, "__pydantic_config__")?;
    let json = generator
        .with_config(config.clone(), || generator.inner_at(schema, "schema"))?
        .copy();
    let config = config.unwrap_or_default().copy();
    if let Some(inherited) = configured_extra(schema).filter(|_| !config.has_name("extra")) {
        config.set_name("extra", inherited);
    }
    describe_class(generator, &json, class, config)?;
    Ok(json)
}

pub(crate) fn dataclass_arguments(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let fields = schema
        .children("fields")?
        .into_iter()
        .map(|field| Ok((field.require("name")?, field)));
    properties(generator, schema, fields.collect::<Result<_>>()?, true)
}

pub(crate) fn typed_dict(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let class = schema.given("cls");
    let config = class.as_ref().map(typed_dict_config).transpose()?.flatten();
    let total = schema
        .get_name("total")
        .map_or(Ok(true), |total| total.truthy())?;
    // Which fields are present and required is decided by the config around the typed dict.
    let shown = shown_properties(generator, schema, named_fields(schema)?, total)?;
    let json = generator.with_config(config.clone(), || object_of(generator, shown))?;

    let extras = match schema.given("extras_schema") {
        Some(extras) if !extras.equals(&of_type("any").into())? => {
            generator.inner(&as_dict(&extras)?)?.into()
        }
        _ => Value::Bool(true),
    };
    let behavior = schema
        .given("extra_behavior")
        .filter(|behavior| !is_word(behavior, "ignore"));
    match behavior.or_else(|| configured_extra(schema).filter(|_| class.is_none())) {
        Some(behavior) if is_word(&behavior, "forbid") => json.set_name(ADDITIONAL, false),
        Some(behavior) if is_word(&behavior, "allow") => json.set_name(ADDITIONAL, extras),
        _ => {}
    }
    if let Some(class) = class {
        describe_class(generator, &json, class, config.unwrap_or_default())?;
    }
    Ok(json)
}

fn describe_class(generator: &Generator, json: &Dict, class: Value, config: Dict) -> Result<()> {
    generator
        .call(
            "_update_class_schema",
            [json.clone().into(), class, config.into()],
        )
        .map(drop)
}

fn config_at(class: &Value, attribute: &str) -> Result<Option<Dict>> {
    class
        .attr_opt(attribute)?
        .as_ref()
        .and_then(Value::non_none)
        .map(as_dict)
        .transpose()
}

/// The config of a typed dict, which inherits only through `__orig_bases__`.
fn typed_dict_config(class: &Value) -> Result<Option<Dict>> {
    let _depth = run::descend()?;
    let class = class
        .attr_opt("__origin__")?
        .unwrap_or_else(|| class.clone());
    if let Some(config) = config_at(&class, "__pydantic_config__")? {
        return Ok(Some(config));
    }
    for base in class
        .attr_opt("__orig_bases__")?
        .map_or(Ok(Vec::new()), |bases| bases.to_vec())?
    {
        if let Some(config) = typed_dict_config(&base)? {
            return Ok(Some(config));
        }
    }
    Ok(None)
}

fn configured_extra(schema: &Dict) -> Option<Value> {
    schema
        .given("config")?
        .as_dict()?
        .given("extra_fields_behavior")
}

fn named_fields(schema: &Dict) -> Result<Vec<(Value, Dict)>> {
    schema
        .child("fields")?
        .iter()
        .map(|(name, field)| Ok((name, as_dict(&field)?)))
        .collect()
}

fn properties(
    generator: &Generator,
    schema: &Dict,
    fields: Vec<(Value, Dict)>,
    total: bool,
) -> Result<Dict> {
    object_of(
        generator,
        shown_properties(generator, schema, fields, total)?,
    )
}

/// `(name, is required, field)` for each field that appears in this mode, and for output each
/// computed field after them.
fn shown_properties(
    generator: &Generator,
    schema: &Dict,
    fields: Vec<(Value, Dict)>,
    total: bool,
) -> Result<Value> {
    let mut shown = Vec::new();
    for (name, field) in fields {
        if generator
            .call("field_is_present", [field.clone().into()])?
            .truthy()?
        {
            let is_required = generator
                .call("field_is_required", [field.clone().into(), total.into()])?
                .truthy()?;
            shown.push(Value::tuple([name, is_required.into(), field.into()]));
        }
    }
    if generator.is_output()? {
        for field in schema.children("computed_fields")? {
            let is_required = field.given("serialization_exclude_if").is_none();
            shown.push(Value::tuple([
                field.require("property_name")?,
                is_required.into(),
                field.into(),
            ]));
        }
    }
    Ok(Value::list(shown))
}

fn object_of(generator: &Generator, shown: Value) -> Result<Dict> {
    generator.json("_named_required_fields_schema", [shown])
}

/// `_named_required_fields_schema`
pub(crate) fn with_properties(generator: &Generator, shown: &Value) -> Result<Dict> {
    let (properties, required) = (Dict::new(), List::new());
    for property in shown.iter()? {
        let property = property?;
        let part = |index: i64| property.get_item(&index.into());
        let (mut name, is_required, field) = (part(0)?, part(1)?.truthy()?, part(2)?);
        if generator.by_alias()? {
            name = generator.call("_get_alias_name", [field.clone(), name])?;
        }
        let json = match generator.titled(&as_dict(&field)?, &name) {
            Err(error) if error.is_a(&PYDANTIC_OMIT) => continue,
            json => json?,
        };
        properties.insert(
            name.clone(),
            generator.call("handle_ref_overrides", [json.into()])?,
        )?;
        if is_required {
            required.push(name);
        }
    }
    Ok(object(properties, required))
}

pub(crate) fn object(properties: Dict, required: List) -> Dict {
    let json = of_type("object");
    json.set_name("properties", properties);
    if !required.is_empty() {
        json.set_name("required", required);
    }
    json
}

/// The name that a field has in JSON, if it is not its own.
pub(crate) fn alias(generator: &Generator, field: &Dict) -> Result<Option<Value>> {
    if field.says("type", "computed-field") {
        return Ok(field.given("alias"));
    }
    if generator.is_output()? {
        return Ok(field.given("serialization_alias"));
    }
    let asked = generator.object.attr("_by_alias")?.non_none().cloned();
    if !asked
        .or_else(|| generator.option("validate_by_alias"))
        .map_or(Ok(true), |by_alias| by_alias.truthy())?
    {
        return Ok(None);
    }
    Ok(match field.given("validation_alias") {
        Some(Value::List(choices)) => choices.iter().find_map(|path| lone_name(&path)),
        name => name,
    })
}

/// `field_is_present`
pub(crate) fn is_present(generator: &Generator, field: &Dict) -> Result<bool> {
    let mode = generator.mode()?;
    if is_word(&mode, "serialization") {
        return Ok(!field.is_on("serialization_exclude")? && !field.is_on("init_only")?);
    }
    if is_word(&mode, "validation") {
        return Ok(true);
    }
    let message = format!("Expected code to be unreachable, but got: {}", mode.repr()?);
    Err(ASSERTION_ERROR.error(message))
}

/// `field_is_required`
pub(crate) fn is_required(generator: &Generator, field: &Dict, total: &Value) -> Result<bool> {
    let lacks_default = if field.says("type", "typed-dict-field") {
        field
            .get_name("required")
            .as_ref()
            .unwrap_or(total)
            .truthy()?
    } else {
        !field.child("schema")?.says("type", "default")
    };
    if !generator.is_output()? {
        return Ok(lacks_default);
    }
    let is_always_dumped = field.given("serialization_exclude_if").is_none();
    Ok(is_always_dumped
        && (lacks_default
            || generator
                .config()
                .is_on("json_schema_serialization_defaults_required")?))
}
