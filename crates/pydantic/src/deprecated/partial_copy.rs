//! `BaseModel.copy`, which can leave out parts of the model at any depth.

use modelpad_value::{Args, Dict, Result, Set, Value, run, type_error};

use crate::arguments::{BindMethod, flag};
use crate::fields::Attr;
use crate::interpreter::{deep_copy, shallow_copy};
use crate::model::{BASE_MODEL, Parts, fields_of};
use crate::warnings::deprecated_in_v2;

/// The `include` and `exclude` that apply to one container. Each maps a key to `True` or to a
/// further selection.
#[derive(Default)]
struct Selection {
    include: Option<Dict>,
    exclude: Option<Dict>,
}

impl Selection {
    fn is_everything(&self) -> bool {
        self.include.is_none() && self.exclude.is_none()
    }

    /// The selection inside the item that goes by any of `keys`; `None` if it is left out.
    fn inside(&self, keys: &[Value]) -> Result<Option<Self>> {
        let include = self
            .include
            .as_ref()
            .map(|all| entry(all, keys))
            .transpose()?;
        let exclude = self
            .exclude
            .as_ref()
            .map(|all| entry(all, keys))
            .transpose()?
            .flatten();
        if matches!(include, Some(None)) || exclude.as_ref().is_some_and(is_whole) {
            return Ok(None);
        }
        let nested = |part: Option<Value>| {
            part.filter(|it| !is_whole(it))
                .as_ref()
                .map(as_dict)
                .transpose()
        };
        Ok(Some(Self {
            include: nested(include.flatten())?,
            exclude: nested(exclude)?,
        }))
    }

    fn apply_to_dict(&self, items: &Dict) -> Result<Dict> {
        let kept = Dict::new();
        for (key, value) in items.iter() {
            if let Some(inner) = self.inside(std::slice::from_ref(&key))? {
                kept.insert(key, inner.apply(&value)?)?;
            }
        }
        Ok(kept)
    }

    fn apply(&self, value: &Value) -> Result<Value> {
        let _depth = run::descend()?;
        if value.is_a(&BASE_MODEL) {
            let keywords = [("include", &self.include), ("exclude", &self.exclude)];
            let keywords = keywords.map(|(name, part)| (name.into(), part.clone().into()));
            return value.call_method("copy", Args::new(&[], &keywords));
        }
        let items = match value.base() {
            Value::Dict(items) => return Ok(self.apply_to_dict(items)?.into()),
            Value::List(_) | Value::Tuple(_) | Value::Set(_) | Value::FrozenSet(_) => {
                value.to_vec()?
            }
            _ => return Ok(value.clone()),
        };
        let mut kept = Vec::new();
        for (index, item) in items.iter().enumerate() {
            let from_end = index as i64 - items.len() as i64;
            if let Some(inner) = self.inside(&["__all__".into(), index.into(), from_end.into()])? {
                kept.push(inner.apply(item)?);
            }
        }
        let is_named_tuple = value.as_tuple().is_some() && value.has_attr("_fields")?;
        value.class().call(&if is_named_tuple {
            kept
        } else {
            vec![Value::list(kept)]
        })
    }
}

fn is_whole(part: &Value) -> bool {
    matches!(part, Value::Bool(true) | Value::Ellipsis)
}

fn as_dict(selection: &Value) -> Result<Dict> {
    match selection.as_set() {
        Some(keys) => Dict::from_pairs(keys.iter().map(|key| (key, true.into()))),
        None if selection.is_mapping() => Dict::from_pairs(selection.mapping_items()?),
        None => {
            let class = selection.class();
            Err(type_error(format!(
                "Unexpected type of exclude value {class:?}"
            )))
        }
    }
}

/// What a selection says about an item, under all of its keys together.
fn entry(selection: &Dict, keys: &[Value]) -> Result<Option<Value>> {
    let mut combined = None;
    for key in keys {
        if let Some(part) = selection.get(key)? {
            combined = Some(combine(combined, part)?);
        }
    }
    Ok(combined)
}

/// The later, more specific part wins where the two cannot be joined.
fn combine(earlier: Option<Value>, later: Value) -> Result<Value> {
    let Some(earlier) = earlier.filter(|earlier| !is_whole(earlier) && !is_whole(&later)) else {
        return Ok(later);
    };
    let _depth = run::descend()?;
    let joined = as_dict(&earlier)?;
    for (key, part) in as_dict(&later)?.iter() {
        let part = combine(joined.get(&key)?, part)?;
        joined.insert(key, part)?;
    }
    Ok(joined.into())
}

pub(super) fn copy(this: &Value, args: Args) -> Result<Value> {
    let keywords = ["include", "exclude", "update", "deep"];
    let ([], [], [include, exclude, update, deep]) =
        args.bind_method("BaseModel.copy", [], [], keywords)?;
    deprecated_in_v2(
        "The `copy` method is deprecated; use `model_copy` instead. See the docstring of \
         `BaseModel.copy` for details about how to handle `include` and `exclude`.",
    )?;
    let mut parts = Parts::of(this)?;
    let old_extra = parts.extra.as_dict().cloned();
    let selection = selection(
        this,
        include.and_then(Value::non_none),
        exclude.and_then(Value::non_none),
    )?;
    let mut values = parts.fields.copy();
    values.extend(&old_extra.clone().unwrap_or_default())?;
    if !selection.is_everything() {
        values = selection.apply_to_dict(&values)?;
    }
    let fields_set = Set::from_items(parts.fields_set.to_vec()?)?;
    for (name, value) in update
        .and_then(Value::non_none)
        .map_or(Ok(Vec::new()), Value::mapping_items)?
    {
        fields_set.insert(name.clone())?;
        values.insert(name, value)?;
    }
    for name in exclude
        .and_then(Value::non_none)
        .map_or(Ok(Vec::new()), Value::to_vec)?
    {
        fields_set.remove(&name)?;
    }
    if flag(deep, false)? {
        values = deep_copy(&values.into(), &Value::None)?
            .expect_dict()?
            .clone();
        parts.private = deep_copy(&parts.private, &Value::None)?;
    }
    let take_extra = |old: Dict| {
        Dict::from_names(
            old.names()
                .filter_map(|(name, _)| Some((name.clone(), values.remove_name(&name)?))),
        )
    };
    let copy = Parts {
        extra: old_extra.map(take_extra).into(),
        fields: values,
        fields_set: fields_set.into(),
        private: shallow_copy(&parts.private)?,
    };
    copy.into_instance(&this.class())
}

/// Given `exclude`, the fields with `exclude=True` go as well. Given `include`, extras never stay.
fn selection(model: &Value, include: Option<&Value>, exclude: Option<&Value>) -> Result<Selection> {
    let selection = Selection {
        include: include.map(as_dict).transpose()?,
        exclude: exclude.map(as_dict).transpose()?,
    };
    let fields = fields_of(&model.class());
    if let Some(exclude) = &selection.exclude {
        for (name, _) in fields
            .iter()
            .filter(|(name, it)| it.flag(Attr::Exclude) && !exclude.has_name(name))
        {
            exclude.set_name(name, true);
        }
    }
    if let Some(include) = &selection.include {
        for (name, _) in include
            .copy()
            .names()
            .filter(|(name, _)| fields.iter().all(|it| it.0 != *name))
        {
            include.remove_name(&name);
        }
    }
    Ok(selection)
}
