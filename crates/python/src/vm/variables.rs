//! Reading, writing and deleting variables.

use modelpad_value::exception::{KEY_ERROR, NAME_ERROR, UNBOUND_LOCAL_ERROR};
use modelpad_value::{Dict, Exception, Result, Str, Value};

use super::{Activation, thread};
use crate::builtins;
use crate::bytecode::{SlotIndex, SlotKind};

impl Activation {
    #[inline(always)]
    pub(super) fn load_slot(&mut self, slot: SlotIndex) -> Result<()> {
        if self.frame.push_slot(slot, &mut self.stack) {
            Ok(())
        } else {
            Err(self.unbound(slot))
        }
    }

    pub(super) fn delete_slot(&mut self, slot: SlotIndex) -> Result<()> {
        self.frame
            .get_slot(slot)
            .ok_or_else(|| self.unbound(slot))?;
        self.frame.unbind_slot(slot);
        thread::close_abandoned()
    }

    #[cold]
    fn unbound(&self, slot: SlotIndex) -> Exception {
        let info = &self.frame.code().slots[slot as usize];
        let name = &info.name;
        if info.kind == SlotKind::Free {
            let message = format!(
                "cannot access free variable '{name}' where it is not associated with a value in \
                 enclosing scope"
            );
            return NAME_ERROR.error(message).with_slot("name", name);
        }
        UNBOUND_LOCAL_ERROR.error(format!(
            "cannot access local variable '{name}' where it is not associated with a value"
        ))
    }

    #[inline]
    pub(super) fn load_global(&mut self, name: &Str) -> Result<()> {
        let value = match self.frame.globals().get_name(name) {
            Some(value) => value,
            None => builtins::lookup(name, self.frame.globals())?.ok_or_else(|| undefined(name))?,
        };
        self.push(value);
        Ok(())
    }

    pub(super) fn delete_global(&mut self, name: &Str) -> Result<()> {
        self.frame
            .globals()
            .remove_name(name)
            .ok_or_else(|| undefined(name))?;
        thread::close_abandoned()
    }

    #[inline]
    pub(super) fn load_name(&mut self, name: &Str) -> Result<()> {
        match self.find_own(name)? {
            Some(value) => self.push(value),
            None => self.load_global(name)?,
        }
        Ok(())
    }

    /// Looks a name up in the namespace of a class body, or in the locals given to `eval`.
    #[inline]
    fn find_own(&self, name: &Str) -> Result<Option<Value>> {
        match (self.frame.plain_namespace(), self.frame.own_namespace()) {
            (Some(dict), _) => Ok(dict.get_name(name)),
            (None, Some(mapping)) => find(mapping, name),
            (None, None) => Ok(None),
        }
    }

    #[inline]
    pub(super) fn store_name(&mut self, name: &Str) -> Result<()> {
        let value = self.pop();
        match self.frame.own_namespace() {
            None => self.frame.globals().set_name(name, value),
            Some(Value::Dict(namespace)) => namespace.set_name(name, value),
            Some(mapping) => mapping.set_item(name.into(), value)?,
        }
        thread::close_abandoned()
    }

    pub(super) fn delete_name(&mut self, name: &Str) -> Result<()> {
        match self
            .frame
            .own_namespace()
            .map(|namespace| namespace.del_item(&name.into()))
        {
            None => self.delete_global(name),
            Some(Err(error)) if error.is_a(&KEY_ERROR) => Err(undefined(name)),
            Some(outcome) => outcome,
        }
    }

    pub(super) fn load_name_or_slot(&mut self, slot: SlotIndex) -> Result<()> {
        let name = &self.frame.code().slots[slot as usize].name;
        match find(&self.frame.namespace(), name)? {
            Some(value) => self.push(value),
            None => self.load_slot(slot)?,
        }
        Ok(())
    }

    pub(super) fn try_load_from(&mut self, name: &Str) -> Result<()> {
        if let Some(value) = find(&self.pop(), name)? {
            self.push(value);
            self.next += 1;
        }
        Ok(())
    }

    /// The `__annotations__` of the running module or class body, made if it is missing.
    pub(super) fn annotations(&self) -> Result<Value> {
        let (namespace, key) = (self.frame.namespace(), Str::intern("__annotations__"));
        let existing = match self.frame.own_namespace() {
            Some(_) => self.find_own(&key)?,
            None => self.frame.globals().get_name(&key),
        };
        if let Some(existing) = existing {
            return Ok(existing);
        }
        let annotations = Value::from(Dict::new());
        namespace.set_item(key.into(), annotations.clone())?;
        Ok(annotations)
    }

    pub(super) fn store_annotation(&mut self, name: &Str) -> Result<()> {
        self.annotations()?.set_item(name.into(), self.pop())
    }
}

/// Looks a name up in any mapping.
#[inline]
fn find(namespace: &Value, name: &Str) -> Result<Option<Value>> {
    if let Value::Dict(dict) = namespace {
        return Ok(dict.get_name(name));
    }
    match namespace.get_item(&name.into()) {
        Err(error) if error.is_a(&KEY_ERROR) => Ok(None),
        found => found.map(Some),
    }
}

#[cold]
fn undefined(name: &Str) -> Exception {
    let message = format!("name '{name}' is not defined");
    NAME_ERROR.error(message).with_slot("name", name)
}
