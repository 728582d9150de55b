//! `Any`, and the special forms: `Union`, `Literal`, `ClassVar`, `Self`...

use modelpad_value::builtins::TYPE;
use modelpad_value::{
    Class, ClassDef, Instance, Member, Object, Result, Value, attribute_error, type_error,
};

use super::alias::Alias;
use super::build::{self, cached, qualified_argument, subscript_items, type_argument};
use super::{Qualifier, TypeVar};
use crate::stdlib::types::support::singleton;

/// One of `typing`'s special forms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each variant is the form of that name")]
pub enum Special {
    Annotated,
    ClassVar,
    Concatenate,
    Final,
    Literal,
    LiteralString,
    Never,
    NoReturn,
    NotRequired,
    Optional,
    ReadOnly,
    Required,
    SelfType,
    TypeAlias,
    TypeForm,
    TypeGuard,
    TypeIs,
    Union,
    Unpack,
}

impl Special {
    /// The form's name in its module.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Annotated => "Annotated",
            Self::ClassVar => "ClassVar",
            Self::Concatenate => "Concatenate",
            Self::Final => "Final",
            Self::Literal => "Literal",
            Self::LiteralString => "LiteralString",
            Self::Never => "Never",
            Self::NoReturn => "NoReturn",
            Self::NotRequired => "NotRequired",
            Self::Optional => "Optional",
            Self::ReadOnly => "ReadOnly",
            Self::Required => "Required",
            Self::SelfType => "Self",
            Self::TypeAlias => "TypeAlias",
            Self::TypeForm => "TypeForm",
            Self::TypeGuard => "TypeGuard",
            Self::TypeIs => "TypeIs",
            Self::Union => "Union",
            Self::Unpack => "Unpack",
        }
    }

    fn module(self) -> &'static str {
        match self {
            Self::TypeForm => "typing_extensions",
            _ => "typing",
        }
    }

    pub(super) fn qualifier(self) -> Option<Qualifier> {
        match self {
            Self::ClassVar => Some(Qualifier::ClassVar),
            Self::Final => Some(Qualifier::Final),
            Self::Required => Some(Qualifier::Required),
            Self::NotRequired => Some(Qualifier::NotRequired),
            Self::ReadOnly => Some(Qualifier::ReadOnly),
            _ => None,
        }
    }

    /// Whether it is a whole annotation without a subscript.
    pub(super) fn stands_alone(self) -> bool {
        self == Self::Final || !self.takes_subscript()
    }

    fn takes_subscript(self) -> bool {
        !matches!(
            self,
            Self::LiteralString | Self::Never | Self::NoReturn | Self::SelfType | Self::TypeAlias
        )
    }

    fn subscript(self, key: &Value) -> Result<Value> {
        let (name, items) = (self.name(), subscript_items(key));
        let single = |argument: Result<Value>| Ok(Alias::special(self, vec![argument?]));
        match (self, &items[..]) {
            _ if !self.takes_subscript() => {
                Err(type_error(format!("typing.{name} is not subscriptable")))
            }
            (Self::Union, _) => build::union(&items),
            (Self::Optional, _) => build::optional(key),
            (Self::Literal, _) => build::literal(&items),
            (Self::Annotated, [inner, metadata @ ..]) if !metadata.is_empty() => {
                build::annotated(inner, metadata)
            }
            (Self::Annotated, _) => Err(type_error(
                "Annotated[...] should be used with at least two arguments (a type and an \
                 annotation).",
            )),
            (Self::Concatenate, _) => concatenate(&items),
            (Self::ClassVar | Self::Final, _) => {
                let complaint = format!("typing.{name} accepts only single type.");
                single(qualified_argument(key, &complaint))
            }
            (Self::Required | Self::NotRequired | Self::ReadOnly, _) => {
                let complaint = format!("{name} accepts only a single type.");
                single(type_argument(key, &complaint))
            }
            _ => {
                let complaint = format!("typing.{name} accepts only single type.");
                single(type_argument(key, &complaint))
            }
        }
    }
}

fn concatenate(items: &[Value]) -> Result<Value> {
    let Some(last) = items.last() else {
        return Err(type_error("Cannot take a Concatenate of no types."));
    };
    if !last.is(&Value::Ellipsis) && !last.downcast().is_some_and(TypeVar::is_param_spec) {
        return Err(type_error(
            "The last parameter to Concatenate should be a ParamSpec variable or ellipsis.",
        ));
    }
    let items = build::type_arguments(items, "Concatenate[arg, ...]: each arg must be a type.")?;
    Ok(Alias::special(Special::Concatenate, items))
}

/// The unsubscripted form.
pub fn special(kind: Special) -> Value {
    singleton(kind.name(), || Value::object(SpecialForm(kind)))
}

pub(super) struct SpecialForm(pub Special);

impl Object for SpecialForm {
    fn class(&self) -> Class {
        SPECIAL_FORM.class()
    }
}

pub(super) static SPECIAL_FORM: ClassDef = ClassDef::new("typing", "_SpecialForm")
    .members(build::UNION_OPERATORS)
    .members(&[
        Member::getter("_name", name),
        Member::getter("__module__", |this| Ok(kind(this)?.module().into())),
        Member::unary("__getattr__", |this, wanted| {
            match wanted.expect_str()?.as_str() {
                "__name__" | "__qualname__" => name(this),
                _ => Err(attribute_error(wanted)),
            }
        }),
        Member::nullary("__repr__", |this| {
            let kind = kind(this)?;
            Ok(format!("{}.{}", kind.module(), kind.name()).into())
        }),
        Member::nullary("__reduce__", name),
        Member::unary("__getitem__", |this, key| {
            cached(this, key, || kind(this)?.subscript(key))
        }),
        Member::none("__iter__"),
        Member::method("__call__", |this, _| {
            Err(type_error(format!("Cannot instantiate {this:?}")))
        }),
        Member::unary("__mro_entries__", |this, _| {
            Err(type_error(format!("Cannot subclass {this:?}")))
        }),
        Member::unary("__instancecheck__", |this, _| {
            Err(type_error(format!(
                "{this:?} cannot be used with isinstance()"
            )))
        }),
        Member::unary("__subclasscheck__", |this, _| {
            Err(type_error(format!(
                "{this:?} cannot be used with issubclass()"
            )))
        }),
    ]);

fn kind(this: &Value) -> Result<Special> {
    Ok(this.expect::<SpecialForm>()?.0)
}

fn name(this: &Value) -> Result<Value> {
    Ok(kind(this)?.name().into())
}

static ANY_META: ClassDef = ClassDef::new("typing", "_AnyMeta")
    .bases(&[&TYPE])
    .members(&[
        Member::nullary("__repr__", |this| match this.expect_class()? {
            class if class.is(&ANY) => Ok("typing.Any".into()),
            class => Ok(format!("{class:?}").into()),
        }),
        Member::unary("__instancecheck__", |this, object| {
            match this.expect_class()? {
                class if class.is(&ANY) => {
                    Err(type_error("typing.Any cannot be used with isinstance()"))
                }
                class => Ok(object.class().is_subclass(class).into()),
            }
        }),
    ]);

/// `typing.Any`.
pub static ANY: ClassDef = ClassDef::new("typing", "Any")
    .metaclass(&ANY_META)
    .members(&[Member::constructor(|class, _| {
        if class.is(&ANY) {
            return Err(type_error("Any cannot be instantiated"));
        }
        Ok(Instance::new(class.clone()).into())
    })]);
