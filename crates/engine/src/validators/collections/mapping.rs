//! `dict`, `OrderedDict` and `Counter`.

use modelpad_value::{Dict, Result, Value, run};

use super::{Length, allowing_partial};
use crate::errors::{Checked, ErrorType, Failure};
use crate::input::{Input, JsonStream, Source};
use crate::schema::DictSchema;
use crate::state::{Exactness, State};
use crate::validators::{Builder, Naming, Node, Validate};

#[derive(Clone, Copy)]
pub(crate) enum MappingKind {
    Dict,
    OrderedDict,
    Counter,
}

impl MappingKind {
    pub fn build(self, schema: &DictSchema, builder: &mut Builder) -> Result<Mapping> {
        Ok(Mapping {
            kind: self,
            strict: builder.strict(schema.strict),
            key: builder.build_or_any(schema.keys_schema.as_ref())?,
            value: builder.build_or_any(schema.values_schema.as_ref())?,
            length: Length {
                noun: self.subclass().unwrap_or("Dictionary"),
                min: schema.min_length,
                max: schema.max_length,
            },
            fail_fast: schema.fail_fast.unwrap_or(false),
        })
    }

    /// The class in `collections`, unless this is a plain `dict`.
    fn subclass(self) -> Option<&'static str> {
        match self {
            Self::Dict => None,
            Self::OrderedDict => Some("OrderedDict"),
            Self::Counter => Some("Counter"),
        }
    }

    fn wrong_type(self) -> ErrorType {
        match self {
            Self::Dict => ErrorType::DictType,
            Self::OrderedDict => ErrorType::OrderedDictType,
            Self::Counter => ErrorType::CounterType,
        }
    }
}

pub(crate) struct Mapping {
    kind: MappingKind,
    strict: bool,
    key: Node,
    value: Node,
    length: Length,
    fail_fast: bool,
}

impl Mapping {
    fn source<'a>(&self, input: Input<'a>, state: &mut State) -> Checked<Source<'a>> {
        let strict = state.strict_or(self.strict);
        match (self.kind.subclass(), input) {
            (Some(name), Input::Python(value))
                if !value.class().inherits_named("collections", name) =>
            {
                input.coerce(strict, state, self.kind.wrong_type())?;
            }
            (Some(_), Input::Json(_) | Input::TextDict(_)) => state.loosen(Exactness::Strict),
            _ => {}
        }
        input
            .to_source(strict)
            .map_or_else(|| input.fail(self.kind.wrong_type()), Ok)
    }
}

impl Validate for Mapping {
    fn read_json(&self, json: &mut JsonStream, state: &mut State) -> Option<Value> {
        if self.kind.subclass().is_some() || !self.key.logic().is_pure() {
            return None;
        }
        let dict = Dict::new();
        json.object(|json| {
            let key = self.key.validate(Input::Text(&json.key()?), state).ok()?;
            dict.insert(key, self.value.read_json(json, state)?).ok()
        })?;
        self.length.allows(dict.len()).then(|| dict.into())
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let entries = self.source(input, state)?.entries()?;
        let output = Dict::with_capacity(entries.len());
        let mut errors = Vec::new();
        for (index, (key, value)) in entries.iter().enumerate() {
            let new_key = match state.in_part(false, |state| self.key.validate(key.input(), state))
            {
                Ok(new_key) => Some(new_key),
                Err(Failure::Omit) => continue,
                // The value is validated all the same, so that its errors are reported too.
                Err(failure) => failure
                    .at("[key]")
                    .at(key.to_place())
                    .collect_into(&mut errors)
                    .map(|()| None)?,
            };
            if self.fail_fast && !errors.is_empty() {
                break;
            }
            let is_last = index + 1 == entries.len();
            match (
                new_key,
                allowing_partial(is_last, state, |state| {
                    self.value.validate(value.input(), state)
                }),
            ) {
                (Some(key), Ok(value)) => output.insert(key, value)?,
                (None, Ok(_)) => {}
                (_, Err(failure)) => failure.at(key.to_place()).collect_into(&mut errors)?,
            }
            self.length.check_max(output.len(), None, input)?;
        }
        Failure::unless_empty(errors)?;
        self.length.check_min(output.len(), input)?;
        match self.kind.subclass() {
            Some(name) => Ok(run::import("collections", name)?.call(&[output.into()])?),
            None => Ok(output.into()),
        }
    }

    fn name(&self, _: Naming) -> Option<String> {
        let name = match self.kind {
            MappingKind::Dict => "dict",
            MappingKind::OrderedDict => "ordered-dict",
            MappingKind::Counter => "counter",
        };
        Some(format!(
            "{name}[{},{}]",
            self.key.inner_name(),
            self.value.inner_name()
        ))
    }
}
