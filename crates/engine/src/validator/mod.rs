//! [`Validator`]: the door into validation, which scripts know as `SchemaValidator`.

mod members;
mod reporting;

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use modelpad_value::{Exception, Result, Str, Value, run};

pub use members::SCHEMA_VALIDATOR;
pub(crate) use reporting::Reporting;

use crate::errors::{Checked, Failure, LineError};
use crate::input::{Input, Item, JsonStream, StringCache, invalid_json, json_text, parse_json};
use crate::schema::{CoreConfig, CoreSchema};
use crate::state::{InputType, State, ValidateOptions};
use crate::trace::{self, Note, Preview, Subject};
use crate::validators::{Assignment, Builder, Dependencies, Naming, Node};

/// A core schema, built and ready to validate any number of inputs.
///
/// Invalid input gives an exception that [`ValidationError::of`](crate::ValidationError::of) reads.
pub struct Validator {
    schema: CoreSchema,
    config: Option<Rc<CoreConfig>>,
    root: Node,
    string_cache: StringCache,
    /// Whether to try JSON as a stream first. That ends once a stream gives up on valid input.
    streams: Cell<bool>,
    _dependencies: Dependencies,
    title: OnceCell<Str>,
}

impl Validator {
    /// Builds a schema. A nested class that is `__pydantic_complete__` lends its own validator.
    pub fn build(schema: &CoreSchema, config: Option<&Rc<CoreConfig>>) -> Result<Rc<Self>> {
        Self::new(schema, config, true)
    }

    /// Builds all of a schema afresh, the nested classes included.
    pub fn rebuild(schema: &CoreSchema, config: Option<&Rc<CoreConfig>>) -> Result<Rc<Self>> {
        Self::new(schema, config, false)
    }

    fn new(
        schema: &CoreSchema,
        config: Option<&Rc<CoreConfig>>,
        may_reuse: bool,
    ) -> Result<Rc<Self>> {
        let (root, _dependencies) = Builder::run(schema, config, may_reuse)?;
        Ok(Rc::new(Self {
            schema: schema.clone(),
            config: config.cloned(),
            root,
            _dependencies,
            title: OnceCell::new(),
            streams: Cell::new(true),
            string_cache: StringCache::from_option(
                config.and_then(|config| config.cache_strings.as_ref()),
            )?,
        }))
    }

    /// The schema that this was built from.
    pub fn schema(&self) -> &CoreSchema {
        &self.schema
    }

    /// The name that errors go by.
    pub fn title(&self) -> Str {
        let configured = || self.config.as_ref()?.title.clone();
        self.title
            .get_or_init(|| configured().unwrap_or_else(|| self.root.name(Naming::Current).into()))
            .clone()
    }

    pub(crate) fn root(&self) -> &Node {
        &self.root
    }

    /// Validates a Python value.
    pub fn validate_python(&self, input: &Value, options: &ValidateOptions) -> Result<Value> {
        self.run(
            InputType::Python,
            options,
            &|| input.clone(),
            &mut |state| self.root.validate_value(input, state),
        )
    }

    /// Validates the JSON in a `str`, `bytes` or `bytearray`.
    pub fn validate_json(&self, input: &Value, options: &ValidateOptions) -> Result<Value> {
        self.run(InputType::Json, options, &|| input.clone(), &mut |state| {
            self.parse_and_validate(
                json_text(Input::Python(input))?.as_bytes(),
                &|| input.clone(),
                state,
            )
        })
    }

    /// Validates JSON text.
    pub fn validate_json_bytes(&self, text: &[u8], options: &ValidateOptions) -> Result<Value> {
        let input = || String::from_utf8_lossy(text).into_owned().into();
        self.run(InputType::Json, options, &input, &mut |state| {
            self.parse_and_validate(text, &input, state)
        })
    }

    /// Validates a string, or nested dicts of strings, as if the strings were in JSON.
    pub fn validate_strings(&self, input: &Value, options: &ValidateOptions) -> Result<Value> {
        self.run(
            InputType::Strings,
            options,
            &|| input.clone(),
            &mut |state| {
                self.root
                    .validate(Item::strings(input.clone())?.input(), state)
            },
        )
    }

    /// Validates `target.field = value`, and makes the assignment. An after validator that then
    /// rejects the object leaves it changed, as in Pydantic.
    pub fn validate_assignment(
        &self,
        target: &Value,
        field: &Str,
        value: &Value,
        options: &ValidateOptions,
    ) -> Result<Value> {
        let assignment = Assignment {
            target,
            field,
            value,
        };
        let mut state = State::new(InputType::Python, options);
        state.scope.field_name = Some(field.clone());
        let outcome = if trace::is_on() {
            self.assign_traced(assignment, &mut state)
        } else {
            self.root.assign(assignment, &mut state)
        };
        outcome.map_err(|failure| self.raise(failure, InputType::Python))
    }

    /// The default of the schema itself, if it has one.
    pub fn default_value(&self, options: &ValidateOptions) -> Result<Option<Value>> {
        let outcome = self
            .root
            .default_value(&mut State::new(InputType::Python, options));
        outcome.map_err(|failure| self.raise(failure, InputType::Python))
    }

    /// `input` gives the input as a Python value, which only a trace needs.
    #[inline]
    fn run(
        &self,
        input_type: InputType,
        options: &ValidateOptions,
        input: &dyn Fn() -> Value,
        work: &mut dyn FnMut(&mut State) -> Checked,
    ) -> Result<Value> {
        let _depth = run::descend()?;
        let mut state = State::new(input_type, options);
        state.string_cache = self.string_cache;
        let outcome = if trace::is_on() {
            let subject = Subject::Validation {
                title: self.title().to_string(),
                input_type,
                strict: options.strict,
            };
            trace::checked(subject, Some(Preview::of(&input())), &mut state, work)
        } else {
            work(&mut state)
        };
        outcome.map_err(|failure| self.raise(failure, input_type))
    }

    fn parse_and_validate(
        &self,
        text: &[u8],
        input: &dyn Fn() -> Value,
        state: &mut State,
    ) -> Checked {
        let streams = self.streams.get() && state.options.leaves_fields_alone() && !trace::is_on();
        if streams
            && let Some(value) =
                JsonStream::read_whole(text, |json| self.root.read_json(json, state))
        {
            return Ok(value);
        }
        let parsed = parse_json(text, true, state.options.allow_partial)?;
        let json = parsed.map_err(|error| LineError::new(invalid_json(&error, text), input()))?;
        let outcome = self.root.validate(Input::Json(&json), state);
        if streams && outcome.is_ok() {
            self.streams.set(false);
        }
        outcome
    }

    fn assign_traced(&self, assignment: Assignment, state: &mut State) -> Checked {
        let subject = Subject::Assignment {
            title: self.title().to_string(),
            field: assignment.field.to_string(),
        };
        trace::checked(
            subject,
            Some(Preview::of(assignment.value)),
            state,
            &mut |state| {
                let before = Preview::of(assignment.target);
                let outcome = self.root.assign(assignment, state);
                trace::note(|| Note::Assigned {
                    before,
                    after: Preview::of(assignment.target),
                });
                outcome
            },
        )
    }

    #[cold]
    fn raise(&self, failure: Failure, input_type: InputType) -> Exception {
        let reporting = self
            .config
            .as_deref()
            .map(Reporting::of)
            .unwrap_or_default();
        reporting.raise(failure, self.title(), input_type)
    }
}
