//! `call`: validates arguments, calls a function with them, and validates what it returns.

use modelpad_value::{Args, Result, Value, type_error};

use crate::errors::Checked;
use crate::extract;
use crate::input::Input;
use crate::schema::CallSchema;
use crate::state::State;
use crate::validators::wrappers::function_name;
use crate::validators::{Builder, Naming, Node, Validate};

pub(crate) struct Call {
    arguments: Node,
    function: Value,
    name: String,
    returns: Option<Node>,
}

impl Call {
    pub fn build(schema: &CallSchema, builder: &mut Builder) -> Result<Self> {
        let name = match &schema.function_name {
            Some(name) => name.to_string(),
            // A `functools.partial` has no name of its own.
            None => function_name(
                &schema
                    .function
                    .attr_opt("func")?
                    .unwrap_or_else(|| schema.function.clone()),
            ),
        };
        Ok(Self {
            arguments: builder.build(&schema.arguments_schema)?,
            function: schema.function.clone(),
            name,
            returns: builder.build_optional(schema.return_schema.as_ref())?,
        })
    }
}

impl Validate for Call {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let arguments = self.arguments.validate(input, state)?;
        let (args, kwargs) = match (
            arguments.as_tuple().map(|pair| &pair[..]),
            arguments.as_dict(),
        ) {
            (Some([args, kwargs]), _) => (extract::tuple(args)?, extract::dict(kwargs)?),
            (_, Some(kwargs)) => (Default::default(), kwargs.clone()),
            _ => {
                let message = "Arguments validator should return a tuple of (args, kwargs) or a dict of kwargs";
                return Err(type_error(message).into());
            }
        };
        let result = self
            .function
            .call(Args::new(&args, &kwargs.to_keywords()?))?;
        match &self.returns {
            Some(node) => node
                .validate_value(&result, state)
                .map_err(|failure| failure.at("return")),
            None => Ok(result),
        }
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(format!("call[{}]", self.name))
    }
}
