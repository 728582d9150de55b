//! The `handler` that a wrap validator calls to run what it wraps.

use std::cell::Cell;

use modelpad_value::{Args, Class, ClassDef, Member, Object, Result, Str, Value};

use crate::CORE_MODULE;
use crate::state::{Exactness, State};
use crate::validator::Reporting;
use crate::validators::{Assignment, Node};

static VALIDATOR_CALLABLE: ClassDef = ClassDef::new(CORE_MODULE, "ValidatorCallable")
    .sealed()
    .members(MEMBERS);
static ASSIGNMENT_CALLABLE: ClassDef = ClassDef::new(CORE_MODULE, "AssignmentValidatorCallable")
    .sealed()
    .members(MEMBERS);

static MEMBERS: &[Member] = &[
    Member::method("__call__", |this, args| this.expect::<Handler>()?.run(args)),
    Member::nullary("__repr__", |this| {
        Ok(format!(
            "{}({})",
            this.type_name(),
            this.expect::<Handler>()?.inner.describe()
        )
        .into())
    }),
];

pub(super) struct Handler {
    inner: Node,
    /// The field and its new value, if an assignment is being validated.
    assignment: Option<(Str, Value)>,
    reporting: Reporting,
    /// The validation as it was when the function was called. The function may keep the handler.
    state: State,
    /// What the calls so far found out, for a union further out.
    findings: Cell<(Exactness, Option<usize>)>,
}

impl Handler {
    pub fn new(
        inner: &Node,
        assignment: Option<Assignment>,
        reporting: Reporting,
        state: &mut State,
    ) -> Self {
        Self {
            inner: inner.clone(),
            assignment: assignment
                .map(|assignment| (assignment.field.clone(), assignment.value.clone())),
            reporting,
            findings: Cell::new((state.exactness, state.fields_set)),
            state: state.in_part(false, |state| state.clone()),
        }
    }

    pub fn report_to(&self, state: &mut State) {
        (state.exactness, state.fields_set) = self.findings.get();
    }

    fn run(&self, args: Args) -> Result<Value> {
        let ([input], [place]) = args.bind(
            "ValidatorCallable.__call__",
            ["input_value"],
            ["outer_location"],
        )?;
        let mut state = self.state.clone();
        self.report_to(&mut state);
        let result = match &self.assignment {
            Some((field, value)) => self.inner.assign(
                Assignment {
                    target: input,
                    field,
                    value,
                },
                &mut state,
            ),
            None => self.inner.validate_value(input, &mut state),
        };
        if result.is_ok() {
            self.findings.set((state.exactness, state.fields_set));
        }
        result.map_err(|failure| {
            let failure = match place.and_then(Value::non_none) {
                Some(place) => failure.at(place),
                None => failure,
            };
            self.reporting
                .raise(failure, self.class().name(), crate::InputType::Python)
        })
    }
}

impl Object for Handler {
    fn class(&self) -> Class {
        if self.assignment.is_some() {
            ASSIGNMENT_CALLABLE.class()
        } else {
            VALIDATOR_CALLABLE.class()
        }
    }

    fn call(&self, _: &Value, args: Args) -> Option<Result<Value>> {
        Some(self.run(args))
    }
}
