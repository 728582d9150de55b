//! `tuple`.

use super::iterator_class;
use super::sequence::{self, ITEM_MEMBERS, ORDERED_MEMBERS, Subscript, implemented};
use crate::builtins::literal;
use crate::{
    Args, Class, ClassDef, CollectionKind, Member, Result, Tuple, Value, hash, value_error,
};

/// `tuple`.
pub static TUPLE: ClassDef = ClassDef::new("builtins", "tuple")
    .collection(CollectionKind::Sequence)
    .members(ORDERED_MEMBERS)
    .members(ITEM_MEMBERS)
    .members(&[
        Member::constructor(construct),
        Member::nullary("__repr__", |this| {
            let items = this.expect_tuple()?;
            let comma = if items.len() == 1 { "," } else { "" };
            let render = || {
                Ok(format!(
                    "({}{comma})",
                    literal::joined(items.iter().cloned())?
                ))
            };
            crate::guard_repr(this, "(...)", render)
        }),
        Member::nullary("__hash__", |this| {
            Ok(hash::of_items(this.expect_tuple()?)?.into())
        }),
        Member::nullary("__iter__", |this| {
            Ok(Value::iterator(
                &TUPLE_ITERATOR,
                Value::from(this.expect_tuple()?.clone()).iter()?,
            ))
        }),
        Member::unary("__getitem__", |this, key| {
            let items = this.expect_tuple()?;
            Ok(match Subscript::resolve(key, items.len(), "tuple")? {
                Subscript::Item(position) => items[position].clone(),
                Subscript::Slice(slice) => Value::tuple(slice.pick(items)),
            })
        }),
        Member::unary("__add__", |this, other| {
            let items = this.expect_tuple()?;
            let joined = other
                .as_tuple()
                .map(|other| sequence::concatenate(items, other));
            implemented(joined.transpose()?, Value::tuple)
        }),
        Member::unary("__mul__", repeat),
        Member::unary("__rmul__", repeat),
        Member::nullary("__getnewargs__", |this| Ok(Value::tuple([this.base()]))),
        Member::method("index", |this, args| match sequence::index(this, args)? {
            (Some(position), _) => Ok(position.into()),
            (None, _) => Err(value_error("tuple.index(x): x not in tuple")),
        }),
    ]);

static TUPLE_ITERATOR: ClassDef = iterator_class("tuple_iterator");

fn construct(class: &Class, args: Args) -> Result<Value> {
    let tuple = match args.unpack("tuple")? {
        ([], [None]) => Tuple::default(),
        ([], [Some(Value::Tuple(tuple))]) => tuple.clone(),
        ([], [Some(items)]) => items.to_vec()?.into(),
    };
    Ok(class.wrap(tuple.into()))
}

fn repeat(this: &Value, count: &Value) -> Result<Value> {
    implemented(sequence::repeat(this.expect_tuple()?, count)?, Value::tuple)
}
