//! `dataclass`: makes an instance of a dataclass from validated arguments.

use modelpad_value::{Dict, Result, Str, Value, value_error};

use super::class::{Standing, Target, force_attribute};
use crate::errors::{Checked, ErrorType};
use crate::extract;
use crate::input::Input;
use crate::schema::DataclassSchema;
use crate::state::{Exactness, InputType, State};
use crate::validators::wrappers::note_call;
use crate::validators::{Assignment, Builder, Naming, Node, Validate};

const POST_INIT: &str = "__post_init__";

pub(crate) struct Dataclass {
    target: Target,
    inner: Node,
    name: Str,
    fields: Vec<Str>,
    strict: bool,
    has_post_init: bool,
    has_slots: bool,
    frozen: bool,
}

impl Dataclass {
    pub fn build(schema: &DataclassSchema, builder: &mut Builder) -> Result<Self> {
        builder.with_config(schema.config.as_ref(), |builder| {
            let revalidate = schema
                .revalidate_instances
                .or(builder.config().revalidate_instances);
            let target = Target::new(&schema.cls, schema.generic_origin.as_ref(), revalidate)?;
            Ok(Self {
                name: schema
                    .cls_name
                    .clone()
                    .unwrap_or_else(|| target.class.name()),
                target,
                inner: builder.build(&schema.schema)?,
                fields: schema.fields.clone(),
                strict: builder.strict(schema.strict),
                has_post_init: schema.post_init.unwrap_or(false),
                has_slots: schema.slots.unwrap_or(false),
                frozen: schema.frozen.unwrap_or(false),
            })
        })
    }

    /// Validates `arguments` into `instance`, or into a new one. `input` is what errors show.
    fn construct(
        &self,
        arguments: Input,
        instance: Option<Value>,
        input: Input,
        state: &mut State,
    ) -> Checked {
        let validated = self.inner.validate(arguments, state)?;
        let object = instance.map_or_else(|| self.target.allocate(), Ok)?;
        let init_only = self.store(&object, &validated)?;
        if self.has_post_init {
            note_call(POST_INIT, "post_init", &object);
            let init_only = init_only.as_tuple().cloned().unwrap_or_default();
            object
                .call_method(POST_INIT, &init_only[..])
                .map_err(|error| input.blame(error))?;
        }
        Ok(object)
    }

    /// Puts the fields of `(fields, init_only)` into `object`, and gives back the rest.
    fn store(&self, object: &Value, validated: &Value) -> Result<Value> {
        let pair = extract::tuple(validated)?;
        let [fields, init_only] = &pair[..] else {
            return Err(value_error(format!(
                "expected tuple of length 2, but got tuple of length {}",
                pair.len()
            )));
        };
        if self.has_slots {
            extract::dict(fields)?
                .names()
                .try_for_each(|(name, value)| force_attribute(object, &name, value))?;
        } else {
            force_attribute(object, "__dict__", fields)?;
        }
        Ok(init_only.clone())
    }

    fn contents(&self, object: &Value) -> Result<Dict> {
        let fields = self
            .fields
            .iter()
            .map(|name| Ok((name, object.attr(name)?)));
        Ok(Dict::from_names(fields.collect::<Result<Vec<_>>>()?))
    }

    fn validate_assignment(&self, assignment: Assignment, state: &mut State) -> Checked {
        let Assignment {
            target,
            field,
            value,
        } = assignment;
        if self.frozen {
            return Input::Python(value).fail(ErrorType::FrozenInstance);
        }
        let fields = match target.instance_dict().filter(|_| !self.has_slots) {
            Some(dict) => dict.copy(),
            None => self.contents(target)?,
        };
        fields.set_name(field, value);
        self.store(
            target,
            &self.inner.assign(
                Assignment {
                    target: &fields.into(),
                    ..assignment
                },
                state,
            )?,
        )?;
        Ok(target.clone())
    }
}

impl Validate for Dataclass {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        if let Some(instance) = state.options.self_instance.take() {
            let result = self.construct(input, Some(instance.clone()), input, state);
            state.options.self_instance = Some(instance);
            return result;
        }
        match self.target.standing(input)? {
            Standing::Trusted(object) => Ok(object.clone()),
            Standing::Suspect(object) => self.construct(
                Input::Python(&self.contents(object)?.into()),
                None,
                input,
                state,
            ),
            Standing::Data
                if state.strict_or(self.strict) && state.input_type == InputType::Python =>
            {
                input.fail(ErrorType::DataclassExactType.with([(&self.name).into()]))
            }
            Standing::Data => {
                state.loosen(Exactness::Strict);
                self.construct(input, None, input, state)
            }
        }
    }

    fn assign(&self, assignment: Assignment, state: &mut State) -> Option<Checked> {
        Some(self.validate_assignment(assignment, state))
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(self.name.to_string())
    }
}
