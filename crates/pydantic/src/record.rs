//! Small classes that Pydantic declares as dataclasses: slots, compared and shown in order.

use modelpad_value::{Class, Instance, Member, Result, Str, Value, guard_repr};

/// `repr` and `==` over the filled slots of an instance made by [`new`] or [`fill`].
pub(crate) const MEMBERS: &[Member] = &[
    Member::nullary("__repr__", repr),
    Member::unary("__eq__", equals),
    Member::none("__hash__"),
];

pub(crate) fn new(
    class: Class,
    slots: impl IntoIterator<Item = (&'static str, Value)>,
) -> Instance {
    let slots = slots.into_iter();
    Instance::from_parts(
        class,
        None,
        slots.map(|(name, value)| (Str::intern(name), value)),
    )
}

/// Fills the slots of `this`, as the end of an `__init__`.
pub(crate) fn fill(
    this: &Value,
    slots: impl IntoIterator<Item = (&'static str, Value)>,
) -> Result<Value> {
    let instance = this.expect_instance()?;
    for (name, value) in slots {
        instance.set_slot(&Str::intern(name), value);
    }
    Ok(Value::None)
}

fn repr(this: &Value) -> Result<Value> {
    guard_repr(this, "...", || {
        let mut shown = Vec::new();
        for (name, value) in this.expect_instance()?.slots() {
            shown.push(format!("{name}={}", value.repr()?));
        }
        Ok(format!("{}({})", this.class().qualname(), shown.join(", ")))
    })
}

fn equals(this: &Value, other: &Value) -> Result<Value> {
    if this.class() != other.class() {
        return Ok(Value::NotImplemented);
    }
    let values = |record: &Value| -> Result<Value> {
        let slots = record.expect_instance()?.slots();
        Ok(Value::tuple(slots.into_iter().map(|(_, value)| value)))
    };
    Ok(values(this)?.equals(&values(other)?)?.into())
}
