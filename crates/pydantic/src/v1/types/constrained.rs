//! `conint`, `constr`, `conlist` and the other types whose class attributes are constraints.

use modelpad_engine::schema::{CoreSchema, SchemaKind};
use modelpad_engine::v1::Scalar;
use modelpad_value::{
    Args, Class, ClassDef, Dict, Export, Member, Result, Value, builtins, run, scalars, type_error,
};

use super::{MODULE, describe, python_class, validators, value_in};
use crate::v1::compile;
use crate::v1::support::{config_error, subclass};
use crate::v1::validators::taking_context;

pub(super) const EXPORTS: &[Export] = &[
    Export::class("ConstrainedBytes", &BYTES),
    Export::class("ConstrainedDate", &DATE),
    Export::class("ConstrainedDecimal", &DECIMAL),
    Export::class("ConstrainedFloat", &FLOAT),
    Export::class("ConstrainedFrozenSet", &FROZENSET),
    Export::class("ConstrainedInt", &INT),
    Export::class("ConstrainedList", &LIST),
    Export::class("ConstrainedSet", &SET),
    Export::class("ConstrainedStr", &STR),
    Export::class("FiniteFloat", &FINITE_FLOAT),
    Export::class("FutureDate", &FUTURE_DATE),
    Export::class("NegativeFloat", &NEGATIVE_FLOAT),
    Export::class("NegativeInt", &NEGATIVE_INT),
    Export::class("NonNegativeFloat", &NON_NEGATIVE_FLOAT),
    Export::class("NonNegativeInt", &NON_NEGATIVE_INT),
    Export::class("NonPositiveFloat", &NON_POSITIVE_FLOAT),
    Export::class("NonPositiveInt", &NON_POSITIVE_INT),
    Export::class("PastDate", &PAST_DATE),
    Export::class("PositiveFloat", &POSITIVE_FLOAT),
    Export::class("PositiveInt", &POSITIVE_INT),
    Export::class("StrictBool", &STRICT_BOOL),
    Export::class("StrictBytes", &STRICT_BYTES),
    Export::class("StrictFloat", &STRICT_FLOAT),
    Export::class("StrictInt", &STRICT_INT),
    Export::class("StrictStr", &STRICT_STR),
    Export::function("conbytes", conbytes),
    Export::function("condate", |args| specialize("condate", &DATE, args)),
    Export::function("condecimal", condecimal),
    Export::function("confloat", confloat),
    Export::function("confrozenset", confrozenset),
    Export::function("conint", conint),
    Export::function("conlist", conlist),
    Export::function("conset", conset),
    Export::function("constr", constr),
];

/// The classes that all other constrained ones inherit from.
pub(in crate::v1) static FAMILIES: [&ClassDef; 12] = [
    &INT,
    &FLOAT,
    &DECIMAL,
    &STR,
    &BYTES,
    &LIST,
    &SET,
    &FROZENSET,
    &DATE,
    &PAST_DATE,
    &FUTURE_DATE,
    &STRICT_BOOL,
];

/// The keys of a schema that a class's `validate` method enforces. Scripts override that method.
const VALIDATE_KEYS: [&str; 6] = [
    "curtail_length",
    "pattern",
    "max_digits",
    "decimal_places",
    "whole_digits",
    "now_op",
];

/// Each attribute with its JSON Schema keyword, in the order of a schema.
const KEYWORDS: [(&str, &str); 11] = [
    ("gt", "exclusiveMinimum"),
    ("lt", "exclusiveMaximum"),
    ("ge", "minimum"),
    ("le", "maximum"),
    ("multiple_of", "multipleOf"),
    ("min_length", "minLength"),
    ("max_length", "maxLength"),
    ("regex", "pattern"),
    ("min_items", "minItems"),
    ("max_items", "maxItems"),
    ("unique_items", "uniqueItems"),
];

const fn off(name: &'static str) -> Member {
    Member::constant(name, || Ok(false.into()))
}

const fn zero(name: &'static str) -> Member {
    Member::constant(name, || Ok(0.into()))
}

const fn family(name: &'static str, bases: &'static [&'static ClassDef]) -> ClassDef {
    static COMMON: [Member; 2] = [
        Member::class_method("__get_validators__", get_validators),
        Member::class_method("__modify_schema__", modify_schema),
    ];
    python_class(MODULE, name).bases(bases).members(&COMMON)
}

const fn preset(
    name: &'static str,
    family: &'static [&'static ClassDef],
    settings: &'static [Member],
) -> ClassDef {
    python_class(MODULE, name).bases(family).members(settings)
}

