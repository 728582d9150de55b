//! What a decorator leaves in the class body until the class is built.

use modelpad_value::{Args, Class, ClassDef, Member, Object, Result, Shared, Value};

use super::{Role, view};

/// A function or property marked with its role. It acts as what it wraps.
pub(crate) struct Marked {
    wrapped: Shared<Value>,
    pub(super) role: Role,
}

impl Marked {
    pub(crate) fn wrap(wrapped: Value, role: Role) -> Value {
        let wrapped = Shared::new(wrapped);
        Value::object(Self { wrapped, role })
    }

    pub(crate) fn wrapped(&self) -> Value {
        self.wrapped.get()
    }

    /// The decorator as it is written.
    pub(crate) fn decorator_name(&self) -> &'static str {
        self.role.decorator_name()
    }
}

impl Object for Marked {
    fn class(&self) -> Class {
        DESCRIPTOR_PROXY.class()
    }
}

pub(crate) static DESCRIPTOR_PROXY: ClassDef =
    ClassDef::new(view::MODULE_NAME, "PydanticDescriptorProxy").members(&[
        Member::getter("wrapped", wrapped),
        Member::getter("decorator_info", |this| {
            Ok(view::role_info(&this.expect::<Marked>()?.role))
        }),
        Member::method("__get__", get),
        Member::method("__set_name__", |this, args| {
            let outcome = wrapped(this)?.call_special("__set_name__", args);
            outcome.unwrap_or(Ok(Value::None))
        }),
        Member::unary("__getattr__", |this, name| {
            wrapped(this)?.attr(name.expect_str()?)
        }),
        Member::unary("setter", |this, function| {
            extend_property(this, "setter", function)
        }),
        Member::unary("deleter", |this, function| {
            extend_property(this, "deleter", function)
        }),
    ]);

fn wrapped(this: &Value) -> Result<Value> {
    Ok(this.expect::<Marked>()?.wrapped())
}

fn get(this: &Value, args: Args) -> Result<Value> {
    let ([instance], [owner]) = args.unpack("__get__")?;
    let owner = owner.and_then(Value::as_class).cloned();
    wrapped(this)?.bind(
        instance.non_none(),
        &owner.unwrap_or_else(|| instance.class()),
    )
}

/// `@area.setter` on a computed field keeps it a computed field.
fn extend_property(this: &Value, method: &str, function: &Value) -> Result<Value> {
    let marked = this.expect::<Marked>()?;
    let property = marked
        .wrapped()
        .call_method(method, std::slice::from_ref(function))?;
    if let Role::ComputedField(field) = &marked.role {
        field.set("wrapped_property", &property);
    }
    marked.wrapped.set(property);
    Ok(this.clone())
}
