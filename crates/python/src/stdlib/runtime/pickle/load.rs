//! Reading pickles.

use modelpad_value::exception::EOF_ERROR;
use modelpad_value::{
    BigInt, Dict, Exception, List, Result, Set, Value, attribute_error, run, value_error,
};
use rustc_hash::FxHashMap;

use super::{HIGHEST_PROTOCOL, UNPICKLING_ERROR, find_global, opcode};
use crate::import;
use crate::stdlib::runtime::copy::set_state;

/// The first object in `bytes`, and how many bytes are left after it.
pub(super) fn load(bytes: &[u8]) -> Result<(Value, usize)> {
    let mut reader = Reader {
        bytes,
        ..Reader::default()
    };
    loop {
        run::tick()?;
        let op = reader
            .bytes
            .split_off_first()
            .ok_or_else(|| EOF_ERROR.error("Ran out of input"))?;
        if *op == opcode::STOP {
            return Ok((reader.pop()?, reader.bytes.len()));
        }
        reader.step(*op)?;
    }
}

#[derive(Default)]
struct Reader<'a> {
    bytes: &'a [u8],
    stack: Vec<Value>,
    /// The heights of the stack at which the open groups start.
    marks: Vec<usize>,
    memo: FxHashMap<usize, Value>,
}

fn malformed(problem: &str) -> Exception {
    UNPICKLING_ERROR.error(problem)
}

fn underflow() -> Exception {
    malformed("unpickling stack underflow")
}

