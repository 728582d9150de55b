//! Subscripted types of every spelling: `list[int]`, `int | None`, `List[int]`, `Literal[1]`...

use modelpad_value::{
    Args, Class, ClassDef, Member, Object, Result, Str, Tuple, Value, attribute_error, hash, run,
    type_error,
};

use super::bare::BareDef;
use super::build::{self, cached, subscript_items};
use super::special::{Special, special};
use super::substitute::{collect_parameters, specialize};
use super::{GENERIC, display};
use crate::stdlib::types::collections_abc::CALLABLE;
use crate::stdlib::types::support::{NEVER_COPIED, is_dunder, once};

/// An origin with its subscript.
pub(super) struct Alias {
    pub style: Style,
    /// `__origin__`; for `Annotated`, the type inside.
    pub origin: Value,
    pub args: Tuple,
    pub parameters: Vec<Value>,
}

/// How an alias was spelled, which decides its class, repr and equality.
#[derive(Clone)]
pub(super) enum Style {
    /// `list[int]`.
    Builtin,
    /// `*tuple[int, ...]`.
    Starred,
    /// `int | str`.
    Pipe,
    /// `List[int]`.
    Named(&'static BareDef),
    /// A subscripted subclass of `Generic`.
    User,
    /// `Union[..]`, `Literal[..]`, `ClassVar[..]` and the other special forms.
    Special(Special),
    /// `Annotated[..]`, with its metadata.
    Annotated(Tuple),
}

impl Alias {
    pub fn value(style: Style, origin: Value, args: impl Into<Tuple>) -> Value {
        let args = args.into();
        Value::object(Self {
            style,
            origin,
            parameters: collect_parameters(&args),
            args,
        })
    }

    pub fn special(kind: Special, args: impl Into<Tuple>) -> Value {
        Self::value(Style::Special(kind), special(kind), args)
    }

    /// The alias that `value` is, if it is the special form `kind` subscripted.
    pub fn of_special(value: &Value, kind: Special) -> Option<&Self> {
        let alias = value.downcast::<Self>()?;
        matches!(alias.style, Style::Special(own) if own == kind).then_some(alias)
    }

    pub fn is_union(&self) -> bool {
        matches!(self.style, Style::Pipe | Style::Special(Special::Union))
    }

    pub fn is_builtin(&self) -> bool {
        matches!(self.style, Style::Builtin | Style::Starred)
    }

    pub fn is_callable(&self) -> bool {
        self.origin.as_class().is_some_and(|it| it.is(&CALLABLE))
    }

    /// The other member of a union of two, one of which is `None`.
    pub fn optional_of(&self) -> Option<&Value> {
        match &self.args[..] {
            [none, other] | [other, none] if none.is(&build::none_type()) => Some(other),
            _ => None,
        }
    }

    /// `_name`: what `typing` calls the alias, if it has a name of its own.
    fn name(&self) -> Option<&'static str> {
        match self.style {
            Style::Named(bare) => Some(bare.name),
            Style::Annotated(_) => Some("Annotated"),
            Style::Special(Special::Union) if self.optional_of().is_some() => Some("Optional"),
            _ => None,
        }
    }

    fn equals(&self, other: &Self) -> Result<Option<bool>> {
        let same_args = || Value::from(self.args.clone()).equals(&other.args.clone().into());
        Ok(Some(match (&self.style, &other.style) {
            _ if self.is_union() && other.is_union() => {
                same_members(&self.args, &other.args, Value::same)?
            }
            (Style::Special(Special::Literal), Style::Special(Special::Literal)) => {
                same_members(&self.args, &other.args, build::same_literal)?
            }
            (Style::Annotated(mine), Style::Annotated(theirs)) => {
                same_args()? && Value::from(mine.clone()).equals(&theirs.clone().into())?
            }
            (Style::Builtin, Style::Builtin)
            | (Style::Starred, Style::Starred)
            | (Style::Named(_) | Style::User, Style::Named(_) | Style::User)
            | (Style::Special(_), Style::Special(_)) => {
                self.origin.same(&other.origin)? && same_args()?
            }
            _ => return Ok(None),
        }))
    }

    fn hash(&self) -> Result<i64> {
        if self.is_union() || matches!(self.style, Style::Special(Special::Literal)) {
            let add = |sum: i64, member: &Value| Ok(sum.wrapping_add(member.hash()?));
            return self.args.iter().try_fold(0, add);
        }
        let subscript = match &self.style {
            Style::Annotated(metadata) => metadata,
            _ => &self.args,
        };
        Ok(self.origin.hash()? ^ hash::of_items(subscript)?)
    }
}

fn same_members(
    left: &[Value],
    right: &[Value],
    same: fn(&Value, &Value) -> Result<bool>,
) -> Result<bool> {
    let together = build::distinct([left, right].concat(), same)?;
    Ok(left.len() == right.len() && together.len() == left.len())
}

impl Drop for Alias {
    fn drop(&mut self) {
        modelpad_value::release(&mut self.origin);
        modelpad_value::release(&mut self.parameters);
    }
}

