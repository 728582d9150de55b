//! `union`: the first member that accepts the input, or the one that fits it best.

use std::cell::OnceCell;
use std::mem;

use modelpad_value::{Result, Str, Value, run};

use super::custom_error::replacement;
use crate::errors::{Checked, ErrorKind, Failure, LineError, schema_error};
use crate::input::Input;
use crate::schema::{CoreSchema, UnionMode, UnionSchema};
use crate::state::{Exactness, State};
use crate::trace::{self, Note, UnionRule};
use crate::validators::{Builder, Naming, Node, Validate};

struct Choice {
    node: Node,
    given_label: Option<Str>,
    name: OnceCell<Str>,
}

impl Choice {
    fn label(&self) -> &Str {
        self.given_label.as_ref().unwrap_or_else(|| {
            self.name
                .get_or_init(|| self.node.name(Naming::Current).into())
        })
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        // Nested unions try their members in every combination, so each try counts as a step.
        run::tick()?;
        trace::note(|| Note::Trying {
            member: self.label().to_string(),
        });
        self.node.validate(input, state)
    }
}

/// How well a member that accepted the input fits it.
#[derive(Clone, Copy)]
struct Fit {
    exactness: Exactness,
    fields_set: Option<usize>,
}

impl Fit {
    /// Whether this fit beats an earlier one, and the rule that says which does.
    fn against(self, earlier: Self) -> (bool, UnionRule) {
        match (self.fields_set, earlier.fields_set) {
            (Some(own), Some(other)) if own != other => (own > other, UnionRule::MostFieldsSet),
            _ if self.exactness == earlier.exactness => (false, UnionRule::Leftmost),
            _ => (self.exactness > earlier.exactness, UnionRule::LeastCoercion),
        }
    }
}

struct Winner {
    index: usize,
    value: Value,
    fit: Fit,
    rule: UnionRule,
}

pub(crate) struct Union {
    choices: Vec<Choice>,
    mode: UnionMode,
    custom_error: Option<ErrorKind>,
}

impl Union {
    pub fn build(schema: &CoreSchema, keys: &UnionSchema, builder: &mut Builder) -> Result<Node> {
        let mut choices = Vec::with_capacity(keys.choices.len());
        for choice in &keys.choices {
            choices.push(Choice {
                node: builder.build(&choice.schema)?,
                given_label: choice.label.clone(),
                name: OnceCell::new(),
            });
        }
        match &choices[..] {
            [] => return Err(schema_error("One or more union choices required")),
            [only] if keys.auto_collapse != Some(false) => return Ok(only.node.clone()),
            _ => {}
        }
        let (message, context) = (
            keys.custom_error_message.as_ref(),
            keys.custom_error_context.as_ref(),
        );
        let custom_error = keys
            .custom_error_type
            .as_ref()
            .map(|name| replacement(name, message, context))
            .transpose()?;
        Ok(Node::new(
            schema,
            Self {
                choices,
                mode: keys.mode.unwrap_or_default(),
                custom_error,
            },
        ))
    }

    fn first_match(&self, input: Input, state: &mut State) -> Checked {
        let mut rejections = Vec::new();
        for (index, choice) in self.choices.iter().enumerate() {
            match choice.validate(input, state) {
                Err(Failure::Invalid(errors)) => rejections.push((choice, errors)),
                outcome => {
                    return outcome.inspect(|_| self.note_choice(index, UnionRule::FirstMatch));
                }
            }
        }
        self.reject(input, rejections)
    }

    fn best_match(&self, input: Input, state: &mut State) -> Checked<Winner> {
        let mut rejections = Vec::new();
        let mut best: Option<Winner> = None;
        let mut was_omitted = false;
        for (index, choice) in self.choices.iter().enumerate() {
            (state.exactness, state.fields_set) = (Exactness::Exact, None);
            let value = match choice.validate(input, state) {
                Ok(value) => value,
                Err(Failure::Invalid(errors)) => {
                    rejections.push((choice, errors));
                    continue;
                }
                Err(Failure::Omit) => {
                    was_omitted = true;
                    continue;
                }
                Err(other) => return Err(other),
            };
            let fit = Fit {
                exactness: state.exactness,
                fields_set: state.fields_set,
            };
            trace::note(|| Note::Matched {
                exactness: fit.exactness,
                fields_set: fit.fields_set,
            });
            if fit.exactness == Exactness::Exact && fit.fields_set.is_none() {
                return Ok(Winner {
                    index,
                    value,
                    fit,
                    rule: UnionRule::ExactType,
                });
            }
            let (wins, rule) = best
                .as_ref()
                .map_or((true, UnionRule::OnlyMatch), |best| fit.against(best.fit));
            match &mut best {
                Some(best) if !wins => best.rule = rule,
                _ => {
                    best = Some(Winner {
                        index,
                        value,
                        fit,
                        rule,
                    })
                }
            }
        }
        match best {
            Some(winner) => Ok(winner),
            None if was_omitted => Err(Failure::Omit),
            None => self.reject(input, rejections),
        }
    }

    fn smart(&self, input: Input, state: &mut State) -> Checked {
        let outer = (
            state.exactness,
            state.fields_set,
            mem::replace(&mut state.in_smart_union, true),
        );
        let outcome = self.best_match(input, state);
        (state.exactness, state.fields_set, state.in_smart_union) = outer;
        let winner = outcome?;
        state.loosen(winner.fit.exactness);
        if let Some(count) = winner.fit.fields_set {
            state.add_fields_set(count);
        }
        self.note_choice(winner.index, winner.rule);
        Ok(winner.value)
    }

    fn note_choice(&self, index: usize, rule: UnionRule) {
        trace::note(|| Note::Chose {
            index,
            member: self.choices[index].label().to_string(),
            rule,
        });
    }

    fn reject<T>(&self, input: Input, rejections: Vec<(&Choice, Vec<LineError>)>) -> Checked<T> {
        if let Some(error) = &self.custom_error {
            return input.fail(error.clone());
        }
        let located = rejections
            .into_iter()
            .flat_map(|(choice, errors)| errors.into_iter().map(|error| error.at(choice.label())));
        Err(Failure::Invalid(located.collect()))
    }
}

impl Validate for Union {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        match self.mode {
            UnionMode::Smart => self.smart(input, state),
            UnionMode::LeftToRight => self.first_match(input, state),
        }
    }

    fn name(&self, _: Naming) -> Option<String> {
        let name = |choice: &Choice| {
            choice
                .given_label
                .as_ref()
                .map_or_else(|| choice.node.inner_name(), Str::to_string)
        };
        Some(format!(
            "union[{}]",
            self.choices.iter().map(name).collect::<Vec<_>>().join(",")
        ))
    }
}