impl<'a> Reader<'a> {
    fn take(&mut self, count: usize) -> Result<&'a [u8]> {
        self.bytes
            .split_off(..count)
            .ok_or_else(|| malformed("pickle data was truncated"))
    }

    /// An unsigned little-endian number.
    fn number(&mut self, width: usize) -> Result<usize> {
        Ok(self
            .take(width)?
            .iter()
            .rfold(0, |number, &byte| number << 8 | usize::from(byte)))
    }

    /// Bytes that follow their count.
    fn counted(&mut self, width: usize) -> Result<&'a [u8]> {
        let count = self.number(width)?;
        self.take(count)
    }

    fn line(&mut self) -> Result<Value> {
        let length = self.bytes.iter().take_while(|&&byte| byte != b'\n').count();
        text(&self.take(length + 1)?[..length])
    }

    fn pop(&mut self) -> Result<Value> {
        self.stack.pop().ok_or_else(underflow)
    }

    fn top(&self) -> Result<&Value> {
        self.stack.last().ok_or_else(underflow)
    }

    fn pop_many(&mut self, count: usize) -> Result<Vec<Value>> {
        let height = self.stack.len().checked_sub(count).ok_or_else(underflow)?;
        Ok(self.stack.split_off(height))
    }

    fn pop_marked(&mut self) -> Result<Vec<Value>> {
        let height = self
            .marks
            .pop()
            .ok_or_else(|| malformed("could not find MARK"))?;
        self.pop_many(self.stack.len().saturating_sub(height))
    }

    fn step(&mut self, op: u8) -> Result<()> {
        match op {
            opcode::PROTOCOL => match self.number(1)? {
                newer if newer > HIGHEST_PROTOCOL.into() => {
                    return Err(value_error(format!("unsupported pickle protocol: {newer}")));
                }
                _ => {}
            },
            opcode::FRAME => drop(self.take(8)?),
            opcode::MARK => self.marks.push(self.stack.len()),
            opcode::POP => drop(self.pop()?),
            opcode::MEMOIZE | opcode::PUT | opcode::LONG_PUT => {
                let number = match op {
                    opcode::PUT => self.number(1)?,
                    opcode::LONG_PUT => self.number(4)?,
                    _ => self.memo.len(),
                };
                self.memo.insert(number, self.top()?.clone());
            }
            opcode::APPEND | opcode::APPENDS | opcode::ADD_ITEMS => {
                let items = if op == opcode::APPEND {
                    self.pop_many(1)
                } else {
                    self.pop_marked()
                }?;
                let method = if op == opcode::ADD_ITEMS {
                    "add"
                } else {
                    "append"
                };
                for item in items {
                    self.top()?.call_method(method, &[item])?;
                }
            }
            opcode::SET_ITEM | opcode::SET_ITEMS => {
                let items = if op == opcode::SET_ITEM {
                    self.pop_many(2)
                } else {
                    self.pop_marked()
                }?;
                for [key, value] in items.as_chunks().0 {
                    self.top()?.set_item(key.clone(), value.clone())?;
                }
            }
            opcode::BUILD => {
                let state = self.pop()?;
                set_state(self.top()?, &state)?;
            }
            _ => {
                let value = self.value(op)?;
                self.stack.push(value);
            }
        }
        Ok(())
    }

    /// Runs an instruction that makes a value.
    fn value(&mut self, op: u8) -> Result<Value> {
        Ok(match op {
            opcode::NONE => Value::None,
            opcode::TRUE => true.into(),
            opcode::FALSE => false.into(),
            opcode::INT_1 => self.number(1)?.into(),
            opcode::INT_2 => self.number(2)?.into(),
            opcode::INT_4 => (self.number(4)? as i32).into(),
            opcode::SHORT_BIG_INT => BigInt::from_signed_bytes_le(self.counted(1)?).into(),
            opcode::BIG_INT => BigInt::from_signed_bytes_le(self.counted(4)?).into(),
            opcode::FLOAT => {
                Value::new_float(f64::from_bits((self.number(8)? as u64).swap_bytes()))
            }
            opcode::SHORT_STRING => text(self.counted(1)?)?,
            opcode::STRING => text(self.counted(4)?)?,
            opcode::SHORT_BYTES => Value::Bytes(self.counted(1)?.into()),
            opcode::BYTES => Value::Bytes(self.counted(4)?.into()),
            opcode::EMPTY_LIST => List::new().into(),
            opcode::EMPTY_DICT => Dict::new().into(),
            opcode::EMPTY_SET => Set::new().into(),
            opcode::EMPTY_TUPLE => Value::Tuple(Default::default()),
            opcode::TUPLE => Value::tuple(self.pop_marked()?),
            opcode::TUPLE_1..=opcode::TUPLE_3 => {
                Value::tuple(self.pop_many(usize::from(op - opcode::TUPLE_1) + 1)?)
            }
            opcode::FROZEN_SET => Value::FrozenSet(Set::from_items(self.pop_marked()?)?),
            opcode::GET | opcode::LONG_GET => {
                let number = self.number(if op == opcode::GET { 1 } else { 4 })?;
                let known = self.memo.get(&number).cloned();
                known
                    .ok_or_else(|| malformed(&format!("Memo value not found at index {number}")))?
            }
            opcode::GLOBAL => global(&self.line()?, &self.line()?)?,
            opcode::STACK_GLOBAL => {
                let name = self.pop()?;
                global(&self.pop()?, &name)?
            }
            opcode::REDUCE => {
                let arguments = self.pop()?;
                self.pop()?.call(&arguments.expect_tuple()?[..])?
            }
            opcode::NEW_OBJECT => {
                let (arguments, class) = (self.pop()?, self.pop()?);
                class
                    .attr("__new__")?
                    .call_with(&class, &arguments.expect_tuple()?[..])?
            }
            _ => {
                return Err(malformed(&format!(
                    "invalid load key, '{}'.",
                    op.escape_ascii()
                )));
            }
        })
    }
}

fn text(bytes: &[u8]) -> Result<Value> {
    Value::Bytes(bytes.into()).call_method("decode", &[])
}

fn global(module: &Value, name: &Value) -> Result<Value> {
    let (module, name) = (module.expect_str()?, name.expect_str()?);
    match find_global(module, name)? {
        Some(found) => Ok(found),
        None => Err(attribute_error(format!(
            "Can't get attribute '{name}' on {}",
            import::import_module(module)?.repr()?
        ))),
    }
}
