//! `bytes`, and the methods that `bytearray` shares with it.
//!
//! Most of them are `str`'s, run on a stand-in text with one character for each byte.

use super::{ByteArray, STR, codecs};
use crate::builtins::collections::iterator_class;
use crate::builtins::collections::sequence::{self, ORDERED_MEMBERS, Subscript, implemented};
use crate::builtins::format::{Flavour, interpolate};
use crate::builtins::literal;
use crate::exception::VALUE_ERROR;
use crate::{
    Args, Bytes, Class, ClassDef, Member, Result, Str, Value, hash, run, type_error, value_error,
};

/// Bytes that are not plain ASCII stand in as private-use characters, which have no case or class.
const STAND_IN_BASE: u32 = 0xe000;

/// `bytes`.
pub static BYTES: ClassDef = ClassDef::new("builtins", "bytes")
    .members(ORDERED_MEMBERS)
    .members(MEMBERS)
    .members(&[
        Member::constructor(|class, args| Ok(class.wrap(from_arguments("bytes", args)?.into()))),
        Member::nullary("__repr__", |this| {
            Ok(literal::bytes(&this.expect_bytes()?).into())
        }),
        Member::nullary("__hash__", |this| {
            Ok(hash::of_bytes(&this.expect_bytes()?).into())
        }),
        Member::nullary("__bytes__", |this| Ok(this.expect_bytes()?.into())),
        Member::nullary("__getnewargs__", |this| Ok(Value::tuple([this.base()]))),
    ]);

pub(super) static MEMBERS: &[Member] = &[
    Member::nullary("__iter__", |this| {
        static BYTES_ITERATOR: ClassDef = iterator_class("bytes_iterator");
        let bytes = this.expect_bytes()?;
        Ok(Value::iterator(
            &BYTES_ITERATOR,
            (0..bytes.len()).map(move |at| Ok(bytes[at].into())),
        ))
    }),
    Member::unary("__getitem__", |this, key| {
        let bytes = this.expect_bytes()?;
        let what = if this.as_bytes().is_some() {
            ""
        } else {
            "bytearray"
        };
        Ok(match Subscript::resolve(key, bytes.len(), what)? {
            Subscript::Item(position) => bytes[position].into(),
            Subscript::Slice(slice) => like(this, slice.pick(&bytes)),
        })
    }),
    Member::unary("__contains__", |this, part| {
        Ok((search("find", this, std::slice::from_ref(part).into())?.as_i64() != Some(-1)).into())
    }),
    Member::unary("__add__", |this, other| {
        let bytes = this.expect_bytes()?;
        let joined = other
            .as_bytes_like()
            .map(|other| sequence::concatenate(&bytes, &other));
        implemented(joined.transpose()?, |joined| like(this, joined))
    }),
    Member::unary("__mul__", repeat),
    Member::unary("__rmul__", repeat),
    Member::unary("__mod__", |this, operand| {
        let template: String = this
            .expect_bytes()?
            .iter()
            .copied()
            .map(char::from)
            .collect();
        let text = interpolate(&template, operand, Flavour::Bytes)?;
        Ok(like(this, text.chars().map(|it| it as u8).collect()))
    }),
    Member::method("decode", |this, args| {
        let ([], [encoding, errors]) = args.bind("decode", [], ["encoding", "errors"])?;
        let (encoding, errors) = codecs::options(encoding, errors)?;
        Ok(codecs::decode(&this.expect_bytes()?, encoding, errors)?.into())
    }),
    Member::method("translate", translate),
    Member::static_method("maketrans", make_table),
    Member::method("hex", hex),
    Member::class_method("fromhex", from_hex),
    Member::nullary("isascii", |this| Ok(this.expect_bytes()?.is_ascii().into())),
    Member::unary("join", |this, items| {
        as_text("join", this, Args::from(&[Value::tuple(items.to_vec()?)]))
    }),
    Member::method("find", |this, args| search("find", this, args)),
    Member::method("rfind", |this, args| search("rfind", this, args)),
    Member::method("index", |this, args| search("index", this, args)),
    Member::method("rindex", |this, args| search("rindex", this, args)),
    Member::method("count", |this, args| search("count", this, args)),
    Member::method("startswith", |this, args| as_text("startswith", this, args)),
    Member::method("endswith", |this, args| as_text("endswith", this, args)),
    Member::method("removeprefix", |this, args| {
        as_text("removeprefix", this, args)
    }),
    Member::method("removesuffix", |this, args| {
        as_text("removesuffix", this, args)
    }),
    Member::method("replace", |this, args| as_text("replace", this, args)),
    Member::method("split", |this, args| as_text("split", this, args)),
    Member::method("rsplit", |this, args| as_text("rsplit", this, args)),
    Member::method("splitlines", |this, args| as_text("splitlines", this, args)),
    Member::method("partition", |this, args| as_text("partition", this, args)),
    Member::method("rpartition", |this, args| as_text("rpartition", this, args)),
    Member::method("strip", |this, args| as_text("strip", this, args)),
    Member::method("lstrip", |this, args| as_text("lstrip", this, args)),
    Member::method("rstrip", |this, args| as_text("rstrip", this, args)),
    Member::method("lower", |this, args| as_text("lower", this, args)),
    Member::method("upper", |this, args| as_text("upper", this, args)),
    Member::method("capitalize", |this, args| as_text("capitalize", this, args)),
    Member::method("title", |this, args| as_text("title", this, args)),
    Member::method("swapcase", |this, args| as_text("swapcase", this, args)),
    Member::method("ljust", |this, args| as_text("ljust", this, args)),
    Member::method("rjust", |this, args| as_text("rjust", this, args)),
    Member::method("center", |this, args| as_text("center", this, args)),
    Member::method("zfill", |this, args| as_text("zfill", this, args)),
    Member::method("expandtabs", |this, args| as_text("expandtabs", this, args)),
    Member::method("isalpha", |this, args| as_text("isalpha", this, args)),
    Member::method("isalnum", |this, args| as_text("isalnum", this, args)),
    Member::method("isdigit", |this, args| as_text("isdigit", this, args)),
    Member::method("isspace", |this, args| as_text("isspace", this, args)),
    Member::method("islower", |this, args| as_text("islower", this, args)),
    Member::method("isupper", |this, args| as_text("isupper", this, args)),
    Member::method("istitle", |this, args| as_text("istitle", this, args)),
];

