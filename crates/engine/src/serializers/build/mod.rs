//! Turning a core schema into nodes.

mod fields;

use std::rc::Rc;

use modelpad_value::{Exception, Result, Str, Value, run};
use rustc_hash::FxHashMap;

use super::category::{Mapping, Scalar, Sequence};
use super::errors::{describe, is_final};
use super::node::*;
use super::{JsonEncoding, SERIALIZER_ATTRIBUTE, Serializer};
use crate::errors::schema_error;
use crate::schema::{
    CoreConfig, CoreSchema, DefinitionsSchema, DictSchema, EnumSubType, FilterSerSchema,
    FunctionSerSchema, SchemaKind, SerSchema, TaggedUnionSchema, WhenUsed,
};

type Config<'a> = Option<&'a CoreConfig>;

pub(super) fn root(serializer: &Serializer) -> Result<Node> {
    let mut builder = Builder {
        serializer,
        definitions: FxHashMap::default(),
    };
    let root = builder.node(&serializer.schema, serializer.config.as_deref())?;
    match builder
        .definitions
        .iter()
        .find(|(_, definition)| definition.node.borrow().is_none())
    {
        Some((name, _)) => Err(schema_error(format!(
            "Definitions error: definition `{name}` was never filled"
        ))),
        None => Ok(root),
    }
}

struct Builder<'a> {
    serializer: &'a Serializer,
    definitions: FxHashMap<Str, Rc<Definition>>,
}

