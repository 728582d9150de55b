//! `generator`: an iterable whose items are validated only as they are asked for.

use std::cell::Cell;

use modelpad_value::exception::STOP_ITERATION;
use modelpad_value::{Class, ClassDef, Exception, Member, Object, Result, Value};

use super::Length;
use crate::CORE_MODULE;
use crate::errors::{Checked, ErrorType, attempt};
use crate::input::Input;
use crate::schema::GeneratorSchema;
use crate::state::State;
use crate::validator::Reporting;
use crate::validators::{Builder, Naming, Node, Validate};

static VALIDATOR_ITERATOR: ClassDef = ClassDef::new(CORE_MODULE, "ValidatorIterator")
    .sealed()
    .members(&[
        Member::nullary("__iter__", |this| Ok(this.clone())),
        Member::nullary("__next__", |this| {
            this.next()?
                .ok_or_else(|| Exception::new(STOP_ITERATION.class(), []))
        }),
        Member::getter("index", |this| {
            Ok(this.expect::<LazyItems>()?.index.get().into())
        }),
        Member::nullary("__repr__", |this| {
            let items = this.expect::<LazyItems>()?;
            let schema = items.generator.item.as_ref().map_or_else(
                || "None".to_owned(),
                |item| format!("Some({})", item.describe()),
            );
            Ok(format!(
                "ValidatorIterator(index={}, schema={schema})",
                items.index.get()
            )
            .into())
        }),
    ]);

#[derive(Clone)]
pub(crate) struct Generator {
    item: Option<Node>,
    length: Length,
    reporting: Reporting,
}

impl Generator {
    pub fn build(schema: &GeneratorSchema, builder: &mut Builder) -> Result<Self> {
        Ok(Self {
            item: builder.build_item(schema.items_schema.as_ref())?,
            length: Length {
                noun: "Generator",
                min: schema.min_length,
                max: schema.max_length,
            },
            reporting: Reporting::of(&builder.config()),
        })
    }
}

impl Validate for Generator {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let source = match input {
            Input::Text(_) | Input::TextDict(_) => return input.fail(ErrorType::IterableType),
            _ => input.to_value(),
        };
        let Some(iterator) = attempt(source.python_iter())? else {
            return input.fail(ErrorType::IterableType);
        };
        let state = state.in_part(false, |state| state.clone());
        Ok(Value::object(LazyItems {
            generator: self.clone(),
            source,
            iterator,
            index: Cell::new(0),
            state,
        }))
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(format!(
            "generator[{}]",
            self.item
                .as_ref()
                .map_or_else(|| "any".to_owned(), Node::inner_name)
        ))
    }
}

struct LazyItems {
    generator: Generator,
    source: Value,
    iterator: Value,
    index: Cell<usize>,
    /// The validation that made this, as it was then.
    state: State,
}

impl LazyItems {
    fn advance(&self) -> Checked<Option<Value>> {
        let (length, input, index) = (
            self.generator.length,
            Input::Python(&self.source),
            self.index.get(),
        );
        let Some(item) = self.iterator.next()? else {
            return length.check_min(index, input).map(|()| None);
        };
        self.index.set(index + 1);
        length.check_max(index + 1, None, input)?;
        match &self.generator.item {
            Some(node) => node
                .validate_value(&item, &mut self.state.clone())
                .map(Some)
                .map_err(|failure| failure.at(index)),
            None => Ok(Some(item)),
        }
    }
}

impl Object for LazyItems {
    fn class(&self) -> Class {
        VALIDATOR_ITERATOR.class()
    }

    fn next(&self) -> Option<Result<Option<Value>>> {
        let raise = |failure| {
            self.generator.reporting.raise(
                failure,
                "ValidatorIterator".into(),
                crate::InputType::Python,
            )
        };
        Some(self.advance().map_err(raise))
    }
}
