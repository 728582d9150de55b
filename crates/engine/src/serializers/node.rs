//! The tree that a schema is built into. Whatever only matters to validation is gone from it.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use modelpad_value::{Class, Shared, Str, Value};
use rustc_hash::FxHashMap;

use super::category::{Mapping, Scalar, Sequence};
use super::{JsonEncoding, Serializer};
use crate::schema::{FilterSerSchema, WhenUsed};

pub(super) enum Node {
    Any,
    Scalar(ScalarNode),
    Literal(LiteralNode),
    Enum(EnumNode),
    /// `MISSING`, or what the node inside takes.
    Missing(Option<Box<Node>>),
    Ellipsis,
    Sequence(SequenceNode),
    Tuple(TupleNode),
    NamedTuple(NamedTupleNode),
    Mapping(MappingNode),
    Nullable(Box<Node>),
    Default(DefaultNode),
    Json(Box<Node>),
    JsonOrPython {
        json: Box<Node>,
        python: Box<Node>,
    },
    Union(UnionNode),
    Fields(FieldsNode),
    Class(ClassNode),
    Polymorphic(PolymorphicNode),
    Function(Box<FunctionNode>),
    Text(TextNode),
    Reference(Rc<Definition>),
    /// The serializer of a nested class.
    Borrowed(Rc<Serializer>),
}

pub(super) struct ScalarNode {
    pub scalar: Scalar,
    pub name: &'static str,
    pub encoding: JsonEncoding,
}

pub(super) struct LiteralNode {
    pub expected: Vec<Value>,
}

pub(super) struct EnumNode {
    pub class: Class,
    pub values: Box<Node>,
}

pub(super) struct SequenceNode {
    pub sequence: Sequence,
    pub items: Rc<Node>,
    pub filter: Option<FilterSerSchema>,
}

pub(super) struct TupleNode {
    pub items: Vec<Node>,
    pub variadic: Option<usize>,
    pub filter: Option<FilterSerSchema>,
}

pub(super) struct NamedTupleNode {
    pub class: Class,
    pub items: Vec<Node>,
}

pub(super) struct MappingNode {
    pub mapping: Mapping,
    pub keys: Box<Node>,
    pub values: Box<Node>,
    pub filter: Option<FilterSerSchema>,
}

pub(super) struct DefaultNode {
    pub inner: Box<Node>,
    pub default: Option<Value>,
    /// Absent too when the factory needs the other fields.
    pub factory: Option<Value>,
}

pub(super) struct UnionNode {
    pub choices: Vec<Node>,
    pub tags: Option<Tags>,
    /// Whether some member may take loosely what none took exactly.
    pub has_lax_member: OnceCell<bool>,
}

