//! Collections whose items are checked.

use modelpad_value::builtins::DICT;
use modelpad_value::exception::TYPE_ERROR;
use modelpad_value::{Dict, Result, Set, Value, run, runtime_error};

use super::report::{at_key, failure};
use super::scalar::{Scalar, note_coercion};
use super::{Fault, coerce};
use crate::errors::{Checked, Failure};
use crate::input::Input;
use crate::state::State;
use crate::validators::{Node, Validate};

/// What the checked items of a sequence go into.
#[derive(Clone, Copy)]
pub(super) enum Container {
    List,
    Tuple,
    Set,
    FrozenSet,
    Deque,
    /// The same kind as the input, for `Sequence[...]`.
    AsGiven,
}

impl Container {
    fn fault(self) -> Fault {
        match self {
            Self::List => Fault::ListError,
            Self::Tuple => Fault::TupleError,
            Self::Set => Fault::SetError,
            Self::FrozenSet => Fault::FrozenSetError,
            Self::Deque | Self::AsGiven => Fault::SequenceError,
        }
    }

    fn fill(self, items: Vec<Value>, input: &Value) -> Result<Value> {
        match (self, input.base()) {
            (Self::Tuple, _) | (Self::AsGiven, Value::Tuple(_)) => Ok(Value::tuple(items)),
            (Self::Set, _) | (Self::AsGiven, Value::Set(_)) => {
                Set::from_items(items).map(Value::Set)
            }
            (Self::FrozenSet, _) => Set::from_items(items).map(Value::FrozenSet),
            (Self::Deque, _) => {
                let longest = input.attr_opt("maxlen")?.unwrap_or_default();
                run::import("collections", "deque")?.call(&[Value::list(items), longest])
            }
            (Self::AsGiven, _) if coerce::is_deque(input) => Self::Deque.fill(items, input),
            (Self::AsGiven, _) if coerce::is_generator(input) => Value::list(items).python_iter(),
            (Self::List | Self::AsGiven, _) => Ok(Value::list(items)),
        }
    }
}

/// Any number of items of one type.
pub(super) struct Sequence {
    pub container: Container,
    /// The constraints on the whole, which are checked before the items.
    pub whole: Scalar,
    pub items: Node,
}

impl Validate for Sequence {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let given = input.to_value();
        let source = match coerce::is_sequence_like(&given) {
            false => Err(self.container.fault().error()),
            true if self.whole.has_rules() => self.whole.check(&given),
            true => Ok(given.clone()),
        };
        let source = source.map_err(|error| failure(error, &given))?;
        let items = check_each(source.to_vec()?, std::iter::repeat(&self.items), state)?;
        let output = self.container.fill(items, &given)?;
        note_coercion(&given, &output, state);
        Ok(output)
    }
}

/// A tuple with a type for each position.
pub(super) struct Positions(pub Vec<Node>);

impl Validate for Positions {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let given = input.to_value();
        if !coerce::is_sequence_like(&given) {
            return Err(failure(Fault::TupleError.error(), &given));
        }
        let (actual, expected) = (given.length()?, self.0.len());
        if actual != expected {
            let lengths = [
                ("actual_length", actual.into()),
                ("expected_length", expected.into()),
            ];
            return Err(failure(Fault::TupleLengthError.with(lengths), &given));
        }
        let output = Value::tuple(check_each(given.to_vec()?, self.0.iter(), state)?);
        note_coercion(&given, &output, state);
        Ok(output)
    }
}

fn check_each<'a>(
    items: Vec<Value>,
    nodes: impl Iterator<Item = &'a Node>,
    state: &mut State,
) -> Checked<Vec<Value>> {
    let (mut checked, mut errors) = (Vec::with_capacity(items.len()), Vec::new());
    for (index, (item, node)) in items.iter().zip(nodes).enumerate() {
        run::tick()?;
        match node.validate_value(item, state) {
            Ok(item) => checked.push(item),
            Err(failure) => failure.at(index).collect_into(&mut errors)?,
        }
    }
    Failure::unless_empty(errors).map(|()| checked)
}

/// What the checked entries of a mapping go into.
pub(super) enum MappingClass {
    Dict,
    Counter,
    /// With its factory.
    DefaultDict(Value),
    /// The class of the input, for `Mapping[...]`; with the factory, should that be `defaultdict`.
    AsGiven(Value),
}

impl MappingClass {
    fn fill(&self, entries: Value, input: &Value) -> Result<Value> {
        let class = input.class();
        match self {
            Self::Dict => Ok(entries),
            Self::Counter => run::import("collections", "Counter")?.call(&[entries]),
            Self::AsGiven(_) if class.is(&DICT) => Ok(entries),
            Self::AsGiven(_) if class.full_name() != "collections.defaultdict" => class
                .call(&[entries])
                .map_err(|error| match error.is_a(&TYPE_ERROR) {
                    true => runtime_error(format!(
                        "Could not convert dictionary to '{}'",
                        class.name()
                    )),
                    false => error,
                }),
            Self::DefaultDict(factory) | Self::AsGiven(factory) => {
                run::import("collections", "defaultdict")?.call(&[factory.clone(), entries])
            }
        }
    }
}

pub(super) struct Mapping {
    pub class: MappingClass,
    pub keys: Node,
    pub values: Node,
}

impl Validate for Mapping {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let given = input.to_value();
        let source = coerce::dict(&given).map_err(|error| failure(error, &given))?;
        let (entries, mut errors) = (Dict::new(), Vec::new());
        for (key, value) in source.mapping_items()? {
            run::tick()?;
            let checked_key = self
                .keys
                .validate_value(&key, state)
                .map_err(|it| it.at("__key__"));
            let entry = checked_key.and_then(|checked_key| {
                let value = self
                    .values
                    .validate_value(&value, state)
                    .map_err(|it| at_key(it, &key))?;
                Ok((checked_key, value))
            });
            match entry {
                Ok((key, value)) => entries.insert(key, value)?,
                Err(failure) => failure.collect_into(&mut errors)?,
            }
        }
        Failure::unless_empty(errors)?;
        let output = self.class.fill(entries.into(), &given)?;
        note_coercion(&given, &output, state);
        Ok(output)
    }
}
