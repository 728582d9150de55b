//! `Literal` and enums: one of a fixed set of values.

use modelpad_value::exception::VALUE_ERROR;
use modelpad_value::{Class, Dict, Result, Str, Value};
use rustc_hash::FxHashMap;

use crate::errors::{Checked, ErrorType, Failure, attempt, schema_error};
use crate::extract;
use crate::input::{Input, JsonStream};
use crate::schema::{EnumSchema, EnumSubType, LiteralSchema};
use crate::state::{Exactness, InputType, State};
use crate::validators::{Builder, Naming, Validate};

/// Finds which of some expected values an input equals. A value of the input's own type wins:
/// `True == 1`, yet `Literal[1, True]` gives each its own.
#[derive(Default)]
pub(crate) struct ValueTable {
    bools: [Option<usize>; 2],
    ints: FxHashMap<i64, usize>,
    strings: FxHashMap<Str, usize>,
    /// Every other hashable value, such as an enum member.
    others: Dict,
    unhashable: Vec<(Value, usize)>,
}

impl ValueTable {
    pub fn new<'a>(values: impl IntoIterator<Item = &'a Value>) -> Result<Self> {
        let mut table = Self::default();
        for (index, value) in values.into_iter().enumerate() {
            match value {
                Value::Bool(flag) => table.bools[usize::from(*flag)] = Some(index),
                Value::Int(int) => drop(table.ints.insert(*int, index)),
                Value::Str(text) => drop(table.strings.insert(text.clone(), index)),
                _ if attempt(value.hash())?.is_some() => {
                    table.others.insert(value.clone(), index.into())?
                }
                _ => table.unhashable.push((value.clone(), index)),
            }
        }
        Ok(table)
    }

    /// The position of the value that `input` equals.
    pub fn find(&self, input: Input) -> Checked<Option<usize>> {
        let is_subclass = matches!(input, Input::Python(Value::Instance(_)));
        if let Some(index) = input
            .as_text()
            .filter(|_| !is_subclass)
            .and_then(|text| self.strings.get(text))
        {
            return Ok(Some(*index));
        }
        let value = match input {
            Input::Text(_) if self.bools != [None; 2] => input
                .to_bool(true, &mut State::default())
                .map_or_else(|_| input.to_value(), Value::Bool),
            _ => input.to_value(),
        };
        let own_type = match value {
            Value::Bool(flag) => self.bools[usize::from(flag)],
            Value::Int(int) => self.ints.get(&int).copied(),
            Value::BigInt(_) if !self.ints.is_empty() => {
                return input.fail(ErrorType::IntParsingSize);
            }
            _ => None,
        };
        Ok(own_type.map_or_else(|| self.find_equal(&value), |index| Ok(Some(index)))?)
    }

    fn find_equal(&self, value: &Value) -> Result<Option<usize>> {
        let hash = attempt(value.hash())?;
        if hash.is_some()
            && let Some(index) = self.others.get(value)?
        {
            return extract::count(&index).map(Some);
        }
        for (expected, index) in &self.unhashable {
            if expected.equals(value)? {
                return Ok(Some(*index));
            }
        }
        if hash.is_none() || matches!(value, Value::Str(_)) {
            return Ok(None);
        }
        let bools = [false, true]
            .into_iter()
            .zip(self.bools)
            .filter_map(|(flag, index)| Some((Value::Bool(flag), index?)));
        let ints = self
            .ints
            .iter()
            .map(|(int, index)| (Value::Int(*int), *index));
        let strings = self
            .strings
            .iter()
            .map(|(text, index)| (Value::from(text), *index));
        let mut found = None;
        for (expected, index) in bools.chain(ints).chain(strings) {
            if Some(expected.hash()?) == hash && expected.equals(value)? {
                found = found.max(Some(index));
            }
        }
        Ok(found)
    }
}

fn reprs(values: &[Value]) -> Vec<String> {
    values.iter().map(|value| format!("{value:?}")).collect()
}

/// `1, 2 or 3`
pub(super) fn alternatives(values: &[Value]) -> Value {
    match &reprs(values)[..] {
        [others @ .., last] if !others.is_empty() => {
            format!("{} or {last}", others.join(", ")).into()
        }
        only => only.concat().into(),
    }
}

