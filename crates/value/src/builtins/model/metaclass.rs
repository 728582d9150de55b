//! `type`.

use super::object;
use crate::builtins::MappingProxy;
use crate::{Args, Class, ClassDef, Dict, Member, Result, Str, Value, run, type_error};

/// `type`.
pub static TYPE: ClassDef = ClassDef::new("builtins", "type").members(&[
    Member::constructor(construct),
    Member::method("__init__", |_, _| Ok(Value::None)),
    Member::method("__call__", |this, args| {
        this.expect_class()?.instantiate(args)
    }),
    Member::class_method("__prepare__", |_, _| Ok(Dict::new().into())),
    Member::unary("__getattribute__", object::get_attribute),
    Member::method("__setattr__", object::set_attribute),
    Member::unary("__delattr__", object::delete_attribute),
    Member::nullary("__repr__", |this| {
        Ok(format!("{:?}", this.expect_class()?).into())
    }),
    Member::property(
        "__name__",
        |this| Ok(this.expect_class()?.name().into()),
        |this, name| name_of(this, "__name__", &name, Class::rename),
    ),
    Member::property(
        "__qualname__",
        |this| Ok(this.expect_class()?.qualname().into()),
        |this, name| name_of(this, "__qualname__", &name, Class::set_qualname),
    ),
    Member::property("__module__", module, |this, module| {
        store(this, "__module__", module)
    }),
    Member::property("__doc__", doc, |this, doc| store(this, "__doc__", doc)),
    Member::property("__annotations__", annotations, |this, annotations| {
        store(this, "__annotations__", annotations)
    }),
    Member::property("__type_params__", type_params, |this, params| {
        store(this, "__type_params__", params)
    }),
    Member::getter("__dict__", |this| {
        Ok(MappingProxy::wrap(
            this.expect_class()?.dict().clone().into(),
        ))
    }),
    Member::getter("__bases__", |this| {
        Ok(Value::tuple(this.expect_class()?.bases()))
    }),
    Member::getter("__base__", |this| {
        Ok(this.expect_class()?.bases().first().into())
    }),
    Member::getter("__mro__", |this| {
        Ok(Value::tuple(this.expect_class()?.mro()))
    }),
    Member::nullary("mro", |this| Ok(Value::list(this.expect_class()?.mro()))),
    Member::nullary("__subclasses__", |this| {
        Ok(Value::list(this.expect_class()?.subclasses()))
    }),
    Member::unary("__instancecheck__", |this, instance| {
        Ok(instance.has_class(this.expect_class()?)?.into())
    }),
    Member::unary("__subclasscheck__", |this, other| match other {
        Value::Class(other) => Ok(other.is_subclass(this.expect_class()?).into()),
        _ => Err(type_error("issubclass() arg 1 must be a class")),
    }),
    Member::unary("__or__", union),
    Member::unary("__ror__", |this, other| union(other, this)),
]);

/// `class[key]` as `list[int]` gives it: the body of a `__class_getitem__`.
pub fn generic_alias(class: &Class, args: Args) -> Result<Value> {
    let ([key], []) = args.unpack("__class_getitem__")?;
    run::import("types", "GenericAlias")?.call(&[class.into(), key.clone()])
}

/// `left | right`, between classes and `None`. Other type expressions have their own `__ror__`.
pub(super) fn union(left: &Value, right: &Value) -> Result<Value> {
    match (left, right) {
        (Value::Class(_), Value::Class(_) | Value::None) | (Value::None, Value::Class(_)) => {
            run::import("types", "_union")?.call(&[left.clone(), right.clone()])
        }
        _ => Ok(Value::NotImplemented),
    }
}

fn construct(metaclass: &Class, args: Args) -> Result<Value> {
    let [name, bases, namespace] = args.positional else {
        return Err(type_error("type() takes 1 or 3 arguments"));
    };
    let wrong = |position: u8, wanted: &str, found: &Value| {
        let found = found.type_name();
        type_error(format!(
            "type.__new__() argument {position} must be {wanted}, not {found}"
        ))
    };
    let name = name.as_str().ok_or_else(|| wrong(1, "str", name))?;
    let listed = bases.as_tuple().ok_or_else(|| wrong(2, "tuple", bases))?;
    let entries = namespace
        .as_dict()
        .ok_or_else(|| wrong(3, "dict", namespace))?;
    let bases: Vec<Class> = listed.iter().map(base_class).collect::<Result<_>>()?;
    let winner = Class::winning_metaclass(metaclass, &bases)?;
    if winner != *metaclass
        && let Some((owner, new)) = winner.find("__new__".into())
        && !owner.is(&TYPE)
    {
        return new
            .bind(None, &winner)?
            .call_with(&Value::from(&winner), args);
    }
    Ok(Class::create(&winner, name.clone(), &bases, entries, args.keywords)?.into())
}

fn base_class(base: &Value) -> Result<Class> {
    match base {
        Value::Class(class) => Ok(class.clone()),
        _ if base.has_attr("__mro_entries__")? => Err(type_error(
            "type() doesn't support MRO entry resolution; use types.new_class()",
        )),
        _ => Err(type_error("bases must be types")),
    }
}

fn mutable<'a>(this: &'a Value, attribute: &str) -> Result<&'a Class> {
    let class = this.expect_class()?;
    if class.is_mutable() {
        return Ok(class);
    }
    Err(type_error(format!(
        "cannot set '{attribute}' attribute of immutable type '{}'",
        class.message_name()
    )))
}

fn store(this: &Value, attribute: &str, value: Value) -> Result<()> {
    mutable(this, attribute)?.set(attribute, value);
    Ok(())
}

fn name_of(this: &Value, attribute: &str, name: &Value, set: fn(&Class, Str)) -> Result<()> {
    set(mutable(this, attribute)?, name.expect_str()?.clone());
    Ok(())
}

fn module(this: &Value) -> Result<Value> {
    let class = this.expect_class()?;
    let own = class.dict().get_name("__module__");
    let own = own.filter(|_| class.def().is_none());
    Ok(own.unwrap_or_else(|| class.module().into()))
}

fn doc(this: &Value) -> Result<Value> {
    let class = this.expect_class()?;
    class.doc().bind(None, class)
}

fn annotations(this: &Value) -> Result<Value> {
    let class = this.expect_class()?;
    if !class.is_mutable() {
        return Err(this.no_attribute("__annotations__"));
    }
    Ok(class.dict().get_name("__annotations__").unwrap_or_else(|| {
        let empty = Value::from(Dict::new());
        class.set("__annotations__", &empty);
        empty
    }))
}

fn type_params(this: &Value) -> Result<Value> {
    let class = this.expect_class()?;
    let own = class.dict().get_name("__type_params__");
    let own = own.filter(|_| class.is_mutable());
    Ok(own.unwrap_or_else(|| crate::Tuple::default().into()))
}
