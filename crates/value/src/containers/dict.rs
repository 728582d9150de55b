//! The storage of `dict`.

use std::{fmt, iter, mem};

use super::table::{self, Entry, Table};
use crate::{Name, Result, Set, Shared, Str, Value, type_error};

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
            set_owned_name(&mut table, key.into(), value.into());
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
    #[inline]
    pub fn len(&self) -> usize {
        self.0.borrow().len()
    }

    /// Whether there are no entries.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The value for a string key.
    #[inline]
    pub fn get_name<'a>(&self, name: impl Into<Name<'a>>) -> Option<Value> {
        self.value_of(name.into())
    }

    fn value_of(&self, name: Name) -> Option<Value> {
        let table = self.0.borrow();
        let entry = table.at(table.find_name(name)?)?;
        Some(entry.value.clone())
    }

    /// A test that is quicker than [`has_name`](Self::has_name), and may wrongly say yes.
    #[inline]
    pub(crate) fn may_have_name(&self, name: Name) -> bool {
        self.0.borrow().may_have(name.hash)
    }

    /// How many entries come before a string key, in a dict that nothing was removed from.
    pub(crate) fn position_of(&self, name: Name) -> Option<usize> {
        self.0.borrow().find_name(name)
    }

    /// Whether a string key is present.
    pub fn has_name<'a>(&self, name: impl Into<Name<'a>>) -> bool {
        self.0.borrow().find_name(name.into()).is_some()
    }

    /// Sets the value for a string key.
    #[inline]
    pub fn set_name<'a>(&self, name: impl Into<Name<'a>>, value: impl Into<Value>) {
        self.store(name.into(), value.into());
    }

    fn store(&self, name: Name, value: Value) {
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
        crate::run::count_bytes(self.len() * size_of::<Entry>());
        Self(Shared::new(self.0.get()))
    }

    /// A shallow copy that is about to get up to `room` more entries.
    pub(crate) fn copy_with_room(&self, room: usize) -> Self {
        Self(Shared::new(self.0.borrow().copy_with_room(room)))
    }

    /// A dict of the same keys, with the next of `values` for each.
    pub(crate) fn with_values(&self, values: Vec<Value>) -> Self {
        Self(Shared::new(self.0.borrow().with_values(values)))
    }

    /// The set of the keys whose positions `keep` takes.
    pub(crate) fn key_subset(&self, keep: impl Fn(usize) -> bool) -> Set {
        let table = self.0.borrow();
        let mut subset = Table::with_capacity(table.len());
        for (_, entry) in table.entries().enumerate().filter(|at| keep(at.0)) {
            subset.push(Entry {
                hash: entry.hash,
                key: entry.key.clone(),
                value: Value::None,
            });
        }
        Set::from_table(subset)
    }

    /// The entries whose value `select` takes, with what it makes of that value. Unlike the
    /// iterators, this copies no other entry. `select` must run no user code.
    pub fn select<T>(&self, mut select: impl FnMut(&Value) -> Option<T>) -> Vec<(Value, T)> {
        let table = self.0.borrow();
        let selected = |entry: &Entry| select(&entry.value).map(|it| (entry.key.clone(), it));
        table.entries().filter_map(selected).collect()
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
        let (table, mut position) = (self.0.clone(), 0);
        iter::from_fn(move || {
            let table = table.borrow();
            loop {
                let entry = table.advance(&mut position)?;
                if let Some(name) = entry.key.as_str() {
                    return Some((name.clone(), entry.value.clone()));
                }
            }
        })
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

fn set_owned_name(table: &mut Table, name: Str, value: Value) {
    let hash = name.python_hash();
    if table.may_have(hash) {
        set_name(table, (&name).into(), value);
    } else {
        let key = name.into();
        table.push(Entry { hash, key, value });
    }
}

impl fmt::Debug for Dict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Value::Dict(self.clone()).fmt(f)
    }
}
