//! `BaseSettings`. Its environment is the script's own `os.environ`, and it reads no files.

use modelpad_python::types::support::call_next;
use modelpad_value::exception::{FUTURE_WARNING, VALUE_ERROR};
use modelpad_value::{
    Args, Class, ClassDef, Dict, Export, Member, Result, Set, Value, run, type_error, unsupported,
};

use super::config::{BASE_CONFIG, extra_enum, field_settings};
use super::field::{FieldState, ModelField, fields_of};
use super::hints;
use super::model::{BASE_MODEL, config_of};
use super::support::{is_on, keywords};
use super::utils::deep_update;
use super::validators::taking_value;

const MODULE: &str = "pydantic.env_settings";

/// What Pydantic puts in the JSON Schema of settings that have no docstring of their own.
const DESCRIPTION: &str = "Base class for settings, allowing values to be overridden by environment \
    variables.\n\nThis is useful in production for secrets you do not wish to save in code, it plays \
    nicely with docker(-compose),\nHeroku and any 12 factor app design.";

pub(super) static EXPORTS: &[Export] = &[
    Export::class("BaseSettings", &BASE_SETTINGS),
    Export::class("SettingsError", &SETTINGS_ERROR),
    Export::value("SettingsSourceCallable", || {
        run::import("typing", "Callable")
    }),
];

static SETTINGS_ERROR: ClassDef = ClassDef::new(MODULE, "SettingsError").bases(&[&VALUE_ERROR]);

static SETTINGS_CONFIG: ClassDef = ClassDef::new(MODULE, "Config")
    .bases(&[&BASE_CONFIG])
    .members(&[
        Member::constant("env_prefix", || Ok("".into())),
        Member::none("env_file"),
        Member::none("env_file_encoding"),
        Member::none("env_nested_delimiter"),
        Member::none("secrets_dir"),
        Member::constant("validate_all", || Ok(true.into())),
        Member::constant("extra", || extra_enum()?.attr("forbid")),
        Member::constant("arbitrary_types_allowed", || Ok(true.into())),
        Member::constant("case_sensitive", || Ok(false.into())),
        Member::class_method("prepare_field", |config, args| {
            let field = ModelField::of(args.bind("prepare_field", ["field"], [])?.0[0]);
            let field = field
                .ok_or_else(|| type_error("expected a ModelField"))?
                .state();
            field
                .info
                .extra()
                .set_name("env_names", variable_names(&config.into(), &field)?);
            Ok(Value::None)
        }),
        Member::class_method("customise_sources", |_, args| {
            let names = ["init_settings", "env_settings", "file_secret_settings"];
            Ok(Value::tuple(args.bind("customise_sources", names, [])?.0))
        }),
        Member::class_method("parse_env_var", |config, args| {
            let ([_, text], []) = args.bind("parse_env_var", ["field_name", "raw_val"], [])?;
            Value::from(config)
                .attr("json_loads")?
                .call(std::slice::from_ref(text))
        }),
    ]);

pub(super) static BASE_SETTINGS: ClassDef = ClassDef::new(MODULE, "BaseSettings")
    .bases(&[&BASE_MODEL])
    .doc(DESCRIPTION)
    .members(&[
        Member::constant("Config", || Ok((&SETTINGS_CONFIG).into())),
        Member::constant("__config__", || Ok((&SETTINGS_CONFIG).into())),
        Member::method("__init__", initialize),
    ]);

fn variable_names(config: &Value, field: &FieldState) -> Result<Value> {
    let written = field_settings(config, &field.name)?
        .get_name("env")
        .or_else(|| field.info.extra().get_name("env"));
    let written = written.unwrap_or_default();
    let names = match &written {
        Value::None => vec![format!("{}{}", config.attr("env_prefix")?.str()?, field.name).into()],
        Value::Str(_) => vec![written.clone()],
        several if modelpad_engine::v1::coerce::is_sequence_like(several) => several.to_vec()?,
        other => {
            let kind = hints::display(other)?;
            return Err(type_error(format!(
                "invalid field env: {other:?} ({kind}); should be string, list or set"
            )));
        }
    };
    if written.is_none() && field.has_alias {
        let advice = "aliases are no longer used by BaseSettings to define which environment variables to read. \
            Instead use the \"env\" field setting. See \
            https://pydantic-docs.helpmanual.io/usage/settings/#environment-variable-names";
        run::warn(&FUTURE_WARNING.class(), advice, 1)?;
    }
    let names = names
        .iter()
        .map(|name| fold_case(config, name))
        .collect::<Result<Vec<_>>>()?;
    match written {
        Value::List(_) | Value::Tuple(_) => Ok(Value::list(names)),
        _ => Set::from_items(names).map(Value::from),
    }
}