const STRICT: &[Member] = &[Member::constant("strict", || Ok(true.into()))];
const VALIDATE: Member = Member::class_method("validate", validate);
const BOUNDS: &[Member] = &[
    Member::none("gt"),
    Member::none("ge"),
    Member::none("lt"),
    Member::none("le"),
    Member::class_method("__init_subclass__", check_bounds),
];
const TEXT: &[Member] = &[
    off("strip_whitespace"),
    off("to_upper"),
    off("to_lower"),
    Member::none("min_length"),
    Member::none("max_length"),
    off("strict"),
];
const SIZES: &[Member] = &[Member::none("min_items"), Member::none("max_items")];

pub(in crate::v1) static INT: ClassDef = family("ConstrainedInt", &[&builtins::INT])
    .members(BOUNDS)
    .members(&[off("strict"), Member::none("multiple_of")]);
pub(in crate::v1) static FLOAT: ClassDef = family("ConstrainedFloat", &[&builtins::FLOAT])
    .members(BOUNDS)
    .members(&[
        off("strict"),
        Member::none("multiple_of"),
        Member::none("allow_inf_nan"),
    ]);
pub(in crate::v1) static DECIMAL: ClassDef = family("ConstrainedDecimal", &[&scalars::DECIMAL])
    .members(BOUNDS)
    .members(&[
        Member::none("max_digits"),
        Member::none("decimal_places"),
        Member::none("multiple_of"),
        VALIDATE,
    ]);
static DATE: ClassDef = family("ConstrainedDate", &[&scalars::DATE]).members(BOUNDS);
static BYTES: ClassDef = family("ConstrainedBytes", &[&builtins::BYTES]).members(TEXT);
static STR: ClassDef = family("ConstrainedStr", &[&builtins::STR])
    .members(TEXT)
    .members(&[
        Member::none("curtail_length"),
        Member::none("regex"),
        VALIDATE,
    ]);
static LIST: ClassDef = family("ConstrainedList", &[&builtins::LIST])
    .init(|class| class.set("__origin__", &builtins::LIST))
    .members(SIZES)
    .members(&[Member::none("unique_items")]);
static SET: ClassDef = family("ConstrainedSet", &[&builtins::SET])
    .init(|class| class.set("__origin__", &builtins::SET))
    .members(SIZES);
static FROZENSET: ClassDef = family("ConstrainedFrozenSet", &[&builtins::FROZENSET])
    .init(|class| class.set("__origin__", &builtins::FROZENSET))
    .members(SIZES);

static PAST_DATE: ClassDef = family("PastDate", &[&scalars::DATE])
    .members(&[Member::constant("_now_op", || Ok("past".into())), VALIDATE]);
static FUTURE_DATE: ClassDef = family("FutureDate", &[&scalars::DATE]).members(&[
    Member::constant("_now_op", || Ok("future".into())),
    VALIDATE,
]);
pub(in crate::v1) static STRICT_BOOL: ClassDef = family("StrictBool", &[&builtins::INT])
    .members(STRICT)
    .members(&[Member::class_method("__modify_schema__", |_, args| {
        describe(args, &[("type", "boolean".into())])
    })]);

static POSITIVE_INT: ClassDef = preset("PositiveInt", &[&INT], &[zero("gt")]);
static NEGATIVE_INT: ClassDef = preset("NegativeInt", &[&INT], &[zero("lt")]);
static NON_POSITIVE_INT: ClassDef = preset("NonPositiveInt", &[&INT], &[zero("le")]);
static NON_NEGATIVE_INT: ClassDef = preset("NonNegativeInt", &[&INT], &[zero("ge")]);
static STRICT_INT: ClassDef = preset("StrictInt", &[&INT], STRICT);
static POSITIVE_FLOAT: ClassDef = preset("PositiveFloat", &[&FLOAT], &[zero("gt")]);
static NEGATIVE_FLOAT: ClassDef = preset("NegativeFloat", &[&FLOAT], &[zero("lt")]);
static NON_POSITIVE_FLOAT: ClassDef = preset("NonPositiveFloat", &[&FLOAT], &[zero("le")]);
static NON_NEGATIVE_FLOAT: ClassDef = preset("NonNegativeFloat", &[&FLOAT], &[zero("ge")]);
static STRICT_FLOAT: ClassDef = preset("StrictFloat", &[&FLOAT], STRICT);
static FINITE_FLOAT: ClassDef = preset("FiniteFloat", &[&FLOAT], &[off("allow_inf_nan")]);
pub(in crate::v1) static STRICT_BYTES: ClassDef = preset("StrictBytes", &[&BYTES], STRICT);
pub(in crate::v1) static STRICT_STR: ClassDef = preset("StrictStr", &[&STR], STRICT);

pub(in crate::v1) fn conint(args: Args) -> Result<Value> {
    specialize("conint", &INT, args)
}

pub(in crate::v1) fn confloat(args: Args) -> Result<Value> {
    specialize("confloat", &FLOAT, args)
}

