//! The list of schema types.

use super::keys::Keyed;
use super::*;

/// Declares [`SchemaKind`] from one line for each type: its variant, its keys and its name.
macro_rules! kinds {
    (
        bare { $($bare:ident = $bare_name:literal,)* }
        keyed { $($variant:ident($keys:ty) = $name:literal,)* }
    ) => {
        /// The type of a schema, with the keys that only this type has.
        #[derive(Clone)]
        pub enum SchemaKind {
            $(#[doc = concat!("`", $bare_name, "`")] $bare,)*
            $(#[doc = concat!("`", $name, "`")] $variant($keys),)*
        }

        impl SchemaKind {
            /// Every value of the `type` key.
            pub const TYPE_NAMES: &[&str] = &[$($bare_name,)* $($name,)*];

            /// The `type` key.
            pub fn type_name(&self) -> &'static str {
                match self {
                    $(Self::$bare => $bare_name,)*
                    $(Self::$variant(_) => $name,)*
                }
            }

            /// The type called `name`, with no key set.
            pub fn from_type_name(name: &str) -> Option<Self> {
                match name {
                    $($bare_name => Some(Self::$bare),)*
                    $($name => Some(Self::$variant(Default::default())),)*
                    _ => None,
                }
            }

            /// The keys by name, unless the type has none.
            pub fn keyed(&self) -> Option<&dyn Keyed> {
                match self {
                    $(Self::$bare => None,)*
                    $(Self::$variant(keys) => Some(keys),)*
                }
            }

            pub(super) fn keyed_mut(&mut self) -> Option<&mut dyn Keyed> {
                match self {
                    $(Self::$bare => None,)*
                    $(Self::$variant(keys) => Some(keys),)*
                }
            }
        }
    };
}

kinds! {
    bare {
        Invalid = "invalid",
        Any = "any",
        None = "none",
        Ellipsis = "ellipsis",
        Callable = "callable",
    }
    keyed {
        Bool(StrictSchema) = "bool",
        Int(IntSchema) = "int",
        Float(FloatSchema) = "float",
        Decimal(DecimalSchema) = "decimal",
        Fraction(FractionSchema) = "fraction",
        Complex(StrictSchema) = "complex",
        Str(StrSchema) = "str",
        Bytes(BytesSchema) = "bytes",
        Date(DateSchema) = "date",
        Time(TimeSchema) = "time",
        Datetime(DatetimeSchema) = "datetime",
        Timedelta(TimedeltaSchema) = "timedelta",
        Uuid(UuidSchema) = "uuid",
        Url(UrlSchema) = "url",
        MultiHostUrl(UrlSchema) = "multi-host-url",
        Literal(LiteralSchema) = "literal",
        Enum(EnumSchema) = "enum",
        MissingSentinel(OptionalInnerSchema) = "missing-sentinel",
        IsInstance(ClassCheckSchema) = "is-instance",
        IsSubclass(ClassCheckSchema) = "is-subclass",
        List(ListSchema) = "list",
        Deque(ListSchema) = "deque",
        Set(ListSchema) = "set",
        FrozenSet(ListSchema) = "frozenset",
        Tuple(TupleSchema) = "tuple",
        Generator(GeneratorSchema) = "generator",
        Dict(DictSchema) = "dict",
        FrozenDict(DictSchema) = "frozendict",
        OrderedDict(DictSchema) = "ordered-dict",
        Counter(DictSchema) = "counter",
        FunctionBefore(FunctionSchema) = "function-before",
        FunctionAfter(FunctionSchema) = "function-after",
        FunctionWrap(FunctionSchema) = "function-wrap",
        FunctionPlain(PlainFunctionSchema) = "function-plain",
        Default(DefaultSchema) = "default",
        Nullable(NullableSchema) = "nullable",
        Union(UnionSchema) = "union",
        TaggedUnion(TaggedUnionSchema) = "tagged-union",
        Chain(ChainSchema) = "chain",
        LaxOrStrict(LaxOrStrictSchema) = "lax-or-strict",
        JsonOrPython(JsonOrPythonSchema) = "json-or-python",
        CustomError(CustomErrorSchema) = "custom-error",
        Json(OptionalInnerSchema) = "json",
        TypedDict(TypedDictSchema) = "typed-dict",
        ModelFields(ModelFieldsSchema) = "model-fields",
        Model(ModelSchema) = "model",
        DataclassArgs(DataclassArgsSchema) = "dataclass-args",
        Dataclass(DataclassSchema) = "dataclass",
        NamedTuple(NamedTupleSchema) = "named-tuple",
        Arguments(ArgumentsSchema) = "arguments",
        ArgumentsV3(ArgumentsV3Schema) = "arguments-v3",
        Call(CallSchema) = "call",
        Definitions(DefinitionsSchema) = "definitions",
        DefinitionRef(DefinitionRefSchema) = "definition-ref",
    }
}
