//! `collections.defaultdict`.

use modelpad_value::builtins::DICT;
use modelpad_value::{Args, ClassDef, Member, Result, Value, guard_repr, key_error, type_error};

use super::{entries_of, merged, reduce_mapping};

const FACTORY: &str = "<default_factory>";

/// `collections.defaultdict`.
pub static DEFAULT_DICT: ClassDef = ClassDef::new("collections", "defaultdict")
    .bases(&[&DICT])
    .members(&[
        Member::method("__init__", init),
        Member::property("default_factory", factory, |this, factory| {
            this.expect_instance()?.set_slot(FACTORY, factory);
            Ok(())
        }),
        Member::unary("__missing__", |this, key| {
            let value = factory(this)?
                .non_none()
                .ok_or_else(|| key_error(key))?
                .call(&[])?;
            this.set_item(key.clone(), value.clone())?;
            Ok(value)
        }),
        Member::nullary("copy", |this| like(this, this)),
        Member::nullary("__copy__", |this| like(this, this)),
        Member::unary("__or__", |this, other| {
            merged(this, other, |left| like(this, left))
        }),
        Member::unary("__ror__", |this, other| {
            merged(other, this, |left| like(this, left))
        }),
        Member::nullary("__reduce__", |this| {
            reduce_mapping(this, Value::tuple(factory(this)?.non_none()))
        }),
        Member::nullary("__repr__", |this| {
            let (name, factory) = (this.type_name(), factory(this)?.repr()?);
            let entries = guard_repr(this, "{...}", || {
                Ok(Value::from(this.expect_dict()?.copy()).repr()?.to_string())
            })?;
            Ok(format!("{name}({factory}, {})", entries.str()?).into())
        }),
    ]);

fn factory(this: &Value) -> Result<Value> {
    Ok(this.expect_instance()?.slot(FACTORY).unwrap_or_default())
}

fn like(this: &Value, entries: &Value) -> Result<Value> {
    this.class().call(&[factory(this)?, entries.clone()])
}

fn init(this: &Value, args: Args) -> Result<Value> {
    let (factory, rest) = args.split_first().unwrap_or((&Value::None, args));
    if !factory.is_none() && !factory.is_callable() {
        return Err(type_error("first argument must be callable or None"));
    }
    this.expect_instance()?.set_slot(FACTORY, factory);
    this.expect_dict()?.extend(&entries_of(rest, "dict")?)?;
    Ok(Value::None)
}
