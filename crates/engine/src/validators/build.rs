//! From a core schema to its validator.

use std::mem;
use std::rc::Rc;

use modelpad_value::{Result, run};

use super::collections::{self, Collection, MappingKind};
use super::wrappers::{self, Definitions, FunctionMode};
use super::{Node, scalars, structures};
use crate::Validator;
use crate::errors::{build_error, schema_error};
use crate::schema::{CoreConfig, CoreSchema, SchemaKind};

/// What a tree of validators refers to without owning it.
#[derive(Default)]
pub(crate) struct Dependencies {
    pub(super) definitions: Definitions,
    /// The validators of nested classes, whose nodes are shared rather than built again.
    pub(super) reused: Vec<Rc<Validator>>,
}

pub(crate) struct Builder {
    /// The config of the nearest model, as validator functions get to see it.
    pub(super) given_config: Option<Rc<CoreConfig>>,
    pub(super) may_reuse: bool,
    pub(super) dependencies: Dependencies,
    /// How many of the validators built so far may look at `info.data`.
    pub(super) data_readers: usize,
}

thread_local! {
    static NO_CONFIG: Rc<CoreConfig> = Rc::default();
}

impl Builder {
    /// Builds the validator of a whole schema.
    pub fn run(
        schema: &CoreSchema,
        config: Option<&Rc<CoreConfig>>,
        may_reuse: bool,
    ) -> Result<(Node, Dependencies)> {
        let mut builder = Self {
            given_config: config.cloned(),
            may_reuse,
            dependencies: Dependencies::default(),
            data_readers: 0,
        };
        let root = builder.build(schema)?;
        builder.dependencies.definitions.check_filled()?;
        Ok((root, builder.dependencies))
    }

    pub(super) fn config(&self) -> Rc<CoreConfig> {
        self.given_config
            .clone()
            .unwrap_or_else(|| NO_CONFIG.with(Rc::clone))
    }

    /// Whether a schema is strict, by its own key or else by the config.
    pub(super) fn strict(&self, own: Option<bool>) -> bool {
        own.or_else(|| self.given_config.as_ref()?.strict)
            .unwrap_or(false)
    }

    /// Builds under the config of a class. The outer config stops here, even if the class has none.
    pub(super) fn with_config<T>(
        &mut self,
        config: Option<&Rc<CoreConfig>>,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = mem::replace(&mut self.given_config, config.cloned());
        let result = work(self);
        self.given_config = outer;
        result
    }

    pub(super) fn build_optional(&mut self, schema: Option<&CoreSchema>) -> Result<Option<Node>> {
        schema.map(|schema| self.build(schema)).transpose()
    }

    /// Builds the schema of a container's contents, unless it takes anything.
    pub(super) fn build_item(&mut self, schema: Option<&CoreSchema>) -> Result<Option<Node>> {
        self.build_optional(schema.filter(|schema| !matches!(schema.kind, SchemaKind::Any)))
    }

    pub(super) fn build_or_any(&mut self, schema: Option<&CoreSchema>) -> Result<Node> {
        match schema {
            Some(schema) => self.build(schema),
            None => self.build(&CoreSchema::any()),
        }
    }

    pub(super) fn build(&mut self, schema: &CoreSchema) -> Result<Node> {
        let _depth = run::descend()?;
        run::tick()?;
        self.data_readers += usize::from(may_read_data(schema));
        if let SchemaKind::Invalid = schema.kind {
            return Err(schema_error(
                "Cannot construct schema with `InvalidSchema` member.",
            ));
        }
        let built = schema.misfit().map_or_else(|| self.build_kind(schema), Err);
        built.map_err(|error| build_error(schema.type_name(), error))
    }

