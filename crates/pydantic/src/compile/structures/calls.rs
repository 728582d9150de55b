//! Functions: their parameters, and the call itself.

use modelpad_engine::schema::{
    ArgumentsParameter, ArgumentsSchema, ArgumentsV3Schema, CallSchema, CoreSchema, ParameterMode,
    SchemaKind, VarKwargsMode,
};
use modelpad_python::stdlib::runtime::functools::Partial;
use modelpad_python::types::inspect::{self, Signature};
use modelpad_python::types::typing::{self, Form};
use modelpad_python::{Function, Parameter, ParameterKind};
use modelpad_value::builtins::BoundMethod;
use modelpad_value::{Result, Value, run};

use crate::compile::compiler::Compiler;
use crate::errors::{Code, user_error};

/// Which schema type describes a function's parameters.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ArgumentsStyle {
    /// `arguments`, which keeps `*args` and `**kwargs` apart from the other parameters.
    Classic,
    /// `arguments-v3`, which lists them all alike.
    V3,
}

/// Whether calls to this can be validated: it is a Python function, a method or a partial.
pub(crate) fn is_function(value: &Value) -> bool {
    value.downcast::<Function>().is_some()
        || value.downcast::<BoundMethod>().is_some()
        || value.downcast::<Partial>().is_some()
}

impl Compiler {
    pub(in crate::compile) fn call(&self, function: &Value) -> Result<CoreSchema> {
        let arguments_schema = self.arguments(function, ArgumentsStyle::Classic, None)?;
        let mut return_schema = None;
        if self.config.flag("validate_return")
            && let Some(returned) = inspect::signature(function)?.return_annotation
        {
            return_schema = Some(self.generate(&self.scope.eval(&returned)?)?);
        }
        Ok(CoreSchema::new(SchemaKind::Call(CallSchema {
            arguments_schema,
            function: function.clone(),
            function_name: None,
            return_schema,
        })))
    }

    /// `filter(index, name, annotation)` leaves a parameter out by returning `'skip'`.
    pub(in crate::compile) fn arguments(
        &self,
        function: &Value,
        style: ArgumentsStyle,
        filter: Option<&Value>,
    ) -> Result<CoreSchema> {
        let signature = inspect::signature(function)?;
        let mut annotations = Vec::new();
        for parameter in &signature.parameters {
            let annotation = parameter.annotation.as_ref().map(|it| self.scope.eval(it));
            annotations.push(annotation.transpose()?.unwrap_or_else(typing::any));
        }
        // An undefined name is an error here even if results go unchecked.
        if let Some(returned) = &signature.return_annotation {
            self.scope.eval(returned)?;
        }
        let mut schema = ArgumentsSchema {
            validate_by_name: self.config.core_config(None)?.validate_by_name,
            ..ArgumentsSchema::default()
        };
        for (index, parameter) in signature.parameters.iter().enumerate() {
            let annotation = &annotations[index];
            if let Some(filter) = filter {
                let shown = match (style, &parameter.annotation) {
                    (ArgumentsStyle::Classic, _) => annotation.clone(),
                    (ArgumentsStyle::V3, Some(written)) => written.clone(),
                    (ArgumentsStyle::V3, None) => {
                        run::import("inspect", "Parameter")?.attr("empty")?
                    }
                };
                let verdict = filter.call(&[index.into(), (&parameter.name).into(), shown])?;
                if verdict.equals(&"skip".into())? {
                    continue;
                }
            }
            let (mode, annotation) = mode_of(parameter, annotation, &signature)?;
            self.add_parameter(&mut schema, style, parameter, mode, annotation)?;
        }
        Ok(CoreSchema::new(match style {
            ArgumentsStyle::Classic => SchemaKind::Arguments(schema),
            ArgumentsStyle::V3 => SchemaKind::ArgumentsV3(ArgumentsV3Schema {
                arguments_schema: schema.arguments_schema,
                validate_by_name: schema.validate_by_name,
                ..ArgumentsV3Schema::default()
            }),
        }))
    }

    fn add_parameter(
        &self,
        schema: &mut ArgumentsSchema,
        style: ArgumentsStyle,
        parameter: &Parameter,
        mode: ParameterMode,
        annotation: &Value,
    ) -> Result<()> {
        match (style, mode) {
            (ArgumentsStyle::Classic, ParameterMode::VarArgs) => {
                schema.var_args_schema = Some(self.generate(annotation)?);
            }
            (ArgumentsStyle::Classic, ParameterMode::VarKwargsUniform) => {
                schema.var_kwargs_mode = Some(VarKwargsMode::Uniform);
                schema.var_kwargs_schema = Some(self.generate(annotation)?);
            }
            (ArgumentsStyle::Classic, ParameterMode::VarKwargsUnpackedTypedDict) => {
                schema.var_kwargs_mode = Some(VarKwargsMode::UnpackedTypedDict);
                schema.var_kwargs_schema = Some(self.by_form(annotation)?);
            }
            _ => {
                let Parameter { name, default, .. } = parameter;
                let field = self.parameter(name, annotation, default.as_ref())?;
                schema.arguments_schema.push(ArgumentsParameter {
                    name: name.clone(),
                    schema: field.schema,
                    mode: Some(mode),
                    alias: field.validation_alias,
                });
            }
        }
        Ok(())
    }
}

/// How a parameter is passed, and its annotation without the `Unpack` of `**kwargs`.
fn mode_of<'a>(
    parameter: &Parameter,
    annotation: &'a Value,
    signature: &Signature,
) -> Result<(ParameterMode, &'a Value)> {
    let mode = match (parameter.kind, typing::form(annotation)) {
        (ParameterKind::PositionalOnly, _) => ParameterMode::PositionalOnly,
        (ParameterKind::PositionalOrKeyword, _) => ParameterMode::PositionalOrKeyword,
        (ParameterKind::KeywordOnly, _) => ParameterMode::KeywordOnly,
        (ParameterKind::VarPositional, _) => ParameterMode::VarArgs,
        (ParameterKind::VarKeyword, Form::Unpack(unpacked)) => {
            check_unpacked(unpacked, signature)?;
            return Ok((ParameterMode::VarKwargsUnpackedTypedDict, unpacked));
        }
        (ParameterKind::VarKeyword, _) => ParameterMode::VarKwargsUniform,
    };
    Ok((mode, annotation))
}

/// Checks that `unpacked` is a `TypedDict` whose keys no other parameter takes.
fn check_unpacked(unpacked: &Value, signature: &Signature) -> Result<()> {
    let origin = typing::get_origin(unpacked).unwrap_or_else(|| unpacked.clone());
    let class = origin.as_class();
    let Some((class, declared)) = class.zip(class.and_then(typing::typed_dict)) else {
        let found = unpacked.repr()?;
        return Err(user_error(
            Code::UnpackTypedDict,
            format!("Expected a `TypedDict` class inside `Unpack[...]`, got {found}"),
        ));
    };
    let mut shared: Vec<String> = (signature.parameters.iter())
        .filter(|parameter| parameter.kind != ParameterKind::PositionalOnly)
        .filter(|parameter| {
            declared
                .annotations
                .iter()
                .any(|(key, _)| *key == parameter.name)
        })
        .map(|parameter| format!("'{}'", parameter.name))
        .collect();
    if shared.is_empty() {
        return Ok(());
    }
    shared.sort();
    let plural = if shared.len() == 1 { "" } else { "s" };
    Err(user_error(
        Code::OverlappingUnpackTypedDict,
        format!(
            "Typed dictionary '{}' overlaps with parameter{plural} {}",
            class.name(),
            shared.join(", ")
        ),
    ))
}
