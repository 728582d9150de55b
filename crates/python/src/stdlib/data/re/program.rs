//! Compiles a pattern for the kind of text that it is about to meet.
//!
//! Unicode classes and Python's `$` are slow to compile and to run, and most text needs neither,
//! so a pattern is compiled once for each [`Variant`] in use. The results outlive the run.

use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use fancy_regex::{Regex, RegexBuilder};
use rustc_hash::FxHashMap;

/// The most backtracking steps that one search may take.
pub(super) const BACKTRACK_LIMIT: usize = 2_000_000;
const CACHE_CAPACITY: usize = 512;

/// `\d`, `\s` or `\w`.
#[derive(Clone, Copy)]
pub(super) enum Category {
    Digit,
    Space,
    Word,
}

/// A part of a pattern, in fancy-regex's syntax or waiting for a [`Variant`] to settle it.
pub(super) enum Piece {
    Text(String),
    Category {
        category: Category,
        negated: bool,
        ascii: bool,
    },
    /// `\b` or `\B`.
    Boundary {
        negated: bool,
        ascii: bool,
    },
    /// `$` without `MULTILINE`, which also matches before a final newline.
    End,
}

/// What a match must do besides fit the pattern.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Demand {
    Nothing,
    ReachTheEnd,
    NotBeEmpty,
}

/// The facts about a search that change how the pattern is compiled.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Variant {
    pub demand: Demand,
    pub ascii_text: bool,
    pub ends_in_newline: bool,
}

impl Variant {
    fn source(self, pieces: &[Piece]) -> String {
        let mut source = String::from("(?:");
        for piece in pieces {
            match *piece {
                Piece::Text(ref text) => source += text,
                Piece::Category {
                    category,
                    negated,
                    ascii,
                } => {
                    source += if negated { "[^" } else { "[" };
                    source += self.members(category, ascii);
                    source += "]";
                }
                Piece::Boundary {
                    negated,
                    ascii: true,
                } if !self.ascii_text => {
                    let word = self.members(Category::Word, true);
                    let (after_word, after_other) = if negated { ('=', '!') } else { ('!', '=') };
                    source += &format!(
                        "(?:(?<=[{word}])(?{after_word}[{word}])|(?<![{word}])(?{after_other}[{word}]))"
                    );
                }
                Piece::Boundary { negated, .. } => source += if negated { r"\B" } else { r"\b" },
                Piece::End => {
                    source += if self.ends_in_newline {
                        r"(?=\n?\z)"
                    } else {
                        r"\z"
                    }
                }
            }
        }
        source
            + if self.demand == Demand::ReachTheEnd {
                r")\z"
            } else {
                ")"
            }
    }

    fn members(self, category: Category, ascii: bool) -> &'static str {
        match category {
            Category::Digit if ascii || self.ascii_text => "0-9",
            Category::Digit => r"\p{Nd}",
            Category::Word if ascii || self.ascii_text => "0-9A-Za-z_",
            Category::Word => r"\p{L}\p{N}_",
            Category::Space if ascii => r"\t-\r ",
            Category::Space if self.ascii_text => r"\t-\r\x1c- ",
            Category::Space => r"\s\x1c-\x1f",
        }
    }

    /// The compiled pattern, or `None` if it can never match.
    pub fn compile(self, pieces: &[Piece]) -> fancy_regex::Result<Option<Arc<Regex>>> {
        type Cache = FxHashMap<(String, bool), Arc<Regex>>;
        static CACHE: LazyLock<Mutex<Cache>> = LazyLock::new(Mutex::default);
        let cache = || CACHE.lock().unwrap_or_else(PoisonError::into_inner);

        let key = (self.source(pieces), self.demand == Demand::NotBeEmpty);
        if let Some(regex) = cache().get(&key) {
            return Ok(Some(regex.clone()));
        }
        let regex = match RegexBuilder::new(&key.0)
            .find_not_empty(key.1)
            .backtrack_limit(BACKTRACK_LIMIT)
            .build()
        {
            Ok(regex) => Arc::new(regex),
            Err(fancy_regex::Error::CompileError(error))
                if matches!(*error, fancy_regex::CompileError::PatternCanNeverMatch) =>
            {
                return Ok(None);
            }
            Err(error) => return Err(error),
        };
        let mut cache = cache();
        if cache.len() >= CACHE_CAPACITY {
            cache.clear();
        }
        cache.insert(key, regex.clone());
        Ok(Some(regex))
    }
}