impl Object for Alias {
    fn class(&self) -> Class {
        let def = match self.style {
            Style::Builtin if self.is_callable() => &BUILTIN_CALLABLE_ALIAS,
            Style::Builtin | Style::Starred => &GENERIC_ALIAS,
            Style::Pipe => &UNION_TYPE,
            Style::Named(_) if self.is_callable() => &CALLABLE_ALIAS,
            Style::Special(Special::Union) => &UNION_ALIAS,
            Style::Special(Special::Literal) => &LITERAL_ALIAS,
            Style::Special(Special::Unpack) => &UNPACK_ALIAS,
            Style::Special(Special::Concatenate) => &CONCATENATE_ALIAS,
            Style::Annotated(_) => &ANNOTATED_ALIAS,
            Style::Named(_) | Style::User | Style::Special(_) => &TYPING_ALIAS,
        };
        def.class()
    }
}

static COMMON: &[Member] = &[
    Member::getter("__args__", |this| Ok(alias(this)?.args.clone().into())),
    Member::getter("__parameters__", |this| {
        Ok(Value::tuple(&alias(this)?.parameters))
    }),
    Member::nullary("__repr__", |this| Ok(display::alias(alias(this)?)?.into())),
    Member::nullary("__hash__", |this| Ok(alias(this)?.hash()?.into())),
    Member::unary("__eq__", |this, other| {
        let other = other.downcast().map(|other| alias(this)?.equals(other));
        Ok((other.transpose()?.flatten()).map_or(Value::NotImplemented, Value::from))
    }),
    Member::nullary("__reduce__", reduce),
    Member::unary("__getitem__", |this, key| {
        let make = || specialize(this, alias(this)?, subscript_items(key));
        match alias(this)?.style {
            Style::Builtin | Style::Starred | Style::Pipe => make(),
            _ => cached(this, key, make),
        }
    }),
    Member::unary("__instancecheck__", |this, object| {
        check(this, "isinstance", |member| object.is_instance(member))
    }),
    Member::unary("__subclasscheck__", |this, class| {
        check(this, "issubclass", |member| class.is_subclass(member))
    }),
];

/// What all but `int | str` have.
static PROXY: &[Member] = &[
    Member::getter("__origin__", |this| Ok(alias(this)?.origin.clone())),
    Member::getter("__module__", |this| match alias(this)? {
        alias if alias.name().is_some() => Ok("typing".into()),
        alias => alias.origin.attr("__module__"),
    }),
    Member::unary("__getattr__", forward_attribute),
    Member::unary("__mro_entries__", mro_entries),
    Member::method("__call__", instantiate),
    Member::nullary("__iter__", |this| {
        let unpacked = match alias(this)? {
            it if it.is_builtin() => Alias::value(Style::Starred, it.origin.clone(), &it.args[..]),
            _ => Alias::special(Special::Unpack, vec![this.clone()]),
        };
        once(unpacked)
    }),
];

/// `types.GenericAlias`.
pub static GENERIC_ALIAS: ClassDef = ClassDef::new("types", "GenericAlias")
    .members(COMMON)
    .members(NEVER_COPIED)
    .members(PROXY)
    .members(build::PIPE_OPERATORS)
    .members(&[
        Member::constructor(|class, args| {
            let ([origin, key], []) = args.unpack("GenericAlias")?;
            Ok(class.wrap(build::generic_alias(origin.clone(), subscript_items(key))))
        }),
        Member::getter("__unpacked__", |this| {
            Ok(matches!(alias(this)?.style, Style::Starred).into())
        }),
    ]);

/// `types.UnionType`.
pub static UNION_TYPE: ClassDef = ClassDef::new("types", "UnionType")
    .sealed()
    .members(COMMON)
    .members(NEVER_COPIED)
    .members(build::PIPE_OPERATORS)
    .members(&[Member::constant("__module__", || Ok("types".into()))]);

pub(super) static TYPING_ALIAS: ClassDef = ClassDef::new("typing", "_GenericAlias")
    .members(COMMON)
    .members(NEVER_COPIED)
    .members(PROXY)
    .members(build::UNION_OPERATORS)
    .members(&[
        Member::getter("_name", |this| Ok(alias(this)?.name().into())),
        Member::unary("copy_with", |this, args| {
            build::with_args(this, subscript_items(args))
        }),
    ]);

static BUILTIN_CALLABLE_ALIAS: ClassDef =
    ClassDef::new("collections.abc", "_CallableGenericAlias").bases(&[&GENERIC_ALIAS]);
static CALLABLE_ALIAS: ClassDef = typing_alias("_CallableGenericAlias");
static UNPACK_ALIAS: ClassDef = typing_alias("_UnpackGenericAlias");
static CONCATENATE_ALIAS: ClassDef = typing_alias("_ConcatenateGenericAlias");
pub(super) static UNION_ALIAS: ClassDef = typing_alias("_UnionGenericAlias");
pub(super) static LITERAL_ALIAS: ClassDef = typing_alias("_LiteralGenericAlias");
pub(super) static ANNOTATED_ALIAS: ClassDef =
    typing_alias("_AnnotatedAlias").members(&[Member::getter(
        "__metadata__",
        |this| match &alias(this)?.style {
            Style::Annotated(metadata) => Ok(metadata.clone().into()),
            _ => Err(attribute_error("__metadata__")),
        },
    )]);

