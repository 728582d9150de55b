//! `dataclass-args`: the arguments of a dataclass's `__init__`.

use modelpad_value::{Dict, Result, Str, Value};

use super::field::{Field, Lookup, no_such_attribute};
use super::reader::{Access, IfAbsent, Origin, Owner, Reader};
use crate::errors::{Checked, ErrorType, Failure, schema_error};
use crate::extract;
use crate::input::Input;
use crate::schema::{DataclassArgsSchema, ExtraBehavior};
use crate::state::State;
use crate::validators::{Assignment, Builder, Naming, Validate};

struct Parameter {
    field: Field,
    access: Access,
    /// An `InitVar`, which goes to `__post_init__` and not into the instance.
    init_only: bool,
}

/// Gives `(fields, init_only)`: a dict, and a tuple or `None`.
pub(crate) struct DataclassArgs {
    class_name: Str,
    parameters: Vec<Parameter>,
    positional_count: usize,
    collects_init_only: bool,
    lookup: Lookup,
    extra: ExtraBehavior,
}

impl DataclassArgs {
    pub fn build(schema: &DataclassArgsSchema, builder: &mut Builder) -> Result<Self> {
        let mut parameters = Vec::with_capacity(schema.fields.len());
        let mut positional_count = 0;
        for (index, keys) in schema.fields.iter().enumerate() {
            let field = Field::build(
                &keys.name,
                &keys.schema,
                keys.validation_alias.as_ref(),
                builder,
            )?;
            if field.omits_on_error() {
                return Err(schema_error(format!(
                    "Field `{}`: omit_on_error cannot be used with arguments",
                    keys.name
                )));
            }
            let in_init = keys.init.unwrap_or(true);
            // A field that `__init__` does not take still uses up its position, as in Pydantic.
            let is_positional = keys.kw_only == Some(false);
            let position = (in_init && is_positional).then_some(index);
            positional_count += usize::from(is_positional);
            let if_absent = if in_init {
                IfAbsent::Report(ErrorType::Missing)
            } else {
                IfAbsent::Skip
            };
            parameters.push(Parameter {
                field: field.frozen(keys.frozen),
                access: Access {
                    position,
                    by_keyword: in_init,
                    if_absent,
                },
                init_only: keys.init_only.unwrap_or(false),
            });
        }
        let config = builder.config();
        Ok(Self {
            class_name: schema.dataclass_name.clone(),
            parameters,
            positional_count,
            collects_init_only: schema.collect_init_only.unwrap_or(false),
            lookup: Lookup::of(&config),
            extra: schema
                .extra_behavior
                .or(config.extra_fields_behavior)
                .unwrap_or_default(),
        })
    }

    fn validate_assignment(
        &self,
        Assignment {
            target,
            field: name,
            value,
        }: Assignment,
        state: &mut State,
    ) -> Checked {
        let fields = extract::dict(target)?;

        let valid = match self
            .parameters
            .iter()
            .find(|parameter| parameter.field.name == *name)
        {
            Some(parameter) => parameter.field.validate_assigned(&fields, value, state)?,
            None if state.options.extra.unwrap_or(self.extra) == ExtraBehavior::Allow => {
                value.clone()
            }
            None => return Err(Failure::from(no_such_attribute(name, value))),
        };
        fields.set_name(name, valid);
        Ok(Value::tuple([fields.into(), Value::None]))
    }
}

impl Validate for DataclassArgs {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let Some(mut reader) = Reader::of_call(Owner::Dataclass, input, self.lookup, state)? else {
            return match input {
                Input::Text(_) => input.fail(ErrorType::ArgumentsType),
                _ => input.fail(ErrorType::DataclassType.with([(&self.class_name).into()])),
            };
        };
        let fields = Dict::with_capacity(self.parameters.len());
        let mut init_only = Vec::new();
        let mut given = 0;
        state.with_data(&fields, |state| {
            self.parameters.iter().try_for_each(|parameter| {
                if let Some((value, origin)) =
                    reader.read(&parameter.field, parameter.access, state)?
                {
                    given += usize::from(origin != Origin::Default);
                    if parameter.init_only {
                        init_only.push(value);
                    } else {
                        fields.set_name(&parameter.field.name, value);
                    }
                }
                Checked::Ok(())
            })
        })?;
        reader.refuse_positional(self.positional_count);
        reader.extras(
            state.options.extra.unwrap_or(self.extra),
            ErrorType::UnexpectedKeywordArgument,
            |key, item| {
                fields.set_name(key, item.to_value());
                Ok(())
            },
        )?;
        reader.finish()?;
        state.add_fields_set(given);
        Ok(Value::tuple([
            Value::from(fields),
            self.collects_init_only
                .then(|| Value::tuple(init_only))
                .into(),
        ]))
    }

    fn assign(&self, assignment: Assignment, state: &mut State) -> Option<Checked> {
        Some(self.validate_assignment(assignment, state))
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(format!("dataclass-args[{}]", self.class_name))
    }
}
