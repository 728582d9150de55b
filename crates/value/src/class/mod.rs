//! Classes.

mod create;
mod def;
mod member;

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::hash::{Hash, Hasher};
use std::rc::{Rc, Weak};
use std::{fmt, iter, ptr};

pub use def::ClassDef;
pub(crate) use def::{Mutability, forget_per_run_classes};
pub use member::Member;
pub(crate) use member::{Body, Getter, Setter};

use crate::builtins::{OBJECT, TYPE};
use crate::{Dict, Instance, Name, Shared, Str, Value};

/// About how many entries a metaclass adds to the namespace of a new class.
const NAMESPACE_ROOM: usize = 16;

/// A Python class, native or defined by a script. Equality and hashing are by identity.
///
/// These methods run no user code; go through [`Value`] for `getattr`, calls and `isinstance`.
#[derive(Clone)]
pub struct Class(Rc<ClassData>);

/// The abstract collection that a class counts as, in `match` and for validation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CollectionKind {
    /// A `collections.abc.Mapping`.
    Mapping,
    /// A `collections.abc.Sequence` other than text and bytes.
    Sequence,
    /// A `collections.abc.Set`.
    Set,
}

struct ClassData {
    name: RefCell<Str>,
    qualname: RefCell<Str>,
    bases: Vec<Class>,
    /// The method resolution order after the class itself.
    ancestors: Vec<Class>,
    /// `None` stands for `type`, which could not otherwise be its own metaclass.
    metaclass: Option<Class>,
    dict: Dict,
    def: Option<&'static ClassDef>,
    mutability: Mutability,
    has_dict: bool,
    collection: Cell<Option<CollectionKind>>,
    /// Whether `__getattribute__` is overridden, which every attribute read needs to know.
    intercepts_reads: Cell<bool>,
    subclasses: RefCell<Vec<Weak<ClassData>>>,
    states: Shared<Vec<Rc<dyn Any>>>,
}

impl Class {
    /// `__name__`.
    pub fn name(&self) -> Str {
        self.0.name.borrow().clone()
    }

    /// `__qualname__`.
    pub fn qualname(&self) -> Str {
        self.0.qualname.borrow().clone()
    }

    /// `__module__`.
    pub fn module(&self) -> Str {
        match (self.0.dict.get_name("__module__"), self.0.def) {
            (Some(Value::Str(module)), _) => module,
            (_, Some(def)) => Str::intern(def.module),
            _ => Str::intern("builtins"),
        }
    }

    /// `module.qualname`, without the module for a built-in.
    pub fn full_name(&self) -> String {
        match self.module() {
            module if module == "builtins" => self.qualname().into(),
            module => [&module, ".", &self.qualname()].concat(),
        }
    }

    /// The name that CPython's error messages use: types written in C carry their module.
    pub fn message_name(&self) -> String {
        match self.0.def {
            Some(def) if is_named_with_module(def) => self.full_name(),
            _ => self.name().to_string(),
        }
    }

    /// `__bases__`.
    pub fn bases(&self) -> &[Class] {
        &self.0.bases
    }

    /// `__mro__`, which starts with the class itself.
    #[inline]
    pub fn mro(&self) -> impl DoubleEndedIterator<Item = &Class> + Clone {
        iter::once(self).chain(&self.0.ancestors)
    }

    /// `type(self)`.
    pub fn metaclass(&self) -> Class {
        self.0.metaclass.clone().unwrap_or_else(|| TYPE.class())
    }

    /// The class's own namespace. Change it through [`set`](Self::set).
    #[inline]
    pub fn dict(&self) -> &Dict {
        &self.0.dict
    }

