//! The compiler's state for one module, class or function body.

use std::collections::BTreeSet;

use modelpad_value::Str;
use rustc_hash::FxHashMap;

use super::control::Block;
use crate::bytecode::{Code, SlotIndex, SlotInfo, SlotKind};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum UnitKind {
    Module,
    Class,
    Function,
    GeneratorExpression,
    /// The value of a `type` statement, or a bound or default of a type parameter. Unlike a
    /// function, it sees the variables of the class that it stands in.
    Lazy,
}

/// How a body binds a name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Binding {
    Slot(SlotIndex),
    /// In the namespace of a class body.
    Namespace,
    Global,
    Nonlocal,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum InlineKind {
    Comprehension,
    TypeParams,
}

/// A scope that needs no frame of its own: its variables are extra slots of the body around it.
pub(super) struct InlineScope {
    pub kind: InlineKind,
    pub variables: Vec<(Str, SlotIndex)>,
}

pub(super) struct Unit {
    pub kind: UnitKind,
    pub code: Code,
    /// The innermost class, for mangling private names.
    pub class_name: Option<Str>,
    pub bindings: FxHashMap<Str, Binding>,
    /// The slots of variables taken from enclosing bodies.
    pub free: FxHashMap<Str, SlotIndex>,
    pub inline_scopes: Vec<InlineScope>,
    pub blocks: Vec<Block>,
    /// For a class: the slot of `__class__`, once a method has asked for it.
    pub class_cell: Option<SlotIndex>,
    /// For a class: the slot that holds its namespace, for lazily evaluated types.
    pub namespace_slot: Option<SlotIndex>,
    /// For a class: the attributes that its methods assign through `self`.
    pub static_attributes: BTreeSet<String>,
}

impl Unit {
    pub fn new(kind: UnitKind, code: Code, class_name: Option<Str>) -> Self {
        Self {
            kind,
            code,
            class_name,
            bindings: FxHashMap::default(),
            free: FxHashMap::default(),
            inline_scopes: Vec::new(),
            blocks: Vec::new(),
            class_cell: None,
            namespace_slot: None,
            static_attributes: BTreeSet::new(),
        }
    }

    pub fn add_slot(&mut self, name: Str, kind: SlotKind) -> SlotIndex {
        self.code.slots.push(SlotInfo { name, kind });
        self.code.slots.len() as SlotIndex - 1
    }

    pub fn add_hidden_slot(&mut self) -> SlotIndex {
        self.add_slot(Str::default(), SlotKind::Hidden)
    }

    pub fn inline_slot(&self, name: &Str) -> Option<SlotIndex> {
        let scopes = self.inline_scopes.iter().rev();
        scopes
            .flat_map(|scope| &scope.variables)
            .find_map(|(known, slot)| (known == name).then_some(*slot))
    }

    pub fn in_comprehension(&self) -> bool {
        let mut scopes = self.inline_scopes.iter();
        scopes.any(|scope| scope.kind == InlineKind::Comprehension)
    }

    /// The `__qualname__` of something defined in this body.
    pub fn qualname_of(&self, name: &Str) -> Str {
        let outer = self.code.qualname.as_str();
        match self.kind {
            UnitKind::Module => name.clone(),
            _ if self.bindings.get(name) == Some(&Binding::Global) => name.clone(),
            UnitKind::Function => format!("{outer}.<locals>.{name}").into(),
            _ => format!("{outer}.{name}").into(),
        }
    }
}
