//! Functions written in Rust.

use crate::class::Body;
use crate::{Args, Class, ClassDef, Dict, Member, Object, Result, Str, Value, type_error};

/// A function of a native module, or a method of a native class.
pub(crate) struct NativeFunction {
    module: &'static str,
    owner: Option<&'static ClassDef>,
    name: &'static str,
    body: Body,
}

impl NativeFunction {
    pub(crate) fn member(owner: &'static ClassDef, name: &'static str, body: Body) -> Value {
        Value::object(Self {
            module: owner.module,
            owner: Some(owner),
            name,
            body,
        })
    }

    pub(crate) fn in_module(
        module: &'static str,
        name: &'static str,
        body: fn(Args) -> Result<Value>,
    ) -> Value {
        Value::object(Self {
            module,
            owner: None,
            name,
            body: Body::Function(body),
        })
    }

    fn qualname(&self) -> String {
        match self.owner {
            Some(owner) => format!("{}.{}", owner.name, self.name),
            None => self.name.to_owned(),
        }
    }

    /// Whether CPython has this function in C, which shows in its repr and its errors.
    pub(super) fn is_from_c(&self) -> bool {
        let in_c = [
            "builtins",
            "datetime",
            "decimal",
            "itertools",
            "math",
            "operator",
        ];
        in_c.contains(&self.module)
    }

    fn invoke(&self, receiver: &Value, args: Args) -> Result<Value> {
        match (self.body, args.positional, args.keywords) {
            (Body::Method(body), ..) => body(receiver, args),
            (Body::Nullary(body), [], []) => body(receiver),
            (Body::Unary(body), [operand], []) => body(receiver, operand),
            (Body::OnClass(body), ..) => body(receiver.expect_class()?, args),
            (Body::Constructor(body), ..) => body(self.subclass(receiver)?, args),
            _ => Err(self.wrong_arguments(args)),
        }
    }

    fn subclass<'a>(&self, receiver: &'a Value) -> Result<&'a Class> {
        let class = receiver.expect_class()?;
        match self.owner {
            Some(owner) if !class.inherits(owner) => {
                let (owner, class) = (owner.name, class.name());
                Err(type_error(format!(
                    "{owner}.__new__({class}): {class} is not a subtype of {owner}"
                )))
            }
            _ => Ok(class),
        }
    }

    fn wrong_arguments(&self, args: Args) -> crate::Exception {
        let given = args.positional.len();
        let takes = match self.body {
            _ if !args.keywords.is_empty() => "no keyword arguments".to_owned(),
            Body::Nullary(_) => format!("no arguments ({given} given)"),
            _ => format!("exactly one argument ({given} given)"),
        };
        type_error(format!("{}() takes {takes}", self.qualname()))
    }

    fn call_unbound(&self, args: Args) -> Result<Value> {
        if let Body::Function(body) = self.body {
            return body(args);
        }
        let Some((receiver, args)) = args.split_first() else {
            let name = self.qualname();
            return Err(type_error(format!(
                "unbound method {name}() needs an argument"
            )));
        };
        if let Some(owner) = self.owner
            && self.is_from_c()
            && self.binds_as_method()
            && !receiver.is_a(owner)
        {
            let (name, owner) = (self.name, owner.class().message_name());
            let found = receiver.class().message_name();
            return Err(type_error(if name.starts_with("__") {
                format!("descriptor '{name}' requires a '{owner}' object but received a '{found}'")
            } else {
                format!(
                    "descriptor '{name}' for '{owner}' objects doesn't apply to a '{found}' object"
                )
            }));
        }
        self.invoke(receiver, args)
    }
}

impl Object for NativeFunction {
    fn class(&self) -> Class {
        if self.binds_as_method() {
            METHOD_DESCRIPTOR.class()
        } else {
            BUILTIN_FUNCTION.class()
        }
    }

