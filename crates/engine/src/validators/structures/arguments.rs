//! `arguments`: the arguments of a call, validated into `(args, kwargs)`.

use modelpad_value::{Dict, Result, Value};

use super::field::{Field, Lookup};
use super::reader::{Access, IfAbsent, Origin, Owner, Reader};
use crate::errors::{Checked, ErrorType, schema_error};
use crate::extract;
use crate::input::Input;
use crate::schema::{
    ArgumentsParameter, ArgumentsSchema, ExtraBehavior, ParameterMode, VarKwargsMode,
};
use crate::state::State;
use crate::validators::{Builder, Node, Validate};

pub(super) struct Parameter {
    pub field: Field,
    pub mode: ParameterMode,
}

impl Parameter {
    /// Builds the parameters of one signature, and checks their order as Python would.
    pub fn build_all(schemas: &[ArgumentsParameter], builder: &mut Builder) -> Result<Vec<Self>> {
        let mut parameters: Vec<Self> = Vec::with_capacity(schemas.len());
        for ArgumentsParameter {
            name,
            schema,
            mode,
            alias,
        } in schemas
        {
            let parameter = Self {
                field: Field::build(name, schema, alias.as_ref(), builder)?,
                mode: mode.unwrap_or_default(),
            };
            if parameter.field.omits_on_error() {
                return Err(schema_error(format!(
                    "Parameter '{name}': omit_on_error cannot be used with arguments"
                )));
            }
            let follows_default = parameters
                .last()
                .is_some_and(|last| last.field.has_default());
            if follows_default && parameter.is_positional() && !parameter.field.has_default() {
                return Err(schema_error(format!(
                    "Non-default argument '{name}' follows default argument"
                )));
            }
            parameters.push(parameter);
        }
        Ok(parameters)
    }

    pub fn is_positional(&self) -> bool {
        matches!(
            self.mode,
            ParameterMode::PositionalOnly | ParameterMode::PositionalOrKeyword
        )
    }

    pub fn missing(&self) -> ErrorType {
        match self.mode {
            ParameterMode::PositionalOnly => ErrorType::MissingPositionalOnlyArgument,
            ParameterMode::KeywordOnly => ErrorType::MissingKeywordOnlyArgument,
            _ => ErrorType::MissingArgument,
        }
    }

    fn access(&self, index: usize) -> Access {
        let by_keyword = self.mode != ParameterMode::PositionalOnly;
        let if_absent = if by_keyword {
            IfAbsent::Report(self.missing())
        } else {
            IfAbsent::ReportAt(self.missing(), index)
        };
        Access {
            position: self.is_positional().then_some(index),
            by_keyword,
            if_absent,
        }
    }
}

/// The validated arguments of a call.
#[derive(Default)]
pub(super) struct Output {
    pub args: Vec<Value>,
    pub kwargs: Dict,
}

impl Output {
    pub fn into_value(self) -> Value {
        Value::tuple([Value::tuple(self.args), self.kwargs.into()])
    }
}

pub(crate) struct Arguments {
    pub(super) parameters: Vec<Parameter>,
    pub(super) var_args: Option<Node>,
    pub(super) var_kwargs: Option<(Node, VarKwargsMode)>,
    pub(super) lookup: Lookup,
    /// What to do with unknown keywords, where there is no `**kwargs`.
    pub(super) extra: ExtraBehavior,
}

impl Arguments {
    pub fn build(schema: &ArgumentsSchema, builder: &mut Builder) -> Result<Self> {
        let mode = schema.var_kwargs_mode.unwrap_or_default();
        if mode == VarKwargsMode::UnpackedTypedDict && schema.var_kwargs_schema.is_none() {
            return Err(schema_error(
                "`var_kwargs_schema` must be specified when `var_kwargs_mode` is `'unpacked-typed-dict'`",
            ));
        }
        let config = builder.config();
        Ok(Self {
            parameters: Parameter::build_all(&schema.arguments_schema, builder)?,
            var_args: builder.build_optional(schema.var_args_schema.as_ref())?,
            var_kwargs: builder
                .build_optional(schema.var_kwargs_schema.as_ref())?
                .map(|node| (node, mode)),
            lookup: Lookup::of(&config)
                .overridden(schema.validate_by_alias, schema.validate_by_name),
            extra: config
                .extra_fields_behavior
                .unwrap_or(ExtraBehavior::Forbid),
        })
    }

    fn read_surplus_positional(
        &self,
        reader: &mut Reader,
        output: &mut Output,
        state: &mut State,
    ) -> Checked<()> {
        let start = self
            .parameters
            .iter()
            .filter(|parameter| parameter.is_positional())
            .count();
        let Some(node) = &self.var_args else {
            reader.refuse_positional(start);
            return Ok(());
        };
        for (index, item) in std::mem::take(&mut reader.positional)
            .into_iter()
            .enumerate()
            .skip(start)
        {
            match node.validate(item.input(), state) {
                Ok(value) => output.args.push(value),
                Err(failure) => reader.report(failure.at(index))?,
            }
        }
        Ok(())
    }

    fn read_surplus_keywords(
        &self,
        reader: &mut Reader,
        kwargs: &Dict,
        state: &mut State,
    ) -> Checked<()> {
        const UNEXPECTED: ErrorType = ErrorType::UnexpectedKeywordArgument;
        match &self.var_kwargs {
            None if self.extra == ExtraBehavior::Forbid => {
                reader.extras(ExtraBehavior::Forbid, UNEXPECTED, |_, _| Ok(()))
            }
            None => reader.extras(ExtraBehavior::Ignore, UNEXPECTED, |_, _| Ok(())),
            Some((node, VarKwargsMode::Uniform)) => {
                reader.extras(ExtraBehavior::Allow, UNEXPECTED, |key, item| {
                    kwargs.set_name(key, node.validate(item.input(), state)?);
                    Ok(())
                })
            }
            Some((node, VarKwargsMode::UnpackedTypedDict)) => {
                let rest = Dict::new();
                reader.extras(ExtraBehavior::Allow, UNEXPECTED, |key, item| {
                    rest.set_name(key, item.to_value());
                    Ok(())
                })?;
                match node.validate_value(&rest.into(), state) {
                    Ok(valid) => Ok(kwargs.extend(&extract::dict(&valid)?)?),
                    Err(failure) => reader.report(failure),
                }
            }
        }
    }

    fn read(&self, input: Input, state: &mut State) -> Checked {
        let reader = Reader::of_call(Owner::Call, input, self.lookup, state)?;
        let Some(mut reader) = reader.filter(|_| !matches!(input, Input::TextDict(_))) else {
            return input.fail(ErrorType::ArgumentsType);
        };
        let mut output = Output::default();
        for (index, parameter) in self.parameters.iter().enumerate() {
            let access = parameter.access(index);
            match reader.read(&parameter.field, access, state)? {
                Some((value, origin)) if origin == Origin::Position || !access.by_keyword => {
                    output.args.push(value)
                }
                Some((value, _)) => output.kwargs.set_name(&parameter.field.name, value),
                None => {}
            }
        }
        self.read_surplus_positional(&mut reader, &mut output, state)?;
        self.read_surplus_keywords(&mut reader, &output.kwargs, state)?;
        reader.finish()?;
        Ok(output.into_value())
    }
}

impl Validate for Arguments {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        state.in_part(false, |state| self.read(input, state))
    }
}
