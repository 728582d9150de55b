//! Finding the entries of a [`Table`](super::table::Table) that have some hash.

use hashbrown::HashTable;

/// Up to this many entries need no more than a tag each.
const MOST_TAGS: usize = 32;

const LOW_BITS: u64 = 0x0101_0101_0101_0101;
const HIGH_BITS: u64 = 0x8080_8080_8080_8080;

/// Narrows a search to the few positions that might have a hash, and mostly to none: along an MRO,
/// nearly every search misses.
#[derive(Clone)]
pub(super) enum Index {
    /// A byte of each entry's hash, eight to a word. It is never zero, which marks an empty place.
    Tags([u64; MOST_TAGS / 8]),
    Map(Box<Map>),
}

#[derive(Clone)]
pub(super) struct Map {
    /// A Bloom filter of the hashes that have been added.
    seen: [u64; 8],
    positions: HashTable<usize>,
}

impl Default for Index {
    fn default() -> Self {
        Self::Tags(Default::default())
    }
}

impl Index {
    /// An empty index that can take `capacity` entries.
    pub fn with_capacity(capacity: usize) -> Self {
        if capacity <= MOST_TAGS {
            return Self::default();
        }
        Self::Map(Box::new(Map {
            seen: Default::default(),
            positions: HashTable::with_capacity(capacity),
        }))
    }

    /// Whether the index can take an entry at `position`.
    #[inline]
    pub fn reaches(&self, position: usize) -> bool {
        position < MOST_TAGS || matches!(self, Self::Map(_))
    }

    /// Adds an entry. `hash_at` gives the hashes of the others.
    #[inline]
    pub fn add(&mut self, hash: i64, position: usize, hash_at: impl Fn(usize) -> i64) {
        match self {
            Self::Tags(words) => words[position / 8] |= tag(hash) << (position % 8 * 8),
            Self::Map(map) => {
                let (word, bits) = filter_bits(hash);
                map.seen[word] |= bits;
                let rehash = |at: &usize| spread(hash_at(*at));
                map.positions.insert_unique(spread(hash), position, rehash);
            }
        }
    }

    pub fn remove(&mut self, hash: i64, position: usize) {
        match self {
            Self::Tags(words) => words[position / 8] &= !(0xff << (position % 8 * 8)),
            Self::Map(map) => {
                if let Ok(found) = map.positions.find_entry(spread(hash), |at| *at == position) {
                    found.remove();
                }
            }
        }
    }

    /// Whether some entry might have this hash.
    #[inline]
    pub fn may_have(&self, hash: i64) -> bool {
        match self {
            Self::Tags(words) => words.iter().fold(0, |any, word| any | places(*word, hash)) != 0,
            Self::Map(map) => {
                let (word, bits) = filter_bits(hash);
                map.seen[word] & bits == bits
            }
        }
    }

    /// The first position that might have this hash and that `accept` takes.
    #[inline]
    pub fn find(&self, hash: i64, mut accept: impl FnMut(usize) -> bool) -> Option<usize> {
        let words = match self {
            Self::Tags(words) => words,
            Self::Map(map) => return map.positions.find(spread(hash), |at| accept(*at)).copied(),
        };
        for (number, word) in words.iter().enumerate() {
            let mut candidates = places(*word, hash);
            while candidates != 0 {
                let position = number * 8 + candidates.trailing_zeros() as usize / 8;
                if accept(position) {
                    return Some(position);
                }
                candidates &= candidates - 1;
            }
        }
        None
    }
}

#[inline]
fn tag(hash: i64) -> u64 {
    (spread(hash) >> 56).max(1)
}

/// The high bit of each byte of `word` that is the tag of `hash`, and rarely of another.
#[inline]
fn places(word: u64, hash: i64) -> u64 {
    let zero_if_equal = word ^ (tag(hash) * LOW_BITS);
    zero_if_equal.wrapping_sub(LOW_BITS) & !zero_if_equal & HIGH_BITS
}

#[inline]
fn filter_bits(hash: i64) -> (usize, u64) {
    let word = (hash >> 6) as usize & 7;
    (word, 1 << (hash & 63) | 1 << (hash >> 9 & 63))
}

/// Python's hashes of small integers are the integers; an index needs the high bits filled.
#[inline]
fn spread(hash: i64) -> u64 {
    hash.cast_unsigned().wrapping_mul(0x9e37_79b9_7f4a_7c15)
}
