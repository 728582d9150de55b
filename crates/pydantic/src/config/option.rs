//! How a config option is described. The tables themselves are in `v2_options` and `v1_options`.

use super::v1_options::V1_OPTIONS;
use super::v2_options::V2_OPTIONS;
use crate::Version;

/// One key of `ConfigDict`, or one attribute of Pydantic 1's `class Config`.
#[derive(Debug, PartialEq, Eq)]
pub struct ConfigOption {
    /// The name that a script writes.
    pub name: &'static str,
    /// What sort of value it takes.
    pub kind: OptionKind,
    /// Its value when no class sets it, as Python source.
    pub default: &'static str,
    /// One line that says what it does.
    pub help: &'static str,
    /// Its name in the other major version, if that has the option.
    pub counterpart: Option<&'static str>,
    /// Whether it is one of the few that most users meet.
    pub common: bool,
    /// Whether it is without meaning in modelpad, which has no plugins.
    pub inert: bool,
}

/// The sort of value that an option takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum OptionKind {
    /// `True` or `False`.
    Flag,
    /// One of these values, each given as Python source.
    Choice(&'static [&'static str]),
    /// A whole number.
    Number,
    /// A string.
    Text,
    /// A function from a field's name to its alias.
    AliasGenerator,
    /// Any other Python expression: a function, a tuple, a dict.
    Expression,
}

impl ConfigOption {
    /// Every option of a version, in the order in which Pydantic declares them.
    pub fn all(version: Version) -> &'static [ConfigOption] {
        match version {
            Version::V1 => V1_OPTIONS,
            Version::V2 => V2_OPTIONS,
        }
    }

    /// The option of this name.
    pub fn find(version: Version, name: &str) -> Option<&'static ConfigOption> {
        Self::all(version).iter().find(|option| option.name == name)
    }

    /// The values that can be listed, as Python source. Empty for numbers, text and expressions.
    pub fn values(&self) -> &'static [&'static str] {
        match self.kind {
            OptionKind::Flag => &["False", "True"],
            OptionKind::Choice(values) => values,
            OptionKind::AliasGenerator => &["None", "to_camel", "to_pascal", "to_snake"],
            OptionKind::Number | OptionKind::Text | OptionKind::Expression => &[],
        }
    }

    pub(super) const fn new(
        name: &'static str,
        kind: OptionKind,
        default: &'static str,
        help: &'static str,
    ) -> Self {
        Self {
            name,
            kind,
            default,
            help,
            counterpart: None,
            common: false,
            inert: false,
        }
    }

    /// A flag that is off by default.
    pub(super) const fn off(name: &'static str, help: &'static str) -> Self {
        Self::new(name, OptionKind::Flag, "False", help)
    }

    /// A flag that is on by default.
    pub(super) const fn on(name: &'static str, help: &'static str) -> Self {
        Self::new(name, OptionKind::Flag, "True", help)
    }

    /// A choice whose default is its first value.
    pub(super) const fn choice(
        name: &'static str,
        values: &'static [&'static str],
        help: &'static str,
    ) -> Self {
        Self::new(name, OptionKind::Choice(values), values[0], help)
    }

    pub(super) const fn expression(
        name: &'static str,
        default: &'static str,
        help: &'static str,
    ) -> Self {
        Self::new(name, OptionKind::Expression, default, help)
    }

    pub(super) const fn also_called(mut self, name: &'static str) -> Self {
        self.counterpart = Some(name);
        self
    }

    pub(super) const fn in_both(self) -> Self {
        let name = self.name;
        self.also_called(name)
    }

    pub(super) const fn common(mut self) -> Self {
        self.common = true;
        self
    }

    pub(super) const fn inert(mut self) -> Self {
        self.inert = true;
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tables_are_complete() {
        assert_eq!(ConfigOption::all(Version::V2).len(), 48);
        assert_eq!(ConfigOption::all(Version::V1).len(), 29);
    }

    #[test]
    fn counterparts_point_at_each_other() {
        for (version, other) in [(Version::V1, Version::V2), (Version::V2, Version::V1)] {
            for option in ConfigOption::all(version) {
                let Some(name) = option.counterpart else {
                    continue;
                };
                let counterpart = ConfigOption::find(other, name).unwrap();
                assert_eq!(counterpart.counterpart, Some(option.name));
            }
        }
    }
}
