//! `model_construct`, which trusts what it is given.

use modelpad_engine::instance::PRIVATE;
use modelpad_engine::trace::Bypass;
use modelpad_value::{Args, Class, Dict, Result, Set, Str, Value};

use super::state::PRIVATE_ATTRIBUTES;
use super::{Model, Parts, note_bypass, storage};
use crate::arguments::BindMethod;
use crate::config::Config;
use crate::fields::aliases::{ALIAS_CHOICES, ALIAS_PATH, follow_path};
use crate::fields::{Attr, FieldInfo};

pub(super) fn model_construct(class: &Class, args: Args) -> Result<Value> {
    let (known, values) = args.partition_keywords(&["_fields_set"]);
    let ([], [fields_set], []) = Args::new(args.positional, &known).bind_method(
        "BaseModel.model_construct",
        [],
        ["_fields_set"],
        [],
    )?;
    construct(&Model(class.clone()), fields_set, values)
}

pub(super) fn construct(model: &Model, fields_set: Option<&Value>, values: Dict) -> Result<Value> {
    let (fields, given) = (Dict::new(), Set::new());
    for (name, field) in model.fields() {
        if let Some(value) = take_value(&name, &field, &values)? {
            fields.set_name(&name, value);
            given.add_name(&name);
        } else if !field.is_required() {
            fields.set_name(&name, field.make_default(Some(&fields.clone().into()))?);
        }
    }
    let keeps_extra = Config::dict_allows_extra(&model.config_dict());
    let parts = Parts {
        fields: fields.clone(),
        fields_set: fields_set
            .and_then(Value::non_none)
            .cloned()
            .unwrap_or_else(|| given.clone().into()),
        extra: keeps_extra.then(|| values.clone()).into(),
        private: Value::None,
    };
    let instance = parts.into_instance(model.class())?;
    let names = fields.names().map(|(name, _)| name);
    note_bypass(
        Bypass::Construct,
        &instance,
        names.filter(|name| given.has_name(name)),
        None,
    );
    if model.post_init().is_some() {
        instance.call_method("model_post_init", &[Value::None])?;
        if let Some(private) = storage::slot_or_none(&instance, PRIVATE).as_dict() {
            let declared = model.dict(PRIVATE_ATTRIBUTES);
            for (name, value) in values.names().filter(|(name, _)| declared.has_name(name)) {
                private.set_name(&name, value);
            }
        }
    }
    Ok(instance)
}

/// Takes a field's value out of `values`, by any of its aliases or else by its name.
fn take_value(name: &Str, field: &FieldInfo, values: &Dict) -> Result<Option<Value>> {
    let mut keys: Vec<Value> = field.get(Attr::Alias).into_iter().collect();
    match field.get(Attr::ValidationAlias) {
        Some(alias) if alias.is_a(&ALIAS_CHOICES) => keys.extend(alias.attr("choices")?.to_vec()?),
        alias => keys.extend(alias),
    }
    for key in keys {
        let found = if key.is_a(&ALIAS_PATH) {
            follow_path(&key, &values.clone().into())?
        } else {
            values.remove(&key)?
        };
        if found.is_some() {
            return Ok(found);
        }
    }
    Ok(values.remove_name(name))
}
