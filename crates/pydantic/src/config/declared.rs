//! Reading config from where a script declares it.

use modelpad_value::{Class, Dict, Result, Str, Value};

use super::{Config, ConfigOption};
use crate::Version;
use crate::errors::{Code, user_error};
use crate::warnings::{SINCE_2_10, deprecated_in_v2, user_warning, warn};

pub(crate) const CLASS_CONFIG_DEPRECATED: &str =
    "Support for class-based `config` is deprecated, use ConfigDict instead.";

/// The config of a model class that is being defined.
pub(crate) struct ModelConfig {
    pub config: Config,
    /// The options that the class sets itself, as opposed to those it inherits.
    pub own_options: Vec<Str>,
}

impl ModelConfig {
    /// Merges the bases' config, the class body's, then the class keywords, which it takes out of
    /// `keywords`. Later ones win, so the last base wins over the first.
    pub(crate) fn gather(
        bases: &[Class],
        namespace: &Dict,
        keywords: &mut Vec<(Str, Value)>,
    ) -> Result<Self> {
        let merged = Dict::new();
        for inherited in bases.iter().filter_map(|base| base.lookup("model_config")) {
            if inherited.truthy()? {
                merged.update(&inherited)?;
            }
        }
        let own = from_class_body(namespace)?;
        let is_option =
            |(name, _): &mut (Str, Value)| ConfigOption::find(Version::V2, name).is_some();
        for (name, value) in keywords.extract_if(.., is_option) {
            own.set_name(&name, value);
        }
        merged.extend(&own)?;
        warn_about_old_options(&merged)?;
        Ok(Self {
            config: Config::new(merged)?,
            own_options: own.names().map(|(name, _)| name).collect(),
        })
    }
}

fn from_class_body(namespace: &Dict) -> Result<Dict> {
    let class = namespace.get_name("Config").unwrap_or_default();
    let dict = namespace.get_name("model_config").unwrap_or_default();
    if !dict.truthy()? {
        return prepare(&class);
    }
    if class.truthy()? {
        return Err(user_error(
            Code::ConfigBoth,
            "\"Config\" and \"model_config\" cannot be used together",
        ));
    }
    let own = Dict::new();
    own.update(&dict)?;
    Ok(own)
}

/// A new dict of the options in `None`, a dict or a class.
pub(super) fn prepare(config: &Value) -> Result<Dict> {
    if config.is_none() {
        return Ok(Dict::new());
    }
    let options = match config.as_dict() {
        Some(dict) => dict.copy(),
        None => options_of_class(config)?,
    };
    warn_about_old_options(&options)?;
    Ok(options)
}

fn options_of_class(class: &Value) -> Result<Dict> {
    deprecated_in_v2(CLASS_CONFIG_DEPRECATED)?;
    let options = Dict::new();
    for name in class.dir()? {
        let name = name.expect_str()?;
        if !name.starts_with("__") {
            options.set_name(name, class.attr(name)?);
        }
    }
    Ok(options)
}

fn warn_about_old_options(options: &Dict) -> Result<()> {
    let mut old = Vec::new();
    for (name, value) in options.names() {
        if name == "schema_generator" && !value.is_none() {
            warn(
                &SINCE_2_10,
                "The `schema_generator` setting has been deprecated since v2.10. This setting no \
                 longer has any effect.",
            )?;
        }
        let option = ConfigOption::find(Version::V1, &name);
        old.extend(option.filter(|option| option.counterpart != Some(option.name)));
    }
    if old.is_empty() {
        return Ok(());
    }
    old.sort_by_key(|option| (option.counterpart.is_none(), option.name));
    let mut message = "Valid config keys have changed in V2:".to_owned();
    for option in old {
        message += &match option.counterpart {
            Some(new) => format!("\n* '{}' has been renamed to '{new}'", option.name),
            None => format!("\n* '{}' has been removed", option.name),
        };
    }
    user_warning(&message)
}
