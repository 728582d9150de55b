//! Unions: left to right, smart, and by a discriminator.

use modelpad_value::exception::{KEY_ERROR, TYPE_ERROR};
use modelpad_value::{Class, ClassDef, Dict, Member, Object, Result, Str, Value};

use super::Fault;
use super::faults::listed;
use super::report::failure;
use crate::Exactness;
use crate::errors::{Checked, Failure};
use crate::input::Input;
use crate::state::State;
use crate::trace::{self, Note, UnionRule};
use crate::validators::{Node, Validate};

pub(super) struct Choice {
    pub node: Node,
    pub label: Str,
}

pub(super) struct Union {
    pub choices: Vec<Choice>,
    /// Under `smart_union`, the annotation of each choice.
    pub annotations: Vec<Value>,
}

impl Union {
    fn chose(&self, index: usize, rule: UnionRule, value: Value) -> Checked {
        trace::note(|| Note::Chose {
            index,
            member: self.choices[index].label.to_string(),
            rule,
        });
        Ok(value)
    }

    fn attempt(&self, index: usize, input: &Value, state: &mut State) -> Checked {
        let Choice { node, label } = &self.choices[index];
        trace::note(|| Note::Trying {
            member: label.to_string(),
        });
        let outer = std::mem::replace(&mut state.exactness, Exactness::Exact);
        let outcome = node.validate_value(input, state);
        if outcome.is_ok() {
            trace::note(|| Note::Matched {
                exactness: state.exactness,
                fields_set: None,
            });
            state.loosen(outer);
        } else {
            state.exactness = outer;
        }
        outcome
    }

    /// The choice that the input is already an instance of, and the value that it gives.
    fn without_coercion(
        &self,
        input: &Value,
        state: &mut State,
    ) -> Checked<Option<(usize, Value)>> {
        let class = Value::from(input.class());
        if let Some(index) = self.annotations.iter().position(|it| it.is(&class)) {
            return Ok(Some((index, input.clone())));
        }
        for (index, annotation) in self.annotations.iter().enumerate() {
            match input.is_instance(annotation) {
                Ok(true) => return Ok(Some((index, input.clone()))),
                Err(error) if !error.is_a(&TYPE_ERROR) => return Err(error.into()),
                // A subscripted type: its items must still be checked.
                Err(_) if is_instance_of_origin(input, annotation)? => {
                    match self.attempt(index, input, state) {
                        Err(Failure::Invalid(_)) => {}
                        outcome => return outcome.map(|value| Some((index, value))),
                    }
                }
                _ => {}
            }
        }
        Ok(None)
    }
}

fn is_instance_of_origin(input: &Value, annotation: &Value) -> Result<bool> {
    match annotation.attr_opt("__origin__")? {
        Some(origin @ Value::Class(_)) => input.is_instance(&origin),
        _ => Ok(false),
    }
}

impl Validate for Union {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let input = input.to_value();
        if let Some((index, value)) = self.without_coercion(&input, state)? {
            return self.chose(index, UnionRule::ExactType, value);
        }
        let mut errors = Vec::new();
        for index in 0..self.choices.len() {
            match self.attempt(index, &input, state) {
                Ok(value) => return self.chose(index, UnionRule::FirstMatch, value),
                Err(failure) => failure.collect_into(&mut errors)?,
            }
        }
        Err(Failure::Invalid(errors))
    }
}

/// The `discriminator` of a tagged union.
pub struct Discriminator {
    /// The name of the field that holds the tag.
    pub key: Str,
    /// What the input calls that field.
    pub alias: Str,
    /// Whether the input may use the name too.
    pub by_name: bool,
    /// For each choice, its name in error locations.
    pub labels: Vec<Str>,
}

impl Discriminator {
    fn tag_of(&self, input: &Value) -> Result<Option<Value>> {
        for name in [Some(&self.alias), self.by_name.then_some(&self.key)]
            .into_iter()
            .flatten()
        {
            match input.get_item(&name.into()) {
                Err(error) if error.is_a(&KEY_ERROR) => {}
                Err(error) if error.is_a(&TYPE_ERROR) => return input.attr_opt(&self.key),
                found => return found.map(Some),
            }
        }
        Ok(None)
    }
}

impl Object for Discriminator {
    fn class(&self) -> Class {
        static CLASS: ClassDef =
            ClassDef::new("pydantic.fields", "Discriminator")
                .members(&[Member::getter("__name__", |this| {
                    Ok(this.expect::<Discriminator>()?.key.clone().into())
                })]);
        CLASS.class()
    }
}

pub(super) struct TaggedUnion {
    pub discriminator: std::rc::Rc<Discriminator>,
    /// The position in `choices` of each tag.
    pub positions: Dict,
    pub choices: Vec<Node>,
}

impl TaggedUnion {
    fn choose(&self, input: &Value) -> Result<Result<(usize, Value)>> {
        let key = ("discriminator_key", Value::from(&self.discriminator.key));
        let Some(tag) = self.discriminator.tag_of(input)? else {
            return Ok(Err(Fault::MissingDiscriminator.with([key])));
        };
        match self.positions.get(&tag) {
            Ok(Some(index)) => Ok(Ok((index.to_i64()? as usize, tag))),
            Err(error) if !error.is_a(&TYPE_ERROR) => Err(error),
            _ => {
                let allowed = listed(&self.positions.keys().collect::<Vec<_>>())?;
                let context = [
                    key,
                    ("discriminator_value", tag),
                    ("allowed_values", allowed.into()),
                ];
                Ok(Err(Fault::InvalidDiscriminator.with(context)))
            }
        }
    }
}

impl Validate for TaggedUnion {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let input = input.to_value();
        let (index, tag) = self
            .choose(&input)?
            .map_err(|error| failure(error, &input))?;
        let label = &self.discriminator.labels[index];
        trace::note(|| Note::Chose {
            index,
            member: label.to_string(),
            rule: UnionRule::Tag(trace::Preview::text_of(&tag)),
        });
        self.choices[index]
            .validate_value(&input, state)
            .map_err(|failure| failure.at(label))
    }
}
