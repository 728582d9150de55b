//! `collections.OrderedDict`. A `dict` keeps its order already, so this adds only what differs.

use modelpad_value::builtins::{DICT, DICT_ITEMS, DICT_KEYS, DICT_VALUES};
use modelpad_value::{
    Args, ClassDef, Dict, Instance, Member, Result, Value, guard_repr, key_error, run,
};

use super::{entries_of, merged, reduce_mapping};

/// `collections.OrderedDict`.
pub static ORDERED_DICT: ClassDef = ClassDef::new("collections", "OrderedDict")
    .bases(&[&DICT])
    .with_dict()
    .members(&[
        Member::method("__init__", update),
        Member::method("update", update),
        Member::method("move_to_end", move_to_end),
        Member::method("popitem", pop_item),
        Member::nullary("keys", |this| view(this, "keys", &KEYS)),
        Member::nullary("values", |this| view(this, "values", &VALUES)),
        Member::nullary("items", |this| view(this, "items", &ITEMS)),
        Member::nullary("copy", |this| this.class().call(std::slice::from_ref(this))),
        Member::unary("__eq__", equals),
        Member::none("__hash__"),
        Member::unary("__or__", |this, other| {
            merged(this, other, |left| {
                this.class().call(std::slice::from_ref(left))
            })
        }),
        Member::unary("__ror__", |this, other| {
            merged(other, this, |left| {
                this.class().call(std::slice::from_ref(left))
            })
        }),
        Member::nullary("__reduce__", |this| {
            reduce_mapping(this, Value::Tuple(Default::default()))
        }),
        Member::nullary("__repr__", |this| {
            guard_repr(this, "...", || {
                let (name, entries) = (this.type_name(), this.expect_dict()?.copy());
                let inside = if entries.is_empty() {
                    Default::default()
                } else {
                    Value::from(entries).repr()?
                };
                Ok(format!("{name}({inside})"))
            })
        }),
    ]);

static VIEW_MEMBERS: &[Member] = &[Member::nullary("__repr__", |this| {
    guard_repr(this, "...", || {
        Ok(format!(
            "{}({})",
            this.type_name(),
            Value::list(this.to_vec()?).repr()?
        ))
    })
})];
static KEYS: ClassDef = ClassDef::new("builtins", "odict_keys")
    .bases(&[&DICT_KEYS])
    .members(VIEW_MEMBERS);
static VALUES: ClassDef = ClassDef::new("builtins", "odict_values")
    .bases(&[&DICT_VALUES])
    .members(VIEW_MEMBERS);
static ITEMS: ClassDef = ClassDef::new("builtins", "odict_items")
    .bases(&[&DICT_ITEMS])
    .members(VIEW_MEMBERS);

fn view(this: &Value, method: &str, class: &'static ClassDef) -> Result<Value> {
    let plain = Value::from(this.expect_dict()?.clone()).call_method(method, &[])?;
    Ok(Instance::with_base(class.class(), plain).into())
}

/// Unlike `dict.update`, this goes through a subclass's `__setitem__`.
fn update(this: &Value, args: Args) -> Result<Value> {
    for (key, value) in entries_of(args, "update")?.iter() {
        this.set_item(key, value)?;
    }
    Ok(Value::None)
}

fn move_to_end(this: &Value, args: Args) -> Result<Value> {
    let ([key], [last]) = args.bind("move_to_end", ["key"], ["last"])?;
    let dict = this.expect_dict()?;
    let value = dict.remove(key)?.ok_or_else(|| key_error(key))?;
    let mut following = Dict::new();
    if !last.map_or(Ok(true), Value::truthy)? {
        run::charge(dict.len() as u64)?;
        following = dict.copy();
        dict.clear();
    }
    dict.insert(key.clone(), value)?;
    dict.extend(&following).map(|()| Value::None)
}

fn pop_item(this: &Value, args: Args) -> Result<Value> {
    let ([], [last]) = args.bind("popitem", [], ["last"])?;
    let dict = this.expect_dict()?;
    let entry = if last.map_or(Ok(true), Value::truthy)? {
        dict.pop_last()
    } else {
        dict.iter().next()
    };
    let (key, value) = entry.ok_or_else(|| key_error("dictionary is empty"))?;
    dict.remove(&key)?;
    Ok(Value::tuple([key, value]))
}

fn equals(this: &Value, other: &Value) -> Result<Value> {
    let (own, Some(theirs)) = (this.expect_dict()?, other.as_dict()) else {
        return Ok(Value::NotImplemented);
    };
    let same_entries = Value::from(own.clone()).equals(&theirs.clone().into())?;
    let same_order = || Value::list(own.keys()).equals(&Value::list(theirs.keys()));
    Ok((same_entries && (!other.is_a(&ORDERED_DICT) || same_order()?)).into())
}