impl Builder<'_> {
    fn node(&mut self, schema: &CoreSchema, config: Config) -> Result<Node> {
        let _depth = run::descend()?;
        run::tick()?;
        if let Some(borrowed) = self.class_serializer(schema) {
            return Ok(Node::Borrowed(borrowed));
        }
        let node = match &schema.serialization {
            Some(SerSchema::FunctionPlain(function)) => {
                self.function(schema, function, false, config)?
            }
            Some(SerSchema::FunctionWrap(function)) => {
                self.function(schema, function, true, config)?
            }
            Some(SerSchema::Format(format)) => {
                text(Some(format.formatting_string.clone()), format.when_used)
            }
            Some(SerSchema::ToString(to_string)) => text(None, to_string.when_used),
            Some(SerSchema::Schema(replacement)) => self.node(replacement, config)?,
            Some(SerSchema::FilterSequence(_) | SerSchema::FilterDict(_)) | None => {
                self.bare(schema, config)?
            }
        };
        let (class, config) = match &schema.kind {
            SchemaKind::Model(model) => (&model.cls, &model.config),
            SchemaKind::Dataclass(dataclass) => (&dataclass.cls, &dataclass.config),
            _ => return Ok(node),
        };
        Ok(Node::Polymorphic(PolymorphicNode {
            class: class.expect_class()?.clone(),
            by_default: config
                .as_ref()
                .and_then(|config| config.polymorphic_serialization)
                == Some(true),
            inner: Box::new(node),
        }))
    }

    /// The serializer of the complete class that `schema` describes, if it can stand for the schema.
    fn class_serializer(&self, schema: &CoreSchema) -> Option<Rc<Serializer>> {
        let namespace = plain_class(schema)
            .filter(|_| self.serializer.reuses_classes)?
            .as_class()?
            .dict();
        namespace
            .get_name("__pydantic_complete__")?
            .as_bool()
            .filter(|complete| *complete)?;
        let serializer = namespace
            .get_name(SERIALIZER_ATTRIBUTE)?
            .downcast_rc::<Serializer>()?;
        let describes_class = plain_class(&serializer.schema)?.is(plain_class(schema)?);
        (describes_class && !std::ptr::eq(&*serializer, self.serializer)).then_some(serializer)
    }

    fn boxed(&mut self, schema: &CoreSchema, config: Config) -> Result<Box<Node>> {
        self.node(schema, config).map(Box::new)
    }

    fn or_any(&mut self, schema: Option<&CoreSchema>, config: Config) -> Result<Node> {
        schema.map_or(Ok(Node::Any), |schema| self.node(schema, config))
    }

    fn each<'s>(
        &mut self,
        schemas: impl IntoIterator<Item = &'s CoreSchema>,
        config: Config,
    ) -> Result<Vec<Node>> {
        schemas
            .into_iter()
            .map(|schema| self.node(schema, config))
            .collect()
    }

    /// The node for `schema` as if it had no `serialization` key, filters aside.
    fn bare(&mut self, schema: &CoreSchema, config: Config) -> Result<Node> {
        let name = schema.type_name();
        if matches!(
            schema.kind,
            SchemaKind::Invalid | SchemaKind::ArgumentsV3(_)
        ) {
            return Err(schema_error(format!(
                "Unknown serialization schema type: `{name}`"
            )));
        }
        self.of_kind(schema, config)
            .map_err(|error| while_building(name, error))
    }

    fn of_kind(&mut self, schema: &CoreSchema, config: Config) -> Result<Node> {
        use SchemaKind as Kind;
        let scalar = |scalar| scalar_node(scalar, schema.type_name(), config);
        Ok(match &schema.kind {
            Kind::Any
            | Kind::Callable
            | Kind::IsInstance(_)
            | Kind::IsSubclass(_)
            | Kind::FunctionPlain(_) => Node::Any,
            Kind::None => scalar(Scalar::None),
            Kind::Bool(_) => scalar(Scalar::Bool),
            Kind::Int(_) => scalar(Scalar::Int),
            Kind::Float(_) => scalar(Scalar::Float),
            Kind::Decimal(_) => scalar(Scalar::Decimal),
            Kind::Fraction(_) => scalar(Scalar::Fraction),
            Kind::Complex(_) => scalar(Scalar::Complex),
            Kind::Str(_) => scalar(Scalar::Str),
            Kind::Bytes(_) => scalar(Scalar::Bytes),
            Kind::Date(_) => scalar(Scalar::Date),
            Kind::Time(_) => scalar(Scalar::Time),
            Kind::Datetime(_) => scalar(Scalar::Datetime),
            Kind::Timedelta(_) => scalar(Scalar::Timedelta),
            Kind::Uuid(_) => scalar(Scalar::Uuid),
            Kind::Url(_) => scalar(Scalar::Url),
            Kind::MultiHostUrl(_) => scalar(Scalar::MultiHostUrl),
            Kind::Ellipsis => Node::Ellipsis,
            Kind::MissingSentinel(missing) => Node::Missing(
                missing
                    .schema
                    .as_ref()
                    .map(|inner| self.boxed(inner, config))
                    .transpose()?,
            ),
            Kind::Literal(literal) if literal.expected.is_empty() => {
                return Err(schema_error("`expected` should have length > 0"));
            }
            Kind::Literal(literal) => Node::Literal(LiteralNode {
                expected: literal.expected.clone(),
            }),
            Kind::Enum(members) => Node::Enum(EnumNode {
                class: members.cls.expect_class()?.clone(),
                values: Box::new(enum_values(members.sub_type, config)),
            }),
            Kind::List(list) => {
                self.sequence(Sequence::List, &list.items_schema, schema, config)?
            }
            Kind::Deque(deque) => {
                self.sequence(Sequence::Deque, &deque.items_schema, schema, config)?
            }
            Kind::Set(set) => self.sequence(Sequence::Set, &set.items_schema, schema, config)?,
            Kind::FrozenSet(set) => {
                self.sequence(Sequence::FrozenSet, &set.items_schema, schema, config)?
            }
            Kind::Generator(generator) => {
                self.sequence(Sequence::Iterator, &generator.items_schema, schema, config)?
            }
            Kind::Tuple(tuple) => Node::Tuple(TupleNode {
                items: self.each(&tuple.items_schema, config)?,
                variadic: tuple
                    .variadic_item_index
                    .filter(|index| *index < tuple.items_schema.len()),
                filter: filter(schema),
            }),
            Kind::NamedTuple(tuple) => Node::NamedTuple(NamedTupleNode {
                class: tuple.cls.expect_class()?.clone(),
                items: self.each(tuple.fields.iter().map(|field| &field.schema), config)?,
            }),
            Kind::Dict(dict) => self.mapping(Mapping::Dict, dict, schema, config)?,
            Kind::OrderedDict(dict) => self.mapping(Mapping::OrderedDict, dict, schema, config)?,
            Kind::Counter(dict) => self.mapping(Mapping::Counter, dict, schema, config)?,
            Kind::FrozenDict(_) => {
                return Err(schema_error(
                    "The `frozendict` builtin type is only available on Python 3.15 and above",
                ));
            }
            Kind::FunctionBefore(function)
            | Kind::FunctionAfter(function)
            | Kind::FunctionWrap(function) => self.node(&function.schema, config)?,
            Kind::CustomError(custom) => self.node(&custom.schema, config)?,
            Kind::LaxOrStrict(either) => self.node(&either.strict_schema, config)?,
            Kind::Chain(chain) => self.or_any(chain.steps.last(), config)?,
            Kind::Call(call) => self.or_any(call.return_schema.as_ref(), config)?,
            Kind::Default(default) => Node::Default(DefaultNode {
                inner: self.boxed(&default.schema, config)?,
                default: default.default.clone(),
                factory: default
                    .default_factory
                    .clone()
                    .filter(|_| default.default_factory_takes_data != Some(true)),
            }),
            Kind::Nullable(nullable) => Node::Nullable(self.boxed(&nullable.schema, config)?),
            Kind::Json(json) => Node::Json(Box::new(self.or_any(json.schema.as_ref(), config)?)),
            Kind::JsonOrPython(either) => Node::JsonOrPython {
                json: self.boxed(&either.json_schema, config)?,
                python: self.boxed(&either.python_schema, config)?,
            },
            Kind::Union(union) => match &union.choices[..] {
                [] => return Err(schema_error("One or more union choices required")),
                [only] => self.node(&only.schema, config)?,
                choices => union_node(
                    self.each(choices.iter().map(|choice| &choice.schema), config)?,
                    None,
                ),
            },
            Kind::TaggedUnion(union) => self.tagged_union(union, config)?,
            Kind::ModelFields(fields) => self.model_fields(fields, config)?,
            Kind::DataclassArgs(arguments) => self.dataclass_fields(arguments, config)?,
            Kind::TypedDict(typed_dict) => self.typed_dict(typed_dict, config)?,
            Kind::Model(model) => Node::Class(ClassNode {
                class: model.cls.expect_class()?.clone(),
                shape: if model.root_model == Some(true) {
                    ClassShape::RootModel
                } else {
                    ClassShape::Model
                },
                inner: self.boxed(&model.schema, model.config.as_deref())?,
            }),
            Kind::Dataclass(dataclass) => Node::Class(ClassNode {
                class: dataclass.cls.expect_class()?.clone(),
                shape: ClassShape::Dataclass {
                    fields: dataclass.fields.clone(),
                },
                inner: self.boxed(&dataclass.schema, dataclass.config.as_deref())?,
            }),
            Kind::Definitions(definitions) => self.definitions(definitions, config)?,
            Kind::DefinitionRef(reference) => {
                Node::Reference(self.definition(&reference.schema_ref))
            }
            Kind::Arguments(_) | Kind::ArgumentsV3(_) | Kind::Invalid => {
                return Err(schema_error(
                    "`arguments` validators require a custom serializer",
                ));
            }
        })
    }

    fn sequence(
        &mut self,
        sequence: Sequence,
        items: &Option<CoreSchema>,
        schema: &CoreSchema,
        config: Config,
    ) -> Result<Node> {
        let items = Rc::new(self.or_any(items.as_ref(), config)?);
        Ok(Node::Sequence(SequenceNode {
            sequence,
            items,
            filter: filter(schema),
        }))
    }

    fn mapping(
        &mut self,
        mapping: Mapping,
        dict: &DictSchema,
        schema: &CoreSchema,
        config: Config,
    ) -> Result<Node> {
        Ok(Node::Mapping(MappingNode {
            mapping,
            keys: Box::new(self.or_any(dict.keys_schema.as_ref(), config)?),
            values: Box::new(self.or_any(dict.values_schema.as_ref(), config)?),
            filter: filter(schema),
        }))
    }

    fn tagged_union(&mut self, union: &TaggedUnionSchema, config: Config) -> Result<Node> {
        let places = union
            .choices
            .iter()
            .enumerate()
            .map(|(place, (tag, _))| Ok((tag.str()?, place)));
        let tags = Tags {
            discriminator: union.discriminator.clone(),
            places: places.collect::<Result<_>>()?,
        };
        let choices = self.each(union.choices.iter().map(|(_, choice)| choice), config)?;
        Ok(union_node(choices, Some(tags)))
    }

    fn function(
        &mut self,
        schema: &CoreSchema,
        function: &FunctionSerSchema,
        wraps: bool,
        config: Config,
    ) -> Result<Node> {
        let when_used = function.when_used.unwrap_or(WhenUsed::Always);
        let mut build = || {
            let inner = match &function.schema {
                Some(inner) if wraps => self.node(inner, config)?,
                _ if wraps || when_used != WhenUsed::Always => self.bare(schema, config)?,
                _ => Node::Any,
            };
            Ok(Node::Function(Box::new(FunctionNode {
                function: function.function.clone(),
                wraps,
                takes_model: function.is_field_serializer == Some(true),
                takes_info: function.info_arg == Some(true),
                when_used,
                inner: Rc::new(inner),
                result: self.or_any(function.return_schema.as_ref(), config)?,
            })))
        };
        build().map_err(|error| {
            while_building(
                if wraps {
                    "function-wrap"
                } else {
                    "function-plain"
                },
                error,
            )
        })
    }

    fn definition(&mut self, name: &Str) -> Rc<Definition> {
        self.definitions.entry(name.clone()).or_default().clone()
    }

    fn definitions(&mut self, schema: &DefinitionsSchema, config: Config) -> Result<Node> {
        for definition in &schema.definitions {
            let name = definition
                .reference
                .as_ref()
                .ok_or_else(|| modelpad_value::key_error("ref"))?;
            let node = self.node(definition, config)?;
            self.definition(name).node.set(Some(Rc::new(node)));
        }
        self.node(&schema.schema, config)
    }
}

