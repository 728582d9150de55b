//! `pydantic.config`.

use modelpad_python::types::typing;
use modelpad_value::builtins::{DICT, TYPE};
use modelpad_value::{
    Args, ClassDef, Dict, Export, Member, ModuleDef, Result, Set, Value, value_error,
};

use super::ConfigOption;
use crate::Version;
use crate::errors::{Code, user_error};
use crate::interpreter::type_alias;
use crate::model::is_model_class;
use crate::package::migration;
use crate::warnings::{SINCE_2_11, warn};

const MODULE_NAME: &str = "pydantic.config";

const JSON_VALUE: &str = "Union[int, float, str, bool, None, list['JsonValue'], 'JsonDict']";

pub(crate) static MODULE: ModuleDef = ModuleDef::new(
    MODULE_NAME,
    &[
        Export::class("ConfigDict", &CONFIG_DICT),
        Export::function("with_config", with_config),
        Export::value("ExtraValues", || {
            type_alias("Literal['allow', 'ignore', 'forbid']")
        }),
        Export::value("JsonValue", || type_alias(JSON_VALUE)),
        Export::value("JsonDict", || {
            type_alias(&format!("dict[str, {JSON_VALUE}]"))
        }),
        Export::value("JsonEncoder", || type_alias("Callable[[Any], Any]")),
        Export::value("JsonSchemaExtraCallable", || {
            let schema = format!("dict[str, {JSON_VALUE}]");
            type_alias(&format!(
                "Callable[[{schema}], None] | Callable[[{schema}, type[Any]], None]"
            ))
        }),
        Export::function("__getattr__", |args| migration::look_up(MODULE_NAME, args)),
    ],
);

/// A `TypedDict`: calling it, or a subclass that adds keys, makes a plain dict.
static CONFIG_DICT: ClassDef = ClassDef::new(MODULE_NAME, "ConfigDict")
    .bases(&[&DICT])
    .metaclass(&CONFIG_DICT_TYPE)
    .members(&[
        Member::constructor(|_, args| match args.positional {
            [] => Ok(args.keywords_dict().into()),
            _ => DICT.class().call(args),
        }),
        Member::class_method("__init_subclass__", |_, args| {
            args.bind_all("__init_subclass__", [], [], ["total"])?;
            Ok(Value::None)
        }),
        Member::constant("__optional_keys__", || {
            Ok(Value::FrozenSet(Set::from_names(option_names())))
        }),
        Member::constant("__required_keys__", || Ok(Value::FrozenSet(Set::new()))),
        Member::constant("__total__", || Ok(false.into())),
    ]);

static CONFIG_DICT_TYPE: ClassDef = ClassDef::new("typing_extensions", "_TypedDictMeta")
    .bases(&[&TYPE])
    .members(&[Member::getter("__annotations__", |this| {
        let annotations = Dict::from_names(option_names().map(|name| (name, typing::any())));
        for class in this
            .expect_class()?
            .mro()
            .rev()
            .filter(|class| class.def().is_none())
        {
            if let Some(Value::Dict(own)) = class.dict().get_name("__annotations__") {
                annotations.extend(&own)?;
            }
        }
        Ok(annotations.into())
    })]);

fn option_names() -> impl Iterator<Item = &'static str> {
    ConfigOption::all(Version::V2)
        .iter()
        .map(|option| option.name)
}

fn with_config(args: Args) -> Result<Value> {
    let ([], [config]) = Args::from(args.positional).bind("with_config", [], ["config"])?;
    let config = match (config.and_then(Value::non_none), args.keywords) {
        (Some(config), []) => config.clone(),
        (Some(_), _) => {
            return Err(value_error(
                "Cannot specify both `config` and keyword arguments",
            ));
        }
        (None, [(name, config)]) if name == "config" && !config.is_none() => {
            warn(
                &SINCE_2_11,
                "Passing `config` as a keyword argument is deprecated. Pass `config` as a \
                 positional argument instead",
            )?;
            config.clone()
        }
        (None, _) => args.keywords_dict().into(),
    };
    Ok(Value::function("inner", move |args| {
        let ([class], []) = args.unpack("inner")?;
        if let Some(model) = class.as_class().filter(|class| is_model_class(class)) {
            let name = model.name();
            return Err(user_error(
                Code::WithConfigOnModel,
                format!("Cannot use `with_config` on {name} as it is a Pydantic model"),
            ));
        }
        class.set_attr("__pydantic_config__", &config)?;
        Ok(class.clone())
    }))
}
