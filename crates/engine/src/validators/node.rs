//! What every validator can do, and the handle through which they call each other.

use std::any::Any;
use std::rc::Rc;

use modelpad_value::{Str, Value, type_error};

use crate::errors::Checked;
use crate::input::{Input, JsonStream};
use crate::schema::CoreSchema;
use crate::state::State;
use crate::trace::{self, Preview, Subject};

/// `target.field = value`
#[derive(Clone, Copy)]
pub(crate) struct Assignment<'a> {
    pub target: &'a Value,
    pub field: &'a Str,
    pub value: &'a Value,
}

/// Pydantic fixes most names as it builds a validator, when a recursive reference still has none
/// and stands as `...`. Only references and lists look again later. Error locations show which.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Naming {
    AsBuilt,
    Current,
}

/// The logic of one type of schema.
pub(crate) trait Validate: Any {
    fn validate(&self, input: Input, state: &mut State) -> Checked;

    /// Whether validating JSON has no effect but its result, and so may be done twice.
    fn is_pure(&self) -> bool {
        false
    }

    /// Validates the next value of a [`JsonStream`]. `None` leaves it to [`Validate::validate`].
    fn read_json(&self, json: &mut JsonStream, state: &mut State) -> Option<Value> {
        if !self.is_pure() {
            return None;
        }
        self.validate(Input::Json(&json.value()?), state).ok()
    }

    /// The name in error titles and in the locations of union members, where it is more than the
    /// type of the schema.
    fn name(&self, _naming: Naming) -> Option<String> {
        None
    }

    /// The value for an input that was not given.
    fn default_value(&self, _state: &mut State) -> Checked<Option<Value>> {
        Ok(None)
    }

    /// Validates an assignment, if this is, or wraps, something with fields.
    fn assign(&self, _assignment: Assignment, _state: &mut State) -> Option<Checked> {
        None
    }

    /// The validator that this one hands its whole input to, for finding a model inside.
    fn wrapped(&self) -> Option<Node> {
        None
    }
}

/// A validator with the schema that it was built from.
#[derive(Clone)]
pub(crate) struct Node(Rc<Built<dyn Validate>>);

struct Built<T: ?Sized> {
    schema: CoreSchema,
    logic: T,
}

impl Node {
    pub fn new(schema: &CoreSchema, logic: impl Validate) -> Self {
        Self(Rc::new(Built {
            schema: schema.clone(),
            logic,
        }))
    }

    pub fn schema(&self) -> &CoreSchema {
        &self.0.schema
    }

    /// The logic, to run it without a step in the trace.
    #[inline]
    pub fn logic(&self) -> &dyn Validate {
        &self.0.logic
    }

    #[inline]
    pub fn downcast<T: Validate>(&self) -> Option<&T> {
        (self.logic() as &dyn Any).downcast_ref()
    }

    #[inline]
    pub fn validate(&self, input: Input, state: &mut State) -> Checked {
        if trace::is_on() {
            return self.traced(input, state, &mut |state| {
                self.logic().validate(input, state)
            });
        }
        self.logic().validate(input, state)
    }

    #[inline]
    pub fn validate_value(&self, value: &Value, state: &mut State) -> Checked {
        self.validate(Input::Python(value), state)
    }

    #[inline]
    pub fn read_json(&self, json: &mut JsonStream, state: &mut State) -> Option<Value> {
        self.logic().read_json(json, state)
    }

    #[inline]
    pub fn default_value(&self, state: &mut State) -> Checked<Option<Value>> {
        self.logic().default_value(state)
    }

    pub fn assign(&self, assignment: Assignment, state: &mut State) -> Checked {
        let mut assign = |state: &mut State| {
            self.logic().assign(assignment, state).unwrap_or_else(|| {
                let name = self.name(Naming::Current);
                Err(type_error(format!("validate_assignment is not supported for {name}")).into())
            })
        };
        if trace::is_on() {
            return self.traced(Input::Python(assignment.target), state, &mut assign);
        }
        assign(state)
    }

    pub fn name(&self, naming: Naming) -> String {
        self.logic()
            .name(naming)
            .unwrap_or_else(|| self.schema().type_name().to_owned())
    }

    /// The name as part of the name of a parent.
    pub fn inner_name(&self) -> String {
        self.name(Naming::AsBuilt)
    }

    /// The validator as the reprs of handlers and iterators show it. Pydantic prints its own Rust
    /// structs there; only those of the plainest types are worth matching.
    pub fn describe(&self) -> String {
        let strict = matches!(self.schema().get_key("strict"), Some(Value::Bool(true)));
        match self.name(Naming::Current).as_str() {
            "any" => "Any(AnyValidator)".to_owned(),
            "float" => format!("Float(FloatValidator {{ strict: {strict}, allow_inf_nan: true }})"),
            "int" => format!("Int(IntValidator {{ strict: {strict} }})"),
            "bool" => format!("Bool(BoolValidator {{ strict: {strict} }})"),
            "str" => {
                format!("Str(StrValidator {{ strict: {strict}, coerce_numbers_to_str: false }})")
            }
            other => other.to_owned(),
        }
    }

    #[cold]
    fn traced(
        &self,
        input: Input,
        state: &mut State,
        work: &mut dyn FnMut(&mut State) -> Checked,
    ) -> Checked {
        let input = Some(Preview::of(&input.to_value()));
        trace::checked(Subject::Schema(self.schema().clone()), input, state, work)
    }
}
