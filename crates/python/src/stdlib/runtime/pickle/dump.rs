//! Writing pickles.

use modelpad_value::builtins::TYPE;
use modelpad_value::{Result, Str, Value, attribute_error, run};
use rustc_hash::FxHashMap;

use super::{PICKLING_ERROR, find_global, opcode};
use crate::Function;
use crate::stdlib::runtime::copy::reduce;

/// The protocol that brought frames, sets and several shorter instructions.
const COMPACT_PROTOCOL: u8 = 4;
const SHORTEST_FRAME: usize = 4;

pub(super) fn dump(object: &Value, protocol: u8) -> Result<Vec<u8>> {
    let mut writer = Writer {
        is_compact: protocol >= COMPACT_PROTOCOL,
        bytes: Vec::new(),
        memo: FxHashMap::default(),
    };
    writer.value(object)?;
    writer.bytes.push(opcode::STOP);
    let mut pickle = vec![opcode::PROTOCOL, protocol];
    if writer.is_compact && writer.bytes.len() >= SHORTEST_FRAME {
        pickle.push(opcode::FRAME);
        pickle.extend((writer.bytes.len() as u64).to_le_bytes());
    }
    pickle.append(&mut writer.bytes);
    Ok(pickle)
}

/// What makes two values one object. Python shares the strings that look like names.
#[derive(PartialEq, Eq, Hash)]
enum Identity {
    Name(Str),
    Address(Option<usize>),
}

impl Identity {
    fn of(value: &Value) -> Self {
        match value {
            Value::Str(text) if value.is(&text.as_str().into()) => Self::Name(text.clone()),
            _ => Self::Address(value.address()),
        }
    }
}

struct Writer {
    is_compact: bool,
    bytes: Vec<u8>,
    /// The number of each object written, and the object, so that its address is not used again.
    memo: FxHashMap<Identity, (usize, Value)>,
}

impl Writer {
    /// Writes the short form of an instruction if there is one and the operand fits.
    fn with_operand(&mut self, short: Option<u8>, long: u8, operand: usize) {
        match short.zip(u8::try_from(operand).ok()) {
            Some((short, operand)) => self.bytes.extend([short, operand]),
            None => {
                self.bytes.push(long);
                self.bytes.extend((operand as u32).to_le_bytes());
            }
        }
    }

    fn with_data(&mut self, short: Option<u8>, long: u8, data: &[u8]) -> Result<()> {
        if self.bytes.capacity() - self.bytes.len() < data.len() {
            run::reserve_text(self.bytes.len() + data.len())?;
        }
        self.with_operand(short, long, data.len());
        self.bytes.extend(data);
        Ok(())
    }

    /// Refers back to `value` if it has been written.
    fn recall(&mut self, value: &Value) -> bool {
        let number = self
            .memo
            .get(&Identity::of(value))
            .map(|(number, _)| *number);
        number
            .inspect(|&number| self.with_operand(Some(opcode::GET), opcode::LONG_GET, number))
            .is_some()
    }

    /// Numbers the object just written. One that holds itself has been written inside itself.
    fn remember(&mut self, value: &Value) {
        let number = self.memo.len();
        if self.memo.contains_key(&Identity::of(value)) {
            self.bytes.push(opcode::POP);
            self.recall(value);
            return;
        }
        self.memo
            .insert(Identity::of(value), (number, value.clone()));
        if self.is_compact {
            self.bytes.push(opcode::MEMOIZE);
        } else {
            self.with_operand(Some(opcode::PUT), opcode::LONG_PUT, number);
        }
    }

    fn value(&mut self, value: &Value) -> Result<()> {
        let _depth = run::descend()?;
        match value {
            Value::None => self.bytes.push(opcode::NONE),
            Value::Bool(true) => self.bytes.push(opcode::TRUE),
            Value::Bool(false) => self.bytes.push(opcode::FALSE),
            Value::Int(_) | Value::BigInt(_) => self.integer(value)?,
            Value::Float(float) => {
                // The spare bits of a NaN hold its identity, which is not part of its value.
                let float = if float.is_nan() {
                    f64::NAN.copysign(*float)
                } else {
                    *float
                };
                self.bytes.push(opcode::FLOAT);
                self.bytes.extend(float.to_be_bytes());
            }
            Value::Tuple(items) if items.is_empty() => self.bytes.push(opcode::EMPTY_TUPLE),
            Value::Ellipsis | Value::NotImplemented => {
                self.reference("builtins", &value.repr()?)?
            }
            _ if self.recall(value) => {}
            _ => self.new_object(value)?,
        }
        Ok(())
    }

    fn integer(&mut self, value: &Value) -> Result<()> {
        let Some(small) = value.as_i64().and_then(|int| i32::try_from(int).ok()) else {
            let digits = value.as_bigint().unwrap_or_default().to_signed_bytes_le();
            return self.with_data(Some(opcode::SHORT_BIG_INT), opcode::BIG_INT, &digits);
        };
        let (op, width) = match small {
            0..0x100 => (opcode::INT_1, 1),
            0x100..0x1_0000 => (opcode::INT_2, 2),
            _ => (opcode::INT_4, 4),
        };
        self.bytes.push(op);
        self.bytes.extend(&small.to_le_bytes()[..width]);
        Ok(())
    }

