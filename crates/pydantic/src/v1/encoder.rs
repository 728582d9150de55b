//! `pydantic.json`: what `json.dumps` is told to make of values that it does not know.

use modelpad_python::types::{dataclasses, enums};
use modelpad_value::builtins::{BYTES, FLOAT, INT};
use modelpad_value::scalars::{DATE, Decimal, TIME, TIMEDELTA, TimeDelta, UUID};
use modelpad_value::{Args, Class, Dict, Export, Result, Value, type_error};

use super::model::BASE_MODEL;
use super::support::once;
use super::types::{COLOR, NAME_EMAIL, SECRET_FIELD, standard};

pub(super) static EXPORTS: &[Export] = &[
    Export::value("pydantic_encoder", default_encoder),
    Export::value("ENCODERS_BY_TYPE", registered_encoders),
    Export::function("custom_pydantic_encoder", |args| {
        let ([encoders, value], []) =
            args.bind("custom_pydantic_encoder", ["type_encoders", "obj"], [])?;
        encode_with(encoders.expect_dict()?, value)
    }),
    Export::function("isoformat", |args| {
        args.unpack::<1, 0>("isoformat")?.0[0].call_method("isoformat", Args::NONE)
    }),
    Export::function("decimal_encoder", |args| {
        encode(args.unpack::<1, 0>("decimal_encoder")?.0[0])
    }),
    Export::function("timedelta_isoformat", |args| {
        let span = args.bind("timedelta_isoformat", ["td"], [])?.0[0].expect::<TimeDelta>()?;
        let (sign, days, seconds) = (
            if span.days() < 0 { "-" } else { "" },
            span.days().abs(),
            span.seconds(),
        );
        let (hours, minutes, seconds) = (seconds / 3600, seconds / 60 % 60, seconds % 60);
        Ok(format!(
            "{sign}P{days}DT{hours}H{minutes}M{seconds}.{:06}S",
            span.microseconds()
        )
        .into())
    }),
];

/// `pydantic_encoder`.
pub(super) fn default_encoder() -> Result<Value> {
    once("pydantic_encoder", || {
        Ok(Value::function("pydantic_encoder", |args| {
            encode(args.bind("pydantic_encoder", ["obj"], [])?.0[0])
        }))
    })
}

/// `ENCODERS_BY_TYPE`, which holds only what scripts add to it.
fn registered_encoders() -> Result<Value> {
    once("ENCODERS_BY_TYPE", || Ok(Dict::new().into()))
}

/// A model's `__json_encoder__`.
pub(super) fn for_config(config: &Value) -> Result<Value> {
    let encoders = config.attr("json_encoders")?.expect_dict()?.clone();
    if encoders.is_empty() {
        return default_encoder();
    }
    Ok(Value::function("custom_pydantic_encoder", move |args| {
        encode_with(&encoders, args.unpack::<1, 0>("encoder")?.0[0])
    }))
}

fn find(encoders: &Dict, class: &Class) -> Result<Option<Value>> {
    let mut ancestors = class.mro().filter(|it| !it.bases().is_empty());
    ancestors
        .find_map(|ancestor| encoders.get(&ancestor.into()).transpose())
        .transpose()
}

fn encode_with(encoders: &Dict, value: &Value) -> Result<Value> {
    match find(encoders, &value.class())? {
        Some(encoder) => encoder.call(std::slice::from_ref(value)),
        None => encode(value),
    }
}

pub(super) fn encode(value: &Value) -> Result<Value> {
    let (class, call) = (value.class(), |method| {
        value.call_method(method, Args::NONE)
    });
    if class.inherits(&BASE_MODEL) {
        return call("dict");
    }
    if dataclasses::is_dataclass(&class) {
        return dataclasses::as_dict(value);
    }
    if let Some(encoder) = find(registered_encoders()?.expect_dict()?, &class)? {
        return encoder.call(std::slice::from_ref(value));
    }
    if let Some(number) = value.downcast::<Decimal>() {
        if !number.is_finite() {
            return Err(type_error(
                "'>=' not supported between instances of 'str' and 'int'",
            ));
        }
        let plain = if number.exponent() >= 0 { &INT } else { &FLOAT };
        return plain.class().call(std::slice::from_ref(value));
    }
    match class {
        _ if class.inherits(&BYTES) => call("decode"),
        _ if class.inherits(&DATE) || class.inherits(&TIME) => call("isoformat"),
        _ if class.inherits(&TIMEDELTA) => call("total_seconds"),
        _ if enums::is_enum(&class) => value.attr("value"),
        _ if class.inherits_named("re", "Pattern") => value.attr("pattern"),
        _ if modelpad_engine::v1::coerce::is_sequence_like(value)
            && value.as_list().is_none()
            && value.as_tuple().is_none() =>
        {
            value.to_vec().map(Value::list)
        }
        _ if is_written_as_text(&class) => Ok(value.str()?.into()),
        _ => Err(type_error(format!(
            "Object of type '{}' is not JSON serializable",
            class.name()
        ))),
    }
}

fn is_written_as_text(class: &Class) -> bool {
    [&UUID, &COLOR, &NAME_EMAIL, &SECRET_FIELD]
        .iter()
        .any(|def| class.inherits(def))
        || standard::is_path(class)
        || class.mro().any(|it| it.module() == "ipaddress")
}
