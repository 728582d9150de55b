//! Reading, assigning and deleting the attributes of a model instance.

use std::iter;

use modelpad_engine::errors::ValidationError;
use modelpad_engine::instance::{EXTRA, PRIVATE, set_private};
use modelpad_engine::trace::Bypass;
use modelpad_engine::{ValidateOptions, Validator};
use modelpad_value::builtins::PROPERTY;
use modelpad_value::exception::{ATTRIBUTE_ERROR, KEY_ERROR};
use modelpad_value::{Args, Dict, Result, Str, Value, attribute_error, value_error};

use super::entry_points::validator;
use super::naming::class_attribute;
use super::state::{COMPUTED_FIELDS, FIELDS, PRIVATE_ATTRIBUTES};
use super::{Model, note_bypass, storage};
use crate::config::Config;
use crate::decorators::shape::is_cached_property;
use crate::fields::{Attr, FieldInfo, PrivateAttribute};
use crate::repr::repr_argument;

/// Where an assignment to some name goes. Like Pydantic, a class decides once for each name.
#[derive(Clone)]
pub(super) enum Route {
    /// To the validator.
    Validated,
    /// To the field, unchecked.
    Field,
    /// To a new or existing extra, unchecked.
    Extra,
    Private,
    /// To a descriptor's `__set__`, which is held bound.
    Descriptor(Value),
    /// Straight into `__dict__`, over a cached property.
    Cache,
    /// Wherever `object.__setattr__` puts it.
    Plain,
}

/// `__getattr__`: private attributes and extras.
pub(super) fn get(this: &Value, name: &Value) -> Result<Value> {
    let (model, text) = (Model(this.class()), name.expect_str()?);
    if let Some(attribute) = model.private_attribute(text) {
        if let Some(get) = attribute.descriptor_method("__get__")? {
            return get.call(&[this.clone(), this.class().into()]);
        }
        return missing_key_as_attribute(storage::slot(this, PRIVATE)?.get_item(name), this, text);
    }
    let extra = storage::slot_or_none(this, EXTRA);
    if let Some(value) = extra.as_dict().and_then(|extra| extra.get_name(text)) {
        return Ok(value);
    }
    // A property that raised `AttributeError` led here. Reading it again brings its own message.
    this.generic_attr(text)?
        .ok_or_else(|| this.no_attribute(text))
}

/// `__setattr__`.
pub(super) fn set(this: &Value, args: Args) -> Result<Value> {
    let [name, value] = match (args.positional, args.keywords) {
        ([name, value], []) => [name, value],
        _ => args.bind("BaseModel.__setattr__", ["name", "value"], [])?.0,
    };
    let (model, name) = (Model(this.class()), name.expect_str()?);
    let state = model.state();
    let known = state.routes.borrow().get(name).cloned();
    if let Some(route) = known {
        return assign(&route, this, name, value).map(|()| Value::None);
    }
    let route = model.route(this, name, value)?;
    assign(&route, this, name, value)?;
    // There is no end to the names of extras, so those are not kept.
    if !matches!(route, Route::Extra | Route::Plain) {
        state.routes.borrow_mut().insert(name.clone(), route);
    }
    Ok(Value::None)
}

fn assign(route: &Route, this: &Value, name: &Str, value: &Value) -> Result<()> {
    match route {
        Route::Validated => validate_assignment(this, name, value),
        Route::Field | Route::Extra => {
            let before = storage::preview(this);
            match route {
                Route::Field => storage::fields(this)?.set_name(name, value),
                _ => storage::slot(this, EXTRA)?.set_item(name.into(), value.clone())?,
            }
            storage::mark_set(this, &name.into())?;
            note_bypass(Bypass::Assignment, this, iter::once(name.clone()), before);
            Ok(())
        }
        Route::Private => {
            if storage::slot_or_none(this, PRIVATE).is_none() {
                set_private(this.expect_instance()?, Dict::new());
            }
            storage::slot(this, PRIVATE)?.set_item(name.into(), value.clone())?;
            note_bypass(
                Bypass::PrivateAssignment,
                this,
                iter::once(name.clone()),
                None,
            );
            Ok(())
        }
        Route::Descriptor(set) => set.call(&[this.clone(), value.clone()]).map(drop),
        Route::Cache => storage::fields(this).map(|fields| fields.set_name(name, value)),
        Route::Plain => this.generic_set_attr(name, Some(value.clone())),
    }
}

fn validate_assignment(this: &Value, name: &Str, value: &Value) -> Result<()> {
    let validator = validator(&this.class())?;
    match validator.downcast::<Validator>() {
        Some(native) => native.validate_assignment(this, name, value, &ValidateOptions::default()),
        None => validator.call_method(
            "validate_assignment",
            &[this.clone(), name.into(), value.clone()],
        ),
    }
    .map(drop)
}

