//! `inspect.Parameter`.

use modelpad_value::builtins::Property;
use modelpad_value::{
    Args, Class, ClassDef, Dict, Member, Object, Result, Str, Value, run, value_error,
};

use super::{Parameter, ParameterKind};
use crate::stdlib::types::enums::{INT_ENUM, new_enum};
use crate::stdlib::types::support::is_valid_name;

/// Each kind in the order of its number, with its name and description.
const KINDS: [(ParameterKind, &str, &str); 5] = [
    (
        ParameterKind::PositionalOnly,
        "POSITIONAL_ONLY",
        "positional-only",
    ),
    (
        ParameterKind::PositionalOrKeyword,
        "POSITIONAL_OR_KEYWORD",
        "positional or keyword",
    ),
    (
        ParameterKind::VarPositional,
        "VAR_POSITIONAL",
        "variadic positional",
    ),
    (ParameterKind::KeywordOnly, "KEYWORD_ONLY", "keyword-only"),
    (ParameterKind::VarKeyword, "VAR_KEYWORD", "variadic keyword"),
];

pub(super) static EMPTY: ClassDef = ClassDef::new("inspect", "_empty");

pub(super) fn or_empty(value: Option<&Value>) -> Value {
    value.cloned().unwrap_or_else(|| (&EMPTY).into())
}

pub(super) fn unless_empty(value: &Value) -> Option<Value> {
    (!value.as_class().is_some_and(|it| it.is(&EMPTY))).then(|| value.clone())
}

pub(super) fn kind_enum() -> Result<Value> {
    let members = Dict::from_names(KINDS.map(|(kind, name, _)| (name, kind as i64)));
    let class = new_enum(&INT_ENUM.class(), "inspect", "_ParameterKind", members)?;
    let name = Value::function("__str__", |args| {
        args.unpack::<1, 0>("__str__")?.0[0].attr("name")
    });
    let description = Value::function("description", |args| {
        Ok(describe(kind_of(args.unpack::<1, 0>("description")?.0[0])?).into())
    });
    class.set_attr("__str__", name)?;
    class.set_attr("description", Property::from_getter(description))?;
    Ok(class)
}

pub(super) fn describe(kind: ParameterKind) -> &'static str {
    KINDS[kind as usize].2
}

fn kind_value(kind: ParameterKind) -> Result<Value> {
    run::import("inspect", "_ParameterKind")?.attr(KINDS[kind as usize].1)
}

fn kind_of(value: &Value) -> Result<ParameterKind> {
    let known = KINDS
        .iter()
        .find(|(kind, ..)| value.as_i64() == Some(*kind as i64));
    let invalid = || value_error(format!("value {value:?} is not a valid Parameter.kind"));
    known.map(|(kind, ..)| *kind).ok_or_else(invalid)
}

impl Parameter {
    /// An ordinary parameter with neither default nor annotation.
    pub fn plain(name: impl Into<Str>) -> Self {
        Self {
            name: name.into(),
            kind: ParameterKind::PositionalOrKeyword,
            default: None,
            annotation: None,
        }
    }

    pub(super) fn is_variadic(&self) -> bool {
        matches!(
            self.kind,
            ParameterKind::VarPositional | ParameterKind::VarKeyword
        )
    }

    pub(super) fn is_positional(&self) -> bool {
        self.kind < ParameterKind::VarPositional
    }

    pub(super) fn text(&self) -> Result<String> {
        let mut text = match self.kind {
            ParameterKind::VarPositional => format!("*{}", self.name),
            ParameterKind::VarKeyword => format!("**{}", self.name),
            _ => self.name.to_string(),
        };
        if let Some(annotation) = &self.annotation {
            text += &format!(": {}", annotation_text(annotation)?);
        }
        if let Some(default) = &self.default {
            text += if self.annotation.is_some() {
                " = "
            } else {
                "="
            };
            text += &default.repr()?;
        }
        Ok(text)
    }

    pub(super) fn key(&self) -> Value {
        Value::tuple([
            (&self.name).into(),
            (self.kind as i64).into(),
            or_empty(self.default.as_ref()),
            or_empty(self.annotation.as_ref()),
        ])
    }

