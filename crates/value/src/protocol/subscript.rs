//! Length, subscripts and membership.

use std::slice;

use crate::{Result, Value, builtins, key_error, type_error, value_error};

impl Value {
    /// `len(self)`.
    pub fn length(&self) -> Result<usize> {
        if let Some(len) = self.builtin_len() {
            return Ok(len);
        }
        let Some(answer) = self.call_special("__len__", &[]) else {
            let class = self.class().message_name();
            return Err(type_error(format!("object of type '{class}' has no len()")));
        };
        usize::try_from(answer?.to_i64()?).map_err(|_| value_error("__len__() should return >= 0"))
    }

    /// The length of an exact built-in container.
    pub(crate) fn builtin_len(&self) -> Option<usize> {
        match self {
            Self::Str(text) => Some(text.char_count()),
            Self::Bytes(bytes) => Some(bytes.len()),
            Self::Tuple(tuple) => Some(tuple.len()),
            Self::List(list) => Some(list.len()),
            Self::Dict(dict) => Some(dict.len()),
            Self::Set(set) | Self::FrozenSet(set) => Some(set.len()),
            _ => None,
        }
    }

    /// `self[key]`.
    pub fn get_item(&self, key: &Value) -> Result<Value> {
        let found = match (self, key) {
            (Self::Dict(dict), _) => return dict.get(key)?.ok_or_else(|| key_error(key)),
            (Self::List(list), &Self::Int(index @ 0..)) => list.get(index as usize),
            (Self::Tuple(tuple), &Self::Int(index @ 0..)) => tuple.get(index as usize).cloned(),
            _ => None,
        };
        let found = found.map(Ok);
        let found = found.or_else(|| self.call_special("__getitem__", slice::from_ref(key)));
        if let Some(found) = found {
            return found;
        }
        let Self::Class(class) = self else {
            let class = self.class().message_name();
            return Err(type_error(format!("'{class}' object is not subscriptable")));
        };
        if class.is(&builtins::TYPE) {
            return builtins::generic_alias(class, slice::from_ref(key).into());
        }
        match self.attr_opt("__class_getitem__")? {
            Some(hook) if !hook.is_none() => hook.call(slice::from_ref(key)),
            _ => Err(type_error(format!(
                "type '{}' is not subscriptable",
                class.message_name()
            ))),
        }
    }

    /// `self[key] = value`.
    pub fn set_item(&self, key: Value, value: Value) -> Result<()> {
        if let Self::Dict(dict) = self {
            return dict.insert(key, value);
        }
        match self.call_special("__setitem__", &[key, value]) {
            Some(outcome) => outcome.map(drop),
            None => Err(type_error(format!(
                "'{}' object does not support item assignment",
                self.class().message_name()
            ))),
        }
    }

    /// `del self[key]`.
    pub fn del_item(&self, key: &Value) -> Result<()> {
        if let Some(outcome) = self.call_special("__delitem__", slice::from_ref(key)) {
            return outcome.map(drop);
        }
        let class = self.class();
        let by_position = key.is_int() && class.lookup("__len__").is_some();
        let refusal = if by_position { "doesn't" } else { "does not" };
        Err(type_error(format!(
            "'{}' object {refusal} support item deletion",
            class.message_name()
        )))
    }

    /// `item in self`.
    pub fn contains(&self, item: &Value) -> Result<bool> {
        if let Self::Dict(dict) = self {
            return dict.contains(item);
        }
        if let Some(answer) = self.call_special("__contains__", slice::from_ref(item)) {
            return answer?.truthy();
        }
        if !self.is_iterable() {
            let class = self.class().message_name();
            return Err(type_error(format!(
                "argument of type '{class}' is not iterable"
            )));
        }
        for candidate in self.iter()? {
            if candidate?.same(item)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
