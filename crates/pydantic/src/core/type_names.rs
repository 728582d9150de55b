//! The names in `core_schema` that exist for annotations.

use modelpad_engine::errors::ErrorType;
use modelpad_engine::schema::*;
use modelpad_value::builtins::{DICT, STR};
use modelpad_value::{Args, ClassDef, Dict, Export, Member, Result, Value, run};

use super::CORE_SCHEMA_MODULE;
use super::special_constructors::deprecate;

/// Makes an [`Export`] of each `TypedDict`, from an expression for its keys.
macro_rules! typed_dicts {
    ($($name:ident: $keys:expr,)*) => {
        &[$(Export::value(stringify!($name), || {
            typed_dict(CORE_SCHEMA_MODULE, stringify!($name), &$keys)
        })),*]
    };
}

pub(super) static SCHEMA_DICTS: &[Export] = typed_dicts! {
    CoreConfig: CoreConfig::default().keys(),
    InvalidSchema: schema_keys("invalid"),
    AnySchema: schema_keys("any"),
    NoneSchema: schema_keys("none"),
    BoolSchema: schema_keys("bool"),
    IntSchema: schema_keys("int"),
    FloatSchema: schema_keys("float"),
    DecimalSchema: schema_keys("decimal"),
    FractionSchema: schema_keys("fraction"),
    ComplexSchema: schema_keys("complex"),
    StringSchema: schema_keys("str"),
    BytesSchema: schema_keys("bytes"),
    DateSchema: schema_keys("date"),
    TimeSchema: schema_keys("time"),
    DatetimeSchema: schema_keys("datetime"),
    TimedeltaSchema: schema_keys("timedelta"),
    LiteralSchema: schema_keys("literal"),
    EnumSchema: schema_keys("enum"),
    MissingSentinelSchema: schema_keys("missing-sentinel"),
    EllipsisSchema: schema_keys("ellipsis"),
    IsInstanceSchema: schema_keys("is-instance"),
    IsSubclassSchema: schema_keys("is-subclass"),
    CallableSchema: schema_keys("callable"),
    UuidSchema: schema_keys("uuid"),
    ListSchema: schema_keys("list"),
    DequeSchema: schema_keys("deque"),
    TupleSchema: schema_keys("tuple"),
    SetSchema: schema_keys("set"),
    FrozenSetSchema: schema_keys("frozenset"),
    GeneratorSchema: schema_keys("generator"),
    DictSchema: schema_keys("dict"),
    FrozenDictSchema: schema_keys("frozendict"),
    OrderedDictSchema: schema_keys("ordered-dict"),
    CounterSchema: schema_keys("counter"),
    BeforeValidatorFunctionSchema: schema_keys("function-before"),
    AfterValidatorFunctionSchema: schema_keys("function-after"),
    WrapValidatorFunctionSchema: schema_keys("function-wrap"),
    PlainValidatorFunctionSchema: schema_keys("function-plain"),
    WithDefaultSchema: schema_keys("default"),
    NullableSchema: schema_keys("nullable"),
    UnionSchema: schema_keys("union"),
    TaggedUnionSchema: schema_keys("tagged-union"),
    ChainSchema: schema_keys("chain"),
    LaxOrStrictSchema: schema_keys("lax-or-strict"),
    JsonOrPythonSchema: schema_keys("json-or-python"),
    TypedDictSchema: schema_keys("typed-dict"),
    ModelFieldsSchema: schema_keys("model-fields"),
    ModelSchema: schema_keys("model"),
    DataclassArgsSchema: schema_keys("dataclass-args"),
    DataclassSchema: schema_keys("dataclass"),
    NamedTupleSchema: schema_keys("named-tuple"),
    ArgumentsSchema: schema_keys("arguments"),
    ArgumentsV3Schema: schema_keys("arguments-v3"),
    CallSchema: schema_keys("call"),
    CustomErrorSchema: schema_keys("custom-error"),
    JsonSchema: schema_keys("json"),
    UrlSchema: schema_keys("url"),
    MultiHostUrlSchema: schema_keys("multi-host-url"),
    DefinitionsSchema: schema_keys("definitions"),
    DefinitionReferenceSchema: schema_keys("definition-ref"),
    ComputedField: keys_of::<ComputedField>(),
    TypedDictField: keys_of::<TypedDictField>(),
    ModelField: keys_of::<ModelField>(),
    DataclassField: keys_of::<DataclassField>(),
    NamedTupleField: keys_of::<NamedTupleField>(),
    PlainSerializerFunctionSerSchema: keys_of::<FunctionSerSchema>(),
    WrapSerializerFunctionSerSchema: keys_of::<FunctionSerSchema>(),
    FormatSerSchema: keys_of::<FormatSerSchema>(),
    ToStringSerSchema: keys_of::<ToStringSerSchema>(),
    IncExSeqSerSchema: keys_of::<FilterSerSchema>(),
    IncExDictSerSchema: keys_of::<FilterSerSchema>(),
    ArgumentsParameter: ArgumentsParameter::default().keys(),
    ArgumentsV3Parameter: ArgumentsParameter::default().keys(),
    SimpleSerSchema: ["type"],
    ModelSerSchema: ["type", "cls", "schema"],
    NoInfoValidatorFunctionSchema: ["type", "function"],
    NoInfoWrapValidatorFunctionSchema: ["type", "function"],
    WithInfoValidatorFunctionSchema: ["type", "function", "field_name"],
    WithInfoWrapValidatorFunctionSchema: ["type", "function", "field_name"],
};

