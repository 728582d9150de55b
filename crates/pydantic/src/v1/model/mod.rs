//! `BaseModel` and its metaclass.

mod create;
mod define;
mod export;
pub(super) mod filter;
mod instance;
mod parse;
mod signature;

use modelpad_python::types::abc::ABC_META;
use modelpad_value::{Class, ClassDef, Dict, List, Member, Result, Set, Value};

pub(super) use create::{Blueprint, create_model};
pub(super) use define::DeclaredConfig;
pub(super) use instance::{attributes_of, fields_set_of, validate_model};
pub(super) use parse::{load_text, protocol_enum};

use super::config::BASE_CONFIG;
use super::field::update_references;
use super::support::REPRESENTATION;
use super::{compile, json_schema};

pub(super) static MODEL_METACLASS: ClassDef = ClassDef::new("pydantic.main", "ModelMetaclass")
    .bases(&[&ABC_META])
    .members(&[
        Member::constructor(define::define),
        Member::fallback("__signature__", |model| {
            Ok(signature::of(model.expect_class()?)?.into_value())
        }),
        Member::method("__setattr__", |model, args| {
            let ([name, value], []) = args.unpack("__setattr__")?;
            compile::invalidate();
            model
                .generic_set_attr(name.expect_str()?, Some(value.clone()))
                .map(|()| Value::None)
        }),
    ]);

pub(super) static BASE_MODEL: ClassDef = ClassDef::new("pydantic.main", "BaseModel")
    .bases(&[&REPRESENTATION])
    .metaclass(&MODEL_METACLASS)
    .with_dict()
    .doc("")
    .init(start_empty)
    .members(instance::MEMBERS)
    .members(export::MEMBERS)
    .members(parse::MEMBERS)
    .members(json_schema::MODEL_MEMBERS)
    .members(&[
        Member::constant("Config", || Ok((&BASE_CONFIG).into())),
        Member::constant("__config__", || Ok((&BASE_CONFIG).into())),
        Member::constant("__custom_root_type__", || Ok(false.into())),
        Member::none("__include_fields__"),
        Member::none("__exclude_fields__"),
        Member::class_method("update_forward_refs", |model, args| {
            update_references(model, &args.keywords_dict(), true).map(|()| Value::None)
        }),
        Member::class_method("__try_update_forward_refs__", |model, args| {
            update_references(model, &args.keywords_dict(), false).map(|()| Value::None)
        }),
    ]);

fn start_empty(class: &Class) {
    for name in [
        "__fields__",
        "__validators__",
        "__private_attributes__",
        "__schema_cache__",
    ] {
        class.set(name, Dict::new());
    }
    class.set("__pre_root_validators__", List::new());
    class.set("__post_root_validators__", List::new());
    class.set("__class_vars__", Set::new());
}

/// The model behind a model class, a dataclass, a named tuple or a typed dict.
pub(super) fn model_of(class: &Value) -> Option<Class> {
    let stand_in = class.attr_opt("__pydantic_model__").ok().flatten();
    stand_in
        .as_ref()
        .unwrap_or(class)
        .as_class()
        .filter(|it| it.inherits(&BASE_MODEL))
        .cloned()
}

pub(super) fn config_of(model: &Class) -> Result<Value> {
    Value::from(model).attr("__config__")
}
