//! Pydantic 1's models and instances, as the front ends see them.

use modelpad_value::{Class, Dict, Result, Str, Value};

use super::compile::validator_of;
use super::dataclasses::GivenConfig;
use super::field::{ModelField, field_named, fields_of};
use super::model::{DeclaredConfig, config_of, model_of};
use super::support::table;
use crate::Version;
use crate::inspect::{Description, Family, Field, FieldDefault, Kind, Origin, Setting, Slot};

pub(super) static MODELS: Family = Family {
    kind: Kind::Model,
    version: Version::V1,
    describe,
    slots,
};
pub(super) static DATACLASSES: Family = Family {
    kind: Kind::Dataclass,
    version: Version::V1,
    describe,
    slots,
};

fn describe(value: &Value) -> Result<Description> {
    let (Some(class), Some(model)) = (value.as_class(), model_of(value)) else {
        return Ok(Description::default());
    };
    Ok(Description {
        config: settings(class, &config_of(&model)?)?,
        fields: fields_of(&model).iter().map(field).collect::<Result<_>>()?,
        schema: Some(validator_of(&model)?.schema().clone()),
    })
}

/// The options that a class sets by itself.
fn own_options(class: &Class) -> Dict {
    let given = class.state::<GivenConfig>().map(|it| it.0.clone());
    given
        .or_else(|| Some(class.state::<DeclaredConfig>()?.0.clone()))
        .unwrap_or_default()
}

fn settings(class: &Class, config: &Value) -> Result<Vec<Setting>> {
    // A dataclass does not inherit its config.
    let depth = if class.state::<GivenConfig>().is_some() {
        1
    } else {
        usize::MAX
    };
    let layers: Vec<(&Class, Dict)> = class
        .mro()
        .take(depth)
        .map(|it| (it, own_options(it)))
        .collect();
    let names = Dict::from_names(layers.iter().rev().flat_map(|(_, options)| options.names()));
    let setting = |(option, _): (Str, Value)| {
        let mut setters = layers
            .iter()
            .filter_map(|(owner, options)| Some((*owner, options.get_name(&option)?)));
        let set_by = setters.next().map(|(owner, _)| owner.clone());
        let overrides = setters
            .next()
            .filter(|_| set_by.as_ref() == Some(class))
            .map(|(_, value)| value);
        Ok(Setting {
            value: config.attr(&option)?,
            option,
            set_by,
            overrides,
        })
    };
    names.names().map(setting).collect()
}

fn field(field: &ModelField) -> Result<Field> {
    let state = field.state();
    Ok(Field {
        name: state.name.clone(),
        keyword: state.alias.clone(),
        annotation: state.type_display()?,
        default: match &state.default_factory {
            _ if state.is_required() => FieldDefault::Required,
            Some(factory) => FieldDefault::Factory(factory.clone()),
            None => FieldDefault::Value(state.default.clone().into()),
        },
    })
}

fn slots(value: &Value) -> Vec<Slot> {
    let Some(instance) = value.as_instance() else {
        return Vec::new();
    };
    let class = instance.class();
    let model = class
        .lookup("__pydantic_model__")
        .and_then(|it| it.as_class().cloned())
        .unwrap_or(class);
    let given = instance
        .slot("__fields_set__")
        .and_then(|it| it.as_set().cloned());
    let public = instance
        .dict()
        .names()
        .filter(|(name, _)| !name.starts_with("__pydantic"))
        .map(|(name, value)| {
            let origin = match field_named(&model, &name) {
                None => Origin::Extra,
                Some(_) if given.as_ref().is_none_or(|given| given.has_name(&name)) => Origin::Set,
                Some(_) => Origin::Default,
            };
            Slot {
                name,
                value,
                origin,
            }
        });
    let private = table(&model, "__private_attributes__").names();
    public
        .chain(private.filter_map(|(name, _)| {
            Some(Slot {
                value: instance.slot(&name)?,
                name,
                origin: Origin::Private,
            })
        }))
        .collect()
}
