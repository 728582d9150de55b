//! `dict`.

use super::views::{Part, View};
use crate::builtins::{generic_alias, literal};
use crate::{Args, Class, ClassDef, CollectionKind, Dict, Member, Result, Value};
use crate::{guard_repr, key_error, run};

/// `dict`.
pub static DICT: ClassDef = ClassDef::new("builtins", "dict")
    .collection(CollectionKind::Mapping)
    .members(&[
        Member::constructor(|class, _| Ok(class.wrap(Dict::new().into()))),
        Member::method("__init__", |this, args| update("dict", this, args)),
        Member::class_method("__class_getitem__", generic_alias),
        Member::class_method("fromkeys", from_keys),
        Member::none("__hash__"),
        Member::nullary("__repr__", repr),
        Member::nullary("__len__", |this| Ok(this.expect_dict()?.len().into())),
        Member::nullary(
            "__iter__",
            |this| Ok(View::of(this, Part::Keys)?.iterator()),
        ),
        Member::nullary("__reversed__", |this| {
            Ok(View::of(this, Part::Keys)?.reversed())
        }),
        Member::unary("__contains__", |this, key| {
            Ok(this.expect_dict()?.contains(key)?.into())
        }),
        Member::unary("__getitem__", |this, key| {
            let found = this.expect_dict()?.get(key)?.map(Ok);
            let found =
                found.or_else(|| this.call_special("__missing__", std::slice::from_ref(key)));
            found.unwrap_or_else(|| Err(key_error(key)))
        }),
        Member::method("__setitem__", |this, args| {
            let ([key, value], []) = args.unpack("__setitem__")?;
            this.expect_dict()?.insert(key.clone(), value.clone())?;
            Ok(Value::None)
        }),
        Member::unary("__delitem__", |this, key| {
            this.expect_dict()?
                .remove(key)?
                .ok_or_else(|| key_error(key))?;
            Ok(Value::None)
        }),
        Member::unary("__eq__", |this, other| match other.as_dict() {
            Some(other) => Ok(this.expect_dict()?.equals(other)?.into()),
            None => Ok(Value::NotImplemented),
        }),
        Member::unary("__or__", merge),
        Member::unary("__ror__", |this, other| merge(other, this)),
        Member::unary("__ior__", |this, other| {
            this.expect_dict()?.update(other).map(|()| this.clone())
        }),
        Member::nullary("keys", |this| {
            Ok(Value::object(View::of(this, Part::Keys)?))
        }),
        Member::nullary("values", |this| {
            Ok(Value::object(View::of(this, Part::Values)?))
        }),
        Member::nullary("items", |this| {
            Ok(Value::object(View::of(this, Part::Items)?))
        }),
        Member::method("get", |this, args| {
            let ([key], [default]) = args.unpack("get")?;
            Ok(this
                .expect_dict()?
                .get(key)?
                .unwrap_or_else(|| default.into()))
        }),
        Member::method("pop", |this, args| {
            let ([key], [default]) = args.unpack("pop")?;
            let removed = this.expect_dict()?.remove(key)?;
            removed
                .or_else(|| default.cloned())
                .ok_or_else(|| key_error(key))
        }),
        Member::nullary("popitem", |this| match this.expect_dict()?.pop_last() {
            Some((key, value)) => Ok(Value::tuple([key, value])),
            None => Err(key_error("popitem(): dictionary is empty")),
        }),
        Member::method("setdefault", set_default),
        Member::method("update", |this, args| update("update", this, args)),
        Member::nullary("copy", |this| Ok(copy(this.expect_dict()?)?.into())),
        Member::nullary("clear", |this| {
            this.expect_dict()?.clear();
            Ok(Value::None)
        }),
    ]);

impl Dict {
    /// `self == other`.
    pub fn equals(&self, other: &Dict) -> Result<bool> {
        if self.len() != other.len() {
            return Ok(false);
        }
        for (key, value) in self.iter() {
            run::tick()?;
            match other.get(&key)? {
                Some(theirs) if value.same(&theirs)? => {}
                _ => return Ok(false),
            }
        }
        Ok(true)
    }
}

fn copy(dict: &Dict) -> Result<Dict> {
    run::reserve(dict.len(), 3 * size_of::<Value>())?;
    Ok(dict.copy())
}

fn repr(this: &Value) -> Result<Value> {
    let dict = this.expect_dict()?;
    guard_repr(this, "{...}", || {
        let mut text = literal::buffer();
        text.push('{');
        for (index, (key, value)) in dict.iter().enumerate() {
            run::tick()?;
            text.push_str(if index == 0 { "" } else { ", " });
            key.write_repr(&mut text)?;
            text.push_str(": ");
            value.write_repr(&mut text)?;
        }
        Ok(text + "}")
    })
}

fn update(function: &str, this: &Value, args: Args) -> Result<Value> {
    let dict = this.expect_dict()?;
    if let ([], [Some(source)]) = Args::from(args.positional).unpack(function)? {
        dict.update(source)?;
    }
    for (name, value) in args.keywords {
        dict.set_name(name, value);
    }
    Ok(Value::None)
}

fn merge(left: &Value, right: &Value) -> Result<Value> {
    let (Some(left), Some(right)) = (left.as_dict(), right.as_dict()) else {
        return Ok(Value::NotImplemented);
    };
    let merged = copy(left)?;
    merged.extend(right)?;
    Ok(merged.into())
}

fn from_keys(class: &Class, args: Args) -> Result<Value> {
    let ([keys], [value]) = args.unpack("fromkeys")?;
    let dict = class.call(&[])?;
    for key in keys.iter()? {
        dict.set_item(key?, value.into())?;
    }
    Ok(dict)
}

fn set_default(this: &Value, args: Args) -> Result<Value> {
    let ([key], [default]) = args.unpack("setdefault")?;
    let dict = this.expect_dict()?;
    if let Some(present) = dict.get(key)? {
        return Ok(present);
    }
    dict.insert(key.clone(), default.into())?;
    Ok(default.into())
}
