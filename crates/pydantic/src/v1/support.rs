//! Small things that all of Pydantic 1 needs.

use std::cell::RefCell;

use modelpad_engine::v1::CONFIG_ERROR;
use modelpad_python::types::enums::ENUM;
use modelpad_value::builtins::{STR, TYPE};
use modelpad_value::{Args, Class, ClassDef, Dict, Exception, Member, Result, Str, Value, run};
use rustc_hash::FxHashMap;

use crate::repr::REPR_PROTOCOL;

/// The name of the field of a model that wraps one value, and the place of its root errors.
pub(super) const ROOT: &str = "__root__";

/// The base of classes whose `repr` comes from `__repr_args__`, by default their `__slots__`.
pub(super) static REPRESENTATION: ClassDef = ClassDef::new("pydantic.utils", "Representation")
    .init(|class| {
        // This shows in the `get_type_hints` of every model.
        let names = run::import("typing", "Tuple")
            .and_then(|tuple| tuple.get_item(&Value::tuple([(&STR).into(), Value::Ellipsis])));
        class.set(
            "__annotations__",
            Dict::from_names(names.map(|names| ("__slots__", names))),
        );
    })
    .members(REPR_PROTOCOL)
    .members(&[Member::nullary("__repr_args__", |this| {
        let names = this
            .attr_opt("__slots__")?
            .map_or(Ok(Vec::new()), |it| it.to_vec())?;
        let mut pairs = Vec::new();
        for name in names {
            let value = this.attr(name.expect_str()?)?;
            pairs.extend(value.non_none().map(|value| Value::tuple([&name, value])));
        }
        Ok(Value::list(pairs))
    })]);

/// What `__repr_args__` returns.
pub(super) fn repr_pairs<N: Into<Value>>(pairs: impl IntoIterator<Item = (N, Value)>) -> Value {
    Value::list(
        pairs
            .into_iter()
            .map(|(name, value)| Value::tuple([name.into(), value])),
    )
}

#[derive(Default)]
struct Made(RefCell<FxHashMap<&'static str, Value>>);

/// This run's one object called `name`. Several modules may export it.
pub(super) fn once(name: &'static str, make: impl FnOnce() -> Result<Value>) -> Result<Value> {
    let made = run::state::<Made>();
    if let Some(existing) = made.0.borrow().get(name) {
        return Ok(existing.clone());
    }
    let value = make()?;
    made.0.borrow_mut().insert(name, value.clone());
    Ok(value)
}

/// This run's `class name(str, Enum)`.
pub(super) fn text_enum(
    module: &str,
    name: &'static str,
    members: &[(&str, &str)],
) -> Result<Value> {
    once(name, || {
        let options = keywords([("module", module.into()), ("type", (&STR).into())]);
        let members = Dict::from_names(members.iter().copied());
        ENUM.class()
            .call(Args::new(&[name.into(), members.into()], &options))
    })
}

pub(super) fn config_error(message: impl Into<Value>) -> Exception {
    CONFIG_ERROR.error(message)
}

pub(super) fn keywords<const N: usize>(pairs: [(&'static str, Value); N]) -> [(Str, Value); N] {
    pairs.map(|(name, value)| (Str::intern(name), value))
}

/// `callable(**entries)`.
pub(super) fn call_with_entries(callable: &Value, entries: &Dict) -> Result<Value> {
    callable.call(Args::new(&[], &entries.to_keywords()?))
}

/// `type(name, (base,), namespace)`.
pub(super) fn subclass(name: &str, base: &Class, namespace: &Dict) -> Result<Value> {
    let bases = std::slice::from_ref(base);
    Class::create(&TYPE.class(), name.into(), bases, namespace, &[]).map(Value::from)
}

/// Whether `value` is a class that inherits from `def`.
pub(super) fn extends(value: &Value, def: &ClassDef) -> bool {
    value.as_class().is_some_and(|class| class.inherits(def))
}

/// Whether the class takes `name` from a script, rather than from one of ours.
pub(super) fn overrides(class: &Class, name: &str) -> bool {
    class
        .find(name.into())
        .is_some_and(|(owner, _)| owner.def().is_none())
}

/// A class attribute that holds a dict.
pub(super) fn table(class: &Class, name: &str) -> Dict {
    class
        .lookup(name)
        .and_then(|it| it.as_dict().cloned())
        .unwrap_or_default()
}

/// The truth of an attribute.
pub(super) fn is_on(owner: &Value, name: &str) -> Result<bool> {
    owner.attr_opt(name)?.unwrap_or_default().truthy()
}

/// Whether an attribute with this name can be a field.
pub(super) fn is_field_name(name: &str) -> bool {
    !name.starts_with('_') || name == ROOT
}

/// Whether Python itself puts this name in class bodies or instances.
pub(super) fn is_implicit_name(name: &str) -> bool {
    const NAMES: &str = "__annotations__ __classcell__ __classdictcell__ __doc__ __firstlineno__ \
        __module__ __orig_bases__ __orig_class__ __qualname__ __static_attributes__";
    name.starts_with("__") && NAMES.split(' ').any(|known| known == name)
}
