//! `Doc`, `Sentinel` and the markers for "not given".

use modelpad_value::{ClassDef, Instance, Member, Value};

use super::build::UNION_OPERATORS;
use crate::stdlib::types::support::singleton;

/// `typing.NoDefault`.
pub fn no_default() -> Value {
    static TYPE: ClassDef = ClassDef::new("builtins", "NoDefaultType")
        .members(&[Member::nullary("__repr__", |_| {
            Ok("typing.NoDefault".into())
        })]);
    singleton("NoDefault", || Instance::new(TYPE.class()).into())
}

/// `typing_extensions.NoExtraItems`.
pub fn no_extra_items() -> Value {
    static TYPE: ClassDef =
        ClassDef::new("typing_extensions", "NoExtraItemsType")
            .members(&[Member::nullary("__repr__", |_| {
                Ok("typing_extensions.NoExtraItems".into())
            })]);
    singleton("NoExtraItems", || Instance::new(TYPE.class()).into())
}

/// `typing_extensions.Doc`. Its instances have a `documentation` attribute.
pub static DOC: ClassDef = ClassDef::new("typing_extensions", "Doc")
    .with_dict()
    .members(&[
        Member::method("__init__", |this, args| {
            let ([text], []) = args.unpack("Doc")?;
            this.set_attr("documentation", text).map(|()| Value::None)
        }),
        Member::nullary("__repr__", |this| {
            Ok(format!("Doc({})", this.attr("documentation")?.repr()?).into())
        }),
        Member::nullary("__hash__", |this| {
            Ok(this.attr("documentation")?.hash()?.into())
        }),
        Member::unary("__eq__", |this, other| {
            if !other.is_a(&DOC) {
                return Ok(Value::NotImplemented);
            }
            let theirs = other.attr("documentation")?;
            Ok(this.attr("documentation")?.equals(&theirs)?.into())
        }),
    ]);

/// `typing_extensions.Sentinel`.
pub static SENTINEL: ClassDef = ClassDef::new("typing_extensions", "sentinel")
    .members(UNION_OPERATORS)
    .members(&[
        Member::slot("__name__"),
        Member::slot("_repr"),
        Member::method("__init__", |this, args| {
            let ([name], [shown]) = args.bind("sentinel", ["name"], ["repr"])?;
            this.set_attr("__name__", name.expect_str()?)?;
            this.set_attr("_repr", shown.and_then(Value::non_none).unwrap_or(name))?;
            Ok(Value::None)
        }),
        Member::nullary("__repr__", |this| this.attr("_repr")),
        Member::nullary("__copy__", |this| Ok(this.clone())),
        Member::unary("__deepcopy__", |this, _| Ok(this.clone())),
    ]);
