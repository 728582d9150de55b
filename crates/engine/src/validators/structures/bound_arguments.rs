//! `arguments-v3`: like `arguments`, or from a mapping with an entry for each parameter,
//! `*args` and `**kwargs` included.

use modelpad_value::{Dict, Result, Value};

use super::Arguments;
use super::arguments::{Output, Parameter};
use super::field::{Field, Lookup};
use super::reader::{Access, IfAbsent, Owner, Reader};
use crate::errors::{Checked, ErrorType, Failure, schema_error};
use crate::input::Input;
use crate::schema::{
    ArgumentsParameter, ArgumentsV3Schema, ExtraBehavior, ParameterMode, VarKwargsMode,
};
use crate::state::State;
use crate::validators::{Builder, Node, Validate};
use crate::{ArgsKwargs, extract};

pub(crate) struct BoundArguments {
    call: Arguments,
    /// `*args` and `**kwargs`, where there are such.
    variadic: Vec<Parameter>,
}

impl BoundArguments {
    pub fn build(schema: &ArgumentsV3Schema, builder: &mut Builder) -> Result<Self> {
        check_order(&schema.arguments_schema)?;
        let all = Parameter::build_all(&schema.arguments_schema, builder)?;
        let (parameters, variadic): (Vec<_>, Vec<_>) = all.into_iter().partition(|parameter| {
            parameter.is_positional() || parameter.mode == ParameterMode::KeywordOnly
        });
        let node = |mode| {
            variadic
                .iter()
                .find(|parameter| parameter.mode == mode)
                .map(|parameter| parameter.field.node.clone())
        };
        let uniform =
            node(ParameterMode::VarKwargsUniform).map(|node| (node, VarKwargsMode::Uniform));
        let unpacked = node(ParameterMode::VarKwargsUnpackedTypedDict)
            .map(|node| (node, VarKwargsMode::UnpackedTypedDict));
        let config = builder.config();
        let call = Arguments {
            parameters,
            var_args: node(ParameterMode::VarArgs),
            var_kwargs: uniform.or(unpacked),
            lookup: Lookup::of(&config)
                .overridden(schema.validate_by_alias, schema.validate_by_name),
            extra: schema
                .extra_behavior
                .or(config.extra_fields_behavior)
                .unwrap_or(ExtraBehavior::Forbid),
        };
        Ok(Self { call, variadic })
    }

    fn read_mapping<'a>(&'a self, mut reader: Reader<'a>, state: &mut State) -> Checked {
        let mut output = Output::default();
        let (positional, keyword_only): (Vec<_>, Vec<_>) = self
            .call
            .parameters
            .iter()
            .partition(|parameter| parameter.is_positional());
        let (var_args, var_kwargs): (Vec<_>, Vec<_>) = self
            .variadic
            .iter()
            .partition(|parameter| parameter.mode == ParameterMode::VarArgs);
        for parameter in [positional, var_args, keyword_only, var_kwargs].concat() {
            if self
                .variadic
                .iter()
                .any(|variadic| variadic.mode == parameter.mode)
            {
                read_variadic(parameter, &mut reader, &mut output, state)
                    .or_else(|failure| reader.report(failure))?;
                continue;
            }
            match reader.read(
                &parameter.field,
                Access::keyword(IfAbsent::Report(parameter.missing())),
                state,
            )? {
                Some((value, _)) if parameter.is_positional() => output.args.push(value),
                Some((value, _)) => output.kwargs.set_name(&parameter.field.name, value),
                None => {}
            }
        }
        reader.extras(
            state.options.extra.unwrap_or(self.call.extra),
            ErrorType::ExtraForbidden,
            |_, _| Ok(()),
        )?;
        reader.finish()?;
        Ok(output.into_value())
    }
}

