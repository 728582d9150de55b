//! What can be done with a pattern and a string: find, split and substitute.

use std::ops::Range;
use std::rc::Rc;

use fancy_regex::RegexInput;
use modelpad_value::builtins::ITERATOR_MEMBERS;
use modelpad_value::exception::LIMIT_EXCEEDED;
use modelpad_value::{ClassDef, Result, Value, run, type_error};

use super::matches::Match;
use super::pattern::Pattern;
use super::program::{BACKTRACK_LIMIT, Demand, Variant};
use super::template::Template;
use super::text::Text;

/// Searching this many bytes counts as one step of the run.
const BYTES_PER_STEP: usize = 16;

static MATCH_ITERATOR: ClassDef =
    ClassDef::new("builtins", "callable_iterator").members(ITERATOR_MEMBERS);

/// A pattern and the part of a string that it is applied to.
#[derive(Clone)]
pub(super) struct Search {
    pub pattern: Rc<Pattern>,
    pub string: Value,
    pub text: Text,
    /// `pos` and `endpos`, in bytes.
    pub window: Range<usize>,
}

impl Search {
    pub fn new(pattern: Rc<Pattern>, string: &Value) -> Result<Search> {
        Search::between(pattern, string, None, None)
    }

    pub fn between(
        pattern: Rc<Pattern>,
        string: &Value,
        start: Option<&Value>,
        end: Option<&Value>,
    ) -> Result<Search> {
        let text = Text::expect(string)?;
        if text.is_bytes != pattern.is_bytes {
            let (own, other) = if pattern.is_bytes {
                ("bytes", "string")
            } else {
                ("string", "bytes")
            };
            return Err(type_error(format!(
                "cannot use a {own} pattern on a {other}-like object"
            )));
        }
        let content = &text.content;
        let offset = |index: Option<&Value>, default| -> Result<usize> {
            let Some(index) = index else {
                return Ok(default);
            };
            Ok(content.byte_offset((index.to_i64()?.max(0) as usize).min(content.char_count())))
        };
        let window = offset(start, 0)?..offset(end, content.len())?;
        Ok(Search {
            pattern,
            string: string.clone(),
            text,
            window,
        })
    }

    pub fn search(&self) -> Result<Value> {
        Ok(self
            .find(self.window.start, false, Demand::Nothing)?
            .map(Value::object)
            .into())
    }

    pub fn match_start(&self) -> Result<Value> {
        Ok(self
            .find(self.window.start, true, Demand::Nothing)?
            .map(Value::object)
            .into())
    }

    pub fn match_whole(&self) -> Result<Value> {
        Ok(self
            .find(self.window.start, true, Demand::ReachTheEnd)?
            .map(Value::object)
            .into())
    }

    fn find(&self, from: usize, anchored: bool, demand: Demand) -> Result<Option<Match>> {
        let content = &self.text.content;
        let haystack = &content[..self.window.end];
        let variant = Variant {
            demand,
            ascii_text: content.char_count() == content.len(),
            ends_in_newline: haystack.ends_with('\n'),
        };
        let Some(regex) = self
            .pattern
            .regex(variant)?
            .filter(|_| from <= haystack.len())
        else {
            return Ok(None);
        };
        let captures = regex.captures_input(RegexInput::new(haystack).from_pos(from).anchored(anchored)).map_err(|_| {
            LIMIT_EXCEEDED.error(format!("a regular expression backtracked too much (the limit is {BACKTRACK_LIMIT} steps)"))
        })?;
        let found = captures.map(|captures| {
            let spans = (0..=self.pattern.syntax.group_count)
                .map(|group| captures.get(group).map(|span| span.range()));
            Match {
                search: self.clone(),
                spans: spans.collect(),
            }
        });
        let reached = found
            .as_ref()
            .map_or(if anchored { from } else { haystack.len() }, |found| {
                found.whole().end
            });
        run::charge(1 + ((reached - from) / BYTES_PER_STEP) as u64)?;
        Ok(found)
    }

