//! `EnumType`: what enum classes themselves can do.

use modelpad_value::builtins::{MappingProxy, TYPE};
use modelpad_value::{
    Args, Class, ClassDef, Member, Result, Set, Value, attribute_error, key_error, type_error,
};

use super::{FLAG, by_name, canonical_members, define, member, namespace};
use crate::stdlib::types::support::{calling_module, split_names};

/// `enum.EnumType`.
pub static ENUM_TYPE: ClassDef = ClassDef::new("enum", "EnumType").bases(&[&TYPE]).members(&[
    Member::class_method("__prepare__", |_, args| {
        let ([name, bases], []) = Args::from(args.positional).unpack("__prepare__")?;
        let bases = bases.expect_tuple()?.iter().filter_map(Value::as_class);
        let bases: Vec<Class> = bases.cloned().collect();
        let parent = define::parent_enum(name.expect_str()?, &bases)?;
        Ok(namespace::prepare(name, parent))
    }),
    Member::constructor(define::define),
    Member::method("__call__", call),
    Member::getter("__members__", |this| {
        Ok(MappingProxy::wrap(by_name(this.expect_class()?).into()))
    }),
    Member::unary("__getitem__", |this, name| {
        by_name(this.expect_class()?)
            .get(name)?
            .ok_or_else(|| key_error(name))
    }),
    Member::nullary("__iter__", |this| Value::list(listed(this)?).python_iter()),
    Member::nullary("__reversed__", |this| {
        Value::list(listed(this)?.into_iter().rev()).python_iter()
    }),
    Member::nullary("__len__", |this| Ok(listed(this)?.len().into())),
    Member::nullary("__bool__", |_| Ok(true.into())),
    Member::unary("__contains__", |this, value| {
        let class = this.expect_class()?;
        Ok((value.class().is_subclass(class) || member::find(class, value)?.is_some()).into())
    }),
    Member::nullary("__repr__", |this| {
        let class = this.expect_class()?;
        let kind = if class.inherits(&FLAG) {
            "flag"
        } else {
            "enum"
        };
        Ok(format!("<{kind} '{}'>", class.name()).into())
    }),
    Member::nullary("__dir__", dir),
    Member::method("__setattr__", |this, args| {
        let ([name, value], []) = args.unpack("__setattr__")?;
        let name = name.expect_str()?;
        if by_name(this.expect_class()?).has_name(name) {
            return Err(attribute_error(format!("cannot reassign member '{name}'")));
        }
        this.generic_set_attr(name, Some(value.clone()))
            .map(|()| Value::None)
    }),
    Member::unary("__delattr__", |this, name| {
        let (class, name) = (this.expect_class()?, name.expect_str()?);
        if by_name(class).has_name(name) {
            let class = class.name();
            return Err(attribute_error(format!(
                "'{class}' cannot delete member '{name}'."
            )));
        }
        this.generic_set_attr(name, None).map(|()| Value::None)
    }),
]);

fn listed(class: &Value) -> Result<Vec<Value>> {
    class.expect_class().map(canonical_members)
}

fn dir(this: &Value) -> Result<Value> {
    const ALWAYS: &str = "__class__ __contains__ __doc__ __getitem__ __init_subclass__ __iter__ \
        __len__ __members__ __module__ __name__ __qualname__";
    let names = Set::from_names(ALWAYS.split(' '));
    let inherited = define::data_type(this.expect_class()?.bases());
    let inherited = inherited.map(|it| Value::from(it).dir()).transpose()?;
    let own = listed(this)?
        .into_iter()
        .map(|member| member.attr("_name_"));
    for name in own.chain(inherited.into_iter().flatten().map(Ok)) {
        names.insert(name?)?;
    }
    Ok(Value::list(names.iter()))
}

/// Looks a member up by value, or makes a new enum from one that has no members.
fn call(this: &Value, args: Args) -> Result<Value> {
    let class = this.expect_class()?;
    let has_members = !by_name(class).is_empty();
    if has_members && args.positional.len() > 1 {
        return member::look_up(class, &Value::tuple(args.positional));
    }
    let ([value], [names], [module, qualname, mixin, start, boundary]) = args.bind_all(
        "EnumType.__call__",
        ["value"],
        ["names"],
        ["module", "qualname", "type", "start", "boundary"],
    )?;
    if has_members {
        return member::look_up(class, value);
    }
    let Some(names) = names else {
        return Err(type_error(format!(
            "{this:?} has no members; specify `names=()` if you meant to create a new, empty, enum"
        )));
    };
    let bases = Value::tuple(mixin.and_then(Value::non_none).into_iter().chain([this]));
    let metaclass = Value::from(class.metaclass());
    let body = metaclass.call_method("__prepare__", &[value.clone(), bases.clone()])?;
    for (name, value) in named_values(this, names, start.unwrap_or(&Value::Int(1)))? {
        body.set_item(name, value)?;
    }
    let module = module.and_then(Value::non_none).cloned();
    body.set_item("__module__".into(), module.unwrap_or_else(calling_module))?;
    if let Some(qualname) = qualname.and_then(Value::non_none) {
        body.set_item("__qualname__".into(), qualname.clone())?;
    }
    let keywords = [("boundary".into(), boundary.into())];
    let parts = [metaclass.clone(), value.clone(), bases, body];
    metaclass.call_method("__new__", Args::new(&parts, &keywords))
}

fn named_values(class: &Value, names: &Value, start: &Value) -> Result<Vec<(Value, Value)>> {
    if names.is_mapping() {
        return names.mapping_items();
    }
    let mut pairs: Vec<(Value, Value)> = Vec::new();
    for item in names.non_none().map_or(Ok(Vec::new()), split_names)? {
        if item.as_str().is_none() {
            pairs.push((item.get_item(&0.into())?, item.get_item(&1.into())?));
            continue;
        }
        let earlier = Value::list(pairs.iter().map(|(_, value)| value));
        let arguments = [item.clone(), start.clone(), pairs.len().into(), earlier];
        pairs.push((
            item,
            class.call_method("_generate_next_value_", &arguments)?,
        ));
    }
    Ok(pairs)
}
