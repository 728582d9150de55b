//! `ImportString`: a dotted path that validates to the object it names.

use modelpad_engine::errors::custom_error;
use modelpad_engine::schema::{FunctionSerSchema, SerSchema, ValidatorFunction, WhenUsed};
use modelpad_value::builtins::{MODULE, literal};
use modelpad_value::exception::{IMPORT_ERROR, MODULE_NOT_FOUND_ERROR, UNSUPPORTED};
use modelpad_value::{Args, Class, ClassDef, Member, Result, Value, run};

use super::MODULE_NAME;
use super::support::{
    CORE_SCHEMA_HOOK, JSON_SCHEMA_HOOK, annotate_with_instance, json_hook_arguments, python_class,
    serializer_keys,
};
use crate::compile::{hook, natives, nodes};
use crate::decorators::ValidatorMode;

pub(super) static IMPORT_STRING: ClassDef = python_class(MODULE_NAME, "ImportString").members(&[
    Member::class_method("__class_getitem__", annotate_with_instance),
    Member::class_method(CORE_SCHEMA_HOOK, schema),
    Member::class_method(JSON_SCHEMA_HOOK, |_, args| {
        json_hook_arguments(args)?[1].call(&[nodes::str().to_value()])
    }),
    Member::static_method("_serialize", path_of),
    Member::nullary("__repr__", |_| Ok("ImportString".into())),
]);

fn schema(class: &Class, args: Args) -> Result<Value> {
    hook(args, |source, handler| {
        let import = natives::unary("import_string", validate);
        let schema = match source.as_class() == Some(class) {
            true => nodes::plain(import),
            false => nodes::validated(
                ValidatorMode::Before,
                ValidatorFunction::no_info(import),
                handler.schema(source)?,
                None,
            ),
        };
        let keys = serializer_keys(Value::from(class).attr("_serialize")?);
        Ok(
            schema.with_serialization(SerSchema::FunctionPlain(FunctionSerSchema {
                when_used: Some(WhenUsed::Json),
                ..keys
            })),
        )
    })
}

fn validate(value: &Value) -> Result<Value> {
    let Some(path) = value.as_str() else {
        return Ok(value.clone());
    };
    resolve(path).map_err(|error| match error.is_a(&IMPORT_ERROR) {
        true => custom_error(
            "import_error",
            "Invalid python path: {error}",
            &[("error", error.message().into())],
        )
        .caused_by(error),
        false => error,
    })
}

/// Finds `module`, `module:name` or `module.name`.
fn resolve(path: &str) -> Result<Value> {
    let malformed = |rule: &str| {
        IMPORT_ERROR.error(format!(
            "Import strings should have {rule}; received {}",
            literal::string(path)
        ))
    };
    match path.trim().split(':').collect::<Vec<_>>()[..] {
        [""] | ["", _] => Err(malformed("a nonempty module name")),
        [module, name] => member(module, name),
        [dotted] => import(dotted).or_else(|error| match dotted.rsplit_once('.') {
            Some((module, name))
                if error.is_a(&MODULE_NOT_FOUND_ERROR) || error.is_a(&UNSUPPORTED) =>
            {
                member(module, name).map_err(|second| {
                    if second.is_a(&IMPORT_ERROR) {
                        error
                    } else {
                        second
                    }
                })
            }
            _ => Err(error),
        }),
        _ => Err(malformed("at most one ':'")),
    }
}

fn import(module: &str) -> Result<Value> {
    run::import("importlib", "import_module")?.call(&[module.into()])
}

fn member(module: &str, name: &str) -> Result<Value> {
    let found = import(module)?.attr_opt(name)?;
    found.ok_or_else(|| {
        IMPORT_ERROR.error(format!(
            "cannot import name {} from {}",
            literal::string(name),
            literal::string(module)
        ))
    })
}

/// The path that would import an object; an object that has none is left as it is.
fn path_of(args: Args) -> Result<Value> {
    let ([object], []) = args.unpack("_serialize")?;
    if object.is_a(&MODULE) {
        return object.attr("__name__");
    } else if let (Some(module), Some(name)) =
        (object.attr_opt("__module__")?, object.attr_opt("__name__")?)
    {
        return Ok(format!("{}.{}", module.str()?, name.str()?).into());
    }
    let name = object.attr_opt("name")?.unwrap_or_default();
    Ok(match name.as_str().map(|name| name.as_str()) {
        Some(stream @ ("<stdin>" | "<stdout>" | "<stderr>")) => {
            format!("sys.{}", stream.trim_matches(['<', '>'])).into()
        }
        _ => object.clone(),
    })
}
