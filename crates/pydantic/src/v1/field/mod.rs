//! `ModelField`: one field of a model, or one part of its type, as scripts see it.

mod analysis;
pub(super) mod constraints;
mod declare;
mod discriminator;
mod members;
mod references;

use std::rc::Rc;

use modelpad_engine::v1::copy_default;
use modelpad_value::{Args, Class, Dict, Object, Result, Shared, Str, Value};

pub(super) use declare::Declaration;
pub(super) use members::MODEL_FIELD;
pub(super) use references::update_references;

use super::compile::{self, Check};
use super::field_info::FieldInfo;
use super::support::table;
use super::validators::Validator;

/// How the values of a field are arranged. The numbers are Pydantic's `SHAPE_*` constants.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Shape {
    #[default]
    Singleton = 1,
    List,
    Set,
    Mapping,
    Tuple,
    TupleEllipsis,
    Sequence,
    FrozenSet,
    Iterable,
    Generic,
    Deque,
    Dict,
    DefaultDict,
    Counter,
}

impl Shape {
    pub fn is_mapping(self) -> bool {
        matches!(
            self,
            Self::Mapping | Self::Dict | Self::DefaultDict | Self::Counter
        )
    }
}

/// Everything that is known about a field.
#[derive(Clone, Default)]
pub(super) struct FieldState {
    pub name: Str,
    pub alias: Str,
    pub has_alias: bool,
    /// The type as declared, with the constraints of its `Field` applied.
    pub annotation: Value,
    /// The type without `Optional`.
    pub outer_type: Value,
    /// The type of one item, for a container; otherwise the type itself.
    pub item_type: Value,
    /// The type that gave the field its shape, which may constrain the whole container.
    pub container: Value,
    pub shape: Shape,
    /// The items of a container, the positions of a tuple, or the members of a union.
    pub sub_fields: Vec<ModelField>,
    pub key_field: Option<ModelField>,
    /// For a discriminated union, what the input calls the tag, and the member for each tag.
    pub tags: Option<(Str, Dict)>,
    pub default: Option<Value>,
    pub default_factory: Option<Value>,
    /// Undecided while the type is still a forward reference.
    pub required: Option<bool>,
    pub allow_none: bool,
    pub is_final: bool,
    pub parse_json: bool,
    pub validate_always: bool,
    pub info: FieldInfo,
    /// The field's [`Validator`]s by name.
    pub validators: Dict,
    /// What checks a value that has no parts.
    pub checks: Vec<Check>,
    pub config: Value,
    /// The config that chose the checks. A subclass's config replaces `config`, but not this.
    pub prepared_with: Value,
}

impl FieldState {
    pub fn is_required(&self) -> bool {
        self.required != Some(false)
    }

    pub fn make_default(&self) -> Result<Value> {
        match &self.default_factory {
            Some(factory) => factory.call(Args::NONE),
            None => copy_default(self.default.as_ref().unwrap_or(&Value::None)),
        }
    }

    pub fn discriminator(&self) -> Option<Str> {
        self.info.get("discriminator")?.as_str().cloned()
    }

    pub fn each_validator(&self) -> impl Iterator<Item = (Str, Rc<Validator>)> + use<> {
        self.validators
            .names()
            .filter_map(|(name, validator)| Some((name, validator.downcast_rc()?)))
    }
}

struct FieldObject(Shared<Option<Rc<FieldState>>>);

impl Object for FieldObject {
    fn class(&self) -> Class {
        MODEL_FIELD.class()
    }
}

/// A shared handle to a field.
#[derive(Clone)]
pub(super) struct ModelField(Rc<FieldObject>);

impl ModelField {
    pub fn new(state: FieldState) -> Self {
        Self(Rc::new(FieldObject(Shared::new(Some(Rc::new(state))))))
    }

    pub fn of(value: &Value) -> Option<Self> {
        value.downcast_rc().map(Self)
    }

    pub fn value(&self) -> Value {
        Value::Object(self.0.clone())
    }

    /// The field as it is now. Later changes do not show in the result.
    pub fn state(&self) -> Rc<FieldState> {
        self.0.0.get().unwrap_or_default()
    }

    /// Changes the field. `change` works on a copy, so it may run scripts.
    pub fn update(&self, change: impl FnOnce(&mut FieldState) -> Result<()>) -> Result<()> {
        let mut state = FieldState::clone(&self.state());
        change(&mut state)?;
        self.0.0.set(Some(Rc::new(state)));
        Ok(())
    }

    /// Like [`update`](Self::update), for a field that a compiled model may already use.
    pub fn revise(&self, change: impl FnOnce(&mut FieldState) -> Result<()>) -> Result<()> {
        compile::invalidate();
        self.update(change)
    }

    /// An independent copy, for a subclass.
    pub fn copy(&self) -> Result<Self> {
        let _depth = modelpad_value::run::descend()?;
        let mut state = FieldState::clone(&self.state());
        state.info = state.info.copy();
        state.validators = state.validators.copy();
        state.sub_fields = state
            .sub_fields
            .iter()
            .map(Self::copy)
            .collect::<Result<_>>()?;
        Ok(Self::new(state))
    }
}

/// The values of a model's `__fields__`.
pub(super) fn fields_of(model: &Class) -> Vec<ModelField> {
    table(model, "__fields__")
        .values()
        .filter_map(|field| ModelField::of(&field))
        .collect()
}

/// The field of a model that is called `name`.
pub(super) fn field_named(model: &Class, name: &str) -> Option<Rc<FieldState>> {
    Some(ModelField::of(&table(model, "__fields__").get_name(name)?)?.state())
}
