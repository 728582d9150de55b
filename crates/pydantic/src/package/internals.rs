//! The few private names of Pydantic that scripts import. Any other is refused by name.

use modelpad_value::{Args, Dict, Export, ModuleDef, Result, Value, attribute_error, unsupported};

use crate::config::default_of;
use crate::decorators::DESCRIPTOR_PROXY;
use crate::deferred::{MOCK_CORE_SCHEMA, MOCK_VAL_SER};
use crate::model::MODEL_METACLASS;
use crate::repr::{PLAIN_REPR, REPRESENTATION, display_as_type};
use crate::{ConfigOption, Version};

const OTHERS: Export = Export::function("__getattr__", refuse);

pub(super) static MODULES: &[&ModuleDef] = &[
    &ModuleDef::new("pydantic._internal", &[]),
    &ModuleDef::new(
        "pydantic._internal._config",
        &[Export::value("config_defaults", config_defaults), OTHERS],
    ),
    &ModuleDef::new(
        "pydantic._internal._decorators",
        &[
            Export::class("PydanticDescriptorProxy", &DESCRIPTOR_PROXY),
            OTHERS,
        ],
    ),
    &ModuleDef::new(
        "pydantic._internal._mock_val_ser",
        &[
            Export::class("MockCoreSchema", &MOCK_CORE_SCHEMA),
            Export::class("MockValSer", &MOCK_VAL_SER),
            OTHERS,
        ],
    ),
    &ModuleDef::new(
        "pydantic._internal._model_construction",
        &[Export::class("ModelMetaclass", &MODEL_METACLASS), OTHERS],
    ),
    &ModuleDef::new(
        "pydantic._internal._repr",
        &[
            Export::class("Representation", &REPRESENTATION),
            Export::class("PlainRepr", &PLAIN_REPR),
            Export::function("display_as_type", |args| {
                let ([object], []) = args.bind("display_as_type", ["obj"], [])?;
                Ok(display_as_type(object)?.into())
            }),
            OTHERS,
        ],
    ),
    &ModuleDef::new(
        "pydantic._internal._utils",
        &[
            Export::function("lenient_issubclass", lenient_issubclass),
            OTHERS,
        ],
    ),
    &ModuleDef::new(
        "pydantic.plugin",
        &[Export::function("__getattr__", |args| {
            refuse_as("Pydantic plugins", args)
        })],
    ),
];

/// Modules are cached by their own name, so this one cannot share its parent's.
static ANY_OTHER: ModuleDef = ModuleDef::new("pydantic._internal._other", &[OTHERS]);

/// What stands for a private module that is not among [`MODULES`].
pub(super) fn stand_in(name: &str) -> Option<&'static ModuleDef> {
    let child = name.strip_prefix("pydantic._internal._")?;
    (!child.contains('.')).then_some(&ANY_OTHER)
}

fn refuse(args: Args) -> Result<Value> {
    refuse_as("Pydantic's private modules", args)
}

fn refuse_as(feature: &str, args: Args) -> Result<Value> {
    let ([name], []) = args.unpack("__getattr__")?;
    match name.expect_str()? {
        dunder if dunder.starts_with("__") => Err(attribute_error(dunder)),
        name => Err(unsupported(format!("{feature} (`{name}`)"))),
    }
}

fn config_defaults() -> Result<Value> {
    let options = ConfigOption::all(Version::V2).iter();
    Ok(Dict::from_names(options.map(|option| (option.name, default_of(option.name)))).into())
}

fn lenient_issubclass(args: Args) -> Result<Value> {
    let ([class, parents], []) = args.bind("lenient_issubclass", ["cls", "class_or_tuple"], [])?;
    Ok((class.as_class().is_some() && class.is_subclass(parents)?).into())
}