    fn new_object(&mut self, value: &Value) -> Result<()> {
        match value {
            Value::Str(text) => self.with_data(
                self.is_compact.then_some(opcode::SHORT_STRING),
                opcode::STRING,
                text.as_bytes(),
            )?,
            Value::Bytes(bytes) => {
                self.with_data(Some(opcode::SHORT_BYTES), opcode::BYTES, bytes)?
            }
            Value::Tuple(items) if items.len() <= 3 => {
                items.iter().try_for_each(|item| self.value(item))?;
                self.bytes.push(opcode::TUPLE_1 + items.len() as u8 - 1);
            }
            Value::Tuple(items) => self.marked(items, opcode::TUPLE)?,
            Value::FrozenSet(_) if self.is_compact => {
                self.marked(&value.to_vec()?, opcode::FROZEN_SET)?
            }
            Value::Set(_) if self.is_compact => {
                self.start(opcode::EMPTY_SET, value);
                return self.additions(&value.to_vec()?, None, opcode::ADD_ITEMS);
            }
            Value::Set(_) | Value::FrozenSet(_) => {
                self.call(
                    &value.class().into(),
                    &Value::tuple([Value::list(value.to_vec()?)]),
                )?;
            }
            Value::List(_) => {
                self.start(opcode::EMPTY_LIST, value);
                return self.list_items(value);
            }
            Value::Dict(_) => {
                self.start(opcode::EMPTY_DICT, value);
                return self.dict_items(&value.call_method("items", &[])?);
            }
            Value::Class(class) if *class == Value::None.class() => {
                self.call(&Value::from(&TYPE), &Value::tuple([Value::None]))?;
            }
            Value::Class(class) => self.global(value, &class.qualname())?,
            _ => match value.downcast::<Function>() {
                Some(function) => self.global(value, &function.qualname())?,
                None => return self.reduced(value),
            },
        }
        self.remember(value);
        Ok(())
    }

    fn start(&mut self, op: u8, container: &Value) {
        self.bytes.push(op);
        self.remember(container);
    }

    fn marked(&mut self, items: &[Value], op: u8) -> Result<()> {
        self.bytes.push(opcode::MARK);
        items.iter().try_for_each(|item| self.value(item))?;
        self.bytes.push(op);
        Ok(())
    }

    /// Fills a container, with the instruction for a single entry if one is given.
    fn additions(&mut self, items: &[Value], single: Option<u8>, several: u8) -> Result<()> {
        match single {
            _ if items.is_empty() => {}
            None => self.marked(items, several)?,
            Some(op) => {
                items.iter().try_for_each(|item| self.value(item))?;
                self.bytes.push(op);
            }
        }
        Ok(())
    }

    fn list_items(&mut self, items: &Value) -> Result<()> {
        let items = items.to_vec()?;
        self.additions(
            &items,
            (items.len() == 1).then_some(opcode::APPEND),
            opcode::APPENDS,
        )
    }

    fn dict_items(&mut self, pairs: &Value) -> Result<()> {
        let items = pairs
            .iter()?
            .map(|pair| pair?.to_vec())
            .collect::<Result<Vec<_>>>()?
            .concat();
        self.additions(
            &items,
            (items.len() == 2).then_some(opcode::SET_ITEM),
            opcode::SET_ITEMS,
        )
    }

    fn global(&mut self, value: &Value, name: &str) -> Result<()> {
        if name.contains("<locals>") {
            return Err(attribute_error(format!("Can't get local object '{name}'")));
        }
        let module = value
            .attr_opt("__module__")?
            .filter(|module| !module.is_none());
        let module = module.map_or(Ok("__main__".into()), |module| module.str())?;
        let problem = match find_global(&module, name)? {
            Some(found) if found.is(value) => return self.reference(&module, name),
            Some(_) => format!("it's not the same object as {module}.{name}"),
            None => format!("attribute lookup {name} on {module} failed"),
        };
        Err(PICKLING_ERROR.error(format!("Can't pickle {}: {problem}", value.repr()?)))
    }

    fn reference(&mut self, module: &str, name: &str) -> Result<()> {
        if self.is_compact {
            self.value(&module.into())?;
            self.value(&name.into())?;
            self.bytes.push(opcode::STACK_GLOBAL);
        } else {
            self.bytes.push(opcode::GLOBAL);
            self.bytes.extend(format!("{module}\n{name}\n").bytes());
        }
        Ok(())
    }

    fn call(&mut self, function: &Value, arguments: &Value) -> Result<()> {
        let name = function.attr_opt("__name__")?.unwrap_or_default();
        let (callable, arguments, op) = match arguments.expect_tuple()?.split_first() {
            Some((class, rest)) if name.as_str().is_some_and(|name| name == "__newobj__") => {
                (class, Value::tuple(rest), opcode::NEW_OBJECT)
            }
            _ => (function, arguments.clone(), opcode::REDUCE),
        };
        self.value(callable)?;
        self.value(&arguments)?;
        self.bytes.push(op);
        Ok(())
    }

    fn reduced(&mut self, value: &Value) -> Result<()> {
        let recipe = reduce(value)?;
        if let Some(name) = recipe.as_str() {
            self.global(value, name)?;
            self.remember(value);
            return Ok(());
        }
        let Some(recipe @ [function, arguments, ..]) = recipe.as_tuple().map(|parts| &parts[..])
        else {
            return Err(PICKLING_ERROR.error("__reduce__ must return a string or tuple"));
        };
        let part = |index: usize| recipe.get(index).and_then(Value::non_none);
        self.call(function, arguments)?;
        self.remember(value);
        part(3).map_or(Ok(()), |items| self.list_items(items))?;
        part(4).map_or(Ok(()), |pairs| self.dict_items(pairs))?;
        if let Some(state) = part(2) {
            self.value(state)?;
            self.bytes.push(opcode::BUILD);
        }
        Ok(())
    }
}
