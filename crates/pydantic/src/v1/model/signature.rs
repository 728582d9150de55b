//! What `inspect.signature` shows for a model.

use modelpad_engine::schema::ExtraBehavior;
use modelpad_python::types::inspect::{Parameter, ParameterKind, Signature, signature};
use modelpad_python::types::support::is_valid_name;
use modelpad_value::{Class, Result, Value};

use super::config_of;
use crate::v1::config::extra_behavior;
use crate::v1::field::{field_named, fields_of};
use crate::v1::support::{is_on, overrides};

/// The parameters of `__init__`, with the fields in place of its `**kwargs`.
pub(super) fn of(model: &Class) -> Result<Signature> {
    let mut parameters = match overrides(model, "__init__") {
        true => signature(&Value::from(model).attr("__init__")?)?
            .parameters
            .into_iter()
            .skip(1)
            .collect(),
        false => vec![Parameter {
            kind: ParameterKind::VarKeyword,
            annotation: Some("Any".into()),
            ..Parameter::plain("extra_data")
        }],
    };
    if let Some(mut rest) = parameters.pop_if(|last| last.kind == ParameterKind::VarKeyword) {
        let config = config_of(model)?;
        let has_unlisted = add_fields(
            model,
            is_on(&config, "allow_population_by_field_name")?,
            &mut parameters,
        );
        while field_named(model, &rest.name).is_some() {
            rest.name = format!("{}_", rest.name).into();
        }
        if has_unlisted || extra_behavior(&config)? == ExtraBehavior::Allow {
            parameters.push(rest);
        }
    }
    Ok(Signature {
        parameters,
        return_annotation: Some(Value::None),
    })
}

/// Says whether some field has no name that a parameter can have.
fn add_fields(model: &Class, by_name: bool, parameters: &mut Vec<Parameter>) -> bool {
    let mut has_unlisted = false;
    for field in fields_of(model).iter().map(|field| field.state()) {
        if parameters
            .iter()
            .any(|it| it.name == field.name || it.name == field.alias)
        {
            continue;
        }
        let mut names = [Some(&field.alias), by_name.then_some(&field.name)]
            .into_iter()
            .flatten();
        match names.find(|name| is_valid_name(name)) {
            None => has_unlisted = true,
            Some(name) => parameters.push(Parameter {
                name: name.clone(),
                kind: ParameterKind::KeywordOnly,
                default: (!field.is_required()).then(|| field.default.clone().into()),
                annotation: Some(field.annotation.clone()),
            }),
        }
    }
    has_unlisted
}
