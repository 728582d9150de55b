//! The part of a call that can be inspected: its code, its place and its variables.

use std::cell::{self, RefCell};
use std::rc::Rc;

use modelpad_value::builtins::DICT;
use modelpad_value::{Dict, Str, Value};

use crate::bytecode::{Address, Code, CodeKind, SlotIndex, SlotKind};
use crate::objects::{self, Cell};
use crate::source::Location;

/// The storage of one local variable.
#[derive(Clone, Default)]
pub(crate) enum Slot {
    #[default]
    Unbound,
    Value(Value),
    /// Shared with a closure.
    Cell(Cell),
}

impl Slot {
    #[inline]
    fn get(&self) -> Option<Value> {
        match self {
            Self::Value(value) => Some(value.clone()),
            Self::Cell(cell) => cell.get(),
            Self::Unbound => None,
        }
    }
}

/// A call of a Python function, or the running of a module or class body.
#[derive(Clone)]
pub struct Frame(Rc<FrameData>);

struct FrameData {
    code: Rc<Code>,
    globals: Dict,
    /// The mapping of a class body, or the locals given to `eval` or `exec`.
    namespace: Option<Value>,
    /// The namespace as a dict, if reading it is no different from reading that dict.
    plain_namespace: Option<Dict>,
    slots: RefCell<Vec<Slot>>,
    /// The instruction being run.
    address: cell::Cell<Address>,
}

impl Frame {
    /// `slots` holds the arguments; the other slots start unbound.
    #[inline]
    pub(crate) fn new(
        code: Rc<Code>,
        globals: Dict,
        namespace: Option<Value>,
        mut slots: Vec<Slot>,
    ) -> Self {
        while slots.len() < code.slots.len() {
            slots.push(Slot::Unbound);
        }
        Self(Rc::new(FrameData {
            code,
            globals,
            plain_namespace: namespace.as_ref().and_then(plain_dict),
            namespace,
            slots: RefCell::new(slots),
            address: cell::Cell::new(0),
        }))
    }

    /// The variables of the module that the code belongs to.
    pub fn globals(&self) -> &Dict {
        &self.0.globals
    }

    /// `__name__` in the globals.
    pub fn module_name(&self) -> Option<Str> {
        self.0.globals.get_name("__name__")?.as_str().cloned()
    }

    /// The name of the function or class, or `<module>`.
    pub fn name(&self) -> &Str {
        &self.0.code.name
    }

    /// Whether the frame runs a module, or code given to `eval` or `exec`.
    pub fn is_module_level(&self) -> bool {
        self.0.code.kind == CodeKind::Module
    }

    /// The expression or statement being run.
    pub fn location(&self) -> Location {
        self.0.code.location_of(self.address())
    }

    /// `locals()`: the live namespace of a module or class body, or a snapshot of a function's.
    pub fn locals(&self) -> Value {
        let variables = self.variables();
        if matches!(self.0.code.kind, CodeKind::Module | CodeKind::Class) {
            return self.namespace();
        }
        Dict::from_names(variables).into()
    }

    /// A copy of [`locals`](Self::locals), with the type parameters and comprehension variables in
    /// scope. A class namespace that is not a dict is left out.
    pub fn locals_snapshot(&self) -> Dict {
        let locals = self.locals();
        let snapshot = locals.as_dict().map(Dict::copy).unwrap_or_default();
        for (name, value) in self.variables() {
            snapshot.set_name(&name, value);
        }
        snapshot
    }

    /// The frame object that scripts see.
    pub fn to_value(&self) -> Value {
        objects::frame_object(self.clone(), None)
    }

