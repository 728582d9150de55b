//! `inspect.Signature`.

use modelpad_value::builtins::MappingProxy;
use modelpad_value::{
    Args, Class, ClassDef, Dict, Member, Object, Result, Value, run, value_error,
};

use super::binding::{self, Completeness};
use super::parameter::{
    EMPTY, ParameterObject, annotation_text, describe, or_empty, parameter, unless_empty,
};
use super::{Parameter, ParameterKind, discover};

/// The parameters and result of a callable.
#[derive(Clone, Debug, Default)]
pub struct Signature {
    /// The parameters, in order.
    pub parameters: Vec<Parameter>,
    /// The annotation after `->`, if there is one.
    pub return_annotation: Option<Value>,
}

impl Signature {
    /// The `inspect.Signature` object.
    pub fn into_value(self) -> Value {
        Value::object(SignatureObject(self))
    }

    /// `str(signature)`.
    pub fn text(&self) -> Result<String> {
        let parameters = self.listed(Parameter::text)?;
        Ok(match &self.return_annotation {
            Some(result) => format!("({parameters}) -> {}", annotation_text(result)?),
            None => format!("({parameters})"),
        })
    }

    /// The parameters as `show` writes them, with `/` and `*` where they belong.
    pub(super) fn listed(&self, show: fn(&Parameter) -> Result<String>) -> Result<String> {
        let (mut parts, mut previous) = (Vec::new(), None);
        for parameter in &self.parameters {
            let kind = parameter.kind;
            if previous == Some(ParameterKind::PositionalOnly) && previous != Some(kind) {
                parts.push("/".to_owned());
            }
            if kind == ParameterKind::KeywordOnly && previous < Some(ParameterKind::VarPositional) {
                parts.push("*".to_owned());
            }
            parts.push(show(parameter)?);
            previous = Some(kind);
        }
        if previous == Some(ParameterKind::PositionalOnly) {
            parts.push("/".to_owned());
        }
        Ok(parts.join(", "))
    }

    /// `__annotations__` of a function with this signature.
    pub(super) fn annotations(&self) -> Dict {
        let parameters = self.parameters.iter();
        let own = parameters.filter_map(|it| Some((it.name.clone(), it.annotation.clone()?)));
        let result = self
            .return_annotation
            .clone()
            .map(|it| ("return".into(), it));
        Dict::from_names(own.chain(result))
    }

    /// `__kwdefaults__` of a function with this signature.
    pub(super) fn keyword_defaults(&self) -> Dict {
        let keywords = self
            .parameters
            .iter()
            .filter(|it| it.kind == ParameterKind::KeywordOnly);
        Dict::from_names(keywords.filter_map(|it| Some((&it.name, it.default.as_ref()?))))
    }

    fn check(&self) -> Result<()> {
        for (index, later) in self.parameters.iter().enumerate().skip(1) {
            let earlier = &self.parameters[index - 1];
            if later.kind < earlier.kind {
                return Err(value_error(format!(
                    "wrong parameter order: {} parameter before {} parameter",
                    describe(earlier.kind),
                    describe(later.kind)
                )));
            }
            if later.is_positional() && earlier.default.is_some() && later.default.is_none() {
                return Err(value_error("non-default argument follows default argument"));
            }
            if self.parameters[..index]
                .iter()
                .any(|it| it.name == later.name)
            {
                return Err(value_error(format!(
                    "duplicate parameter name: '{}'",
                    later.name
                )));
            }
        }
        Ok(())
    }

    fn changed(mut self, parameters: Option<&Value>, result: Option<&Value>) -> Result<Value> {
        if let Some(parameters) = parameters.and_then(Value::non_none) {
            let parameters = parameters.iter()?.map(|it| parameter(&it?).cloned());
            self.parameters = parameters.collect::<Result<_>>()?;
        }
        self.return_annotation = result.map_or(self.return_annotation, unless_empty);
        self.check().map(|()| self.into_value())
    }

    /// What equality compares: the order of keyword-only parameters does not matter.
    fn key(&self) -> Value {
        let mut parameters: Vec<&Parameter> = self.parameters.iter().collect();
        parameters.sort_by_key(|it| (it.kind, (!it.is_positional()).then(|| it.name.clone())));
        let result = or_empty(self.return_annotation.as_ref());
        Value::tuple(parameters.into_iter().map(Parameter::key).chain([result]))
    }
}

/// A signature as scripts hold it.
pub(super) struct SignatureObject(pub Signature);

impl Drop for SignatureObject {
    fn drop(&mut self) {
        modelpad_value::release(&mut self.0);
    }
}

impl Object for SignatureObject {
    fn class(&self) -> Class {
        SIGNATURE.class()
    }
}

pub(super) static SIGNATURE: ClassDef = ClassDef::new("inspect", "Signature")
    .members(crate::stdlib::types::support::NEVER_COPIED)
    .members(&[
        Member::constructor(|class, args| {
            let ([], [parameters], [result]) = args.bind_all(
                "Signature.__init__",
                [],
                ["parameters"],
                ["return_annotation"],
            )?;
            Ok(class.wrap(Signature::default().changed(parameters, result)?))
        }),
        Member::constant("empty", || Ok((&EMPTY).into())),
        Member::static_method("from_callable", discover::call_signature),
        Member::getter("parameters", |this| {
            let parameters = signature(this)?.parameters.iter();
            let by_name = Dict::from_names(
                parameters.map(|it| (&it.name, Value::object(ParameterObject(it.clone())))),
            );
            let ordered = run::import("collections", "OrderedDict")?.call(&[by_name.into()])?;
            Ok(MappingProxy::wrap(ordered))
        }),
        Member::getter("return_annotation", |this| {
            Ok(or_empty(signature(this)?.return_annotation.as_ref()))
        }),
        Member::method("replace", replace),
        Member::method("__replace__", replace),
        Member::method("bind", |this, args| {
            binding::bind(this, args, Completeness::Whole)
        }),
        Member::method("bind_partial", |this, args| {
            binding::bind(this, args, Completeness::Partial)
        }),
        Member::nullary("__str__", |this| Ok(signature(this)?.text()?.into())),
        Member::nullary("format", |this| Ok(signature(this)?.text()?.into())),
        Member::nullary("__repr__", |this| {
            Ok(format!("<{} {}>", this.type_name(), this.str()?).into())
        }),
        Member::nullary("__hash__", |this| Ok(signature(this)?.key().hash()?.into())),
        Member::unary("__eq__", |this, other| match other.downcast() {
            Some(SignatureObject(other)) => Ok(signature(this)?.key().equals(&other.key())?.into()),
            None => Ok(Value::NotImplemented),
        }),
    ]);

fn signature(this: &Value) -> Result<&Signature> {
    Ok(&this.expect::<SignatureObject>()?.0)
}

fn replace(this: &Value, args: Args) -> Result<Value> {
    let ([], [], [parameters, result]) = args.bind_all(
        "Signature.replace",
        [],
        [],
        ["parameters", "return_annotation"],
    )?;
    signature(this)?.clone().changed(parameters, result)
}
