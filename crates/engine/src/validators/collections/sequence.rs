//! `list`, `deque`, `set` and `frozenset`: any number of items of one type.

use jiter::JsonValue;
use modelpad_value::exception::TYPE_ERROR;
use modelpad_value::{List, Result, Set, Value, run};

use super::{Length, allowing_partial};
use crate::errors::{Checked, ErrorType, Failure};
use crate::input::{Input, Items, JsonStream};
use crate::schema::ListSchema;
use crate::state::{Exactness, State};
use crate::validators::{Builder, Naming, Node, Validate};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Collection {
    List,
    Deque,
    Set,
    FrozenSet,
}

impl Collection {
    pub fn build(self, schema: &ListSchema, builder: &mut Builder) -> Result<Sequence> {
        let noun = match self {
            Self::List => "List",
            Self::Deque => "Deque",
            Self::Set => "Set",
            Self::FrozenSet => "Frozenset",
        };

        Ok(Sequence {
            collection: self,
            strict: builder.strict(schema.strict),
            item: builder.build_item(schema.items_schema.as_ref())?,
            length: Length {
                noun,
                min: schema.min_length,
                max: schema.max_length,
            },
            fail_fast: schema.fail_fast.unwrap_or(false),
        })
    }

    fn is_type_of(self, value: &Value) -> bool {
        match (self, value.base()) {
            (Self::List, Value::List(_))
            | (Self::Set, Value::Set(_))
            | (Self::FrozenSet, Value::FrozenSet(_)) => true,
            (Self::Deque, _) => value.class().inherits_named("collections", "deque"),
            _ => false,
        }
    }

    fn wrong_type(self) -> ErrorType {
        match self {
            Self::List => ErrorType::ListType,
            Self::Deque => ErrorType::DequeType,
            Self::Set => ErrorType::SetType,
            Self::FrozenSet => ErrorType::FrozenSetType,
        }
    }
}

pub(crate) struct Sequence {
    collection: Collection,
    strict: bool,
    /// `None` takes anything, and leaves the exactness alone.
    item: Option<Node>,
    length: Length,
    fail_fast: bool,
}

