//! `UUID`.

use modelpad_value::scalars::Uuid as UuidValue;
use modelpad_value::{Result, Value};

use crate::errors::{Checked, ErrorType, schema_error};
use crate::input::Input;
use crate::schema::UuidSchema;
use crate::state::{Exactness, InputType, State};
use crate::validators::{Builder, Validate};

pub(crate) struct Uuid {
    strict: bool,
    version: Option<usize>,
}

impl Uuid {
    pub fn build(schema: &UuidSchema, builder: &Builder) -> Result<Self> {
        if let Some(version) = schema
            .version
            .filter(|version| !matches!(version, 1 | 3..=8))
        {
            return Err(schema_error(format!("Invalid UUID version: {version}")));
        }
        Ok(Self {
            strict: builder.strict(schema.strict),
            version: schema.version,
        })
    }
}

impl Validate for Uuid {
    fn is_pure(&self) -> bool {
        true
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let value = match input.as_python() {
            Some(value) if value.downcast::<UuidValue>().is_some() => value.clone(),
            _ if state.input_type != InputType::Python => parse(input)?,
            _ if state.strict_or(self.strict) => return input.fail_instance("UUID"),
            _ => {
                state.loosen(Exactness::Lax);
                parse(input)?
            }
        };
        match self.version {
            Some(wanted)
                if value.expect::<UuidValue>()?.version().map(usize::from) != Some(wanted) =>
            {
                input.fail(ErrorType::UuidVersion.with([wanted.into()]))
            }
            _ => Ok(value),
        }
    }
}

fn parse(input: Input) -> Checked {
    let parsed = match (input.as_text(), input.as_text_bytes()) {
        (Some(text), _) => uuid::Uuid::parse_str(text),
        (None, Some(bytes)) => {
            uuid::Uuid::try_parse_ascii(bytes).or_else(|_| uuid::Uuid::from_slice(bytes))
        }
        (None, None) => return input.fail(ErrorType::UuidType),
    };
    match parsed {
        Ok(uuid) => Ok(Value::object(UuidValue(uuid))),
        Err(error) => input.fail(ErrorType::UuidParsing.with([error.to_string().into()])),
    }
}
