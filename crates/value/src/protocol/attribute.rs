//! Reading, writing and deleting attributes, with the descriptor protocol.

use crate::builtins::{Accessor, BoundMethod, ClassMethod, OBJECT, Property, Slot, TYPE};
use crate::exception::ATTRIBUTE_ERROR;
use crate::{Class, Dict, Exception, Name, Result, Value, attribute_error, run, type_error};

impl Value {
    /// `self.name`.
    pub fn attr<'a>(&self, name: impl Into<Name<'a>>) -> Result<Value> {
        let name = name.into();
        self.read(name)?.ok_or_else(|| self.no_attribute(name.text))
    }

    /// `self.name`, or `None` where that raises `AttributeError`.
    pub fn attr_opt<'a>(&self, name: impl Into<Name<'a>>) -> Result<Option<Value>> {
        match self.read(name.into()) {
            Err(error) if error.is_a(&ATTRIBUTE_ERROR) => Ok(None),
            outcome => outcome,
        }
    }

    /// `hasattr(self, name)`.
    pub fn has_attr<'a>(&self, name: impl Into<Name<'a>>) -> Result<bool> {
        Ok(self.attr_opt(name)?.is_some())
    }

    /// `self.name = value`.
    pub fn set_attr<'a>(&self, name: impl Into<Name<'a>>, value: impl Into<Value>) -> Result<()> {
        let (name, value) = (name.into(), value.into());
        match overridden(&self.class(), "__setattr__") {
            Some(hook) => hook
                .call_bound(self, &[name.to_str().into(), value])
                .map(drop),
            None => self.generic_set_attr(name, Some(value)),
        }
    }

    /// `del self.name`.
    pub fn del_attr<'a>(&self, name: impl Into<Name<'a>>) -> Result<()> {
        let name = name.into();
        match overridden(&self.class(), "__delattr__") {
            Some(hook) => hook.call_bound(self, &[name.to_str().into()]).map(drop),
            None => self.generic_set_attr(name, None),
        }
    }

    /// `object.__getattribute__(self, name)`, or `type`'s for a class; `None` if there is none.
    pub fn generic_attr<'a>(&self, name: impl Into<Name<'a>>) -> Result<Option<Value>> {
        self.read_plainly(&self.class(), name.into())
    }

    /// `object.__setattr__(self, name, value)`, or `type`'s for a class. `None` deletes.
    pub fn generic_set_attr<'a>(
        &self,
        name: impl Into<Name<'a>>,
        value: Option<Value>,
    ) -> Result<()> {
        self.write_plainly(name.into(), value)
    }

    /// The value's `__dict__`, if it has one and is not a class.
    pub fn instance_dict(&self) -> Option<Dict> {
        match self {
            Self::Instance(instance) if instance.class().has_dict() => Some(instance.dict()),
            Self::Object(object) => object.dict(),
            _ => None,
        }
    }

    /// What reading this class attribute gives, through `instance` or else through `owner` itself:
    /// the result of `__get__` for a descriptor, and otherwise the attribute.
    pub fn bind(&self, instance: Option<&Value>, owner: &Class) -> Result<Value> {
        if !matches!(self, Self::Object(_) | Self::Instance(_)) {
            return Ok(self.clone());
        }
        if self.binds_as_method() {
            let bind = |instance: &Value| BoundMethod::bind(self.clone(), instance.clone());
            return Ok(instance.map_or_else(|| self.clone(), bind));
        }
        if let Self::Object(_) = self {
            if let Some(slot) = self.downcast::<Slot>() {
                return instance.map_or_else(|| Ok(self.clone()), |instance| slot.get(instance));
            }
            if let Some(accessor) = self.downcast::<Accessor>() {
                return accessor.get(instance).unwrap_or_else(|| Ok(self.clone()));
            }
            if let Some(method) = self.downcast::<ClassMethod>() {
                return Ok(BoundMethod::bind(method.function(), owner.into()));
            }
            if let (Some(property), Some(instance)) = (self.downcast::<Property>(), instance) {
                return property.get(instance);
            }
        }
        let Some(get) = self.class().lookup("__get__") else {
            return Ok(self.clone());
        };
        let _depth = run::descend()?;
        get.call_bound(self, &[instance.into(), owner.into()])
    }

    /// Whether this class attribute takes precedence over an instance's `__dict__`.
    pub fn is_data_descriptor(&self) -> bool {
        if !matches!(self, Self::Object(_) | Self::Instance(_)) || self.binds_as_method() {
            return false;
        }
        if let Some(accessor) = self.downcast::<Accessor>() {
            return accessor.is_data_descriptor();
        }
        if self.downcast::<Slot>().is_some() {
            return true;
        }
        let class = self.class();
        class.lookup("__set__").is_some() || class.lookup("__delete__").is_some()
    }

    /// Whether this binds to the instance when found on a class, as a function does.
    #[inline]
    pub fn binds_as_method(&self) -> bool {
        matches!(self, Self::Object(object) if object.binds_as_method())
    }

    /// The `AttributeError` for reading `name`.
    pub fn no_attribute(&self, name: &str) -> Exception {
        let subject = match self {
            Self::Class(class) => format!("type object '{}'", class.message_name()),
            _ => format!("'{}' object", self.class().message_name()),
        };
        attribute_error(format!("{subject} has no attribute '{name}'")).about_attribute(self, name)
    }

    /// The unbound function behind `self.name`, when reading it would only bind that function.
    /// Calling it with [`call_with`](Self::call_with) saves making a bound method.
    pub fn plain_method<'a>(&self, name: impl Into<Name<'a>>) -> Option<Value> {
        let (name, class) = (name.into(), self.class());
        if class.intercepts_reads() || matches!(self, Self::Class(_)) {
            return None;
        }
        let function = class.lookup(name).filter(Value::binds_as_method)?;
        self.own_entry(name).is_none().then_some(function)
    }

    fn read(&self, name: Name) -> Result<Option<Value>> {
        let class = self.class();
        let interceptor = class.intercepts_reads();
        let interceptor = interceptor.then(|| class.lookup("__getattribute__"));
        let outcome = match interceptor.flatten() {
            Some(hook) => hook.call_bound(self, &[name.to_str().into()]).map(Some),
            None => self.read_plainly(&class, name),
        };
        let is_missing = match &outcome {
            Ok(found) => found.is_none(),
            Err(error) => error.is_a(&ATTRIBUTE_ERROR),
        };
        if is_missing && let Some(fallback) = class.lookup("__getattr__") {
            return fallback.call_bound(self, &[name.to_str().into()]).map(Some);
        }
        outcome
    }

    fn read_plainly(&self, class: &Class, name: Name) -> Result<Option<Value>> {
        let inherited = class.lookup(name);
        if let Some(descriptor) = &inherited
            && descriptor.is_data_descriptor()
            && descriptor.is_readable_descriptor()
        {
            return descriptor.bind(Some(self), class).map(Some);
        }
        let own = match self {
            Self::Class(own) => own.lookup(name).map(|entry| entry.bind(None, own)),
            _ => self.own_entry(name).map(Ok),
        };
        own.or_else(|| Some(inherited?.bind(Some(self), class)))
            .transpose()
    }

    fn is_readable_descriptor(&self) -> bool {
        !matches!(self, Self::Instance(_)) || self.class().lookup("__get__").is_some()
    }

    #[inline]
    fn own_entry(&self, name: Name) -> Option<Value> {
        match self {
            Self::Instance(instance) => instance.entry(name),
            Self::Object(object) => object.dict()?.get_name(name),
            _ => None,
        }
    }

    fn write_plainly(&self, name: Name, value: Option<Value>) -> Result<()> {
        if let Self::Class(class) = self
            && !class.is_mutable()
        {
            return Err(type_error(format!(
                "cannot set '{name}' attribute of immutable type '{}'",
                class.message_name()
            )));
        }
        let inherited = self.class().lookup(name);
        if let Some(descriptor) = inherited.as_ref().filter(|it| it.is_data_descriptor()) {
            return descriptor.write_through(self, value);
        }
        let dict = match (self, &value) {
            (Self::Class(class), Some(value)) => {
                class.set(name, value);
                return Ok(());
            }
            (Self::Class(class), None) => Some(class.dict().clone()),
            _ => self.instance_dict(),
        };
        let Some(dict) = dict else {
            let class = self.class().message_name();
            return Err(attribute_error(match inherited {
                Some(_) => format!("'{class}' object attribute '{name}' is read-only"),
                None => format!(
                    "'{class}' object has no attribute '{name}' and no __dict__ for setting new \
                     attributes"
                ),
            }));
        };
        match value {
            Some(value) => dict.set_name(name, value),
            None if dict.remove_name(name).is_some() => {}
            None => return Err(self.no_attribute(name.text)),
        }
        Ok(())
    }

    /// Calls this data descriptor's `__set__`, or its `__delete__` when there is no value.
    fn write_through(&self, instance: &Value, value: Option<Value>) -> Result<()> {
        if let Some(slot) = self.downcast::<Slot>() {
            return slot.set(instance, value);
        }
        let (method, arguments) = match value {
            Some(value) => ("__set__", vec![instance.clone(), value]),
            None => ("__delete__", vec![instance.clone()]),
        };
        let outcome = self.call_special(method, &arguments);
        outcome.ok_or_else(|| attribute_error(method))?.map(drop)
    }
}

/// The class's `hook`, unless it is the default one.
fn overridden(class: &Class, hook: &str) -> Option<Value> {
    let (owner, hook) = class.find(hook.into())?;
    (!owner.is(&OBJECT) && !owner.is(&TYPE)).then_some(hook)
}
