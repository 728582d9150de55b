//! The `pydantic_core` package. Its classes live in the engine; this gives them their names.

mod constructor;
mod core_schema;
mod special_constructors;
mod type_names;

use modelpad_engine::errors::{
    PYDANTIC_CUSTOM_ERROR, PYDANTIC_KNOWN_ERROR, PYDANTIC_OMIT, PYDANTIC_USE_DEFAULT, SCHEMA_ERROR,
    VALIDATION_ERROR, list_all_errors,
};
use modelpad_engine::objects::{ARGS_KWARGS, SOME};
use modelpad_engine::serializers::{
    SCHEMA_SERIALIZER, SERIALIZATION_ERROR, UNEXPECTED_VALUE, to_json_function,
    to_jsonable_python_function,
};
use modelpad_engine::url::{MULTI_HOST_URL, URL};
use modelpad_engine::{
    CORE_MODULE, RECURSION_LIMIT, SCHEMA_VALIDATOR, StringCache, extract, partial_mode, sentinels,
};
use modelpad_value::scalars::CORE_TZ_INFO;
use modelpad_value::{Args, Export, ModuleDef, Result, Value};

use self::type_names::typed_dict;

const CORE_SCHEMA_MODULE: &str = "pydantic_core.core_schema";

pub(crate) static MODULES: &[&ModuleDef] = &[&PACKAGE, &NATIVE, &CORE_SCHEMA];

static PACKAGE: ModuleDef = ModuleDef::new("pydantic_core", NATIVE_EXPORTS).and(&[
    Export::module("core_schema", CORE_SCHEMA_MODULE),
    Export::module("_pydantic_core", CORE_MODULE),
    Export::from(CORE_SCHEMA_MODULE, "CoreConfig"),
    Export::from(CORE_SCHEMA_MODULE, "CoreSchema"),
    Export::from(CORE_SCHEMA_MODULE, "CoreSchemaType"),
    Export::from(CORE_SCHEMA_MODULE, "ErrorType"),
    Export::value("MISSING", sentinels::missing),
    Export::value("ErrorDetails", || {
        typed_dict(
            "pydantic_core",
            "ErrorDetails",
            &["type", "loc", "msg", "input", "ctx", "url"],
        )
    }),
    Export::value("InitErrorDetails", || {
        typed_dict(
            "pydantic_core",
            "InitErrorDetails",
            &["type", "loc", "input", "ctx"],
        )
    }),
    Export::value("MultiHostHost", || {
        typed_dict(
            "pydantic_core",
            "MultiHostHost",
            &["username", "password", "host", "port"],
        )
    }),
    Export::value("ErrorTypeInfo", || {
        typed_dict(
            "pydantic_core",
            "ErrorTypeInfo",
            &["type", "message_template_python"],
        )
    }),
]);

static NATIVE: ModuleDef = ModuleDef::new(CORE_MODULE, NATIVE_EXPORTS).and(&[
    Export::function("list_all_errors", |args| {
        let ([], []) = args.unpack("list_all_errors")?;
        list_all_errors()
    }),
    Export::value("_recursion_limit", || Ok(RECURSION_LIMIT.into())),
    Export::value("build_profile", || Ok("release".into())),
    Export::value("build_info", || Ok("profile=release pgo=false".into())),
    Export::unsupported("_schema_gather"),
]);

static CORE_SCHEMA: ModuleDef = ModuleDef::new(CORE_SCHEMA_MODULE, core_schema::FUNCTIONS)
    .and(special_constructors::FUNCTIONS)
    .and(type_names::SCHEMA_DICTS)
    .and(type_names::OTHERS);

static NATIVE_EXPORTS: &[Export] = &[
    Export::value("__version__", || Ok("2.50.5".into())),
    Export::class("ArgsKwargs", &ARGS_KWARGS),
    Export::class("MultiHostUrl", &MULTI_HOST_URL),
    Export::class("PydanticCustomError", &PYDANTIC_CUSTOM_ERROR),
    Export::class("PydanticKnownError", &PYDANTIC_KNOWN_ERROR),
    Export::class("PydanticOmit", &PYDANTIC_OMIT),
    Export::value("PydanticUndefined", || Ok(sentinels::undefined())),
    Export::class("PydanticUndefinedType", &sentinels::UNDEFINED_TYPE),
    Export::class("PydanticUseDefault", &PYDANTIC_USE_DEFAULT),
    Export::class("SchemaError", &SCHEMA_ERROR),
    Export::class("SchemaValidator", &SCHEMA_VALIDATOR),
    Export::class("Some", &SOME),
    Export::class("TzInfo", &CORE_TZ_INFO),
    Export::class("Url", &URL),
    Export::class("ValidationError", &VALIDATION_ERROR),
    Export::function("from_json", from_json),
    Export::class("PydanticSerializationError", &SERIALIZATION_ERROR),
    Export::class("PydanticSerializationUnexpectedValue", &UNEXPECTED_VALUE),
    Export::class("SchemaSerializer", &SCHEMA_SERIALIZER),
    Export::function("to_json", to_json_function),
    Export::function("to_jsonable_python", to_jsonable_python_function),
];

fn from_json(args: Args) -> Result<Value> {
    let names = ["allow_inf_nan", "cache_strings", "allow_partial"];
    let ([data], [], [allow_inf_nan, cache_strings, partial]) =
        args.bind_all("from_json", ["data"], [], names)?;
    let allow_inf_nan = extract::flag(allow_inf_nan, true)?;
    let cache = StringCache::from_option(cache_strings)?;
    modelpad_engine::from_json(data, allow_inf_nan, cache, partial_mode(partial)?)
}