/// A result of the same kind as `model`: `bytes` or `bytearray`.
fn like(model: &Value, bytes: Vec<u8>) -> Value {
    match model.as_bytes() {
        Some(_) => Bytes::from(bytes).into(),
        None => ByteArray::value(bytes),
    }
}

pub(super) fn byte(value: &Value, subject: &str) -> Result<u8> {
    u8::try_from(value.to_i64_saturating()?)
        .map_err(|_| value_error(format!("{subject} must be in range(0, 256)")))
}

/// The content of a bytes-like value, or of an iterable of small integers.
pub(crate) fn collect_bytes(source: &Value) -> Result<Vec<u8>> {
    match source.as_bytes_like() {
        Some(bytes) => Ok(bytes.to_vec()),
        None if source.is_iterable() && source.as_str().is_none() => {
            source.iter()?.map(|item| byte(&item?, "bytes")).collect()
        }
        None => Err(type_error(format!(
            "cannot convert '{}' object to bytes",
            source.class().message_name()
        ))),
    }
}

pub(super) fn from_arguments(function: &str, args: Args) -> Result<Bytes> {
    let ([], [source, encoding, errors]) =
        args.bind(function, [], ["source", "encoding", "errors"])?;
    let Some(source) = source else {
        return Ok(Bytes::default());
    };
    match (source.as_str(), encoding) {
        (Some(text), Some(_)) => {
            let (encoding, errors) = codecs::options(encoding, errors)?;
            return codecs::encode(text, encoding, errors);
        }
        (None, Some(_)) => return Err(type_error("encoding without a string argument")),
        (_, None) => {}
    }
    if let Some(bytes) = source.call_special("__bytes__", &[]) {
        return bytes?.expect_bytes();
    }
    if source.as_str().is_some() {
        return Err(type_error("string argument without an encoding"));
    }
    if source.is_int() {
        let len = usize::try_from(source.to_i64()?).map_err(|_| value_error("negative count"))?;
        run::reserve(len, 2)?;
        return Ok(vec![0; len].into());
    }
    Ok(collect_bytes(source)?.into())
}

fn repeat(this: &Value, count: &Value) -> Result<Value> {
    implemented(sequence::repeat(&this.expect_bytes()?, count)?, |bytes| {
        like(this, bytes)
    })
}

fn translate(this: &Value, args: Args) -> Result<Value> {
    let ([table], [unwanted]) = args.bind("translate", ["table"], ["delete"])?;
    let table = table.non_none().map(Value::expect_bytes).transpose()?;
    if table.as_ref().is_some_and(|table| table.len() != 256) {
        return Err(value_error("translation table must be 256 characters long"));
    }
    let (bytes, unwanted) = (
        this.expect_bytes()?,
        unwanted.map_or(Ok(Bytes::default()), Value::expect_bytes)?,
    );
    run::charge((bytes.len() / 64).saturating_mul(unwanted.len() / 64 + 1) as u64)?;
    let kept = bytes.iter().filter(|byte| !unwanted.contains(byte));
    Ok(like(
        this,
        kept.map(|&byte| {
            table
                .as_ref()
                .map_or(byte, |table| table[usize::from(byte)])
        })
        .collect(),
    ))
}

