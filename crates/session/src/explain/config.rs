//! The config in force at some point of a trace, and who set it.

use modelpad_pydantic::Version;
use modelpad_pydantic::inspect::{self, Setting};
use modelpad_value::{Class, Value};

use super::prose::{code, listed};
use crate::runner::source_of;

/// The options that change how fields are validated, and that a reader might expect to be
/// passed down to nested models.
const CONTAGIOUS: &[&str] = &[
    "allow_inf_nan",
    "anystr_lower",
    "anystr_strip_whitespace",
    "anystr_upper",
    "alias_generator",
    "coerce_numbers_to_str",
    "extra",
    "from_attributes",
    "frozen",
    "populate_by_name",
    "str_max_length",
    "str_min_length",
    "str_strip_whitespace",
    "str_to_lower",
    "str_to_upper",
    "strict",
    "use_enum_values",
    "validate_assignment",
    "validate_by_name",
    "validate_default",
];

/// A model or a Pydantic dataclass, with its config.
#[derive(Clone)]
pub(super) struct Owner {
    pub(super) class: Class,
    pub(super) version: Version,
    settings: Vec<Setting>,
}

impl Owner {
    pub(super) fn of(class: &Value) -> Option<Self> {
        let definition = inspect::definition(class)?;
        Some(Self {
            version: definition.version(),
            settings: definition.describe().ok()?.config,
            class: class.as_class()?.clone(),
        })
    }

    /// The latest class of this name.
    pub(super) fn named(name: &str) -> Option<Self> {
        let definitions = inspect::definitions();
        let mut classes = definitions.iter().map(|definition| &definition.value);
        Self::of(classes.rfind(|value| value.as_class().is_some_and(|it| it.name() == name))?)
    }

    /// An option's value as Python source, if any class sets it.
    pub(super) fn value(&self, option: &str) -> Option<String> {
        self.setting(option)
            .map(|setting| source_of(&setting.value))
    }

    pub(super) fn is_on(&self, option: &str) -> bool {
        self.value(option).as_deref() == Some("True")
    }

    /// `strict=True (set by Base)`, if any class sets the option.
    pub(super) fn cite(&self, option: &str) -> Option<String> {
        self.setting(option).map(|setting| self.citation(setting))
    }

    /// Every option that is set, each with the class that set it.
    pub(super) fn cite_all(&self) -> Vec<String> {
        self.settings
            .iter()
            .map(|setting| self.citation(setting))
            .collect()
    }

    /// Says that this config does not reach `inner`, if that makes a difference.
    pub(super) fn stops_at(&self, inner: &Owner) -> Option<String> {
        let differs = |option: &&&str| {
            self.value(option)
                .is_some_and(|ours| inner.value(option) != Some(ours))
        };
        let options = CONTAGIOUS.iter().filter(differs);
        let spelled = options.filter_map(|it| Some(code(format!("{it}={}", self.value(it)?))));
        let spelled = Some(listed(spelled)).filter(|text| !text.is_empty())?;
        Some(format!(
            "Config stops at a nested model: {} has {spelled}, but {} follows its own config.",
            code(self.class.name()),
            code(inner.class.name()),
        ))
    }

    /// Says so if the class has a private attribute that was surely meant as its config.
    pub(super) fn misnamed_config(&self) -> Option<String> {
        let private = self.class.lookup("__private_attributes__")?;
        let mut names = private.as_dict()?.names().map(|(name, _)| name);
        let name =
            names.find(|name| matches!(name.trim_matches('_'), "model_config" | "config"))?;
        Some(format!(
            "{} starts with an underscore, so it is a private attribute and sets no option; \
             the config must be called {}.",
            code(name),
            code("model_config"),
        ))
    }

    /// Whether its post-init hook is the script's, and not the one that sets private attributes.
    pub(super) fn has_own_post_init(&self) -> bool {
        let hook = self
            .class
            .lookup("__post_init__")
            .or_else(|| self.class.lookup("model_post_init"));
        hook.is_some_and(|hook| source_of(&hook) != "init_private_attributes")
    }

    /// Says which type stands for each bounded type variable of a generic model.
    pub(super) fn type_bounds(&self) -> Vec<String> {
        let generic = |class: &Class, key: &str| {
            class
                .lookup("__pydantic_generic_metadata__")?
                .as_dict()?
                .get_name(key)
        };
        let items =
            |value: Option<Value>| value.and_then(|it| it.to_vec().ok()).unwrap_or_default();
        let origin = generic(&self.class, "origin");
        let origin = origin
            .as_ref()
            .and_then(Value::as_class)
            .unwrap_or(&self.class);
        let arguments = items(generic(&self.class, "args"));
        let variables = items(generic(origin, "parameters")).into_iter().enumerate();
        let sentences = variables.filter_map(|(index, variable)| {
            let bound = code(source_of(variable.attr("__bound__").ok()?.non_none()?));
            let variable = code(source_of(&variable));
            Some(match arguments.get(index) {
                Some(argument) => format!(
                    "{} stands for {variable}. Pydantic does not check it against the bound {bound}.",
                    code(source_of(argument)),
                ),
                None => format!("No type was given for {variable}, so its bound {bound} is used."),
            })
        });
        sentences.collect()
    }

    fn setting(&self, option: &str) -> Option<&Setting> {
        self.settings
            .iter()
            .find(|setting| setting.option == option)
    }

    fn citation(&self, setting: &Setting) -> String {
        let spelled = code(format!("{}={}", setting.option, source_of(&setting.value)));
        match &setting.set_by {
            Some(class) if *class != self.class => {
                format!("{spelled} (inherited from {})", code(class.name()))
            }
            _ => format!("{spelled} (set by {})", code(self.class.name())),
        }
    }
}