    /// The table that a native class was built from.
    #[inline]
    pub fn def(&self) -> Option<&'static ClassDef> {
        self.0.def
    }

    /// Whether this is exactly the native class `def`.
    #[inline]
    pub fn is(&self, def: &ClassDef) -> bool {
        self.0.def.is_some_and(|own| ptr::eq(own, def))
    }

    /// Whether this is `def` or inherits from it. Does not build `def`.
    pub fn inherits(&self, def: &ClassDef) -> bool {
        self.is(def) || self.0.ancestors.iter().any(|class| class.is(def))
    }

    /// Whether this is, or inherits from, `module.name`. Does not import the module.
    pub fn inherits_named(&self, module: &str, name: &str) -> bool {
        self.mro()
            .any(|class| *class.0.name.borrow() == name && class.module() == module)
    }

    /// Whether `other` is in the MRO. Unlike `issubclass`, this ignores `__subclasscheck__`.
    #[inline]
    pub fn is_subclass(&self, other: &Class) -> bool {
        self == other || self.0.ancestors.contains(other)
    }

    /// The first entry for `name` along the MRO, unbound.
    #[inline]
    pub fn lookup<'a>(&self, name: impl Into<Name<'a>>) -> Option<Value> {
        self.find(name.into()).map(|(_, value)| value)
    }

    /// Like [`lookup`](Self::lookup), with the class that holds the entry.
    pub fn find(&self, name: Name) -> Option<(&Class, Value)> {
        let (mut class, mut ancestors) = (self, self.0.ancestors.iter());
        loop {
            if class.0.dict.may_have_name(name)
                && let Some(value) = class.0.dict.get_name(name)
            {
                return Some((class, value));
            }
            class = ancestors.next()?;
        }
    }

    /// Sets an entry of the class's own namespace. The class must be mutable.
    pub fn set<'a>(&self, name: impl Into<Name<'a>>, value: impl Into<Value>) {
        debug_assert!(self.is_mutable(), "{self:?} outlives the run");
        let name = name.into();
        self.0.dict.set_name(name, value);
        if name.text == "__getattribute__" {
            self.for_each_descendant(&|class| class.0.intercepts_reads.set(true));
        }
    }

    /// Whether scripts may change the class, which then belongs to one run.
    pub fn is_mutable(&self) -> bool {
        self.0.mutability == Mutability::PerRun
    }

    /// Whether instances have a `__dict__`.
    pub fn has_dict(&self) -> bool {
        self.0.has_dict
    }

    /// The abstract collection that the class counts as.
    pub fn collection(&self) -> Option<CollectionKind> {
        self.mro().find_map(|class| class.0.collection.get())
    }

    /// Makes a mutable class count as a collection, as `Mapping.register(class)` does.
    pub fn set_collection(&self, kind: CollectionKind) {
        if self.is_mutable() {
            self.0.collection.set(Some(kind));
        }
    }

    /// `__subclasses__()`. Only mutable classes keep track.
    pub fn subclasses(&self) -> Vec<Class> {
        let subclasses = self.0.subclasses.borrow();
        let alive = subclasses.iter().filter_map(Weak::upgrade);
        alive.map(Class).collect()
    }

    /// The Rust state of type `T` attached to this very class; it is not inherited.
    pub fn state<T: 'static>(&self) -> Option<Rc<T>> {
        let states = self.0.states.borrow();
        let found = states.iter().find(|state| state.is::<T>())?;
        Rc::clone(found).downcast().ok()
    }

    /// Attaches Rust state to the class until the run ends, replacing any of the same type.
    pub fn set_state<T: 'static>(&self, state: Rc<T>) {
        let mut states = self.0.states.borrow_mut();
        states.retain(|held| !held.is::<T>());
        states.push(state);
    }

    /// Makes a built-in value an instance of this class, which is its own class or a subclass.
    pub fn wrap(&self, base: Value) -> Value {
        if base.class() == *self {
            base
        } else {
            Instance::with_base(self.clone(), base).into()
        }
    }

    pub(crate) fn rename(&self, name: Str) {
        self.0.name.replace(name);
    }

    pub(crate) fn set_qualname(&self, qualname: Str) {
        self.0.qualname.replace(qualname);
    }

    pub(crate) fn intercepts_reads(&self) -> bool {
        self.0.intercepts_reads.get()
    }

    pub(crate) fn has_plain_metaclass(&self) -> bool {
        self.0.metaclass.is_none()
    }

    pub(crate) fn address(&self) -> usize {
        Rc::as_ptr(&self.0).addr()
    }

    fn for_each_descendant(&self, visit: &dyn Fn(&Class)) {
        let mut pending = vec![self.clone()];
        while let Some(class) = pending.pop() {
            visit(&class);
            pending.extend(class.subclasses());
        }
    }

    fn overrides_getattribute(&self) -> bool {
        let found = self.find("__getattribute__".into());
        found.is_some_and(|(owner, _)| !owner.is(&OBJECT) && !owner.is(&TYPE))
    }
}

fn is_named_with_module(def: &ClassDef) -> bool {
    let in_c = [
        "collections",
        "datetime",
        "decimal",
        "itertools",
        "re",
        "types",
    ];
    def.mutability == Mutability::Builtin && in_c.contains(&def.module)
}

impl PartialEq for Class {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Class {}

impl Hash for Class {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.address().hash(state);
    }
}

impl fmt::Debug for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "<class '{}'>", self.full_name())
    }
}
