//! A model class, as Rust sees it.
//!
//! Whatever scripts may read or change (fields, config, private attributes) lives in the class's
//! namespace under Pydantic's names. Only the rest is kept in [`State`].

use std::rc::Rc;

use modelpad_engine::schema::CoreSchema;
use modelpad_value::{Class, Dict, Result, Set, Shared, Str, Value};
use rustc_hash::FxHashMap;

use super::BASE_MODEL;
use super::attributes::Route;
use crate::config::Config;
use crate::decorators::Decorators;
use crate::fields::FieldInfo;
use crate::generics::{GenericMetadata, TypeVarMap};
use crate::scope::Hint;

pub(crate) const FIELDS: &str = "__pydantic_fields__";
pub(super) const COMPUTED_FIELDS: &str = "__pydantic_computed_fields__";
pub(super) const PRIVATE_ATTRIBUTES: &str = "__private_attributes__";
pub(super) const CLASS_VARS: &str = "__class_vars__";
pub(super) const COMPLETE: &str = "__pydantic_complete__";
pub(super) const PARENT_NAMESPACE: &str = "__pydantic_parent_namespace__";

/// `BaseModel` or one of its subclasses.
#[derive(Clone)]
pub(crate) struct Model(pub(super) Class);

#[derive(Default)]
pub(super) struct State {
    /// The config options that the class sets itself.
    pub own_options: Shared<Vec<Str>>,
    /// The annotation of `__pydantic_extra__`.
    pub extra: Shared<Option<Hint>>,
    pub schema: Shared<Option<CoreSchema>>,
    /// How each name that has been assigned to is handled.
    pub routes: Shared<FxHashMap<Str, Route>>,
}

/// The fields of a model, with every annotation evaluated.
pub(crate) struct ResolvedFields {
    pub fields: Vec<(Str, FieldInfo)>,
    /// The annotation of `__pydantic_extra__`, if there is one.
    pub extra: Option<Value>,
}

/// Whether a class is a subclass of `BaseModel`, and not `BaseModel` itself.
pub(crate) fn is_model_class(class: &Class) -> bool {
    class.inherits(&BASE_MODEL) && !class.is(&BASE_MODEL)
}

/// The `__pydantic_fields__` of a model or Pydantic dataclass.
pub(crate) fn fields_of(class: &Class) -> Vec<(Str, FieldInfo)> {
    let declared = class.lookup(FIELDS).unwrap_or_default();
    let Some(declared) = declared.as_dict() else {
        return Vec::new();
    };
    let mut fields = Vec::with_capacity(declared.len());
    let entries = declared.names();
    fields.extend(entries.filter_map(|(name, field)| Some((name, FieldInfo::of(&field)?))));
    fields
}

impl Model {
    pub(crate) fn of(class: &Class) -> Option<Self> {
        class.inherits(&BASE_MODEL).then(|| Self(class.clone()))
    }

    pub(crate) fn class(&self) -> &Class {
        &self.0
    }

    pub(crate) fn config(&self) -> Result<Config> {
        Config::new(self.config_dict())
    }

    /// `model_config`.
    pub(crate) fn config_dict(&self) -> Dict {
        self.dict("model_config")
    }

    pub(crate) fn own_options(&self) -> Vec<Str> {
        self.state().own_options.get()
    }

    pub(crate) fn decorators(&self) -> Rc<Decorators> {
        self.0.mro().find_map(Decorators::of).unwrap_or_default()
    }

    /// The core schema, once the class is complete.
    pub(crate) fn schema(&self) -> Option<CoreSchema> {
        self.state().schema.get()
    }

    pub(crate) fn generic(&self) -> GenericMetadata {
        GenericMetadata::of(&self.0)
    }

    pub(crate) fn type_vars(&self) -> TypeVarMap {
        TypeVarMap::of_model(&self.0)
    }

    pub(crate) fn is_root(&self) -> bool {
        self.flag("__pydantic_root_model__")
    }

    pub(crate) fn is_complete(&self) -> bool {
        self.flag(COMPLETE)
    }

    pub(crate) fn has_custom_init(&self) -> bool {
        self.flag("__pydantic_custom_init__")
    }

    /// The name of the method to call after validation, if there is need to.
    pub(crate) fn post_init(&self) -> Option<Str> {
        self.0.lookup("__pydantic_post_init__")?.as_str().cloned()
    }

    pub(crate) fn fields(&self) -> Vec<(Str, FieldInfo)> {
        fields_of(&self.0)
    }

    pub(super) fn field(&self, name: &Str) -> Option<FieldInfo> {
        FieldInfo::of(&self.0.lookup(FIELDS)?.as_dict()?.get_name(name)?)
    }

    pub(super) fn class_vars(&self) -> Set {
        self.0
            .lookup(CLASS_VARS)
            .and_then(|names| names.as_set().cloned())
            .unwrap_or_default()
    }

    /// A class attribute that is a dict, or else an empty one.
    pub(super) fn dict(&self, attribute: &str) -> Dict {
        self.0
            .lookup(attribute)
            .and_then(|dict| dict.as_dict().cloned())
            .unwrap_or_default()
    }

    pub(super) fn state(&self) -> Rc<State> {
        self.0.state().unwrap_or_else(|| {
            let state = Rc::new(State::default());
            self.0.set_state(Rc::clone(&state));
            state
        })
    }

    fn flag(&self, attribute: &str) -> bool {
        matches!(self.0.lookup(attribute), Some(Value::Bool(true)))
    }
}
