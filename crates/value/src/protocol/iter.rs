//! Iteration.

use std::ops::Range;

use crate::builtins::{self, NativeIterator};
use crate::exception::{INDEX_ERROR, STOP_ITERATION};
use crate::{ClassDef, Dict, List, Result, Tuple, Value, run, type_error, value_error};

/// A Rust iterator over any Python iterable. Each item counts as a step of the run.
pub struct Iter(Source);

enum Source {
    List(List, usize),
    Tuple(Tuple, usize),
    Range(Range<i64>),
    Iterator(Value),
}

impl Iterator for Iter {
    type Item = Result<Value>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let advance = |position: &mut usize| std::mem::replace(position, *position + 1);
        let item = match &mut self.0 {
            Source::List(list, position) => list.get(advance(position))?,
            Source::Tuple(tuple, position) => tuple.get(advance(position))?.clone(),
            Source::Range(range) => Value::Int(range.next()?),
            Source::Iterator(iterator) => match iterator.next().transpose()? {
                Ok(item) => item,
                failure => return Some(failure),
            },
        };
        Some(run::tick().map(|()| item))
    }
}

impl Value {
    /// A Python iterator of class `class` that yields `items`.
    /// The class needs the members [`builtins::ITERATOR_MEMBERS`].
    pub fn iterator(
        class: &'static ClassDef,
        items: impl Iterator<Item = Result<Value>> + 'static,
    ) -> Value {
        Value::object(NativeIterator::new(class, items))
    }

    /// The items that `for item in self` gives.
    pub fn iter(&self) -> Result<Iter> {
        let unit_range = || self.downcast::<builtins::Range>()?.as_unit_range();
        Ok(Iter(match self {
            Self::List(list) => Source::List(list.clone(), 0),
            Self::Tuple(tuple) => Source::Tuple(tuple.clone(), 0),
            _ => match unit_range() {
                Some(range) => Source::Range(range),
                None => Source::Iterator(self.python_iter()?),
            },
        }))
    }

    /// `iter(self)`.
    pub fn python_iter(&self) -> Result<Value> {
        let class = self.class();
        match class.lookup("__iter__") {
            Some(Self::None) => {}
            Some(method) => return checked_iterator(method.call_bound(self, &[])?),
            None if class.lookup("__getitem__").is_some() => return Ok(self.iter_by_index()),
            None => {}
        }
        let name = class.message_name();
        Err(type_error(format!("'{name}' object is not iterable")))
    }

    /// Whether the class has a way to iterate.
    pub fn is_iterable(&self) -> bool {
        let class = self.class();
        let method = class.lookup("__iter__");
        let method = method.or_else(|| class.lookup("__getitem__"));
        method.is_some_and(|method| !method.is_none())
    }

    /// `next(self)`, or `None` when it is exhausted.
    pub fn next(&self) -> Result<Option<Value>> {
        if let Self::Object(object) = self
            && let Some(item) = object.next()
        {
            return item;
        }
        match self.call_special("__next__", &[]) {
            Some(Err(error)) if error.is_a(&STOP_ITERATION) => Ok(None),
            Some(item) => item.map(Some),
            None => Err(type_error(format!(
                "'{}' object is not an iterator",
                self.class().message_name()
            ))),
        }
    }

    /// `list(self)`, as a vector.
    pub fn to_vec(&self) -> Result<Vec<Value>> {
        let len = self.builtin_len();
        let len = len.or_else(|| self.downcast().map(builtins::Range::len));
        run::reserve(len.unwrap_or(0), size_of::<Value>())?;
        match self {
            Self::List(list) => Ok(list.to_vec()),
            Self::Tuple(tuple) => Ok(tuple.to_vec()),
            _ => self.iter()?.collect(),
        }
    }

    /// The entries of a mapping, through its `keys()` and `[]` unless it is a `dict`.
    pub fn mapping_items(&self) -> Result<Vec<(Value, Value)>> {
        let iterates_as_dict = || {
            let class = self.class();
            let found = class.find("__iter__".into());
            found.is_some_and(|(owner, _)| owner.is(&builtins::DICT))
        };
        if let Some(dict) = self.as_dict()
            && (matches!(self, Self::Dict(_)) || iterates_as_dict())
        {
            return Ok(dict.iter().collect());
        }
        let keys = self.call_method("keys", &[])?.to_vec()?.into_iter();
        keys.map(|key| Ok((key.clone(), self.get_item(&key)?)))
            .collect()
    }

    fn iter_by_index(&self) -> Value {
        let sequence = self.clone();
        let items = (0_i64..).map_while(move |index| match sequence.get_item(&index.into()) {
            Err(error) if error.is_a(&INDEX_ERROR) || error.is_a(&STOP_ITERATION) => None,
            item => Some(item),
        });
        Value::iterator(&builtins::ITERATOR, items)
    }
}

impl Dict {
    /// `self.update(source)`, from a mapping or an iterable of pairs.
    pub fn update(&self, source: &Value) -> Result<()> {
        if source.as_dict().is_some() || source.has_attr("keys")? {
            let mut entries = source.mapping_items()?.into_iter();
            return entries.try_for_each(|(key, value)| self.insert(key, value));
        }
        for (number, pair) in source.iter()?.enumerate() {
            let pair = pair?;
            if !pair.is_iterable() {
                return Err(type_error(format!(
                    "cannot convert dictionary update sequence element #{number} to a sequence"
                )));
            }
            let [key, value] = pair.to_vec()?.try_into().map_err(|items: Vec<Value>| {
                let len = items.len();
                value_error(format!(
                    "dictionary update sequence element #{number} has length {len}; 2 is required"
                ))
            })?;
            self.insert(key, value)?;
        }
        Ok(())
    }
}

fn checked_iterator(iterator: Value) -> Result<Value> {
    if iterator.class().lookup("__next__").is_some() {
        return Ok(iterator);
    }
    Err(type_error(format!(
        "iter() returned non-iterator of type '{}'",
        iterator.type_name()
    )))
}