fn read_variadic<'a>(
    parameter: &'a Parameter,
    reader: &mut Reader<'a>,
    output: &mut Output,
    state: &mut State,
) -> Checked<()> {
    let Field { node, .. } = &parameter.field;
    let found = reader.find(&parameter.field)?;
    let nothing = Value::Dict(Dict::new());
    let (path, input) = found.as_ref().map_or(
        (parameter.field.own_path(), Input::Python(&nothing)),
        |(path, item)| (*path, item.input()),
    );
    let outcome = match parameter.mode {
        ParameterMode::VarKwargsUnpackedTypedDict => node
            .validate(input, state)
            .and_then(|valid| Ok(output.kwargs.extend(&extract::dict(&valid)?)?)),
        _ if found.is_none() => Ok(()),
        ParameterMode::VarArgs => read_var_args(node, input, &mut output.args, state),
        _ => read_var_kwargs(node, input, &output.kwargs, state),
    };
    outcome.map_err(|failure| failure.under(reader.location(&parameter.field, path)))
}

fn read_var_args(
    node: &Node,
    input: Input,
    args: &mut Vec<Value>,
    state: &mut State,
) -> Checked<()> {
    let Some(mut items) = input.items()? else {
        return input.fail(ErrorType::TupleType);
    };
    let mut errors = Vec::new();
    while let Some((index, item)) = items.next()? {
        match node.validate(item.input(), state) {
            Ok(value) => args.push(value),
            Err(failure) => failure.at(index).collect_into(&mut errors)?,
        }
    }
    Failure::unless_empty(errors)
}

fn read_var_kwargs(node: &Node, input: Input, kwargs: &Dict, state: &mut State) -> Checked<()> {
    let Some(source) = input.to_source(false) else {
        return input.fail(ErrorType::DictType);
    };
    let mut reader = Reader::new(Owner::Call, input, Some(source), Lookup::ANY_NAME, state)?;
    reader.extras(
        ExtraBehavior::Allow,
        ErrorType::ExtraForbidden,
        |key, item| {
            kwargs.set_name(key, node.validate(item.input(), state)?);
            Ok(())
        },
    )?;
    reader.finish()
}

/// The kinds of parameter must come in the order of a Python signature.
fn check_order(parameters: &[ArgumentsParameter]) -> Result<()> {
    let rank = |parameter: &ArgumentsParameter| match parameter.mode.unwrap_or_default() {
        ParameterMode::PositionalOnly => 0,
        ParameterMode::PositionalOrKeyword => 1,
        ParameterMode::VarArgs => 2,
        ParameterMode::KeywordOnly => 3,
        ParameterMode::VarKwargsUniform | ParameterMode::VarKwargsUnpackedTypedDict => 4,
    };
    for (index, parameter) in parameters.iter().enumerate().skip(1) {
        let name = &parameter.name;
        let message = match (rank(&parameters[index - 1]), rank(parameter)) {
            _ if parameters[..index]
                .iter()
                .any(|earlier| earlier.name == *name) =>
            {
                format!("Duplicate parameter '{name}'")
            }
            (1.., 0) => {
                format!("Positional only parameter '{name}' cannot follow other parameter kinds")
            }
            (2.., 1) => format!(
                "Positional or keyword parameter '{name}' cannot follow variadic or keyword only parameters"
            ),
            (2, 2) => format!("Duplicate variadic positional parameter '{name}'"),
            (3.., 2) => format!(
                "Variadic positional parameter '{name}' cannot follow variadic or keyword only parameters"
            ),
            (4, 3) => format!(
                "Keyword only parameter '{name}' cannot follow variadic keyword only parameter"
            ),
            (4, 4) => format!("Duplicate variadic keyword parameter '{name}'"),
            _ => continue,
        };
        return Err(schema_error(message));
    }
    Ok(())
}

impl Validate for BoundArguments {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        if input
            .as_python()
            .and_then(Value::downcast::<ArgsKwargs>)
            .is_some()
        {
            return self.call.validate(input, state);
        }
        let Some(source) = input.to_source(false) else {
            return input.fail(ErrorType::ArgumentsType);
        };
        let reader = Reader::new(Owner::Call, input, Some(source), self.call.lookup, state)?;
        state.in_part(false, |state| self.read_mapping(reader, state))
    }
}
