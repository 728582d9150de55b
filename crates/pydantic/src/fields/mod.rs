//! `pydantic.fields`: what is known about a field, a private attribute or a computed field.

pub(crate) mod alias_generators;
pub(crate) mod aliases;
mod attr;
mod computed;
mod defaults;
mod from_config;
mod function;
mod info;
mod members;
mod merge;
mod private;

use modelpad_value::{Export, ModuleDef};

pub(crate) use attr::Attr;
pub(crate) use computed::{COMPUTED_FIELD_INFO, ComputedField};
pub(crate) use defaults::takes_validated_data;
pub(crate) use info::{FieldInfo, Origin};
pub(crate) use members::FIELD_INFO;
pub(crate) use merge::{Source, is_class_var};
pub(crate) use private::PrivateAttribute;

const MODULE_NAME: &str = "pydantic.fields";

pub(crate) static MODULE: ModuleDef = ModuleDef::new(
    MODULE_NAME,
    &[
        Export::function("Field", function::field),
        Export::class("FieldInfo", &FIELD_INFO),
        Export::function("PrivateAttr", private::private_attr),
        Export::class("ModelPrivateAttr", &private::MODEL_PRIVATE_ATTR),
        Export::function("computed_field", computed::computed_field),
        Export::class("ComputedFieldInfo", &COMPUTED_FIELD_INFO),
        Export::from("pydantic_core", "PydanticUndefined"),
        Export::value("_Unset", || Ok(modelpad_engine::sentinels::undefined())),
        Export::from("pydantic.aliases", "AliasChoices"),
        Export::from("pydantic.aliases", "AliasGenerator"),
        Export::from("pydantic.aliases", "AliasPath"),
    ],
);
