//! Building and unpacking containers.

use modelpad_value::builtins::COMPLEX;
use modelpad_value::{Dict, Exception, Result, Set, Value, run, type_error, value_error};

use super::Activation;

pub(super) fn complex(real: &Value, imaginary: &Value) -> Result<Value> {
    Value::from(&COMPLEX).call(&[real.clone(), imaginary.clone()])
}

impl Activation {
    pub(super) fn build_set(&mut self, count: u32) -> Result<()> {
        let set = Set::from_items(self.pop_many(count))?;
        self.push(set);
        Ok(())
    }

    pub(super) fn build_dict(&mut self, count: u32) -> Result<()> {
        let dict = Dict::with_capacity(count as usize);
        let mut items = self.pop_many(count * 2);
        while let (Some(key), Some(value)) = (items.next(), items.next()) {
            dict.insert(key, value)?;
        }
        drop(items);
        self.push(dict);
        Ok(())
    }

    pub(super) fn build_string(&mut self, count: u32) -> Result<()> {
        let first = self.stack.len() - count as usize;
        let pieces = self.stack[first..].iter().filter_map(Value::as_str);
        let length = pieces.clone().map(|piece| piece.len()).sum();
        run::reserve_text(length)?;
        let mut text = String::with_capacity(length);
        text.extend(pieces.map(|piece| piece.as_str()));
        self.stack.truncate(first);
        self.push(text);
        Ok(())
    }

    pub(super) fn set_add(&mut self) -> Result<()> {
        let item = self.pop();
        match self.peek(1) {
            Value::Set(set) => set.insert(item).map(drop),
            _ => unreachable!("`BuildSet` comes first"),
        }
    }

    pub(super) fn dict_insert(&mut self) -> Result<()> {
        let (key, value) = self.pop_pair();
        self.peek(1).expect_dict()?.insert(key, value)
    }

    pub(super) fn list_extend(&mut self) -> Result<()> {
        let iterable = self.pop();
        if !iterable.is_iterable() {
            let found = iterable.class().message_name();
            return Err(type_error(format!(
                "Value after * must be an iterable, not {found}"
            )));
        }
        let items = iterable.to_vec()?;
        self.peek(1).expect_list()?.borrow_mut().extend(items);
        Ok(())
    }

    pub(super) fn set_update(&mut self) -> Result<()> {
        let iterable = self.pop();
        self.peek(1).call_method("update", &[iterable]).map(drop)
    }

    pub(super) fn dict_update(&mut self) -> Result<()> {
        let mapping = self.pop();
        if mapping.as_dict().is_none() && !mapping.has_attr("keys")? {
            let found = mapping.class().message_name();
            return Err(type_error(format!("'{found}' object is not a mapping")));
        }
        self.peek(1).expect_dict()?.update(&mapping)
    }

    pub(super) fn unpack(&mut self, count: usize) -> Result<()> {
        let sequence = self.pop();
        if let Value::Tuple(items) = &sequence
            && items.len() == count
        {
            self.stack.extend(items.iter().rev().cloned());
            return Ok(());
        }
        check_unpackable(&sequence)?;
        let items = sequence
            .iter()?
            .take(count + 1)
            .collect::<Result<Vec<_>>>()?;
        if items.len() > count {
            return Err(value_error(format!(
                "too many values to unpack (expected {count})"
            )));
        }
        if items.len() < count {
            return Err(too_few(&count.to_string(), items.len()));
        }
        self.stack.extend(items.into_iter().rev());
        Ok(())
    }

    pub(super) fn unpack_starred(&mut self, before: usize, after: usize) -> Result<()> {
        let sequence = self.pop();
        check_unpackable(&sequence)?;
        let mut items = sequence.to_vec()?;
        if items.len() < before + after {
            return Err(too_few(
                &format!("at least {}", before + after),
                items.len(),
            ));
        }
        self.stack.extend(items.drain(items.len() - after..).rev());
        self.push(Value::list(items.drain(before..)));
        self.stack.extend(items.into_iter().rev());
        Ok(())
    }
}

fn check_unpackable(value: &Value) -> Result<()> {
    if value.is_iterable() {
        return Ok(());
    }
    let found = value.class().message_name();
    Err(type_error(format!(
        "cannot unpack non-iterable {found} object"
    )))
}

fn too_few(expected: &str, found: usize) -> Exception {
    value_error(format!(
        "not enough values to unpack (expected {expected}, got {found})"
    ))
}
