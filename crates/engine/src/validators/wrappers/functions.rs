//! The user's own validator functions: before, after, wrap and plain.

use std::rc::Rc;

use modelpad_value::{Result, Value};
use smallvec::SmallVec;

use super::handler::Handler;
use crate::errors::Checked;
use crate::input::Input;
use crate::objects::ValidationInfo;
use crate::schema::{CoreConfig, FunctionSchema, PlainFunctionSchema, ValidatorFunction};
use crate::state::State;
use crate::trace::{self, Note, Preview};
use crate::validator::Reporting;
use crate::validators::{Assignment, Builder, Naming, Node, Validate};

/// `function.__name__`, or failing that its repr.
pub(crate) fn function_name(function: &Value) -> String {
    match function.attr_opt("__name__") {
        Ok(Some(Value::Str(name))) => name.to_string(),
        _ => format!("{function:?}"),
    }
}

/// Records a call of user code that does not see `info.data`.
pub(crate) fn note_call(function: &str, mode: &'static str, argument: &Value) {
    trace::note(|| Note::Called {
        function: function.to_owned(),
        mode,
        argument: Preview::of(argument),
        data: None,
        absent: Vec::new(),
    });
}

struct UserFunction {
    declared: ValidatorFunction,
    mode: &'static str,
    config: Option<Rc<CoreConfig>>,
}

impl UserFunction {
    fn new(declared: &ValidatorFunction, mode: &'static str, builder: &Builder) -> Self {
        Self {
            declared: declared.clone(),
            mode,
            config: builder.given_config.clone(),
        }
    }

    fn name(&self) -> String {
        function_name(&self.declared.function)
    }

    /// Calls the function on `value`. Its errors are laid at the door of `blamed`.
    fn call(&self, value: Value, handler: Option<Value>, blamed: Input, state: &State) -> Checked {
        trace::note(|| self.describe_call(&value, state));
        let mut arguments = SmallVec::<[Value; 3]>::from_iter([value]);
        arguments.extend(handler);
        if self.declared.with_info {
            arguments.push(Value::object(ValidationInfo {
                config: self.config.clone(),
                context: state.options.context.clone(),
                data: state.scope.data.clone(),
                field_name: state
                    .scope
                    .field_name
                    .clone()
                    .or_else(|| self.declared.field_name.clone()),
                mode: state.input_type,
            }));
        }
        self.declared
            .function
            .call(&arguments[..])
            .map_err(|error| blamed.blame(error))
    }

    fn describe_call(&self, argument: &Value, state: &State) -> Note {
        let data = state
            .scope
            .data
            .as_ref()
            .filter(|_| self.declared.with_info);
        Note::Called {
            function: self.name(),
            mode: self.mode,
            argument: Preview::of(argument),
            data: data.map(|data| {
                data.names()
                    .map(|(name, value)| (name.to_string(), Preview::of(&value)))
                    .collect()
            }),
            absent: data
                .map(|data| trace::absent_fields(data, state.scope.field_name.as_ref()))
                .unwrap_or_default(),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum FunctionMode {
    Before,
    After,
    Wrap,
}

impl FunctionMode {
    pub fn build(self, schema: &FunctionSchema, builder: &mut Builder) -> Result<Function> {
        let word = match self {
            Self::Before => "before",
            Self::After => "after",
            Self::Wrap => "wrap",
        };
        Ok(Function {
            mode: self,
            inner: builder.build(&schema.schema)?,
            function: UserFunction::new(&schema.function, word, builder),
            reporting: Reporting::of(&builder.config()),
        })
    }
}

pub(crate) struct Function {
    mode: FunctionMode,
    inner: Node,
    function: UserFunction,
    reporting: Reporting,
}

impl Function {
    /// Runs the function around a validation of `input`, or around an assignment to it.
    fn run(&self, input: Input, assignment: Option<Assignment>, state: &mut State) -> Checked {
        let inner = |input: Input, state: &mut State| match (assignment, input) {
            (Some(assignment), Input::Python(target)) => self.inner.assign(
                Assignment {
                    target,
                    ..assignment
                },
                state,
            ),
            _ => self.inner.validate(input, state),
        };
        match self.mode {
            FunctionMode::Before => {
                let value = self.function.call(input.to_value(), None, input, state)?;
                inner(Input::Python(&value), state)
            }
            FunctionMode::After => {
                let value = inner(input, state)?;
                self.function.call(value, None, input, state)
            }
            FunctionMode::Wrap => {
                let handler = Rc::new(Handler::new(&self.inner, assignment, self.reporting, state));
                let result = self.function.call(
                    input.to_value(),
                    Some(Value::Object(handler.clone())),
                    input,
                    state,
                );
                handler.report_to(state);
                result
            }
        }
    }
}

impl Validate for Function {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        self.run(input, None, state)
    }

    fn assign(&self, assignment: Assignment, state: &mut State) -> Option<Checked> {
        Some(self.run(Input::Python(assignment.target), Some(assignment), state))
    }

    fn name(&self, _: Naming) -> Option<String> {
        let (mode, name) = (self.function.mode, self.function.name());
        Some(match self.mode {
            FunctionMode::Wrap => format!("function-wrap[{name}()]"),
            _ => format!("function-{mode}[{name}(), {}]", self.inner.inner_name()),
        })
    }

    fn wrapped(&self) -> Option<Node> {
        Some(self.inner.clone())
    }
}

pub(crate) struct PlainFunction(UserFunction);

impl PlainFunction {
    pub fn build(schema: &PlainFunctionSchema, builder: &Builder) -> Self {
        Self(UserFunction::new(&schema.function, "plain", builder))
    }
}

impl Validate for PlainFunction {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        self.0.call(input.to_value(), None, input, state)
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(format!("function-plain[{}()]", self.0.name()))
    }
}
