//! `annotated_types`: constraints to put in `Annotated`.

use modelpad_value::builtins::STR;
use modelpad_value::{
    Args, Class, ClassDef, Dict, Export, Instance, Member, ModuleDef, Result, Value, run,
};

use super::dataclasses::FROZEN_INSTANCE_ERROR;
use super::support::{join, singleton};
use super::typing::{DOC, PROTOCOL, TYPE_VAR, annotated};

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "annotated_types",
    &[
        Export::class("BaseMetadata", &BASE_METADATA),
        Export::class("GroupedMetadata", &GROUPED_METADATA),
        Export::class("Gt", &GT),
        Export::class("Ge", &GE),
        Export::class("Lt", &LT),
        Export::class("Le", &LE),
        Export::class("Interval", &INTERVAL),
        Export::class("MultipleOf", &MULTIPLE_OF),
        Export::class("MinLen", &MIN_LEN),
        Export::class("MaxLen", &MAX_LEN),
        Export::class("Len", &LEN),
        Export::class("Timezone", &TIMEZONE),
        Export::class("Unit", &UNIT),
        Export::class("Predicate", &PREDICATE),
        Export::class("Not", &NOT),
        Export::class("Doc", &DOC),
        Export::class("DocInfo", &DOC),
        Export::class("doc", &DOC),
        Export::value("LowerCase", || text_that("islower")),
        Export::value("UpperCase", || text_that("isupper")),
        Export::value("IsDigit", || text_that("isdigit")),
        Export::value("IsDigits", || text_that("isdigit")),
        Export::value("IsAscii", || text_that("isascii")),
        Export::value("IsFinite", || number_that("isfinite", true)),
        Export::value("IsNotFinite", || number_that("isfinite", false)),
        Export::value("IsNan", || number_that("isnan", true)),
        Export::value("IsNotNan", || number_that("isnan", false)),
        Export::value("IsInfinite", || number_that("isinf", true)),
        Export::value("IsNotInfinite", || number_that("isinf", false)),
        Export::unsupported("SupportsDiv"),
        Export::unsupported("SupportsGe"),
        Export::unsupported("SupportsGt"),
        Export::unsupported("SupportsLe"),
        Export::unsupported("SupportsLt"),
        Export::unsupported("SupportsMod"),
        Export::value("__version__", || Ok("0.8.0".into())),
    ],
);

/// One of the package's single constraints, with its argument.
#[derive(Clone)]
#[expect(missing_docs, reason = "each variant is the class of that name")]
pub enum Constraint {
    Gt(Value),
    Ge(Value),
    Lt(Value),
    Le(Value),
    MultipleOf(Value),
    MinLen(Value),
    MaxLen(Value),
    Timezone(Value),
    Unit(Value),
    Predicate(Value),
    Not(Value),
    Doc(Value),
}

type Variant = fn(Value) -> Constraint;

static VARIANTS: [(&ClassDef, &str, Variant); 12] = [
    (&GT, "gt", Constraint::Gt),
    (&GE, "ge", Constraint::Ge),
    (&LT, "lt", Constraint::Lt),
    (&LE, "le", Constraint::Le),
    (&MULTIPLE_OF, "multiple_of", Constraint::MultipleOf),
    (&MIN_LEN, "min_length", Constraint::MinLen),
    (&MAX_LEN, "max_length", Constraint::MaxLen),
    (&TIMEZONE, "tz", Constraint::Timezone),
    (&UNIT, "unit", Constraint::Unit),
    (&PREDICATE, "func", Constraint::Predicate),
    (&NOT, "func", Constraint::Not),
    (&DOC, "documentation", Constraint::Doc),
];

/// The constraint that an item of `Annotated` is.
pub fn constraint(metadata: &Value) -> Option<Constraint> {
    let class = metadata.as_instance()?.class();
    let (_, field, variant) = VARIANTS.iter().find(|(def, ..)| class.inherits(def))?;
    metadata.generic_attr(*field).ok()?.map(variant)
}

