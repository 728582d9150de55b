//! The descriptors behind native attributes and `__slots__`.

use crate::class::{Getter, Setter};
use crate::{Args, Class, ClassDef, Member, Object, Result, Str, Value, attribute_error};

/// An attribute of a native class that Rust functions compute.
pub(crate) struct Accessor {
    pub(crate) owner: &'static ClassDef,
    pub(crate) name: &'static str,
    pub(crate) access: Access,
}

#[derive(Clone, Copy)]
pub(crate) enum Access {
    ReadOnly(Getter),
    ReadWrite(Getter, Setter),
    /// Yields to the instance's `__dict__`.
    Fallback(Getter),
    /// The same through the class and its instances.
    Constant(fn() -> Result<Value>),
}

impl Accessor {
    /// `None` when an attribute of instances is read through the class.
    pub(crate) fn get(&self, instance: Option<&Value>) -> Option<Result<Value>> {
        match self.access {
            Access::ReadOnly(get) | Access::ReadWrite(get, _) | Access::Fallback(get) => {
                instance.map(get)
            }
            Access::Constant(get) => Some(get()),
        }
    }

    pub(crate) fn is_data_descriptor(&self) -> bool {
        matches!(self.access, Access::ReadOnly(_) | Access::ReadWrite(..))
    }

    /// A class that stands for one written in Python complains as a property would.
    fn not_writable(&self, instance: &Value, lacking: &str) -> crate::Exception {
        let (name, owner) = (self.name, self.owner.class());
        attribute_error(if owner.is_mutable() {
            let class = instance.class().qualname();
            format!("property '{name}' of '{class}' object has no {lacking}")
        } else {
            let owner = owner.message_name();
            format!("attribute '{name}' of '{owner}' objects is not writable")
        })
    }
}

impl Object for Accessor {
    fn class(&self) -> Class {
        GETSET_DESCRIPTOR.class()
    }
}

/// `types.GetSetDescriptorType`.
pub static GETSET_DESCRIPTOR: ClassDef = ClassDef::new("builtins", "getset_descriptor")
    .sealed()
    .members(&[
        Member::method("__get__", get),
        Member::method("__set__", |this, args| {
            let ([instance, value], []) = args.unpack("__set__")?;
            let accessor = this.expect::<Accessor>()?;
            match accessor.access {
                Access::ReadWrite(_, set) => set(instance, value.clone()).map(|()| Value::None),
                _ => Err(accessor.not_writable(instance, "setter")),
            }
        }),
        Member::unary("__delete__", |this, instance| {
            Err(this.expect::<Accessor>()?.not_writable(instance, "deleter"))
        }),
        Member::getter("__name__", |this| {
            Ok(this.expect::<Accessor>()?.name.into())
        }),
        Member::nullary("__repr__", |this| {
            let Accessor { name, owner, .. } = this.expect()?;
            let owner = owner.class().message_name();
            Ok(format!("<attribute '{name}' of '{owner}' objects>").into())
        }),
    ]);

/// The descriptor of one of `__slots__`.
pub(crate) struct Slot {
    owner: Str,
    name: Str,
}

impl Slot {
    pub(crate) fn declare(owner: Str, name: Str) -> Value {
        Value::object(Self { owner, name })
    }

    pub(crate) fn get(&self, instance: &Value) -> Result<Value> {
        let held = instance.expect_instance()?.slot(&self.name);
        held.ok_or_else(|| instance.no_attribute(&self.name))
    }

    pub(crate) fn set(&self, instance: &Value, value: Option<Value>) -> Result<()> {
        let instance = instance.expect_instance()?;
        match value {
            Some(value) => instance.set_slot(&self.name, value),
            None if instance.remove_slot(&self.name).is_some() => {}
            None => return Err(attribute_error(&self.name)),
        }
        Ok(())
    }
}

impl Object for Slot {
    fn class(&self) -> Class {
        MEMBER_DESCRIPTOR.class()
    }
}

/// `types.MemberDescriptorType`.
pub static MEMBER_DESCRIPTOR: ClassDef = ClassDef::new("builtins", "member_descriptor")
    .sealed()
    .members(&[
        Member::method("__get__", get),
        Member::method("__set__", |this, args| {
            let ([instance, value], []) = args.unpack("__set__")?;
            this.expect::<Slot>()?.set(instance, Some(value.clone()))?;
            Ok(Value::None)
        }),
        Member::unary("__delete__", |this, instance| {
            this.expect::<Slot>()?.set(instance, None)?;
            Ok(Value::None)
        }),
        Member::getter("__name__", |this| {
            Ok(Value::from(&this.expect::<Slot>()?.name))
        }),
        Member::nullary("__repr__", |this| {
            let Slot { name, owner } = this.expect()?;
            Ok(format!("<member '{name}' of '{owner}' objects>").into())
        }),
    ]);

/// The instance and the class that `__get__(instance, owner=None)` was given.
pub(super) fn get_arguments(args: Args<'_>) -> Result<(Option<&Value>, Class)> {
    let ([instance], [owner]) = args.unpack("__get__")?;
    let owner = owner.and_then(Value::as_class).cloned();
    Ok((
        instance.non_none(),
        owner.unwrap_or_else(|| instance.class()),
    ))
}

/// The `__get__` of each descriptor that [`Value::bind`] handles itself.
pub(super) fn get(this: &Value, args: Args) -> Result<Value> {
    let (instance, owner) = get_arguments(args)?;
    this.base().bind(instance, &owner)
}
