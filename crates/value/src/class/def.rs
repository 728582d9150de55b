//! Native classes, described by static tables and built on first use.

use std::cell::RefCell;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use rustc_hash::FxHashMap;

use super::{Class, CollectionKind, Member};
use crate::builtins::OBJECT;
use crate::{Dict, Exception, Str, Value};

/// How many tables of members one class may be given.
const MEMBER_TABLES: usize = 6;

/// The description of a native class. Declare it as a `static`.
///
/// By default the class is like one of CPython's built-ins: scripts can subclass it but not change
/// it, and it is built once for all the runs on a thread.
pub struct ClassDef {
    /// The class's `__module__`.
    pub module: &'static str,
    /// The class's `__name__`.
    pub name: &'static str,
    pub(super) bases: &'static [&'static ClassDef],
    pub(super) metaclass: Option<&'static ClassDef>,
    pub(super) doc: Option<&'static str>,
    pub(super) collection: Option<CollectionKind>,
    pub(crate) mutability: Mutability,
    pub(super) has_dict: bool,
    pub(super) is_final: bool,
    members: [&'static [Member]; MEMBER_TABLES],
    init: Option<fn(&Class)>,
    /// The class's place in `CLASSES`, given on first use.
    number: OnceLock<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mutability {
    Builtin,
    PerRun,
}

static NEXT_NUMBER: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    static CLASSES: RefCell<Vec<Option<Class>>> = const { RefCell::new(Vec::new()) };
    /// The members of each class by its number. They cannot change, so every run starts from them.
    static MEMBERS: RefCell<FxHashMap<usize, Dict>> = RefCell::default();
}

impl ClassDef {
    /// A subclass of `object` with no members.
    pub const fn new(module: &'static str, name: &'static str) -> Self {
        Self {
            module,
            name,
            bases: &[],
            metaclass: None,
            doc: None,
            collection: None,
            mutability: Mutability::Builtin,
            has_dict: false,
            is_final: false,
            members: [&[]; MEMBER_TABLES],
            init: None,
            number: OnceLock::new(),
        }
    }

    /// Sets the base classes.
    pub const fn bases(mut self, bases: &'static [&'static ClassDef]) -> Self {
        self.bases = bases;
        self
    }

    /// Sets the metaclass, without calling it. Otherwise that of the bases is used.
    pub const fn metaclass(mut self, metaclass: &'static ClassDef) -> Self {
        self.metaclass = Some(metaclass);
        self
    }

    /// Adds a table of members. Later tables override earlier ones.
    pub const fn members(mut self, members: &'static [Member]) -> Self {
        let mut free = 0;
        while !self.members[free].is_empty() {
            free += 1;
        }
        self.members[free] = members;
        self
    }

    /// Sets `__doc__`.
    pub const fn doc(mut self, doc: &'static str) -> Self {
        self.doc = Some(doc);
        self
    }

    /// Marks the class and its subclasses as mappings, sequences or sets.
    pub const fn collection(mut self, kind: CollectionKind) -> Self {
        self.collection = Some(kind);
        self
    }

    /// Gives each [`Instance`](crate::Instance) of the class a `__dict__`.
    pub const fn with_dict(mut self) -> Self {
        self.has_dict = true;
        self
    }

    /// Forbids subclasses.
    pub const fn sealed(mut self) -> Self {
        self.is_final = true;
        self
    }

    /// Makes the class behave like one defined in Python: scripts may change it, so each run builds
    /// its own. A class whose base or metaclass is per run is per run too.
    pub const fn per_run(mut self) -> Self {
        self.mutability = Mutability::PerRun;
        self
    }

    /// Makes the class [`per_run`](Self::per_run), and calls `init` on it once it is built.
    pub const fn init(mut self, init: fn(&Class)) -> Self {
        self.init = Some(init);
        self.per_run()
    }

    /// The class itself.
    #[inline]
    pub fn class(&'static self) -> Class {
        let number = self.number();
        let built = CLASSES.with_borrow(|classes| classes.get(number).cloned());
        built.flatten().unwrap_or_else(|| self.build())
    }

    /// An exception of this class with a message. Its `__init__` is not called.
    pub fn error(&'static self, message: impl Into<Value>) -> Exception {
        Exception::new(self.class(), [message.into()])
    }

    #[cold]
    fn build(&'static self) -> Class {
        let mut bases: Vec<Class> = self.bases.iter().map(|base| base.class()).collect();
        if bases.is_empty() && !std::ptr::eq(self, &OBJECT) {
            bases.push(OBJECT.class());
        }
        let metaclass = self.metaclass.map(ClassDef::class);
        let number = self.number();
        // The `init` of a base or metaclass may have needed this class, and so built it already.
        if let Some(Some(built)) = CLASSES.with_borrow(|classes| classes.get(number).cloned()) {
            return built;
        }
        let mutability = if bases.iter().chain(&metaclass).any(Class::is_mutable) {
            Mutability::PerRun
        } else {
            self.mutability
        };
        let namespace = self.namespace(mutability);
        let class = Class::from_def(self, mutability, bases, metaclass, namespace);
        CLASSES.with_borrow_mut(|classes| {
            classes.resize(classes.len().max(number + 1), None);
            classes[number] = Some(class.clone());
        });
        if let Some(init) = self.init {
            init(&class);
        }
        class
    }

    #[inline]
    fn number(&self) -> usize {
        *self
            .number
            .get_or_init(|| NEXT_NUMBER.fetch_add(1, Ordering::Relaxed))
    }

    fn namespace(&'static self, mutability: Mutability) -> Dict {
        if mutability == Mutability::Builtin {
            return self.make_members();
        }
        MEMBERS.with_borrow_mut(|members| {
            let members = members.entry(self.number());
            let members = members.or_insert_with(|| self.make_members());
            members.copy_with_room(super::NAMESPACE_ROOM)
        })
    }

    fn make_members(&'static self) -> Dict {
        let members = self.members.iter().copied().flatten();
        let members = members.map(|member| (Str::intern(member.name), member.to_value(self)));
        Dict::from_names(members.collect::<Vec<_>>())
    }
}

pub(crate) fn forget_per_run_classes() {
    let forgotten: Vec<Class> = CLASSES.with_borrow_mut(|classes| {
        let slots = classes.iter_mut();
        slots
            .filter_map(|slot| slot.take_if(|class| class.is_mutable()))
            .collect()
    });
    drop(forgotten);
}
