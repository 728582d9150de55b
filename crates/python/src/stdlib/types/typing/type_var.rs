//! `TypeVar`, `ParamSpec` and `TypeVarTuple`.

use modelpad_value::{
    Args, Class, ClassDef, Member, Object, Result, Str, Value, type_error, value_error,
};

use super::alias::Alias;
use super::build::{UNION_OPERATORS, type_argument};
use super::{Special, no_default};
use crate::stdlib::types::support::{Lazy, calling_module, flag, once};

/// The three kinds of type variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeVarKind {
    /// Stands for one type.
    TypeVar,
    /// Stands for the parameters of a callable.
    ParamSpec,
    /// Stands for any number of types.
    TypeVarTuple,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Variance {
    Invariant,
    Covariant,
    Contravariant,
    Inferred,
}

/// A type variable of any kind.
pub struct TypeVar {
    name: Str,
    module: Value,
    kind: TypeVarKind,
    variance: Variance,
    bound: Option<Lazy>,
    constraints: Option<Lazy>,
    default: Option<Lazy>,
}

impl TypeVar {
    /// `__name__`.
    pub fn name(&self) -> &Str {
        &self.name
    }

    /// Which kind of variable this is.
    pub fn kind(&self) -> TypeVarKind {
        self.kind
    }

    /// `__bound__`.
    pub fn bound(&self) -> Result<Option<Value>> {
        self.bound.as_ref().map(Lazy::get).transpose()
    }

    /// `__constraints__`.
    pub fn constraints(&self) -> Result<Vec<Value>> {
        match &self.constraints {
            Some(constraints) => constraints.get()?.to_vec(),
            None => Ok(Vec::new()),
        }
    }

    /// `__default__`, if there is one.
    pub fn default(&self) -> Result<Option<Value>> {
        self.default.as_ref().map(Lazy::get).transpose()
    }

    pub(super) fn has_default(&self) -> bool {
        self.default.is_some()
    }

    pub(super) fn is_param_spec(&self) -> bool {
        self.kind == TypeVarKind::ParamSpec
    }

    /// A variable from a type parameter list. The last three are functions that give the values.
    pub(crate) fn declared(
        name: Str,
        kind: TypeVarKind,
        bound: Option<Value>,
        constraints: Option<Value>,
        default: Option<Value>,
    ) -> Value {
        Value::object(Self {
            name,
            module: "typing".into(),
            kind,
            variance: Variance::Inferred,
            bound: bound.map(Lazy::computed),
            constraints: constraints.map(Lazy::computed),
            default: default.map(Lazy::computed),
        })
    }

    fn construct(kind: TypeVarKind, args: Args) -> Result<Value> {
        let split = args.positional.len().min(1);
        let (name, constraints) = args.positional.split_at(split);
        let options = [
            "bound",
            "default",
            "covariant",
            "contravariant",
            "infer_variance",
        ];
        let ([name], [], [bound, default, covariant, contravariant, inferred]) =
            Args::new(name, args.keywords).bind_all("typevar", ["name"], [], options)?;
        let variance = match [covariant, contravariant, inferred].map(|it| flag(it, false)) {
            [Ok(true), Ok(true), _] => {
                return Err(value_error("Bivariant types are not supported."));
            }
            [Ok(true), ..] => Variance::Covariant,
            [_, Ok(true), _] => Variance::Contravariant,
            [.., Ok(true)] => Variance::Inferred,
            _ => Variance::Invariant,
        };
        let bound = bound.and_then(Value::non_none);
        if constraints.len() == 1 {
            return Err(type_error("A single constraint is not allowed"));
        }
        if !constraints.is_empty() && bound.is_some() {
            return Err(type_error("Constraints cannot be combined with bound=..."));
        }
        let bound = bound.map(|bound| type_argument(bound, "Bound must be a type."));
        Ok(Value::object(Self {
            name: name.expect_str()?.clone(),
            module: calling_module(),
            kind,
            variance,
            bound: bound.transpose()?.map(Lazy::ready),
            constraints: Some(Lazy::ready(Value::tuple(constraints))),
            default: (default.filter(|it| !it.is(&no_default())).cloned()).map(Lazy::ready),
        }))
    }

    fn repr(&self) -> String {
        let sign = match (self.kind, self.variance) {
            (TypeVarKind::TypeVarTuple, _) | (_, Variance::Inferred) => "",
            (_, Variance::Covariant) => "+",
            (_, Variance::Contravariant) => "-",
            (_, Variance::Invariant) => "~",
        };
        format!("{sign}{}", self.name)
    }
}

