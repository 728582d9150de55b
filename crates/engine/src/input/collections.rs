//! Inputs as sequences of items.

use std::iter::Peekable;
use std::slice;

use jiter::JsonValue;
use modelpad_value::builtins::ByteArray;
use modelpad_value::{Iter, Value, run};

use super::{Input, Item};
use crate::errors::{Checked, ErrorType, Failure, LineError, attempt, describe};

/// The items of a collection, in order.
pub(crate) struct Items<'a> {
    whole: Input<'a>,
    rest: Rest<'a>,
    index: usize,
    /// Added to the position at which a failure of the iterator itself is reported.
    pub error_offset: usize,
    /// How many there are in all, unless the input is not a built-in collection.
    pub length: Option<usize>,
}

enum Rest<'a> {
    Json(slice::Iter<'a, JsonValue<'a>>),
    Python(Peekable<Iter>),
}

impl<'a> Input<'a> {
    /// The items of a JSON array, or of any iterable that is neither text nor a mapping.
    pub fn items(self) -> Checked<Option<Items<'a>>> {
        let (rest, length) = match self {
            Self::Json(JsonValue::Array(items)) => (Rest::Json(items.iter()), Some(items.len())),
            Self::Python(value) if !is_text_or_mapping(value) => {
                let Some(iterator) = attempt(value.iter())? else {
                    return Ok(None);
                };
                (Rest::Python(iterator.peekable()), length_of(value))
            }
            _ => return Ok(None),
        };
        Ok(Some(Items {
            whole: self,
            rest,
            index: 0,
            error_offset: 0,
            length,
        }))
    }
}

impl<'a> Items<'a> {
    /// The next item with its index.
    #[inline]
    pub fn next(&mut self) -> Checked<Option<(usize, Item<'a>)>> {
        let index = self.index;
        self.index += 1;
        let item = match &mut self.rest {
            Rest::Json(items) => {
                run::tick()?;
                items.next().map(Item::Json)
            }
            Rest::Python(items) => match items.next().transpose() {
                Ok(item) => item.map(Item::Python),
                Err(error) => {
                    return Err(Failure::catching(error, |error| {
                        let kind = ErrorType::IterationError.with([describe(&error)]);
                        LineError::new(kind, self.whole.to_value())
                            .at(index + self.error_offset)
                            .into()
                    }));
                }
            },
        };
        Ok(item.map(|item| (index, item)))
    }

    /// Whether the item just taken was the last. This runs a generator one item ahead.
    pub fn is_exhausted(&mut self) -> bool {
        match &mut self.rest {
            Rest::Json(items) => items.len() == 0,
            Rest::Python(items) => items.peek().is_none(),
        }
    }
}

fn is_text_or_mapping(value: &Value) -> bool {
    match value.base() {
        Value::List(_) | Value::Tuple(_) => false,
        Value::Str(_) | Value::Bytes(_) => true,
        _ => value.downcast::<ByteArray>().is_some() || value.is_mapping(),
    }
}

fn length_of(value: &Value) -> Option<usize> {
    match value.base() {
        Value::List(list) => Some(list.len()),
        Value::Tuple(tuple) => Some(tuple.len()),
        Value::Set(set) | Value::FrozenSet(set) => Some(set.len()),
        _ => None,
    }
}
