//! The insertion-ordered hash table behind `dict` and `set`.
//!
//! Comparing keys can run user code that changes the very table, so a search never holds a borrow
//! while it compares. That rules out `indexmap`, whose removals are also linear.

use hashbrown::HashTable;

use crate::{Name, Result, Shared, Value};

/// Up to this many entries are searched one by one, which beats keeping an index.
const UNINDEXED: usize = 16;

#[derive(Clone)]
pub(super) struct Entry {
    pub hash: i64,
    pub key: Value,
    pub value: Value,
}

#[derive(Clone, Default)]
pub(super) struct Table {
    /// In insertion order, with gaps where entries were removed; never a gap at the end.
    entries: Vec<Option<Entry>>,
    index: Option<Box<HashTable<usize>>>,
    len: usize,
    seen: Seen,
}

/// A Bloom filter of the hashes that have been added. Most searches miss, as along an MRO, and end
/// here.
#[derive(Clone, Copy, Default)]
struct Seen([u64; 4]);

impl Seen {
    #[inline]
    fn place_of(hash: i64) -> (usize, u64) {
        let word = (hash >> 6) as usize & 3;
        (word, 1 << (hash & 63) | 1 << (hash >> 8 & 63))
    }

    #[inline]
    fn add(&mut self, hash: i64) {
        let (word, bits) = Self::place_of(hash);
        self.0[word] |= bits;
    }

    #[inline]
    fn may_have(&self, hash: i64) -> bool {
        let (word, bits) = Self::place_of(hash);
        self.0[word] & bits == bits
    }
}

/// Python's hashes of small integers are the integers; the index needs the high bits filled.
#[inline]
fn spread(hash: i64) -> u64 {
    hash.cast_unsigned().wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

fn spread_at(entries: &[Option<Entry>], position: usize) -> u64 {
    entries[position].as_ref().map_or(0, |at| spread(at.hash))
}

impl Table {
    pub fn with_capacity(capacity: usize) -> Self {
        Self {
            entries: Vec::with_capacity(capacity),
            ..Self::default()
        }
    }

    /// A copy that can take `room` more entries without moving.
    pub fn copy_with_room(&self, room: usize) -> Self {
        let mut entries = Vec::with_capacity(self.entries.len() + room);
        entries.extend_from_slice(&self.entries);
        Self {
            entries,
            index: self.index.clone(),
            ..*self
        }
    }

    /// A table of the same keys, with the next of `values` for each.
    pub fn with_values(&self, values: Vec<Value>) -> Self {
        let entries = self.entries().zip(values).map(|(entry, value)| Entry {
            hash: entry.hash,
            key: entry.key.clone(),
            value,
        });
        let mut table = Self::with_capacity(self.len);
        entries.for_each(|entry| table.push(entry));
        table
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether some key might have this hash.
    #[inline]
    pub fn may_have(&self, hash: i64) -> bool {
        self.seen.may_have(hash)
    }

    pub fn entries(&self) -> impl DoubleEndedIterator<Item = &Entry> {
        self.entries.iter().flatten()
    }

    /// The first entry at or after `position`, which is moved past it.
    #[inline]
    pub fn advance(&self, position: &mut usize) -> Option<&Entry> {
        loop {
            let slot = self.entries.get(*position)?;
            *position += 1;
            if let Some(entry) = slot {
                return Some(entry);
            }
        }
    }

    #[inline]
    pub fn at(&self, position: usize) -> Option<&Entry> {
        self.entries.get(position)?.as_ref()
    }

    #[inline]
    pub fn at_mut(&mut self, position: usize) -> Option<&mut Entry> {
        self.entries.get_mut(position)?.as_mut()
    }

    /// The position of the first entry with this hash whose key `accept` takes.
    #[inline]
    fn search(&self, hash: i64, mut accept: impl FnMut(usize, &Value) -> bool) -> Option<usize> {
        if !self.may_have(hash) {
            return None;
        }
        let mut matches = |position: usize, slot: &Option<Entry>| {
            slot.as_ref()
                .is_some_and(|entry| entry.hash == hash && accept(position, &entry.key))
        };
        match &self.index {
            Some(index) => index
                .find(spread(hash), |&at| matches(at, &self.entries[at]))
                .copied(),
            None => (self.entries.iter().enumerate()).position(|(at, slot)| matches(at, slot)),
        }
    }

    pub fn find_name(&self, name: Name) -> Option<usize> {
        self.search(name.hash, |_, key| match key {
            Value::Str(key) => name.spells(key),
            other => other.as_str().is_some_and(|key| key == name.text),
        })
    }

    /// Adds an entry whose key is known to be absent.
    #[inline]
    pub fn push(&mut self, entry: Entry) {
        let (hash, position) = (entry.hash, self.entries.len());
        self.seen.add(hash);
        self.entries.push(Some(entry));
        self.len += 1;
        if position >= UNINDEXED || self.index.is_some() {
            self.index_newest(hash, position);
        }
    }

    #[inline(never)]
    fn index_newest(&mut self, hash: i64, position: usize) {
        match &mut self.index {
            Some(index) => {
                index.insert_unique(spread(hash), position, |at| spread_at(&self.entries, *at));
            }
            None => self.rebuild(),
        }
    }

    pub fn remove(&mut self, position: usize) -> Option<Entry> {
        let entry = self.entries.get_mut(position)?.take()?;
        self.len -= 1;
        if let Some(index) = &mut self.index
            && let Ok(found) = index.find_entry(spread(entry.hash), |at| *at == position)
        {
            found.remove();
        }
        while self.entries.pop_if(|last| last.is_none()).is_some() {}
        if self.entries.len() > 2 * self.len + UNINDEXED {
            self.rebuild();
        }
        Some(entry)
    }

    pub fn pop(&mut self) -> Option<Entry> {
        self.remove(self.entries.len().checked_sub(1)?)
    }

    /// Closes the gaps and indexes the entries afresh.
    fn rebuild(&mut self) {
        self.entries.retain(Option::is_some);
        let hash_at = |position: &usize| spread_at(&self.entries, *position);
        self.index = (self.len > UNINDEXED).then(|| {
            let mut index = HashTable::with_capacity(self.entries.capacity().min(2 * self.len));
            for position in 0..self.len {
                index.insert_unique(hash_at(&position), position, hash_at);
            }
            Box::new(index)
        });
    }
}

impl FromIterator<Entry> for Table {
    /// The keys must be distinct.
    fn from_iter<I: IntoIterator<Item = Entry>>(entries: I) -> Self {
        let entries = entries.into_iter();
        let mut table = Self::with_capacity(entries.size_hint().0);
        entries.for_each(|entry| table.push(entry));
        table
    }
}

/// The position of the entry whose key equals `key`.
pub(super) fn find<Fixed>(
    table: &Shared<Table, Fixed>,
    hash: i64,
    key: &Value,
) -> Result<Option<usize>> {
    let mut undecided = Vec::new();
    let found = table.borrow().search(hash, |position, candidate| {
        candidate.quick_same(key).unwrap_or_else(|| {
            undecided.push((position, candidate.clone()));
            false
        })
    });
    if found.is_some() || undecided.is_empty() {
        return Ok(found);
    }
    for (position, candidate) in undecided {
        let equal = candidate.same(key)?;
        let table = table.borrow();
        if equal && table.at(position).is_some_and(|at| at.key.is(&candidate)) {
            return Ok(Some(position));
        }
    }
    Ok(None)
}
