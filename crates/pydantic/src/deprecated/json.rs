//! `pydantic.deprecated.json`: `default=` functions for `json.dumps`.

use modelpad_python::types::dataclasses::is_dataclass;
use modelpad_value::{Args, Class, Export, ModuleDef, Result, Value, run, type_error};

use crate::model::BASE_MODEL;
use crate::warnings::deprecated_in_v2;

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "pydantic.deprecated.json",
    &[
        Export::function("pydantic_encoder", |args| {
            let ([object], []) = args.bind("pydantic_encoder", ["obj"], [])?;
            pydantic_encoder(object)
        }),
        Export::function("custom_pydantic_encoder", custom_pydantic_encoder),
        Export::function("timedelta_isoformat", timedelta_isoformat),
    ],
);

fn pydantic_encoder(object: &Value) -> Result<Value> {
    deprecated_in_v2(
        "`pydantic_encoder` is deprecated, use `pydantic_core.to_jsonable_python` instead.",
    )?;
    let class = object.class();
    if class.inherits(&BASE_MODEL) {
        return object.call_method("model_dump", Args::NONE);
    }
    if is_dataclass(&class) {
        return run::import("dataclasses", "asdict")?.call(std::slice::from_ref(object));
    }
    let encoded = class.mro().find_map(|base| encode_as(base, object));
    encoded.unwrap_or_else(|| {
        Err(type_error(format!(
            "Object of type '{}' is not JSON serializable",
            class.name()
        )))
    })
}

/// `None` unless `class` is one that has an encoding. Going by name spares importing each module.
fn encode_as(class: &Class, object: &Value) -> Option<Result<Value>> {
    let module = class.module();
    let package = module.split('.').next()?;
    let method = |name| object.call_method(name, Args::NONE);
    Some(match (package, class.name().as_str()) {
        ("builtins", "bytes") => method("decode"),
        ("builtins", "set" | "frozenset" | "generator") | ("collections", "deque") => {
            object.to_vec().map(Value::list)
        }
        ("datetime", "date" | "time") => method("isoformat"),
        ("datetime", "timedelta") => method("total_seconds"),
        ("decimal", "Decimal") => encode_decimal(object),
        ("enum", "Enum") => object.attr("value"),
        ("re", "Pattern") => object.attr("pattern"),
        ("ipaddress", _)
        | ("pathlib", "Path")
        | ("uuid", "UUID")
        | ("pydantic", "Color" | "NameEmail" | "SecretBytes" | "SecretStr") => {
            object.str().map(Value::from)
        }
        _ => return None,
    })
}

/// A decimal with no fractional digits is written as an integer.
fn encode_decimal(decimal: &Value) -> Result<Value> {
    let exponent = decimal
        .call_method("as_tuple", Args::NONE)?
        .attr("exponent")?;
    let is_whole = exponent.as_i64().is_some_and(|exponent| exponent >= 0);
    decimal.call_method(if is_whole { "__int__" } else { "__float__" }, Args::NONE)
}

fn custom_pydantic_encoder(args: Args) -> Result<Value> {
    let ([encoders, object], []) =
        args.bind("custom_pydantic_encoder", ["type_encoders", "obj"], [])?;
    deprecated_in_v2(
        "`custom_pydantic_encoder` is deprecated, use `BaseModel.model_dump` instead.",
    )?;
    for base in object.class().mro().filter(|base| !base.bases().is_empty()) {
        if let Some(encoder) = encoders.expect_dict()?.get(&base.into())? {
            return encoder.call(std::slice::from_ref(object));
        }
    }
    pydantic_encoder(object)
}

fn timedelta_isoformat(args: Args) -> Result<Value> {
    let ([duration], []) = args.bind("timedelta_isoformat", ["td"], [])?;
    deprecated_in_v2("`timedelta_isoformat` is deprecated.")?;
    let part = |name| duration.attr(name)?.to_i64();
    let (days, seconds, micros) = (part("days")?, part("seconds")?, part("microseconds")?);
    let sign = if days < 0 { "-" } else { "" };
    let (hours, minutes, seconds) = (seconds / 3600, seconds / 60 % 60, seconds % 60);
    Ok(format!(
        "{sign}P{}DT{hours}H{minutes}M{seconds}.{micros:06}S",
        days.unsigned_abs()
    )
    .into())
}