pub(crate) struct Literal {
    expected: Vec<Value>,
    table: ValueTable,
}

impl Literal {
    pub fn build(schema: &LiteralSchema) -> Result<Self> {
        if schema.expected.is_empty() {
            return Err(schema_error("`expected` should have length > 0"));
        }
        Ok(Self {
            expected: schema.expected.clone(),
            table: ValueTable::new(&schema.expected)?,
        })
    }
}

impl Validate for Literal {
    fn read_json(&self, json: &mut JsonStream, _: &mut State) -> Option<Value> {
        let index = self.table.find(Input::Json(&json.value()?)).ok()??;
        Some(self.expected[index].clone())
    }

    fn validate(&self, input: Input, _: &mut State) -> Checked {
        match self.table.find(input)? {
            Some(index) => Ok(self.expected[index].clone()),
            None => input.fail(ErrorType::LiteralError.with([alternatives(&self.expected)])),
        }
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(format!("literal[{}]", reprs(&self.expected).join(",")))
    }
}

pub(crate) struct Enum {
    strict: bool,
    class: Class,
    sub_type: Option<EnumSubType>,
    members: Vec<Value>,
    values: Vec<Value>,
    table: ValueTable,
}

impl Enum {
    pub fn build(schema: &EnumSchema, builder: &Builder) -> Result<Self> {
        if schema.members.is_empty() {
            return Err(schema_error("`members` should have length > 0"));
        }
        let values: Vec<Value> = schema
            .members
            .iter()
            .map(|member| member.attr("value"))
            .collect::<Result<_>>()?;
        Ok(Self {
            strict: builder.strict(schema.strict),
            class: extract::class(&schema.cls)?,
            sub_type: schema.sub_type,
            members: schema.members.clone(),
            table: ValueTable::new(&values)?,
            values,
        })
    }

    /// The position of the member whose value the input is, or can be coerced to.
    fn find(&self, input: Input, strict: bool, state: &mut State) -> Checked<Option<usize>> {
        let coerced = match self.sub_type {
            None => return self.table.find(input),
            Some(EnumSubType::Str) => input.to_str(strict, state).map(Value::Str),
            Some(EnumSubType::Int) => input.to_int(strict, state),
            Some(EnumSubType::Float) => input.to_float(strict, state).map(Value::Float),
        };
        match coerced {
            Ok(value) if self.sub_type == Some(EnumSubType::Int) && !value.is_int() => {
                Input::Python(&value).fail(ErrorType::IntParsingSize)
            }
            Ok(value) => self.table.find(Input::Python(&value)),
            Err(Failure::Invalid(_)) => Ok(None),
            Err(other) => Err(other),
        }
    }
}

impl Validate for Enum {
    fn read_json(&self, json: &mut JsonStream, state: &mut State) -> Option<Value> {
        let strict = state.strict_or(self.strict);
        let index = self
            .find(Input::Json(&json.value()?), strict, state)
            .ok()??;
        Some(self.members[index].clone())
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let strict = state.strict_or(self.strict);
        match input.as_python() {
            Some(value) if value.class() == self.class => return Ok(value.clone()),
            Some(_) if strict && state.input_type == InputType::Python => {
                return input.fail_instance(&self.class.qualname());
            }
            _ => state.loosen(Exactness::Lax),
        }
        if let Some(index) = self.find(input, strict, state)? {
            return Ok(self.members[index].clone());
        }
        // The class may know better: flags combine, and `_missing_` may supply a member.
        match self.class.call(&[input.to_value()]) {
            Err(error) if error.is_a(&VALUE_ERROR) => {
                input.fail(ErrorType::Enum.with([alternatives(&self.values)]))
            }
            other => Ok(other?),
        }
    }

    fn name(&self, _: Naming) -> Option<String> {
        let prefix = self
            .sub_type
            .map(|sub_type| format!("{}-", sub_type.as_str()))
            .unwrap_or_default();
        Some(format!("{prefix}enum[{}]", self.class.qualname()))
    }
}