impl Constraint {
    /// The Python object.
    pub fn into_value(self) -> Value {
        let (def, field, argument): (&'static ClassDef, _, _) = match self {
            Self::Gt(bound) => (&GT, "gt", bound),
            Self::Ge(bound) => (&GE, "ge", bound),
            Self::Lt(bound) => (&LT, "lt", bound),
            Self::Le(bound) => (&LE, "le", bound),
            Self::MultipleOf(step) => (&MULTIPLE_OF, "multiple_of", step),
            Self::MinLen(length) => (&MIN_LEN, "min_length", length),
            Self::MaxLen(length) => (&MAX_LEN, "max_length", length),
            Self::Timezone(zone) => (&TIMEZONE, "tz", zone),
            Self::Unit(unit) => (&UNIT, "unit", unit),
            Self::Predicate(test) => (&PREDICATE, "func", test),
            Self::Not(test) => (&NOT, "func", test),
            Self::Doc(text) => {
                let dict = Dict::from_names([("documentation", text)]);
                return Instance::from_parts(DOC.class(), Some(dict), []).into();
            }
        };
        let slot = (modelpad_value::Str::intern(field), argument);
        Instance::from_parts(def.class(), None, [slot]).into()
    }
}

/// The items of a `GroupedMetadata`, such as `Len` or `Interval`; `None` for anything else.
pub fn ungroup(metadata: &Value) -> Result<Option<Vec<Value>>> {
    let class = metadata.class();
    if class.lookup(GROUP_MARK).is_none() || class.lookup("__iter__").is_none() {
        return Ok(None);
    }
    metadata.to_vec().map(Some)
}

const GROUP_MARK: &str = "__is_annotated_types_grouped_metadata__";

/// `annotated_types.BaseMetadata`.
pub static BASE_METADATA: ClassDef = ClassDef::new("annotated_types", "BaseMetadata");

/// `annotated_types.GroupedMetadata`.
pub static GROUPED_METADATA: ClassDef = ClassDef::new("annotated_types", "GroupedMetadata")
    .bases(&[&PROTOCOL])
    .members(&[
        Member::getter(GROUP_MARK, |_| Ok(true.into())),
        super::abc::required("__iter__"),
    ]);

static GT: ClassDef = single("Gt", &[Member::slot("gt")]);
static GE: ClassDef = single("Ge", &[Member::slot("ge")]);
static LT: ClassDef = single("Lt", &[Member::slot("lt")]);
static LE: ClassDef = single("Le", &[Member::slot("le")]);
static MULTIPLE_OF: ClassDef = single("MultipleOf", &[Member::slot("multiple_of")]);
static MIN_LEN: ClassDef = single("MinLen", &[Member::slot("min_length")]);
static MAX_LEN: ClassDef = single("MaxLen", &[Member::slot("max_length")]);
static TIMEZONE: ClassDef = single("Timezone", &[Member::slot("tz")]);
static UNIT: ClassDef = single("Unit", &[Member::slot("unit")]);
static PREDICATE: ClassDef = single(
    "Predicate",
    &[
        Member::slot("func"),
        Member::nullary("__repr__", describe_predicate),
    ],
);

static NOT: ClassDef = record("Not").members(&[
    Member::slot("func"),
    Member::method("__init__", init_single),
    Member::none("__hash__"),
    Member::unary("__call__", |this, value| {
        Ok((!this.attr("func")?.call(&[value.into()])?.truthy()?).into())
    }),
]);

static INTERVAL: ClassDef = record("Interval").bases(&[&GROUPED_METADATA]).members(&[
    Member::slot("gt"),
    Member::slot("ge"),
    Member::slot("lt"),
    Member::slot("le"),
    Member::method("__init__", |this, args| {
        let names = ["gt", "ge", "lt", "le"];
        let ([], [], bounds) = args.bind_all("Interval.__init__", [], [], names)?;
        fill(this, names, bounds.map(Value::from))
    }),
    Member::nullary("__iter__", |this| {
        let variants: [Variant; 4] = [
            Constraint::Gt,
            Constraint::Ge,
            Constraint::Lt,
            Constraint::Le,
        ];
        let bounds = variants
            .iter()
            .zip(values(this)?)
            .filter(|it| !it.1.is_none());
        Value::list(bounds.map(|(variant, bound)| variant(bound).into_value())).python_iter()
    }),
]);

static LEN: ClassDef = record("Len").bases(&[&GROUPED_METADATA]).members(&[
    Member::slot("min_length"),
    Member::slot("max_length"),
    Member::method("__init__", |this, args| {
        let names = ["min_length", "max_length"];
        let ([], [least, most]) = args.bind("Len.__init__", [], names)?;
        fill(
            this,
            names,
            [least.cloned().unwrap_or(0.into()), most.into()],
        )
    }),
    Member::nullary("__iter__", |this| {
        let (least, most) = (this.attr("min_length")?, this.attr("max_length")?);
        let least = least.truthy()?.then_some(Constraint::MinLen(least));
        let most = most.non_none().cloned().map(Constraint::MaxLen);
        Value::list(least.into_iter().chain(most).map(Constraint::into_value)).python_iter()
    }),
]);