fn make_table(args: Args) -> Result<Value> {
    let ([from, to], []) = args.unpack("maketrans")?;
    let (from, to) = (from.expect_bytes()?, to.expect_bytes()?);
    if from.len() != to.len() {
        return Err(value_error("maketrans arguments must have same length"));
    }
    let mut table = Vec::from_iter(0..=u8::MAX);
    for (old, new) in from.iter().zip(to.iter()) {
        table[usize::from(*old)] = *new;
    }
    Ok(Bytes::from(table).into())
}

fn hex(this: &Value, args: Args) -> Result<Value> {
    let ([], [separator, group]) = args.bind("hex", [], ["sep", "bytes_per_sep"])?;
    let separator = match separator {
        Some(separator) if separator.as_str().is_none() => {
            codecs::decode(&separator.expect_bytes()?, "ascii", "strict")?
        }
        _ => separator
            .and_then(Value::as_str)
            .cloned()
            .unwrap_or_default(),
    };
    let (bytes, group) = (this.expect_bytes()?, group.map_or(Ok(1), Value::to_i64)?);
    run::reserve(bytes.len(), 32 + separator.len())?;
    let digits = |chunk: &[u8]| String::from_iter(chunk.iter().map(|byte| format!("{byte:02x}")));
    let groups: Vec<String> = match group {
        0 => vec![digits(&bytes)],
        1.. => bytes.rchunks(group as usize).rev().map(digits).collect(),
        _ => bytes
            .chunks(group.unsigned_abs() as usize)
            .map(digits)
            .collect(),
    };
    Ok(groups.join(&separator).into())
}

fn from_hex(class: &Class, args: Args) -> Result<Value> {
    let ([text], []) = args.unpack("fromhex")?;
    let text = super::text_argument(text, "fromhex() argument")?;
    let digit = |(position, character): (usize, char)| {
        character.to_digit(16).ok_or_else(|| {
            value_error(format!(
                "non-hexadecimal number found in fromhex() arg at position {position}"
            ))
        })
    };
    let (mut bytes, mut characters) = (Vec::new(), text.chars().enumerate());
    while let Some(high) = characters.find(|(_, it)| !it.is_ascii_whitespace()) {
        let low = characters.next().unwrap_or((text.char_count(), ' '));
        bytes.push((digit(high)? << 4 | digit(low)?) as u8);
    }
    class.call(&[Bytes::from(bytes).into()])
}

/// Runs a method that also takes a single byte, as an integer, for what to look for.
fn search(method: &str, this: &Value, args: Args) -> Result<Value> {
    let mut positional = args.positional.to_vec();
    if let Some(part) = positional.first_mut().filter(|part| part.is_int()) {
        *part = Bytes::from(vec![byte(part, "byte")?]).into();
    }
    as_text(method, this, Args::new(&positional, args.keywords)).map_err(|error| {
        if error.is_a(&VALUE_ERROR) {
            value_error("subsection not found")
        } else {
            error
        }
    })
}

fn as_text(method: &str, this: &Value, args: Args) -> Result<Value> {
    let positional: Vec<Value> = args
        .positional
        .iter()
        .map(stand_in)
        .collect::<Result<_>>()?;
    let keywords = args
        .keywords
        .iter()
        .map(|(name, value)| Ok((name.clone(), stand_in(value)?)));
    let keywords: Vec<(Str, Value)> = keywords.collect::<Result<_>>()?;
    let function = STR.class().lookup(method).unwrap_or_default();
    let result = function.call_with(&stand_in(this)?, Args::new(&positional, &keywords))?;
    Ok(restore(this, &result))
}

fn stand_in(value: &Value) -> Result<Value> {
    let _depth = run::descend()?;
    if let Some(items) = value.as_tuple() {
        return Ok(Value::Tuple(
            items.iter().map(stand_in).collect::<Result<_>>()?,
        ));
    }
    if value.as_str().is_none() && value.as_bytes_like().is_none() {
        return Ok(value.clone());
    }
    let bytes = value.expect_bytes()?;
    run::reserve(bytes.len(), 3)?;
    let characters = bytes.iter().filter_map(|&byte| match byte {
        b'\t'..=b'\r' | b' '..=b'~' => Some(char::from(byte)),
        _ => char::from_u32(STAND_IN_BASE + u32::from(byte)),
    });
    Ok(String::from_iter(characters).into())
}

fn restore(model: &Value, result: &Value) -> Value {
    match result {
        Value::Str(text) => like(model, text.chars().map(|it| it as u8).collect()),
        Value::Tuple(parts) => Value::tuple(parts.iter().map(|part| restore(model, part))),
        Value::List(parts) => Value::list(parts.iter().map(|part| restore(model, &part))),
        _ => result.clone(),
    }
}
