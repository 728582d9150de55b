//! `ValidationInfo`.

use std::rc::Rc;

use modelpad_value::{Class, ClassDef, Dict, Member, Object, Result, Str, Value};

use crate::schema::CoreConfig;
use crate::{CORE_MODULE, InputType};

/// The class of the `info` argument of validator functions.
pub static VALIDATION_INFO: ClassDef = ClassDef::new(CORE_MODULE, "ValidationInfo")
    .sealed()
    .members(&[
        Member::getter("config", |this| {
            Ok(info(this)?
                .config
                .as_ref()
                .map(|config| config.to_dict())
                .into())
        }),
        Member::getter("context", |this| Ok(info(this)?.context.clone().into())),
        Member::getter("data", |this| Ok(info(this)?.data.clone().into())),
        Member::getter("field_name", |this| {
            Ok(info(this)?.field_name.clone().into())
        }),
        Member::getter("mode", |this| Ok(info(this)?.mode.as_str().into())),
        Member::nullary("__repr__", repr),
    ]);

/// What a validator function may know about the validation that it is part of.
pub struct ValidationInfo {
    /// The config of the nearest model.
    pub config: Option<Rc<CoreConfig>>,
    /// What the caller passed as `context`.
    pub context: Option<Value>,
    /// The fields of the nearest model that have passed so far.
    pub data: Option<Dict>,
    /// The field being validated.
    pub field_name: Option<Str>,
    /// Where the input came from.
    pub mode: InputType,
}

impl Object for ValidationInfo {
    fn class(&self) -> Class {
        VALIDATION_INFO.class()
    }
}

fn info(this: &Value) -> Result<&ValidationInfo> {
    this.expect()
}

fn repr(this: &Value) -> Result<Value> {
    let part = |name| Ok(format!("{name}={}", this.attr(name)?.repr()?));
    let parts: Result<Vec<_>> = ["config", "context", "data", "field_name"]
        .into_iter()
        .map(part)
        .collect();
    Ok(format!("ValidationInfo({})", parts?.join(", ")).into())
}