pub(in crate::v1) fn condecimal(args: Args) -> Result<Value> {
    specialize("condecimal", &DECIMAL, args)
}

pub(in crate::v1) fn conbytes(args: Args) -> Result<Value> {
    specialize("conbytes", &BYTES, args)
}

pub(in crate::v1) fn constr(args: Args) -> Result<Value> {
    let class = specialize("constr", &STR, args)?;
    if let Some(pattern) = args.keyword("regex").and_then(Value::non_none) {
        class.set_attr(
            "regex",
            run::import("re", "compile")?.call(std::slice::from_ref(pattern))?,
        )?;
    }
    Ok(class)
}

pub(in crate::v1) fn conlist(args: Args) -> Result<Value> {
    specialize_container("conlist", &LIST, args)
}

pub(in crate::v1) fn conset(args: Args) -> Result<Value> {
    specialize_container("conset", &SET, args)
}

pub(in crate::v1) fn confrozenset(args: Args) -> Result<Value> {
    specialize_container("confrozenset", &FROZENSET, args)
}

/// A subclass of `family`, with the keyword arguments as its attributes.
fn specialize(function: &str, family: &'static ClassDef, args: Args) -> Result<Value> {
    if !args.positional.is_empty() {
        let given = args.positional.len();
        return Err(type_error(format!(
            "{function}() takes exactly 0 positional arguments ({given} given)"
        )));
    }
    let class = family.class();
    let is_setting =
        |name: &str| !name.starts_with('_') && name != "validate" && class.dict().has_name(name);
    if let Some((name, _)) = args.keywords.iter().find(|(name, _)| !is_setting(name)) {
        return Err(type_error(format!(
            "{function}() got an unexpected keyword argument '{name}'"
        )));
    }
    subclass(
        &format!("{}Value", family.name),
        &class,
        &args.keywords_dict(),
    )
}

fn specialize_container(function: &str, family: &'static ClassDef, args: Args) -> Result<Value> {
    let (named, settings) = args.partition_keywords(&["item_type"]);
    let ([item], []) = Args::new(args.positional, &named).bind(function, ["item_type"], [])?;
    let class = specialize(function, family, Args::new(&[], &settings.to_keywords()?))?;
    let attributes = [
        ("item_type", item.clone()),
        ("__args__", Value::tuple([item])),
        ("__module__", "types".into()),
    ];
    Dict::from_names(attributes)
        .names()
        .try_for_each(|(name, value)| class.set_attr(&name, value))?;
    Ok(class)
}

fn check_bounds(class: &Class, _: Args) -> Result<Value> {
    let is_set = |name| class.lookup(name).is_some_and(|it| !it.is_none());
    match [("gt", "ge"), ("lt", "le")]
        .into_iter()
        .find(|(open, closed)| is_set(*open) && is_set(*closed))
    {
        Some((open, closed)) => Err(config_error(format!(
            "bounds {open} and {closed} cannot be specified at the same time"
        ))),
        None => Ok(Value::None),
    }
}

fn get_validators(class: &Class, _: Args) -> Result<Value> {
    let owner = class.clone();
    let check = taking_context("constraints_validator", move |value, _, config| {
        let mut schema = compile::scalars::schema(&owner, config, config)?;
        VALIDATE_KEYS
            .iter()
            .for_each(|key| schema.make_mut().remove_key(key));
        match value {
            Value::None if owner.lookup("__origin__").is_some() => Ok(Value::None),
            _ => Scalar::build(&schema)?.check(value),
        }
    })?;
    let has_validate = FAMILIES
        .iter()
        .any(|it| class.inherits(it) && it.class().dict().has_name("validate"));
    validators(
        class,
        [check],
        if has_validate { &["validate"] } else { &[] },
    )
}

fn validate(class: &Class, args: Args) -> Result<Value> {
    let (whole, mut schema) = (
        compile::scalars::schema(class, &Value::None, &Value::None)?,
        CoreSchema::new(SchemaKind::Any),
    );
    for (key, value) in VALIDATE_KEYS
        .iter()
        .filter_map(|key| Some((key, whole.get_key(key)?)))
    {
        schema.make_mut().set_key(key, value)?;
    }
    Scalar::build(&schema)?.check(value_in(args)?)
}

fn modify_schema(class: &Class, args: Args) -> Result<Value> {
    let mut entries = Vec::new();
    for (attribute, keyword) in KEYWORDS {
        let value = Value::from(class).attr_opt(attribute)?.unwrap_or_default();
        if !value.as_float().is_some_and(f64::is_infinite) {
            entries.push((keyword, value.attr_opt("pattern")?.unwrap_or(value)));
        }
    }
    describe(args, &entries)
}
