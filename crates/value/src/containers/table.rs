//! The insertion-ordered hash table behind `dict` and `set`.
//!
//! Comparing keys can run user code that changes the very table, so a search never holds a borrow
//! while it compares. That rules out `indexmap`, whose removals are also linear.

use super::index::Index;
use crate::{Name, Result, Shared, Value, run};

/// The gaps are closed when they outnumber the entries by this many.
const SPARE_GAPS: usize = 16;
/// The memory for a table to double is asked for when it has room for this many more entries.
const LAST_PLACES: usize = 4096;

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
    index: Index,
    len: usize,
}

fn hash_at(entries: &[Option<Entry>], position: usize) -> i64 {
    entries[position].as_ref().map_or(0, |entry| entry.hash)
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
            len: self.len,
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
        self.index.may_have(hash)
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
        self.index.find(hash, |position| {
            let entry = self.at(position);
            entry.is_some_and(|entry| entry.hash == hash && accept(position, &entry.key))
        })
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
        if position + LAST_PLACES == self.entries.capacity() {
            run::reserve_ahead(2 * position * size_of::<Entry>());
        }
        self.entries.push(Some(entry));
        self.len += 1;
        if self.index.reaches(position) {
            self.index
                .add(hash, position, |at| hash_at(&self.entries, at));
        } else {
            self.rebuild();
        }
    }

    pub fn remove(&mut self, position: usize) -> Option<Entry> {
        let entry = self.entries.get_mut(position)?.take()?;
        self.len -= 1;
        self.index.remove(entry.hash, position);
        while self.entries.pop_if(|last| last.is_none()).is_some() {}
        if self.entries.len() > 2 * self.len + SPARE_GAPS {
            self.rebuild();
        }
        Some(entry)
    }

    pub fn pop(&mut self) -> Option<Entry> {
        self.remove(self.entries.len().checked_sub(1)?)
    }

    /// Closes the gaps and indexes the entries afresh.
    #[cold]
    fn rebuild(&mut self) {
        self.entries.retain(Option::is_some);
        self.index = Index::with_capacity(self.entries.capacity().min(2 * self.len));
        let hash_at = |position| hash_at(&self.entries, position);
        for position in 0..self.len {
            self.index.add(hash_at(position), position, hash_at);
        }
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

#[cfg(test)]
mod tests {
    use crate::{Dict, Value};

    #[test]
    fn a_dict_agrees_with_a_list_of_its_entries() {
        let mut random = fastrand::Rng::with_seed(3);
        for keys in [8, 40, 70, 400] {
            let (dict, mut entries) = (Dict::new(), Vec::new());
            for turn in 0..3000 {
                let key = random.i64(0..keys) << 20;
                let known = entries.iter().position(|(known, _)| *known == key);
                let found = dict.get(&key.into()).unwrap().and_then(|it| it.as_i64());
                assert_eq!(found, known.map(|at| entries[at].1));
                // Growing and shrinking take turns, to cross between the kinds of index.
                if random.u8(..10) < if turn / 500 % 2 == 0 { 8 } else { 1 } {
                    dict.insert(key.into(), Value::Int(turn)).unwrap();
                    match known {
                        Some(at) => entries[at].1 = turn,
                        None => entries.push((key, turn)),
                    }
                } else {
                    dict.remove(&key.into()).unwrap();
                    entries.retain(|(known, _)| *known != key);
                }
            }
            let order: Vec<_> = dict.keys().filter_map(|key| key.as_i64()).collect();
            assert_eq!(order, Vec::from_iter(entries.iter().map(|entry| entry.0)));
        }
    }
}
