//! Bound methods, `classmethod` and `staticmethod`.

use super::{NativeFunction, descriptors};
use crate::{Args, Class, ClassDef, Dict, Member, Object, Result, Shared, Value, hash};

/// A function with its first argument filled in.
pub struct BoundMethod {
    /// `__func__`.
    pub function: Value,
    /// `__self__`.
    pub receiver: Value,
}

impl BoundMethod {
    /// `types.MethodType(function, receiver)`.
    pub fn bind(function: Value, receiver: Value) -> Value {
        Value::object(Self { function, receiver })
    }

    fn is_from_c(&self) -> bool {
        let native = self.function.downcast::<NativeFunction>();
        native.is_some_and(NativeFunction::is_from_c)
    }
}

impl Drop for BoundMethod {
    fn drop(&mut self) {
        crate::release(&mut self.function);
        crate::release(&mut self.receiver);
    }
}

impl Object for BoundMethod {
    fn class(&self) -> Class {
        METHOD.class()
    }

    fn call(&self, _this: &Value, args: Args) -> Option<Result<Value>> {
        Some(self.function.call_with(&self.receiver, args))
    }
}

/// `types.MethodType`.
pub static METHOD: ClassDef = ClassDef::new("builtins", "method").sealed().members(&[
    Member::constructor(|_, args| {
        let ([function, receiver], []) = args.unpack("method")?;
        Ok(BoundMethod::bind(function.clone(), receiver.clone()))
    }),
    Member::method("__call__", |this, args| {
        let method = this.expect::<BoundMethod>()?;
        method.function.call_with(&method.receiver, args)
    }),
    Member::getter("__func__", |this| {
        Ok(this.expect::<BoundMethod>()?.function.clone())
    }),
    Member::getter("__self__", |this| {
        Ok(this.expect::<BoundMethod>()?.receiver.clone())
    }),
    Member::getter("__doc__", |this| {
        this.expect::<BoundMethod>()?.function.attr("__doc__")
    }),
    Member::unary("__getattr__", |this, name| {
        this.expect::<BoundMethod>()?
            .function
            .attr(name.expect_str()?)
    }),
    Member::unary("__eq__", |this, other| {
        let (this, Some(other)) = (
            this.expect::<BoundMethod>()?,
            other.downcast::<BoundMethod>(),
        ) else {
            return Ok(Value::NotImplemented);
        };
        Ok((this.receiver.is(&other.receiver) && this.function.same(&other.function)?).into())
    }),
    Member::nullary("__hash__", |this| {
        let method = this.expect::<BoundMethod>()?;
        Ok((hash::of_identity(&method.receiver) ^ method.function.hash()?).into())
    }),
    Member::nullary("__repr__", bound_repr),
    Member::nullary("__reduce__", |this| {
        let method = this.expect::<BoundMethod>()?;
        let arguments = [method.receiver.clone(), method.function.attr("__name__")?];
        Ok(Value::tuple([
            crate::run::import("builtins", "getattr")?,
            Value::tuple(arguments),
        ]))
    }),
]);

fn bound_repr(this: &Value) -> Result<Value> {
    let method @ BoundMethod { function, receiver } = this.expect()?;
    if method.is_from_c() {
        let name = function.attr("__name__")?.str()?;
        let (class, id) = (receiver.class().message_name(), receiver.id());
        return Ok(format!("<built-in method {name} of {class} object at {id:#x}>").into());
    }
    let name = function
        .attr_opt("__qualname__")?
        .unwrap_or_else(|| "?".into());
    Ok(format!("<bound method {} of {}>", name.str()?, receiver.repr()?).into())
}

/// What `classmethod` and `staticmethod` hold.
#[derive(Default)]
struct Wrapped {
    function: Shared<Value>,
    dict: Dict,
}

impl Wrapped {
    fn around(function: Value) -> Self {
        Self {
            function: Shared::new(function),
            dict: Dict::new(),
        }
    }

    fn of(this: &Value) -> Result<&Self> {
        match this.downcast::<StaticMethod>() {
            Some(method) => Ok(&method.0),
            None => Ok(&this.expect::<ClassMethod>()?.0),
        }
    }
}

/// A `classmethod`.
pub struct ClassMethod(Wrapped);

impl ClassMethod {
    /// `classmethod(function)`.
    pub fn wrap(function: Value) -> Value {
        Value::object(Self(Wrapped::around(function)))
    }

    /// `__func__`.
    pub fn function(&self) -> Value {
        self.0.function.get()
    }
}

impl Object for ClassMethod {
    fn class(&self) -> Class {
        CLASSMETHOD.class()
    }

    fn dict(&self) -> Option<Dict> {
        // Those of a built-in class outlive the run, so they must stay unchanged.
        let is_native = self.function().downcast::<NativeFunction>().is_some();
        (!is_native).then(|| self.0.dict.clone())
    }
}

/// A `staticmethod`.
pub struct StaticMethod(Wrapped);

impl StaticMethod {
    /// `staticmethod(function)`.
    pub fn wrap(function: Value) -> Value {
        Value::object(Self(Wrapped::around(function)))
    }

    /// `__func__`.
    pub fn function(&self) -> Value {
        self.0.function.get()
    }
}

impl Object for StaticMethod {
    fn class(&self) -> Class {
        STATICMETHOD.class()
    }

    fn dict(&self) -> Option<Dict> {
        Some(self.0.dict.clone())
    }
}

fn wrapped(this: &Value) -> Result<Value> {
    Ok(Wrapped::of(this)?.function.get())
}

static WRAPPER_MEMBERS: &[Member] = &[
    Member::method("__init__", |this, args| {
        let ([function], []) = args.unpack(&this.base().type_name())?;
        if this.base().instance_dict().is_none() {
            return Err(crate::type_error("cannot change a built-in class method"));
        }
        Wrapped::of(this)?.function.set(function.clone());
        Ok(Value::None)
    }),
    Member::getter("__func__", wrapped),
    Member::getter("__wrapped__", wrapped),
    Member::fallback("__name__", |this| wrapped(this)?.attr("__name__")),
    Member::fallback("__qualname__", |this| wrapped(this)?.attr("__qualname__")),
    Member::fallback("__module__", |this| wrapped(this)?.attr("__module__")),
    Member::fallback("__doc__", |this| wrapped(this)?.attr("__doc__")),
    Member::fallback("__annotations__", |this| {
        wrapped(this)?.attr("__annotations__")
    }),
    Member::getter("__isabstractmethod__", |this| {
        Ok(wrapped(this)?
            .attr_opt("__isabstractmethod__")?
            .unwrap_or(false.into()))
    }),
    Member::nullary("__repr__", |this| {
        Ok(format!("<{}({})>", this.base().type_name(), wrapped(this)?.repr()?).into())
    }),
];

/// `classmethod`.
pub static CLASSMETHOD: ClassDef = ClassDef::new("builtins", "classmethod")
    .members(WRAPPER_MEMBERS)
    .members(&[
        Member::constructor(|class, _| Ok(class.wrap(ClassMethod::wrap(Value::None)))),
        Member::method("__get__", descriptors::get),
    ]);

/// `staticmethod`.
pub static STATICMETHOD: ClassDef = ClassDef::new("builtins", "staticmethod")
    .members(WRAPPER_MEMBERS)
    .members(&[
        Member::constructor(|class, _| Ok(class.wrap(StaticMethod::wrap(Value::None)))),
        Member::method("__get__", |this, _| wrapped(this)),
        Member::method("__call__", |this, args| wrapped(this)?.call(args)),
    ]);
