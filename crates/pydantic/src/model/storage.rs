//! The four parts of a model instance.

use modelpad_engine::instance::{EXTRA, FIELDS_SET, PRIVATE};
use modelpad_engine::trace::{self, Bypass, Note, Preview};
use modelpad_value::{Class, Dict, Result, Str, Value};

/// An instance's `__dict__`, and the three slots beside it.
pub(crate) struct Parts {
    pub fields: Dict,
    pub fields_set: Value,
    pub extra: Value,
    pub private: Value,
}

impl Parts {
    /// The parts themselves, not copies. Fails on an instance that was never initialised.
    pub(crate) fn of(model: &Value) -> Result<Self> {
        Ok(Self {
            fields: fields(model)?,
            extra: slot(model, EXTRA)?,
            fields_set: slot(model, FIELDS_SET)?,
            private: slot_or_none(model, PRIVATE),
        })
    }

    pub(super) fn store(self, model: &Value) -> Result<()> {
        let instance = model.expect_instance()?;
        modelpad_engine::instance::fill(instance, self.fields, self.fields_set, self.extra);
        modelpad_engine::instance::set_private(instance, self.private);
        Ok(())
    }

    /// A new instance of `class` with these parts. Its `__init__` is not called.
    pub(crate) fn into_instance(self, class: &Class) -> Result<Value> {
        let model = blank_instance(class)?;
        self.store(&model)?;
        Ok(model)
    }
}

/// `class.__new__(class)`.
pub(super) fn blank_instance(class: &Class) -> Result<Value> {
    let class = Value::from(class);
    class.attr("__new__")?.call(std::slice::from_ref(&class))
}

pub(super) fn fields(model: &Value) -> Result<Dict> {
    Ok(model.expect_instance()?.dict())
}

/// One of the three slots, or the `AttributeError` of an instance that was never initialised.
pub(super) fn slot(model: &Value, name: &str) -> Result<Value> {
    match model.expect_instance()?.slot(name) {
        Some(value) => Ok(value),
        None => model
            .generic_attr(name)?
            .ok_or_else(|| model.no_attribute(name)),
    }
}

pub(super) fn slot_or_none(model: &Value, name: &str) -> Value {
    model
        .as_instance()
        .and_then(|instance| instance.slot(name))
        .unwrap_or_default()
}

/// Adds a name to `model_fields_set`.
pub(super) fn mark_set(model: &Value, name: &Value) -> Result<()> {
    match (slot(model, FIELDS_SET)?, name) {
        (Value::Set(names), Value::Str(name)) => names.add_name(name),
        (names, _) => drop(names.call_method("add", std::slice::from_ref(name))?),
    }
    Ok(())
}

/// Tells the trace that `names` of `model` were dealt with where the engine could not see.
pub(crate) fn note_bypass(
    how: Bypass,
    model: &Value,
    names: impl Iterator<Item = Str>,
    before: Option<Preview>,
) {
    trace::note(|| Note::Bypassed {
        how,
        class: model.type_name().to_string(),
        names: names.map(|name| name.to_string()).collect(),
        before,
        after: Preview::of(model),
    });
}

/// A picture of `model` for [`note_bypass`], if the trace is on.
pub(super) fn preview(model: &Value) -> Option<Preview> {
    trace::is_on().then(|| Preview::of(model))
}