impl Sequence {
    fn items<'a>(&self, input: Input<'a>, state: &mut State) -> Checked<Items<'a>> {
        let wrong_type = self.collection.wrong_type();
        match input {
            Input::Python(value) if self.collection.is_type_of(value) => {}
            Input::Python(_) => input.coerce(state.strict_or(self.strict), state, wrong_type)?,
            _ if self.collection != Collection::List => state.loosen(Exactness::Strict),
            _ => {}
        }
        input.items()?.map_or_else(|| input.fail(wrong_type), Ok)
    }

    /// Validates each item and hands it to `keep`. `check_length` is told how many have been met.
    #[inline]
    fn each_item(
        &self,
        mut items: Items,
        state: &mut State,
        mut keep: impl FnMut(Value, Input) -> Checked<()>,
        check_length: impl Fn(usize) -> Checked<()>,
    ) -> Checked<()> {
        let mut errors = Vec::new();
        let mut count = 0;
        while let Some((index, item)) = items.next()? {
            let is_last = state.is_partial() && items.is_exhausted();
            let outcome = allowing_partial(is_last, state, |state| match &self.item {
                Some(node) => keep(node.validate(item.input(), state)?, item.input()),
                None => keep(item.to_value(), item.input()),
            });
            count += usize::from(is_last || !matches!(outcome, Err(Failure::Omit)));
            if let Err(failure) = outcome {
                failure.at(index).collect_into(&mut errors)?;
            }
            check_length(count)?;
            if self.fail_fast && !errors.is_empty() {
                break;
            }
        }
        Failure::unless_empty(errors)
    }

    /// The common case: a whole list, for which no item ends the work early.
    fn validate_whole<T>(
        &self,
        input: Input,
        items: impl Iterator<Item = T>,
        mut validate: impl FnMut(T) -> Checked,
    ) -> Checked<List> {
        let mut output = Vec::with_capacity(items.size_hint().0);
        let mut errors = Vec::new();
        for (index, item) in items.enumerate() {
            run::tick()?;
            match validate(item) {
                Ok(value) => output.push(value),
                Err(failure) => failure.at(index).collect_into(&mut errors)?,
            }
        }
        Failure::unless_empty(errors)?;
        self.length.check_min(output.len(), input)?;
        Ok(output.into())
    }

    fn validate_list(&self, input: Input, state: &mut State) -> Checked<List> {
        let may_stop = self.fail_fast || self.length.max.is_some() || state.is_partial();
        match (self.item.as_ref().filter(|_| !may_stop), input) {
            (Some(node), Input::Json(JsonValue::Array(items))) => {
                self.validate_whole(input, items.iter(), |item| {
                    node.validate(Input::Json(item), state)
                })
            }
            (Some(node), Input::Python(Value::List(items))) => {
                self.validate_whole(input, items.iter(), |item| {
                    node.validate_value(&item, state)
                })
            }
            _ => self.validate_in_order(input, state),
        }
    }

    fn validate_in_order(&self, input: Input, state: &mut State) -> Checked<List> {
        let items = self.items(input, state)?;
        let total = match input.as_python() {
            Some(deque) if items.length.is_none() && self.collection.is_type_of(deque) => {
                Some(deque.length()?)
            }
            _ => items.length,
        };
        let mut output = Vec::with_capacity(total.unwrap_or(0));
        let keep = |value, _: Input| {
            output.push(value);
            Ok(())
        };
        self.each_item(items, state, keep, |count| {
            self.length.check_max(count, total, input)
        })?;
        self.length.check_min(output.len(), input)?;
        Ok(output.into())
    }

    fn validate_distinct(&self, input: Input, state: &mut State) -> Checked<Set> {
        let items = self.items(input, state)?;
        let output = Set::new();
        let keep = |value, item: Input| match output.insert(value) {
            Ok(_) => Ok(()),
            Err(error) if error.is_a(&TYPE_ERROR) => item.fail(ErrorType::SetItemNotHashable),
            Err(error) => Err(error.into()),
        };
        self.each_item(items, state, keep, |_| {
            self.length.check_max(output.len(), None, input)
        })?;
        self.length.check_min(output.len(), input)?;
        Ok(output)
    }
}

impl Validate for Sequence {
    fn read_json(&self, json: &mut JsonStream, state: &mut State) -> Option<Value> {
        let node = self
            .item
            .as_ref()
            .filter(|_| self.collection == Collection::List)?;
        let mut items = Vec::new();
        json.array(|json| {
            items.push(node.read_json(json, state)?);
            Some(())
        })?;
        self.length
            .allows(items.len())
            .then(|| Value::List(items.into()))
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        match self.collection {
            Collection::List => self.validate_list(input, state).map(Value::List),
            Collection::Set => self.validate_distinct(input, state).map(Value::Set),
            Collection::FrozenSet => self.validate_distinct(input, state).map(Value::FrozenSet),
            Collection::Deque => {
                let items = self.validate_in_order(input, state)?;
                let given = input
                    .as_python()
                    .filter(|value| self.collection.is_type_of(value));
                let capacity = given.map(|deque| deque.attr("maxlen")).transpose()?;
                Ok(run::import("collections", "deque")?.call(&[items.into(), capacity.into()])?)
            }
        }
    }

    fn name(&self, naming: Naming) -> Option<String> {
        let is_ordered = matches!(self.collection, Collection::List | Collection::Deque);
        let naming = if is_ordered { naming } else { Naming::AsBuilt };
        let item = self
            .item
            .as_ref()
            .map_or_else(|| "any".to_owned(), |item| item.name(naming));
        Some(format!("{}[{item}]", self.length.noun.to_lowercase()))
    }
}
