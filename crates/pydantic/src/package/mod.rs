//! The `pydantic` package, and finding its modules for the interpreter.

mod internals;
pub(crate) mod migration;
mod names;
mod old_modules;
mod removed;

use modelpad_python::ModuleLookup;
use modelpad_value::{Args, Export, ModuleDef, Result, Value, attribute_error, run, unsupported};

use crate::interpreter::type_alias;
use crate::model::{BASE_MODEL, ROOT_MODEL, create_model, root_type_variable};
use crate::version::SHORT_VERSION;
use crate::warnings::{SINCE_2_14, deprecated_in_v2, warn};
use crate::{
    Version, adapters, compile, config, core, deprecated, errors, fields, json_schema, networks,
    serialization, types, v1, warnings,
};

/// Finds the modules that `import pydantic` and `import pydantic_core` give under a version.
/// It goes in the interpreter's [`Options`](modelpad_python::Options).
pub fn modules(version: Version) -> ModuleLookup {
    match version {
        Version::V1 => find_in_v1,
        Version::V2 => find_in_v2,
    }
}

/// Every module of Pydantic 2, which has Pydantic 1 inside it as `pydantic.v1`.
pub fn all_modules() -> impl Iterator<Item = &'static ModuleDef> {
    let tables = [
        MODULES,
        core::MODULES,
        compile::MODULES,
        adapters::MODULES,
        serialization::MODULES,
        json_schema::MODULES,
        types::MODULES,
        networks::MODULES,
        deprecated::MODULES,
        old_modules::MODULES,
        internals::MODULES,
        v1::MODULES,
    ];
    tables.into_iter().flatten().copied()
}

fn find_in_v2(name: &str) -> Option<&'static ModuleDef> {
    if !name.starts_with("pydantic") && name != "email_validator" {
        return None;
    }
    all_modules()
        .find(|module| module.name == name)
        .or_else(|| internals::stand_in(name))
}

/// Under Pydantic 1, `pydantic.fields` and `pydantic.v1.fields` are one module.
fn find_in_v1(name: &str) -> Option<&'static ModuleDef> {
    let rest = name.strip_prefix("pydantic")?;
    let is_it =
        |def: &&ModuleDef| def.name == name || def.name.strip_prefix("pydantic.v1") == Some(rest);
    v1::MODULES.iter().copied().find(is_it)
}

static MODULES: &[&ModuleDef] = &[
    &PYDANTIC,
    &MAIN,
    &fields::MODULE,
    &config::MODULE,
    &errors::MODULE,
    &warnings::MODULE,
    &fields::aliases::MODULE,
    &fields::alias_generators::MODULE,
    &ModuleDef::new(
        "pydantic.root_model",
        &[
            Export::class("RootModel", &ROOT_MODEL),
            Export::value("RootModelRootType", root_type_variable),
        ],
    ),
    &VERSION,
    &ModuleDef::new("pydantic.experimental", &[]),
    &ModuleDef::new(
        "pydantic.experimental.missing_sentinel",
        &[Export::function("__getattr__", moved_sentinel)],
    ),
];

static PYDANTIC: ModuleDef = ModuleDef::new("pydantic", names::PUBLIC_NAMES).and(&[
    Export::value("__all__", || {
        Ok(Value::tuple(
            names::PUBLIC_NAMES.iter().map(|export| export.name),
        ))
    }),
    Export::function("__getattr__", other_name),
]);

static MAIN: ModuleDef = ModuleDef::new(
    "pydantic.main",
    &[
        Export::class("BaseModel", &BASE_MODEL),
        Export::function("create_model", create_model),
        Export::value("IncEx", || {
            let nested = "Union['IncEx', bool]";
            type_alias(&format!(
                "set[int] | set[str] | Mapping[int, {nested}] | Mapping[str, {nested}]"
            ))
        }),
        Export::value("TupleGenerator", || {
            type_alias("Generator[tuple[str, Any], None, None]")
        }),
        Export::from("pydantic.config", "ConfigDict"),
        Export::from("pydantic.errors", "PydanticUserError"),
        Export::from("pydantic_core", "PydanticUndefined"),
        Export::from("pydantic_core", "ValidationError"),
        Export::function("__getattr__", |args| {
            migration::look_up("pydantic.main", args)
        }),
    ],
);

static VERSION: ModuleDef = ModuleDef::new(
    "pydantic.version",
    &[
        Export::from("pydantic", "VERSION"),
        Export::function("version_short", |args| {
            args.bind("version_short", [], [])
                .map(|_| SHORT_VERSION.into())
        }),
        Export::unsupported("version_info"),
    ],
);

fn other_name(args: Args) -> Result<Value> {
    let ([name], []) = args.unpack("__getattr__")?;
    let name = name.expect_str()?;
    if name == "FieldValidationInfo" {
        deprecated_in_v2(
            "Importing FieldValidationInfo from `pydantic` is deprecated. This feature is either no \
             longer supported, or is not public.",
        )?;
        return run::import("pydantic_core.core_schema", name);
    }
    if name == "GenerateSchema" {
        return Err(unsupported("`pydantic.GenerateSchema`"));
    }
    // Pydantic's own imports load most of its modules, and scripts count on that.
    let submodule = format!("pydantic.{name}");
    if all_modules().any(|module| module.name == submodule) {
        return run::host().import(&submodule);
    }
    migration::look_up("pydantic", args)
}

fn moved_sentinel(args: Args) -> Result<Value> {
    let ([name], []) = args.unpack("__getattr__")?;
    let name = name.expect_str()?;
    if name != "MISSING" {
        return Err(attribute_error(format!(
            "module 'pydantic.experimental.missing_sentinel' has no attribute '{name}'"
        )));
    }
    warn(
        &SINCE_2_14,
        "The `MISSING` sentinel is no longer experimental. Import it from the main `pydantic` \
         module instead.",
    )?;
    run::import("pydantic_core", name)
}
