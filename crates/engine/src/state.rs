//! The options of one validation, and what validators tell each other during it.

use std::mem;

use jiter::PartialMode;
use modelpad_value::{Dict, Result, Str, Value, value_error};

use crate::extract;
use crate::input::StringCache;
use crate::schema::ExtraBehavior;

/// Where the input of a validation came from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum InputType {
    /// `validate_python`
    #[default]
    Python,
    /// `validate_json`
    Json,
    /// `validate_strings`
    Strings,
}

impl InputType {
    /// `info.mode`
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Python => "python",
            Self::Json => "json",
            Self::Strings => "string",
        }
    }

    pub(crate) fn from_value(value: &Value) -> Result<Self> {
        let word = extract::str(value)?;
        let found = [Self::Python, Self::Json, Self::Strings]
            .into_iter()
            .find(|mode| word == mode.as_str());
        found.ok_or_else(|| value_error(format!("Invalid error mode: {word}")))
    }
}

/// How near an input was to what a validator wanted. Smart unions prefer the nearest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exactness {
    /// It took a coercion that only lax mode allows.
    Lax,
    /// Strict mode would accept it, though it was not of the very type.
    Strict,
    /// It was of the very type.
    #[default]
    Exact,
}

/// The keyword arguments of `validate_python` and its siblings. `None` leaves it to the schema.
#[derive(Clone, Default)]
pub struct ValidateOptions {
    /// Whether to refuse coercions.
    pub strict: Option<bool>,
    /// What to do with keys that are not fields.
    pub extra: Option<ExtraBehavior>,
    /// Whether fields may be read from an object's attributes.
    pub from_attributes: Option<bool>,
    /// What validator functions get as `info.context`.
    pub context: Option<Value>,
    /// The instance to fill in place of a new one, as `__init__` needs.
    pub self_instance: Option<Value>,
    /// Whether the input may be cut short.
    pub allow_partial: PartialMode,
    /// Whether fields are looked for under their aliases.
    pub by_alias: Option<bool>,
    /// Whether fields that have aliases are looked for under their names.
    pub by_name: Option<bool>,
}

impl ValidateOptions {
    /// Whether the fields of a model are found and kept as its schema says.
    pub(crate) fn leaves_fields_alone(&self) -> bool {
        self.extra.is_none()
            && self.by_alias.or(self.by_name).is_none()
            && self.self_instance.is_none()
            && !self.allow_partial.is_active()
    }
}

/// Reads an `allow_partial` argument.
pub fn partial_mode(argument: Option<&Value>) -> Result<PartialMode> {
    const MESSAGE: &str =
        "Invalid partial mode, should be `'off'`, `'on'`, `'trailing-strings'` or a `bool`";
    match argument {
        None => Ok(PartialMode::Off),
        Some(Value::Bool(on)) => Ok(PartialMode::from(*on)),
        Some(other) => match other.as_str().map(Str::as_str) {
            Some("off") => Ok(PartialMode::Off),
            Some("on") => Ok(PartialMode::On),
            Some("trailing-strings") => Ok(PartialMode::TrailingStrings),
            Some(_) => Err(value_error(MESSAGE)),
            None => Err(modelpad_value::type_error(MESSAGE)),
        },
    }
}

#[derive(Clone, Default)]
pub(crate) struct State {
    pub options: ValidateOptions,
    /// Stays `Json` even below a validator function, whose result is a Python value.
    pub input_type: InputType,
    pub string_cache: StringCache,
    pub scope: FieldScope,
    pub exactness: Exactness,
    pub in_smart_union: bool,
    /// How many fields the input has set, once anything with fields has been validated.
    pub fields_set: Option<usize>,
    /// The definitions being validated, each with the identity of its input.
    pub visiting: Vec<(usize, usize)>,
}

/// What is known about the nearest enclosing thing with fields.
#[derive(Clone, Default)]
pub(crate) struct FieldScope {
    /// The fields that have passed so far.
    pub data: Option<Dict>,
    pub field_name: Option<Str>,
    pub has_error: bool,
}

impl State {
    pub fn new(input_type: InputType, options: &ValidateOptions) -> Self {
        Self {
            options: options.clone(),
            input_type,
            ..Self::default()
        }
    }

    /// Whether to be strict, given what the schema says.
    #[inline]
    pub fn strict_or(&self, schema_strict: bool) -> bool {
        self.options.strict.unwrap_or(schema_strict)
    }

    /// Records that the input was no nearer than `exactness`.
    #[inline]
    pub fn loosen(&mut self, exactness: Exactness) {
        self.exactness = self.exactness.min(exactness);
    }

    pub fn add_fields_set(&mut self, count: usize) {
        *self.fields_set.get_or_insert(0) += count;
    }

    /// Runs `work` on fields that go into `data`.
    #[inline]
    pub fn with_data<T>(&mut self, data: &Dict, work: impl FnOnce(&mut Self) -> T) -> T {
        let inner = FieldScope {
            data: Some(data.clone()),
            field_name: self.scope.field_name.clone(),
            has_error: false,
        };
        let outer = mem::replace(&mut self.scope, inner);
        let result = work(self);
        self.scope = outer;
        result
    }

    /// Runs `work` on the value of the field `name`.
    #[inline]
    pub fn in_field<T>(&mut self, name: &Str, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope.field_name.replace(name.clone());
        let result = work(self);
        self.scope.field_name = outer;
        result
    }

    /// Runs `work` on a part of the input. Only the last part can have been cut short.
    #[inline]
    pub fn in_part<T>(&mut self, is_last: bool, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.options.allow_partial;
        if !is_last {
            self.options.allow_partial = PartialMode::Off;
        }
        let result = work(self);
        self.options.allow_partial = outer;
        result
    }

    #[inline]
    pub fn is_partial(&self) -> bool {
        self.options.allow_partial.is_active()
    }
}
