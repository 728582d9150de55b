//! The class `str`, with its operators.

use super::{classify, codecs, search, split, text, transform};
use crate::builtins::collections::iterator_class;
use crate::builtins::collections::sequence::{self, ORDERED_MEMBERS, Subscript, implemented};
use crate::builtins::format::{Flavour, interpolate};
use crate::builtins::{FormatSpec, format_template, literal};
use crate::{Args, Class, ClassDef, Member, Result, Str, Value, run, type_error};

/// `str`.
pub static STR: ClassDef = ClassDef::new("builtins", "str")
    .members(ORDERED_MEMBERS)
    .members(search::MEMBERS)
    .members(split::MEMBERS)
    .members(transform::MEMBERS)
    .members(classify::MEMBERS)
    .members(&[
        Member::constructor(construct),
        Member::nullary("__repr__", |this| Ok(literal::string(text(this)?).into())),
        Member::nullary("__str__", |this| Ok(this.expect_str()?.into())),
        Member::nullary("__hash__", |this| {
            Ok(this.expect_str()?.python_hash().into())
        }),
        Member::nullary("__getnewargs__", |this| Ok(Value::tuple([this.base()]))),
        Member::unary("__format__", |this, spec| {
            match spec.expect_str()?.as_str() {
                "" => Ok(this.str()?.into()),
                spec => {
                    let class = this.type_name();
                    Ok(FormatSpec::parse(spec, &class)?
                        .format_text(text(this)?, &class)?
                        .into())
                }
            }
        }),
        Member::nullary("__iter__", iterator),
        Member::unary("__getitem__", get_item),
        Member::unary("__add__", |this, other| {
            let Some(other) = other.as_str() else {
                return Ok(Value::NotImplemented);
            };
            let this = this.expect_str()?;
            run::reserve_text(this.len() + other.len())?;
            Ok([this.as_str(), other].concat().into())
        }),
        Member::unary("__mul__", repeat),
        Member::unary("__rmul__", repeat),
        Member::unary("__mod__", |this, operand| {
            Ok(interpolate(text(this)?, operand, Flavour::Text)?.into())
        }),
        Member::method("format", |this, args| {
            Ok(format_template(text(this)?, args.positional, &args.keywords_dict().into())?.into())
        }),
        Member::unary("format_map", |this, named| {
            Ok(format_template(text(this)?, &[], named)?.into())
        }),
        Member::method("encode", |this, args| {
            let ([], [encoding, errors]) = args.bind("encode", [], ["encoding", "errors"])?;
            let (encoding, errors) = codecs::options(encoding, errors)?;
            Ok(codecs::encode(text(this)?, encoding, errors)?.into())
        }),
    ]);

fn construct(class: &Class, args: Args) -> Result<Value> {
    let text = match args.bind("str", [], ["object", "encoding", "errors"])? {
        ([], [None, ..]) => Str::default(),
        ([], [Some(object), None, None]) => object.str()?,
        ([], [Some(object), encoding, errors]) => {
            let bytes = object
                .as_bytes_like()
                .ok_or_else(|| match object.as_str() {
                    Some(_) => type_error("decoding str is not supported"),
                    None => type_error(format!(
                        "decoding to str: need a bytes-like object, {} found",
                        object.type_name()
                    )),
                })?;
            let (encoding, errors) = codecs::options(encoding, errors)?;
            codecs::decode(&bytes, encoding, errors)?
        }
    };
    Ok(class.wrap(text.into()))
}

fn iterator(this: &Value) -> Result<Value> {
    static ASCII: ClassDef = iterator_class("str_ascii_iterator");
    static WIDE: ClassDef = iterator_class("str_iterator");
    let (text, mut offset) = (this.expect_str()?.clone(), 0);
    let class = if text.char_count() == text.len() {
        &ASCII
    } else {
        &WIDE
    };
    let characters = std::iter::from_fn(move || {
        let character = text[offset..].chars().next()?;
        offset += character.len_utf8();
        Some(Ok(character.into()))
    });
    Ok(Value::iterator(class, characters))
}

fn get_item(this: &Value, key: &Value) -> Result<Value> {
    let whole = this.expect_str()?;
    if whole.char_count() != whole.len() {
        // Finding a character means reading up to it.
        text(this)?;
    }
    Ok(
        match Subscript::resolve(key, whole.char_count(), "string")? {
            Subscript::Item(position) => whole.char_slice(position..position + 1).into(),
            Subscript::Slice(slice) if slice.step == 1 => {
                run::reserve(slice.len, 1)?;
                let start = slice.start as usize;
                whole.char_slice(start..start + slice.len).into()
            }
            Subscript::Slice(slice) => {
                run::reserve(whole.char_count(), 3 * size_of::<char>())?;
                let characters: Vec<char> = text(this)?.chars().collect();
                String::from_iter(slice.pick(&characters)).into()
            }
        },
    )
}

fn repeat(this: &Value, count: &Value) -> Result<Value> {
    let bytes = sequence::repeat(this.expect_str()?.as_bytes(), count)?;
    implemented(
        bytes.and_then(|bytes| String::from_utf8(bytes).ok()),
        Value::from,
    )
}