/// `__delattr__`.
pub(super) fn delete(this: &Value, name: &Value) -> Result<Value> {
    let (model, text) = (Model(this.class()), name.expect_str()?);
    if let Some(attribute) = model.private_attribute(text) {
        return match attribute.descriptor_method("__delete__")? {
            Some(delete) => delete.call(std::slice::from_ref(this)),
            None => {
                let deleted = storage::slot(this, PRIVATE)?.del_item(name);
                missing_key_as_attribute(deleted.map(|()| Value::None), this, text)
            }
        };
    }
    if !model
        .class()
        .lookup(text)
        .is_some_and(|attribute| is_cached_property(&attribute))
    {
        model.check_not_frozen(this, text, &Value::None)?;
    }
    if model.field(text).is_some() {
        return this.generic_set_attr(text, None).map(|()| Value::None);
    }
    let extra = storage::slot_or_none(this, EXTRA);
    if extra
        .as_dict()
        .and_then(|extra| extra.remove_name(text))
        .is_some()
    {
        return Ok(Value::None);
    }
    match this.generic_set_attr(text, None) {
        Err(error) if error.is_a(&ATTRIBUTE_ERROR) => Err(this.no_attribute(text)),
        outcome => outcome.map(|()| Value::None),
    }
}

fn missing_key_as_attribute(outcome: Result<Value>, this: &Value, name: &str) -> Result<Value> {
    match outcome {
        Err(error) if error.is_a(&KEY_ERROR) => Err(this.no_attribute(name).caused_by(error)),
        outcome => outcome,
    }
}

impl Model {
    fn private_attribute(&self, name: &Str) -> Option<PrivateAttribute> {
        PrivateAttribute::of(
            &self
                .0
                .lookup(PRIVATE_ATTRIBUTES)?
                .as_dict()?
                .get_name(name)?,
        )
    }

    fn route(&self, this: &Value, name: &Str, value: &Value) -> Result<Route> {
        let class = self.0.name();
        if self.class_vars().has_name(name) {
            return Err(attribute_error(format!(
                "'{name}' is a ClassVar of `{class}` and cannot be set on an instance. If you want \
                 to set a value on the class, use `{class}.{name} = value`."
            )));
        }
        if name.starts_with('_') {
            let Some(attribute) = self.private_attribute(name) else {
                return Ok(Route::Plain);
            };
            return Ok(attribute
                .descriptor_method("__set__")?
                .map_or(Route::Private, Route::Descriptor));
        }
        let attribute = class_attribute(&self.0, name)?;
        if attribute.as_ref().is_some_and(is_cached_property) {
            return Ok(Route::Cache);
        }
        self.check_not_frozen(this, name, value)?;
        match attribute {
            Some(property) if property.is_a(&PROPERTY) => {
                Ok(Route::Descriptor(property.attr("__set__")?))
            }
            _ if self.option_is_on("validate_assignment")? => Ok(Route::Validated),
            _ if self.dict(FIELDS).has_name(name) => Ok(Route::Field),
            _ if !Config::dict_allows_extra(&self.config_dict()) => Err(value_error(format!(
                "\"{class}\" object has no field \"{name}\""
            ))),
            Some(_) => Ok(Route::Plain),
            None => Ok(Route::Extra),
        }
    }

    fn check_not_frozen(&self, this: &Value, name: &Str, value: &Value) -> Result<()> {
        let (error_type, how) = if self.option_is_on("frozen")? {
            ("frozen_instance", Bypass::FrozenModel)
        } else if self
            .field(name)
            .is_some_and(|field| field.flag(Attr::Frozen))
        {
            ("frozen_field", Bypass::FrozenField)
        } else {
            return Ok(());
        };
        note_bypass(how, this, iter::once(name.clone()), None);
        Err(ValidationError::single(
            self.0.name(),
            error_type,
            &[name.into()],
            value,
        ))
    }

    fn option_is_on(&self, option: &str) -> Result<bool> {
        self.config_dict()
            .get_name(option)
            .unwrap_or_default()
            .truthy()
    }
}

/// `__iter__`: the name and value of each field, then of each extra.
pub(super) fn items(this: &Value) -> Result<Value> {
    let fields = storage::fields(this)?.iter();
    let fields = fields.filter(|(name, _)| name.as_str().is_none_or(|name| !name.starts_with('_')));
    let extra = storage::slot(this, EXTRA)?;
    let items = fields.chain(extra.as_dict().into_iter().flat_map(Dict::iter));
    Value::list(items.map(|(name, value)| Value::tuple([name, value]))).python_iter()
}

/// `__repr_args__`: fields, extras, then computed fields.
pub(super) fn repr_arguments(this: &Value) -> Result<Value> {
    let model = Model(this.class());
    let mut computed = Vec::new();
    for (name, info) in model.dict(COMPUTED_FIELDS).names() {
        if info.attr("repr")?.truthy()? {
            computed.push(Value::tuple([Value::from(&name), this.attr(&name)?]));
        }
    }
    let (declared, mut shown) = (model.dict(FIELDS), Vec::new());
    for (name, value) in storage::fields(this)?.names() {
        let field = declared
            .get_name(&name)
            .and_then(|field| FieldInfo::of(&field));
        if field.is_some_and(|field| field.flag(Attr::Repr)) {
            shown.push(repr_argument(this, name, value)?);
        }
    }
    if let Some(extra) = storage::slot_or_none(this, EXTRA).as_dict() {
        shown.extend(
            extra
                .iter()
                .map(|(name, value)| Value::tuple([name, value])),
        );
    }
    shown.extend(computed);
    Value::list(shown).python_iter()
}
