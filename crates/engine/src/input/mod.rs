//! The input of a validator, whichever of Python, JSON or strings it comes from.

mod collections;
mod json;
mod numbers;
mod source;
mod stream;
mod string_cache;
mod temporal;
mod text;

use jiter::JsonValue;
use modelpad_value::Value;

pub(crate) use collections::Items;
pub use json::from_json;
pub(crate) use json::{
    invalid_json, is_special as is_special_in_json, json_text, parse as parse_json,
};
pub(crate) use source::{Source, json_entry};
pub(crate) use stream::JsonStream;
pub use string_cache::StringCache;
pub(crate) use temporal::{Moment, TemporalOptions};

use crate::errors::{Checked, ErrorKind, ErrorType, Failure, LineError};
use crate::schema::PathItem;
use crate::state::{Exactness, InputType, State};

/// A borrowed input. JSON stays in its parsed form, so that it becomes Python values only once.
#[derive(Clone, Copy)]
pub(crate) enum Input<'a> {
    Python(&'a Value),
    Json(&'a JsonValue<'a>),
    /// Text that stands for any type: a key of a JSON object, or a leaf of `validate_strings`.
    Text(&'a str),
    /// A dict of `validate_strings`, which holds strings and more such dicts.
    TextDict(&'a Value),
}

/// An input taken out of a container, which keeps it alive.
#[derive(Clone)]
pub(crate) enum Item<'a> {
    Python(Value),
    Json(&'a JsonValue<'a>),
    JsonKey(&'a str),
    /// A string or a dict of `validate_strings`.
    Strings(Value),
}

impl Item<'_> {
    /// Admits a value to `validate_strings`.
    pub fn strings(value: Value) -> Checked<Self> {
        if value.as_str().is_none() && value.as_dict().is_none() {
            return Err(LineError::new(ErrorType::StringType, value).into());
        }
        Ok(Self::Strings(value))
    }

    #[inline]
    pub fn input(&self) -> Input<'_> {
        match self {
            Self::Python(value) => Input::Python(value),
            Self::Json(json) => Input::Json(json),
            Self::JsonKey(key) => Input::Text(key),
            Self::Strings(value) => value
                .as_str()
                .map_or(Input::TextDict(value), |text| Input::Text(text)),
        }
    }

    pub fn to_value(&self) -> Value {
        self.input().to_value()
    }

    /// The item as the key in an error's location.
    pub fn to_place(&self) -> PathItem {
        PathItem::from(&self.to_value())
    }
}

impl<'a> Input<'a> {
    pub fn to_value(self) -> Value {
        match self {
            Self::Python(value) | Self::TextDict(value) => value.clone(),
            Self::Json(json) => json::to_value(json, StringCache::None),
            Self::Text(text) => text.into(),
        }
    }

    #[inline]
    pub fn as_python(self) -> Option<&'a Value> {
        match self {
            Self::Python(value) => Some(value),
            _ => None,
        }
    }

    #[inline]
    pub fn is_none(self) -> bool {
        matches!(
            self,
            Self::Python(Value::None) | Self::Json(JsonValue::Null)
        )
    }

    /// How near a string is, outside Python, to a type that can only be written as one there.
    pub fn text_exactness(self, state: &State) -> Exactness {
        let is_json_key = matches!(self, Self::Text(_)) && state.input_type == InputType::Json;
        if is_json_key {
            Exactness::Lax
        } else {
            Exactness::Strict
        }
    }

    /// An error about this input.
    pub fn error(self, kind: impl Into<ErrorKind>) -> LineError {
        LineError::new(kind, self.to_value())
    }

    /// Rejects this input.
    #[cold]
    pub fn fail<T>(self, kind: impl Into<ErrorKind>) -> Checked<T> {
        Err(self.error(kind).into())
    }

    /// Lets a lax coercion go ahead, or in strict mode rejects this input as `wrong_type`.
    #[inline]
    pub fn coerce(self, strict: bool, state: &mut State, wrong_type: ErrorType) -> Checked<()> {
        if strict {
            return self.fail(wrong_type);
        }
        state.loosen(Exactness::Lax);
        Ok(())
    }

    /// Rejects this input for not being an instance of `class`.
    pub fn fail_instance<T>(self, class: &str) -> Checked<T> {
        self.fail(ErrorType::IsInstanceOf.with([class.into()]))
    }

    /// What it means that user code raised `exception` over this input.
    pub fn blame(self, exception: modelpad_value::Exception) -> Failure {
        Failure::from_user_code(exception, || self.to_value())
    }
}

/// The value of an enum member.
fn enum_value(value: &Value) -> Checked<Option<Value>> {
    let is_member = value.as_instance().is_some() && value.class().inherits_named("enum", "Enum");
    Ok(is_member.then(|| value.attr("value")).transpose()?)
}
