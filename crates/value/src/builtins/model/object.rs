//! `object`, and the classes of the singletons.

use super::{metaclass, reduce};
use crate::{Args, Class, ClassDef, CompareOp, Instance, Member, Result, Set, Str, Value};
use crate::{hash, type_error};

/// `object`.
pub static OBJECT: ClassDef = ClassDef::new("builtins", "object").members(&[
    Member::constructor(construct),
    Member::method("__init__", initialize),
    Member::class_method("__init_subclass__", |class, args| {
        let name = format!("{}.__init_subclass__", class.qualname());
        args.unpack::<0, 0>(&name).map(|_| Value::None)
    }),
    Member::class_method("__subclasshook__", |_, _| Ok(Value::NotImplemented)),
    Member::property("__class__", |this| Ok(this.class().into()), set_class),
    Member::property("__dict__", dict, set_dict),
    Member::fallback("__doc__", |this| Ok(this.class().doc())),
    Member::unary("__getattribute__", get_attribute),
    Member::method("__setattr__", set_attribute),
    Member::unary("__delattr__", delete_attribute),
    Member::nullary("__dir__", default_dir),
    Member::nullary("__repr__", |this| Ok(this.default_repr().into())),
    Member::nullary("__str__", |this| Ok(this.repr()?.into())),
    Member::unary("__format__", format),
    Member::nullary("__hash__", |this| Ok(hash::of_identity(this).into())),
    Member::unary("__eq__", |this, other| {
        Ok(if this.is(other) {
            true.into()
        } else {
            Value::NotImplemented
        })
    }),
    Member::unary("__ne__", not_equal),
    Member::unary("__lt__", |_, _| Ok(Value::NotImplemented)),
    Member::unary("__le__", |_, _| Ok(Value::NotImplemented)),
    Member::unary("__gt__", |_, _| Ok(Value::NotImplemented)),
    Member::unary("__ge__", |_, _| Ok(Value::NotImplemented)),
    Member::nullary("__getstate__", reduce::state),
    Member::nullary("__reduce__", reduce::by_default),
    Member::unary("__reduce_ex__", reduce::by_protocol),
]);

/// `type(None)`.
pub static NONE_TYPE: ClassDef = ClassDef::new("builtins", "NoneType").sealed().members(&[
    Member::constructor(|_, args| args.unpack::<0, 0>("NoneType").map(|_| Value::None)),
    Member::nullary("__repr__", |_| Ok("None".into())),
    Member::nullary("__bool__", |_| Ok(false.into())),
    Member::nullary("__hash__", |_| Ok(Value::None.hash()?.into())),
    Member::unary("__or__", metaclass::union),
    Member::unary("__ror__", |this, other| metaclass::union(other, this)),
]);

/// `type(NotImplemented)`.
pub static NOT_IMPLEMENTED_TYPE: ClassDef = ClassDef::new("builtins", "NotImplementedType")
    .sealed()
    .members(&[
        Member::constructor(|_, _| Ok(Value::NotImplemented)),
        Member::nullary("__repr__", |_| Ok("NotImplemented".into())),
        Member::nullary("__reduce__", |_| Ok("NotImplemented".into())),
    ]);

/// `type(...)`.
pub static ELLIPSIS_TYPE: ClassDef = ClassDef::new("builtins", "ellipsis").sealed().members(&[
    Member::constructor(|_, _| Ok(Value::Ellipsis)),
    Member::nullary("__repr__", |_| Ok("Ellipsis".into())),
    Member::nullary("__reduce__", |_| Ok("Ellipsis".into())),
]);

fn overrides(class: &Class, method: &str) -> bool {
    let found = class.find(method.into());
    found.is_some_and(|(owner, _)| !owner.is(&OBJECT))
}

fn construct(class: &Class, args: Args) -> Result<Value> {
    if !args.is_empty() {
        if overrides(class, "__new__") {
            return Err(type_error(
                "object.__new__() takes exactly one argument (the type to instantiate)",
            ));
        }
        if !overrides(class, "__init__") {
            return Err(type_error(format!("{}() takes no arguments", class.name())));
        }
    }
    if class.inherits(&metaclass::TYPE) {
        let name = class.name();
        return Err(type_error(format!(
            "object.__new__({name}) is not safe, use type.__new__()"
        )));
    }
    refuse_abstract(class)?;
    Ok(Instance::new(class.clone()).into())
}

