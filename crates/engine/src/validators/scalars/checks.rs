//! Validators that test a value and never convert it.

use modelpad_value::{Result, Str, Value};

use crate::errors::{Checked, ErrorType, attempt, schema_error};
use crate::input::Input;
use crate::schema::ClassCheckSchema;
use crate::state::{Exactness, State};
use crate::validators::{Naming, Validate};

pub(crate) struct Anything;

impl Validate for Anything {
    fn is_pure(&self) -> bool {
        true
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        // In a union, `Any` loses to an exact type and beats a coercion.
        state.loosen(Exactness::Strict);
        Ok(input.to_value())
    }
}

pub(crate) enum Singleton {
    None,
    Ellipsis,
}

impl Validate for Singleton {
    fn validate(&self, input: Input, _: &mut State) -> Checked {
        match (self, input) {
            (Self::None, _) if input.is_none() => Ok(Value::None),
            (Self::None, _) => input.fail(ErrorType::NoneRequired),
            (Self::Ellipsis, Input::Python(Value::Ellipsis)) => Ok(Value::Ellipsis),
            (Self::Ellipsis, _) => input.fail(ErrorType::EllipsisError),
        }
    }
}

pub(crate) struct Callable;

impl Validate for Callable {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        state.loosen(Exactness::Lax);
        match input.as_python() {
            Some(value) if value.is_callable() => Ok(value.clone()),
            _ => input.fail(ErrorType::CallableType),
        }
    }
}

pub(crate) struct IsInstance {
    class: Value,
    class_name: Str,
}

impl IsInstance {
    pub fn build(schema: &ClassCheckSchema) -> Result<Self> {
        if attempt(Value::Int(1).is_instance(&schema.cls))?.is_none() {
            return Err(schema_error(
                "'cls' must be valid as the first argument to 'isinstance'",
            ));
        }
        Ok(Self {
            class: schema.cls.clone(),
            class_name: class_name(schema)?,
        })
    }
}

impl Validate for IsInstance {
    fn validate(&self, input: Input, _: &mut State) -> Checked {
        let value = python_object(input, "isinstance")?;
        if !value.is_instance(&self.class)? {
            return input.fail_instance(&self.class_name);
        }
        Ok(value.clone())
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(format!("is-instance[{}]", self.class_name))
    }
}

pub(crate) struct IsSubclass {
    class: Value,
    class_name: Str,
}

impl IsSubclass {
    pub fn build(schema: &ClassCheckSchema) -> Result<Self> {
        let class = crate::extract::class(&schema.cls)?.into();
        Ok(Self {
            class,
            class_name: class_name(schema)?,
        })
    }
}

impl Validate for IsSubclass {
    fn validate(&self, input: Input, _: &mut State) -> Checked {
        let value = python_object(input, "issubclass")?;
        if value.as_class().is_none() || !value.is_subclass(&self.class)? {
            return input.fail(ErrorType::IsSubclassOf.with([(&self.class_name).into()]));
        }
        Ok(value.clone())
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(format!("is-subclass[{}]", self.class_name))
    }
}

fn class_name(schema: &ClassCheckSchema) -> Result<Str> {
    match (&schema.cls_repr, schema.cls.as_class()) {
        (Some(name), _) => Ok(name.clone()),
        (None, Some(class)) => Ok(class.qualname()),
        (None, None) => schema.cls.repr(),
    }
}

fn python_object<'a>(input: Input<'a>, check: &str) -> Checked<&'a Value> {
    input.as_python().map_or_else(
        || input.fail(ErrorType::NeedsPythonObject.with([check.into()])),
        Ok,
    )
}
