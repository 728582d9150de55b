//! Choosing the member of a union that dumps a value.

use std::mem;
use std::rc::Rc;

use modelpad_value::{Result, Value};

use super::{Check, Dump, Target};
use crate::serializers::errors::{Failure, Mismatch, Step, describe, is_final};
use crate::serializers::node::{Node, Tags, UnionNode};
use crate::serializers::selection::Selection;

const NO_TAG: &str = "Defaulting to left to right union serialization - failed to get discriminator value for tagged union serialization";

impl Dump {
    pub(super) fn union(&mut self, node: &UnionNode, value: &Value, selection: &Selection) -> Step {
        if self.target != Target::Text {
            return match self.choose(node, value, selection)? {
                Some(dumped) => Ok(dumped),
                None => self.infer(value, selection),
            };
        }
        // Text cannot be taken back, so the members are tried on objects, which are then written.
        match self.targeting(Target::Jsonable, |dump| dump.choose(node, value, selection))? {
            Some(dumped) => self.infer(&dumped, &Selection::EVERYTHING),
            None => self.infer(value, selection),
        }
    }

    /// The dump of the first member that takes `value`, or `None` once it is warned that none does.
    fn choose(
        &mut self,
        node: &UnionNode,
        value: &Value,
        selection: &Selection,
    ) -> Step<Option<Value>> {
        let candidates = self.candidates(node, value)?;
        let mut failures = Vec::new();
        if let Some(dumped) =
            self.first_fit(candidates, Check::Exact, value, selection, &mut failures)?
        {
            return Ok(Some(dumped));
        }
        if self.at.check != Check::Exact
            && *node
                .has_lax_member
                .get_or_init(|| node.choices.iter().any(Node::has_lax_form))
            && let Some(dumped) =
                self.first_fit(candidates, Check::Lax, value, selection, &mut Vec::new())?
        {
            return Ok(Some(dumped));
        }
        if self.at.check != Check::Off {
            return Err(as_one(failures));
        }
        for failure in failures {
            self.warn(failure.into_mismatch());
        }
        Ok(None)
    }

    /// The member that the value's tag names, or else all of them.
    fn candidates<'n>(&mut self, node: &'n UnionNode, value: &Value) -> Step<&'n [Node]> {
        let Some(tags) = &node.tags else {
            return Ok(&node.choices);
        };
        match tags.place_of(value) {
            Ok(Some(place)) => return Ok(&node.choices[place..=place]),
            Err(error) if is_final(&error) => return Err(error.into()),
            Ok(None) | Err(_) => {}
        }
        if self.at.check == Check::Off {
            self.warn(Mismatch {
                input: Some(value.clone()),
                ..Mismatch::saying(NO_TAG)
            });
        }
        Ok(&node.choices)
    }

    fn first_fit(
        &mut self,
        choices: &[Node],
        check: Check,
        value: &Value,
        selection: &Selection,
        failures: &mut Vec<Failure>,
    ) -> Step<Option<Value>> {
        for choice in choices {
            let outer = mem::replace(&mut self.at.check, check);
            let outcome = self.value(choice, value, selection);
            self.at.check = outer;
            match outcome {
                Ok(dumped) => return Ok(Some(dumped)),
                Err(failure) if failure.is_final() => return Err(failure),
                Err(failure) => failures.push(failure),
            }
        }
        Ok(None)
    }
}

/// The failures of an inner union's members, as one failure for the outer union.
fn as_one(failures: Vec<Failure>) -> Failure {
    match <[Failure; 1]>::try_from(failures) {
        Ok([only]) => only,
        Err(failures) => {
            let lines: Vec<String> = failures
                .into_iter()
                .map(|failure| describe(&failure.into()))
                .collect();
            Failure::Mismatch(Rc::new(Mismatch::saying(lines.join("\n"))))
        }
    }
}

impl Tags {
    fn place_of(&self, value: &Value) -> Result<Option<usize>> {
        let Some(tag) = self.tag_of(value)? else {
            return Ok(None);
        };
        Ok(self.places.get(&tag.str()?).copied())
    }

    fn tag_of(&self, value: &Value) -> Result<Option<Value>> {
        let paths = match &self.discriminator {
            Value::Str(_) => return follow(value, std::slice::from_ref(&self.discriminator)),
            Value::List(paths) => paths.to_vec(),
            function => return function.call(std::slice::from_ref(value)).map(Some),
        };
        if paths.first().is_some_and(|first| first.as_list().is_none()) {
            return follow(value, &paths);
        }
        for path in paths {
            if let Some(tag) = follow(value, &path.to_vec()?)? {
                return Ok(Some(tag));
            }
        }
        Ok(None)
    }
}

/// What is at the end of a path of keys, attributes and positions.
fn follow(start: &Value, path: &[Value]) -> Result<Option<Value>> {
    let mut current = start.clone();
    for step in path {
        let next = match (current.as_dict(), step.as_str()) {
            (Some(dict), _) => dict.get(step)?,
            (None, Some(name)) => current.attr_opt(name)?,
            (None, None) => Some(current.get_item(step)?),
        };
        let Some(next) = next else {
            return Ok(None);
        };
        current = next;
    }
    Ok(Some(current))
}
