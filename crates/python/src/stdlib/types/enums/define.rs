//! Turning a class body into an enum.

use modelpad_value::builtins::{OBJECT, StaticMethod, TUPLE};
use modelpad_value::exception::TYPE_ERROR;
use modelpad_value::{
    Args, Class, ClassDef, Dict, Instance, List, Member, Object, Result, Str, Value, type_error,
};

use super::{ENUM, ENUM_TYPE, FLAG, REPR_ENUM, by_name, by_value, is_enum, member, namespace};
use crate::stdlib::types::support::{ClassParts, split_names};

/// The enum that a class with these bases extends.
pub(super) fn parent_enum<'a>(name: &str, bases: &'a [Class]) -> Result<Option<&'a Class>> {
    let mut ancestors = bases.iter().flat_map(Class::mro);
    if let Some(full) = ancestors.find(|it| is_enum(it) && !by_name(it).is_empty()) {
        let full = Value::from(full);
        return Err(type_error(format!(
            "<enum '{name}'> cannot extend {full:?}"
        )));
    }
    match bases.last() {
        Some(last) if !last.metaclass().inherits(&ENUM_TYPE) => Err(type_error(
            "new enumerations should be created as `EnumName([mixin_type, ...] [data_type,] \
             enum_type)`",
        )),
        last => Ok(last),
    }
}

/// The mixed-in class whose instances the members are, such as `str`.
pub(super) fn data_type(bases: &[Class]) -> Option<Class> {
    let holds_data = |class: &Class| {
        let defines = |name| class.dict().has_name(name);
        !class.is(&OBJECT) && (defines("__new__") || defines("__dataclass_fields__"))
    };
    let ancestors = bases.iter().flat_map(Class::mro);
    let mut candidates = ancestors.filter(|it| !is_enum(it));
    candidates.find(|it| it.mro().any(holds_data)).cloned()
}

/// `EnumType.__new__`.
pub(super) fn define(metaclass: &Class, args: Args) -> Result<Value> {
    let parts = ClassParts::of(args)?;
    let declared = namespace::members(&args.positional[2])?;
    let parent = parent_enum(&parts.name, &parts.bases)?.cloned();
    let data_type = data_type(&parts.bases);
    let (options, keywords) = args.partition_keywords(&["boundary"]);
    let body = parts.namespace.clone();
    if let Some(name) = ["mro", ""].into_iter().find(|it| declared.has_name(*it)) {
        return Err(modelpad_value::value_error(format!(
            "invalid enum member name(s) '{name}'"
        )));
    }
    let ignored = body
        .remove_name("_ignore_")
        .map(|it| it.to_vec())
        .transpose()?;
    for name in declared.keys().chain(ignored.unwrap_or_default()) {
        body.remove(&name)?;
    }
    let order = body.remove_name("_order_");
    if let Some(new) = body.remove_name("__new__") {
        let new = if new.binds_as_method() {
            StaticMethod::wrap(new)
        } else {
            new
        };
        body.set_name("__new_member__", new);
    }
    if let Some((_, boundary)) = options.first().filter(|it| !it.1.is_none()) {
        body.set_name("_boundary_", boundary);
    }
    body.set_name("_member_names_", List::new());
    body.set_name("_member_map_", Dict::new());
    body.set_name("_value2member_map_", Dict::new());
    body.set_name(
        "_member_type_",
        data_type.clone().unwrap_or_else(|| OBJECT.class()),
    );
    let class = parts.create(&ENUM_TYPE, metaclass, &keywords.to_keywords()?)?;
    for (name, value) in declared.names() {
        add_member(&class, data_type.as_ref(), &name, &value)?;
    }
    if let Some(parent) = parent {
        prefer_enum_methods(&class, &parent, data_type.as_ref())?;
    }
    if let Some(order) = order
        && !Value::list(split_names(&order)?)
            .equals(&Value::from(&class).attr("_member_names_")?)?
    {
        return Err(type_error("member order does not match _order_"));
    }
    Ok(class.into())
}

