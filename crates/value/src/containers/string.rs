//! The storage of `str`.

use std::borrow::{Borrow, Cow};
use std::cell::{Cell, RefCell};
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Deref, Range};
use std::rc::Rc;

use compact_str::CompactString;
use rustc_hash::FxHashMap;

use crate::{hash, run};

/// An immutable, shared string that remembers its hash. It derefs to `str`.
#[derive(Clone)]
pub struct Str(Rc<Text>);

struct Text {
    text: CompactString,
    /// Zero until first needed.
    hash: Cell<i64>,
    chars: usize,
}

/// A string of this many bytes or more is not worth sharing.
const TOO_LONG_TO_SHARE: usize = 64;
const SHARED_SLOTS: usize = 4096;

thread_local! {
    /// Each string has one slot, chosen by its hash, and evicts what was there.
    static SHARED: RefCell<Vec<Option<Str>>> = RefCell::new(vec![None; SHARED_SLOTS]);
    static INTERNED: RefCell<FxHashMap<(usize, usize), Str>> = RefCell::default();
}

impl Str {
    fn new(text: CompactString) -> Self {
        run::count_text(text.len());
        let chars = if text.is_ascii() {
            text.len()
        } else {
            text.chars().count()
        };
        let hash = Cell::new(0);
        Self(Rc::new(Text { text, hash, chars }))
    }

    /// The shared copy of a literal; cheaper than `Str::from` on a hot path.
    pub fn intern(literal: &'static str) -> Self {
        INTERNED.with_borrow_mut(|interned| {
            let entry = interned.entry((literal.as_ptr().addr(), literal.len()));
            let make = || Self::new(CompactString::const_new(literal));
            entry.or_insert_with(make).clone()
        })
    }

    /// A string that is likely to come up again, as a name does. Equal ones usually share storage.
    #[inline]
    pub fn shared(text: &str) -> Self {
        Self::shared_with_hash(text, hash::of_bytes(text.as_bytes()))
    }

    pub(crate) fn shared_with_hash(text: &str, hash: i64) -> Self {
        if text.len() >= TOO_LONG_TO_SHARE {
            return text.into();
        }
        SHARED.with_borrow_mut(|shared| match &mut shared[hash as usize % SHARED_SLOTS] {
            Some(known) if known.as_str() == text => known.clone(),
            slot => {
                let new = Self::from(text);
                new.0.hash.set(hash);
                slot.insert(new).clone()
            }
        })
    }

    /// The text.
    #[inline]
    pub fn as_str(&self) -> &str {
        &self.0.text
    }

    /// Python's `len()`: the number of code points.
    #[inline]
    pub fn char_count(&self) -> usize {
        self.0.chars
    }

    /// The byte offset of the code point at `index`, or the length if there is none.
    pub fn byte_offset(&self, index: usize) -> usize {
        if self.0.chars == self.len() {
            return index.min(self.len());
        }
        let found = self.char_indices().nth(index);
        found.map_or(self.len(), |(offset, _)| offset)
    }

    /// The index of the code point that starts at byte `offset`.
    pub fn char_index(&self, offset: usize) -> usize {
        if self.0.chars == self.len() {
            return offset;
        }
        self.char_indices().take_while(|at| at.0 < offset).count()
    }

    /// The code points in `range`, cut short at the end of the text.
    pub fn char_slice(&self, range: Range<usize>) -> &str {
        let start = self.byte_offset(range.start);
        &self.as_str()[start..self.byte_offset(range.end).max(start)]
    }

    #[inline]
    pub(crate) fn python_hash(&self) -> i64 {
        if self.0.hash.get() == 0 {
            self.0.hash.set(hash::of_bytes(self.as_bytes()));
        }
        self.0.hash.get()
    }

    pub(crate) fn address(&self) -> usize {
        Rc::as_ptr(&self.0).addr()
    }

    /// Identity. CPython interns strings that look like names, so equal ones count as one.
    pub(crate) fn is(&self, other: &Str) -> bool {
        let interned = || self.len() < 2 || self.bytes().all(is_name_byte);
        Rc::ptr_eq(&self.0, &other.0) || (self == other && interned())
    }
}

fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

impl Default for Str {
    fn default() -> Self {
        Self::intern("")
    }
}

impl Deref for Str {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl AsRef<str> for Str {
    fn as_ref(&self) -> &str {
        self
    }
}

impl Borrow<str> for Str {
    fn borrow(&self) -> &str {
        self
    }
}

impl From<&str> for Str {
    fn from(text: &str) -> Self {
        Self::new(text.into())
    }
}

impl From<String> for Str {
    fn from(text: String) -> Self {
        Self::new(text.into())
    }
}

impl From<Cow<'_, str>> for Str {
    fn from(text: Cow<'_, str>) -> Self {
        Self::new(text.into())
    }
}

impl From<&Str> for Str {
    #[inline]
    fn from(text: &Str) -> Self {
        text.clone()
    }
}

/// Quicker than `to_string`, which goes through a formatter.
impl From<Str> for String {
    fn from(text: Str) -> Self {
        text.as_str().to_owned()
    }
}

impl From<char> for Str {
    fn from(character: char) -> Self {
        Self::from(&*character.encode_utf8(&mut [0; 4]))
    }
}

impl PartialEq for Str {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.as_str() == other.as_str()
    }
}

impl Eq for Str {}

impl PartialEq<str> for Str {
    #[inline]
    fn eq(&self, other: &str) -> bool {
        self.as_str() == other
    }
}

impl PartialEq<&str> for Str {
    #[inline]
    fn eq(&self, other: &&str) -> bool {
        self.as_str() == *other
    }
}

impl PartialOrd for Str {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Str {
    fn cmp(&self, other: &Self) -> Ordering {
        self.as_str().cmp(other.as_str())
    }
}

impl Hash for Str {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_str().hash(state);
    }
}

impl fmt::Display for Str {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self.as_str(), f)
    }
}

impl fmt::Debug for Str {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}
