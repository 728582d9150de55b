//! Decides where each variable lives.

use modelpad_value::Str;
use ruff_text_size::Ranged;

use super::bindings::Bindings;
use super::unit::{Binding, InlineKind, InlineScope, Unit, UnitKind};
use super::{Compiled, Compiler};
use crate::bytecode::{Capture, Op, SlotIndex, SlotKind};

/// The name under which lazily evaluated types capture the namespace of their class.
const CLASS_NAMESPACE: &str = "__classdict__";

enum Place {
    Slot(SlotIndex),
    Global,
    Namespace,
    /// In a class body, a name that it does not bind but an enclosing function does.
    NamespaceOrSlot(SlotIndex),
}

impl Compiler {
    /// Records what the current body binds. Its parameters must be declared already.
    pub(super) fn declare(&mut self, found: &Bindings) -> Compiled {
        let declarations = [
            (&found.globals, Binding::Global, "global"),
            (&found.nonlocals, Binding::Nonlocal, "nonlocal"),
        ];
        for (names, binding, keyword) in declarations {
            for &(name, statement) in names {
                let assigned_earlier = (found.assigned.iter())
                    .any(|&(other, at)| other == name.as_str() && at < statement.start());
                let stored = self.mangle(name);
                let problem = match self.unit.bindings.insert(stored.clone(), binding) {
                    Some(Binding::Slot(_)) => format!("name '{name}' is parameter and {keyword}"),
                    Some(other) if other != binding => {
                        format!("name '{name}' is nonlocal and global")
                    }
                    _ if assigned_earlier => {
                        format!("name '{name}' is assigned to before {keyword} declaration")
                    }
                    _ if binding == Binding::Nonlocal && self.capture(&stored).is_none() => {
                        format!("no binding for nonlocal '{name}' found")
                    }
                    _ => continue,
                };
                return self.error(problem, statement);
            }
        }
        for (name, _) in &found.assigned {
            let name = self.mangle(name);
            if self.unit.bindings.contains_key(&name) {
                continue;
            }
            let binding = match self.unit.kind {
                UnitKind::Class => Binding::Namespace,
                _ => Binding::Slot(self.unit.add_slot(name.clone(), SlotKind::Local)),
            };
            self.unit.bindings.insert(name, binding);
        }
        Ok(())
    }

    /// Opens a scope whose variables hide those of the current body.
    pub(super) fn enter_inline<'a>(
        &mut self,
        kind: InlineKind,
        names: impl IntoIterator<Item = &'a str>,
    ) {
        let mut variables: Vec<(Str, SlotIndex)> = Vec::new();
        for name in names {
            let name = self.mangle(name);
            if variables.iter().all(|(known, _)| *known != name) {
                let slot = self.unit.add_slot(name.clone(), SlotKind::Local);
                variables.push((name, slot));
            }
        }
        self.unit
            .inline_scopes
            .push(InlineScope { kind, variables });
    }

    pub(super) fn leave_inline(&mut self) {
        let scope = self.unit.inline_scopes.pop();
        for (_, slot) in scope.into_iter().flat_map(|scope| scope.variables) {
            self.emit(Op::ResetSlot(slot));
        }
    }

    pub(super) fn load_name(&mut self, name: &str) {
        let name = self.mangle(name);
        if self.unit.kind == UnitKind::Lazy
            && self.unit.inline_slot(&name).is_none()
            && let Some(outer) = self.enclosing.last()
            && outer.kind == UnitKind::Class
            && outer.inline_slot(&name).is_none()
            && let Some(namespace) = self.capture(&CLASS_NAMESPACE.into())
        {
            self.emit(Op::LoadSlot(namespace));
            self.emit_named(Op::TryLoadFrom, name.clone());
        }
        match self.place_of(&name) {
            Place::Slot(slot) => self.emit(Op::LoadSlot(slot)),
            Place::Global => self.emit_named(Op::LoadGlobal, name),
            Place::Namespace => self.emit_named(Op::LoadName, name),
            Place::NamespaceOrSlot(slot) => self.emit(Op::LoadNameOrSlot(slot)),
        }
    }

    pub(super) fn store_name(&mut self, name: &str) {
        let name = self.mangle(name);
        match self.place_of(&name) {
            Place::Slot(slot) => self.emit(Op::StoreSlot(slot)),
            Place::Global => self.emit_named(Op::StoreGlobal, name),
            Place::Namespace | Place::NamespaceOrSlot(_) => self.emit_named(Op::StoreName, name),
        }
    }

    pub(super) fn delete_name(&mut self, name: &str) {
        let name = self.mangle(name);
        match self.place_of(&name) {
            Place::Slot(slot) => self.emit(Op::DeleteSlot(slot)),
            Place::Global => self.emit_named(Op::DeleteGlobal, name),
            Place::Namespace | Place::NamespaceOrSlot(_) => self.emit_named(Op::DeleteName, name),
        }
    }

    /// The slot of `__class__`, if the current body is a function within a class.
    pub(super) fn class_slot(&mut self) -> Option<SlotIndex> {
        let name = Str::shared("__class__");
        match self.place_of(&name) {
            Place::Slot(slot) => Some(slot),
            _ => None,
        }
    }

    fn place_of(&mut self, name: &Str) -> Place {
        if let Some(slot) = self.unit.inline_slot(name) {
            return Place::Slot(slot);
        }
        // A comprehension does not see the variables of the class around it.
        let sees_class = self.unit.kind == UnitKind::Class && !self.unit.in_comprehension();
        match self.unit.bindings.get(name).copied() {
            Some(Binding::Slot(slot)) => Place::Slot(slot),
            Some(Binding::Global) => Place::Global,
            Some(Binding::Namespace) if sees_class => Place::Namespace,
            None if self.unit.kind == UnitKind::Module => Place::Namespace,
            None if sees_class => {
                (self.capture(name)).map_or(Place::Namespace, Place::NamespaceOrSlot)
            }
            _ => self.capture(name).map_or(Place::Global, Place::Slot),
        }
    }

    fn capture(&mut self, name: &Str) -> Option<SlotIndex> {
        capture(&mut self.unit, &mut self.enclosing, name)
    }
}

/// Gives `unit` a slot shared with the nearest enclosing body that has the variable.
fn capture(unit: &mut Unit, enclosing: &mut [Unit], name: &Str) -> Option<SlotIndex> {
    if let Some(&slot) = unit.free.get(name) {
        return Some(slot);
    }
    let (parent, further) = enclosing.split_last_mut()?;
    let outer = visible_slot(parent, further, name)?;
    let inner = unit.add_slot(name.clone(), SlotKind::Free);
    unit.free.insert(name.clone(), inner);
    unit.code.captures.push(Capture { outer, inner });
    Some(inner)
}

/// The slot of `unit` that `name` means in the bodies nested in it.
fn visible_slot(unit: &mut Unit, enclosing: &mut [Unit], name: &Str) -> Option<SlotIndex> {
    if let Some(slot) = unit.inline_slot(name) {
        return Some(slot);
    }
    match unit.kind {
        UnitKind::Module => None,
        UnitKind::Class => match name.as_str() {
            "__class__" => {
                let slot = unit.class_cell.unwrap_or_else(|| unit.add_hidden_slot());
                unit.class_cell = Some(slot);
                unit.class_cell
            }
            CLASS_NAMESPACE => unit.namespace_slot,
            _ => capture(unit, enclosing, name),
        },
        _ => match unit.bindings.get(name) {
            Some(Binding::Slot(slot)) => Some(*slot),
            Some(Binding::Global) => None,
            _ => capture(unit, enclosing, name),
        },
    }
}