const fn single(name: &'static str, own: &'static [Member]) -> ClassDef {
    static BASES: [&ClassDef; 1] = [&BASE_METADATA];
    static INIT: [Member; 1] = [Member::method("__init__", init_single)];
    record(name).bases(&BASES).members(&INIT).members(own)
}

/// A class that acts as a frozen dataclass of its slots.
const fn record(name: &'static str) -> ClassDef {
    static MEMBERS: [Member; 6] = [
        Member::nullary("__repr__", |this| {
            let fields = this.expect_instance()?.slots().into_iter();
            let fields = fields.map(|(name, value)| Ok(format!("{name}={}", value.repr()?)));
            Ok(format!("{}({})", this.class().qualname(), join(fields, ", ")?).into())
        }),
        Member::unary("__eq__", |this, other| {
            if this.class() != other.class() {
                return Ok(Value::NotImplemented);
            }
            Ok(Value::tuple(values(this)?)
                .equals(&Value::tuple(values(other)?))?
                .into())
        }),
        Member::nullary("__hash__", |this| {
            Ok(Value::tuple(values(this)?).hash()?.into())
        }),
        Member::method("__setattr__", |this, args| {
            let ([name, value], []) = args.unpack("__setattr__")?;
            let name = name.expect_str()?;
            if this.expect_instance()?.slot(name).is_some() {
                return Err(FROZEN_INSTANCE_ERROR.error(format!("cannot assign to field '{name}'")));
            }
            this.generic_set_attr(name, Some(value.clone()))
                .map(|()| Value::None)
        }),
        Member::getter("__match_args__", field_names),
        Member::getter("__slots__", field_names),
    ];
    ClassDef::new("annotated_types", name).members(&MEMBERS)
}

fn field_names(this: &Value) -> Result<Value> {
    let slots = this.expect_instance()?.slots();
    Ok(Value::tuple(slots.into_iter().map(|(name, _)| name)))
}

fn values(this: &Value) -> Result<Vec<Value>> {
    let slots = this.expect_instance()?.slots();
    Ok(slots.into_iter().map(|(_, value)| value).collect())
}

fn fill<const N: usize>(this: &Value, names: [&str; N], values: [Value; N]) -> Result<Value> {
    for (name, value) in names.into_iter().zip(values) {
        this.expect_instance()?.set_slot(name, value);
    }
    Ok(Value::None)
}

fn init_single(this: &Value, args: Args) -> Result<Value> {
    let class: Class = this.class();
    for (def, field, _) in VARIANTS.iter().filter(|(def, ..)| class.inherits(def)) {
        let ([argument], []) = args.bind(&format!("{}.__init__", def.name), [field], [])?;
        fill(this, [field], [argument.clone()])?;
    }
    Ok(Value::None)
}

fn describe_predicate(this: &Value) -> Result<Value> {
    let test = this.attr("func")?;
    let name = test.attr_opt("__name__")?.map(|it| it.str()).transpose()?;
    let shown = match name.filter(|name| name != "<lambda>") {
        None => test.repr()?,
        Some(name) if test.downcast::<crate::Function>().is_some() => name,
        Some(name) => match test.attr_opt("__module__")? {
            Some(Value::Str(module)) if test.attr("__qualname__")?.str()? == name => {
                format!("{module}.{name}").into()
            }
            _ => test.attr("__qualname__")?.str()?,
        },
    };
    Ok(format!("Predicate({shown})").into())
}

fn text_that(method: &str) -> Result<Value> {
    satisfying("_StrType", Value::from(&STR).attr(method)?)
}

fn number_that(function: &str, holds: bool) -> Result<Value> {
    let test = run::import("math", function)?;
    satisfying(
        "_NumericType",
        if holds {
            test
        } else {
            Constraint::Not(test).into_value()
        },
    )
}

fn satisfying(variable: &'static str, test: Value) -> Result<Value> {
    let made = TYPE_VAR.class().call(&[variable.into()])?;
    annotated(
        &singleton(variable, || made),
        &[Constraint::Predicate(test).into_value()],
    )
}
