//! `types.MappingProxyType`.

use crate::builtins::generic_alias;
use crate::{
    BinaryOp, Class, ClassDef, CollectionKind, CompareOp, Member, Object, Result, Value, type_error,
};

/// A read-only view of a mapping.
pub struct MappingProxy(pub Value);

impl MappingProxy {
    /// `MappingProxyType(mapping)`.
    pub fn wrap(mapping: Value) -> Value {
        Value::object(Self(mapping))
    }
}

impl Drop for MappingProxy {
    fn drop(&mut self) {
        crate::release(&mut self.0);
    }
}

impl Object for MappingProxy {
    fn class(&self) -> Class {
        MAPPING_PROXY.class()
    }
}

fn inner(this: &Value) -> Result<&Value> {
    Ok(&this.expect::<MappingProxy>()?.0)
}

/// A copy for operators, whose other operand could otherwise get hold of a class's namespace.
fn detached(this: &Value) -> Result<Value> {
    Ok(match inner(this)? {
        Value::Dict(dict) => dict.copy().into(),
        other => other.clone(),
    })
}

/// `types.MappingProxyType`.
pub static MAPPING_PROXY: ClassDef = ClassDef::new("builtins", "mappingproxy")
    .sealed()
    .collection(CollectionKind::Mapping)
    .members(&[
        Member::constructor(
            |_, args| match args.bind("mappingproxy", ["mapping"], [])? {
                ([mapping], []) if mapping.is_mapping() => Ok(MappingProxy::wrap(mapping.clone())),
                ([other], []) => Err(type_error(format!(
                    "mappingproxy() argument must be a mapping, not {}",
                    other.type_name()
                ))),
            },
        ),
        Member::class_method("__class_getitem__", generic_alias),
        Member::nullary("__repr__", |this| {
            Ok(format!("mappingproxy({})", inner(this)?.repr()?).into())
        }),
        Member::nullary("__str__", |this| Ok(inner(this)?.str()?.into())),
        Member::nullary("__hash__", |this| Ok(inner(this)?.hash()?.into())),
        Member::nullary("__len__", |this| Ok(inner(this)?.length()?.into())),
        Member::nullary("__iter__", |this| inner(this)?.python_iter()),
        Member::nullary("__reversed__", |this| {
            inner(this)?.call_method("__reversed__", &[])
        }),
        Member::unary("__getitem__", |this, key| inner(this)?.get_item(key)),
        Member::unary("__contains__", |this, key| {
            Ok(inner(this)?.contains(key)?.into())
        }),
        Member::unary("__eq__", |this, other| {
            detached(this)?.compare(CompareOp::Eq, other)
        }),
        Member::unary("__or__", |this, other| {
            detached(this)?.binary(BinaryOp::Or, other)
        }),
        Member::unary("__ror__", |this, other| {
            other.binary(BinaryOp::Or, &detached(this)?)
        }),
        Member::method("get", |this, args| inner(this)?.call_method("get", args)),
        Member::nullary("keys", |this| inner(this)?.call_method("keys", &[])),
        Member::nullary("values", |this| inner(this)?.call_method("values", &[])),
        Member::nullary("items", |this| inner(this)?.call_method("items", &[])),
        Member::nullary("copy", |this| inner(this)?.call_method("copy", &[])),
    ]);
