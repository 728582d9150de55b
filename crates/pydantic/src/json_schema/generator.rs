//! The `GenerateJsonSchema` class.

use modelpad_engine::json_schema::{self, METHODS, SCHEMA_METHODS, Settings};
use modelpad_value::{Args, ClassDef, Instance, Member, Result, Value};

use super::MODULE_NAME;
use super::library::Pydantic;
use crate::warnings::{SINCE_2_6, warn};

pub(super) static GENERATE_JSON_SCHEMA: ClassDef = ClassDef::new(MODULE_NAME, "GenerateJsonSchema")
    .with_dict()
    .members(METHODS)
    .members(SCHEMA_METHODS)
    .members(&[
        Member::method("__init__", init),
        Member::getter("_config", config_view),
        Member::method("tuple_positional_schema", |this, args| {
            old_tuple_schema("tuple_positional_schema", this, args)
        }),
        Member::method("tuple_variable_schema", |this, args| {
            old_tuple_schema("tuple_variable_schema", this, args)
        }),
    ])
    .init(json_schema::set_class_attributes);

/// What subclasses read options from: each is an attribute, with its default when unset.
static CONFIG_WRAPPER: ClassDef = ClassDef::new("pydantic._internal._config", "ConfigWrapper")
    .members(&[
        Member::slot("config_dict"),
        Member::unary("__getattr__", option),
    ]);

fn init(this: &Value, args: Args) -> Result<Value> {
    let ([], given) = args.bind(
        "GenerateJsonSchema.__init__",
        [],
        ["by_alias", "ref_template", "union_format"],
    )?;
    let [by_alias, ref_template, union_format] = given.map(Option::<&Value>::cloned);
    json_schema::initialize(
        this,
        &Pydantic,
        Settings {
            by_alias,
            ref_template,
            union_format,
        },
    )?;
    Ok(Value::None)
}

fn config_view(this: &Value) -> Result<Value> {
    let view = Instance::new(CONFIG_WRAPPER.class());
    view.set_slot("config_dict", json_schema::config_in_force(this)?);
    Ok(view.into())
}

fn option(this: &Value, name: &Value) -> Result<Value> {
    let name = name.expect_str()?;
    let written = this.attr("config_dict")?.expect_dict()?.get_name(name);
    written
        .or_else(|| crate::config::default_of(name))
        .ok_or_else(|| this.no_attribute(name))
}

fn old_tuple_schema(name: &str, this: &Value, args: Args) -> Result<Value> {
    warn(
        &SINCE_2_6,
        &format!("`{name}` is deprecated. Use `tuple_schema` instead."),
    )?;
    this.call_method("tuple_schema", args)
}