fn refuse_abstract(class: &Class) -> Result<()> {
    let abstract_methods = class.dict().get_name("__abstractmethods__");
    let Some(methods) = abstract_methods.filter(|it| it.as_set().is_none_or(|it| !it.is_empty()))
    else {
        return Ok(());
    };
    let names = methods.iter()?.map(|name| name?.repr());
    let mut names: Vec<Str> = names.collect::<Result<_>>()?;
    if names.is_empty() {
        return Ok(());
    }
    names.sort();
    Err(type_error(format!(
        "Can't instantiate abstract class {} without an implementation for abstract method{} {}",
        class.name(),
        if names.len() == 1 { "" } else { "s" },
        names.join(", ")
    )))
}

fn initialize(this: &Value, args: Args) -> Result<Value> {
    if args.is_empty() {
        return Ok(Value::None);
    }
    let class = this.class();
    let culprit = match (overrides(&class, "__init__"), overrides(&class, "__new__")) {
        (false, true) => return Ok(Value::None),
        (false, false) => class.name(),
        (true, _) => "object".into(),
    };
    Err(type_error(format!(
        "{culprit}.__init__() takes exactly one argument (the instance to initialize)"
    )))
}

fn set_class(this: &Value, class: Value) -> Result<()> {
    let Some(class) = class.as_class() else {
        let found = class.type_name();
        return Err(type_error(format!(
            "__class__ must be set to a class, not '{found}' object"
        )));
    };
    match this {
        Value::Instance(instance) if class.is_mutable() && instance.class().is_mutable() => {
            instance.set_class(class.clone());
            Ok(())
        }
        _ => Err(type_error(
            "__class__ assignment only supported for mutable types or ModuleType subclasses",
        )),
    }
}

fn dict(this: &Value) -> Result<Value> {
    let dict = this.instance_dict().map(Value::from);
    dict.ok_or_else(|| this.no_attribute("__dict__"))
}

fn set_dict(this: &Value, dict: Value) -> Result<()> {
    let Some(dict) = dict.as_dict() else {
        let found = dict.type_name();
        return Err(type_error(format!(
            "__dict__ must be set to a dictionary, not a '{found}'"
        )));
    };
    match this {
        Value::Instance(instance) if instance.class().has_dict() => instance.set_dict(dict.clone()),
        _ => {
            let own = this
                .instance_dict()
                .ok_or_else(|| this.no_attribute("__dict__"))?;
            let entries = dict.copy();
            own.clear();
            own.extend(&entries)?;
        }
    }
    Ok(())
}

fn attribute_name(name: &Value) -> Result<&Str> {
    name.as_str().ok_or_else(|| {
        let found = name.type_name();
        type_error(format!("attribute name must be string, not '{found}'"))
    })
}

pub(super) fn get_attribute(this: &Value, name: &Value) -> Result<Value> {
    let name = attribute_name(name)?;
    this.generic_attr(name)?
        .ok_or_else(|| this.no_attribute(name))
}

pub(super) fn set_attribute(this: &Value, args: Args) -> Result<Value> {
    let ([name, value], []) = args.unpack("__setattr__")?;
    this.generic_set_attr(attribute_name(name)?, Some(value.clone()))?;
    Ok(Value::None)
}

pub(super) fn delete_attribute(this: &Value, name: &Value) -> Result<Value> {
    this.generic_set_attr(attribute_name(name)?, None)?;
    Ok(Value::None)
}

pub(crate) fn default_dir(this: &Value) -> Result<Value> {
    let class = this.as_class().cloned().unwrap_or_else(|| this.class());
    let dicts = class.mro().map(|class| class.dict().clone());
    let names = dicts
        .chain(this.instance_dict())
        .flat_map(|dict| dict.names());
    let names = names.map(|(name, _)| name);
    let names = names.filter(|name| class.has_dict() || name != "__dict__");
    Ok(Value::list(Set::from_names(names).iter()))
}

fn format(this: &Value, spec: &Value) -> Result<Value> {
    if spec.expect_str()?.is_empty() {
        return Ok(this.str()?.into());
    }
    Err(type_error(format!(
        "unsupported format string passed to {}.__format__",
        this.class().message_name()
    )))
}

fn not_equal(this: &Value, other: &Value) -> Result<Value> {
    let equal = this.call_special(CompareOp::Eq.method(), std::slice::from_ref(other));
    match equal.transpose()? {
        None | Some(Value::NotImplemented) => Ok(Value::NotImplemented),
        Some(equal) => Ok((!equal.truthy()?).into()),
    }
}
