//! `pydantic.json_schema`. The generator itself is the engine's.

mod documents;
mod generator;
mod library;
mod markers;

use modelpad_engine::json_schema::{DEFAULT_REF_TEMPLATE, GET_JSON_SCHEMA_HANDLER, no_default};
use modelpad_python::types::typing;
use modelpad_value::builtins::{DICT, STR, TUPLE};
use modelpad_value::exception::USER_WARNING;
use modelpad_value::{ClassDef, Export, ModuleDef, Result, Value, run};

pub(crate) use documents::{adapter_json_schema, adapter_json_schemas, model_json_schema};

const MODULE_NAME: &str = "pydantic.json_schema";

pub(crate) static MODULES: &[&ModuleDef] = &[&MODULE];

static MODULE: ModuleDef = ModuleDef::new(
    MODULE_NAME,
    &[
        Export::class("GenerateJsonSchema", &generator::GENERATE_JSON_SCHEMA),
        Export::class("GetJsonSchemaHandler", &GET_JSON_SCHEMA_HANDLER),
        Export::class("PydanticJsonSchemaWarning", &JSON_SCHEMA_WARNING),
        Export::class("WithJsonSchema", &markers::WITH_JSON_SCHEMA),
        Export::class("Examples", &markers::EXAMPLES),
        Export::class("SkipJsonSchema", &markers::SKIP_JSON_SCHEMA),
        Export::function("model_json_schema", documents::of_model),
        Export::function("models_json_schema", documents::of_models),
        Export::value("DEFAULT_REF_TEMPLATE", || Ok(DEFAULT_REF_TEMPLATE.into())),
        Export::value("NoDefault", || Ok(no_default())),
        Export::value("JsonSchemaValue", || {
            Ok(typing::generic_alias(
                (&DICT).into(),
                vec![(&STR).into(), typing::any()],
            ))
        }),
        Export::value("JsonSchemaMode", modes),
        Export::value("JsonSchemaWarningKind", || {
            typing::literal(
                &[
                    "skipped-choice",
                    "non-serializable-default",
                    "skipped-discriminator",
                ]
                .map(Value::from),
            )
        }),
        Export::value("CoreRef", || new_string_type("CoreRef")),
        Export::value("DefsRef", || new_string_type("DefsRef")),
        Export::value("JsonRef", || new_string_type("JsonRef")),
        Export::value("CoreModeRef", || {
            Ok(typing::generic_alias(
                (&TUPLE).into(),
                vec![run::import(MODULE_NAME, "CoreRef")?, modes()?],
            ))
        }),
        Export::value("JsonSchemaKeyT", || {
            run::import("typing", "TypeVar")?.call(&["JsonSchemaKeyT".into()])
        }),
        Export::from("pydantic.config", "JsonDict"),
        Export::from("pydantic.config", "JsonValue"),
        Export::from("pydantic.errors", "PydanticInvalidForJsonSchema"),
        Export::from("pydantic.errors", "PydanticUserError"),
        Export::from("pydantic_core", "CoreSchema"),
        Export::from("pydantic_core", "PydanticOmit"),
        Export::from("pydantic_core", "to_jsonable_python"),
        Export::module("core_schema", "pydantic_core.core_schema"),
    ],
);

pub(crate) static JSON_SCHEMA_WARNING: ClassDef =
    ClassDef::new(MODULE_NAME, "PydanticJsonSchemaWarning").bases(&[&USER_WARNING]);

fn modes() -> Result<Value> {
    typing::literal(&["validation", "serialization"].map(Value::from))
}

fn new_string_type(name: &str) -> Result<Value> {
    run::import("typing", "NewType")?.call(&[name.into(), (&STR).into()])
}