    /// This parameter with the given arguments of `Parameter()` in place.
    fn changed(mut self, given: [Option<&Value>; 4]) -> Result<Value> {
        let [name, kind, default, annotation] = given;
        self.name = name.map_or(Ok(&self.name), Value::expect_str)?.clone();
        self.kind = kind.map_or(Ok(self.kind), kind_of)?;
        self.default = default.map_or(self.default, unless_empty);
        self.annotation = annotation.map_or(self.annotation, unless_empty);
        if self.is_variadic() && self.default.is_some() {
            let kind = describe(self.kind);
            return Err(value_error(format!(
                "{kind} parameters cannot have default values"
            )));
        }
        if !is_valid_name(&self.name) {
            let name = Value::from(self.name);
            return Err(value_error(format!(
                "{name:?} is not a valid parameter name"
            )));
        }
        Ok(Value::object(ParameterObject(self)))
    }
}

/// An annotation as a signature shows it.
pub(super) fn annotation_text(annotation: &Value) -> Result<String> {
    let module = annotation.attr_opt("__module__")?.unwrap_or_default();
    match annotation {
        _ if module.as_str().is_some_and(|module| module == "typing") => {
            Ok(annotation.repr()?.replace("typing.", ""))
        }
        Value::Class(class) => Ok(class.full_name()),
        _ => Ok(annotation.repr()?.to_string()),
    }
}

/// A parameter as scripts hold it.
pub(super) struct ParameterObject(pub Parameter);

impl Drop for ParameterObject {
    fn drop(&mut self) {
        modelpad_value::release(&mut self.0.default);
        modelpad_value::release(&mut self.0.annotation);
    }
}

impl Object for ParameterObject {
    fn class(&self) -> Class {
        PARAMETER.class()
    }
}

pub(super) static PARAMETER: ClassDef = ClassDef::new("inspect", "Parameter")
    .members(crate::stdlib::types::support::NEVER_COPIED)
    .members(&[
        Member::constructor(|class, args| {
            let ([name, kind], [], [default, annotation]) = args.bind_all(
                "Parameter.__init__",
                ["name", "kind"],
                [],
                ["default", "annotation"],
            )?;
            let given = [Some(name), Some(kind), default, annotation];
            Ok(class.wrap(Parameter::plain("").changed(given)?))
        }),
        Member::constant("empty", || Ok((&EMPTY).into())),
        Member::constant("POSITIONAL_ONLY", || {
            kind_value(ParameterKind::PositionalOnly)
        }),
        Member::constant("POSITIONAL_OR_KEYWORD", || {
            kind_value(ParameterKind::PositionalOrKeyword)
        }),
        Member::constant("VAR_POSITIONAL", || {
            kind_value(ParameterKind::VarPositional)
        }),
        Member::constant("KEYWORD_ONLY", || kind_value(ParameterKind::KeywordOnly)),
        Member::constant("VAR_KEYWORD", || kind_value(ParameterKind::VarKeyword)),
        Member::getter("name", |this| Ok(parameter(this)?.name.clone().into())),
        Member::getter("kind", |this| kind_value(parameter(this)?.kind)),
        Member::getter("default", |this| {
            Ok(or_empty(parameter(this)?.default.as_ref()))
        }),
        Member::getter("annotation", |this| {
            Ok(or_empty(parameter(this)?.annotation.as_ref()))
        }),
        Member::method("replace", replace),
        Member::method("__replace__", replace),
        Member::nullary("__str__", |this| Ok(parameter(this)?.text()?.into())),
        Member::nullary("__repr__", |this| {
            Ok(format!("<{} \"{}\">", this.type_name(), this.str()?).into())
        }),
        Member::nullary("__hash__", |this| Ok(parameter(this)?.key().hash()?.into())),
        Member::unary("__eq__", |this, other| match other.downcast() {
            Some(ParameterObject(other)) => Ok(parameter(this)?.key().equals(&other.key())?.into()),
            None => Ok(Value::NotImplemented),
        }),
    ]);

pub(super) fn parameter(this: &Value) -> Result<&Parameter> {
    Ok(&this.expect::<ParameterObject>()?.0)
}

fn replace(this: &Value, args: Args) -> Result<Value> {
    let names = ["name", "kind", "default", "annotation"];
    let ([], [], given) = args.bind_all("Parameter.replace", [], [], names)?;
    parameter(this)?.clone().changed(given)
}