/// A data type comes before the enum in the MRO, yet must not decide how members are shown.
fn prefer_enum_methods(class: &Class, parent: &Class, data_type: Option<&Class>) -> Result<()> {
    let Some(data_type) = data_type else {
        if class.bases().iter().any(|base| base.is(&REPR_ENUM)) {
            return Err(type_error(
                "ReprEnum subclasses must be mixed with a data type (i.e. int, str, float, etc.)",
            ));
        }
        return Ok(());
    };
    let keeps_text = class.bases().iter().any(|base| base.is(&REPR_ENUM));
    for name in ["__repr__", "__str__", "__format__", "__reduce_ex__"] {
        let (Some(found), Some(enums)) = (class.lookup(name), parent.lookup(name)) else {
            continue;
        };
        let is_data_types = data_type.lookup(name).is_some_and(|it| it.is(&found));
        match name {
            _ if class.dict().has_name(name) => {}
            "__str__" if keeps_text => {
                let own = data_type.find(name.into()).filter(|it| !it.0.is(&OBJECT));
                class.set(
                    name,
                    own.map(|it| it.1).or_else(|| data_type.lookup("__repr__")),
                );
            }
            "__format__" if keeps_text => class.set(name, data_type.lookup(name)),
            _ if is_data_types => class.set(name, enums),
            _ => {}
        }
    }
    Ok(())
}

/// Makes an instance of the enum, without naming or recording it.
pub(super) fn allocate(class: &Class, data_type: Option<&Class>, args: &[Value]) -> Result<Value> {
    match (class.lookup("__new_member__"), data_type) {
        (Some(new), _) => new.bind(None, class)?.call_with(&class.into(), args),
        (None, Some(data))
            if data
                .find("__new__".into())
                .is_some_and(|it| !it.0.is(&OBJECT)) =>
        {
            Value::from(data)
                .attr("__new__")?
                .call_with(&class.into(), args)
        }
        _ => Ok(Instance::new(class.clone()).into()),
    }
}

fn add_member(class: &Class, data_type: Option<&Class>, name: &Str, given: &Value) -> Result<()> {
    let args = match given {
        Value::Tuple(items) if !data_type.is_some_and(|it| it.is(&TUPLE)) => items,
        _ => std::slice::from_ref(given),
    };
    let fresh = allocate(class, data_type, args)?;
    let attributes = fresh.expect_instance()?.dict();
    if !attributes.has_name("_value_") {
        let value = data_type.map_or_else(|| Ok(given.clone()), |it| it.call(args))?;
        attributes.set_name("_value_", value);
    }
    attributes.set_name("_name_", name);
    attributes.set_name("__objclass__", class);
    fresh.call_method("__init__", args)?;
    let names = Value::from(class).attr("_member_names_")?;
    attributes.set_name("_sort_order_", names.length()?);
    let value = attributes.get_name("_value_").unwrap_or_default();
    let member = member::find(class, &value)?.unwrap_or_else(|| fresh.clone());
    let is_composite =
        class.inherits(&FLAG) && value.as_i64().is_some_and(|it| it.count_ones() != 1);
    if member.is(&fresh) && !is_composite {
        names.expect_list()?.push(name);
    }
    add_name(class, name, &member);
    match by_value(class).insert(value, member) {
        Err(unhashable) if unhashable.is_a(&TYPE_ERROR) => Ok(()),
        outcome => outcome,
    }
}

pub(super) fn add_name(class: &Class, name: &Str, member: &Value) {
    let entry = match class.lookup(name).filter(Value::is_data_descriptor) {
        Some(attribute) => Value::object(SharedName {
            member: member.clone(),
            attribute,
        }),
        None => member.clone(),
    };
    class.set(name, entry);
    by_name(class).set_name(name, member);
}

/// A member called `name` or `value`: on the class it is the member, on members their attribute.
struct SharedName {
    member: Value,
    attribute: Value,
}

impl Object for SharedName {
    fn class(&self) -> Class {
        SHARED_NAME.class()
    }
}

static SHARED_NAME: ClassDef =
    ClassDef::new("enum", "property").members(&[Member::method("__get__", |this, args| {
        let SharedName { member, attribute } = this.expect()?;
        match args.unpack::<1, 1>("__get__")? {
            ([Value::None], _) => Ok(member.clone()),
            ([instance], _) => attribute.bind(Some(instance), &ENUM.class()),
        }
    })]);
