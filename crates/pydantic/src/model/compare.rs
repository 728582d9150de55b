//! Equality and hashing of model instances.

use modelpad_engine::instance::{EXTRA, PRIVATE};
use modelpad_value::builtins::OBJECT;
use modelpad_value::{Class, ClassDef, Member, Result, Value};

use super::state::FIELDS;
use super::{BASE_MODEL, Model, storage};
use crate::generics::GenericMetadata;

/// Holds the `__hash__` that frozen models are given.
static FROZEN_MODEL: ClassDef =
    ClassDef::new("pydantic.main", "BaseModel").members(&[Member::nullary("__hash__", hash)]);

pub(super) fn equals(this: &Value, other: &Value) -> Result<Value> {
    if !other.is_a(&BASE_MODEL) {
        return Ok(Value::NotImplemented);
    }
    let equal = is_same_model(this.class(), other.class())
        && storage::slot_or_none(this, PRIVATE).equals(&storage::slot_or_none(other, PRIVATE))?
        && extra_or_none(this)?.equals(&extra_or_none(other)?)?
        && have_equal_fields(this, other)?;
    Ok(equal.into())
}

/// `Box[int]` and `Box[Any]` are the same model.
fn is_same_model(first: Class, second: Class) -> bool {
    let origin = |class: Class| GenericMetadata::of(&class).origin.unwrap_or(class);
    first == second || origin(first) == origin(second)
}

fn extra_or_none(model: &Value) -> Result<Value> {
    let extra = storage::slot(model, EXTRA)?;
    Ok(if extra.truthy()? { extra } else { Value::None })
}

/// `__dict__` may hold more than the fields, such as what a cached property has stored.
fn have_equal_fields(this: &Value, other: &Value) -> Result<bool> {
    let (ours, theirs) = (storage::fields(this)?, storage::fields(other)?);
    for (name, _) in Model(this.class()).dict(FIELDS).names() {
        let is_equal = match (ours.get_name(&name), theirs.get_name(&name)) {
            (Some(ours), Some(theirs)) => ours.same(&theirs)?,
            (ours, theirs) => ours.is_none() && theirs.is_none(),
        };
        if !is_equal {
            return Ok(false);
        }
    }
    Ok(true)
}

fn default_hash() -> Value {
    FROZEN_MODEL.class().lookup("__hash__").unwrap_or_default()
}

/// Hashes the fields of the nearest frozen class, which leaves out any that a thawed subclass adds.
fn hash(this: &Value) -> Result<Value> {
    let (class, ours) = (this.class(), default_hash());
    let has_ours = |class: &&Class| {
        class
            .dict()
            .get_name("__hash__")
            .is_some_and(|hash| hash.is(&ours))
    };
    let frozen = Model(class.mro().find(has_ours).unwrap_or(&class).clone());
    let fields = storage::fields(this)?;
    let values = frozen
        .dict(FIELDS)
        .names()
        .map(|(name, _)| fields.get_name(&name));
    let values: Vec<Value> = values
        .map(|value| value.unwrap_or(Value::Ellipsis))
        .collect();
    let hash = match values.as_slice() {
        [] => 0,
        [only] => only.hash()?,
        _ => Value::tuple(values).hash()?,
    };
    Ok(hash.into())
}

/// Gives a frozen model a hash of its fields, unless a base has a `__hash__` of the script's own.
pub(super) fn make_hashable(class: &Class) {
    let mut ancestors = class.mro().skip(1).filter(|ancestor| !ancestor.is(&OBJECT));
    let inherited = ancestors.find_map(|ancestor| ancestor.dict().get_name("__hash__"));
    let ours = default_hash();
    let objects = OBJECT.class().lookup("__hash__").unwrap_or_default();
    if inherited.is_none_or(|hash| hash.is_none() || hash.is(&ours) || hash.is(&objects)) {
        class.set("__hash__", ours);
    }
}
