//! The config in force for one model, dataclass or adapter.

use std::rc::Rc;
use std::sync::LazyLock;

use modelpad_engine::schema::CoreConfig;
use modelpad_python::eval_in;
use modelpad_value::{Dict, Result, Value};

use super::{ConfigOption, declared};
use crate::Version;
use crate::errors::{Code, user_error};

static ON_BY_DEFAULT: LazyLock<Vec<&str>> = LazyLock::new(|| {
    let options = ConfigOption::all(Version::V2).iter();
    let on = options.filter(|option| option.default == "True");
    on.map(|option| option.name).collect()
});

/// A `ConfigDict`, with the options that imply each other worked out. Cheap to clone.
#[derive(Clone, Default)]
pub(crate) struct Config {
    written: Dict,
    effective: Dict,
}

impl Config {
    /// Takes a config dict as it is.
    pub(crate) fn new(written: Dict) -> Result<Self> {
        let config = Self {
            effective: with_implied_options(&written),
            written,
        };
        if !config.flag("validate_by_alias") && !config.flag("validate_by_name") {
            return Err(user_error(
                Code::ValidateByAliasAndNameFalse,
                "At least one of `validate_by_alias` or `validate_by_name` must be set to True.",
            ));
        }
        Ok(config)
    }

    /// Takes what a script passed as config (`None`, a dict or a class), and warns about the
    /// habits of Pydantic 1.
    pub(crate) fn prepare(config: &Value) -> Result<Self> {
        Self::new(declared::prepare(config)?)
    }

    /// The options as the script wrote them.
    pub(crate) fn dict(&self) -> &Dict {
        &self.written
    }

    /// An option's value, unless it is unset or `None`.
    pub(crate) fn get(&self, option: &str) -> Option<Value> {
        if self.effective.is_empty() {
            return None;
        }
        self.effective
            .get_name(option)
            .filter(|value| !value.is_none())
    }

    /// Whether an option is on, by the script or by default.
    pub(crate) fn flag(&self, option: &str) -> bool {
        match self.effective.get_name(option) {
            Some(value) => value.truthy().unwrap_or(false),
            None => ON_BY_DEFAULT.contains(&option),
        }
    }

    pub(crate) fn allows_extra(&self) -> bool {
        Self::dict_allows_extra(&self.effective)
    }

    pub(crate) fn dict_allows_extra(config: &Dict) -> bool {
        let extra = config.get_name("extra").unwrap_or_default();
        extra.as_str().is_some_and(|extra| extra == "allow")
    }

    /// The options that the engine reads. `title` is used unless the config has its own.
    pub(crate) fn core_config(&self, title: Option<&str>) -> Result<Rc<CoreConfig>> {
        let mut core = CoreConfig::default();
        for (option, value) in self.effective.names() {
            match option.as_str() {
                "extra" => core.set_key("extra_fields_behavior", &value)?,
                "title" | "extra_fields_behavior" | "typed_dict_total" => false,
                other => core.set_key(other, &value)?,
            };
        }
        let own_title = self.get("title");
        let own_title = own_title.filter(|title| title.as_str().is_none_or(|it| !it.is_empty()));
        core.set_key("title", &own_title.unwrap_or_else(|| title.into()))?;
        Ok(Rc::new(core))
    }
}

/// The value of an option that no class sets; `None` if there is no such option.
pub(crate) fn default_of(option: &str) -> Option<Value> {
    let option = ConfigOption::find(Version::V2, option)?;
    // `extra` acts as 'ignore' by default, but is stored as `None`.
    let source = if option.name == "extra" {
        "None"
    } else {
        option.default
    };
    eval_in(source, &Dict::new(), None).ok()
}

/// `populate_by_name` is the older way to say `validate_by_name`, and a model that ignores aliases
/// must take names.
fn with_implied_options(written: &Dict) -> Dict {
    let set = |option| written.get_name(option).filter(|value| !value.is_none());
    if written.is_empty() || set("validate_by_name").is_some() {
        return written.clone();
    }
    let implied = match (set("populate_by_name"), set("validate_by_alias")) {
        (Some(by_name), _) => [true.into(), by_name],
        (None, Some(Value::Bool(false))) => [false.into(), true.into()],
        _ => return written.clone(),
    };
    let effective = written.copy();
    for (option, value) in ["validate_by_alias", "validate_by_name"]
        .into_iter()
        .zip(implied)
    {
        effective.set_name(option, value);
    }
    effective
}
