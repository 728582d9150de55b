//! Numbers, strings, dates, literals and enums.

use modelpad_value::{Dict, Result, Value};

use crate::json_schema::decimal_pattern::DecimalLimits;
use crate::json_schema::generator::Generator;
use crate::json_schema::tree::{Keys, is_word, of_type};
use crate::serializers::to_jsonable;

const BOUNDS: [&str; 4] = ["le", "ge", "lt", "gt"];

/// A string in a named format.
pub(crate) fn formatted(format: &'static str) -> Dict {
    Dict::from_names([("type", "string"), ("format", format)])
}

pub(crate) fn number(
    generator: &Generator,
    schema: &Dict,
    type_name: &'static str,
) -> Result<Dict> {
    let json = generator.constrain(of_type(type_name), schema, "numeric")?;
    let is_finite = |(_, bound): &(Value, Value)| !bound.as_float().is_some_and(f64::is_infinite);
    Dict::from_pairs(json.iter().filter(is_finite))
}

/// A number that is written as `text`, and may also be given as a float with these constraints.
fn text_or_float(
    generator: &Generator,
    schema: &Dict,
    text: Dict,
    constraints: &[&str],
) -> Result<Dict> {
    if generator.is_output()? {
        return Ok(text);
    }
    let float = of_type("float");
    for key in constraints.iter().chain(&BOUNDS) {
        if let Some(limit) = schema.given(key) {
            float.set_name(*key, limit.to_f64()?);
        }
    }
    let float = generator.json("float_schema", [float.into()])?;
    Ok(Dict::from_names([("anyOf", Value::list([float, text]))]))
}

pub(crate) fn fraction(generator: &Generator, schema: &Dict) -> Result<Dict> {
    text_or_float(generator, schema, formatted("fraction"), &[])
}

pub(crate) fn decimal(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let text = of_type("string");
    if let Some(pattern) = generator
        .call("get_decimal_pattern", [schema.clone().into()])?
        .non_none()
    {
        text.set_name("pattern", pattern);
    }
    text_or_float(generator, schema, text, &["multiple_of"])
}

/// `build_decimal_pattern`
pub(crate) fn decimal_pattern(generator: &Generator, schema: &Dict) -> Result<String> {
    let count = |key| schema.given(key).map(|count| count.to_i64()).transpose();
    let allows_inf_nan = schema
        .given("allow_inf_nan")
        .or_else(|| generator.option("allow_inf_nan"));
    let limits = DecimalLimits {
        digits: count("max_digits")?,
        places: count("decimal_places")?,
        allows_inf_nan: allows_inf_nan.unwrap_or_default().truthy()?,
    };
    if generator.is_output()? {
        limits.output_pattern()
    } else {
        limits.input_pattern()
    }
}

pub(crate) fn string(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let json = generator.constrain(of_type("string"), schema, "string")?;
    let least = generator
        .option("str_min_length")
        .filter(|length| length.as_i64() != Some(0));
    for (key, length) in [
        ("minLength", least),
        ("maxLength", generator.option("str_max_length")),
    ] {
        if let Some(length) = length.filter(|_| !json.has_name(key)) {
            json.set_name(key, length);
        }
    }
    if let Some(compiled) = json
        .given("pattern")
        .filter(|pattern| pattern.class().inherits_named("re", "Pattern"))
    {
        json.set_name("pattern", compiled.attr("pattern")?);
    }
    Ok(json)
}

pub(crate) fn bytes(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let is_base64 = generator.config().says("ser_json_bytes", "base64");
    generator.constrain(
        formatted(if is_base64 { "base64url" } else { "binary" }),
        schema,
        "bytes",
    )
}

pub(crate) fn url(generator: &Generator, schema: &Dict, format: &'static str) -> Result<Dict> {
    let json = formatted(format);
    json.set_name("minLength", 1);
    generator.constrain(json, schema, "string")
}

pub(crate) fn temporal(generator: &Generator, format: &'static str) -> Result<Dict> {
    let is_number = match generator.option("ser_json_temporal") {
        Some(mode) => !is_word(&mode, "iso8601"),
        None => format == "duration" && generator.config().says("ser_json_timedelta", "float"),
    };
    Ok(if is_number && generator.is_output()? {
        of_type("number")
    } else {
        formatted(format)
    })
}

pub(crate) fn literal(_generator: &Generator, schema: &Dict) -> Result<Dict> {
    let values = jsonable_values(&schema.require("expected")?)?;
    let json = match &values[..] {
        [only] => Dict::from_names([("const", only)]),
        _ => Dict::from_names([("enum", Value::list(&values))]),
    };
    if let Some(type_name) = common_type(&values) {
        json.set_name("type", type_name);
    }
    Ok(json)
}

pub(crate) fn enumeration(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let class = schema.require("cls")?;
    let json = Dict::from_names([("title", class.attr("__name__")?)]);
    if let Some(docstring) = class
        .attr("__doc__")?
        .as_str()
        .filter(|text| !text.is_empty() && *text != "An enumeration.")
    {
        json.set_name(
            "description",
            generator.state.library.description(docstring)?,
        );
    }
    let values = jsonable_values(&schema.require("members")?)?;
    json.set_name("enum", Value::list(&values));
    if let Some(type_name) = common_type(&values).filter(|name| *name != "null") {
        json.set_name("type", type_name);
    }
    Ok(json)
}

/// The value of an enum member, or anything else as it is.
pub(crate) fn plain_value(value: Value) -> Result<Value> {
    if value.class().inherits_named("enum", "Enum") {
        value.attr("value")
    } else {
        Ok(value)
    }
}

fn jsonable_values(values: &Value) -> Result<Vec<Value>> {
    values
        .iter()?
        .map(|value| to_jsonable(&plain_value(value?)?))
        .collect()
}

/// The JSON type of all the values, if they have one other than `object`.
fn common_type(values: &[Value]) -> Option<&'static str> {
    let mut types = values.iter().map(|value| match value {
        Value::Str(_) => Some("string"),
        Value::Int(_) | Value::BigInt(_) => Some("integer"),
        Value::Float(_) => Some("number"),
        Value::Bool(_) => Some("boolean"),
        Value::List(_) => Some("array"),
        Value::None => Some("null"),
        _ => None,
    });
    let first = types.next()?;
    first.filter(|_| types.all(|other| other == first))
}
