//! `tuple`: items with a type each, of which one may repeat.

use std::collections::VecDeque;

use modelpad_value::{Result, Value};

use super::Length;
use crate::errors::{Checked, ErrorType, Failure, LineError, schema_error};
use crate::input::{Input, Item, Items};
use crate::schema::TupleSchema;
use crate::state::{Exactness, State};
use crate::validators::{Builder, Naming, Node, Validate};

pub(crate) struct Tuple {
    strict: bool,
    items: Vec<Node>,
    repeating: Option<usize>,
    length: Length,
    fail_fast: bool,
}

/// One validation of a tuple.
struct Progress<'a> {
    tuple: &'a Tuple,
    input: Input<'a>,
    total: Option<usize>,
    output: Vec<Value>,
    errors: Vec<LineError>,
}

impl Tuple {
    pub fn build(schema: &TupleSchema, builder: &mut Builder) -> Result<Self> {
        if schema
            .variadic_item_index
            .is_some_and(|index| index >= schema.items_schema.len())
        {
            return Err(schema_error(
                "`variadic_item_index` must be the position of one of `items_schema`",
            ));
        }
        Ok(Self {
            strict: builder.strict(schema.strict),
            items: schema
                .items_schema
                .iter()
                .map(|item| builder.build(item))
                .collect::<Result<_>>()?,
            repeating: schema.variadic_item_index,
            length: Length {
                noun: "Tuple",
                min: schema.min_length,
                max: schema.max_length,
            },
            fail_fast: schema.fail_fast.unwrap_or(false),
        })
    }
}

impl Progress<'_> {
    fn should_stop(&self) -> bool {
        self.tuple.fail_fast && !self.errors.is_empty()
    }

    /// Validates the item at `index`, which the input may lack.
    fn take(
        &mut self,
        node: &Node,
        index: usize,
        item: Option<Item>,
        state: &mut State,
    ) -> Checked<()> {
        if self.should_stop() {
            return Ok(());
        }
        let outcome = match item {
            Some(item) => node.validate(item.input(), state),
            None => node.default_value(state).and_then(|default| {
                default.map_or_else(|| self.input.fail(ErrorType::Missing), Ok)
            }),
        };
        match outcome {
            Ok(value) => self.output.push(value),
            Err(failure) => failure.at(index).collect_into(&mut self.errors)?,
        }
        self.tuple
            .length
            .check_max(self.output.len(), self.total, self.input)
    }

    fn take_all(&mut self, mut items: Items, state: &mut State) -> Checked<()> {
        let nodes = &self.tuple.items;
        let (head, rest) = nodes.split_at(self.tuple.repeating.unwrap_or(nodes.len()));
        for (index, node) in head.iter().enumerate() {
            self.take(node, index, items.next()?.map(|(_, item)| item), state)?;
        }
        let [repeating, tail @ ..] = rest else {
            let count = head.len() + usize::from(!self.should_stop() && items.next()?.is_some());
            return Length {
                max: Some(head.len()),
                ..self.tuple.length
            }
            .check_max(count, self.total, self.input);
        };
        // An item is known to repeat only once enough others have followed it to fill the tail.
        let mut waiting = VecDeque::new();
        let mut index = head.len();
        while !self.should_stop()
            && let Some((_, item)) = items.next()?
        {
            waiting.push_back(item);
            if waiting.len() > tail.len() {
                self.take(repeating, index, waiting.pop_front(), state)?;
                index += 1;
            }
        }
        tail.iter()
            .zip(index..)
            .try_for_each(|(node, index)| self.take(node, index, waiting.pop_front(), state))
    }
}

impl Validate for Tuple {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        match input {
            Input::Python(value) if value.as_tuple().is_some() => {}
            Input::Python(_) => {
                input.coerce(state.strict_or(self.strict), state, ErrorType::TupleType)?
            }
            _ => state.loosen(Exactness::Strict),
        }
        let Some(mut items) = input.items()? else {
            return input.fail(ErrorType::TupleType);
        };
        items.error_offset = 1;
        let mut progress = Progress {
            tuple: self,
            input,
            total: items.length,
            output: Vec::new(),
            errors: Vec::new(),
        };
        state.in_part(false, |state| progress.take_all(items, state))?;
        let Progress {
            output, mut errors, ..
        } = progress;
        if let Err(failure) = self.length.check_min(output.len(), input) {
            failure.collect_into(&mut errors)?;
        }
        Failure::unless_empty(errors)?;
        Ok(Value::Tuple(output.into()))
    }

    fn name(&self, _: Naming) -> Option<String> {
        let mut names: Vec<String> = self.items.iter().map(Node::inner_name).collect();
        if let Some(index) = self.repeating {
            names.insert(index + 1, "...".to_owned());
        }
        Some(format!("tuple[{}]", names.join(", ")))
    }
}
