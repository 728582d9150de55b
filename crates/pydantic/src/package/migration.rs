//! What importing a name of Pydantic 1 does under Pydantic 2.

use modelpad_value::{Args, Result, Value, attribute_error, run};

use super::removed::was_removed;
use crate::errors::import_error;
use crate::version::SHORT_VERSION;
use crate::warnings::deprecated_in_v2;

/// Old and new places of names that warn when imported from the old one.
const MOVED: [(&str, &str); 7] = [
    ("pydantic:PyObject", "pydantic.types:ImportString"),
    (
        "pydantic.error_wrappers:ValidationError",
        "pydantic:ValidationError",
    ),
    ("pydantic.generics:GenericModel", "pydantic.BaseModel"),
    ("pydantic.types:PyObject", "pydantic.types:ImportString"),
    (
        "pydantic.utils:to_camel",
        "pydantic.alias_generators:to_pascal",
    ),
    (
        "pydantic.utils:to_lower_camel",
        "pydantic.alias_generators:to_camel",
    ),
    (
        "pydantic.utils:version_info",
        "pydantic.version:version_info",
    ),
];

/// The helpers of `pydantic.utils` that are fetched from Pydantic 1.
const KEPT_IN_V1: [&str; 11] = [
    "GetterDict",
    "ROOT_KEY",
    "Representation",
    "deep_update",
    "import_string",
    "is_valid_field",
    "lenient_isinstance",
    "lenient_issubclass",
    "sequence_like",
    "smart_deepcopy",
    "update_not_none",
];

/// The `__getattr__` of one of Pydantic's modules.
pub(crate) fn look_up(module: &str, args: Args) -> Result<Value> {
    let ([name], []) = args.unpack("__getattr__")?;
    let name = name.expect_str()?.as_str();
    let path = format!("{module}:{name}");
    let guide = format!("https://pydantic.dev/docs/validation/{SHORT_VERSION}/migration/");
    if let Some((_, new)) = MOVED.iter().find(|(old, _)| *old == path) {
        deprecated_in_v2(&format!("`{path}` has been moved to `{new}`."))?;
        let (module, name) = new.rsplit_once([':', '.']).unwrap_or_default();
        return run::import(module, name);
    }
    match (module, name) {
        ("pydantic", "validate_arguments") => run::import("pydantic.deprecated.decorator", name),
        ("pydantic.config", "BaseConfig" | "Extra") => {
            run::import("pydantic.deprecated.config", name)
        }
        ("pydantic.utils", _) if KEPT_IN_V1.contains(&name) => {
            deprecated_in_v2(&format!(
                "`{path}` has been removed. We are importing from `pydantic.v1.utils:{name}` \
                 instead. See the migration guide for more details: {guide}"
            ))?;
            run::import("pydantic.v1.utils", name)
        }
        ("pydantic", "BaseSettings") => Err(import_error(format!(
            "`BaseSettings` has been moved to the `pydantic-settings` package. See \
             {guide}#basesettings-has-moved-to-pydantic-settings for more details."
        ))),
        _ if was_removed(module, name) => {
            Err(import_error(format!("`{path}` has been removed in V2.")))
        }
        _ => Err(attribute_error(format!(
            "module '{module}' has no attribute '{name}'"
        ))),
    }
}
