//! `pydantic.deprecated.config`: `BaseConfig` and `Extra`.

use modelpad_value::builtins::TYPE;
use modelpad_value::{ClassDef, Export, Member, ModuleDef, Result, Value};

use crate::config::{CLASS_CONFIG_DEPRECATED, default_of};
use crate::warnings::deprecated_in_v2;

const MODULE_NAME: &str = "pydantic.deprecated.config";

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    MODULE_NAME,
    &[
        Export::class("BaseConfig", &BASE_CONFIG),
        Export::class("Extra", &EXTRA),
    ],
);

static CONFIG_METACLASS: ClassDef = ClassDef::new(MODULE_NAME, "_ConfigMetaclass")
    .bases(&[&TYPE])
    .members(&[Member::unary("__getattr__", default_of_option)]);

static BASE_CONFIG: ClassDef = ClassDef::new(MODULE_NAME, "BaseConfig")
    .metaclass(&CONFIG_METACLASS)
    .with_dict()
    .members(&[
        Member::nullary("__init__", |_| warn_base_config()),
        Member::unary("__getattr__", default_of_option),
        Member::class_method("__init_subclass__", |_, args| {
            args.bind("__init_subclass__", [], [])?;
            warn_base_config()?;
            deprecated_in_v2(CLASS_CONFIG_DEPRECATED).map(|()| Value::None)
        }),
    ]);

static EXTRA: ClassDef = ClassDef::new(MODULE_NAME, "Extra").members(&[
    Member::constant("allow", || extra_value("allow")),
    Member::constant("ignore", || extra_value("ignore")),
    Member::constant("forbid", || extra_value("forbid")),
]);

fn warn_base_config() -> Result<Value> {
    deprecated_in_v2("BaseConfig is deprecated. Use the `pydantic.ConfigDict` instead.")?;
    Ok(Value::None)
}

fn default_of_option(this: &Value, name: &Value) -> Result<Value> {
    let name = name.expect_str()?;
    let default = default_of(name).ok_or_else(|| this.no_attribute(name))?;
    deprecated_in_v2(CLASS_CONFIG_DEPRECATED)?;
    Ok(default)
}

fn extra_value(value: &str) -> Result<Value> {
    deprecated_in_v2(
        "`pydantic.config.Extra` is deprecated, use literal values instead (e.g. `extra='allow'`)",
    )?;
    Ok(value.into())
}
