//! Wrappers that only pick which validator to run, or run several in a row.

use modelpad_value::{Result, Value};

use crate::errors::{Checked, ErrorType, schema_error};
use crate::input::{Input, JsonStream, invalid_json, json_text, parse_json};
use crate::schema::{
    ChainSchema, CoreSchema, JsonOrPythonSchema, LaxOrStrictSchema, OptionalInnerSchema,
};
use crate::sentinels;
use crate::state::{Exactness, InputType, State};
use crate::validators::{Builder, Naming, Node, Validate};

pub(crate) struct Nullable(pub Node);

impl Validate for Nullable {
    fn read_json(&self, json: &mut JsonStream, state: &mut State) -> Option<Value> {
        if json.take_null() {
            return Some(Value::None);
        }
        self.0.read_json(json, state)
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        if input.is_none() {
            Ok(Value::None)
        } else {
            self.0.validate(input, state)
        }
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(format!("nullable[{}]", self.0.inner_name()))
    }
}

pub(crate) struct MissingSentinel(Option<Node>);

impl MissingSentinel {
    pub fn build(schema: &OptionalInnerSchema, builder: &mut Builder) -> Result<Self> {
        builder.build_optional(schema.schema.as_ref()).map(Self)
    }
}

impl Validate for MissingSentinel {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        match (input, &self.0) {
            (Input::Python(value), _) if sentinels::is_missing(value) => Ok(value.clone()),
            (_, Some(inner)) => inner.validate(input, state),
            (_, None) => input.fail(ErrorType::MissingSentinelError),
        }
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(format!(
            "missing-sentinel[{}]",
            self.0.as_ref()?.inner_name()
        ))
    }
}

pub(crate) struct Chain {
    first: Node,
    rest: Vec<Node>,
}

impl Chain {
    pub fn build(schema: &CoreSchema, keys: &ChainSchema, builder: &mut Builder) -> Result<Node> {
        let steps: Vec<Node> = keys
            .steps
            .iter()
            .map(|step| builder.build(step))
            .collect::<Result<_>>()?;
        match &steps[..] {
            [] => Err(schema_error(
                "One or more steps are required for a chain validator",
            )),
            [only] => Ok(only.clone()),
            [first, rest @ ..] => Ok(Node::new(
                schema,
                Self {
                    first: first.clone(),
                    rest: rest.to_vec(),
                },
            )),
        }
    }

    /// A chain within a chain is named as part of it.
    fn step_names(&self) -> String {
        let name = |step: &Node| {
            step.downcast()
                .map_or_else(|| step.inner_name(), Self::step_names)
        };
        [&self.first]
            .into_iter()
            .chain(&self.rest)
            .map(name)
            .collect::<Vec<_>>()
            .join(",")
    }
}

impl Validate for Chain {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let first = self.first.validate(input, state)?;
        self.rest
            .iter()
            .try_fold(first, |value, step| step.validate_value(&value, state))
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(format!("chain[{}]", self.step_names()))
    }
}

pub(crate) struct LaxOrStrict {
    is_strict: bool,
    lax: Node,
    strict: Node,
}

impl LaxOrStrict {
    pub fn build(schema: &LaxOrStrictSchema, builder: &mut Builder) -> Result<Self> {
        Ok(Self {
            is_strict: builder.strict(schema.strict),
            lax: builder.build(&schema.lax_schema)?,
            strict: builder.build(&schema.strict_schema)?,
        })
    }
}

impl Validate for LaxOrStrict {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        if state.strict_or(self.is_strict) {
            return self.strict.validate(input, state);
        }
        // Only a smart union asks how near the input was, and only trying both can tell.
        if state.in_smart_union {
            match self.strict.validate(input, state) {
                Err(failure) if failure.is_catchable() => {}
                outcome => return outcome,
            }
        }
        state.loosen(Exactness::Lax);
        self.lax.validate(input, state)
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(format!(
            "lax-or-strict[lax={},strict={}]",
            self.lax.inner_name(),
            self.strict.inner_name()
        ))
    }
}

pub(crate) struct JsonOrPython {
    json: Node,
    python: Node,
}

impl JsonOrPython {
    pub fn build(schema: &JsonOrPythonSchema, builder: &mut Builder) -> Result<Self> {
        Ok(Self {
            json: builder.build(&schema.json_schema)?,
            python: builder.build(&schema.python_schema)?,
        })
    }
}

impl Validate for JsonOrPython {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        match state.input_type {
            InputType::Python => self.python.validate(input, state),
            InputType::Json | InputType::Strings => self.json.validate(input, state),
        }
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(format!(
            "json-or-python[json={},python={}]",
            self.json.inner_name(),
            self.python.inner_name()
        ))
    }
}

/// `Json[T]`: text that holds JSON.
pub(crate) struct Json(Option<Node>);

impl Json {
    pub fn build(schema: &OptionalInnerSchema, builder: &mut Builder) -> Result<Self> {
        builder.build_item(schema.schema.as_ref()).map(Self)
    }
}

impl Validate for Json {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let text = json_text(input)?;
        match input {
            Input::Python(Value::Bytes(_)) => {}
            Input::Python(_) => state.loosen(Exactness::Lax),
            _ => state.loosen(Exactness::Strict),
        }
        let text = text.as_bytes();
        let parsed = parse_json(text, true, state.options.allow_partial)?;
        let json = parsed.or_else(|error| input.fail(invalid_json(&error, text)))?;
        let Some(inner) = &self.0 else {
            return Ok(Input::Json(&json).to_value());
        };
        let outer = std::mem::replace(&mut state.input_type, InputType::Json);
        let result = inner.validate(Input::Json(&json), state);
        state.input_type = outer;
        result
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(format!(
            "json[{}]",
            self.0
                .as_ref()
                .map_or_else(|| "any".to_owned(), Node::inner_name)
        ))
    }
}
