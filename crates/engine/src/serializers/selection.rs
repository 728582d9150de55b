//! `include` and `exclude`: which keys and positions are dumped, and what is selected within each.

use modelpad_value::{Dict, Result, Value, run, type_error, value_error};

use super::errors::is_final;
use crate::schema::FilterSerSchema;

const ALL: &str = "__all__";
const NESTED_FORM: &str = "`include` and `exclude` must be of type `dict[str | int, <recursive> | ...] | set[str | int | ...]`";

/// The `include` and `exclude` that apply to one value.
#[derive(Clone, Default)]
pub(super) struct Selection {
    pub include: Option<Value>,
    pub exclude: Option<Value>,
}

/// What `include` or `exclude` says about one key.
enum Mention {
    Absent,
    Whole,
    Partly(Value),
}

impl Selection {
    pub(super) const EVERYTHING: Self = Self {
        include: None,
        exclude: None,
    };

    pub(super) fn is_everything(&self) -> bool {
        self.include.is_none() && self.exclude.is_none()
    }

    /// This selection for a sequence: positions count from its end when negative, and wrap around.
    pub(super) fn for_length(&self, length: Option<usize>) -> Result<Self> {
        let resolve = |side: &Option<Value>| {
            side.as_ref()
                .map(|side| resolve_positions(side, length))
                .transpose()
        };
        Ok(Self {
            include: resolve(&self.include)?,
            exclude: resolve(&self.exclude)?,
        })
    }

    /// The selection within the item at `key`, or `None` to leave the item out.
    /// `fixed` is what the schema itself includes and excludes.
    pub(super) fn within(
        &self,
        key: &Value,
        fixed: Option<&FilterSerSchema>,
    ) -> Result<Option<Self>> {
        if self.is_everything() && fixed.is_none() {
            return Ok(Some(Self::EVERYTHING));
        }
        let exclude = match mention(self.exclude.as_ref(), key, "exclude")? {
            Some(Mention::Whole) => return Ok(None),
            Some(Mention::Partly(nested)) => Some(nested),
            Some(Mention::Absent) | None => None,
        };
        let listed = |side: Option<&Value>| {
            side.and_then(Value::non_none)
                .map(|keys| keys.contains(key))
                .transpose()
        };
        let always_in = listed(fixed.and_then(|fixed| fixed.include.as_ref()))?;
        let include = match mention(self.include.as_ref(), key, "include")? {
            Some(Mention::Whole) => None,
            Some(Mention::Partly(nested)) => Some(nested),
            Some(Mention::Absent) if always_in != Some(true) => return Ok(None),
            _ if exclude.is_some() => None,
            _ => {
                let always_out = listed(fixed.and_then(|fixed| fixed.exclude.as_ref()))?;
                let is_kept = always_in != Some(false) && always_out != Some(true);
                return Ok(is_kept.then_some(Self::EVERYTHING));
            }
        };
        Ok(Some(Self { include, exclude }))
    }
}

/// What one side of a selection says about `key`, or `None` if that side is not given.
fn mention(side: Option<&Value>, key: &Value, argument: &str) -> Result<Option<Mention>> {
    let Some(side) = side.and_then(Value::non_none) else {
        return Ok(None);
    };
    if let Some(entries) = side.as_dict() {
        return Ok(Some(match nested_selection(entries, key)? {
            None => Mention::Absent,
            Some(nested) if is_whole(&nested) => Mention::Whole,
            Some(nested) => Mention::Partly(nested),
        }));
    }
    let wrong_type = || type_error(format!("`{argument}` argument must be a set or dict."));
    if side.class().lookup("__contains__").is_none() {
        return Err(wrong_type());
    }
    match side.contains(key) {
        Ok(found) if found || side.contains(&ALL.into())? => Ok(Some(Mention::Whole)),
        Ok(_) => Ok(Some(Mention::Absent)),
        Err(error) if is_final(&error) => Err(error),
        Err(_) => Err(wrong_type()),
    }
}

fn is_whole(nested: &Value) -> bool {
    matches!(nested, Value::Ellipsis | Value::Bool(true))
}

/// The entry for `key`, combined with the one for `__all__`.
fn nested_selection(entries: &Dict, key: &Value) -> Result<Option<Value>> {
    match (entries.get(key)?, entries.get_name(ALL)) {
        (Some(own), Some(shared)) if !is_whole(&own) && !is_whole(&shared) => {
            combine(&own, &shared).map(Some)
        }
        (own, shared) => Ok(own.or(shared)),
    }
}

fn combine(own: &Value, shared: &Value) -> Result<Value> {
    let _depth = run::descend()?;
    let combined = as_entries(own)?.ok_or_else(|| type_error(NESTED_FORM))?;
    let additions =
        as_entries(shared)?.ok_or_else(|| type_error(format!("'{ALL}' key of {NESTED_FORM}")))?;
    for (key, addition) in additions.iter() {
        let nested = match combined.get(&key)? {
            None => addition,
            Some(own) if is_whole(&own) || is_whole(&addition) => continue,
            Some(own) => combine(&own, &addition)?,
        };
        combined.insert(key, nested)?;
    }
    Ok(combined.into())
}

/// A new dict that says what a dict or a set does.
fn as_entries(nested: &Value) -> Result<Option<Dict>> {
    match nested.base() {
        Value::Dict(entries) => Ok(Some(entries.copy())),
        Value::Set(keys) => {
            Dict::from_pairs(keys.iter().map(|key| (key, Value::Ellipsis))).map(Some)
        }
        _ => Ok(None),
    }
}

fn resolve_positions(side: &Value, length: Option<usize>) -> Result<Value> {
    let Some(entries) = as_entries(side)? else {
        return Ok(side.clone());
    };
    let resolved = Dict::new();
    for (key, nested) in entries.iter() {
        let key = match (key.as_i64(), length) {
            (Some(position), Some(length @ 1..)) => position.rem_euclid(length as i64).into(),
            (Some(..0), None) => {
                return Err(value_error(
                    "Negative indices cannot be used to exclude items on unsized iterables",
                ));
            }
            _ => key,
        };
        resolved.insert(key, nested)?;
    }
    Ok(resolved.into())
}
