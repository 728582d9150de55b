//! A typed view of any annotation.

use modelpad_value::builtins::NONE_TYPE;
use modelpad_value::{Class, Value};

use super::alias::{Alias, Style};
use super::bare::BareAlias;
use super::forward_ref::ForwardRef;
use super::special::{ANY, Special, SpecialForm, special};
use super::type_var::{PARAM_SPEC_ARGS, PARAM_SPEC_KWARGS};
use super::{GENERIC, NewType, TypeAlias, TypeVar};
use crate::stdlib::types::collections_abc::CALLABLE;
use crate::stdlib::types::dataclasses::{INIT_VAR, InitVar};

/// What an annotation is, whichever way it was spelled.
#[derive(Clone, Copy)]
pub enum Form<'a> {
    /// `typing.Any`.
    Any,
    /// `None` or `NoneType`.
    None,
    /// Any other class. An unsubscripted `List` or `Callable` gives its origin.
    Class(&'a Class),
    /// `list[int]`, `List[int]` or `Box[int]`. A `Callable` has its arguments and result in one list.
    Generic {
        /// The class that was subscripted.
        origin: &'a Class,
        /// The subscript.
        args: &'a [Value],
    },
    /// `Union[..]`, `Optional[..]` or `a | b`, flattened, with `NoneType` for `None`.
    Union(&'a [Value]),
    /// `Literal[..]`, flattened.
    Literal(&'a [Value]),
    /// `Annotated[inner, *metadata]`, flattened.
    Annotated {
        /// The type.
        inner: &'a Value,
        /// What follows it.
        metadata: &'a [Value],
    },
    /// A `TypeVar`, `ParamSpec` or `TypeVarTuple`.
    TypeVar(&'a TypeVar),
    /// The source of a string or a `ForwardRef`.
    ForwardRef(&'a str),
    /// A `NewType`.
    NewType(&'a NewType),
    /// A `TypeAliasType`, subscripted or not.
    TypeAlias {
        /// The unsubscripted alias.
        alias: &'a Value,
        /// Its state.
        definition: &'a TypeAlias,
        /// The subscript, or nothing.
        args: &'a [Value],
    },
    /// `ClassVar[inner]` and its like.
    Qualified {
        /// Which one.
        qualifier: Qualifier,
        /// The subscript, if there is one.
        inner: Option<&'a Value>,
    },
    /// `Unpack[inner]`. For `*tuple[..]` this is the value itself; see [`get_args`].
    Unpack(&'a Value),
    /// Any other unsubscripted special form.
    Special(Special),
    /// Anything else.
    Other,
}

/// A wrapper that says how a name is declared, rather than what its values are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Qualifier {
    /// `typing.ClassVar`.
    ClassVar,
    /// `typing.Final`.
    Final,
    /// `typing.Required`.
    Required,
    /// `typing.NotRequired`.
    NotRequired,
    /// `typing.ReadOnly`.
    ReadOnly,
    /// `dataclasses.InitVar`.
    InitVar,
}

/// Classifies an annotation. Runs no user code.
pub fn form(annotation: &Value) -> Form<'_> {
    match annotation {
        Value::None => Form::None,
        Value::Str(source) => Form::ForwardRef(source),
        Value::Class(class) if class.is(&NONE_TYPE) => Form::None,
        Value::Class(class) if class.is(&ANY) => Form::Any,
        Value::Class(class) if class.is(&INIT_VAR) => Form::Qualified {
            qualifier: Qualifier::InitVar,
            inner: None,
        },
        Value::Class(class) => Form::Class(class),
        _ => object_form(annotation).unwrap_or(Form::Other),
    }
}

fn object_form(annotation: &Value) -> Option<Form<'_>> {
    if let Some(alias) = annotation.downcast::<Alias>() {
        return alias_form(annotation, alias);
    }
    if let Some(bare) = annotation.downcast::<BareAlias>() {
        return bare.origin().ok().map(Form::Class);
    }
    if let Some(&SpecialForm(kind)) = annotation.downcast() {
        return Some(match kind.qualifier() {
            Some(qualifier) => Form::Qualified {
                qualifier,
                inner: None,
            },
            None => Form::Special(kind),
        });
    }
    if let Some(definition) = annotation.downcast() {
        return Some(Form::TypeAlias {
            alias: annotation,
            definition,
            args: &[],
        });
    }
    if let Some(InitVar(inner)) = annotation.downcast() {
        return Some(Form::Qualified {
            qualifier: Qualifier::InitVar,
            inner: Some(inner),
        });
    }
    let reference = annotation.downcast::<ForwardRef>();
    (reference.map(|reference| Form::ForwardRef(&reference.source)))
        .or_else(|| annotation.downcast().map(Form::TypeVar))
        .or_else(|| annotation.downcast().map(Form::NewType))
}

fn alias_form<'a>(annotation: &'a Value, alias: &'a Alias) -> Option<Form<'a>> {
    let args = &alias.args[..];
    Some(match (&alias.style, &alias.origin) {
        (Style::Pipe | Style::Special(Special::Union), _) => Form::Union(args),
        (Style::Special(Special::Literal), _) => Form::Literal(args),
        (Style::Special(Special::Unpack), _) => Form::Unpack(args.first()?),
        (Style::Starred, _) => Form::Unpack(annotation),
        (Style::Special(kind), _) => Form::Qualified {
            qualifier: kind.qualifier()?,
            inner: args.first(),
        },
        (Style::Annotated(metadata), inner) => Form::Annotated { inner, metadata },
        (_, Value::Class(origin)) => Form::Generic { origin, args },
        (_, origin) => Form::TypeAlias {
            alias: origin,
            definition: origin.downcast()?,
            args,
        },
    })
}

/// `typing.get_origin`.
pub fn get_origin(annotation: &Value) -> Option<Value> {
    if let Some(alias) = annotation.downcast::<Alias>() {
        return Some(match alias.style {
            Style::Annotated(_) => special(Special::Annotated),
            _ => alias.origin.clone(),
        });
    }
    if let Some(bare) = annotation.downcast::<BareAlias>() {
        return bare.origin().ok().map(Value::from);
    }
    if annotation.is_a(&PARAM_SPEC_ARGS) || annotation.is_a(&PARAM_SPEC_KWARGS) {
        return annotation.attr("__origin__").ok();
    }
    let is_generic = annotation.as_class().is_some_and(|it| it.is(&GENERIC));
    is_generic.then(|| annotation.clone())
}

/// `typing.get_args`.
pub fn get_args(annotation: &Value) -> Vec<Value> {
    let Some(alias) = annotation.downcast::<Alias>() else {
        return Vec::new();
    };
    if let Style::Annotated(metadata) = &alias.style {
        return [&alias.args[..], metadata].concat();
    }
    let is_callable = alias.origin.as_class().is_some_and(|it| it.is(&CALLABLE));
    match alias.args.split_last() {
        Some((result, taken)) if is_callable && !is_parameter_expression(taken) => {
            vec![Value::list(taken), result.clone()]
        }
        _ => alias.args.to_vec(),
    }
}

/// Whether a `Callable`'s arguments are `...`, a `ParamSpec` or a `Concatenate`, and not a list.
pub(super) fn is_parameter_expression(taken: &[Value]) -> bool {
    match taken {
        [Value::Ellipsis] => true,
        [only] => {
            only.downcast().is_some_and(TypeVar::is_param_spec)
                || Alias::of_special(only, Special::Concatenate).is_some()
        }
        _ => false,
    }
}