    fn build_kind(&mut self, schema: &CoreSchema) -> Result<Node> {
        use SchemaKind as Kind;
        Ok(match &schema.kind {
            Kind::Invalid | Kind::Any => Node::new(schema, scalars::Anything),
            Kind::None => Node::new(schema, scalars::Singleton::None),
            Kind::Ellipsis => Node::new(schema, scalars::Singleton::Ellipsis),
            Kind::Callable => Node::new(schema, scalars::Callable),
            Kind::Bool(keys) => Node::new(schema, scalars::Bool::build(keys, self)),
            Kind::Int(keys) => Node::new(schema, scalars::Int::build(keys, self)?),
            Kind::Float(keys) => Node::new(schema, scalars::Float::build(keys, self)?),
            Kind::Decimal(keys) => Node::new(schema, scalars::Decimal::build(keys, self)?),
            Kind::Fraction(keys) => Node::new(schema, scalars::Fraction::build(keys, self)?),
            Kind::Complex(keys) => Node::new(schema, scalars::Complex::build(keys, self)),
            Kind::Str(keys) => Node::new(schema, scalars::Text::build(keys, self)?),
            Kind::Bytes(keys) => Node::new(schema, scalars::Bytes::build(keys, self)),
            Kind::Date(keys) => Node::new(schema, scalars::Date::build(keys, self)?),
            Kind::Time(keys) => Node::new(schema, scalars::Time::build(keys, self)?),
            Kind::Datetime(keys) => Node::new(schema, scalars::DateTime::build(keys, self)?),
            Kind::Timedelta(keys) => Node::new(schema, scalars::TimeDelta::build(keys, self)?),
            Kind::Uuid(keys) => Node::new(schema, scalars::Uuid::build(keys, self)?),
            Kind::Url(keys) => Node::new(schema, scalars::Url::single_host(keys, self)?),
            Kind::MultiHostUrl(keys) => Node::new(schema, scalars::Url::multi_host(keys, self)?),
            Kind::Literal(keys) => Node::new(schema, scalars::Literal::build(keys)?),
            Kind::Enum(keys) => Node::new(schema, scalars::Enum::build(keys, self)?),
            Kind::IsInstance(keys) => Node::new(schema, scalars::IsInstance::build(keys)?),
            Kind::IsSubclass(keys) => Node::new(schema, scalars::IsSubclass::build(keys)?),
            Kind::List(keys) => Node::new(schema, Collection::List.build(keys, self)?),
            Kind::Deque(keys) => Node::new(schema, Collection::Deque.build(keys, self)?),
            Kind::Set(keys) => Node::new(schema, Collection::Set.build(keys, self)?),
            Kind::FrozenSet(keys) => Node::new(schema, Collection::FrozenSet.build(keys, self)?),
            Kind::Tuple(keys) => Node::new(schema, collections::Tuple::build(keys, self)?),
            Kind::Generator(keys) => Node::new(schema, collections::Generator::build(keys, self)?),
            Kind::Dict(keys) => Node::new(schema, MappingKind::Dict.build(keys, self)?),
            Kind::OrderedDict(keys) => {
                Node::new(schema, MappingKind::OrderedDict.build(keys, self)?)
            }
            Kind::Counter(keys) => Node::new(schema, MappingKind::Counter.build(keys, self)?),
            Kind::FrozenDict(_) => {
                return Err(schema_error(
                    "The `frozendict` builtin type is only available on Python 3.15 and above",
                ));
            }
            Kind::FunctionBefore(keys) => {
                Node::new(schema, FunctionMode::Before.build(keys, self)?)
            }
            Kind::FunctionAfter(keys) => Node::new(schema, FunctionMode::After.build(keys, self)?),
            Kind::FunctionWrap(keys) => Node::new(schema, FunctionMode::Wrap.build(keys, self)?),
            Kind::FunctionPlain(keys) => {
                Node::new(schema, wrappers::PlainFunction::build(keys, self))
            }
            Kind::Default(keys) => Node::new(schema, wrappers::WithDefault::build(keys, self)?),
            Kind::Nullable(keys) => {
                Node::new(schema, wrappers::Nullable(self.build(&keys.schema)?))
            }
            Kind::MissingSentinel(keys) => {
                Node::new(schema, wrappers::MissingSentinel::build(keys, self)?)
            }
            Kind::Union(keys) => wrappers::Union::build(schema, keys, self)?,
            Kind::TaggedUnion(keys) => Node::new(schema, wrappers::TaggedUnion::build(keys, self)?),
            Kind::Chain(keys) => wrappers::Chain::build(schema, keys, self)?,
            Kind::LaxOrStrict(keys) => Node::new(schema, wrappers::LaxOrStrict::build(keys, self)?),
            Kind::JsonOrPython(keys) => {
                Node::new(schema, wrappers::JsonOrPython::build(keys, self)?)
            }
            Kind::CustomError(keys) => Node::new(schema, wrappers::CustomError::build(keys, self)?),
            Kind::Json(keys) => Node::new(schema, wrappers::Json::build(keys, self)?),
            Kind::Definitions(keys) => wrappers::build_definitions(keys, self)?,
            Kind::DefinitionRef(keys) => Node::new(schema, wrappers::Reference::build(keys, self)),
            Kind::TypedDict(keys) => Node::new(schema, structures::TypedDict::build(keys, self)?),
            Kind::ModelFields(keys) => {
                Node::new(schema, structures::ModelFields::build(keys, self)?)
            }
            Kind::Model(keys) => match structures::Reused::find(schema, self) {
                Some(reused) => Node::new(schema, reused),
                None => Node::new(schema, structures::Model::build(keys, self)?),
            },
            Kind::DataclassArgs(keys) => {
                Node::new(schema, structures::DataclassArgs::build(keys, self)?)
            }
            Kind::Dataclass(keys) => match structures::Reused::find(schema, self) {
                Some(reused) => Node::new(schema, reused),
                None => Node::new(schema, structures::Dataclass::build(keys, self)?),
            },
            Kind::NamedTuple(keys) => Node::new(schema, structures::NamedTuple::build(keys, self)?),
            Kind::Arguments(keys) => Node::new(schema, structures::Arguments::build(keys, self)?),
            Kind::ArgumentsV3(keys) => {
                Node::new(schema, structures::BoundArguments::build(keys, self)?)
            }
            Kind::Call(keys) => Node::new(schema, structures::Call::build(keys, self)?),
        })
    }
}

/// References and classes count, since what they stand for may be built elsewhere. The fields of
/// a model do not: they have data of their own.
fn may_read_data(schema: &CoreSchema) -> bool {
    use SchemaKind as Kind;
    match &schema.kind {
        Kind::FunctionBefore(keys) | Kind::FunctionAfter(keys) | Kind::FunctionWrap(keys) => {
            keys.function.with_info
        }
        Kind::FunctionPlain(keys) => keys.function.with_info,
        Kind::Default(keys) => keys.default_factory_takes_data == Some(true),
        Kind::Model(keys) => !matches!(keys.schema.kind, Kind::ModelFields(_)),
        Kind::DefinitionRef(_) | Kind::Dataclass(_) => true,
        _ => false,
    }
}
