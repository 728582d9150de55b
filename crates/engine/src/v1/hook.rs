//! Validator functions, and the arguments that each asks for.

use modelpad_value::{Args, Class, ClassDef, Member, Object, Str, Value};

use super::report::failure;
use crate::errors::Checked;
use crate::state::State;
use crate::trace::{self, Note, Preview};

/// What a validator function takes besides the value.
#[derive(Clone, Copy, Default)]
pub struct Wants {
    /// The model class, before the value.
    pub class: bool,
    /// `values`: the fields that have passed so far.
    pub values: bool,
    /// `field`.
    pub field: bool,
    /// `config`.
    pub config: bool,
}

/// The `function` of a function schema.
pub struct Hook {
    /// What to call.
    pub function: Value,
    /// What to pass to it.
    pub wants: Wants,
    /// The `ModelField` that it validates.
    pub field: Value,
    /// The model's `Config` class.
    pub config: Value,
}

impl Hook {
    pub(super) fn run(&self, mode: &'static str, value: &Value, state: &State) -> Checked {
        let data = state.scope.data.clone().unwrap_or_default();
        trace::note(|| Note::Called {
            function: self.name().to_string(),
            mode,
            argument: Preview::of(value),
            data: self.wants.values.then(|| {
                data.names()
                    .map(|(name, value)| (name.to_string(), Preview::of(&value)))
                    .collect()
            }),
            absent: match self.wants.values {
                true => trace::absent_fields(&data, state.scope.field_name.as_ref()),
                false => Vec::new(),
            },
        });
        let offered = [
            ("values", self.wants.values, &data.into()),
            ("field", self.wants.field, &self.field),
            ("config", self.wants.config, &self.config),
        ];
        let wanted = offered.into_iter().filter(|(_, wanted, _)| *wanted);
        let keywords: Vec<_> = wanted
            .map(|(name, _, value)| (Str::intern(name), value.clone()))
            .collect();
        let positional = [
            state.options.context.clone().unwrap_or_default(),
            value.clone(),
        ];
        let positional = &positional[usize::from(!self.wants.class)..];
        self.function
            .call(Args::new(positional, &keywords))
            .map_err(|error| failure(error, value))
    }

    fn name(&self) -> Str {
        let name = self.function.generic_attr("__name__").ok().flatten();
        name.and_then(|name| name.as_str().cloned())
            .unwrap_or_else(|| self.function.type_name())
    }
}

impl Object for Hook {
    fn class(&self) -> Class {
        static CLASS: ClassDef =
            ClassDef::new("pydantic.class_validators", "Validator").members(&[
                Member::getter("__name__", |this| Ok(this.expect::<Hook>()?.name().into())),
                Member::nullary("__repr__", |this| {
                    Ok(this.expect::<Hook>()?.function.repr()?.into())
                }),
            ]);
        CLASS.class()
    }
}
