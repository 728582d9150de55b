//! The `include` and `exclude` arguments. Each is `None`, "everything" (`True` or `...`), a set of
//! keys, or a dict from keys to more of the same.

use modelpad_python::types::collections_abc::SET;
use modelpad_value::{Dict, Result, Value, run, type_error};

const EVERY_INDEX: &str = "__all__";

pub(super) fn is_everything(filter: &Value) -> bool {
    matches!(filter, Value::Bool(true) | Value::Ellipsis)
}

/// A set or a mapping as a dict.
fn entries(filter: &Value) -> Result<Dict> {
    if filter.is_mapping() {
        return Dict::from_pairs(filter.mapping_items()?);
    }
    if !filter.is_instance(&(&SET).into())? {
        return Err(type_error(format!(
            "Unexpected type of exclude value {:?}",
            Value::from(filter.class())
        )));
    }
    Dict::from_pairs(
        filter
            .to_vec()?
            .into_iter()
            .map(|key| (key, Value::Ellipsis)),
    )
}

/// What either filter names.
pub(in crate::v1) fn unite(first: &Value, second: &Value) -> Result<Value> {
    combine(first, second, false)
}

/// What both filters name.
pub(in crate::v1) fn intersect(first: &Value, second: &Value) -> Result<Value> {
    combine(first, second, true)
}

fn combine(first: &Value, second: &Value, needs_both: bool) -> Result<Value> {
    let _depth = run::descend()?;
    let normal = |it: &Value| {
        if it.is_none() || is_everything(it) {
            Ok(it.clone())
        } else {
            entries(it).map(Value::from)
        }
    };
    Ok(match (normal(first)?, normal(second)?) {
        (Value::Dict(first), Value::Dict(second)) => {
            let combined = Dict::new();
            for key in first.keys().chain(second.keys()) {
                let (ours, theirs) = (first.get(&key)?, second.get(&key)?);
                if needs_both && (ours.is_none() || theirs.is_none()) {
                    continue;
                }
                match combine(&ours.into(), &theirs.into(), needs_both)? {
                    Value::None => {}
                    inner => combined.insert(key, inner)?,
                }
            }
            combined.into()
        }
        (first, Value::None) => first,
        (first @ Value::Dict(_), _) if needs_both => first,
        (_, second) => second,
    })
}

/// Both filters, for the items of one container.
#[derive(Default)]
pub(super) struct Selection {
    include: Option<Dict>,
    exclude: Option<Dict>,
}

impl Selection {
    /// For the fields of a model, where an empty `include` includes nothing.
    pub fn of_fields(include: &Value, exclude: &Value) -> Result<Self> {
        let read = |filter: &Value| filter.non_none().map(entries).transpose();
        Ok(Self {
            include: read(include)?,
            exclude: read(exclude)?,
        })
    }

    /// For the items of `container`, where an empty filter is no filter.
    pub fn of_items(container: &Value, include: &Value, exclude: &Value) -> Result<Self> {
        let read = |filter: &Value| match container.base() {
            _ if !filter.truthy()? => Ok(None),
            Value::List(_) | Value::Tuple(_) => {
                by_index(&entries(filter)?, container.length()?).map(Some)
            }
            _ => entries(filter).map(Some),
        };
        Ok(Self {
            include: read(include)?,
            exclude: read(exclude)?,
        })
    }

    pub fn is_empty(&self) -> bool {
        self.include.is_none() && self.exclude.is_none()
    }

    /// The `include` and `exclude` for the item at `key`, or `None` if it is left out.
    pub fn inside(&self, key: &Value) -> Result<Option<[Value; 2]>> {
        let find = |filter: &Option<Dict>| filter.as_ref().map(|it| it.get(key)).transpose();
        let (include, exclude) = (find(&self.include)?, find(&self.exclude)?.flatten());
        if matches!(include, Some(None)) || exclude.as_ref().is_some_and(is_everything) {
            return Ok(None);
        }
        Ok(Some([
            include.flatten().filter(|it| !is_everything(it)).into(),
            exclude.into(),
        ]))
    }
}

/// Resolves negative indexes, and spreads `__all__` over every index.
fn by_index(filter: &Dict, length: usize) -> Result<Dict> {
    let resolved = Dict::new();
    for (key, inner) in filter.iter() {
        if !is_everything(&inner) && !inner.is_mapping() && !inner.is_instance(&(&SET).into())? {
            let class = Value::from(inner.class());
            return Err(type_error(format!(
                "Unexpected type of exclude value for index \"{}\" {class:?}",
                key.str()?
            )));
        }
        let index = match key.as_i64() {
            Some(index) => Value::Int(if index < 0 {
                index + length as i64
            } else {
                index
            }),
            None if key.as_str().is_some_and(|key| key == EVERY_INDEX) => continue,
            None => {
                return Err(type_error(
                    "Excluding fields from a sequence of sub-models or dicts must be performed index-wise: \
                     expected integer keys or keyword \"__all__\"",
                ));
            }
        };
        resolved.insert(index.clone(), unite(&inner, &resolved.get(&index)?.into())?)?;
    }
    let for_all = filter.get_name(EVERY_INDEX).unwrap_or_default();
    for index in (0..if for_all.truthy()? { length } else { 0 }).map(Value::from) {
        resolved.insert(
            index.clone(),
            unite(&for_all, &resolved.get(&index)?.into())?,
        )?;
    }
    Ok(resolved)
}