pub(super) static OTHERS: &[Export] = &[
    Export::class("ValidationInfo", &VALIDATION_INFO),
    Export::class("SerializationInfo", &SERIALIZATION_INFO),
    Export::class("FieldSerializationInfo", &FIELD_SERIALIZATION_INFO),
    Export::class(
        "ValidatorFunctionWrapHandler",
        &VALIDATOR_FUNCTION_WRAP_HANDLER,
    ),
    Export::class(
        "SerializerFunctionWrapHandler",
        &SERIALIZER_FUNCTION_WRAP_HANDLER,
    ),
    Export::value("CoreSchema", any_dict),
    Export::value("SerSchema", any_dict),
    Export::value("ValidationFunction", any_dict),
    Export::value("WrapValidatorFunction", any_dict),
    Export::value("IncExSeqOrElseSerSchema", any_dict),
    Export::value("IncExDictOrElseSerSchema", any_dict),
    Export::value("NoInfoValidatorFunction", any_function),
    Export::value("WithInfoValidatorFunction", any_function),
    Export::value("NoInfoWrapValidatorFunction", any_function),
    Export::value("WithInfoWrapValidatorFunction", any_function),
    Export::value("SerializerFunction", any_function),
    Export::value("WrapSerializerFunction", any_function),
    Export::value("GeneralPlainNoInfoSerializerFunction", any_function),
    Export::value("GeneralPlainInfoSerializerFunction", any_function),
    Export::value("FieldPlainNoInfoSerializerFunction", any_function),
    Export::value("FieldPlainInfoSerializerFunction", any_function),
    Export::value("GeneralWrapNoInfoSerializerFunction", any_function),
    Export::value("GeneralWrapInfoSerializerFunction", any_function),
    Export::value("FieldWrapNoInfoSerializerFunction", any_function),
    Export::value("FieldWrapInfoSerializerFunction", any_function),
    Export::value("ExtraBehavior", || literal(["allow", "forbid", "ignore"])),
    Export::value("WhenUsed", || {
        literal(["always", "unless-none", "json", "json-unless-none"])
    }),
    Export::value("VarKwargsMode", || {
        literal(["uniform", "unpacked-typed-dict"])
    }),
    Export::value("JsonType", || {
        literal(["null", "bool", "int", "float", "str", "list", "dict"])
    }),
    Export::value("CoreSchemaFieldType", || {
        literal([
            "model-field",
            "dataclass-field",
            "typed-dict-field",
            "named-tuple-field",
            "computed-field",
        ])
    }),
    Export::value("CoreSchemaType", || {
        literal(SchemaKind::TYPE_NAMES.iter().copied())
    }),
    Export::value("ErrorType", || {
        literal(ErrorType::ALL.iter().map(|error| error.name()))
    }),
    Export::value("FieldValidationInfo", || {
        deprecate("`FieldValidationInfo` is deprecated, use `ValidationInfo` instead.")?;
        Ok(VALIDATION_INFO.class().into())
    }),
];

static VALIDATION_INFO: ClassDef = protocol("ValidationInfo");
static SERIALIZATION_INFO: ClassDef = protocol("SerializationInfo");
static FIELD_SERIALIZATION_INFO: ClassDef = protocol("FieldSerializationInfo");
static VALIDATOR_FUNCTION_WRAP_HANDLER: ClassDef = protocol("ValidatorFunctionWrapHandler");
static SERIALIZER_FUNCTION_WRAP_HANDLER: ClassDef = protocol("SerializerFunctionWrapHandler");

/// A protocol that describes one of the objects which the engine hands to user functions.
const fn protocol(name: &'static str) -> ClassDef {
    static MEMBERS: &[Member] = &[Member::class_method("__class_getitem__", |class, _| {
        Ok(class.into())
    })];
    ClassDef::new(CORE_SCHEMA_MODULE, name).members(MEMBERS)
}

/// A `TypedDict` whose keys are all optional and may hold anything.
pub(super) fn typed_dict(module: &str, name: &str, keys: &[&str]) -> Result<Value> {
    let any = run::import("typing", "Any")?;
    let fields = Dict::from_names(keys.iter().map(|key| (*key, &any)));
    let (positional, keywords) = (
        [name.into(), fields.into()],
        [("total".into(), false.into())],
    );
    let class = run::import("typing", "TypedDict")?.call(Args::new(&positional, &keywords))?;
    class.set_attr("__module__", module)?;
    Ok(class)
}

fn schema_keys(type_name: &str) -> Vec<&'static str> {
    let own = SchemaKind::from_type_name(type_name).and_then(|kind| Some(kind.keyed()?.keys()));
    [
        &["type"],
        own.unwrap_or_default(),
        &["ref", "metadata", "serialization"],
    ]
    .concat()
}

fn keys_of<T: Keyed + Default>() -> Vec<&'static str> {
    [&["type"], T::default().keys()].concat()
}

fn any_dict() -> Result<Value> {
    Value::from(&DICT).get_item(&Value::tuple([
        Value::from(&STR),
        run::import("typing", "Any")?,
    ]))
}

fn any_function() -> Result<Value> {
    run::import("typing", "Callable")?.get_item(&Value::tuple([
        Value::Ellipsis,
        run::import("typing", "Any")?,
    ]))
}

fn literal(words: impl IntoIterator<Item = &'static str>) -> Result<Value> {
    run::import("typing", "Literal")?.get_item(&Value::tuple(words))
}