fn fold_case(config: &Value, name: &Value) -> Result<Value> {
    if is_on(config, "case_sensitive")? {
        Ok(name.clone())
    } else {
        name.call_method("lower", Args::NONE)
    }
}

fn initialize(this: &Value, args: Args) -> Result<Value> {
    let options = [
        "_env_file",
        "_env_file_encoding",
        "_env_nested_delimiter",
        "_secrets_dir",
    ];
    let (named, given) = args.partition_keywords(&options);
    let ([], [env_file, _encoding, delimiter, secrets]) =
        Args::new(args.positional, &named).bind("__init__", [], options)?;
    let config = config_of(&this.class())?;
    let setting =
        |argument: Option<&Value>, name| argument.cloned().map_or_else(|| config.attr(name), Ok);
    for (argument, name) in [(env_file, "env_file"), (secrets, "secrets_dir")] {
        if !setting(argument, name)?.is_none() {
            return Err(unsupported(format!(
                "reading settings from files (`{name}`)"
            )));
        }
    }
    let delimiter = setting(delimiter.and_then(Value::non_none), "env_nested_delimiter")?;
    let sources = keywords([
        (
            "init_settings",
            taking_value("InitSettingsSource", move |_| Ok(given.clone().into())),
        ),
        (
            "env_settings",
            taking_value("EnvSettingsSource", move |settings| {
                from_environment(&settings.class(), &delimiter)
            }),
        ),
        (
            "file_secret_settings",
            taking_value("SecretsSettingsSource", |_| Ok(Dict::new().into())),
        ),
    ]);
    let sources = config
        .call_method("customise_sources", Args::new(&[], &sources))?
        .to_vec()?;
    let layers = sources
        .iter()
        .map(|source| source.call(std::slice::from_ref(this)))
        .collect::<Result<Vec<_>>>()?;
    let values = layers.iter().rev().try_fold(Dict::new(), |merged, layer| {
        deep_update(&merged, layer.expect_dict()?)
    })?;
    call_next(
        &BASE_SETTINGS,
        this,
        "__init__",
        Args::new(&[], &values.to_keywords()?),
    )
}

fn from_environment(model: &Class, delimiter: &Value) -> Result<Value> {
    let (config, variables, values) = (config_of(model)?, Dict::new(), Dict::new());
    for (name, value) in run::import("os", "environ")?.mapping_items()? {
        variables.insert(fold_case(&config, &name)?, value)?;
    }
    for field in fields_of(model).iter().map(ModelField::state) {
        let names = field
            .info
            .extra()
            .get_name("env_names")
            .unwrap_or_default()
            .to_vec()?;
        let found = names
            .iter()
            .find_map(|name| Some((name, variables.get_name(name.as_str()?)?)));
        let has_complex_member = field
            .sub_fields
            .iter()
            .any(|member| member.state().is_complex());
        if field.parse_json || !(field.is_complex() || has_complex_member) {
            found
                .into_iter()
                .for_each(|(_, text)| values.set_name(&field.alias, text));
            continue;
        }
        let nested = nested_variables(&variables, &names, delimiter)?;
        let Some((name, text)) = found else {
            if !nested.is_empty() {
                values.set_name(&field.alias, nested);
            }
            continue;
        };
        let value =
            match config.call_method("parse_env_var", &[field.name.clone().into(), text.clone()]) {
                Ok(Value::Dict(parsed)) => deep_update(&parsed, &nested)?.into(),
                Err(error) if error.is_a(&VALUE_ERROR) && field.is_complex() => {
                    return Err(SETTINGS_ERROR
                        .error(format!("error parsing env var \"{}\"", name.str()?))
                        .caused_by(error));
                }
                Err(error) if error.is_a(&VALUE_ERROR) => text,
                parsed => parsed?,
            };
        values.set_name(&field.alias, value);
    }
    Ok(values.into())
}

/// Variables such as `oven__heat__top`, as nested dicts.
fn nested_variables(variables: &Dict, names: &[Value], delimiter: &Value) -> Result<Dict> {
    let mut nested = Dict::new();
    let Some(delimiter) = delimiter.as_str().filter(|it| !it.is_empty()) else {
        return Ok(nested);
    };
    for (variable, text) in variables.names() {
        let path = names.iter().find_map(|name| {
            variable
                .strip_prefix(&**name.as_str()?)?
                .strip_prefix(&**delimiter)
        });
        if let Some(path) = path {
            let entry = path
                .rsplit(&**delimiter)
                .fold(text, |inner, key| Dict::from_names([(key, inner)]).into());
            nested = deep_update(&nested, entry.expect_dict()?)?;
        }
    }
    Ok(nested)
}
