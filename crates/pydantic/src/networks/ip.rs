//! Addresses, interfaces and networks of either IP version.

use modelpad_engine::errors::custom_error;
use modelpad_value::exception::VALUE_ERROR;
use modelpad_value::{Args, Class, ClassDef, Export, Member, Result, Value, run};

use super::MODULE_NAME;
use crate::compile::{hook, nodes};
use crate::types::support::{
    CORE_SCHEMA_HOOK, JSON_SCHEMA_HOOK, as_text, plain_string, python_class,
};

pub(super) const EXPORTS: &[Export] = &[
    Export::class("IPvAnyAddress", &ANY_ADDRESS),
    Export::class("IPvAnyInterface", &ANY_INTERFACE),
    Export::class("IPvAnyNetwork", &ANY_NETWORK),
];

static ANY_ADDRESS: ClassDef = python_class(MODULE_NAME, "IPvAnyAddress")
    .members(COMMON)
    .members(&[
        Member::constructor(|_, args| either_version(args, "Address")),
        Member::class_method(JSON_SCHEMA_HOOK, |_, args| {
            plain_string(args, "ipvanyaddress")
        }),
    ]);

static ANY_INTERFACE: ClassDef = python_class(MODULE_NAME, "IPvAnyInterface")
    .members(COMMON)
    .members(&[
        Member::constructor(|_, args| either_version(args, "Interface")),
        Member::class_method(JSON_SCHEMA_HOOK, |_, args| {
            plain_string(args, "ipvanyinterface")
        }),
    ]);

static ANY_NETWORK: ClassDef = python_class(MODULE_NAME, "IPvAnyNetwork")
    .members(COMMON)
    .members(&[
        Member::constructor(|_, args| either_version(args, "Network")),
        Member::class_method(JSON_SCHEMA_HOOK, |_, args| {
            plain_string(args, "ipvanynetwork")
        }),
    ]);

const COMMON: &[Member] = &[
    Member::class_method(CORE_SCHEMA_HOOK, schema),
    Member::class_method("_validate", |class, args| class.call(args)),
];

fn schema(class: &Class, args: Args) -> Result<Value> {
    hook(args, |_, _| {
        Ok(nodes::plain(Value::from(class).attr("_validate")?).with_serialization(as_text()))
    })
}

/// An `IPv4{kind}`, or else an `IPv6{kind}`.
fn either_version(args: Args, kind: &str) -> Result<Value> {
    let ([value], []) = args.bind("__new__", ["value"], [])?;
    for version in [4, 6] {
        match run::import("ipaddress", &format!("IPv{version}{kind}"))?
            .call(std::slice::from_ref(value))
        {
            Err(error) if error.is_a(&VALUE_ERROR) => {}
            outcome => return outcome,
        }
    }
    let kind = kind.to_lowercase();
    Err(custom_error(
        &format!("ip_any_{kind}"),
        &format!("value is not a valid IPv4 or IPv6 {kind}"),
        &[],
    ))
}
