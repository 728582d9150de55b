//! The modules of Pydantic 1. Under `--pydantic 1` each also answers to its name without `.v1`.

use modelpad_engine::v1::{self as engine, Fault};
use modelpad_python::types::typing;
use modelpad_value::builtins::{DICT, OBJECT};
use modelpad_value::{Args, Export, ModuleDef, Result, Value, attribute_error, unsupported};

use super::field::{MODEL_FIELD, Shape};
use super::{
    arguments, compile, config, dataclasses, encoder, field_info, generics, hints, json_schema,
    model, settings, tools, types, utils, validators,
};
use crate::Version;

pub(crate) static MODULES: &[&ModuleDef] = &[
    &ModuleDef::new("pydantic.v1", PACKAGE)
        .and(ERRORS)
        .and(types::TYPES[0])
        .and(types::TYPES[1])
        .and(types::NETWORKS)
        .and(tools::EXPORTS),
    &ModuleDef::new("pydantic.v1.annotated_types", STRUCTURES),
    &ModuleDef::new("pydantic.v1.class_validators", CLASS_VALIDATORS)
        .and(&[Export::function("__getattr__", |args| {
            refuse("class_validators", args)
        })]),
    &ModuleDef::new(
        "pydantic.v1.color",
        &[Export::class("Color", &types::COLOR)],
    )
    .and(&[Export::function("__getattr__", |args| {
        refuse("color", args)
    })]),
    &ModuleDef::new("pydantic.v1.config", CONFIG),
    &ModuleDef::new("pydantic.v1.dataclasses", dataclasses::EXPORTS),
    &ModuleDef::new("pydantic.v1.datetime_parse", utils::DATETIME_PARSE)
        .and(&[Export::function("__getattr__", |args| {
            refuse("datetime_parse", args)
        })]),
    &ModuleDef::new(
        "pydantic.v1.decorator",
        &[
            Export::function("validate_arguments", arguments::validate_arguments),
            Export::unsupported("ValidatedFunction"),
        ],
    ),
    &ModuleDef::new("pydantic.v1.env_settings", settings::EXPORTS)
        .and(&[Export::function("__getattr__", |args| {
            refuse("env_settings", args)
        })]),
    &ModuleDef::new("pydantic.v1.error_wrappers", ERROR_WRAPPERS)
        .and(&[Export::function("__getattr__", |args| {
            refuse("error_wrappers", args)
        })]),
    &ModuleDef::new("pydantic.v1.errors", ERRORS),
    &ModuleDef::new("pydantic.v1.fields", FIELDS),
    &ModuleDef::new(
        "pydantic.v1.generics",
        &[Export::class("GenericModel", &generics::GENERIC_MODEL)],
    )
    .and(&[Export::function("__getattr__", |args| {
        refuse("generics", args)
    })]),
    &ModuleDef::new("pydantic.v1.json", encoder::EXPORTS),
    &ModuleDef::new("pydantic.v1.main", MAIN)
        .and(CONFIG)
        .and(MAIN_IMPORTS),
    &ModuleDef::new("pydantic.v1.networks", types::NETWORKS),
    &ModuleDef::new(
        "pydantic.v1.parse",
        &[Export::value("Protocol", model::protocol_enum)],
    )
    .and(&[Export::function("__getattr__", |args| {
        refuse("parse", args)
    })]),
    &ModuleDef::new("pydantic.v1.schema", json_schema::EXPORTS)
        .and(&[Export::function("__getattr__", |args| {
            refuse("schema", args)
        })]),
    &ModuleDef::new("pydantic.v1.tools", tools::EXPORTS),
    &ModuleDef::new("pydantic.v1.types", types::TYPES[0])
        .and(types::TYPES[1])
        .and(&[Export::value("PaymentCardBrand", types::brand_enum)]),
    &ModuleDef::new("pydantic.v1.typing", TYPING).and(&[Export::function("__getattr__", |args| {
        refuse("typing", args)
    })]),
    &ModuleDef::new("pydantic.v1.utils", utils::UTILS)
        .and(&[Export::function("__getattr__", |args| {
            refuse("utils", args)
        })]),
    &ModuleDef::new("pydantic.v1.validators", utils::VALIDATORS)
        .and(&[Export::function("__getattr__", |args| {
            refuse("validators", args)
        })]),
    &ModuleDef::new(
        "pydantic.v1.version",
        &[
            Export::value("VERSION", release),
            Export::value("compiled", || Ok(true.into())),
        ],
    )
    .and(&[Export::function("__getattr__", |args| {
        refuse("version", args)
    })]),
];

