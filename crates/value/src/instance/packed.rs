//! The compact form that the attributes of a new instance can have.
//!
//! Most validated objects are only ever read. Making each its own dict, and its own set of the
//! names that were given, would take longer than validating it.

use std::rc::Rc;

use crate::{Dict, Name, Set, Str, Value};

/// What the instances of one class have in common: the keys of `__dict__`, and the slots.
pub struct Layout {
    keys: Dict,
    /// The slot with the set of the keys that are marked.
    marks_slot: Str,
    /// The slots that hold `None`.
    none_slots: Vec<Str>,
}

impl Layout {
    /// The most keys that a layout can have.
    pub const MOST_KEYS: usize = u64::BITS as usize;

    /// A layout of at most [`MOST_KEYS`](Self::MOST_KEYS) distinct `keys`. The slot `marks_slot`
    /// holds the set of the keys that are marked, and each of `none_slots` holds `None`.
    pub fn new(keys: impl Iterator<Item = Str>, marks_slot: Str, none_slots: Vec<Str>) -> Self {
        let keys = Dict::from_names(keys.map(|key| (key, Value::None)));
        assert!(keys.len() <= Self::MOST_KEYS, "a mark is one bit a key");
        Self {
            keys,
            marks_slot,
            none_slots,
        }
    }
}

/// The attributes of one instance, until something needs them as a dict and slots.
pub struct Packed {
    /// What the values and the marks stand for.
    pub layout: Rc<Layout>,
    /// The value for each key of the layout.
    pub values: Vec<Value>,
    /// A bit for each key, the first in the lowest place.
    pub marks: u64,
}

impl Packed {
    /// The `__dict__`, and the set of the marked keys.
    pub fn unpack(self) -> (Dict, Set) {
        let keys = &self.layout.keys;
        let marked = keys.key_subset(|position| self.marks >> position & 1 == 1);
        (keys.with_values(self.values), marked)
    }

    pub(super) fn into_loose(self) -> super::Loose {
        let layout = Rc::clone(&self.layout);
        let (dict, marked) = self.unpack();
        let mut slots = super::Slots::new();
        slots.push((layout.marks_slot.clone(), marked.into()));
        slots.extend(layout.none_slots.iter().map(|it| (it.clone(), Value::None)));
        super::Loose {
            dict: Some(dict),
            slots,
        }
    }

    pub(super) fn entry(&self, name: Name) -> Option<Value> {
        let position = self.layout.keys.position_of(name)?;
        self.values.get(position).cloned()
    }

    pub(super) fn has_none_in(&self, slot: &str) -> bool {
        self.layout.none_slots.iter().any(|known| known == slot)
    }
}
