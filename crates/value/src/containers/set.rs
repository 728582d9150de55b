//! The storage of `set` and `frozenset`.
//!
//! Scripts print sets, so the order has to be CPython's wherever that is predictable: for numbers,
//! and tuples of them, it follows from the hashes and the size of CPython's table. For anything
//! else CPython's order changes from run to run, and insertion order is the most readable choice.

use std::cell::Cell;
use std::fmt;

use super::table::{self, Entry, Table};
use crate::{Name, Result, Shared, Str, Value};

const SMALLEST_TABLE: usize = 8;
/// How many neighbouring slots CPython tries before it jumps.
const NEIGHBOURS: usize = 9;
/// Above this size `pop` takes the newest item, as finding CPython's first takes linear time.
const LARGEST_ORDERED_POP: usize = 1024;

/// A shared set. A `frozenset` is one that nothing changes.
#[derive(Clone)]
pub struct Set(Shared<Table, SlotCount>);

/// The size that CPython's table would have by now.
struct SlotCount(Cell<usize>);

impl Set {
    /// An empty set.
    pub fn new() -> Self {
        Self::from_table(Table::default())
    }

    pub(super) fn from_table(table: Table) -> Self {
        let slots = (table.len() * 2).next_power_of_two().max(SMALLEST_TABLE);
        Self(Shared::with_fixed(table, SlotCount(Cell::new(slots))))
    }

    /// A set of strings.
    pub fn from_names<T: Into<Str>>(names: impl IntoIterator<Item = T>) -> Self {
        let names = names.into_iter();
        let mut table = Table::with_capacity(names.size_hint().0);
        for name in names {
            add_name(&mut table, (&name.into()).into());
        }
        Self::from_table(table)
    }

    /// A set of any hashable items.
    pub fn from_items(items: impl IntoIterator<Item = Value>) -> Result<Self> {
        let set = Self::new();
        for item in items {
            set.insert(item)?;
        }
        Ok(set)
    }

    /// The number of items.
    pub fn len(&self) -> usize {
        self.0.borrow().len()
    }

    /// Whether there are no items.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether a string is present.
    pub fn has_name<'a>(&self, name: impl Into<Name<'a>>) -> bool {
        self.0.borrow().find_name(name.into()).is_some()
    }

    /// Adds a string.
    pub fn add_name<'a>(&self, name: impl Into<Name<'a>>) {
        add_name(&mut self.0.borrow_mut(), name.into());
    }

    /// Whether `item` is present.
    pub fn contains(&self, item: &Value) -> Result<bool> {
        Ok(table::find(&self.0, item.hash()?, item)?.is_some())
    }

    /// Adds `item`, and says whether it was new.
    pub fn insert(&self, item: Value) -> Result<bool> {
        let hash = item.hash()?;
        if table::find(&self.0, hash, &item)?.is_some() {
            return Ok(false);
        }
        self.0.borrow_mut().push(entry(hash, item));
        let len = self.len();
        if self.is_crowded(len) {
            self.grow(if len > 50_000 { len * 2 } else { len * 4 });
        }
        Ok(true)
    }

    /// Adds the items of `other`. CPython sizes the table once for this, which affects the order;
    /// it also builds a display of three or more constants this way, from a `frozenset`.
    pub fn merge(&self, other: &Set) -> Result<()> {
        let total = self.len() + other.len();
        if self.is_crowded(total) {
            self.grow(total * 2);
        }
        other
            .iter()
            .try_for_each(|item| self.insert(item).map(drop))
    }

    /// Removes `item`, and says whether it was there.
    pub fn remove(&self, item: &Value) -> Result<bool> {
        let position = table::find(&self.0, item.hash()?, item)?;
        Ok(position.is_some_and(|at| self.0.borrow_mut().remove(at).is_some()))
    }

    /// Removes and returns an item.
    pub fn pop(&self) -> Result<Option<Value>> {
        if self.len() > LARGEST_ORDERED_POP {
            return Ok(self.0.borrow_mut().pop().map(|entry| entry.key));
        }
        let first = self.iter().next();
        if let Some(first) = &first {
            self.remove(first)?;
        }
        Ok(first)
    }

    /// Removes every item.
    pub fn clear(&self) {
        self.0.take();
        self.slots().set(SMALLEST_TABLE);
    }

    /// A shallow copy.
    pub fn copy(&self) -> Self {
        let copy = Self::from_table(self.ordered().into_iter().collect());
        copy.slots().set(SMALLEST_TABLE);
        if copy.is_crowded(copy.len()) {
            copy.slots().set((copy.len() * 2 + 1).next_power_of_two());
        }
        copy
    }

    /// The items as they are now, in Python's order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Value> + use<> {
        self.ordered().into_iter().map(|entry| entry.key)
    }

    pub(crate) fn become_like(&self, other: &Set) {
        self.0.set(other.0.get());
        self.slots().set(other.slots().get());
    }

    pub(crate) fn hashes(&self) -> Vec<i64> {
        self.0.borrow().entries().map(|entry| entry.hash).collect()
    }

    pub(crate) fn address(&self) -> usize {
        self.0.address()
    }

    fn slots(&self) -> &Cell<usize> {
        &self.0.fixed().0
    }

    fn is_crowded(&self, len: usize) -> bool {
        len * 5 >= (self.slots().get() - 1) * 3
    }

    /// CPython moves items to a larger table in the order of the old one.
    fn grow(&self, at_least: usize) {
        self.0.set(self.ordered().into_iter().collect());
        self.slots().set((at_least + 1).next_power_of_two());
    }

    fn ordered(&self) -> Vec<Entry> {
        let table = self.0.borrow();
        let entries = table.entries().cloned();
        if !table.entries().all(|at| has_fixed_hash(&at.key)) {
            return entries.collect();
        }
        let size = self
            .slots()
            .get()
            .max((table.len() + 1).next_power_of_two());
        let mut slots = vec![None; size];
        for entry in entries {
            let slot = free_slot(&slots, entry.hash);
            slots[slot] = Some(entry);
        }
        slots.into_iter().flatten().collect()
    }
}

fn entry(hash: i64, key: Value) -> Entry {
    let value = Value::None;
    Entry { hash, key, value }
}

fn add_name(table: &mut Table, name: Name) {
    if table.find_name(name).is_none() {
        table.push(entry(name.hash, name.to_str().into()));
    }
}

/// Whether CPython gives the value the same hash on every run.
fn has_fixed_hash(value: &Value) -> bool {
    let is_fixed = |value: &Value| {
        value.is_none()
            || value.as_f64().is_some()
            || value.class().inherits_named("decimal", "Decimal")
    };
    match value.base() {
        Value::Str(_) => false,
        Value::Tuple(items) => items.iter().all(is_fixed),
        _ => is_fixed(value),
    }
}

/// Where CPython's probing puts `hash`. There must be a free slot.
fn free_slot(slots: &[Option<Entry>], hash: i64) -> usize {
    let mask = slots.len() - 1;
    let mut unused_bits = hash as usize;
    let mut start = unused_bits & mask;
    loop {
        let reach = if start + NEIGHBOURS <= mask {
            NEIGHBOURS
        } else {
            0
        };
        if let Some(free) = (start..=start + reach).find(|at| slots[*at].is_none()) {
            return free;
        }
        unused_bits >>= 5;
        start = (start * 5 + 1).wrapping_add(unused_bits) & mask;
    }
}

impl Default for Set {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Set {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Value::Set(self.clone()).fmt(f)
    }
}
