//! Copying and pickling model instances.

use modelpad_engine::instance::{EXTRA, FIELDS_SET, PRIVATE};
use modelpad_engine::trace::Bypass;
use modelpad_value::{Args, Dict, Result, Set, Value};

use super::state::FIELDS;
use super::{Model, Parts, note_bypass, storage};
use crate::arguments::{BindMethod, flag, no_positional};
use crate::config::Config;
use crate::interpreter::{deep_copy, shallow_copy};

/// `__copy__`.
pub(super) fn shallow(this: &Value) -> Result<Value> {
    let parts = Parts::of(this)?;
    let copy = Parts {
        fields: parts.fields.copy(),
        fields_set: shallow_copy(&parts.fields_set)?,
        extra: shallow_copy(&parts.extra)?,
        private: shallow_copy(&parts.private)?,
    };
    copy.into_instance(&this.class())
}

/// `__deepcopy__`.
pub(super) fn deep(this: &Value, args: Args) -> Result<Value> {
    let ([], [memo], []) = args.bind_method("BaseModel.__deepcopy__", [], ["memo"], [])?;
    let memo = memo
        .and_then(Value::non_none)
        .cloned()
        .unwrap_or_else(|| Dict::new().into());
    let copy = storage::blank_instance(&this.class())?;
    memo.set_item(this.id().into(), copy.clone())?;
    let parts = Parts::of(this)?;
    let copied = Parts {
        fields: deep_copy(&parts.fields.into(), &memo)?
            .expect_dict()?
            .clone(),
        fields_set: shallow_copy(&parts.fields_set)?,
        extra: deep_copy(&parts.extra, &memo)?,
        private: deep_copy(&parts.private, &memo)?,
    };
    copied.store(&copy)?;
    Ok(copy)
}

pub(super) fn model_copy(this: &Value, args: Args) -> Result<Value> {
    let ([], [], [update, is_deep]) =
        args.bind_method("BaseModel.model_copy", [], [], ["update", "deep"])?;
    let changes = Dict::new();
    if let Some(update) = update
        && update.truthy()?
    {
        changes.extend(&Dict::from_pairs(update.mapping_items()?)?)?;
    }
    let is_deep = flag(is_deep, false)?;
    if changes.is_empty() {
        return this.call_method(
            if is_deep { "__deepcopy__" } else { "__copy__" },
            Args::NONE,
        );
    }
    let copy = this.call_method("__copy__", Args::NONE)?;
    if is_deep {
        deepen(this, &copy, &changes)?;
    }
    apply(&copy, &changes)?;
    let names = changes.names().map(|(name, _)| name);
    note_bypass(Bypass::CopyUpdate, &copy, names, storage::preview(this));
    Ok(copy)
}

/// `__replace__`.
pub(super) fn replace(this: &Value, args: Args) -> Result<Value> {
    no_positional("BaseModel.__replace__", args)?;
    let keywords = [("update".into(), args.keywords_dict().into())];
    this.call_method("model_copy", Args::new(&[], &keywords))
}

/// Makes a shallow copy deep, without copying the values that are about to be replaced.
fn deepen(original: &Value, copy: &Value, changes: &Dict) -> Result<()> {
    let memo = Dict::from_pairs([(original.id().into(), copy.clone())])?.into();
    let mut parts = Parts::of(copy)?;
    for values in [Some(&parts.fields), parts.extra.as_dict()]
        .into_iter()
        .flatten()
    {
        for (name, value) in values.iter() {
            if !changes.contains(&name)? {
                values.insert(name, deep_copy(&value, &memo)?)?;
            }
        }
    }
    parts.private = deep_copy(&parts.private, &memo)?;
    parts.store(copy)
}

fn apply(copy: &Value, changes: &Dict) -> Result<()> {
    let model = Model(copy.class());
    let (declared, keeps_extra) = (
        model.dict(FIELDS),
        Config::dict_allows_extra(&model.config_dict()),
    );
    let mut parts = Parts::of(copy)?;
    for (name, value) in changes.iter() {
        storage::mark_set(copy, &name)?;
        if !keeps_extra || declared.contains(&name)? {
            parts.fields.insert(name, value)?;
            continue;
        }
        if parts.extra.is_none() {
            parts.extra = Dict::new().into();
        }
        parts.extra.set_item(name, value)?;
    }
    parts.store(copy)
}

pub(super) fn get_state(this: &Value) -> Result<Value> {
    let parts = Parts::of(this)?;
    let entries = [
        ("__dict__", parts.fields.into()),
        (EXTRA, parts.extra),
        (FIELDS_SET, parts.fields_set),
        (PRIVATE, shallow_copy(&parts.private)?),
    ];
    Ok(Dict::from_names(entries).into())
}

pub(super) fn set_state(this: &Value, state: &Value) -> Result<Value> {
    let state = state.expect_dict()?;
    let part = |name| state.get_name(name).unwrap_or_else(|| Dict::new().into());
    let parts = Parts {
        fields: part("__dict__").expect_dict()?.clone(),
        fields_set: state
            .get_name(FIELDS_SET)
            .unwrap_or_else(|| Set::new().into()),
        extra: part(EXTRA),
        private: part(PRIVATE),
    };
    parts.store(this).map(|()| Value::None)
}