/// The class of a model or dataclass schema that has no `serialization` key or type arguments.
fn plain_class(schema: &CoreSchema) -> Option<&Value> {
    match &schema.kind {
        _ if schema.serialization.is_some() => None,
        SchemaKind::Model(model) => Some(&model.cls),
        SchemaKind::Dataclass(dataclass) if dataclass.generic_origin.is_none() => {
            Some(&dataclass.cls)
        }
        _ => None,
    }
}

fn scalar_node(scalar: Scalar, name: &'static str, config: Config) -> Node {
    Node::Scalar(ScalarNode {
        scalar,
        name,
        encoding: JsonEncoding::of(config),
    })
}

fn enum_values(sub_type: Option<EnumSubType>, config: Config) -> Node {
    let Some(sub_type) = sub_type else {
        return Node::Any;
    };
    let scalar = match sub_type {
        EnumSubType::Str => Scalar::Str,
        EnumSubType::Int => Scalar::Int,
        EnumSubType::Float => Scalar::Float,
    };
    scalar_node(scalar, sub_type.as_str(), config)
}

fn union_node(choices: Vec<Node>, tags: Option<Tags>) -> Node {
    Node::Union(UnionNode {
        choices,
        tags,
        has_lax_member: Default::default(),
    })
}

fn text(spec: Option<Str>, when_used: Option<WhenUsed>) -> Node {
    Node::Text(TextNode {
        spec,
        when_used: when_used.unwrap_or(WhenUsed::JsonUnlessNone),
    })
}

fn filter(schema: &CoreSchema) -> Option<FilterSerSchema> {
    match &schema.serialization {
        Some(SerSchema::FilterSequence(filter) | SerSchema::FilterDict(filter)) => {
            Some(filter.clone())
        }
        _ => None,
    }
}

fn while_building(type_name: &str, error: Exception) -> Exception {
    if is_final(&error) {
        return error;
    }
    schema_error(format!(
        "Error building `{type_name}` serializer:\n  {}",
        describe(&error)
    ))
}