    /// The next match after `previous`. Two in a row may touch, but may not both be empty there.
    fn find_after(&self, previous: Option<Range<usize>>) -> Result<Option<Match>> {
        let from = previous
            .as_ref()
            .map_or(self.window.start, |previous| previous.end);
        if !previous.is_some_and(|previous| previous.is_empty()) {
            return self.find(from, false, Demand::Nothing);
        }
        match (
            self.find(from, true, Demand::NotBeEmpty)?,
            self.text.content[from..].chars().next(),
        ) {
            (None, Some(skipped)) => self.find(from + skipped.len_utf8(), false, Demand::Nothing),
            (found, _) => Ok(found),
        }
    }

    fn matches(self) -> impl Iterator<Item = Result<Match>> {
        let mut previous = None;
        let all = std::iter::from_fn(move || {
            let found = self.find_after(previous.clone()).transpose()?;
            previous = found.as_ref().ok().map(Match::whole);
            Some(found)
        });
        all.fuse()
    }

    /// The first `limit` matches, where no limit or zero means all.
    fn first_matches(
        &self,
        limit: Option<&Value>,
    ) -> Result<impl Iterator<Item = Result<Match>> + use<>> {
        let limit = match limit.map_or(Ok(0), Value::to_i64)? {
            0 => usize::MAX,
            limit => usize::try_from(limit).unwrap_or(0),
        };
        Ok(self.clone().matches().take(limit))
    }

    pub fn into_iterator(self) -> Value {
        Value::iterator(
            &MATCH_ITERATOR,
            self.matches().map(|found| found.map(Value::object)),
        )
    }

    pub fn find_all(self) -> Result<Value> {
        let (groups, empty) = (self.pattern.syntax.group_count, self.text.like(""));
        let summary = |found: Match| match groups {
            0 | 1 => found.group(groups, &empty),
            _ => Value::tuple(found.groups(&empty)),
        };
        Ok(Value::list(
            self.matches()
                .map(|found| found.map(summary))
                .collect::<Result<Vec<_>>>()?,
        ))
    }

    pub fn split(&self, limit: Option<&Value>) -> Result<Value> {
        let mut parts = Vec::new();
        let mut done = 0;
        for found in self.first_matches(limit)? {
            let found = found?;
            parts.push(self.text.slice(done..found.whole().start));
            parts.extend(found.groups(&Value::None));
            done = found.whole().end;
        }
        parts.push(self.text.slice(done..self.window.end));
        Ok(Value::list(parts))
    }

    /// The string with matches replaced, and how many were.
    pub fn substitute(&self, replacement: &Value, limit: Option<&Value>) -> Result<(Value, usize)> {
        let template = (!replacement.is_callable())
            .then(|| Template::parse(replacement, &self.pattern.syntax))
            .transpose()?;
        let mut out = String::new();
        let (mut done, mut count) = (0, 0);
        for found in self.first_matches(limit)? {
            let found = found?;
            out += &self.text.content[done..found.whole().start];
            done = found.whole().end;
            let piece = match &template {
                Some(template) => template.expand(&found)?,
                None => replacement.call(&[Value::object(found)])?,
            };
            match Text::from_value(&piece).filter(|text| text.is_bytes == self.text.is_bytes) {
                Some(text) => run::append(&mut out, &text.content)?,
                None if piece.is_none() => {}
                None => {
                    let (index, wanted) = (usize::from(!out.is_empty()), self.text.type_name());
                    return Err(type_error(format!(
                        "sequence item {index}: expected {wanted}, {} found",
                        piece.type_name()
                    )));
                }
            }
            count += 1;
        }
        Ok((self.text.like(&(out + &self.text.content[done..])), count))
    }
}

/// The result of `subn`.
pub(super) fn with_count((text, count): (Value, usize)) -> Value {
    Value::tuple([text, count.into()])
}