const fn typing_alias(name: &'static str) -> ClassDef {
    static BASES: [&ClassDef; 1] = [&TYPING_ALIAS];
    ClassDef::new("typing", name).bases(&BASES)
}

fn alias(this: &Value) -> Result<&Alias> {
    this.expect()
}

fn check(this: &Value, function: &str, test: impl Fn(&Value) -> Result<bool>) -> Result<Value> {
    let alias = alias(this)?;
    if alias.is_builtin() {
        return Err(type_error(format!(
            "{function}() argument 2 cannot be a parameterized generic"
        )));
    }
    if !alias.is_union() {
        return Err(type_error(
            "Subscripted generics cannot be used with class and instance checks",
        ));
    }
    for member in alias.args.iter() {
        if test(member)? {
            return Ok(true.into());
        }
    }
    Ok(false.into())
}

/// How `pickle` makes the alias again.
fn reduce(this: &Value) -> Result<Value> {
    let alias = alias(this)?;
    let args = Value::from(alias.args.clone());
    let getitem = || run::import("operator", "getitem");
    let (function, arguments) = match &alias.style {
        Style::Builtin | Style::Starred => ((&GENERIC_ALIAS).into(), [alias.origin.clone(), args]),
        Style::Pipe => (
            run::import("functools", "reduce")?,
            [run::import("operator", "or_")?, args],
        ),
        Style::Named(bare) if alias.is_callable() => (
            getitem()?,
            [
                run::import("typing", bare.name)?,
                Value::tuple(super::get_args(this)),
            ],
        ),
        Style::Named(bare) => (getitem()?, [run::import("typing", bare.name)?, args]),
        Style::Annotated(metadata) => (
            getitem()?,
            [
                special(Special::Annotated),
                Value::tuple([&alias.args[..], metadata].concat()),
            ],
        ),
        Style::User | Style::Special(_) => match &alias.args[..] {
            [only] => (getitem()?, [alias.origin.clone(), only.clone()]),
            _ => (getitem()?, [alias.origin.clone(), args]),
        },
    };
    Ok(Value::tuple([function, Value::tuple(arguments)]))
}

fn forward_attribute(this: &Value, name: &Value) -> Result<Value> {
    let (alias, name) = (alias(this)?, name.expect_str()?);
    match name.as_str() {
        "__bases__" if alias.is_builtin() => Err(this.no_attribute(name)),
        _ if alias.is_builtin() => alias.origin.attr(name),
        "__name__" | "__qualname__" => match alias.name() {
            Some(own) => Ok(Str::intern(own).into()),
            None => alias.origin.attr("__name__"),
        },
        _ if is_dunder(name) => Err(attribute_error(name)),
        _ => alias.origin.attr(name),
    }
}

fn mro_entries(this: &Value, bases: &Value) -> Result<Value> {
    let (alias, bases) = (alias(this)?, bases.to_vec()?);
    let later = bases.iter().skip_while(|base| !base.is(this)).skip(1);
    match alias.style {
        Style::Special(_) => Err(type_error(format!("Cannot subclass {}", this.repr()?))),
        Style::Named(_) => Ok(named_mro_entries(&alias.origin, this, &bases)),
        Style::User if alias.origin.is(&(&GENERIC).into()) => {
            let is_protocol = |base: &Value| base.is(&(&super::PROTOCOL).into());
            let mut later = later.filter(|base| base.is_a(&TYPING_ALIAS));
            let is_redundant = later.next().is_some() || bases.iter().any(is_protocol);
            Ok(Value::tuple((!is_redundant).then_some(&alias.origin)))
        }
        _ => Ok(Value::tuple([&alias.origin])),
    }
}

/// The bases that `List[T]` stands for: `list`, and `Generic` unless a later base brings it.
pub(super) fn named_mro_entries(origin: &Value, this: &Value, bases: &[Value]) -> Value {
    let mut later = bases.iter().skip_while(|base| !base.is(this)).skip(1);
    let brings_generic = |base: &Value| match base {
        Value::Class(class) => class.inherits(&GENERIC),
        _ => base.is_a(&TYPING_ALIAS),
    };
    let origin = (!bases.iter().any(|base| base.is(origin))).then(|| origin.clone());
    let generic = (!later.any(brings_generic)).then(|| Value::from(&GENERIC));
    Value::tuple(origin.into_iter().chain(generic))
}

fn instantiate(this: &Value, args: Args) -> Result<Value> {
    let alias = alias(this)?;
    if let Style::Named(bare) = alias.style {
        bare.check_instantiable()?;
    }
    let made = alias.origin.call(args)?;
    match made.set_attr("__orig_class__", this) {
        Err(error) if !error.is_a(&modelpad_value::exception::EXCEPTION) => Err(error),
        _ => Ok(made),
    }
}
