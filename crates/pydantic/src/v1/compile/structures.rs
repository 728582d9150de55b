//! Named tuples and typed dicts, which are validated through models of their own.

use modelpad_engine::v1::{Fault, coerce};
use modelpad_python::types::typing;
use modelpad_value::{Args, Class, Dict, Result, Value, type_error};

use crate::v1::model::{Blueprint, attributes_of};
use crate::v1::support::{call_with_entries, keywords};
use crate::v1::validators::taking_value;

/// The validator of a named tuple or a typed dict; `None` for any other class.
pub(super) fn validator(class: &Class, config: &Value) -> Result<Option<Value>> {
    let settings = Dict::from_names([
        ("__config__", config.clone()),
        ("__module__", class.module().into()),
    ]);
    let tuple_class = Value::from(class);
    let (model, validator) = if let Some(info) = typing::named_tuple(class) {
        let model = model_from_named_tuple(class, &settings)?;
        let checker = model.clone();
        let validator = taking_value("namedtuple_validator", move |input| {
            let items = coerce::tuple(input)?.to_vec()?;
            if items.len() > info.fields.len() {
                return Err(Fault::ListMaxLengthError.beyond(info.fields.len()));
            }
            let checked =
                call_with_entries(&checker, &Dict::from_names(info.fields.iter().zip(items)))?;
            call_with_entries(&tuple_class, &attributes_of(&checked)?)
        });
        (model, validator)
    } else if typing::typed_dict(class).is_some() {
        let model = model_from_typed_dict(class, &settings)?;
        let checker = model.clone();
        let validator = taking_value("typeddict_validator", move |input| {
            let checked = checker.call_method("parse_obj", std::slice::from_ref(input))?;
            checked.call_method(
                "dict",
                Args::new(&[], &keywords([("exclude_unset", true.into())])),
            )
        });
        (model, validator)
    } else {
        return Ok(None);
    };
    Value::from(class).set_attr("__pydantic_model__", model)?;
    Ok(Some(validator))
}

/// `create_model_from_namedtuple(class, **settings)`.
pub(in crate::v1) fn model_from_named_tuple(class: &Class, settings: &Dict) -> Result<Value> {
    let info = typing::named_tuple(class).ok_or_else(|| type_error("expected a named tuple"))?;
    let mut blueprint = Blueprint::from_settings(class.name(), settings)?;
    let annotations = Dict::from_names(info.annotations);
    for name in &info.fields {
        blueprint.add_field(
            name,
            annotations.get_name(name).unwrap_or_else(typing::any),
            Value::Ellipsis,
        );
    }
    blueprint.build_unlisted()
}

/// `create_model_from_typeddict(class, **settings)`.
pub(in crate::v1) fn model_from_typed_dict(class: &Class, settings: &Dict) -> Result<Value> {
    let info = typing::typed_dict(class).ok_or_else(|| type_error("expected a TypedDict"))?;
    let mut blueprint = Blueprint::from_settings(class.name(), settings)?;
    for (name, annotation) in info.annotations {
        let default = if info.required_keys.contains(&name) {
            Value::Ellipsis
        } else {
            Value::None
        };
        blueprint.add_field(&name, annotation, default);
    }
    blueprint.build_unlisted()
}