/// How a discriminated union finds its member.
pub(super) struct Tags {
    pub discriminator: Value,
    /// The place of each member, under `str()` of its tag.
    pub places: FxHashMap<Str, usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FieldOwner {
    Model,
    Dataclass,
    TypedDict,
}

pub(super) struct FieldsNode {
    pub owner: FieldOwner,
    pub fields: Vec<Field>,
    pub computed: Vec<Field>,
    /// Present when extra keys are allowed.
    pub extras: Option<Box<Node>>,
    pub by_alias: bool,
}

pub(super) struct Field {
    pub name: Str,
    pub alias: Option<Str>,
    /// Absent when the field is always excluded.
    pub node: Option<Node>,
    pub exclude_if: Option<Value>,
    pub is_required: bool,
    pub is_computed: bool,
}

pub(super) enum ClassShape {
    Model,
    RootModel,
    Dataclass { fields: Vec<Str> },
}

pub(super) struct ClassNode {
    pub class: Class,
    pub shape: ClassShape,
    pub inner: Box<Node>,
}

/// Hands an instance of a subclass to that subclass's own serializer, when asked to.
pub(super) struct PolymorphicNode {
    pub class: Class,
    pub by_default: bool,
    pub inner: Box<Node>,
}

pub(super) struct FunctionNode {
    pub function: Value,
    /// Whether it takes a handler.
    pub wraps: bool,
    /// Whether it takes the model first.
    pub takes_model: bool,
    pub takes_info: bool,
    pub when_used: WhenUsed,
    /// What the handler dumps with, and what dumps when the function does not apply.
    pub inner: Rc<Node>,
    pub result: Node,
}

/// `format(value, spec)` or, without a spec, `str(value)`.
pub(super) struct TextNode {
    pub spec: Option<Str>,
    pub when_used: WhenUsed,
}

/// The target of references, which may be built after them and contain them.
#[derive(Default)]
pub(super) struct Definition {
    pub node: Shared<Option<Rc<Node>>>,
    is_being_searched: Cell<bool>,
}

impl Node {
    /// The name of the expected type in a warning.
    pub(super) fn name(&self) -> String {
        match self {
            Self::Any => "any".into(),
            Self::Scalar(node) => node.name.into(),
            Self::Literal(node) => {
                let spelled = node
                    .expected
                    .iter()
                    .map(|value| value.repr().unwrap_or_default().to_string());
                format!("literal[{}]", spelled.collect::<Vec<_>>().join(","))
            }
            Self::Enum(_) => "enum".into(),
            Self::Missing(_) => "missing-sentinel".into(),
            Self::Ellipsis => "ellipsis".into(),
            Self::Sequence(node) if node.sequence == Sequence::Iterator => {
                node.sequence.name().into()
            }
            Self::Sequence(node) => format!("{}[{}]", node.sequence.name(), node.items.name()),
            Self::Tuple(node) => {
                let mut items = names(&node.items);
                if let Some(variadic) = node.variadic {
                    items.insert(variadic + 1, "...".into());
                }
                format!("tuple[{}]", items.join(", "))
            }
            Self::NamedTuple(NamedTupleNode { class, .. })
            | Self::Class(ClassNode { class, .. }) => class.name().to_string(),
            Self::Mapping(node) => format!(
                "{}[{}, {}]",
                node.mapping.name(),
                node.keys.name(),
                node.values.name()
            ),
            Self::Nullable(_) => "nullable".into(),
            Self::Default(_) => "default".into(),
            Self::Json(_) => "json".into(),
            Self::JsonOrPython { json, python } => {
                format!(
                    "json-or-python[json={}, python={}]",
                    json.name(),
                    python.name()
                )
            }
            Self::Union(node) => {
                let kind = if node.tags.is_some() {
                    "TaggedUnion"
                } else {
                    "Union"
                };
                format!("{kind}[{}]", names(&node.choices).join(", "))
            }
            Self::Fields(node) if node.owner == FieldOwner::TypedDict => "typed-dict".into(),
            Self::Fields(_) => "general-fields".into(),
            Self::Polymorphic(node) => node.inner.name(),
            Self::Function(node) if node.wraps => format!(
                "wrap_function[{}, {}]",
                node.function_name(),
                node.inner.name()
            ),
            Self::Function(node) => format!("plain_function[{}]", node.function_name()),
            Self::Text(node) if node.spec.is_some() => "format".into(),
            Self::Text(_) => "to-string".into(),
            Self::Reference(_) => "definition-ref".into(),
            Self::Borrowed(serializer) => serializer
                .root()
                .map(|root| root.name())
                .unwrap_or_default(),
        }
    }

    /// Whether a union should try again with subclasses allowed, for the sake of this member.
    pub(super) fn has_lax_form(&self) -> bool {
        match self {
            Self::Scalar(node) => node.scalar == Scalar::Int,
            Self::Tuple(_) | Self::NamedTuple(_) | Self::Class(_) | Self::Borrowed(_) => true,
            Self::Sequence(node) => {
                matches!(node.sequence, Sequence::List | Sequence::Deque)
                    && node.items.has_lax_form()
            }
            Self::Enum(EnumNode { values: inner, .. })
            | Self::Missing(Some(inner))
            | Self::Nullable(inner)
            | Self::Default(DefaultNode { inner, .. })
            | Self::Polymorphic(PolymorphicNode { inner, .. }) => inner.has_lax_form(),
            Self::Union(node) => node.choices.iter().any(Self::has_lax_form),
            Self::Function(node) => node.inner.has_lax_form() || node.result.has_lax_form(),
            Self::Reference(definition) => definition.has_lax_form(),
            _ => false,
        }
    }
}

fn names(nodes: &[Node]) -> Vec<String> {
    nodes.iter().map(Node::name).collect()
}

impl FunctionNode {
    pub(super) fn function_name(&self) -> Str {
        let name = self.function.attr("__name__").and_then(|name| name.str());
        name.or_else(|_| self.function.repr()).unwrap_or_default()
    }
}

impl Definition {
    fn has_lax_form(&self) -> bool {
        if self.is_being_searched.replace(true) {
            return false;
        }
        let found = self.node.get().is_some_and(|node| node.has_lax_form());
        self.is_being_searched.set(false);
        found
    }
}
