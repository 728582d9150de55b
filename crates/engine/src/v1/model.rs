//! Validating the fields of a model, and assignments to them.

use std::rc::Rc;

use modelpad_value::{Args, Dict, Exception, Result, Set, Str, Value, type_error};

use super::field::Field;
use super::report::{failure, validation_error, wrappers};
use super::steps::{split, state_for, step};
use super::{Fault, Hook, build};
use crate::InputType;
use crate::errors::{Checked, Failure, LineError};
use crate::schema::{CoreSchema, ExtraBehavior, SchemaKind};
use crate::state::State;
use crate::trace::{self, Note, Preview, Subject};

/// Where the errors of root validators are located.
const ROOT: &str = "__root__";

/// What validating a model's input gives. Pydantic 1 keeps the valid part even if there are errors.
pub struct Validated {
    /// The fields that passed, as the last root validator returned them.
    pub values: Value,
    /// The names that the input set.
    pub fields_set: Set,
    /// The `ValidationError`, if there is one.
    pub error: Option<Exception>,
}

/// The validator of a `model` schema, whose root validators wrap its `model-fields`.
pub struct ModelValidator {
    schema: CoreSchema,
    title: String,
    before: Vec<RootValidator>,
    fields_schema: CoreSchema,
    fields: Vec<Field>,
    after: Vec<RootValidator>,
    extra: ExtraBehavior,
    by_name: bool,
}

struct RootValidator {
    schema: CoreSchema,
    hook: Rc<Hook>,
    skip_on_failure: bool,
}

impl ModelValidator {
    /// Builds the validator.
    pub fn build(schema: &CoreSchema) -> Result<Self> {
        let SchemaKind::Model(model) = &schema.kind else {
            return Err(type_error("expected the schema of a model"));
        };
        let (mut before, mut after, mut inner) = (Vec::new(), Vec::new(), &model.schema);
        let keys = loop {
            let (list, keys) = match &inner.kind {
                SchemaKind::FunctionBefore(keys) => (&mut before, keys),
                SchemaKind::FunctionAfter(keys) => (&mut after, keys),
                SchemaKind::ModelFields(keys) => break keys,
                _ => return Err(type_error("expected the schema of a model's fields")),
            };
            list.push(RootValidator {
                schema: inner.clone(),
                hook: build::hook(&keys.function)?,
                skip_on_failure: inner.get_key("skip_on_failure").is_some(),
            });
            inner = &keys.schema;
        };
        after.reverse();
        Ok(Self {
            schema: schema.clone(),
            title: model.cls.expect_class()?.name().to_string(),
            before,
            fields_schema: inner.clone(),
            fields: keys
                .fields
                .iter()
                .map(Field::build)
                .collect::<Result<_>>()?,
            after,
            extra: keys.extra_behavior.unwrap_or(ExtraBehavior::Ignore),
            by_name: inner.get_key("allow_population_by_field_name").is_some(),
        })
    }

    /// The schema that it was built from.
    pub fn schema(&self) -> &CoreSchema {
        &self.schema
    }

    /// Validates a dict, or anything with its `get` method. Validators get `class` as `cls`.
    pub fn validate(&self, input: &Value, class: &Value) -> Result<Validated> {
        let (mut values, fields_set) = (Value::from(Dict::new()), Set::new());
        let whole = || Subject::Validation {
            title: self.title.clone(),
            input_type: InputType::Python,
            strict: None,
        };
        let outcome = self.in_model(whole, input, &mut state_for(class), |state| {
            let input = self.run_before(input.clone(), state)?;
            let data = values.expect_dict()?.clone();
            let fields = step(
                || Subject::Schema(self.fields_schema.clone()),
                Some(&input),
                state,
                |state| {
                    state.with_data(&data, |state| {
                        self.check_fields(&input, &data, &fields_set, state)
                    })
                },
            );
            self.run_after(&mut values, split(fields)?.err().unwrap_or_default(), state)
        });
        let error = split(outcome)?
            .err()
            .map(|errors| validation_error(wrappers(&errors, &[]), class));
        Ok(Validated {
            values,
            fields_set,
            error,
        })
    }

    /// What `current`, the `__dict__` of an instance, becomes when `value` is assigned to `name`.
    pub fn assign(
        &self,
        current: &Dict,
        name: &Str,
        value: &Value,
        class: &Value,
    ) -> Result<Value> {
        self.assignment(current, name, value, class, |state| {
            let proposed = current.copy();
            proposed.set_name(name, value);
            let mut values = self.run_before(proposed.into(), state)?;
            if let Some(field) = self.field(name) {
                if field.is_frozen {
                    let message = format!(
                        "\"{name}\" has allow_mutation set to False and cannot be assigned"
                    );
                    return Err(type_error(message).into());
                }
                values.set_item(
                    name.into(),
                    self.check_assigned(field, current, value, state)?,
                )?;
            }
            self.run_after(&mut values, Vec::new(), state)
        })
    }

    /// Like [`assign`](Self::assign) without root validators, which dataclasses skip.
    pub fn assign_field(
        &self,
        current: &Dict,
        name: &Str,
        value: &Value,
        class: &Value,
    ) -> Result<Value> {
        self.assignment(current, name, value, class, |state| {
            let checked = self
                .field(name)
                .map(|field| self.check_assigned(field, current, value, state));
            let values = current.copy();
            values.set_name(name, checked.transpose()?.as_ref().unwrap_or(value));
            Ok(values.into())
        })
    }

