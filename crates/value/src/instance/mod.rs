//! Instances of classes that keep their state in a `__dict__` or slots.

mod packed;

use std::cell::{Ref, RefCell, RefMut};
use std::mem;

use smallvec::SmallVec;

pub use packed::{Layout, Packed};

use crate::{Class, Dict, Name, Shared, Str, Value};

/// An ordinary Python instance. These methods touch its storage directly and run no user code.
#[derive(Clone)]
pub struct Instance(Shared<Attributes, Kind>);

enum Attributes {
    Loose(Loose),
    Packed(Packed),
}

#[derive(Default)]
struct Loose {
    /// Made on first use.
    dict: Option<Dict>,
    slots: Slots,
}

type Slots = SmallVec<[(Str, Value); 3]>;

impl Default for Attributes {
    fn default() -> Self {
        Self::Loose(Loose::default())
    }
}

impl Attributes {
    fn loosen(&mut self) -> &mut Loose {
        if matches!(self, Self::Packed(_))
            && let Self::Packed(packed) = mem::take(self)
        {
            *self = Self::Loose(packed.into_loose());
        }
        match self {
            Self::Loose(loose) => loose,
            Self::Packed(_) => unreachable!("it was unpacked above"),
        }
    }

    #[inline]
    fn as_loose(&self) -> Option<&Loose> {
        match self {
            Self::Loose(loose) => Some(loose),
            Self::Packed(_) => None,
        }
    }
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
        Self::build(class, None, Attributes::Loose(Loose { dict, slots }))
    }

    /// An instance whose attributes stay packed for as long as they are only read.
    #[inline]
    pub fn from_packed(class: Class, packed: Packed) -> Self {
        Self::build(class, None, Attributes::Packed(packed))
    }

    /// Whether the instance has no attributes, and no `__dict__` that something else could hold.
    pub fn is_blank(&self) -> bool {
        let attributes = self.0.borrow();
        let is_empty = |loose: &Loose| loose.dict.is_none() && loose.slots.is_empty();
        attributes.as_loose().is_some_and(is_empty)
    }

    /// Replaces all the attributes.
    pub fn set_packed(&self, packed: Packed) {
        self.0.set(Attributes::Packed(packed));
    }

    #[inline]
    fn loose(&self) -> Ref<'_, Loose> {
        loop {
            match Ref::filter_map(self.0.borrow(), Attributes::as_loose) {
                Ok(loose) => return loose,
                Err(packed) => drop(packed),
            }
            self.0.rearrange().loosen();
        }
    }

    fn loose_mut(&self) -> RefMut<'_, Loose> {
        RefMut::map(self.0.borrow_mut(), Attributes::loosen)
    }

    #[inline]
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
        let existing = self.loose().dict.clone();
        existing.unwrap_or_else(|| {
            let dict = self.base().and_then(Value::instance_dict);
            let dict = dict.unwrap_or_default();
            self.set_dict(dict.clone());
            dict
        })
    }

    /// The entry for `name` in the instance's `__dict__`.
    pub fn entry<'a>(&self, name: impl Into<Name<'a>>) -> Option<Value> {
        let name = name.into();
        match &*self.0.borrow() {
            Attributes::Packed(packed) => packed.entry(name),
            Attributes::Loose(loose) => match &loose.dict {
                Some(dict) => dict.get_name(name),
                None => self.base()?.instance_dict()?.get_name(name),
            },
        }
    }

    /// The instance's `__dict__`, if nothing else holds it and so could see it change.
    pub fn unshared_dict(&self) -> Option<Dict> {
        self.loose()
            .dict
            .as_ref()
            .filter(|dict| dict.is_unique())
            .cloned()
    }

    /// Replaces the instance's `__dict__`.
    pub fn set_dict(&self, dict: Dict) {
        let _old = self.loose_mut().dict.replace(dict);
    }

    /// The value in a slot. A slot that no class declares is hidden from scripts.
    pub fn slot(&self, name: &str) -> Option<Value> {
        if matches!(&*self.0.borrow(), Attributes::Packed(packed) if packed.has_none_in(name)) {
            return Some(Value::None);
        }
        let attributes = self.loose();
        let found = attributes.slots.iter().find(|(slot, _)| slot == name);
        found.map(|(_, value)| value.clone())
    }

    /// Fills a slot.
    pub fn set_slot<'a>(&self, name: impl Into<Name<'a>>, value: impl Into<Value>) {
        let (name, value) = (name.into(), value.into());
        let slots = &mut self.loose_mut().slots;
        match slots.iter_mut().find(|(slot, _)| slot == name.text) {
            Some((_, held)) => *held = value,
            None => slots.push((name.to_str(), value)),
        }
    }

    /// Empties a slot and returns what it held.
    pub fn remove_slot(&self, name: &str) -> Option<Value> {
        let slots = &mut self.loose_mut().slots;
        let position = slots.iter().position(|(slot, _)| slot == name)?;
        Some(slots.remove(position).1)
    }

    /// The filled slots.
    pub fn slots(&self) -> Vec<(Str, Value)> {
        self.loose().slots.to_vec()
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
