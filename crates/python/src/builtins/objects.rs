//! Built-in functions that ask something of one object.

use modelpad_value::{Args, Export, Result, Str, Value, type_error};

pub(super) static EXPORTS: &[Export] = &[
    Export::function("len", |args| Ok(only(args, "len")?.length()?.into())),
    Export::function("isinstance", |args| {
        let ([object, classes], []) = args.unpack("isinstance")?;
        Ok(object.is_instance(classes)?.into())
    }),
    Export::function("issubclass", |args| {
        let ([class, classes], []) = args.unpack("issubclass")?;
        Ok(class.is_subclass(classes)?.into())
    }),
    Export::function("repr", |args| Ok(only(args, "repr")?.repr()?.into())),
    Export::function("ascii", |args| Ok(only(args, "ascii")?.ascii()?.into())),
    Export::function("callable", |args| {
        Ok(only(args, "callable")?.is_callable().into())
    }),
    Export::function("hash", |args| Ok(only(args, "hash")?.hash()?.into())),
    Export::function("id", |args| Ok(only(args, "id")?.id().into())),
    Export::function("format", format),
    Export::function("getattr", |args| {
        let ([object, name], [default]) = args.unpack("getattr")?;
        let name = attribute_name(name)?;
        match default {
            None => object.attr(name),
            Some(default) => Ok(object.attr_opt(name)?.unwrap_or_else(|| default.clone())),
        }
    }),
    Export::function("hasattr", |args| {
        let ([object, name], []) = args.unpack("hasattr")?;
        Ok(object.has_attr(attribute_name(name)?)?.into())
    }),
    Export::function("setattr", |args| {
        let ([object, name, value], []) = args.unpack("setattr")?;
        object
            .set_attr(attribute_name(name)?, value)
            .map(|()| Value::None)
    }),
    Export::function("delattr", |args| {
        let ([object, name], []) = args.unpack("delattr")?;
        object.del_attr(attribute_name(name)?).map(|()| Value::None)
    }),
];

/// The argument of a function that takes exactly one.
pub(crate) fn only<'a>(args: Args<'a>, function: &str) -> Result<&'a Value> {
    match args.without_keywords(function)? {
        [only] => Ok(only),
        others => Err(type_error(format!(
            "{function}() takes exactly one argument ({} given)",
            others.len()
        ))),
    }
}

fn attribute_name(name: &Value) -> Result<&Str> {
    name.as_str().ok_or_else(|| {
        type_error(format!(
            "attribute name must be string, not '{}'",
            name.type_name()
        ))
    })
}

fn format(args: Args) -> Result<Value> {
    let ([value], [spec]) = args.unpack("format")?;
    let spec = match spec {
        None => "",
        Some(spec) => spec.as_str().ok_or_else(|| {
            type_error(format!(
                "format() argument 2 must be str, not {}",
                spec.type_name()
            ))
        })?,
    };
    Ok(value.format(spec)?.into())
}
