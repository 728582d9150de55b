//! The methods that `Mapping`, `MutableMapping` and their views give to subclasses.

use modelpad_value::exception::KEY_ERROR;
use modelpad_value::{Args, Dict, Exception, Member, Result, Value, key_error};

use super::{ITEMS_VIEW, KEYS_VIEW, VALUES_VIEW, any, drain, iterator, unless_raised};

pub(super) static READING: &[Member] = &[
    Member::method("get", |this, args| {
        let ([key], [default]) = args.bind("Mapping.get", ["key"], ["default"])?;
        Ok(find(this, key)?.unwrap_or_else(|| default.into()))
    }),
    Member::unary("__contains__", |this, key| {
        Ok(find(this, key)?.is_some().into())
    }),
    Member::nullary("keys", |this| KEYS_VIEW.class().call(&[this.into()])),
    Member::nullary("items", |this| ITEMS_VIEW.class().call(&[this.into()])),
    Member::nullary("values", |this| VALUES_VIEW.class().call(&[this.into()])),
    Member::unary("__eq__", |this, other| {
        if !other.is_mapping() {
            return Ok(Value::NotImplemented);
        }
        let entries = |it: &Value| Dict::from_pairs(it.mapping_items()?).map(Value::from);
        Ok(entries(this)?.equals(&entries(other)?)?.into())
    }),
    Member::none("__hash__"),
    Member::none("__reversed__"),
];

pub(super) static WRITING: &[Member] = &[
    Member::method("pop", |this, args| {
        let ([key], [default]) = args.bind("MutableMapping.pop", ["key"], ["default"])?;
        match find(this, key)? {
            Some(value) => this.del_item(key).map(|()| value),
            None => default.cloned().ok_or_else(|| key_error(key)),
        }
    }),
    Member::nullary("popitem", |this| {
        let Some(key) = this.iter()?.next().transpose()? else {
            return Err(Exception::new(KEY_ERROR.class(), []));
        };
        let value = this.get_item(&key)?;
        this.del_item(&key)?;
        Ok(Value::tuple([key, value]))
    }),
    Member::nullary("clear", |this| drain(this, "popitem", &KEY_ERROR)),
    Member::method("update", |this, args| {
        let ([], [source]) = Args::from(args.positional).unpack("update")?;
        let entries = Dict::new();
        source.map(|source| entries.update(source)).transpose()?;
        for (key, value) in entries.iter().chain(args.keywords_dict().iter()) {
            this.set_item(key, value)?;
        }
        Ok(Value::None)
    }),
    Member::method("setdefault", |this, args| {
        let ([key], [default]) = args.bind("MutableMapping.setdefault", ["key"], ["default"])?;
        match find(this, key)? {
            Some(value) => Ok(value),
            None => this
                .set_item(key.into(), default.into())
                .map(|()| default.into()),
        }
    }),
];

pub(super) static VIEW: &[Member] = &[
    Member::slot("_mapping"),
    Member::unary("__init__", |this, mapping| {
        this.set_attr("_mapping", mapping).map(|()| Value::None)
    }),
    Member::nullary("__len__", |this| Ok(viewed(this)?.length()?.into())),
    Member::nullary("__repr__", |this| {
        Ok(format!("{}({})", this.type_name(), viewed(this)?.repr()?).into())
    }),
];

pub(super) static KEYS: &[Member] = &[
    Member::unary("__contains__", |this, key| {
        Ok(viewed(this)?.contains(key)?.into())
    }),
    Member::nullary("__iter__", |this| iterator(viewed(this)?.iter()?)),
];

pub(super) static ITEMS: &[Member] = &[
    Member::unary("__contains__", search),
    Member::nullary("__iter__", |this| {
        entries(this, |key, value| Value::tuple([key, value]))
    }),
];

pub(super) static VALUES: &[Member] = &[
    Member::unary("__contains__", search),
    Member::nullary("__iter__", |this| entries(this, |_, value| value)),
];

fn find(mapping: &Value, key: &Value) -> Result<Option<Value>> {
    unless_raised(mapping.get_item(key), &KEY_ERROR)
}

fn viewed(view: &Value) -> Result<Value> {
    view.attr("_mapping")
}

fn search(view: &Value, wanted: &Value) -> Result<Value> {
    Ok(any(view, |item| item.same(wanted))?.into())
}

fn entries(view: &Value, present: fn(Value, Value) -> Value) -> Result<Value> {
    let mapping = viewed(view)?;
    iterator(mapping.iter()?.map(move |key| {
        let key = key?;
        mapping.get_item(&key).map(|value| present(key, value))
    }))
}