static PACKAGE: &[Export] = &[
    Export::value("__version__", release),
    Export::module("v1", "pydantic.v1"),
    Export::from(
        "pydantic.v1.annotated_types",
        "create_model_from_namedtuple",
    ),
    Export::from("pydantic.v1.annotated_types", "create_model_from_typeddict"),
    Export::from("pydantic.v1.class_validators", "root_validator"),
    Export::from("pydantic.v1.class_validators", "validator"),
    Export::from("pydantic.v1.config", "BaseConfig"),
    Export::from("pydantic.v1.config", "ConfigDict"),
    Export::from("pydantic.v1.config", "Extra"),
    Export::from("pydantic.v1.decorator", "validate_arguments"),
    Export::from("pydantic.v1.env_settings", "BaseSettings"),
    Export::from("pydantic.v1.error_wrappers", "ValidationError"),
    Export::from("pydantic.v1.fields", "Field"),
    Export::from("pydantic.v1.fields", "PrivateAttr"),
    Export::from("pydantic.v1.fields", "Required"),
    Export::from("pydantic.v1.main", "BaseModel"),
    Export::from("pydantic.v1.main", "create_model"),
    Export::from("pydantic.v1.main", "validate_model"),
    Export::from("pydantic.v1.parse", "Protocol"),
    Export::from("pydantic.v1.version", "VERSION"),
    Export::from("pydantic.v1.version", "compiled"),
    Export::module("class_validators", "pydantic.v1.class_validators"),
    Export::module("color", "pydantic.v1.color"),
    Export::module("config", "pydantic.v1.config"),
    Export::module("dataclasses", "pydantic.v1.dataclasses"),
    Export::module("datetime_parse", "pydantic.v1.datetime_parse"),
    Export::module("error_wrappers", "pydantic.v1.error_wrappers"),
    Export::module("errors", "pydantic.v1.errors"),
    Export::module("fields", "pydantic.v1.fields"),
    Export::module("json", "pydantic.v1.json"),
    Export::module("main", "pydantic.v1.main"),
    Export::module("networks", "pydantic.v1.networks"),
    Export::module("schema", "pydantic.v1.schema"),
    Export::module("tools", "pydantic.v1.tools"),
    Export::module("types", "pydantic.v1.types"),
    Export::module("typing", "pydantic.v1.typing"),
    Export::module("utils", "pydantic.v1.utils"),
    Export::module("validators", "pydantic.v1.validators"),
    Export::module("version", "pydantic.v1.version"),
];

static MAIN: &[Export] = &[
    Export::class("BaseModel", &model::BASE_MODEL),
    Export::class("ModelMetaclass", &model::MODEL_METACLASS),
    Export::function("create_model", model::create_model),
    Export::function("validate_model", model::validate_model),
];

/// What `pydantic.main` imports for itself, and scripts import from it.
static MAIN_IMPORTS: &[Export] = &[
    Export::from("typing", "Any"),
    Export::from("typing", "ClassVar"),
    Export::from("typing", "Dict"),
    Export::from("typing", "List"),
    Export::from("typing", "Optional"),
    Export::from("typing", "Type"),
    Export::from("typing", "Union"),
    Export::from("typing", "no_type_check"),
    Export::from("pydantic.v1.error_wrappers", "ErrorWrapper"),
    Export::from("pydantic.v1.error_wrappers", "ValidationError"),
    Export::from("pydantic.v1.errors", "ConfigError"),
    Export::from("pydantic.v1.fields", "Field"),
    Export::from("pydantic.v1.fields", "ModelField"),
    Export::from("pydantic.v1.fields", "PrivateAttr"),
    Export::from("pydantic.v1.fields", "Undefined"),
    Export::from("pydantic.v1.utils", "GetterDict"),
    Export::from("pydantic.v1.utils", "ROOT_KEY"),
    Export::value("object_setattr", || {
        Value::from(&OBJECT).attr("__setattr__")
    }),
];

static CONFIG: &[Export] = &[
    Export::class("BaseConfig", &config::BASE_CONFIG),
    Export::class("ConfigDict", &DICT),
    Export::value("Extra", config::extra_enum),
    Export::function("get_config", |args| {
        config::from_argument(args.bind("get_config", ["config"], [])?.0[0])
    }),
    Export::function("inherit_config", config::inherit_config),
];

static CLASS_VALIDATORS: &[Export] = &[
    Export::class("Validator", &validators::VALIDATOR),
    Export::function("root_validator", validators::root_validator),
    Export::function("validator", validators::validator),
];

static STRUCTURES: &[Export] = &[
    Export::function("create_model_from_namedtuple", |args| {
        let ([class], []) = Args::from(args.positional).unpack("create_model_from_namedtuple")?;
        compile::model_from_named_tuple(class.expect_class()?, &args.keywords_dict())
    }),
    Export::function("create_model_from_typeddict", |args| {
        let ([class], []) = Args::from(args.positional).unpack("create_model_from_typeddict")?;
        compile::model_from_typed_dict(class.expect_class()?, &args.keywords_dict())
    }),
];

