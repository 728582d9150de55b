//! `functools.partial` and `functools.partialmethod`.

use modelpad_value::builtins::{self, BoundMethod};
use modelpad_value::{
    Args, Class, ClassDef, Dict, Instance, Member, Object, Result, Tuple, Value, guard_repr,
    type_error,
};

/// The content of a `partial` or of a `partialmethod`; the value's class tells which.
pub struct Partial {
    /// `func`.
    pub function: Value,
    /// `args`.
    pub arguments: Tuple,
    /// `keywords`.
    pub keywords: Dict,
}

impl Object for Partial {
    fn class(&self) -> Class {
        PARTIAL.class()
    }
}

impl Drop for Partial {
    fn drop(&mut self) {
        modelpad_value::release(&mut self.function);
    }
}

impl Partial {
    /// Calls the function with `leading`, the stored arguments, and then `args`.
    fn apply(&self, leading: &[Value], args: Args) -> Result<Value> {
        let positional = [leading, &self.arguments, args.positional].concat();
        let keywords = self.keywords.copy();
        keywords.extend(&args.keywords_dict())?;
        self.function
            .call(Args::new(&positional, &keywords.to_keywords()?))
    }
}

static SHARED_MEMBERS: &[Member] = &[
    Member::constructor(construct),
    Member::class_method("__class_getitem__", builtins::generic_alias),
    Member::getter("func", |this| Ok(partial(this)?.function.clone())),
    Member::getter("args", |this| Ok(partial(this)?.arguments.clone().into())),
    Member::getter("keywords", |this| {
        Ok(partial(this)?.keywords.clone().into())
    }),
    Member::nullary("__repr__", repr),
];

/// `functools.partial`.
pub static PARTIAL: ClassDef = ClassDef::new("functools", "partial")
    .with_dict()
    .members(SHARED_MEMBERS)
    .members(&[
        Member::method("__call__", |this, args| partial(this)?.apply(&[], args)),
        Member::nullary("__reduce__", |this| {
            let own = partial(this)?;
            let parts = [
                this.class().into(),
                own.function.clone(),
                own.arguments.clone().into(),
                own.keywords.clone().into(),
            ];
            let rebuild = Value::from(&PARTIAL).attr("_rebuild")?;
            Ok(Value::tuple([
                rebuild,
                Value::tuple(parts),
                this.call_method("__getstate__", &[])?,
            ]))
        }),
        Member::static_method("_rebuild", |args| {
            let ([class, function, arguments, keywords], []) = args.unpack("_rebuild")?;
            class.call_with(
                function,
                Args::new(
                    arguments.expect_tuple()?,
                    &keywords.expect_dict()?.to_keywords()?,
                ),
            )
        }),
    ]);

/// `functools.partialmethod`.
pub static PARTIAL_METHOD: ClassDef = ClassDef::new("functools", "partialmethod")
    .with_dict()
    .members(SHARED_MEMBERS)
    .members(&[Member::method("__get__", bind)]);

fn partial(this: &Value) -> Result<&Partial> {
    this.expect()
}

fn construct(class: &Class, args: Args) -> Result<Value> {
    let Some((function, args)) = args.split_first() else {
        return Err(type_error(format!(
            "type '{}' takes at least one argument",
            class.name()
        )));
    };
    let is_method = class.inherits(&PARTIAL_METHOD);
    let is_usable = function.is_callable() || (is_method && function.has_attr("__get__")?);
    if !is_usable {
        return Err(type_error(if is_method {
            format!("{} is not callable or a descriptor", function.repr()?)
        } else {
            "the first argument must be callable".to_owned()
        }));
    }
    let has_attributes = function
        .instance_dict()
        .is_some_and(|dict| !dict.is_empty());
    let content = match function
        .downcast::<Partial>()
        .filter(|_| function.class() == *class && !has_attributes)
    {
        Some(inner) => Partial {
            function: inner.function.clone(),
            arguments: [&inner.arguments, args.positional].concat().into(),
            keywords: Dict::from_names(inner.keywords.names().chain(args.keywords.iter().cloned())),
        },
        None => Partial {
            function: function.clone(),
            arguments: args.positional.into(),
            keywords: args.keywords_dict(),
        },
    };
    Ok(Instance::with_base(class.clone(), Value::object(content)).into())
}

fn bind(this: &Value, args: Args) -> Result<Value> {
    let ([instance], [owner]) = args.unpack("__get__")?;
    let own = partial(this)?;
    let owner = owner
        .and_then(Value::as_class)
        .cloned()
        .unwrap_or_else(|| instance.class());
    let bound = own.function.bind(instance.non_none(), &owner)?;
    if !bound.is(&own.function) {
        return Value::from(&PARTIAL).call_with(
            &bound,
            Args::new(&own.arguments, &own.keywords.to_keywords()?),
        );
    }
    let descriptor = this.clone();
    let method = Value::function(
        "partialmethod._make_unbound_method.<locals>._method",
        move |args| {
            let (receiver, rest) = args.split_first().ok_or_else(|| {
                type_error("_method() missing 1 required positional argument: 'cls_or_self'")
            })?;
            partial(&descriptor)?.apply(std::slice::from_ref(receiver), rest)
        },
    );
    method.set_attr("__partialmethod__", this)?;
    Ok(match instance {
        Value::None => method,
        _ => BoundMethod::bind(method, instance.clone()),
    })
}

fn repr(this: &Value) -> Result<Value> {
    guard_repr(this, "...", || {
        let own = partial(this)?;
        let mut parts = vec![own.function.repr()?.to_string()];
        for argument in own.arguments.iter() {
            parts.push(argument.repr()?.to_string());
        }
        for (name, value) in own.keywords.names() {
            parts.push(format!("{name}={}", value.repr()?));
        }
        Ok(format!(
            "{}({})",
            this.class().full_name(),
            parts.join(", ")
        ))
    })
}
