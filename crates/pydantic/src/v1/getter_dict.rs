//! `GetterDict`: an object's attributes, read as a mapping by `from_orm`.

use modelpad_value::{ClassDef, Dict, Member, Result, Set, Value, key_error};

use super::hints::display;
use super::support::{REPRESENTATION, repr_pairs};

pub(super) static GETTER_DICT: ClassDef = ClassDef::new("pydantic.utils", "GetterDict")
    .bases(&[&REPRESENTATION])
    .members(&[
        Member::slot("_obj"),
        Member::method("__init__", |this, args| {
            let ([object], []) = args.bind("__init__", ["obj"], [])?;
            this.set_attr("_obj", object).map(|()| Value::None)
        }),
        Member::unary("__getitem__", |this, key| {
            read(this, key)?.ok_or_else(|| key_error(key))
        }),
        Member::method("get", |this, args| {
            let ([key], [default]) = args.bind("get", ["key"], ["default"])?;
            Ok(read(this, key)?.unwrap_or_else(|| default.into()))
        }),
        Member::nullary("extra_keys", |_| Ok(Set::new().into())),
        Member::nullary("__iter__", |this| {
            let is_public = |name: &Value| name.as_str().is_some_and(|it| !it.starts_with('_'));
            Value::list(this.attr("_obj")?.dir()?.into_iter().filter(is_public)).python_iter()
        }),
        Member::nullary("keys", |this| this.to_vec().map(Value::list)),
        Member::nullary("values", |this| Ok(Value::list(entries(this)?.values()))),
        Member::nullary("items", |this| {
            Value::list(
                entries(this)?
                    .iter()
                    .map(|(key, value)| Value::tuple([key, value])),
            )
            .python_iter()
        }),
        Member::nullary("__len__", |this| Ok(this.iter()?.count().into())),
        Member::unary("__contains__", |this, key| {
            Ok(Value::list(this.to_vec()?).contains(key)?.into())
        }),
        Member::unary("__eq__", |this, other| {
            let theirs = Dict::from_pairs(other.mapping_items()?)?;
            Ok(Value::from(entries(this)?).equals(&theirs.into())?.into())
        }),
        Member::none("__hash__"),
        Member::nullary("__repr_args__", |this| {
            Ok(repr_pairs([(Value::None, entries(this)?.into())]))
        }),
        Member::nullary("__repr_name__", |this| {
            Ok(format!("GetterDict[{}]", display(&this.attr("_obj")?)?).into())
        }),
    ]);

fn read(this: &Value, key: &Value) -> Result<Option<Value>> {
    this.attr("_obj")?.attr_opt(key.expect_str()?)
}

fn entries(this: &Value) -> Result<Dict> {
    let entries = Dict::new();
    for key in this.iter()? {
        let key = key?;
        entries.insert(key.clone(), this.get_item(&key)?)?;
    }
    Ok(entries)
}
