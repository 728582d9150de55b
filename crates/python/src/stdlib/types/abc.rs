//! `abc`: abstract base classes.

use modelpad_value::builtins::{CLASSMETHOD, PROPERTY, STATICMETHOD, Super, TYPE};
use modelpad_value::exception::NOT_IMPLEMENTED_ERROR;
use modelpad_value::{
    Args, Class, ClassDef, Export, Instance, Member, ModuleDef, Result, Set, Shared, Str, Value,
    run, runtime_error, type_error,
};

use super::collections_abc;
use super::support::frozen_names;

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "abc",
    &[
        Export::class("ABC", &ABC),
        Export::class("ABCMeta", &ABC_META),
        Export::function("abstractmethod", |args| {
            let ([function], []) = args.bind("abstractmethod", ["funcobj"], [])?;
            mark_abstract(function)
        }),
        Export::function("abstractproperty", |args| abstract_kind_of(&PROPERTY, args)),
        Export::function("abstractclassmethod", |args| {
            abstract_kind_of(&CLASSMETHOD, args)
        }),
        Export::function("abstractstaticmethod", |args| {
            abstract_kind_of(&STATICMETHOD, args)
        }),
        Export::function("update_abstractmethods", |args| {
            let ([class], []) = args.bind("update_abstractmethods", ["cls"], [])?;
            if class.is_a(&ABC_META) && class.expect_class()?.is_mutable() {
                compute_abstract_methods(class.expect_class()?)?;
            }
            Ok(class.clone())
        }),
    ],
);

/// `abc.ABCMeta`.
pub static ABC_META: ClassDef = ClassDef::new("abc", "ABCMeta").bases(&[&TYPE]).members(&[
    Member::constructor(|metaclass, args| {
        // The namespace goes on as it is, since a later metaclass may have prepared it.
        let this = Value::from(metaclass);
        let class = Super::attr(&ABC_META.class(), &this, "__new__")?.call_with(&this, args)?;
        compute_abstract_methods(class.expect_class()?).map(|()| class.clone())
    }),
    Member::unary("register", register),
    Member::unary("__instancecheck__", |this, object| {
        Ok(is_subclass(&object.class(), this.expect_class()?)?.into())
    }),
    Member::unary("__subclasscheck__", |this, class| {
        Ok(is_subclass(subclass_operand(class)?, this.expect_class()?)?.into())
    }),
]);

/// `abc.ABC`.
pub static ABC: ClassDef = ClassDef::new("abc", "ABC").metaclass(&ABC_META);

/// What stands in for an abstract method of a native class.
static ABSTRACT_METHOD: ClassDef = ClassDef::new("abc", "abstractmethod").members(&[
    Member::constant("__isabstractmethod__", || Ok(true.into())),
    Member::method("__call__", |_, _| Err(NOT_IMPLEMENTED_ERROR.error(""))),
]);

/// An abstract method of a native class.
pub const fn required(name: &'static str) -> Member {
    Member::constant(name, || Ok(Instance::new(ABSTRACT_METHOD.class()).into()))
}

fn mark_abstract(function: &Value) -> Result<Value> {
    function.set_attr("__isabstractmethod__", true)?;
    Ok(function.clone())
}

fn abstract_kind_of(wrapper: &'static ClassDef, args: Args) -> Result<Value> {
    args.positional.first().map(mark_abstract).transpose()?;
    wrapper.class().call(args)
}

/// Sets `__abstractmethods__` on a class that has just been made.
pub fn compute_abstract_methods(class: &Class) -> Result<()> {
    let mut names = Vec::new();
    let candidate = |value: &Value| may_be_abstract(value).then(|| value.clone());
    for (name, value) in class.dict().select(candidate) {
        if is_abstract(&value)? {
            names.extend(name.as_str().cloned());
        }
    }
    for name in class.bases().iter().flat_map(abstract_names) {
        let current = class.lookup(&name).map(|it| it.bind(None, class));
        if is_abstract(&current.transpose()?.unwrap_or_default())? {
            names.push(name);
        }
    }
    class.set("__abstractmethods__", frozen_names(names));
    Ok(())
}

/// The methods that a subclass must define before it can be instantiated.
pub(super) fn abstract_names(class: &Class) -> Vec<Str> {
    if let Some(names) = class.dict().get_name("__abstractmethods__") {
        let names = names.as_set().into_iter().flat_map(Set::iter);
        return names.filter_map(|name| name.as_str().cloned()).collect();
    }
    let is_native_abc = |it: &&Class| {
        it.def()
            .is_some_and(|def| matches!(def.module, "collections.abc" | "typing"))
    };
    let is_required = |name: &Str| {
        let found = class.lookup(name).map(|it| it.bind(None, class));
        matches!(found, Some(Ok(method)) if method.is_a(&ABSTRACT_METHOD))
    };
    let entries = class
        .mro()
        .filter(is_native_abc)
        .flat_map(|it| it.dict().names());
    entries.map(|(name, _)| name).filter(is_required).collect()
}

fn may_be_abstract(value: &Value) -> bool {
    matches!(value, Value::Object(_) | Value::Instance(_))
}

fn is_abstract(value: &Value) -> Result<bool> {
    if !may_be_abstract(value) {
        return Ok(false);
    }
    value
        .attr_opt("__isabstractmethod__")?
        .unwrap_or_default()
        .truthy()
}

/// Each abstract class with a class that was registered as its virtual subclass.
#[derive(Default)]
struct Registry(Shared<Vec<(Class, Class)>>);

fn register(this: &Value, subclass: &Value) -> Result<Value> {
    let (class, Value::Class(registered)) = (this.expect_class()?, subclass) else {
        return Err(type_error("Can only register classes"));
    };
    if subclass.is_subclass(this)? {
        return Ok(subclass.clone());
    }
    if this.is_subclass(subclass)? {
        return Err(runtime_error("Refusing to create an inheritance cycle"));
    }
    if let Some(kind) = class.collection() {
        registered.set_collection(kind);
    }
    let entry = (class.clone(), registered.clone());
    run::state::<Registry>().0.borrow_mut().push(entry);
    Ok(subclass.clone())
}

pub(super) fn subclass_operand(class: &Value) -> Result<&Class> {
    (class.as_class()).ok_or_else(|| type_error("issubclass() arg 1 must be a class"))
}

/// `ABCMeta.__subclasscheck__(class, candidate)`.
pub fn is_subclass(candidate: &Class, class: &Class) -> Result<bool> {
    if let Some((owner, hook)) = class.find("__subclasshook__".into())
        && owner.def().is_none()
        && let Value::Bool(answer) = hook.bind(None, class)?.call(&[candidate.into()])?
    {
        return Ok(answer);
    }
    if candidate.is_subclass(class) || collections_abc::recognizes(class, candidate) {
        return Ok(true);
    }
    let _depth = run::descend()?;
    for (parent, registered) in run::state::<Registry>().0.get() {
        if parent.is_subclass(class) && Value::from(candidate).is_subclass(&registered.into())? {
            return Ok(true);
        }
    }
    Ok(false)
}
