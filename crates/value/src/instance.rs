//! Instances of classes that keep their state in a `__dict__` or slots.

use std::cell::RefCell;

use smallvec::SmallVec;

use crate::{Class, Dict, Name, Shared, Str, Value};

/// An ordinary Python instance. These methods touch its storage directly and run no user code.
#[derive(Clone)]
pub struct Instance(Shared<Attributes, Kind>);

#[derive(Default)]
struct Attributes {
    /// Made on first use.
    dict: Option<Dict>,
    slots: SmallVec<[(Str, Value); 3]>,
}

struct Kind {
    class: RefCell<Class>,
    base: Option<Value>,
}

impl Instance {
    /// An instance with no attributes, as `object.__new__(class)` gives.
    pub fn new(class: Class) -> Self {
        Self::build(class, None, Attributes::default())
    }

    /// An instance of a subclass of a built-in, around the built-in value that it extends.
    pub fn with_base(class: Class, base: Value) -> Self {
        Self::build(class, Some(base), Attributes::default())
    }

    /// An instance with its `__dict__` and slots in place; quicker than setting them one by one.
    pub fn from_parts(
        class: Class,
        dict: Option<Dict>,
        slots: impl IntoIterator<Item = (Str, Value)>,
    ) -> Self {
        let slots = slots.into_iter().collect();
        Self::build(class, None, Attributes { dict, slots })
    }

    fn build(class: Class, base: Option<Value>, attributes: Attributes) -> Self {
        let class = RefCell::new(class);
        Self(Shared::with_fixed(attributes, Kind { class, base }))
    }

    /// The instance's class.
    #[inline]
    pub fn class(&self) -> Class {
        self.0.fixed().class.borrow().clone()
    }

    /// `self.__class__ = class`.
    pub fn set_class(&self, class: Class) {
        self.0.fixed().class.replace(class);
    }

    /// The built-in value that the instance extends.
    #[inline]
    pub fn base(&self) -> Option<&Value> {
        self.0.fixed().base.as_ref()
    }

    /// The instance's `__dict__`, whether or not its class exposes one.
    pub fn dict(&self) -> Dict {
        self.existing_dict().unwrap_or_else(|| {
            let dict = self.base().and_then(Value::instance_dict);
            let dict = dict.unwrap_or_default();
            self.set_dict(dict.clone());
            dict
        })
    }

    #[inline]
    pub(crate) fn existing_dict(&self) -> Option<Dict> {
        self.0.borrow().dict.clone()
    }

    /// The instance's `__dict__`, if nothing else holds it and so could see it change.
    pub fn unshared_dict(&self) -> Option<Dict> {
        self.0
            .borrow()
            .dict
            .as_ref()
            .filter(|dict| dict.is_unique())
            .cloned()
    }

    /// Replaces the instance's `__dict__`.
    pub fn set_dict(&self, dict: Dict) {
        let _old = self.0.borrow_mut().dict.replace(dict);
    }

    /// The value in a slot. A slot that no class declares is hidden from scripts.
    #[inline]
    pub fn slot(&self, name: &str) -> Option<Value> {
        let attributes = self.0.borrow();
        let found = attributes.slots.iter().find(|(slot, _)| slot == name);
        found.map(|(_, value)| value.clone())
    }

    /// Fills a slot.
    pub fn set_slot<'a>(&self, name: impl Into<Name<'a>>, value: impl Into<Value>) {
        let (name, value) = (name.into(), value.into());
        let slots = &mut self.0.borrow_mut().slots;
        match slots.iter_mut().find(|(slot, _)| slot == name.text) {
            Some((_, held)) => *held = value,
            None => slots.push((name.to_str(), value)),
        }
    }

    /// Empties a slot and returns what it held.
    pub fn remove_slot(&self, name: &str) -> Option<Value> {
        let slots = &mut self.0.borrow_mut().slots;
        let position = slots.iter().position(|(slot, _)| slot == name)?;
        Some(slots.remove(position).1)
    }

    /// The filled slots.
    pub fn slots(&self) -> Vec<(Str, Value)> {
        self.0.borrow().slots.to_vec()
    }

    pub(crate) fn address(&self) -> usize {
        self.0.address()
    }
}

impl std::fmt::Debug for Instance {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        Value::Instance(self.clone()).fmt(f)
    }
}
