//! Inputs as things with keys: dicts, mappings, JSON objects, and objects with attributes.

use std::borrow::Cow;

use indexmap::IndexMap;
use jiter::JsonValue;
use modelpad_value::exception::KEY_ERROR;
use modelpad_value::{Dict, Exception, Str, Value, run};
use rustc_hash::FxBuildHasher;

use super::{Input, Item};
use crate::errors::{Checked, ErrorType, Failure, LineError, attempt, describe};
use crate::schema::PathItem;

/// Instances of the classes of these modules are never read by attribute.
const PLAIN_DATA_MODULES: [&str; 3] = ["builtins", "datetime", "collections"];

type JsonEntries<'a> = &'a [(Cow<'a, str>, JsonValue<'a>)];

/// Where fields are read from.
#[derive(Clone)]
pub(crate) enum Source<'a> {
    Dict(Dict),
    Mapping(&'a Value),
    Attributes(&'a Value),
    Json(JsonEntries<'a>),
    Strings(Dict),
}

impl<'a> Input<'a> {
    /// The input as a dict or a JSON object, or in lax mode as any mapping.
    #[inline]
    pub fn to_source(self, strict: bool) -> Option<Source<'a>> {
        match self {
            Self::Json(JsonValue::Object(entries)) => Some(Source::Json(entries)),
            Self::Python(Value::Dict(dict)) => Some(Source::Dict(dict.clone())),
            Self::Python(value) if value.as_dict().is_some() && strict => {
                value.as_dict().cloned().map(Source::Dict)
            }
            Self::Python(value) if !strict && value.is_mapping() => Some(Source::Mapping(value)),
            Self::TextDict(value) => value.as_dict().cloned().map(Source::Strings),
            _ => None,
        }
    }

    /// The input as something to read fields from, by attribute too if that is allowed.
    pub fn to_fields(self, strict: bool, from_attributes: bool) -> Checked<Option<Source<'a>>> {
        match (self.to_source(strict), self) {
            (None, Self::Python(value)) if from_attributes => {
                if PLAIN_DATA_MODULES.contains(&value.class().module().as_str()) {
                    return self.fail(ErrorType::ModelAttributesType);
                }
                Ok(Some(Source::Attributes(value)))
            }
            (source, _) => Ok(source),
        }
    }
}

impl<'a> Source<'a> {
    /// The value at the end of `path`, if it leads anywhere.
    #[inline]
    pub fn get(&self, path: &[PathItem]) -> Checked<Option<Item<'a>>> {
        let [PathItem::Key(first), rest @ ..] = path else {
            return Ok(None);
        };
        match self {
            Self::Json(entries) => {
                let start = json_entry(entries, first);
                Ok(start
                    .and_then(|start| rest.iter().try_fold(start, json_step))
                    .map(Item::Json))
            }
            Self::Dict(dict) => Ok(follow(dict.get_name(first), rest)?.map(Item::Python)),
            Self::Strings(dict) => follow(dict.get_name(first), rest)?
                .map(Item::strings)
                .transpose(),
            Self::Mapping(mapping) => {
                Ok(follow(mapping_entry(mapping, first)?, rest)?.map(Item::Python))
            }
            Self::Attributes(object) => match follow_attributes(object, path) {
                Ok(found) => Ok(found.map(Item::Python)),
                Err(error) => Err(Failure::catching(error, |error| {
                    LineError::new(
                        ErrorType::GetAttributeError.with([describe(&error)]),
                        (*object).clone(),
                    )
                    .into()
                })),
            },
        }
    }

    /// Whether the source has `key`, if that can be told without running user code.
    pub fn plainly_has(&self, key: &Str) -> bool {
        match self {
            Self::Json(entries) => json_entry(entries, key).is_some(),
            Self::Dict(dict) | Self::Strings(dict) => dict.has_name(key),
            Self::Mapping(mapping) => mapping.as_dict().is_some_and(|dict| dict.has_name(key)),
            Self::Attributes(object) => object
                .instance_dict()
                .is_some_and(|dict| dict.has_name(key)),
        }
    }

    /// Every key with its value. An object read by attribute has none.
    pub fn entries(&self) -> Checked<Vec<(Item<'a>, Item<'a>)>> {
        let python = |(key, value)| (Item::Python(key), Item::Python(value));
        let entries: Vec<_> = match self {
            Self::Json(entries) => entries
                .iter()
                .map(|(key, value)| (Item::JsonKey(key), Item::Json(value)))
                .collect(),
            Self::Dict(dict) => dict.iter().map(python).collect(),
            Self::Strings(dict) => {
                let entry = |(key, value)| Ok((Item::strings(key)?, Item::strings(value)?));
                dict.iter().map(entry).collect::<Checked<_>>()?
            }
            Self::Mapping(mapping) => mapping_entries(mapping)?.into_iter().map(python).collect(),
            Self::Attributes(_) => Vec::new(),
        };
        run::charge(entries.len() as u64)?;
        Ok(entries)
    }

    /// Like [`Source::entries`], with a key that a JSON object repeats given once, as a dict would.
    pub fn distinct_entries(&self) -> Checked<Vec<(Item<'a>, Item<'a>)>> {
        let Self::Json(entries) = self else {
            return self.entries();
        };
        let distinct: IndexMap<&str, _, FxBuildHasher> =
            entries.iter().map(|(key, value)| (&**key, value)).collect();
        Ok(distinct
            .into_iter()
            .map(|(key, value)| (Item::JsonKey(key), Item::Json(value)))
            .collect())
    }

    /// The key that comes last, whose value partial validation goes easy on.
    pub fn last_key(&self) -> Checked<Option<Str>> {
        Ok(self
            .entries()?
            .last()
            .and_then(|(key, _)| key.input().as_text().map(Str::from)))
    }
}

