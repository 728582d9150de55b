//! The namespace that the body of an enum runs in, which picks out the members.

use modelpad_value::builtins::DICT;
use modelpad_value::{
    Args, Class, ClassDef, Dict, Instance, Member, Result, Str, Value, type_error, value_error,
};

use crate::stdlib::types::support::{is_dunder, split_names};

const HOOKS: &[&str] = &[
    "_add_alias_",
    "_add_value_alias_",
    "_generate_next_value_",
    "_ignore_",
    "_iter_member_",
    "_iter_member_by_def_",
    "_iter_member_by_value_",
    "_missing_",
    "_numeric_repr_",
    "_order_",
];

pub(super) static AUTO: ClassDef = ClassDef::new("enum", "auto").members(&[
    Member::slot("value"),
    Member::nullary("__repr__", |this| match this.attr_opt("value")? {
        Some(value) => Ok(format!("auto({})", value.repr()?).into()),
        None => Ok("auto(_auto_null)".into()),
    }),
]);

static WRAPPER: &[Member] = &[
    Member::slot("value"),
    Member::unary("__init__", |this, value| {
        this.set_attr("value", value).map(|()| Value::None)
    }),
];

pub(super) static MEMBER: ClassDef = ClassDef::new("enum", "member").members(WRAPPER);
pub(super) static NONMEMBER: ClassDef = ClassDef::new("enum", "nonmember").members(WRAPPER);

pub(super) static ENUM_DICT: ClassDef =
    ClassDef::new("enum", "EnumDict").bases(&[&DICT]).members(&[
        Member::slot("_cls_name"),
        Member::slot("_member_names"),
        Member::method("__setitem__", |this, args| {
            let ([name, value], []) = args.unpack("__setitem__")?;
            assign(this, name.expect_str()?, value).map(|()| Value::None)
        }),
        Member::getter("member_names", |this| {
            Ok(Value::list(members(this)?.keys()))
        }),
        Member::method("update", |this, args| {
            for (name, value) in DICT.class().call(args)?.expect_dict()?.names() {
                assign(this, &name, &value)?;
            }
            Ok(Value::None)
        }),
    ]);

/// An empty namespace for an enum that inherits from `parent`.
pub(super) fn prepare(name: &Value, parent: Option<&Class>) -> Value {
    let entries = Dict::new();
    if let Some(generate) = parent.and_then(|it| it.lookup("_generate_next_value_")) {
        entries.set_name("_generate_next_value_", generate);
    }
    let namespace = Instance::with_base(ENUM_DICT.class(), entries.into());
    namespace.set_slot("_cls_name", name);
    namespace.set_slot("_member_names", Dict::new());
    namespace.into()
}

/// The names of the members so far, with the values they were given.
pub(super) fn members(namespace: &Value) -> Result<Dict> {
    namespace.attr("_member_names")?.expect_dict().cloned()
}

fn assign(namespace: &Value, name: &Str, value: &Value) -> Result<()> {
    let (entries, members) = (namespace.expect_dict()?, members(namespace)?);
    let class_name = namespace.attr("_cls_name")?.str()?;
    let is_private = name.starts_with(&format!("_{class_name}__")) && !name.ends_with("__");
    let mut value = value.clone();
    if is_sunder(name) && !is_private {
        if !HOOKS.contains(&name.as_str()) && !name.starts_with("_repr_") {
            return Err(value_error(format!(
                "_sunder_ names, such as '{name}', are reserved for future Enum use"
            )));
        }
        if name == "_ignore_" {
            value = Value::list(split_names(&value)?);
        }
    } else if members.has_name(name) {
        let earlier = entries.get_name(name).unwrap_or_default();
        return Err(type_error(format!(
            "'{name}' already defined as {earlier:?}"
        )));
    } else if value.is_a(&NONMEMBER) {
        value = value.attr("value")?;
    } else if !is_private && !is_dunder(name) && !is_ignored(entries, name)? && is_data(&value) {
        if value.is_a(&MEMBER) {
            value = value.attr("value")?;
        }
        value = fill_autos(entries, &members, name, value)?;
        members.set_name(name, &value);
    }
    entries.set_name(name, value);
    Ok(())
}

fn is_sunder(name: &str) -> bool {
    let inner = name.strip_prefix('_').and_then(|it| it.strip_suffix('_'));
    inner.is_some_and(|it| !it.is_empty() && !it.starts_with('_') && !it.ends_with('_'))
}

fn is_ignored(entries: &Dict, name: &Str) -> Result<bool> {
    (entries.get_name("_ignore_")).map_or(Ok(false), |ignored| ignored.contains(&name.into()))
}

/// Methods, properties and nested classes are not members.
fn is_data(value: &Value) -> bool {
    match value {
        Value::Class(class) => !is_defined_in_class_body(class),
        _ if value.binds_as_method() || value.class().inherits_named("functools", "partial") => {
            false
        }
        _ => !value.is_data_descriptor() && value.class().lookup("__get__").is_none(),
    }
}

fn is_defined_in_class_body(class: &Class) -> bool {
    let qualname = class.qualname();
    (qualname.rsplit_once('.')).is_some_and(|(outer, _)| !outer.ends_with("<locals>"))
}

fn fill_autos(entries: &Dict, members: &Dict, name: &Str, value: Value) -> Result<Value> {
    let fill = |item: &Value| {
        if !item.is_a(&AUTO) {
            return Ok(item.clone());
        }
        if let Some(filled) = item.attr_opt("value")? {
            return Ok(filled);
        }
        let generate = entries
            .get_name("_generate_next_value_")
            .unwrap_or_default();
        let earlier = Value::list(members.values());
        let arguments = [name.into(), 1.into(), members.len().into(), earlier];
        let generated = generate.call(Args::from(&arguments))?;
        item.set_attr("value", &generated).map(|()| generated)
    };
    match &value {
        Value::Tuple(items) => items
            .iter()
            .map(fill)
            .collect::<Result<_>>()
            .map(Value::Tuple),
        _ => fill(&value),
    }
}