    fn assignment(
        &self,
        current: &Dict,
        name: &Str,
        value: &Value,
        class: &Value,
        mut work: impl FnMut(&mut State) -> Checked,
    ) -> Result<Value> {
        let whole = || Subject::Assignment {
            title: self.title.clone(),
            field: name.to_string(),
        };
        let outcome = step(whole, Some(value), &mut state_for(class), |state| {
            let outcome = step(
                || Subject::Schema(self.schema.clone()),
                Some(value),
                state,
                &mut work,
            );
            trace::note(|| {
                let before = Value::from(current.clone());
                let after = outcome.as_ref().unwrap_or(&before);
                Note::Assigned {
                    before: self.picture(&before),
                    after: self.picture(after),
                }
            });
            outcome
        });
        split(outcome)?.map_err(|errors| validation_error(wrappers(&errors, &[]), class))
    }

    /// The instance that has `values` as its `__dict__`.
    fn picture(&self, values: &Value) -> Preview {
        let class = self
            .schema
            .get_key("cls")
            .and_then(|it| it.as_class().cloned());
        match (class, values.as_dict()) {
            (Some(class), Some(dict)) => Preview::of(
                &modelpad_value::Instance::from_parts(class, Some(dict.clone()), []).into(),
            ),
            _ => Preview::of(values),
        }
    }

    fn in_model(
        &self,
        whole: impl FnOnce() -> Subject,
        input: &Value,
        state: &mut State,
        mut work: impl FnMut(&mut State) -> Checked,
    ) -> Checked {
        step(whole, Some(input), state, |state| {
            step(
                || Subject::Schema(self.schema.clone()),
                Some(input),
                state,
                &mut work,
            )
        })
    }

    fn field(&self, name: &Str) -> Option<&Field> {
        self.fields.iter().find(|field| field.name == *name)
    }

    fn check_assigned(
        &self,
        field: &Field,
        current: &Dict,
        value: &Value,
        state: &mut State,
    ) -> Checked {
        let (name, others) = (&field.name, current.copy());
        others.remove_name(name);
        step(
            || Subject::Schema(self.fields_schema.clone()),
            Some(value),
            state,
            |state| {
                let outcome = step(
                    || Subject::Field(name.to_string()),
                    None,
                    state,
                    |state| {
                        state.with_data(&others, |state| {
                            state.in_field(name, |state| field.node.validate_value(value, state))
                        })
                    },
                );
                outcome.map_err(|failure| failure.at(name))
            },
        )
    }

    fn run_before(&self, input: Value, state: &mut State) -> Checked {
        self.before.iter().try_fold(input, |input, validator| {
            validator.run("before", &input, state)
        })
    }

    /// Unlike Pydantic 2's, these run even when fields have failed.
    fn run_after(
        &self,
        values: &mut Value,
        mut errors: Vec<LineError>,
        state: &mut State,
    ) -> Checked {
        for validator in &self.after {
            if validator.skip_on_failure && !errors.is_empty() {
                continue;
            }
            match validator.run("after", values, state) {
                Ok(returned) => *values = returned,
                Err(failure) => failure.collect_into(&mut errors)?,
            }
        }
        Failure::unless_empty(errors).map(|()| values.clone())
    }

    fn check_fields(
        &self,
        input: &Value,
        data: &Dict,
        fields_set: &Set,
        state: &mut State,
    ) -> Checked {
        let (mut errors, mut used) = (Vec::new(), Vec::new());
        for field in &self.fields {
            let outcome = step(
                || Subject::Field(field.name.to_string()),
                None,
                state,
                |state| {
                    let given = field.look_up(input, self.by_name)?;
                    if let Some((key, _)) = given {
                        fields_set.add_name(&field.name);
                        used.push(key);
                    }
                    state.in_field(&field.name, |state| {
                        field.check(given.map(|(_, value)| value), input, state)
                    })
                },
            );
            match outcome {
                Ok(value) => data.set_name(&field.name, value),
                Err(failure) => failure.at(&field.alias).collect_into(&mut errors)?,
            }
        }
        if self.extra != ExtraBehavior::Ignore
            || (trace::is_on() && matches!(input, Value::Dict(_)))
        {
            let mut extras = keys_of(input)?;
            extras.retain(|key| !key.as_str().is_some_and(|key| used.contains(&key)));
            self.handle_extras(extras, input, data, fields_set, &mut errors)?;
        }
        Failure::unless_empty(errors).map(|()| data.clone().into())
    }

    fn handle_extras(
        &self,
        mut keys: Vec<Value>,
        input: &Value,
        data: &Dict,
        fields_set: &Set,
        errors: &mut Vec<LineError>,
    ) -> Checked<()> {
        if self.extra == ExtraBehavior::Forbid {
            Value::sort_by_key(&mut keys, |key| key)?;
        }
        for key in keys {
            trace::note(|| Note::Extra {
                key: key
                    .as_str()
                    .map_or_else(|| Preview::text_of(&key), Str::to_string),
                behavior: self.extra,
            });
            match self.extra {
                ExtraBehavior::Ignore => continue,
                ExtraBehavior::Allow => data.insert(key.clone(), input.get_item(&key)?)?,
                ExtraBehavior::Forbid => failure(Fault::ExtraError.error(), input)
                    .at(&key)
                    .collect_into(errors)?,
            }
            fields_set.insert(key)?;
        }
        Ok(())
    }
}

impl RootValidator {
    fn run(&self, mode: &'static str, values: &Value, state: &mut State) -> Checked {
        let subject = || Subject::Schema(self.schema.clone());
        step(subject, Some(values), state, |state| {
            self.hook.run(mode, values, state)
        })
        .map_err(|it| it.at(ROOT))
    }
}

fn keys_of(input: &Value) -> Result<Vec<Value>> {
    let method = if input.class().lookup("extra_keys").is_some() {
        "extra_keys"
    } else {
        "keys"
    };
    input.call_method(method, Args::NONE)?.to_vec()
}
