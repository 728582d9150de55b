//! Producing leaves, arrays and objects, whether as values or as text.

use modelpad_value::{Dict, Str, Value, run};

use super::{Dump, Target};
use crate::serializers::JsonEncoding;
use crate::serializers::errors::Step;

/// An array under construction. It stays empty when the output is text.
pub(super) struct Array(Vec<Value>);

/// An object under construction. There is no dict when the output is text.
pub(super) struct Entries(Option<Dict>);

impl Dump {
    /// Outputs `None`, a bool, an int, a float or a string.
    pub(super) fn emit(&mut self, leaf: Value, encoding: JsonEncoding) -> Step {
        if self.target != Target::Text {
            return Ok(leaf);
        }
        match &leaf {
            Value::Str(text) => self.writer.string(text)?,
            Value::Int(int) => self.writer.bare(int),
            Value::BigInt(int) => self.writer.bare(int),
            Value::Float(float) => self.writer.float(*float, encoding.inf_nan),
            Value::Bool(flag) => self.writer.bare(flag),
            _ => self.writer.bare("null"),
        }
        Ok(Value::None)
    }

    pub(super) fn open_array(&mut self, capacity: usize) -> Step<Array> {
        if self.target == Target::Text {
            self.writer.open('[');
            return Ok(Array(Vec::new()));
        }
        run::reserve(capacity, size_of::<Value>())?;
        Ok(Array(Vec::with_capacity(capacity)))
    }

    pub(super) fn push_item(
        &mut self,
        array: &mut Array,
        item: impl FnOnce(&mut Self) -> Step,
    ) -> Step<()> {
        run::tick()?;
        if self.target == Target::Text {
            self.writer.start_item()?;
            item(self)?;
        } else {
            array.0.push(item(self)?);
        }
        Ok(())
    }

    /// Ends an array. In Python mode, `python` makes the container that holds the items.
    pub(super) fn close_array(
        &mut self,
        array: Array,
        python: impl FnOnce(Vec<Value>) -> Step,
    ) -> Step {
        match self.target {
            Target::Python => python(array.0),
            Target::Jsonable => Ok(Value::List(array.0.into())),
            Target::Key => {
                let parts: Vec<&str> = array
                    .0
                    .iter()
                    .filter_map(Value::as_str)
                    .map(Str::as_str)
                    .collect();
                Ok(parts.join(",").into())
            }
            Target::Text => {
                self.writer.close(']')?;
                Ok(Value::None)
            }
        }
    }

    pub(super) fn open_object(&mut self, capacity: usize) -> Entries {
        if self.target == Target::Text {
            self.writer.open('{');
            return Entries(None);
        }
        Entries(Some(Dict::with_capacity(capacity)))
    }

    /// Adds an entry. Outside Python mode, `key` is a string.
    pub(super) fn push_entry(
        &mut self,
        entries: &Entries,
        key: Value,
        value: impl FnOnce(&mut Self) -> Step,
    ) -> Step<()> {
        run::tick()?;
        match &entries.0 {
            Some(dict) => dict.insert(key, value(self)?)?,
            None => {
                self.writer.start_entry(key.expect_str()?)?;
                value(self)?;
            }
        }
        Ok(())
    }

    pub(super) fn close_object(&mut self, entries: Entries) -> Step {
        if entries.0.is_none() {
            self.writer.close('}')?;
        }
        Ok(entries.0.into())
    }
}
