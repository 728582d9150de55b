//! The standard library's classes that the engine does not check by itself.

use modelpad_engine::v1::{Fault, coerce};
use modelpad_python::types::collections_abc::HASHABLE;
use modelpad_python::types::enums::{ENUM, INT_ENUM};
use modelpad_value::exception::{TYPE_ERROR, VALUE_ERROR};
use modelpad_value::{Class, ClassDef, Result, Value, run};

use crate::v1::validators::taking_value;

/// Each class of `ipaddress` with its error. An interface is also an address, so it comes first.
const IP_CLASSES: [(&str, Fault); 6] = [
    ("IPv4Interface", Fault::IPv4InterfaceError),
    ("IPv6Interface", Fault::IPv6InterfaceError),
    ("IPv4Address", Fault::IPv4AddressError),
    ("IPv6Address", Fault::IPv6AddressError),
    ("IPv4Network", Fault::IPv4NetworkError),
    ("IPv6Network", Fault::IPv6NetworkError),
];

/// The validator of a path, a pattern, an IP class, or `Enum` itself.
pub(in crate::v1) fn validator(class: &Class) -> Option<Value> {
    if let Some((name, fault)) = IP_CLASSES
        .into_iter()
        .find(|(name, _)| class.inherits_named("ipaddress", name))
    {
        return Some(taking_value(name, move |input| {
            convert("ipaddress", name, input, &VALUE_ERROR, fault)
        }));
    }
    Some(match class {
        _ if is_path(class) => taking_value("path_validator", path),
        _ if class.inherits_named("re", "Pattern") => taking_value("pattern_validator", pattern),
        _ if class.is(&ENUM) => member_of(&ENUM, Fault::EnumError),
        _ if class.is(&INT_ENUM) => member_of(&INT_ENUM, Fault::IntEnumError),
        _ => return None,
    })
}

pub(in crate::v1) fn is_path(class: &Class) -> bool {
    class.inherits_named("pathlib._local", "Path") || class.inherits_named("pathlib", "Path")
}

pub(in crate::v1) fn hashable_validator() -> Value {
    taking_value("hashable_validator", |input| {
        match input.is_instance(&(&HASHABLE).into())? {
            true => Ok(input.clone()),
            false => Err(Fault::HashableError.error()),
        }
    })
}

fn member_of(kind: &'static ClassDef, fault: Fault) -> Value {
    taking_value("enum_validator", move |input| match input.is_a(kind) {
        true => Ok(input.clone()),
        false => Err(fault.with([("value", input.clone())])),
    })
}

/// An instance of `module.name`, made from `input` unless it is one. A `refusal` becomes `fault`.
pub(super) fn convert(
    module: &str,
    name: &str,
    input: &Value,
    refusal: &ClassDef,
    fault: Fault,
) -> Result<Value> {
    let class = run::import(module, name)?;
    if input.is_instance(&class)? {
        return Ok(input.clone());
    }
    class.call(std::slice::from_ref(input)).map_err(|error| {
        if error.is_a(refusal) {
            fault.error()
        } else {
            error
        }
    })
}

pub(in crate::v1) fn path(input: &Value) -> Result<Value> {
    convert("pathlib", "Path", input, &TYPE_ERROR, Fault::PathError)
}

pub(in crate::v1) fn pattern(input: &Value) -> Result<Value> {
    if input.class().inherits_named("re", "Pattern") {
        return Ok(input.clone());
    }
    let invalid = run::import("re", "error")?;
    match run::import("re", "compile")?.call(&[coerce::str(input)?]) {
        Err(error) if error.value().is_instance(&invalid)? => Err(Fault::PatternError.error()),
        compiled => compiled,
    }
}
