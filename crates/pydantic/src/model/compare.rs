//! Equality and hashing of model instances.

use modelpad_engine::instance::{EXTRA, PRIVATE};
use modelpad_value::builtins::OBJECT;
use modelpad_value::{Class, ClassDef, Member, Object, Result, Str, Value};

use super::metaclass::MODULE_NAME;
use super::state::FIELDS;
use super::{BASE_MODEL, Model, storage};
use crate::generics::GenericMetadata;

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

/// The `__hash__` of a frozen model: that of the values of these fields.
struct FieldHash(Vec<Str>);

impl Object for FieldHash {
    fn class(&self) -> Class {
        FIELD_HASH.class()
    }

    fn binds_as_method(&self) -> bool {
        true
    }
}

static FIELD_HASH: ClassDef =
    ClassDef::new(MODULE_NAME, "hash_func").members(&[Member::unary("__call__", hash)]);

fn hash(function: &Value, model: &Value) -> Result<Value> {
    let fields = storage::fields(model)?;
    // A field may have been deleted, or left out of `model_construct`.
    let value = |name: &Str| fields.get_name(name).unwrap_or(Value::Ellipsis);
    let hash = match function.expect::<FieldHash>()?.0.as_slice() {
        [] => 0,
        [only] => value(only).hash()?,
        names => Value::tuple(names.iter().map(value)).hash()?,
    };
    Ok(hash.into())
}

/// Gives a frozen model a hash of its fields, unless a base has a `__hash__` of the script's own.
pub(super) fn make_hashable(model: &Model) {
    let mut ancestors = model.class().mro().skip(1);
    let inherited = ancestors
        .find_map(|ancestor| ancestor.dict().get_name("__hash__"))
        .unwrap_or_default();
    let by_identity = OBJECT.class().lookup("__hash__").unwrap_or_default();
    if inherited.is_none() || inherited.is(&by_identity) || inherited.is_a(&FIELD_HASH) {
        let names = model.dict(FIELDS).names().map(|(name, _)| name).collect();
        model
            .class()
            .set("__hash__", Value::object(FieldHash(names)));
    }
}
