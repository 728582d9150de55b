//! From a core schema to validators with Pydantic 1's logic.

use std::rc::Rc;

use modelpad_value::{Dict, Object, Result, Value, run, type_error};

use super::collections::{Container, Mapping, MappingClass, Positions, Sequence};
use super::unions::{Choice, TaggedUnion, Union};
use super::wrappers::{Chain, Function, Nested, NotNone, Nullable};
use super::{Hook, Scalar};
use crate::schema::{
    CoreSchema, DictSchema, SchemaKind, TaggedUnionSchema, UnionSchema, ValidatorFunction,
};
use crate::validators::Node;

/// Builds what Pydantic 1 calls a field: the type of an attribute, an item or a union member.
/// Between its validator functions and its type, it refuses `None` unless the type allows that.
pub(super) fn field(schema: &CoreSchema) -> Result<Node> {
    let _depth = run::descend()?;
    Ok(match &schema.kind {
        SchemaKind::FunctionBefore(keys) => Node::new(
            schema,
            Function::Before(hook(&keys.function)?, field(&keys.schema)?),
        ),
        SchemaKind::FunctionAfter(keys) => Node::new(
            schema,
            Function::After(hook(&keys.function)?, field(&keys.schema)?),
        ),
        SchemaKind::Nullable(keys) => Node::new(schema, Nullable(node(&keys.schema)?)),
        SchemaKind::Any | SchemaKind::None => node(schema)?,
        _ => Node::new(schema, NotNone(node(schema)?)),
    })
}

fn node(schema: &CoreSchema) -> Result<Node> {
    let _depth = run::descend()?;
    let sequence = |container, items: &Option<CoreSchema>| match items {
        None => Ok(Node::new(schema, Scalar::build(schema)?)),
        Some(items) => {
            let whole = Scalar::build(schema)?;
            Ok(Node::new(
                schema,
                Sequence {
                    container,
                    whole,
                    items: field(items)?,
                },
            ))
        }
    };
    let keeps_type = schema.get_key("keep_input_type").is_some();
    match &schema.kind {
        SchemaKind::List(keys) if keeps_type => sequence(Container::AsGiven, &keys.items_schema),
        SchemaKind::List(keys) => sequence(Container::List, &keys.items_schema),
        SchemaKind::Set(keys) => sequence(Container::Set, &keys.items_schema),
        SchemaKind::FrozenSet(keys) => sequence(Container::FrozenSet, &keys.items_schema),
        SchemaKind::Deque(keys) => sequence(Container::Deque, &keys.items_schema),
        SchemaKind::Tuple(keys) if keys.variadic_item_index.is_some() => {
            sequence(Container::Tuple, &keys.items_schema.first().cloned())
        }
        SchemaKind::Tuple(keys) => {
            let positions = keys.items_schema.iter().map(field).collect::<Result<_>>()?;
            Ok(Node::new(schema, Positions(positions)))
        }
        SchemaKind::Counter(keys) => mapping(schema, keys, MappingClass::Counter),
        SchemaKind::Dict(keys) => {
            let class = match schema.get_key("default_factory") {
                Some(factory) if keeps_type => MappingClass::AsGiven(factory),
                Some(factory) => MappingClass::DefaultDict(factory),
                None => MappingClass::Dict,
            };
            mapping(schema, keys, class)
        }
        SchemaKind::Union(keys) => Ok(Node::new(schema, union(schema, keys)?)),
        SchemaKind::TaggedUnion(keys) => Ok(Node::new(schema, tagged_union(keys)?)),
        SchemaKind::FunctionPlain(keys) => {
            Ok(Node::new(schema, Function::Plain(hook(&keys.function)?)))
        }
        SchemaKind::Chain(keys) => Ok(Node::new(
            schema,
            Chain(keys.steps.iter().map(node).collect::<Result<_>>()?),
        )),
        SchemaKind::Model(_) | SchemaKind::DefinitionRef(_) => Ok(Node::new(
            schema,
            Nested(schema.get_key("cls").unwrap_or_default()),
        )),
        _ => Ok(Node::new(schema, Scalar::build(schema)?)),
    }
}

fn mapping(schema: &CoreSchema, keys: &DictSchema, class: MappingClass) -> Result<Node> {
    Ok(match (&keys.keys_schema, &keys.values_schema) {
        (Some(keys), Some(values)) => Node::new(
            schema,
            Mapping {
                class,
                keys: field(keys)?,
                values: field(values)?,
            },
        ),
        _ => Node::new(schema, Scalar::build(schema)?),
    })
}

fn union(schema: &CoreSchema, keys: &UnionSchema) -> Result<Union> {
    let choices = keys.choices.iter().map(|choice| {
        Ok(Choice {
            node: field(&choice.schema)?,
            label: choice.label.clone().unwrap_or_default(),
        })
    });
    let mut annotations = schema
        .get_key("smart_union")
        .map_or(Ok(Vec::new()), |it| it.to_vec())?;
    annotations.truncate(keys.choices.len());
    Ok(Union {
        choices: choices.collect::<Result<_>>()?,
        annotations,
    })
}

fn tagged_union(keys: &TaggedUnionSchema) -> Result<TaggedUnion> {
    let tags = keys.choices.iter().enumerate();
    Ok(TaggedUnion {
        discriminator: native(&keys.discriminator)?,
        positions: Dict::from_pairs(tags.map(|(index, (tag, _))| (tag.clone(), index.into())))?,
        choices: keys
            .choices
            .iter()
            .map(|(_, choice)| field(choice))
            .collect::<Result<_>>()?,
    })
}

pub(super) fn hook(function: &ValidatorFunction) -> Result<Rc<Hook>> {
    native(&function.function)
}

fn native<T: Object>(value: &Value) -> Result<Rc<T>> {
    value
        .downcast_rc()
        .ok_or_else(|| type_error("this schema was not compiled for Pydantic 1"))
}
