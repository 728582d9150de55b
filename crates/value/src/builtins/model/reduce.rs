//! `object.__reduce_ex__`, on which `copy` and `pickle` stand.

use super::{OBJECT, Slot};
use crate::{Args, Dict, Result, Value, run, type_error};

/// `copyreg.__newobj__(class, *args)`.
pub fn new_object(args: Args) -> Result<Value> {
    let class = args.positional.first();
    let class = class.ok_or_else(|| type_error("__newobj__() needs a class"))?;
    class.attr("__new__")?.call(args)
}

pub(super) fn by_protocol(this: &Value, _protocol: &Value) -> Result<Value> {
    let class = this.class();
    match class.find("__reduce__".into()) {
        Some((owner, reduce)) if !owner.is(&OBJECT) => reduce.call_bound(this, &[]),
        _ => by_default(this),
    }
}

pub(super) fn by_default(this: &Value) -> Result<Value> {
    let mut arguments = vec![Value::from(this.class())];
    match (this.call_special("__getnewargs__", &[]), this.base()) {
        (Some(extra), _) => arguments.extend(extra?.to_vec()?),
        (None, Value::Object(_) | Value::Class(_)) => {
            let class = this.class().message_name();
            return Err(type_error(format!("cannot pickle '{class}' object")));
        }
        (None, _) => {}
    }
    let list_items = this.as_list().map(|_| this.python_iter());
    let dict_items = this
        .as_dict()
        .map(|_| this.call_method("items", &[])?.python_iter());
    Ok(Value::tuple([
        run::import("copyreg", "__newobj__")?,
        Value::tuple(arguments),
        this.call_method("__getstate__", &[])?,
        list_items.transpose()?.into(),
        dict_items.transpose()?.into(),
    ]))
}

pub(super) fn state(this: &Value) -> Result<Value> {
    let dict = this.instance_dict().filter(|dict| !dict.is_empty());
    let dict = Value::from(dict.map(|dict| dict.copy()));
    let class = this.class();
    let is_declared = |name: &str| {
        class
            .lookup(name)
            .is_some_and(|it| it.downcast::<Slot>().is_some())
    };
    let slots = this
        .as_instance()
        .map(crate::Instance::slots)
        .unwrap_or_default();
    let slots = Dict::from_names(slots.into_iter().filter(|(name, _)| is_declared(name)));
    if slots.is_empty() {
        return Ok(dict);
    }
    Ok(Value::tuple([dict, slots.into()]))
}
