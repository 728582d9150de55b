//! Lists, tuples, sets, iterators and dicts. Without a node, the items go by their own types.

use std::rc::Rc;

use modelpad_value::{Set, Value, run, type_error};

use super::{Check, Dump, Target};
use crate::schema::FilterSerSchema;
use crate::serializers::category::{Mapping, Sequence};
use crate::serializers::errors::{Failure, Mismatch, Step};
use crate::serializers::node::{MappingNode, NamedTupleNode, Node, SequenceNode, TupleNode};
use crate::serializers::script::LazyItems;
use crate::serializers::selection::Selection;

impl Dump {
    pub(super) fn sequence(
        &mut self,
        sequence: Sequence,
        value: &Value,
        node: Option<&SequenceNode>,
        selection: &Selection,
    ) -> Step {
        let filter = node.and_then(|node| node.filter.as_ref());
        let item_node = node.map_or(&Node::Any, |node| &node.items);
        match sequence {
            Sequence::Tuple => self.items(sequence, value, filter, selection, |_| Some(item_node)),
            _ if self.target == Target::Key => Err(invalid_key(sequence.name())),
            Sequence::Iterator if self.target == Target::Python => {
                let items = node.map_or_else(|| Rc::new(Node::Any), |node| node.items.clone());
                let selection = selection.for_length(None)?;
                Ok(Value::object(LazyItems::new(
                    value.clone(),
                    items,
                    filter.cloned(),
                    selection,
                    self.at.clone(),
                )))
            }
            Sequence::Set | Sequence::FrozenSet => {
                self.items(sequence, value, None, &Selection::EVERYTHING, |_| {
                    Some(item_node)
                })
            }
            _ => self.items(sequence, value, filter, selection, |_| Some(item_node)),
        }
    }

    pub(super) fn tuple(&mut self, node: &TupleNode, value: &Value, selection: &Selection) -> Step {
        let (declared, given) = (node.items.len(), value.expect_tuple()?.len());
        let Some(variadic) = node.variadic else {
            if self.at.check == Check::Exact && given != declared {
                return Err(Mismatch::saying(format!(
                    "Expected {declared} items, but got {given}"
                ))
                .into());
            }
            let node_at = |position| Some(node.items.get(position).unwrap_or(&Node::Any));
            let dumped = self.items(
                Sequence::Tuple,
                value,
                node.filter.as_ref(),
                selection,
                node_at,
            )?;
            self.warn_of_length(declared, given, "tuple");
            return Ok(dumped);
        };
        let repeats = (given + 1).saturating_sub(declared);
        self.items(
            Sequence::Tuple,
            value,
            node.filter.as_ref(),
            selection,
            |position| {
                node.items.get(match position {
                    _ if position < variadic => position,
                    _ if position < variadic + repeats => variadic,
                    _ => position + 1 - repeats,
                })
            },
        )
    }

    pub(super) fn named_tuple(
        &mut self,
        node: &NamedTupleNode,
        value: &Value,
        selection: &Selection,
    ) -> Step {
        let dumped = self.items(Sequence::Tuple, value, None, selection, |position| {
            node.items.get(position)
        })?;
        self.warn_of_length(node.items.len(), value.expect_tuple()?.len(), "named tuple");
        Ok(dumped)
    }

    fn warn_of_length(&mut self, declared: usize, given: usize, kind: &str) {
        if given != declared {
            let amount = if given < declared { "too few" } else { "extra" };
            self.warn(Mismatch::saying(format!(
                "Unexpected {amount} items present in {kind}"
            )));
        }
    }

    /// Dumps each selected item with the node for its position, up to the first that has none.
    fn items<'n>(
        &mut self,
        sequence: Sequence,
        value: &Value,
        filter: Option<&FilterSerSchema>,
        selection: &Selection,
        node_at: impl Fn(usize) -> Option<&'n Node>,
    ) -> Step {
        // A subclass's `__iter__` and `__len__` are passed over.
        let source = if sequence == Sequence::Iterator {
            value
        } else {
            value.base()
        };
        let length = (sequence != Sequence::Iterator)
            .then(|| source.length())
            .transpose()?;
        let selection = selection.for_length(length)?;
        let mut array = self.open_array(length.unwrap_or(0))?;
        let items: &mut dyn Iterator<Item = _> = match sequence {
            Sequence::Iterator => &mut std::iter::from_fn(|| source.next().transpose()),
            _ => &mut source.iter()?,
        };
        for (position, item) in items.enumerate() {
            let (item, Some(node)) = (item?, node_at(position)) else {
                break;
            };
            match selection.within(&position.into(), filter)? {
                Some(within) => {
                    self.push_item(&mut array, |dump| dump.value(node, &item, &within))?
                }
                None => run::tick()?,
            }
        }
        self.close_array(array, |items| rebuild(sequence, value, items))
    }

    pub(super) fn mapping(
        &mut self,
        mapping: Mapping,
        value: &Value,
        node: Option<&MappingNode>,
        selection: &Selection,
    ) -> Step {
        let key_target = match self.target {
            Target::Key => return Err(invalid_key(mapping.name())),
            Target::Python => Target::Python,
            Target::Jsonable | Target::Text => Target::Key,
        };
        let (keys, values) = node.map_or((&Node::Any, &Node::Any), |node| {
            (&*node.keys, &*node.values)
        });
        let filter = node.and_then(|node| node.filter.as_ref());
        let dict = value.expect_dict()?;
        let entries = self.open_object(dict.len());
        for (key, item) in dict.iter() {
            if let Some(within) = selection.within(&key, filter)? {
                let key = self.targeting(key_target, |dump| {
                    dump.value(keys, &key, &Selection::EVERYTHING)
                })?;
                self.push_entry(&entries, key, |dump| dump.value(values, &item, &within))?;
            }
        }
        let dumped = self.close_object(entries)?;
        match mapping.class_name() {
            Some(class) if self.target == Target::Python => {
                Ok(run::import("collections", class)?.call(&[dumped])?)
            }
            _ => Ok(dumped),
        }
    }
}

impl NamedTupleNode {
    pub(super) fn admits(&self, value: &Value, check: Check) -> bool {
        value.as_tuple().is_some_and(|items| match check {
            Check::Off => true,
            Check::Lax => items.len() == self.items.len(),
            Check::Exact => items.len() == self.items.len() && value.class() == self.class,
        })
    }
}

/// A container like `original`, though never of a subclass, that holds `items`.
fn rebuild(sequence: Sequence, original: &Value, items: Vec<Value>) -> Step {
    Ok(match sequence {
        Sequence::List | Sequence::Iterator => Value::List(items.into()),
        Sequence::Tuple => Value::Tuple(items.into()),
        Sequence::Set => Value::Set(Set::from_items(items)?),
        Sequence::FrozenSet => Value::FrozenSet(Set::from_items(items)?),
        Sequence::Deque => run::import("collections", "deque")?
            .call(&[Value::List(items.into()), original.attr("maxlen")?])?,
    })
}

fn invalid_key(kind: &str) -> Failure {
    type_error(format!("`{kind}` not valid as object key")).into()
}
