//! Calls, `isinstance` and `issubclass`.

use smallvec::SmallVec;

use crate::{Args, Class, CollectionKind, Name, Result, Value, builtins, run, type_error};

impl Value {
    /// `self(*args)`. Takes `&[value]`, or [`Args`] when there are keywords.
    pub fn call<'a>(&self, args: impl Into<Args<'a>>) -> Result<Value> {
        self.call_args(args.into())
    }

    /// `self(receiver, *args)`.
    pub fn call_with<'a>(&self, receiver: &Value, args: impl Into<Args<'a>>) -> Result<Value> {
        self.call_args_with(receiver, args.into())
    }

    /// `self.name(*args)`.
    pub fn call_method<'a, 'b>(
        &self,
        name: impl Into<Name<'a>>,
        args: impl Into<Args<'b>>,
    ) -> Result<Value> {
        let name = name.into();
        match self.plain_method(name) {
            Some(function) => function.call_with(self, args),
            None => self.attr(name)?.call(args),
        }
    }

    /// Calls a dunder method as Python's operators do, looking only at the class.
    /// `None` if the class has no such method.
    pub fn call_special<'a>(&self, name: &str, args: impl Into<Args<'a>>) -> Option<Result<Value>> {
        let method = self.class().lookup(name)?;
        Some(method.call_bound(self, args))
    }

    /// Binds this class attribute to `receiver`, and calls the result.
    pub fn call_bound<'a>(&self, receiver: &Value, args: impl Into<Args<'a>>) -> Result<Value> {
        if self.binds_as_method() {
            return self.call_with(receiver, args);
        }
        self.bind(Some(receiver), &receiver.class())?.call(args)
    }

    /// `callable(self)`.
    pub fn is_callable(&self) -> bool {
        self.class().lookup("__call__").is_some()
    }

    /// `isinstance(self, class_info)`.
    pub fn is_instance(&self, class_info: &Value) -> Result<bool> {
        match class_info {
            Self::Class(class) if self.class() == *class => return Ok(true),
            Self::Class(class) if class.has_plain_metaclass() => return self.has_class(class),
            Self::Tuple(options) => return any(options, |option| self.is_instance(option)),
            _ => {}
        }
        match class_info.call_special("__instancecheck__", std::slice::from_ref(self)) {
            Some(answer) => answer?.truthy(),
            None => Err(type_error(
                "isinstance() arg 2 must be a type, a tuple of types, or a union",
            )),
        }
    }

    /// `issubclass(self, class_info)`.
    pub fn is_subclass(&self, class_info: &Value) -> Result<bool> {
        if let Self::Tuple(options) = class_info {
            return any(options, |option| self.is_subclass(option));
        }
        match class_info.call_special("__subclasscheck__", std::slice::from_ref(self)) {
            Some(answer) => answer?.truthy(),
            None if self.as_class().is_none() => {
                Err(type_error("issubclass() arg 1 must be a class"))
            }
            None => Err(type_error(
                "issubclass() arg 2 must be a class, a tuple of classes, or a union",
            )),
        }
    }

    /// Whether this is a `dict` or any other `collections.abc.Mapping`.
    pub fn is_mapping(&self) -> bool {
        matches!(self, Self::Dict(_)) || self.class().collection() == Some(CollectionKind::Mapping)
    }

    /// `type.__instancecheck__`, which also believes an instance's `__class__`.
    pub(crate) fn has_class(&self, class: &Class) -> Result<bool> {
        let own = self.class();
        if own.is_subclass(class) {
            return Ok(true);
        }
        let overrides = |(owner, _): (&Class, Value)| !owner.is(&builtins::OBJECT);
        let can_pretend = matches!(self, Self::Instance(_))
            && own.find("__class__".into()).is_some_and(overrides);
        if !can_pretend {
            return Ok(false);
        }
        let claimed = self.attr_opt("__class__")?.unwrap_or_default();
        Ok(claimed.as_class().is_some_and(|it| it.is_subclass(class)))
    }

    fn call_args(&self, args: Args) -> Result<Value> {
        let _depth = run::descend()?;
        match self {
            Self::Object(object) => {
                if let Some(outcome) = object.call(self, args) {
                    return outcome;
                }
            }
            Self::Class(class) if class.has_plain_metaclass() => return class.instantiate(args),
            _ => {}
        }
        self.call_special("__call__", args).unwrap_or_else(|| {
            let class = self.class().message_name();
            Err(type_error(format!("'{class}' object is not callable")))
        })
    }

    fn call_args_with(&self, receiver: &Value, args: Args) -> Result<Value> {
        if let Self::Object(object) = self {
            let _depth = run::descend()?;
            if let Some(outcome) = object.call_with(self, receiver, args) {
                return outcome;
            }
        }
        let mut positional = SmallVec::<[Value; 6]>::new();
        positional.push(receiver.clone());
        positional.extend(args.positional.iter().cloned());
        self.call_args(Args::new(&positional, args.keywords))
    }
}

impl Class {
    /// `self(*args)`.
    pub fn call<'a>(&self, args: impl Into<Args<'a>>) -> Result<Value> {
        Value::from(self).call(args)
    }

    /// `type.__call__(self, *args)`: `__new__`, then `__init__`.
    pub(crate) fn instantiate(&self, args: Args) -> Result<Value> {
        if let ([object], true) = (args.positional, self.is(&builtins::TYPE)) {
            return Ok(object.class().into());
        }
        let new = self.lookup("__new__").unwrap_or_default();
        let made = new.bind(None, self)?.call_with(&self.into(), args)?;
        if !made.class().is_subclass(self) {
            return Ok(made);
        }
        match made.call_special("__init__", args).transpose()? {
            None | Some(Value::None) => Ok(made),
            Some(other) => Err(type_error(format!(
                "__init__() should return None, not '{}'",
                other.type_name()
            ))),
        }
    }
}

fn any(options: &[Value], test: impl Fn(&Value) -> Result<bool>) -> Result<bool> {
    let _depth = run::descend()?;
    for option in options {
        if test(option)? {
            return Ok(true);
        }
    }
    Ok(false)
}
