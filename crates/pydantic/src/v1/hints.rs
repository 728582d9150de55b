//! Annotations as Pydantic 1 sees them: a bare `List` has arguments, and `conlist` has an origin.

use modelpad_python::types::collections_abc::CALLABLE;
use modelpad_python::types::typing::{self, Form, Qualifier};
use modelpad_value::exception::NAME_ERROR;
use modelpad_value::{Class, Dict, Result, Str, Value};

/// The class of a container type, with its arguments.
pub(super) fn generic_parts(annotation: &Value) -> Result<Option<(Class, Vec<Value>)>> {
    Ok(match typing::form(annotation) {
        Form::Generic { origin, args } => Some((
            origin.clone(),
            args.iter().map(with_references).collect::<Result<_>>()?,
        )),
        Form::Class(origin) if annotation.as_class().is_none() => {
            let count = usize::try_from(annotation.attr("_nparams")?.to_i64()?).unwrap_or(0);
            Some((origin.clone(), vec![typing::any(); count]))
        }
        Form::Class(class) => match (class.lookup("__origin__"), class.lookup("__args__")) {
            (Some(Value::Class(origin)), Some(args)) => Some((origin, args.to_vec()?)),
            _ => None,
        },
        _ => None,
    })
}

/// The class of a type, subscripted or not.
pub(super) fn class_of(annotation: &Value) -> Option<&Class> {
    match typing::form(annotation) {
        Form::Class(class) | Form::Generic { origin: class, .. } => Some(class),
        _ => None,
    }
}

/// Turns strings into references, which `list['Node']` does not do by itself.
fn with_references(argument: &Value) -> Result<Value> {
    let _depth = modelpad_value::run::descend()?;
    match (argument, typing::form(argument)) {
        (Value::Str(source), _) => typing::forward_ref(source),
        (_, Form::Generic { args, .. }) if argument.is_a(&typing::GENERIC_ALIAS) => {
            let converted = args.iter().map(with_references).collect::<Result<_>>()?;
            typing::with_args(argument, converted)
        }
        _ => Ok(argument.clone()),
    }
}

pub(super) fn is_any(annotation: &Value) -> bool {
    let is_object = annotation
        .as_class()
        .is_some_and(|it| it.is(&modelpad_value::builtins::OBJECT));
    is_object || matches!(typing::form(annotation), Form::Any)
}

pub(super) fn is_none(annotation: &Value) -> bool {
    matches!(
        typing::form(annotation),
        Form::None | Form::Literal([Value::None])
    )
}

pub(super) fn is_reference(annotation: &Value) -> bool {
    annotation.is_a(&typing::FORWARD_REF)
}

pub(super) fn is_callable(annotation: &Value) -> bool {
    class_of(annotation).is_some_and(|class| class.is(&CALLABLE))
}

pub(super) fn is_pattern(annotation: &Value) -> bool {
    matches!(typing::form(annotation), Form::Class(class) if class.inherits_named("re", "Pattern"))
}

pub(super) fn is_qualified(annotation: &Value, wanted: Qualifier) -> bool {
    match typing::form(annotation) {
        Form::Qualified { qualifier, .. } => qualifier == wanted,
        Form::ForwardRef(source) => {
            wanted == Qualifier::ClassVar && source.starts_with("ClassVar[")
        }
        _ => false,
    }
}

/// The members of a union, or else the type alone.
pub(super) fn alternatives(annotation: &Value) -> &[Value] {
    match typing::form(annotation) {
        Form::Union(members) => members,
        _ => std::slice::from_ref(annotation),
    }
}

/// A type as reprs, error locations and the names of generic models show it.
pub(super) fn display(annotation: &Value) -> Result<String> {
    let _depth = modelpad_value::run::descend()?;
    Ok(match typing::form(annotation) {
        Form::Union(members) => format!("Union[{}]", crate::repr::join(members, display)?),
        Form::Any | Form::Class(_) | Form::Special(_) => {
            annotation.attr("__name__")?.str()?.to_string()
        }
        _ if is_reference(annotation) || typing::get_origin(annotation).is_some() => {
            annotation.str()?.replace("typing.", "")
        }
        _ => annotation
            .as_class()
            .map_or_else(|| annotation.type_name(), Class::name)
            .to_string(),
    })
}

/// The globals of the module called `name`, or nothing if it is not loaded.
pub(super) fn globals_of(name: &Value) -> Dict {
    let globals = name.as_str().and_then(|name| typing::module_globals(name));
    globals
        .and_then(|it| it.as_dict().cloned())
        .unwrap_or_default()
}

/// The annotations of a class body. One that names something unknown is left as a reference.
pub(super) fn resolve(annotations: &Dict, module: &Value) -> Result<Vec<(Str, Value)>> {
    let globals = globals_of(module).into();
    let resolve =
        |(name, written): (Str, Value)| match typing::evaluate(&written, &globals, &Value::None) {
            _ if written.is_none() => Ok((name, written)),
            Err(error) if error.is_a(&NAME_ERROR) => Ok((name, with_references(&written)?)),
            evaluated => Ok((name, evaluated?)),
        };
    annotations.names().map(resolve).collect()
}