    /// Whether both are the same call.
    pub fn is(&self, other: &Frame) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    /// The bound variables that live in slots.
    pub(crate) fn variables(&self) -> Vec<(Str, Value)> {
        let (code, slots) = (&self.0.code, self.0.slots.borrow());
        let is_visible = |kind| match kind {
            SlotKind::Local => true,
            SlotKind::Free => code.kind != CodeKind::Class,
            SlotKind::Hidden => false,
        };
        (code.slots.iter().zip(slots.iter()))
            .filter(|(info, _)| is_visible(info.kind))
            .filter_map(|(info, slot)| Some((info.name.clone(), slot.get()?)))
            .collect()
    }

    #[inline]
    pub(crate) fn code(&self) -> &Rc<Code> {
        &self.0.code
    }

    #[inline]
    pub(super) fn own_namespace(&self) -> Option<&Value> {
        self.0.namespace.as_ref()
    }

    #[inline]
    pub(super) fn plain_namespace(&self) -> Option<&Dict> {
        self.0.plain_namespace.as_ref()
    }

    pub(super) fn namespace(&self) -> Value {
        let globals = || self.0.globals.clone().into();
        self.0.namespace.clone().unwrap_or_else(globals)
    }

    pub(crate) fn address(&self) -> Address {
        self.0.address.get()
    }

    #[inline]
    pub(super) fn set_address(&self, address: Address) {
        self.0.address.set(address);
    }

    #[inline]
    pub(crate) fn get_slot(&self, index: SlotIndex) -> Option<Value> {
        self.0.slots.borrow()[index as usize].get()
    }

    /// Pushes the value of a variable, and says whether it has one.
    #[inline(always)]
    pub(super) fn push_slot(&self, index: SlotIndex, stack: &mut Vec<Value>) -> bool {
        match &self.0.slots.borrow()[index as usize] {
            Slot::Value(value) => super::push_copy(stack, value),
            other => match other.get() {
                Some(value) => stack.push(value),
                None => return false,
            },
        }
        true
    }

    #[inline(always)]
    pub(super) fn store_slot(&self, index: SlotIndex, value: Value) {
        match &mut self.0.slots.borrow_mut()[index as usize] {
            Slot::Cell(cell) => cell.set(Some(value)),
            slot => *slot = Slot::Value(value),
        }
    }

    pub(super) fn unbind_slot(&self, index: SlotIndex) {
        match &mut self.0.slots.borrow_mut()[index as usize] {
            Slot::Cell(cell) => cell.set(None),
            slot => *slot = Slot::Unbound,
        }
    }

    pub(super) fn reset_slot(&self, index: SlotIndex) {
        self.0.slots.borrow_mut()[index as usize] = Slot::Unbound;
    }

    /// Gives the frame of a function or class body the cells that it captured.
    #[inline]
    pub(crate) fn attach_closure(&self, closure: &[Cell]) {
        for (capture, cell) in self.0.code.captures.iter().zip(closure) {
            self.0.slots.borrow_mut()[capture.inner as usize] = Slot::Cell(cell.clone());
        }
    }

    /// The cells that `child` captures from this frame.
    pub(super) fn closure_for(&self, child: &Code) -> Box<[Cell]> {
        child
            .captures
            .iter()
            .map(|capture| self.share_slot(capture.outer))
            .collect()
    }

    /// Turns a slot into a cell, unless it is one already.
    pub(super) fn share_slot(&self, index: SlotIndex) -> Cell {
        let slot = &mut self.0.slots.borrow_mut()[index as usize];
        if let Slot::Cell(cell) = slot {
            return cell.clone();
        }
        let cell = Cell::new(slot.get());
        *slot = Slot::Cell(cell.clone());
        cell
    }
}

/// A class body reads many names that it lacks, and a dict need not raise `KeyError` for each.
fn plain_dict(namespace: &Value) -> Option<Dict> {
    let (dict, class) = (namespace.as_dict()?, namespace.class());
    let getter = class.find("__getitem__".into());
    let is_plain = !class.is_mutable()
        && getter.is_some_and(|(owner, _)| owner.is(&DICT))
        && class.lookup("__missing__").is_none();
    is_plain.then(|| dict.clone())
}
