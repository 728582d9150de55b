//! `default`: what stands in for an input that is absent, or that a validator turns down.

use modelpad_value::builtins::{DICT, LIST, SET};
use modelpad_value::{Result, Value, run};

use crate::errors::{Checked, ErrorType, Failure, LineError, attempt, schema_error};
use crate::input::{Input, JsonStream};
use crate::schema::{DefaultSchema, OnError};
use crate::sentinels;
use crate::state::State;
use crate::trace::{self, DefaultReason, Note, Preview};
use crate::validators::{Builder, Naming, Node, Validate};

enum Origin {
    None,
    Shared(Value),
    /// An unhashable default is taken to be mutable, so each use gets a copy.
    Copied(Value),
    Factory(Value),
    FactoryFromData(Value),
}

pub(crate) struct WithDefault {
    inner: Node,
    origin: Origin,
    on_error: OnError,
    validates: bool,
}

impl WithDefault {
    pub fn build(schema: &DefaultSchema, builder: &mut Builder) -> Result<Self> {
        let origin = match (schema.default.clone(), schema.default_factory.clone()) {
            (Some(_), Some(_)) => {
                return Err(schema_error(
                    "'default' and 'default_factory' cannot be used together",
                ));
            }
            (Some(value), None) if attempt(value.hash())?.is_some() => Origin::Shared(value),
            (Some(value), None) => Origin::Copied(value),
            (None, Some(factory)) if schema.default_factory_takes_data == Some(true) => {
                Origin::FactoryFromData(factory)
            }
            (None, Some(factory)) => Origin::Factory(factory),
            (None, None) => Origin::None,
        };
        let on_error = schema.on_error.unwrap_or_default();
        if on_error == OnError::Default && matches!(origin, Origin::None) {
            return Err(schema_error(
                "'on_error = default' requires a `default` or `default_factory`",
            ));
        }
        let validates = schema
            .validate_default
            .or(builder.config().validate_default)
            .unwrap_or(false);
        Ok(Self {
            inner: builder.build(&schema.schema)?,
            origin,
            on_error,
            validates,
        })
    }

    pub fn has_default(&self) -> bool {
        !matches!(self.origin, Origin::None)
    }

    pub fn omits_on_error(&self) -> bool {
        self.on_error == OnError::Omit
    }

    /// The default, if making it runs none of the script's code.
    pub fn pure_default(&self) -> Option<Value> {
        match &self.origin {
            _ if self.validates => None,
            Origin::Shared(value) => Some(value.clone()),
            Origin::Copied(value) => flat_copy(value),
            Origin::Factory(factory @ Value::Class(class))
                if [&LIST, &DICT, &SET].iter().any(|def| class.is(def)) =>
            {
                factory.call(&[]).ok()
            }
            _ => None,
        }
    }

    fn produce(&self, reason: DefaultReason, state: &mut State) -> Checked<Option<Value>> {
        let value = match &self.origin {
            Origin::None => return Ok(None),
            Origin::Shared(value) => value.clone(),
            Origin::Copied(value) => deep_copy(value)?,
            Origin::Factory(factory) => factory.call(&[])?,
            Origin::FactoryFromData(_) if state.scope.has_error => {
                return Err(LineError::new(
                    ErrorType::DefaultFactoryNotCalled,
                    sentinels::undefined(),
                )
                .into());
            }
            Origin::FactoryFromData(factory) => {
                factory.call(&[state.scope.data.clone().unwrap_or_default().into()])?
            }
        };
        trace::note(|| Note::Default {
            value: Preview::of(&value),
            from_factory: matches!(self.origin, Origin::Factory(_) | Origin::FactoryFromData(_)),
            validated: self.validates,
            reason,
        });
        if !self.validates {
            return Ok(Some(value));
        }
        match self.inner.validate_value(&value, state) {
            Err(failure) if self.omits_on_error() && failure.is_catchable() => Err(Failure::Omit),
            outcome => outcome.map(Some),
        }
    }
}

impl Validate for WithDefault {
    fn read_json(&self, json: &mut JsonStream, state: &mut State) -> Option<Value> {
        self.inner.read_json(json, state)
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let is_undefined = input.as_python().is_some_and(sentinels::is_undefined);
        if is_undefined && let Some(default) = self.produce(DefaultReason::NotGiven, state)? {
            return Ok(default);
        }
        let exactness = state.exactness;
        let failure = match self.inner.validate(input, state) {
            Err(failure) if failure.is_catchable() => failure,
            outcome => return outcome,
        };
        // A coercion that came to nothing does not count against a union member.
        state.exactness = exactness;
        let reason = match (&failure, self.on_error) {
            (Failure::UseDefault, _) => DefaultReason::Requested,
            (_, OnError::Default) => DefaultReason::Invalid,
            (_, OnError::Omit) => return Err(Failure::Omit),
            (_, OnError::Raise) => return Err(failure),
        };
        self.produce(reason, state)?.ok_or(failure)
    }

    fn default_value(&self, state: &mut State) -> Checked<Option<Value>> {
        self.produce(DefaultReason::NotGiven, state)
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(format!("default[{}]", self.inner.inner_name()))
    }
}

fn deep_copy(value: &Value) -> Result<Value> {
    let copy = || run::import("copy", "deepcopy")?.call(std::slice::from_ref(value));
    flat_copy(value).map_or_else(copy, Ok)
}

/// A copy of a container that holds nothing which could change.
fn flat_copy(value: &Value) -> Option<Value> {
    let is_atom = |item: Value| {
        matches!(
            item,
            Value::None | Value::Bool(_) | Value::Int(_) | Value::Float(_) | Value::Str(_)
        )
    };
    match value {
        Value::List(list) if list.iter().all(is_atom) => Some(Value::List(list.to_vec().into())),
        Value::Dict(dict) if dict.keys().chain(dict.values()).all(is_atom) => {
            Some(dict.copy().into())
        }
        Value::Set(set) if set.is_empty() => Some(set.copy().into()),
        _ => None,
    }
}
