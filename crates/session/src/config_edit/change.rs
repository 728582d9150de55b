//! One option of one model, set or unset.

use std::fmt;

use modelpad_pydantic::{ConfigOption, OptionKind, Version};
use ruff_python_ast::{Expr, Number};
use ruff_python_parser::parse_expression;

use crate::commands::nearest;
use crate::report::Model;
use crate::syntax::is_shallow;

/// A change to a model's config: what `:set`, `#: set`, a toggle and a what-if all make.
///
/// It displays as the command that makes it, such as `set Oven frozen=True`.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct ConfigChange {
    /// The name of the class or type adapter.
    pub model: String,
    /// The option's name.
    pub option: String,
    /// The new value as Python source, or `None` to remove the model's own setting.
    pub value: Option<String>,
}

/// Why some words are not a [`ConfigChange`].
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum ChangeError {
    /// The words do not have the right shape.
    #[error("expected `set Model option=value` or `unset Model option`")]
    Shape,
    /// The chosen Pydantic has no such option.
    #[error("Pydantic {major} has no option {name}{}", did_you_mean(.suggestion))]
    UnknownOption {
        /// The name that was given.
        name: String,
        /// The major version that was searched.
        major: u8,
        /// A near name, or the option's name in this version.
        suggestion: Option<&'static str>,
    },
    /// The option does not take this value.
    #[error("{option} takes {expected}")]
    Value {
        /// The option's name.
        option: &'static str,
        /// What it does take.
        expected: String,
    },
}

impl ConfigChange {
    /// Sets an option to a value given as Python source.
    pub fn set(model: &str, option: &str, value: &str) -> Self {
        Self {
            value: Some(value.to_owned()),
            ..Self::unset(model, option)
        }
    }

    /// Removes a model's own setting of an option.
    pub fn unset(model: &str, option: &str) -> Self {
        Self {
            model: model.to_owned(),
            option: option.to_owned(),
            value: None,
        }
    }

    /// The smallest change that gives `model` this value: none of its own, if it would inherit it.
    pub fn towards(model: &Model, option: &ConfigOption, value: &str) -> Self {
        let inherited = match model.setting(option.name) {
            Some(setting) if setting.set_by == model.name => setting.overrides.as_deref(),
            Some(setting) => Some(setting.value.as_str()),
            None => None,
        };
        if inherited.unwrap_or(option.default) == value {
            Self::unset(&model.name, option.name)
        } else {
            Self::set(&model.name, option.name, value)
        }
    }

    /// Reads `set Model option=value` or `unset Model option`.
    ///
    /// A flag with no value is turned on, and a choice or a text may go without its quotes.
    pub fn parse(command: &str, version: Version) -> Result<Self, ChangeError> {
        let (verb, rest) = first_word(command)?;
        let (model, rest) = first_word(rest)?;
        let (name, value) = match rest.split_once('=') {
            Some((name, value)) => (name.trim(), Some(value)),
            None => (rest, None),
        };
        if name.is_empty() || name.contains(char::is_whitespace) {
            return Err(ChangeError::Shape);
        }
        let option = find_option(name, version)?;
        match (verb, value) {
            ("unset", None) => Ok(Self::unset(model, name)),
            ("set", None) if option.kind == OptionKind::Flag => Ok(Self::set(model, name, "True")),
            ("set", _) => {
                let value = Self::value_source(option, value.unwrap_or_default(), version)?;
                Ok(Self::set(model, name, &value))
            }
            _ => Err(ChangeError::Shape),
        }
    }

    /// The Python source for what a user typed as the value of `option`.
    pub fn value_source(
        option: &'static ConfigOption,
        typed: &str,
        version: Version,
    ) -> Result<String, ChangeError> {
        let typed = typed.trim();
        let listed = choices(option, version);
        let bare = typed.trim_matches(['\'', '"']);
        let same = |choice: &&&str| choice.trim_matches('\'').eq_ignore_ascii_case(bare);
        if let Some(choice) = listed.iter().find(same) {
            return Ok((*choice).to_owned());
        }
        let is_one_line = !typed.contains(['\n', '\r']);
        let expression = (is_one_line && is_shallow(typed))
            .then(|| parse_expression(&format!("[{typed}]")).ok())
            .flatten()
            .and_then(|parsed| match parsed.into_expr() {
                Expr::List(list) if list.elts.len() == 1 && !typed.ends_with(',') => {
                    list.elts.into_iter().next()
                }
                _ => None,
            });
        let expected = match (option.kind, expression) {
            (OptionKind::Number | OptionKind::Text, Some(Expr::NoneLiteral(_)))
            | (OptionKind::Text, Some(Expr::StringLiteral(_)))
            | (OptionKind::AliasGenerator | OptionKind::Expression, Some(_)) => {
                return Ok(typed.to_owned());
            }
            (OptionKind::Number, Some(Expr::NumberLiteral(literal)))
                if matches!(literal.value, Number::Int(_)) =>
            {
                return Ok(typed.to_owned());
            }
            (OptionKind::Text, _) if is_one_line && !typed.is_empty() => {
                let escaped = typed.replace('\\', "\\\\").replace('\'', "\\'");
                return Ok(format!("'{escaped}'"));
            }
            (OptionKind::Text, _) => "one line of text".to_owned(),
            (OptionKind::Number, _) => "a whole number or None".to_owned(),
            (OptionKind::Flag | OptionKind::Choice(_), _) => listed.join(" or "),
            _ => "a Python expression".to_owned(),
        };
        Err(ChangeError::Value {
            option: option.name,
            expected,
        })
    }
}

impl fmt::Display for ConfigChange {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { model, option, .. } = self;
        match &self.value {
            Some(value) => write!(formatter, "set {model} {option}={value}"),
            None => write!(formatter, "unset {model} {option}"),
        }
    }
}

/// The values of `option` that can be picked from a list, as Python source.
pub fn choices(option: &ConfigOption, version: Version) -> &'static [&'static str] {
    match (option.kind, version) {
        (OptionKind::AliasGenerator, Version::V1) => &["None", "to_camel", "to_lower_camel"],
        _ => option.values(),
    }
}

fn first_word(text: &str) -> Result<(&str, &str), ChangeError> {
    let words = text.trim().split_once(char::is_whitespace);
    let (word, rest) = words.ok_or(ChangeError::Shape)?;
    Ok((word, rest.trim_start()))
}

fn find_option(name: &str, version: Version) -> Result<&'static ConfigOption, ChangeError> {
    ConfigOption::find(version, name).ok_or_else(|| {
        let options = ConfigOption::all(version);
        let renamed = options
            .iter()
            .find(|option| option.counterpart == Some(name));
        ChangeError::UnknownOption {
            name: name.to_owned(),
            major: version.major(),
            suggestion: (renamed.map(|option| option.name))
                .or_else(|| nearest(name, options.iter().map(|option| option.name))),
        }
    })
}

fn did_you_mean(suggestion: &Option<&str>) -> String {
    suggestion.map_or_else(String::new, |name| format!("; did you mean {name}?"))
}
