//! `functools.cached_property`.

use modelpad_value::{Args, ClassDef, Member, Result, Value, builtins, type_error};

/// `functools.cached_property`. An instance has the attributes `func` and `attrname`.
pub static CACHED_PROPERTY: ClassDef = ClassDef::new("functools", "cached_property")
    .with_dict()
    .members(&[
        Member::method("__init__", init),
        Member::method("__set_name__", set_name),
        Member::method("__get__", get),
        Member::class_method("__class_getitem__", builtins::generic_alias),
    ]);

fn init(this: &Value, args: Args) -> Result<Value> {
    let ([function], []) = args.bind("cached_property.__init__", ["func"], [])?;
    this.set_attr("func", function)?;
    this.set_attr("attrname", Value::None)?;
    let attributes = this.expect_instance()?.dict();
    for name in ["__doc__", "__module__"] {
        attributes.set_name(name, function.attr_opt(name)?);
    }
    Ok(Value::None)
}

fn set_name(this: &Value, args: Args) -> Result<Value> {
    let ([_owner, name], []) = args.unpack("__set_name__")?;
    let earlier = this.attr("attrname")?;
    if !earlier.is_none() && !earlier.equals(name)? {
        return Err(type_error(format!(
            "Cannot assign the same cached_property to two different names ({} and {}).",
            earlier.repr()?,
            name.repr()?
        )));
    }
    this.set_attr("attrname", name).map(|()| Value::None)
}

fn get(this: &Value, args: Args) -> Result<Value> {
    let ([instance], [_owner]) = args.unpack("__get__")?;
    if instance.is_none() {
        return Ok(this.clone());
    }
    let Value::Str(name) = this.attr("attrname")? else {
        return Err(type_error(
            "Cannot use cached_property instance without calling __set_name__ on it.",
        ));
    };
    let Some(cache) = instance.instance_dict() else {
        let class = instance.type_name();
        return Err(type_error(format!(
            "No '__dict__' attribute on '{class}' instance to cache '{name}' property."
        )));
    };
    if let Some(cached) = cache.get_name(&name) {
        return Ok(cached);
    }
    let value = this.attr("func")?.call(std::slice::from_ref(instance))?;
    cache.set_name(&name, &value);
    Ok(value)
}
