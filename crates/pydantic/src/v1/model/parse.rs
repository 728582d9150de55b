//! Making a model from a dict, from text, from an object, or as a field of another model.

use modelpad_engine::v1::{coerce, error_wrapper, validation_error};
use modelpad_python::types::support::flag;
use modelpad_value::exception::{DEPRECATION_WARNING, TYPE_ERROR, VALUE_ERROR};
use modelpad_value::{
    Args, Class, Dict, Exception, Member, Result, Str, Value, run, runtime_error, type_error,
    unsupported,
};

use super::instance::{blank, duplicate, fill_validated};
use super::{BASE_MODEL, attributes_of, config_of};
use crate::v1::field::field_named;
use crate::v1::getter_dict::GETTER_DICT;
use crate::v1::support::{ROOT, call_with_entries, config_error, is_on, text_enum};

pub(super) static MEMBERS: &[Member] = &[
    Member::class_method("parse_obj", |model, args| {
        parse_object(model, args.bind("parse_obj", ["obj"], [])?.0[0])
    }),
    Member::class_method("parse_raw", parse_raw),
    Member::class_method("parse_file", |_, _| {
        Err(unsupported("reading files (`parse_file`)"))
    }),
    Member::class_method("from_orm", |model, args| {
        from_orm(model, args.bind("from_orm", ["obj"], [])?.0[0])
    }),
    Member::class_method("validate", |model, args| {
        validate(model, args.bind("validate", ["value"], [])?.0[0])
    }),
    Member::class_method("__get_validators__", |model, _| {
        Value::list([Value::from(model).attr("validate")?]).python_iter()
    }),
    Member::class_method("_enforce_dict_if_root", |model, args| {
        Ok(wrap_root(
            model,
            args.bind("_enforce_dict_if_root", ["obj"], [])?.0[0],
        ))
    }),
    Member::class_method("_decompose_class", |model, args| {
        let ([object], []) = args.bind("_decompose_class", ["obj"], [])?;
        if object.is_a(&GETTER_DICT) {
            return Ok(object.clone());
        }
        config_of(model)?
            .attr("getter_dict")?
            .call(std::slice::from_ref(object))
    }),
];

/// `pydantic.Protocol`.
pub(in crate::v1) fn protocol_enum() -> Result<Value> {
    text_enum(
        "pydantic.parse",
        "Protocol",
        &[("json", "json"), ("pickle", "pickle")],
    )
}

/// The input of a `__root__` model as `{'__root__': input}`, unless it is that already.
fn wrap_root(model: &Class, input: &Value) -> Value {
    let Some(root) = field_named(model, ROOT) else {
        return input.clone();
    };
    let is_wrapped = match input.as_dict() {
        Some(dict) => dict.len() == 1 && dict.has_name(ROOT),
        None => input.is_a(&BASE_MODEL) && field_named(&input.class(), ROOT).is_some(),
    };
    if is_wrapped && !root.shape.is_mapping() {
        return input.clone();
    }
    Dict::from_names([(ROOT, input)]).into()
}

fn root_error(model: &Class, error: Exception) -> Exception {
    validation_error(
        vec![error_wrapper(error.value(), ROOT.into())],
        &model.into(),
    )
}

fn parse_object(model: &Class, input: &Value) -> Result<Value> {
    let entries =
        coerce::dict(&wrap_root(model, input)).map_err(|error| match error.is_a(&TYPE_ERROR) {
            true => root_error(
                model,
                type_error(format!(
                    "{} expected dict not {}",
                    model.name(),
                    input.type_name()
                )),
            ),
            false => error,
        })?;
    call_with_entries(&model.into(), entries.expect_dict()?)
}

