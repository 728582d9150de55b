//! Replacing type variables in annotations.

use modelpad_python::types::typing::{self, Form, Special};
use modelpad_value::{Class, Result, Value, run, type_error};

use super::GenericMetadata;
use crate::model::is_model_class;

/// What each type variable stands for.
#[derive(Clone, Default)]
pub(crate) struct TypeVarMap(Vec<(Value, Value)>);

impl TypeVarMap {
    /// Pairs the parameters of `target` with arguments, or else with their defaults.
    pub(crate) fn bind(target: &Value, parameters: &[Value], arguments: &[Value]) -> Result<Self> {
        let mismatch = |amount: &str, expected: String| -> Result<Self> {
            let (target, actual) = (target.str()?, arguments.len());
            Err(type_error(format!(
                "Too {amount} arguments for {target}; actual {actual}, expected {expected}"
            )))
        };
        if arguments.len() > parameters.len() {
            return mismatch("many", parameters.len().to_string());
        }
        let mut map = Self(
            parameters
                .iter()
                .cloned()
                .zip(arguments.iter().cloned())
                .collect(),
        );
        for parameter in &parameters[arguments.len()..] {
            let Some(default) = default_of(parameter)? else {
                let defaults = parameters
                    .iter()
                    .map(default_of)
                    .collect::<Result<Vec<_>>>()?;
                let required = defaults.iter().filter(|default| default.is_none()).count();
                return mismatch("few", format!("at least {required}"));
            };
            let default = map.replace(&default)?;
            map.0.push((parameter.clone(), default));
        }
        Ok(map)
    }

    /// The map of a parametrized model; empty for any other class.
    pub(crate) fn of_model(class: &Class) -> Self {
        let GenericMetadata {
            origin: Some(origin),
            args,
            ..
        } = GenericMetadata::of(class)
        else {
            return Self::default();
        };
        Self(
            GenericMetadata::of(&origin)
                .parameters
                .into_iter()
                .zip(args)
                .collect(),
        )
    }

    /// The map of `Box[int]`, where `Box` is an ordinary generic class or a type alias.
    pub(crate) fn of_alias(alias: &Value) -> Result<Self> {
        let Some(origin) = typing::get_origin(alias) else {
            return Ok(Self::default());
        };
        match origin.attr_opt("__parameters__")? {
            Some(parameters) => Self::bind(
                &origin,
                &parameters.to_vec()?,
                &alias.attr("__args__")?.to_vec()?,
            ),
            None => Ok(Self::default()),
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn get(&self, variable: &Value) -> Option<&Value> {
        self.0
            .iter()
            .find(|pair| pair.0.is(variable))
            .map(|pair| &pair.1)
    }

    pub(super) fn arguments(&self) -> Vec<Value> {
        self.0.iter().map(|pair| pair.1.clone()).collect()
    }

    /// Whether every variable stands for itself.
    pub(super) fn is_identity(&self) -> bool {
        self.0
            .iter()
            .all(|(variable, argument)| variable.is(argument))
    }

    /// The annotation with its type variables replaced, those of generic models included.
    pub(crate) fn replace(&self, annotation: &Value) -> Result<Value> {
        if self.is_empty() {
            return Ok(annotation.clone());
        }
        let _depth = run::descend()?;
        run::tick()?;
        let replaced = match (annotation, typing::form(annotation)) {
            (Value::Class(class), _) if is_model_class(class) => self.replace_in_model(class)?,
            (Value::List(items), _) => self.replace_all(&items.to_vec())?.map(Value::list),
            (Value::Tuple(items), _) => self.replace_all(items)?.map(Value::tuple),
            (_, Form::TypeVar(_)) => self.get(annotation).cloned(),
            (_, Form::Union(members)) => match self.replace_all(members)? {
                Some(members) => Some(rebuild_union(annotation, members)?),
                None => None,
            },
            (_, Form::Generic { args, .. } | Form::TypeAlias { args, .. }) => {
                self.replace_arguments(annotation, args)?
            }
            (
                _,
                Form::Annotated { inner, .. }
                | Form::Qualified {
                    inner: Some(inner), ..
                },
            ) => self.replace_arguments(annotation, std::slice::from_ref(inner))?,
            (_, Form::Unpack(_)) => {
                self.replace_arguments(annotation, &typing::get_args(annotation))?
            }
            _ => None,
        };
        Ok(replaced.unwrap_or_else(|| annotation.clone()))
    }

    /// `None` when nothing changes.
    pub(super) fn replace_all(&self, annotations: &[Value]) -> Result<Option<Vec<Value>>> {
        let replaced = annotations
            .iter()
            .map(|annotation| self.replace(annotation));
        let replaced: Vec<Value> = replaced.collect::<Result<_>>()?;
        let is_same = replaced
            .iter()
            .zip(annotations)
            .all(|(new, old)| new.is(old));
        Ok((!is_same).then_some(replaced))
    }

    fn replace_arguments(&self, alias: &Value, arguments: &[Value]) -> Result<Option<Value>> {
        let Some(arguments) = self.replace_all(arguments)? else {
            return Ok(None);
        };
        match (typing::form(alias), alias.type_name().as_str()) {
            (Form::Qualified { .. }, "InitVar") => Value::from(alias.class()).call(&arguments),
            (_, "GenericAlias") => typing::with_args(alias, arguments),
            _ => typing::with_args(alias, as_types(arguments)?),
        }
        .map(Some)
    }

    fn replace_in_model(&self, class: &Class) -> Result<Option<Value>> {
        let metadata = GenericMetadata::of(class);
        let (model, arguments) = match metadata.origin {
            Some(origin) => (origin, metadata.args),
            None => (class.clone(), metadata.parameters),
        };
        let arguments = self.replace_all(&arguments)?.map(Value::tuple);
        arguments
            .map(|arguments| Value::from(model).get_item(&arguments))
            .transpose()
    }
}

/// The type variables in some annotations, each once.
pub(super) fn collect_type_vars(annotations: &[Value], found: &mut Vec<Value>) -> Result<()> {
    let _depth = run::descend()?;
    for annotation in annotations {
        run::tick()?;
        let parts = match (annotation, typing::form(annotation)) {
            (_, Form::TypeVar(_)) => {
                if !found.iter().any(|known| known.is(annotation)) {
                    found.push(annotation.clone());
                }
                continue;
            }
            (Value::Class(class), _) => GenericMetadata::of(class).parameters,
            (Value::List(items), _) => items.to_vec(),
            _ => typing::get_args(annotation),
        };
        collect_type_vars(&parts, found)?;
    }
    Ok(())
}

fn default_of(parameter: &Value) -> Result<Option<Value>> {
    match typing::form(parameter) {
        Form::TypeVar(variable) => variable.default(),
        _ => Ok(None),
    }
}

/// The forms of `typing` hold `NoneType` for `None` and a `ForwardRef` for a string.
fn as_types(arguments: Vec<Value>) -> Result<Vec<Value>> {
    let convert = |argument| match argument {
        Value::None => Ok(typing::none_type()),
        Value::Str(source) => typing::forward_ref(&source),
        other => Ok(other),
    };
    arguments.into_iter().map(convert).collect()
}

/// `Any` swallows the other members of a union, and `Never` drops out of it.
fn rebuild_union(union: &Value, mut members: Vec<Value>) -> Result<Value> {
    if members
        .iter()
        .any(|member| matches!(typing::form(member), Form::Any))
    {
        return Ok(typing::any());
    }
    members.retain(|member| {
        !matches!(
            typing::form(member),
            Form::Special(Special::Never | Special::NoReturn)
        )
    });
    typing::with_args(union, as_types(members)?)
}
