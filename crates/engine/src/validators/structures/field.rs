//! One field or parameter, and where its value is looked for.

use std::slice;

use modelpad_value::exception::EXCEPTION;
use modelpad_value::{Dict, Result, Str, Value, value_error};

use crate::errors::{Checked, ErrorType, LineError, schema_error};
use crate::input::Input;
use crate::schema::{AliasPath, CoreConfig, CoreSchema, PathItem, ValidationAlias};
use crate::state::State;
use crate::trace::{self, Subject};
use crate::validators::wrappers::WithDefault;
use crate::validators::{Builder, Node};

pub(super) struct Field {
    pub name: Str,
    /// The name again, as a path of one step.
    key: PathItem,
    aliases: Vec<AliasPath>,
    pub node: Node,
    frozen: bool,
    may_read_data: bool,
}

impl Field {
    pub fn build(
        name: &Str,
        schema: &CoreSchema,
        alias: Option<&ValidationAlias>,
        builder: &mut Builder,
    ) -> Result<Self> {
        let data_readers = builder.data_readers;
        let node = builder.build(schema).map_err(|error| {
            if !error.is_a(&EXCEPTION) {
                return error;
            }
            schema_error(format!(
                "Field \"{name}\":\n  {}: {}",
                error.class().qualname(),
                error.message()
            ))
        })?;
        let aliases = alias.map(ValidationAlias::paths).unwrap_or_default();
        Ok(Self {
            name: name.clone(),
            key: name.into(),
            aliases,
            node,
            frozen: false,
            may_read_data: builder.data_readers > data_readers,
        })
    }

    /// The same field, refusing assignment if the schema says so.
    pub fn frozen(self, frozen: Option<bool>) -> Self {
        Self {
            frozen: frozen.unwrap_or(false),
            ..self
        }
    }

    pub fn own_path(&self) -> &[PathItem] {
        slice::from_ref(&self.key)
    }

    /// The paths to try, in order. There is always one.
    #[inline]
    pub fn paths(&self, lookup: Lookup) -> impl Iterator<Item = &[PathItem]> {
        let aliases = if lookup.by_alias {
            &self.aliases[..]
        } else {
            &[]
        };
        let name = (lookup.by_name || aliases.is_empty()).then(|| self.own_path());
        aliases.iter().map(Vec::as_slice).chain(name)
    }

    /// Whether it goes by its name alone, and nothing in it looks at the other fields.
    pub fn is_plain(&self) -> bool {
        self.aliases.is_empty() && !self.may_read_data
    }

    pub fn has_default(&self) -> bool {
        self.node.downcast().is_some_and(WithDefault::has_default)
    }

    pub fn omits_on_error(&self) -> bool {
        self.node
            .downcast()
            .is_some_and(WithDefault::omits_on_error)
    }

    /// Runs `work` as this field: its name is in `info.field_name`, and it is a step of the trace.
    #[inline]
    pub fn scoped(
        &self,
        state: &mut State,
        mut work: impl FnMut(&mut State) -> Checked,
    ) -> Checked {
        state.in_field(&self.name, |state| {
            if trace::is_on() {
                return trace::checked(
                    Subject::Field(self.name.to_string()),
                    None,
                    state,
                    &mut work,
                );
            }
            work(state)
        })
    }

    /// Validates a value that is assigned to the field, which is one of `all`.
    pub fn validate_assigned(&self, all: &Dict, value: &Value, state: &mut State) -> Checked {
        if !self.may_read_data {
            return self.validate_alone(value, state);
        }
        state.with_data(&without(all, &self.name), |state| {
            self.validate_alone(value, state)
        })
    }

    fn validate_alone(&self, value: &Value, state: &mut State) -> Checked {
        self.scoped(state, |state| {
            let outcome = if self.frozen {
                Input::Python(value).fail(ErrorType::FrozenField)
            } else {
                self.node.validate_value(value, state)
            };
            outcome.map_err(|failure| failure.at(&self.name))
        })
    }
}

/// What `info.data` holds while `name` is assigned to.
pub(super) fn without(all: &Dict, name: &Str) -> Dict {
    let others = all.copy();
    others.remove_name(name);
    others
}

/// The error for assigning to what is not a field.
pub(super) fn no_such_attribute(name: &Str, value: &Value) -> LineError {
    LineError::new(
        ErrorType::NoSuchAttribute.with([name.into()]),
        value.clone(),
    )
    .at(name)
}

/// Which of a field's names count.
#[derive(Clone, Copy)]
pub(super) struct Lookup {
    by_alias: bool,
    by_name: bool,
    /// Whether errors are located by the alias rather than the name.
    pub loc_by_alias: bool,
}

impl Lookup {
    pub const ANY_NAME: Self = Self {
        by_alias: true,
        by_name: true,
        loc_by_alias: true,
    };

    pub fn of(config: &CoreConfig) -> Self {
        Self {
            by_alias: config.validate_by_alias.unwrap_or(true),
            by_name: config.validate_by_name.unwrap_or(false),
            loc_by_alias: config.loc_by_alias.unwrap_or(true),
        }
    }

    pub fn overridden(self, by_alias: Option<bool>, by_name: Option<bool>) -> Self {
        Self {
            by_alias: by_alias.unwrap_or(self.by_alias),
            by_name: by_name.unwrap_or(self.by_name),
            ..self
        }
    }

    /// The lookup for one validation, whose arguments override the config.
    #[inline]
    pub fn for_call(self, state: &State) -> Result<Self> {
        let lookup = self.overridden(state.options.by_alias, state.options.by_name);
        if !lookup.by_alias && !lookup.by_name {
            return Err(value_error(
                "`validate_by_name` and `validate_by_alias` cannot both be set to `False`.",
            ));
        }
        Ok(lookup)
    }
}
