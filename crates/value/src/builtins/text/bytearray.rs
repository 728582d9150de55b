//! `bytearray`.

use std::cell::RefCell;

use super::bytes::{self, byte, collect_bytes};
use crate::builtins::collections::sequence::{self, ORDERED_MEMBERS, Subscript};
use crate::builtins::literal;
use crate::{Bytes, Class, ClassDef, Member, Object, Result, Value, index_error, run};

/// A `bytearray`.
pub struct ByteArray(RefCell<Vec<u8>>);

impl ByteArray {
    /// `bytearray(bytes)`.
    pub fn value(bytes: Vec<u8>) -> Value {
        Value::object(Self(RefCell::new(bytes)))
    }

    /// A copy of the content.
    pub fn to_bytes(&self) -> Bytes {
        self.0.borrow().as_slice().into()
    }
}

impl Object for ByteArray {
    fn class(&self) -> Class {
        BYTEARRAY.class()
    }
}

/// `bytearray`.
pub static BYTEARRAY: ClassDef = ClassDef::new("builtins", "bytearray")
    .members(ORDERED_MEMBERS)
    .members(bytes::MEMBERS)
    .members(&[
        Member::constructor(|class, _| Ok(class.wrap(ByteArray::value(Vec::new())))),
        Member::method("__init__", |this, args| {
            let bytes = bytes::from_arguments("bytearray", args)?;
            change(this, |array| *array = bytes.to_vec())
        }),
        Member::none("__hash__"),
        Member::nullary("__len__", |this| Ok(len(this)?.into())),
        Member::nullary("__repr__", |this| {
            Ok(format!(
                "{}({})",
                this.type_name(),
                literal::bytes(&this.expect_bytes()?)
            )
            .into())
        }),
        Member::nullary("__reduce__", |this| {
            Ok(Value::tuple([
                this.class().into(),
                Value::tuple([this.expect_bytes()?]),
            ]))
        }),
        Member::method("__setitem__", |this, args| {
            let ([key, value], []) = args.unpack("__setitem__")?;
            assign(this, key, Some(value))
        }),
        Member::unary("__delitem__", |this, key| assign(this, key, None)),
        Member::unary("__iadd__", |this, more| {
            extend(this, more).map(|_| this.clone())
        }),
        Member::unary("extend", extend),
        Member::unary("append", |this, item| {
            let byte = byte(item, "byte")?;
            change(this, |array| array.push(byte))
        }),
        Member::method("insert", |this, args| {
            let ([index, item], []) = args.unpack("insert")?;
            let gap = crate::builtins::Slice::value(index.to_int()?, index.to_int()?, Value::None);
            assign(this, &gap, Some(&Value::list([byte(item, "byte")?])))
        }),
        Member::unary("remove", |this, item| {
            let wanted = byte(item, "byte")?;
            let position = this.expect_bytes()?.iter().position(|it| *it == wanted);
            let position =
                position.ok_or_else(|| crate::value_error("value not found in bytearray"))?;
            assign(this, &position.into(), None)
        }),
        Member::method("pop", |this, args| {
            let ([], [index]) = args.unpack("pop")?;
            let index = index.unwrap_or(&Value::Int(-1));
            let byte = this.base().get_item(index)?;
            assign(this, index, None).map(|_| byte)
        }),
        Member::nullary("clear", |this| change(this, Vec::clear)),
        Member::nullary("reverse", |this| change(this, |array| array.reverse())),
        Member::nullary("copy", |this| {
            Ok(ByteArray::value(this.expect_bytes()?.to_vec()))
        }),
    ]);

fn len(this: &Value) -> Result<usize> {
    Ok(this.expect::<ByteArray>()?.0.borrow().len())
}

fn change(this: &Value, edit: impl FnOnce(&mut Vec<u8>)) -> Result<Value> {
    edit(&mut this.expect::<ByteArray>()?.0.borrow_mut());
    Ok(Value::None)
}

fn extend(this: &Value, more: &Value) -> Result<Value> {
    let more = collect_bytes(more)?;
    run::reserve(more.len(), 2)?;
    change(this, |array| array.extend(more))
}

fn assign(this: &Value, key: &Value, value: Option<&Value>) -> Result<Value> {
    let array = &this.expect::<ByteArray>()?.0;
    match Subscript::resolve(key, len(this)?, "bytearray")? {
        Subscript::Item(position) => {
            let byte = value.map(|value| byte(value, "byte")).transpose()?;
            let mut array = array.borrow_mut();
            if position >= array.len() {
                return Err(index_error("bytearray index out of range"));
            }
            array.splice(position..=position, byte);
        }
        Subscript::Slice(slice) => {
            let replacement = value.map(collect_bytes).transpose()?;
            sequence::splice(&mut array.borrow_mut(), slice, replacement)?;
        }
    }
    Ok(Value::None)
}
