//! `property`.

use super::descriptors;
use crate::{
    Args, Class, ClassDef, Exception, Member, Object, Result, Shared, Value, attribute_error,
};

/// A `property`. A function that it lacks is `None`.
#[derive(Default)]
pub struct Property(Shared<Parts>);

#[derive(Clone, Default)]
struct Parts {
    getter: Value,
    setter: Value,
    deleter: Value,
    doc: Value,
    name: Value,
}

impl Property {
    /// `property(getter)`.
    pub fn from_getter(getter: Value) -> Value {
        Value::object(Self(Shared::new(Parts {
            getter,
            ..Parts::default()
        })))
    }

    /// `fget`.
    pub fn getter(&self) -> Value {
        self.0.borrow().getter.clone()
    }

    /// `fset`.
    pub fn setter(&self) -> Value {
        self.0.borrow().setter.clone()
    }

    /// `fdel`.
    pub fn deleter(&self) -> Value {
        self.0.borrow().deleter.clone()
    }

    pub(crate) fn get(&self, instance: &Value) -> Result<Value> {
        self.run(self.getter(), "getter", instance, &[])
    }

    fn run(&self, function: Value, role: &str, instance: &Value, rest: &[Value]) -> Result<Value> {
        if function.is_none() {
            return Err(self.lacks(role, instance)?);
        }
        function.call_with(instance, rest)
    }

    fn lacks(&self, role: &str, instance: &Value) -> Result<Exception> {
        let name = match self.name()? {
            Some(name) => format!(" {}", name.repr()?),
            None => String::new(),
        };
        let class = instance.class().qualname();
        Ok(attribute_error(format!(
            "property{name} of '{class}' object has no {role}"
        )))
    }

    fn name(&self) -> Result<Option<Value>> {
        match self.0.get().name {
            Value::None => self.getter().attr_opt("__name__"),
            name => Ok(Some(name)),
        }
    }
}

impl Object for Property {
    fn class(&self) -> Class {
        PROPERTY.class()
    }
}

/// `property`.
pub static PROPERTY: ClassDef = ClassDef::new("builtins", "property").members(&[
    Member::constructor(|class, _| Ok(class.wrap(Value::object(Property::default())))),
    Member::method("__init__", initialize),
    Member::method("__get__", |this, args| {
        match descriptors::get_arguments(args)? {
            (Some(instance), _) => this.expect::<Property>()?.get(instance),
            (None, _) => Ok(this.clone()),
        }
    }),
    Member::method("__set__", |this, args| {
        let ([instance, value], []) = args.unpack("__set__")?;
        let property = this.expect::<Property>()?;
        property.run(
            property.setter(),
            "setter",
            instance,
            std::slice::from_ref(value),
        )?;
        Ok(Value::None)
    }),
    Member::unary("__delete__", |this, instance| {
        let property = this.expect::<Property>()?;
        property.run(property.deleter(), "deleter", instance, &[])?;
        Ok(Value::None)
    }),
    Member::method("__set_name__", |this, args| {
        let ([_, name], []) = args.unpack("__set_name__")?;
        this.expect::<Property>()?.0.borrow_mut().name = name.clone();
        Ok(Value::None)
    }),
    Member::unary("getter", |this, function| {
        copy_with(this, |parts| parts.getter = function.clone())
    }),
    Member::unary("setter", |this, function| {
        copy_with(this, |parts| parts.setter = function.clone())
    }),
    Member::unary("deleter", |this, function| {
        copy_with(this, |parts| parts.deleter = function.clone())
    }),
    Member::getter("fget", |this| Ok(this.expect::<Property>()?.getter())),
    Member::getter("fset", |this| Ok(this.expect::<Property>()?.setter())),
    Member::getter("fdel", |this| Ok(this.expect::<Property>()?.deleter())),
    Member::getter("__name__", |this| {
        this.expect::<Property>()?
            .name()?
            .ok_or_else(|| this.no_attribute("__name__"))
    }),
    Member::property("__doc__", doc, |this, doc| {
        this.expect::<Property>()?.0.borrow_mut().doc = doc;
        Ok(())
    }),
    Member::getter("__isabstractmethod__", is_abstract),
]);

fn initialize(this: &Value, args: Args) -> Result<Value> {
    let ([], given) = args.bind("property", [], ["fget", "fset", "fdel", "doc"])?;
    let [getter, setter, deleter, doc] = given.map(Value::from);
    let name = Value::None;
    this.expect::<Property>()?.0.set(Parts {
        getter,
        setter,
        deleter,
        doc,
        name,
    });
    Ok(Value::None)
}

fn copy_with(this: &Value, change: impl FnOnce(&mut Parts)) -> Result<Value> {
    let mut parts = this.expect::<Property>()?.0.get();
    change(&mut parts);
    let copy = this
        .class()
        .call(&[parts.getter, parts.setter, parts.deleter, parts.doc])?;
    if let Some(property) = copy.downcast::<Property>() {
        property.0.borrow_mut().name = parts.name;
    }
    Ok(copy)
}

fn doc(this: &Value) -> Result<Value> {
    let parts = this.expect::<Property>()?.0.get();
    match (parts.doc, parts.getter) {
        (Value::None, Value::None) => Ok(Value::None),
        (Value::None, getter) => Ok(getter.attr_opt("__doc__")?.into()),
        (doc, _) => Ok(doc),
    }
}

fn is_abstract(this: &Value) -> Result<Value> {
    let parts = this.expect::<Property>()?.0.get();
    for function in [parts.getter, parts.setter, parts.deleter] {
        if function
            .attr_opt("__isabstractmethod__")?
            .unwrap_or_default()
            .truthy()?
        {
            return Ok(true.into());
        }
    }
    Ok(false.into())
}