static ERROR_WRAPPERS: &[Export] = &[
    Export::class("ErrorWrapper", &engine::ERROR_WRAPPER),
    Export::class("ValidationError", &engine::VALIDATION_ERROR),
    Export::function("display_errors", |args| {
        Ok(engine::display_errors(args.bind("display_errors", ["errors"], [])?.0[0])?.into())
    }),
    Export::function("flatten_errors", |args| {
        let ([errors, config], []) = args.bind("flatten_errors", ["errors", "config"], [])?;
        Value::list(engine::flatten_errors(errors, config)?).python_iter()
    }),
];

static ERRORS: &[Export] = &[
    Export::class("ConfigError", &engine::CONFIG_ERROR),
    Export::class("PydanticErrorMixin", &engine::ERROR_MIXIN),
    Export::class("PydanticTypeError", &engine::PYDANTIC_TYPE_ERROR),
    Export::class("PydanticValueError", &engine::PYDANTIC_VALUE_ERROR),
    Export::function("__getattr__", error_class),
];

static FIELDS: &[Export] = &[
    Export::function("Field", field_info::field),
    Export::function("PrivateAttr", field_info::private_attribute),
    Export::class("FieldInfo", &field_info::FIELD_INFO),
    Export::class("ModelField", &MODEL_FIELD),
    Export::class("ModelPrivateAttr", &field_info::PRIVATE_ATTRIBUTE),
    Export::class("UndefinedType", &field_info::UNDEFINED_TYPE),
    Export::value("Undefined", || Ok(field_info::undefined())),
    Export::value("Required", || Ok(Value::Ellipsis)),
    Export::unsupported("DeferredType"),
    Export::unsupported("MAPPING_LIKE_SHAPES"),
    Export::unsupported("SHAPE_NAME_LOOKUP"),
    Export::value("SHAPE_SINGLETON", || shape(Shape::Singleton)),
    Export::value("SHAPE_LIST", || shape(Shape::List)),
    Export::value("SHAPE_SET", || shape(Shape::Set)),
    Export::value("SHAPE_MAPPING", || shape(Shape::Mapping)),
    Export::value("SHAPE_TUPLE", || shape(Shape::Tuple)),
    Export::value("SHAPE_TUPLE_ELLIPSIS", || shape(Shape::TupleEllipsis)),
    Export::value("SHAPE_SEQUENCE", || shape(Shape::Sequence)),
    Export::value("SHAPE_FROZENSET", || shape(Shape::FrozenSet)),
    Export::value("SHAPE_ITERABLE", || shape(Shape::Iterable)),
    Export::value("SHAPE_GENERIC", || shape(Shape::Generic)),
    Export::value("SHAPE_DEQUE", || shape(Shape::Deque)),
    Export::value("SHAPE_DICT", || shape(Shape::Dict)),
    Export::value("SHAPE_DEFAULTDICT", || shape(Shape::DefaultDict)),
    Export::value("SHAPE_COUNTER", || shape(Shape::Counter)),
];

static TYPING: &[Export] = &[
    Export::value("NoneType", || Ok(typing::none_type())),
    Export::from("typing", "ForwardRef"),
    Export::from("typing", "get_args"),
    Export::from("typing", "get_origin"),
    Export::function("display_as_type", |args| {
        Ok(hints::display(args.bind("display_as_type", ["v"], [])?.0[0])?.into())
    }),
];

fn release() -> Result<Value> {
    Ok(Version::V1.release().into())
}

fn shape(shape: Shape) -> Result<Value> {
    Ok((shape as i64).into())
}

/// The many error classes are made only when they are asked for.
fn error_class(args: Args) -> Result<Value> {
    let name = args.unpack::<1, 0>("__getattr__")?.0[0].expect_str()?;
    let missing = || attribute_error(format!("module 'pydantic' has no attribute '{name}'"));
    Fault::named(name)
        .ok_or_else(missing)?
        .class()
        .map(Value::from)
}

/// The rest of such a module is Pydantic's own machinery, which has no counterpart here.
fn refuse(module: &str, args: Args) -> Result<Value> {
    let name = args.unpack::<1, 0>("__getattr__")?.0[0].expect_str()?;
    if name.starts_with("__") {
        return Err(attribute_error(format!(
            "module 'pydantic.{module}' has no attribute '{name}'"
        )));
    }
    Err(unsupported(format!(
        "Pydantic 1's `pydantic.{module}.{name}`"
    )))
}
