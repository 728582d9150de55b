//! `typing.Protocol`, and the protocols that `typing` defines.

use modelpad_value::builtins::OBJECT;
use modelpad_value::{Args, Class, ClassDef, Member, Result, Set, Str, Value, type_error};

use super::GENERIC;
use crate::stdlib::types::abc::{self, ABC_META};
use crate::stdlib::types::support::{call_next, frozen_names, own_annotations};

/// What a class body holds that is no part of a protocol.
const NOT_MEMBERS: &[&str] = &[
    "__abstractmethods__",
    "__annotations__",
    "__class_getitem__",
    "__dict__",
    "__doc__",
    "__firstlineno__",
    "__init__",
    "__match_args__",
    "__module__",
    "__new__",
    "__orig_bases__",
    "__parameters__",
    "__protocol_attrs__",
    "__slots__",
    "__static_attributes__",
    "__subclasshook__",
    "__type_params__",
    "__weakref__",
    "_is_protocol",
    "_is_runtime_protocol",
];

pub(crate) static PROTOCOL_META: ClassDef = ClassDef::new("typing", "_ProtocolMeta")
    .bases(&[&ABC_META])
    .members(&[
        Member::unary("__instancecheck__", |this, object| {
            is_instance(this.expect_class()?, object).map(Value::from)
        }),
        Member::unary("__subclasscheck__", |this, class| {
            is_subclass(this.expect_class()?, class).map(Value::from)
        }),
        Member::method("__call__", |this, args| {
            let class = this.expect_class()?;
            if is_protocol(class) && !class.dict().has_name("__init__") {
                return Err(type_error("Protocols cannot be instantiated"));
            }
            call_next(&PROTOCOL_META, this, "__call__", args)
        }),
    ]);

/// `typing.Protocol`.
pub static PROTOCOL: ClassDef = ClassDef::new("typing", "Protocol")
    .bases(&[&GENERIC])
    .metaclass(&PROTOCOL_META)
    .members(&[Member::class_method("__init_subclass__", init_subclass)]);

fn init_subclass(class: &Class, args: Args) -> Result<Value> {
    call_next(&PROTOCOL, &class.into(), "__init_subclass__", args)?;
    let declares = class.bases().iter().any(|base| base.is(&PROTOCOL));
    class.set("_is_protocol", declares);
    if !declares {
        return Ok(Value::None);
    }
    let is_allowed = |base: &&Class| {
        let module = base.module();
        base.is(&OBJECT)
            || is_protocol(base)
            || ["typing", "collections.abc", "contextlib"].contains(&module.as_str())
    };
    if let Some(base) = class.bases().iter().find(|base| !is_allowed(base)) {
        return Err(type_error(format!(
            "Protocols can only inherit from other protocols, got {base:?}"
        )));
    }
    class.set("__protocol_attrs__", Set::from_names(members(class)));
    Ok(Value::None)
}

/// Whether the class defines a protocol, rather than implementing one.
pub(super) fn is_protocol(class: &Class) -> bool {
    class.bases().iter().any(|base| base.is(&PROTOCOL))
}

fn members(protocol: &Class) -> Vec<Str> {
    let is_own = |class: &&Class| ![&OBJECT, &GENERIC, &PROTOCOL].iter().any(|it| class.is(it));
    let names = (protocol.mro().filter(is_own))
        .flat_map(|class| class.dict().names().chain(own_annotations(class)));
    let names = names.map(|(name, _)| name);
    names
        .filter(|name| !NOT_MEMBERS.contains(&name.as_str()))
        .collect()
}

fn check_runtime(protocol: &Class) -> Result<()> {
    if protocol.def().is_some() || protocol.lookup("_is_runtime_protocol").is_some() {
        return Ok(());
    }
    Err(type_error(
        "Instance and class checks can only be used with @runtime_checkable protocols",
    ))
}

fn is_instance(class: &Class, object: &Value) -> Result<bool> {
    let own = object.class();
    if !is_protocol(class) {
        return abc::is_subclass(&own, class);
    }
    check_runtime(class)?;
    let attributes = object.instance_dict().unwrap_or_default();
    let has = |name: &Str| {
        let on_class = object.as_class().and_then(|it| it.lookup(name));
        let found = (attributes.get_name(name).or(on_class)).or_else(|| own.lookup(name));
        found.is_some_and(|found| !found.is_none() || !is_method(class, name))
    };
    Ok(abc::is_subclass(&own, class)? || members(class).iter().all(has))
}

fn is_subclass(class: &Class, candidate: &Value) -> Result<bool> {
    let candidate = abc::subclass_operand(candidate)?;
    if !is_protocol(class) {
        return abc::is_subclass(candidate, class);
    }
    check_runtime(class)?;
    let (methods, mut data): (Vec<_>, Vec<_>) = members(class)
        .into_iter()
        .partition(|name| is_method(class, name));
    if !data.is_empty() {
        data.sort();
        data.dedup();
        return Err(type_error(format!(
            "Protocols with non-method members don't support issubclass(). Non-method members: \
             '{}'.",
            data.join("', '")
        )));
    }
    let has = |name: &Str| candidate.lookup(name).is_some_and(|it| !it.is_none());
    Ok(methods.iter().all(has) || abc::is_subclass(candidate, class)?)
}

fn is_method(protocol: &Class, name: &Str) -> bool {
    Value::from(protocol)
        .attr(name)
        .is_ok_and(|it| it.is_callable())
}

pub(super) fn runtime_checkable(args: Args) -> Result<Value> {
    let ([class], []) = args.bind("runtime_checkable", ["cls"], [])?;
    if !class.as_class().is_some_and(is_protocol) {
        return Err(type_error(format!(
            "@runtime_checkable can be only applied to protocol classes, got {class:?}"
        )));
    }
    class.set_attr("_is_runtime_protocol", true)?;
    Ok(class.clone())
}

pub(super) fn get_protocol_members(args: Args) -> Result<Value> {
    let ([class], []) = args.unpack("get_protocol_members")?;
    match class.as_class().filter(|it| is_protocol(it)) {
        Some(protocol) => Ok(frozen_names(members(protocol))),
        None => Err(type_error(format!("{class:?} is not a Protocol"))),
    }
}

const fn supports(name: &'static str, method: &'static [Member]) -> ClassDef {
    static BASES: [&ClassDef; 1] = [&PROTOCOL];
    ClassDef::new("typing", name).bases(&BASES).members(method)
}

pub(super) static SUPPORTS_ABS: ClassDef = supports("SupportsAbs", &[abc::required("__abs__")]);
pub(super) static SUPPORTS_BYTES: ClassDef =
    supports("SupportsBytes", &[abc::required("__bytes__")]);
pub(super) static SUPPORTS_COMPLEX: ClassDef =
    supports("SupportsComplex", &[abc::required("__complex__")]);
pub(super) static SUPPORTS_FLOAT: ClassDef =
    supports("SupportsFloat", &[abc::required("__float__")]);
pub(super) static SUPPORTS_INDEX: ClassDef =
    supports("SupportsIndex", &[abc::required("__index__")]);
pub(super) static SUPPORTS_INT: ClassDef = supports("SupportsInt", &[abc::required("__int__")]);
pub(super) static SUPPORTS_ROUND: ClassDef =
    supports("SupportsRound", &[abc::required("__round__")]);
