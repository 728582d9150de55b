//! `definitions` and `definition-ref`: schemas that are shared or recursive.

use std::cell::{Cell, OnceCell};
use std::rc::{Rc, Weak};

use indexmap::IndexMap;
use modelpad_value::{Result, Str, Value, key_error, run};

use crate::errors::{Checked, ErrorType, schema_error};
use crate::input::{Input, JsonStream};
use crate::schema::{DefinitionRefSchema, DefinitionsSchema};
use crate::state::State;
use crate::validators::{Assignment, Builder, Naming, Node, Validate};

/// How deep a recursive type may nest.
pub const RECURSION_LIMIT: usize = 255;

/// The definitions of one validator, by `ref`. References to them are weak, as they form cycles.
#[derive(Default)]
pub(crate) struct Definitions(IndexMap<Str, Rc<Definition>>);

#[derive(Default)]
struct Definition {
    node: OnceCell<Node>,
    is_being_named: Cell<bool>,
}

impl Definitions {
    fn entry(&mut self, name: &Str) -> &Rc<Definition> {
        self.0.entry(name.clone()).or_default()
    }

    pub fn check_filled(&self) -> Result<()> {
        match self
            .0
            .iter()
            .find(|(_, definition)| definition.node.get().is_none())
        {
            Some((name, _)) => Err(schema_error(format!(
                "Definitions error: definition `{name}` was never filled"
            ))),
            None => Ok(()),
        }
    }
}

/// Builds the definitions, and gives the validator of the schema that uses them.
pub(crate) fn build_definitions(schema: &DefinitionsSchema, builder: &mut Builder) -> Result<Node> {
    for definition in &schema.definitions {
        let name = definition
            .reference
            .as_ref()
            .ok_or_else(|| key_error("ref"))?;
        let node = builder.build(definition)?;
        if builder
            .dependencies
            .definitions
            .entry(name)
            .node
            .set(node)
            .is_err()
        {
            return Err(schema_error(format!("Duplicate ref: `{name}`")));
        }
    }
    builder.build(&schema.schema)
}

pub(crate) struct Reference {
    definition: Weak<Definition>,
    was_defined_first: bool,
}

impl Reference {
    pub fn build(schema: &DefinitionRefSchema, builder: &mut Builder) -> Self {
        let definition = builder.dependencies.definitions.entry(&schema.schema_ref);
        Self {
            definition: Rc::downgrade(definition),
            was_defined_first: definition.node.get().is_some(),
        }
    }

    /// Runs `work` on the definition, unless `input` is already on its way through it.
    fn guarded(
        &self,
        input: Input,
        state: &mut State,
        work: impl FnOnce(&Node, &mut State) -> Checked,
    ) -> Checked {
        let _depth = run::descend()?;
        run::tick()?;
        let node = self.wrapped().ok_or_else(|| {
            schema_error("the validator that this one is part of no longer exists")
        })?;
        let Some(value) = input.as_python() else {
            return work(&node, state);
        };
        let visit = (self.definition.as_ptr().addr(), identity(value)?);
        if state.visiting.contains(&visit) {
            return input.fail(ErrorType::RecursionLoop);
        }
        if state.visiting.len() >= RECURSION_LIMIT {
            return input.fail(ErrorType::RecursionDepthExceeded);
        }
        state.visiting.push(visit);
        let result = work(&node, state);
        state.visiting.pop();
        result
    }
}

/// Numbers and `None` have no address; equal ones count as the same.
fn identity(value: &Value) -> Result<usize> {
    value
        .address()
        .map_or_else(|| Ok(value.hash()? as usize), Ok)
}

impl Validate for Reference {
    fn read_json(&self, json: &mut JsonStream, state: &mut State) -> Option<Value> {
        let _depth = run::descend().ok()?;
        self.wrapped()?.read_json(json, state)
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        // As in Pydantic, partial validation stops at a reference.
        state.in_part(false, |state| {
            self.guarded(input, state, |node, state| node.validate(input, state))
        })
    }

    fn assign(&self, assignment: Assignment, state: &mut State) -> Option<Checked> {
        Some(
            self.guarded(Input::Python(assignment.target), state, |node, state| {
                node.assign(assignment, state)
            }),
        )
    }

    fn name(&self, naming: Naming) -> Option<String> {
        let known = self
            .definition
            .upgrade()
            .filter(|_| self.was_defined_first || naming == Naming::Current);
        let name = known
            .filter(|definition| !definition.is_being_named.replace(true))
            .and_then(|definition| {
                let name = definition.node.get().map(|node| node.name(naming));
                definition.is_being_named.set(false);
                name
            });
        Some(name.unwrap_or_else(|| "...".to_owned()))
    }

    fn wrapped(&self) -> Option<Node> {
        self.definition.upgrade()?.node.get().cloned()
    }
}