fn parse_raw(model: &Class, args: Args) -> Result<Value> {
    let parsed = load_text("parse_raw", args, &config_of(model)?.attr("json_loads")?)?;
    match parsed {
        Ok(parsed) => Value::from(model).call_method("parse_obj", &[parsed]),
        Err(error) if error.is_a(&VALUE_ERROR) || error.is_a(&TYPE_ERROR) => {
            Err(root_error(model, error))
        }
        Err(error) => Err(error),
    }
}

/// Decodes the text among the arguments of `function`. The outer error is about the call itself.
pub(in crate::v1) fn load_text(
    function: &str,
    args: Args,
    json_loads: &Value,
) -> Result<Result<Value>> {
    let options = ["content_type", "encoding", "proto", "allow_pickle"];
    let ([text], [], [content_type, encoding, protocol, allows_pickle]) =
        args.bind_all(function, ["b"], [], options)?;
    let allows_pickle = flag(allows_pickle, false)?;
    let protocol = match (
        protocol.and_then(Value::non_none),
        content_type.and_then(Value::as_str),
    ) {
        (Some(protocol), _) => protocol
            .as_str()
            .map_or_else(|| protocol.str(), |it| Ok(it.clone()))?,
        (None, Some(kind)) if allows_pickle && kind.ends_with("pickle") => Str::intern("pickle"),
        (None, Some(kind))
            if !kind.is_empty() && !kind.ends_with("json") && !kind.ends_with("javascript") =>
        {
            return Ok(Err(type_error(format!("Unknown content-type: {kind}"))));
        }
        _ => Str::intern("json"),
    };
    Ok(match protocol.as_str() {
        "json" if text.as_bytes().is_some() => {
            let decoded = text.call_method(
                "decode",
                &[encoding.cloned().unwrap_or_else(|| "utf8".into())],
            );
            decoded.and_then(|text| json_loads.call(&[text]))
        }
        "json" => json_loads.call(std::slice::from_ref(text)),
        "pickle" if allows_pickle => run::import("pickle", "loads")?.call(&[coerce::bytes(text)?]),
        "pickle" => Err(runtime_error(
            "Trying to decode with pickle with allow_pickle=False",
        )),
        other => Err(type_error(format!("Unknown protocol: {other}"))),
    })
}

fn from_orm(model: &Class, object: &Value) -> Result<Value> {
    if !is_on(&config_of(model)?, "orm_mode")? {
        return Err(config_error(
            "You must have the config attribute orm_mode=True to use from_orm",
        ));
    }
    let input = match field_named(model, ROOT) {
        Some(_) => Dict::from_names([(ROOT, object)]).into(),
        None => Value::from(model).call_method("_decompose_class", std::slice::from_ref(object))?,
    };
    let instance = blank(model)?;
    fill_validated(&instance, &input).map(|()| instance)
}

fn validate(model: &Class, input: &Value) -> Result<Value> {
    let (this, config) = (Value::from(model), config_of(model)?);
    if input.as_dict().is_none() && input.is_instance(&this)? {
        return accept_instance(input, &config.attr("copy_on_model_validation")?);
    }
    let input = wrap_root(model, input);
    if input.as_dict().is_none() && is_on(&config, "orm_mode")? {
        return this.call_method("from_orm", &[input]);
    }
    call_with_entries(&this, coerce::dict(&input)?.expect_dict()?)
}

fn accept_instance(instance: &Value, copying: &Value) -> Result<Value> {
    let deep = match copying.as_str().map(Str::as_str) {
        Some("none") => None,
        Some("shallow") => Some(false),
        Some("deep") => Some(true),
        _ => {
            let advice =
                "`copy_on_model_validation` should be a string: 'deep', 'shallow' or 'none'";
            run::warn(&DEPRECATION_WARNING.class(), advice, 1)?;
            copying.truthy()?.then_some(false)
        }
    };
    match deep {
        Some(deep) => duplicate(
            instance,
            attributes_of(instance)?.into(),
            instance.attr("__fields_set__")?,
            deep,
        ),
        None => Ok(instance.clone()),
    }
}
