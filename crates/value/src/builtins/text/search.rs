//! The methods of `str` that look for a part of it.

use super::{limit, text, text_argument};
use crate::builtins::collections::sequence;
use crate::{Args, Member, Result, Str, Value, run, type_error, value_error};

pub(super) static MEMBERS: &[Member] = &[
    Member::unary("__contains__", |this, part| match part.as_str() {
        Some(part) => Ok(text(this)?.contains(part.as_str()).into()),
        None => Err(type_error(format!(
            "'in <string>' requires string as left operand, not {}",
            part.class().message_name()
        ))),
    }),
    Member::method("find", |this, args| {
        Ok(or_minus_one(locate("find", this, args)?))
    }),
    Member::method("rfind", |this, args| {
        Ok(or_minus_one(locate("rfind", this, args)?))
    }),
    Member::method("index", |this, args| or_error(locate("index", this, args)?)),
    Member::method("rindex", |this, args| {
        or_error(locate("rindex", this, args)?)
    }),
    Member::method("count", |this, args| {
        let ([part], [start, end]) = args.unpack("count")?;
        let part = text_argument(part, "count() argument 1")?.as_str();
        let window = window(text(this)?, start, end)?;
        Ok(window
            .map_or(0, |(_, window)| window.matches(part).count())
            .into())
    }),
    Member::method("startswith", |this, args| {
        has_affix("startswith", this, args, |text, it| text.starts_with(it))
    }),
    Member::method("endswith", |this, args| {
        has_affix("endswith", this, args, |text, it| text.ends_with(it))
    }),
    Member::unary("removeprefix", |this, prefix| {
        let (text, prefix) = (
            text(this)?,
            text_argument(prefix, "removeprefix() argument")?,
        );
        Ok(text.strip_prefix(prefix.as_str()).unwrap_or(text).into())
    }),
    Member::unary("removesuffix", |this, suffix| {
        let (text, suffix) = (
            text(this)?,
            text_argument(suffix, "removesuffix() argument")?,
        );
        Ok(text.strip_suffix(suffix.as_str()).unwrap_or(text).into())
    }),
    Member::method("replace", replace),
];

/// The part of `text` between `start` and `end`, with its byte offset.
fn window<'a>(
    text: &'a Str,
    start: Option<&Value>,
    end: Option<&Value>,
) -> Result<Option<(usize, &'a str)>> {
    if start.is_none() && end.is_none() {
        return Ok(Some((0, text)));
    }
    let range = sequence::window(start, end, text.char_count())?;
    Ok((range.start <= range.end).then(|| (text.byte_offset(range.start), text.char_slice(range))))
}

fn locate(method: &str, this: &Value, args: Args) -> Result<Option<usize>> {
    let ([part], [start, end]) = args.unpack(method)?;
    let part = text_argument(part, &format!("{method}() argument 1"))?.as_str();
    let text = text(this)?;
    Ok(window(text, start, end)?.and_then(|(offset, window)| {
        let found = if method.starts_with('r') {
            window.rfind(part)
        } else {
            window.find(part)
        };
        Some(text.char_index(offset + found?))
    }))
}

fn or_minus_one(position: Option<usize>) -> Value {
    position.map_or(Value::Int(-1), Value::from)
}

fn or_error(position: Option<usize>) -> Result<Value> {
    position
        .map(Value::from)
        .ok_or_else(|| value_error("substring not found"))
}

fn has_affix(
    method: &str,
    this: &Value,
    args: Args,
    test: fn(&str, &str) -> bool,
) -> Result<Value> {
    let ([affix], [start, end]) = args.unpack(method)?;
    let window = window(this.expect_str()?, start, end)?;
    let options = affix
        .as_tuple()
        .map_or(std::slice::from_ref(affix), |options| options);
    for option in options {
        let Some(option) = option.as_str() else {
            let found = option.class().message_name();
            return Err(type_error(match affix.as_tuple() {
                Some(_) => format!("tuple for {method} must only contain str, not {found}"),
                None => format!("{method} first arg must be str or a tuple of str, not {found}"),
            }));
        };
        if window.is_some_and(|(_, window)| test(window, option)) {
            return Ok(true.into());
        }
    }
    Ok(false.into())
}

fn replace(this: &Value, args: Args) -> Result<Value> {
    let ([old, new], [count]) = args.bind("replace", ["old", "new"], ["count"])?;
    let old = text_argument(old, "replace() argument 1")?.as_str();
    let new = text_argument(new, "replace() argument 2")?;
    let (text, count) = (text(this)?, limit(count)?);
    run::reserve(text.matches(old).take(count).count(), new.len())?;
    Ok(text.replacen(old, new, count).into())
}
