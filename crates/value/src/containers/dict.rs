//! The storage of `dict`.

use std::{fmt, iter, mem};

use super::table::{self, Entry, Table};
use crate::{Name, Result, Shared, Str, Value, type_error};

/// A mutable, shared, insertion-ordered mapping.
///
/// The `*_name` methods take string keys; they cannot fail and run no user code.
/// No method holds a borrow once it returns, so a dict may change while it is iterated.
#[derive(Clone, Default)]
pub struct Dict(Shared<Table>);

impl Dict {
    /// An empty dict.
    pub fn new() -> Self {
        Self::default()
    }

    /// An empty dict with room for `capacity` entries.
    pub fn with_capacity(capacity: usize) -> Self {
        Self(Shared::new(Table::with_capacity(capacity)))
    }

    /// A dict with string keys: `Dict::from_names([("type", "int")])`.
    pub fn from_names<K: Into<Str>, V: Into<Value>>(
        pairs: impl IntoIterator<Item = (K, V)>,
    ) -> Self {
        let pairs = pairs.into_iter();
        let mut table = Table::with_capacity(pairs.size_hint().0);
        for (key, value) in pairs {
            set_name(&mut table, (&key.into()).into(), value.into());
        }
        Self(Shared::new(table))
    }

    /// A dict with any hashable keys.
    pub fn from_pairs(pairs: impl IntoIterator<Item = (Value, Value)>) -> Result<Self> {
        let dict = Self::new();
        for (key, value) in pairs {
            dict.insert(key, value)?;
        }
        Ok(dict)
    }

    /// The number of entries.
    pub fn len(&self) -> usize {
        self.0.borrow().len()
    }

    /// Whether there are no entries.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The value for a string key.
    #[inline]
    pub fn get_name<'a>(&self, name: impl Into<Name<'a>>) -> Option<Value> {
        let table = self.0.borrow();
        let entry = table.at(table.find_name(name.into())?)?;
        Some(entry.value.clone())
    }

    /// Whether a string key is present.
    pub fn has_name<'a>(&self, name: impl Into<Name<'a>>) -> bool {
        self.0.borrow().find_name(name.into()).is_some()
    }

    /// Sets the value for a string key.
    #[inline]
    pub fn set_name<'a>(&self, name: impl Into<Name<'a>>, value: impl Into<Value>) {
        let (name, value) = (name.into(), value.into());
        // Bound so that the old value is dropped after the borrow ends.
        let _old = set_name(&mut self.0.borrow_mut(), name, value);
    }

    /// Removes a string key and returns its value.
    pub fn remove_name<'a>(&self, name: impl Into<Name<'a>>) -> Option<Value> {
        let position = self.0.borrow().find_name(name.into())?;
        Some(self.0.borrow_mut().remove(position)?.value)
    }

    /// The value for `key`.
    pub fn get(&self, key: &Value) -> Result<Option<Value>> {
        let position = table::find(&self.0, key.hash()?, key)?;
        Ok(position.and_then(|at| Some(self.0.borrow().at(at)?.value.clone())))
    }

    /// Whether `key` is present.
    pub fn contains(&self, key: &Value) -> Result<bool> {
        Ok(table::find(&self.0, key.hash()?, key)?.is_some())
    }

    /// Sets the value for `key`.
    pub fn insert(&self, key: Value, value: Value) -> Result<()> {
        let hash = key.hash()?;
        let position = table::find(&self.0, hash, &key)?;
        let mut table = self.0.borrow_mut();
        match position.and_then(|at| table.at_mut(at)) {
            Some(entry) => entry.value = value,
            None => table.push(Entry { hash, key, value }),
        }
        Ok(())
    }

    /// Removes `key` and returns its value.
    pub fn remove(&self, key: &Value) -> Result<Option<Value>> {
        let position = table::find(&self.0, key.hash()?, key)?;
        Ok(position.and_then(|at| Some(self.0.borrow_mut().remove(at)?.value)))
    }

    /// Removes and returns the newest entry.
    pub fn pop_last(&self) -> Option<(Value, Value)> {
        let entry = self.0.borrow_mut().pop()?;
        Some((entry.key, entry.value))
    }

    /// Removes every entry.
    pub fn clear(&self) {
        self.0.take();
    }

    /// A shallow copy.
    pub fn copy(&self) -> Self {
        Self(Shared::new(self.0.get()))
    }

    /// Adds the entries of `other`.
    pub fn extend(&self, other: &Dict) -> Result<()> {
        other
            .iter()
            .try_for_each(|(key, value)| self.insert(key, value))
    }

    /// The entries in order.
    pub fn iter(&self) -> impl Iterator<Item = (Value, Value)> + use<> {
        let (table, mut position) = (self.0.clone(), 0);
        iter::from_fn(move || {
            let table = table.borrow();
            let entry = table.advance(&mut position)?;
            Some((entry.key.clone(), entry.value.clone()))
        })
    }

    /// The keys in order.
    pub fn keys(&self) -> impl Iterator<Item = Value> + use<> {
        self.iter().map(|(key, _)| key)
    }

    /// The values in order.
    pub fn values(&self) -> impl Iterator<Item = Value> + use<> {
        self.iter().map(|(_, value)| value)
    }

    /// The entries that have string keys, in order.
    pub fn names(&self) -> impl Iterator<Item = (Str, Value)> + use<> {
        self.iter()
            .filter_map(|(key, value)| Some((key.as_str()?.clone(), value)))
    }

    /// The entries as keyword arguments, as `**self` gives them.
    pub fn to_keywords(&self) -> Result<Vec<(Str, Value)>> {
        let keywords: Vec<_> = self.names().collect();
        if keywords.len() < self.len() {
            return Err(type_error("keywords must be strings"));
        }
        Ok(keywords)
    }

    /// Whether both are the same dict.
    pub fn is(&self, other: &Dict) -> bool {
        self.address() == other.address()
    }

    pub(crate) fn is_unique(&self) -> bool {
        self.0.is_unique()
    }

    pub(crate) fn address(&self) -> usize {
        self.0.address()
    }
}

#[inline]
fn set_name(table: &mut Table, name: Name, value: Value) -> Option<Value> {
    if let Some(entry) = table.find_name(name).and_then(|at| table.at_mut(at)) {
        return Some(mem::replace(&mut entry.value, value));
    }
    let (hash, key) = (name.hash, name.to_str().into());
    table.push(Entry { hash, key, value });
    None
}

impl fmt::Debug for Dict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Value::Dict(self.clone()).fmt(f)
    }
}