/// Of equal keys the last one counts.
#[inline]
pub(crate) fn json_entry<'a>(entries: JsonEntries<'a>, key: &str) -> Option<&'a JsonValue<'a>> {
    entries
        .iter()
        .rev()
        .find(|(name, _)| name == key)
        .map(|(_, value)| value)
}

fn json_step<'a>(json: &'a JsonValue<'a>, step: &PathItem) -> Option<&'a JsonValue<'a>> {
    match (json, step) {
        (JsonValue::Object(entries), PathItem::Key(key)) => json_entry(entries, key),
        (JsonValue::Array(items), PathItem::Index(index)) => {
            let from_start = if *index < 0 {
                index + items.len() as i64
            } else {
                *index
            };
            items.get(usize::try_from(from_start).ok()?)
        }
        _ => None,
    }
}

#[inline]
fn follow(start: Option<Value>, path: &[PathItem]) -> Result<Option<Value>, Exception> {
    path.iter().try_fold(start, |value, step| {
        value.map_or(Ok(None), |value| item_step(&value, step))
    })
}

fn item_step(value: &Value, step: &PathItem) -> Result<Option<Value>, Exception> {
    if value.as_str().is_some() {
        return Ok(None);
    }
    attempt(value.get_item(&step.to_value()))
}

fn follow_attributes(object: &Value, path: &[PathItem]) -> Result<Option<Value>, Exception> {
    path.iter()
        .try_fold(Some(object.clone()), |value, step| match (value, step) {
            (None, _) => Ok(None),
            (Some(value), PathItem::Key(key)) if value.as_dict().is_none() => value.attr_opt(key),
            (Some(value), _) => item_step(&value, step),
        })
}

/// Goes through `get`, so that a `defaultdict` invents nothing.
fn mapping_entry(mapping: &Value, key: &Str) -> Result<Option<Value>, Exception> {
    let Some(get) = mapping.attr_opt("get")? else {
        return match mapping.get_item(&key.into()) {
            Err(error) if error.is_a(&KEY_ERROR) => Ok(None),
            other => other.map(Some),
        };
    };
    let found = get.call(&[key.into(), crate::sentinels::undefined()])?;
    Ok((!crate::sentinels::is_undefined(&found)).then_some(found))
}

fn mapping_entries(mapping: &Value) -> Checked<Vec<(Value, Value)>> {
    let invalid = |reason: Value| {
        Failure::from(LineError::new(
            ErrorType::MappingType.with([reason]),
            mapping.clone(),
        ))
    };
    let items = mapping
        .call_method("items", &[])
        .and_then(|items| items.to_vec());
    let items =
        items.map_err(|error| Failure::catching(error, |error| invalid(describe(&error))))?;
    let pair = |item: Value| match item.as_tuple().map(|pair| &pair[..]) {
        Some([key, value]) => Ok((key.clone(), value.clone())),
        _ => Err(invalid(
            "Mapping items must be tuples of (key, value) pairs".into(),
        )),
    };
    items.into_iter().map(pair).collect()
}