impl Object for TypeVar {
    fn class(&self) -> Class {
        match self.kind {
            TypeVarKind::TypeVar => TYPE_VAR.class(),
            TypeVarKind::ParamSpec => PARAM_SPEC.class(),
            TypeVarKind::TypeVarTuple => TYPE_VAR_TUPLE.class(),
        }
    }
}

static COMMON: &[Member] = &[
    Member::getter("__name__", |this| Ok(variable(this)?.name().into())),
    Member::getter("__module__", |this| Ok(variable(this)?.module.clone())),
    Member::getter("__default__", |this| {
        Ok(variable(this)?.default()?.unwrap_or_else(no_default))
    }),
    Member::nullary("has_default", |this| {
        Ok(variable(this)?.has_default().into())
    }),
    Member::nullary("__repr__", |this| Ok(variable(this)?.repr().into())),
    Member::nullary("__reduce__", |this| Ok(variable(this)?.name().into())),
    Member::unary("__mro_entries__", |this, _| {
        let kind = this.type_name();
        Err(type_error(format!("Cannot subclass an instance of {kind}")))
    }),
];

static BOUNDED: &[Member] = &[
    Member::getter("__bound__", |this| Ok(variable(this)?.bound()?.into())),
    Member::getter("__covariant__", |this| varies(this, Variance::Covariant)),
    Member::getter("__contravariant__", |this| {
        varies(this, Variance::Contravariant)
    }),
    Member::getter("__infer_variance__", |this| {
        varies(this, Variance::Inferred)
    }),
];

/// `typing.TypeVar`.
pub static TYPE_VAR: ClassDef = ClassDef::new("typing", "TypeVar")
    .sealed()
    .members(COMMON)
    .members(BOUNDED)
    .members(UNION_OPERATORS)
    .members(&[
        Member::constructor(|_, args| TypeVar::construct(TypeVarKind::TypeVar, args)),
        Member::getter("__constraints__", |this| {
            variable(this)?.constraints().map(Value::tuple)
        }),
    ]);

pub(super) static PARAM_SPEC: ClassDef = ClassDef::new("typing", "ParamSpec")
    .sealed()
    .members(COMMON)
    .members(BOUNDED)
    .members(UNION_OPERATORS)
    .members(&[
        Member::constructor(|_, args| TypeVar::construct(TypeVarKind::ParamSpec, args)),
        Member::getter("args", |this| Ok(Component::of(this, &PARAM_SPEC_ARGS))),
        Member::getter("kwargs", |this| Ok(Component::of(this, &PARAM_SPEC_KWARGS))),
    ]);

pub(super) static TYPE_VAR_TUPLE: ClassDef = ClassDef::new("typing", "TypeVarTuple")
    .sealed()
    .members(COMMON)
    .members(&[
        Member::constructor(|_, args| TypeVar::construct(TypeVarKind::TypeVarTuple, args)),
        Member::nullary("__iter__", |this| {
            once(Alias::special(Special::Unpack, vec![this.clone()]))
        }),
    ]);

fn variable(this: &Value) -> Result<&TypeVar> {
    this.expect()
}

fn varies(this: &Value, variance: Variance) -> Result<Value> {
    Ok((variable(this)?.variance == variance).into())
}

/// `P.args` or `P.kwargs`.
struct Component {
    origin: Value,
    class: &'static ClassDef,
}

impl Component {
    fn of(origin: &Value, class: &'static ClassDef) -> Value {
        let origin = origin.clone();
        Value::object(Self { origin, class })
    }
}

impl Object for Component {
    fn class(&self) -> Class {
        self.class.class()
    }
}

static COMPONENT: &[Member] = &[
    Member::getter("__origin__", |this| {
        Ok(this.expect::<Component>()?.origin.clone())
    }),
    Member::nullary("__repr__", |this| {
        let name = variable(&this.expect::<Component>()?.origin)?.name();
        let part = if this.is_a(&PARAM_SPEC_ARGS) {
            "args"
        } else {
            "kwargs"
        };
        Ok(format!("{name}.{part}").into())
    }),
    Member::unary("__eq__", |this, other| {
        let origin = |it: &Value| it.expect::<Component>().map(|it| it.origin.clone());
        Ok((this.class() == other.class() && origin(this)?.is(&origin(other)?)).into())
    }),
    Member::none("__hash__"),
];

pub(super) static PARAM_SPEC_ARGS: ClassDef =
    ClassDef::new("typing", "ParamSpecArgs").members(COMPONENT);
pub(super) static PARAM_SPEC_KWARGS: ClassDef =
    ClassDef::new("typing", "ParamSpecKwargs").members(COMPONENT);
