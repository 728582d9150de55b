//! The modules of Pydantic 1 that Pydantic 2 keeps only to point elsewhere.

use modelpad_value::{Export, ModuleDef};

use super::migration::look_up;

pub(super) static MODULES: &[&ModuleDef] = &[
    &ModuleDef::new(
        "pydantic.class_validators",
        &[
            Export::from("pydantic.deprecated.class_validators", "validator"),
            Export::from("pydantic.deprecated.class_validators", "root_validator"),
        ],
    ),
    &ModuleDef::new(
        "pydantic.datetime_parse",
        &[Export::function("__getattr__", |args| {
            look_up("pydantic.datetime_parse", args)
        })],
    ),
    &ModuleDef::new(
        "pydantic.decorator",
        &[Export::from(
            "pydantic.deprecated.decorator",
            "validate_arguments",
        )],
    ),
    &ModuleDef::new("pydantic.env_settings", &[]),
    &ModuleDef::new(
        "pydantic.error_wrappers",
        &[Export::function("__getattr__", |args| {
            look_up("pydantic.error_wrappers", args)
        })],
    ),
    &ModuleDef::new(
        "pydantic.generics",
        &[Export::function("__getattr__", |args| {
            look_up("pydantic.generics", args)
        })],
    ),
    &ModuleDef::new(
        "pydantic.json",
        &[
            Export::from("pydantic.deprecated.json", "pydantic_encoder"),
            Export::from("pydantic.deprecated.json", "custom_pydantic_encoder"),
            Export::from("pydantic.deprecated.json", "timedelta_isoformat"),
        ],
    ),
    &ModuleDef::new("pydantic.parse", &[]),
    &ModuleDef::new("pydantic.schema", &[]),
    &ModuleDef::new(
        "pydantic.tools",
        &[
            Export::from("pydantic.deprecated.tools", "parse_obj_as"),
            Export::from("pydantic.deprecated.tools", "schema_of"),
            Export::from("pydantic.deprecated.tools", "schema_json_of"),
            Export::function("__getattr__", |args| look_up("pydantic.tools", args)),
        ],
    ),
    &ModuleDef::new(
        "pydantic.typing",
        &[Export::function("__getattr__", |args| {
            look_up("pydantic.typing", args)
        })],
    ),
    &ModuleDef::new(
        "pydantic.utils",
        &[Export::function("__getattr__", |args| {
            look_up("pydantic.utils", args)
        })],
    ),
    &ModuleDef::new("pydantic.validators", &[]),
];