    fn binds_as_method(&self) -> bool {
        matches!(
            self.body,
            Body::Method(_) | Body::Nullary(_) | Body::Unary(_)
        )
    }

    fn call(&self, _this: &Value, args: Args) -> Option<Result<Value>> {
        Some(self.call_unbound(args))
    }

    fn call_with(&self, _this: &Value, receiver: &Value, args: Args) -> Option<Result<Value>> {
        (!matches!(self.body, Body::Function(_))).then(|| self.invoke(receiver, args))
    }
}

static FUNCTION_MEMBERS: &[Member] = &[
    Member::method("__call__", |this, args| {
        this.expect::<NativeFunction>()?.call_unbound(args)
    }),
    Member::getter("__name__", |this| {
        Ok(this.expect::<NativeFunction>()?.name.into())
    }),
    Member::getter("__qualname__", |this| {
        Ok(this.expect::<NativeFunction>()?.qualname().into())
    }),
    Member::getter("__module__", |this| {
        Ok(this.expect::<NativeFunction>()?.module.into())
    }),
    Member::nullary("__reduce__", |this| {
        Ok(this.expect::<NativeFunction>()?.qualname().into())
    }),
    Member::nullary("__repr__", repr),
];

/// `types.BuiltinFunctionType`.
pub static BUILTIN_FUNCTION: ClassDef = ClassDef::new("builtins", "builtin_function_or_method")
    .sealed()
    .members(FUNCTION_MEMBERS);

/// `types.MethodDescriptorType`.
pub static METHOD_DESCRIPTOR: ClassDef = ClassDef::new("builtins", "method_descriptor")
    .sealed()
    .members(FUNCTION_MEMBERS)
    .members(&[Member::method("__get__", super::descriptors::get)]);

fn repr(this: &Value) -> Result<Value> {
    let function = this.expect::<NativeFunction>()?;
    let name = function.name;
    Ok(Value::from(match function.owner {
        _ if !function.is_from_c() => {
            format!("<function {} at {:#x}>", function.qualname(), this.id())
        }
        Some(owner) => {
            let kind = if name.starts_with("__") {
                "slot wrapper"
            } else {
                "method"
            };
            format!(
                "<{kind} '{name}' of '{}' objects>",
                owner.class().message_name()
            )
        }
        None => format!("<built-in function {name}>"),
    }))
}

/// A Rust closure that scripts see as a function they could have written.
struct Closure<F> {
    body: F,
    /// Holds `__name__` and `__qualname__` too, so that they can be changed.
    dict: Dict,
}

impl Value {
    /// A function that runs a Rust closure. It has a `__dict__`, and binds as a method when it is
    /// stored on a class. `qualname` may be dotted.
    pub fn function(qualname: &str, body: impl Fn(Args) -> Result<Value> + 'static) -> Value {
        let name = qualname.rsplit('.').next().unwrap_or(qualname);
        let names = [
            (Str::intern("__name__"), name),
            (Str::intern("__qualname__"), qualname),
        ];
        let dict = Dict::from_names(names);
        Value::object(Closure { body, dict })
    }
}

impl<F: Fn(Args) -> Result<Value> + 'static> Object for Closure<F> {
    fn class(&self) -> Class {
        CLOSURE.class()
    }

    fn dict(&self) -> Option<Dict> {
        Some(self.dict.clone())
    }

    fn binds_as_method(&self) -> bool {
        true
    }

    fn call(&self, _this: &Value, args: Args) -> Option<Result<Value>> {
        Some((self.body)(args))
    }
}

static CLOSURE: ClassDef = ClassDef::new("builtins", "function").sealed().members(&[
    Member::method("__call__", |this, args| this.call(args)),
    Member::method("__get__", super::descriptors::get),
    Member::nullary("__reduce__", |this| this.attr("__qualname__")),
    Member::nullary("__repr__", |this| {
        let name = this.attr("__qualname__")?.str()?;
        Ok(format!("<function {name} at {:#x}>", this.id()).into())
    }),
]);
