//! The methods of `str` that cut it up, trim it or join it.

use super::{is_space, limit, text, text_argument};
use crate::{Args, Member, Result, Value, run, type_error, value_error};

/// About what a short string in a list takes.
const BYTES_PER_PART: usize = 4 * size_of::<Value>();

pub(super) static MEMBERS: &[Member] = &[
    Member::method("split", |this, args| split("split", this, args, End::Start)),
    Member::method("rsplit", |this, args| {
        split("rsplit", this, args, End::Finish)
    }),
    Member::method("splitlines", split_lines),
    Member::unary("partition", |this, separator| {
        let (text, separator) = (text(this)?, non_empty(separator)?);
        let parts = text
            .split_once(separator)
            .map(|(before, after)| [before, separator, after]);
        Ok(Value::tuple(parts.unwrap_or([text, "", ""])))
    }),
    Member::unary("rpartition", |this, separator| {
        let (text, separator) = (text(this)?, non_empty(separator)?);
        let parts = text
            .rsplit_once(separator)
            .map(|(before, after)| [before, separator, after]);
        Ok(Value::tuple(parts.unwrap_or(["", "", text])))
    }),
    Member::method("strip", |this, args| {
        strip("strip", this, args, &[End::Start, End::Finish])
    }),
    Member::method("lstrip", |this, args| {
        strip("lstrip", this, args, &[End::Start])
    }),
    Member::method("rstrip", |this, args| {
        strip("rstrip", this, args, &[End::Finish])
    }),
    Member::unary("join", join),
];

/// The end of the text that a method works from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum End {
    Start,
    Finish,
}

impl End {
    fn trim(self, text: &str, unwanted: impl Fn(char) -> bool) -> &str {
        match self {
            Self::Start => text.trim_start_matches(unwanted),
            Self::Finish => text.trim_end_matches(unwanted),
        }
    }

    /// The word at this end, and the rest.
    fn take_word(self, text: &str) -> Option<(&str, &str)> {
        match self {
            Self::Start => text.split_once(is_space),
            Self::Finish => text.rsplit_once(is_space).map(|(rest, word)| (word, rest)),
        }
    }
}

fn non_empty(separator: &Value) -> Result<&str> {
    match text_argument(separator, "")?.as_str() {
        "" => Err(value_error("empty separator")),
        separator => Ok(separator),
    }
}

/// Adds a part, and asks now and then for the memory that the parts will take as strings.
fn push<'a>(parts: &mut Vec<&'a str>, part: &'a str) -> Result<()> {
    if parts.len() == parts.capacity() {
        run::reserve(parts.len(), BYTES_PER_PART)?;
    }
    parts.push(part);
    Ok(())
}

fn collect<'a>(mut pieces: impl Iterator<Item = &'a str>) -> Result<Vec<&'a str>> {
    let mut parts = Vec::new();
    pieces.try_for_each(|piece| push(&mut parts, piece))?;
    Ok(parts)
}

fn list_of(parts: Vec<&str>) -> Result<Value> {
    run::reserve(parts.len(), BYTES_PER_PART)?;
    Ok(Value::list(parts))
}

fn split(method: &str, this: &Value, args: Args, from: End) -> Result<Value> {
    let ([], [separator, most]) = args.bind(method, [], ["sep", "maxsplit"])?;
    let (text, most) = (text(this)?.as_str(), limit(most)?);
    let mut parts = match (separator.and_then(Value::non_none), from) {
        (None, _) => words(text, most, from)?,
        (Some(other), _) if other.as_str().is_none() => {
            return Err(type_error(format!(
                "must be str or None, not {}",
                other.type_name()
            )));
        }
        (Some(separator), End::Start) => {
            collect(text.splitn(most.saturating_add(1), non_empty(separator)?))?
        }
        (Some(separator), End::Finish) => {
            collect(text.rsplitn(most.saturating_add(1), non_empty(separator)?))?
        }
    };
    if from == End::Finish {
        parts.reverse();
    }
    list_of(parts)
}

fn words(text: &str, most: usize, from: End) -> Result<Vec<&str>> {
    let mut words = Vec::new();
    let mut rest = from.trim(text, is_space);
    while words.len() < most
        && let Some((word, remainder)) = from.take_word(rest)
    {
        push(&mut words, word)?;
        rest = from.trim(remainder, is_space);
    }
    words.extend((!rest.is_empty()).then_some(rest));
    Ok(words)
}

fn split_lines(this: &Value, args: Args) -> Result<Value> {
    let ([], [keep_ends]) = args.bind("splitlines", [], ["keepends"])?;
    let keep_ends = keep_ends.map_or(Ok(false), Value::truthy)?;
    let is_break =
        |it| matches!(it, '\n'..='\r' | '\x1c'..='\x1e' | '\u{85}' | '\u{2028}' | '\u{2029}');
    let (mut lines, mut rest) = (Vec::new(), text(this)?.as_str());
    while let Some((at, found)) = rest.match_indices(is_break).next() {
        let end = at
            + if rest[at..].starts_with("\r\n") {
                2
            } else {
                found.len()
            };
        push(&mut lines, &rest[..if keep_ends { end } else { at }])?;
        rest = &rest[end..];
    }
    lines.extend((!rest.is_empty()).then_some(rest));
    list_of(lines)
}

fn strip(method: &str, this: &Value, args: Args, ends: &[End]) -> Result<Value> {
    let ([], [characters]) = args.unpack(method)?;
    let characters = characters.and_then(Value::non_none).map(|characters| {
        characters
            .as_str()
            .ok_or_else(|| type_error(format!("{method} arg must be None or str")))
    });
    let characters = characters.transpose()?;
    let unwanted = |it| characters.map_or_else(|| is_space(it), |listed| listed.contains(it));
    let text = text(this)?.as_str();
    Ok(ends
        .iter()
        .fold(text, |text, end| end.trim(text, unwanted))
        .into())
}

fn join(this: &Value, items: &Value) -> Result<Value> {
    if !items.is_iterable() {
        return Err(type_error("can only join an iterable"));
    }
    let (separator, items) = (this.expect_str()?, items.to_vec()?);
    let parts = items.iter().enumerate().map(|(number, item)| {
        item.as_str().map(|part| part.as_str()).ok_or_else(|| {
            let found = item.class().message_name();
            type_error(format!(
                "sequence item {number}: expected str instance, {found} found"
            ))
        })
    });
    let parts: Vec<&str> = parts.collect::<Result<_>>()?;
    run::reserve_text(parts.iter().map(|part| part.len() + separator.len()).sum())?;
    Ok(parts.join(separator).into())
}
