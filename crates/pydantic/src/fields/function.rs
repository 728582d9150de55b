//! The `Field` function.

use modelpad_engine::sentinels::is_undefined;
use modelpad_value::{Args, Dict, Result, Str, Value, type_error};

use super::aliases::{ALIAS_CHOICES, ALIAS_PATH};
use super::attr::{Attr, Given};
use super::info::{FieldData, FieldInfo};
use crate::compile::markers;
use crate::errors::{Code, user_error};
use crate::repr::join;
use crate::warnings::deprecated_in_v2;

/// The keywords that become metadata, in the order in which they are applied.
const CONSTRAINTS: [&str; 15] = [
    "pattern",
    "coerce_numbers_to_str",
    "strict",
    "gt",
    "ge",
    "lt",
    "le",
    "multiple_of",
    "min_length",
    "max_length",
    "allow_inf_nan",
    "max_digits",
    "decimal_places",
    "union_mode",
    "fail_fast",
];

/// The keyword arguments of `Field` or `FieldInfo`, sorted by what they become.
#[derive(Default)]
pub(super) struct FieldArguments {
    pub given: Given,
    constraints: Vec<(&'static str, Value)>,
    unknown: Vec<(Str, Value)>,
}

impl FieldArguments {
    pub(super) fn sort(keywords: &[(Str, Value)]) -> Self {
        let mut sorted = Self::default();
        for (name, value) in keywords.iter().filter(|(_, value)| !is_undefined(value)) {
            if let Some(attr) = Attr::named(name) {
                sorted.given.set(attr, value.clone());
            } else if let Some(constraint) = CONSTRAINTS.iter().find(|known| name == **known) {
                sorted.constrain(constraint, value.clone());
            } else {
                sorted.unknown.push((name.clone(), value.clone()));
            }
        }
        sorted
    }

    pub(super) fn into_data(mut self) -> Result<FieldData> {
        let place = |name: &str| CONSTRAINTS.iter().position(|known| *known == name);
        self.constraints.sort_by_key(|(name, _)| place(name));
        FieldData::new(self.given, markers::from_constraints(&self.constraints)?)
    }

    /// Adds a constraint, unless it is `None` or there already.
    fn constrain(&mut self, name: &'static str, value: Value) {
        if !value.is_none() && self.constraints.iter().all(|known| known.0 != name) {
            self.constraints.push((name, value));
        }
    }

    fn take_unknown(&mut self, name: &str) -> Option<Value> {
        let position = self.unknown.iter().position(|entry| entry.0 == name)?;
        Some(self.unknown.remove(position).1).filter(|value| !value.is_none())
    }

    /// Deals with the keywords of Pydantic 1, and keeps any others as `json_schema_extra`.
    fn migrate(&mut self) -> Result<()> {
        let removed = |message| Err(user_error(Code::RemovedKwargs, message));
        if self.take_unknown("const").is_some() {
            return removed("`const` is removed, use `Literal` instead");
        }
        for (old, new) in [("min_items", "min_length"), ("max_items", "max_length")] {
            if let Some(limit) = self.take_unknown(old) {
                deprecated_in_v2(&format!(
                    "`{old}` is deprecated and will be removed, use `{new}` instead"
                ))?;
                self.constrain(new, limit);
            }
        }
        if self.take_unknown("unique_items").is_some() {
            return removed(
                "`unique_items` is removed, use `Set` instead(this feature is discussed in \
                 https://github.com/pydantic/pydantic-core/issues/296)",
            );
        }
        if let Some(allowed) = self.take_unknown("allow_mutation") {
            deprecated_in_v2(
                "`allow_mutation` is deprecated and will be removed. use `frozen` instead",
            )?;
            if allowed.as_bool() == Some(false) {
                self.given.set(Attr::Frozen, true.into());
            }
        }
        if self.take_unknown("regex").is_some() {
            return removed("`regex` is removed. use `pattern` instead");
        }
        if self.unknown.is_empty() {
            return Ok(());
        }
        self.keep_as_schema_extra()
    }

    fn keep_as_schema_extra(&mut self) -> Result<()> {
        let names: Vec<Value> = self.unknown.iter().map(|(name, _)| name.into()).collect();
        let names = join(&names, |name| Ok(name.repr()?.to_string()))?;
        deprecated_in_v2(&format!(
            "Using extra keyword arguments on `Field` is deprecated and will be removed. Use \
             `json_schema_extra` instead. (Extra keys: {names})"
        ))?;
        if self.take_unknown("include").is_some() {
            deprecated_in_v2(
                "`include` is deprecated and does nothing. It will be removed, use `exclude` instead",
            )?;
        }
        if !crate::arguments::flag(self.given.get(Attr::JsonSchemaExtra), false)? {
            let extra = Dict::from_names(self.unknown.drain(..));
            self.given.set(Attr::JsonSchemaExtra, extra.into());
        }
        Ok(())
    }

    /// `alias` stands in for whichever of the two specific aliases is missing.
    fn spread_alias(&mut self) -> Result<()> {
        let given = &mut self.given;
        if let Some(alias) = given.get(Attr::ValidationAlias)
            && alias.truthy()?
            && !(alias.as_str().is_some() || alias.is_a(&ALIAS_PATH) || alias.is_a(&ALIAS_CHOICES))
        {
            return Err(type_error(
                "Invalid `validation_alias` type. it should be `str`, `AliasChoices`, or `AliasPath`",
            ));
        }
        let alias = given.get(Attr::Alias).cloned();
        if given.get(Attr::ValidationAlias).is_none_or(Value::is_none) {
            match &alias {
                Some(alias) => given.set(Attr::ValidationAlias, alias.clone()),
                None => given.remove(Attr::ValidationAlias),
            }
        }
        if let Some(alias) = alias.filter(|alias| alias.as_str().is_some())
            && given
                .get(Attr::SerializationAlias)
                .is_none_or(Value::is_none)
        {
            given.set(Attr::SerializationAlias, alias);
        }
        Ok(())
    }
}

pub(super) fn field(args: Args) -> Result<Value> {
    let mut arguments = with_default("Field", args)?;
    if let Some(annotation) = arguments.given.get(Attr::Annotation).cloned() {
        arguments.given.remove(Attr::Annotation);
        arguments.unknown.push(("annotation".into(), annotation));
    }
    if !arguments.unknown.is_empty() {
        arguments.migrate()?;
    }
    arguments.spread_alias()?;
    Ok(FieldInfo::from_data(arguments.into_data()?).into())
}

/// Sorts the arguments of a function whose one positional parameter is `default`.
pub(super) fn with_default(function: &str, args: Args) -> Result<FieldArguments> {
    let (named, _) = match args.positional {
        [] => Default::default(),
        _ => args.partition_keywords(&["default"]),
    };
    let ([], [default]) = Args::new(args.positional, &named).bind(function, [], ["default"])?;
    let mut arguments = FieldArguments::sort(args.keywords);
    if let Some(default) = default {
        arguments.given.set(Attr::Default, default.clone());
    }
    Ok(arguments)
}

/// Whether `Field` has a parameter of this name.
pub(super) fn is_field_keyword(name: &str) -> bool {
    Attr::named(name).is_some_and(|attr| attr != Attr::Annotation) || CONSTRAINTS.contains(&name)
}
