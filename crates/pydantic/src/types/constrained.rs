//! The strict and constrained types, which are all shorthand for `Annotated`.

use modelpad_python::types::annotated_types::{Constraint, GROUPED_METADATA};
use modelpad_python::types::typing;
use modelpad_value::builtins::{BOOL, BYTES, FLOAT, FROZENSET, INT, LIST, SET, STR};
use modelpad_value::scalars::{DATE, DECIMAL};
use modelpad_value::{Args, Class, ClassDef, Export, Member, Result, Value, run};

use super::MODULE_NAME;
use super::support::{call_with_keywords, marked, python_class};
use crate::compile::markers::{self, ALLOW_INF_NAN};
use crate::compile::record::{self, Record};
use crate::errors::{Code, user_error};

const STRING_OPTIONS: [&str; 8] = [
    "strip_whitespace",
    "to_upper",
    "to_lower",
    "strict",
    "min_length",
    "max_length",
    "pattern",
    "ascii_only",
];

pub(super) const EXPORTS: &[Export] = &[
    Export::value("StrictBool", || strict(&BOOL)),
    Export::value("StrictBytes", || strict(&BYTES)),
    Export::value("StrictFloat", || strict(&FLOAT)),
    Export::value("StrictInt", || strict(&INT)),
    Export::value("StrictStr", || strict(&STR)),
    Export::value("PositiveInt", || against_zero(&INT, Constraint::Gt)),
    Export::value("NegativeInt", || against_zero(&INT, Constraint::Lt)),
    Export::value("NonNegativeInt", || against_zero(&INT, Constraint::Ge)),
    Export::value("NonPositiveInt", || against_zero(&INT, Constraint::Le)),
    Export::value("PositiveFloat", || against_zero(&FLOAT, Constraint::Gt)),
    Export::value("NegativeFloat", || against_zero(&FLOAT, Constraint::Lt)),
    Export::value("NonNegativeFloat", || against_zero(&FLOAT, Constraint::Ge)),
    Export::value("NonPositiveFloat", || against_zero(&FLOAT, Constraint::Le)),
    Export::value("FiniteFloat", || marked(&FLOAT, &ALLOW_INF_NAN, false)),
    Export::function("conint", conint),
    Export::function("confloat", confloat),
    Export::function("condecimal", condecimal),
    Export::function("condate", condate),
    Export::function("conbytes", conbytes),
    Export::function("constr", constr),
    Export::function("conlist", conlist),
    Export::function("conset", |args| any_set(args, "conset", &SET)),
    Export::function("confrozenset", |args| {
        any_set(args, "confrozenset", &FROZENSET)
    }),
    Export::class("StringConstraints", &STRING_CONSTRAINTS),
];

static STRING_CONSTRAINTS: ClassDef = python_class(MODULE_NAME, "StringConstraints")
    .bases(&[&GROUPED_METADATA])
    .members(&[Member::nullary("__iter__", string_constraints)])
    .init(declare_string_options);

/// An optional argument. Passing `None` is the same as leaving it out.
type Argument<'a> = Option<&'a Value>;

fn declare_string_options(class: &Class) {
    record::declare(
        class,
        Record::Frozen,
        &STRING_OPTIONS.map(|name| (name, Some(Value::None))),
    );
}

fn string_constraints(this: &Value) -> Result<Value> {
    let given = |name: &str| this.attr(name).map(|value| value.non_none().cloned());
    let mut items = Vec::new();
    items.extend(given("min_length")?.map(|length| Constraint::MinLen(length).into_value()));
    items.extend(given("max_length")?.map(|length| Constraint::MaxLen(length).into_value()));
    items.extend(given("strict")?.map(markers::strict));
    let others = [
        "strip_whitespace",
        "to_upper",
        "to_lower",
        "pattern",
        "ascii_only",
    ];
    let others = others
        .into_iter()
        .map(|name| Ok((name, this.attr(name)?)))
        .collect::<Result<Vec<_>>>()?;
    if others.iter().any(|(_, value)| !value.is_none()) {
        items.push(markers::general(&others));
    }
    Value::tuple(items).python_iter()
}

fn strict(class: &'static ClassDef) -> Result<Value> {
    typing::annotated(&class.into(), &[markers::strict(true.into())])
}

fn against_zero(class: &'static ClassDef, bound: fn(Value) -> Constraint) -> Result<Value> {
    typing::annotated(&class.into(), &[bound(Value::Int(0)).into_value()])
}

/// The marker for an argument; `None` holds the place of one that was not given.
fn marker(argument: Argument, make: impl FnOnce(Value) -> Value) -> Value {
    argument.and_then(Value::non_none).cloned().map(make).into()
}

fn multiple_of(step: Argument) -> Value {
    marker(step, |step| Constraint::MultipleOf(step).into_value())
}

fn allow_inf_nan(allowed: Argument) -> Result<Value> {
    allowed
        .and_then(Value::non_none)
        .map_or(Ok(Value::None), |allowed| {
            ALLOW_INF_NAN.class().call(std::slice::from_ref(allowed))
        })
}

fn interval(bounds: [Argument; 4]) -> Result<Value> {
    let arguments = ["gt", "ge", "lt", "le"]
        .into_iter()
        .zip(bounds.map(Value::from));
    call_with_keywords(&run::import("annotated_types", "Interval")?, arguments)
}

fn length([min, max]: [Argument; 2]) -> Result<Value> {
    let min = min
        .and_then(Value::non_none)
        .cloned()
        .unwrap_or(Value::Int(0));
    run::import("annotated_types", "Len")?.call(&[min, max.into()])
}

fn conint(args: Args) -> Result<Value> {
    let ([], [], [strict, bounds @ .., step]) = args.bind_all(
        "conint",
        [],
        [],
        ["strict", "gt", "ge", "lt", "le", "multiple_of"],
    )?;
    typing::annotated(
        &Value::from(&INT),
        &[
            marker(strict, markers::strict),
            interval(bounds)?,
            multiple_of(step),
        ],
    )
}

fn confloat(args: Args) -> Result<Value> {
    let names = [
        "strict",
        "gt",
        "ge",
        "lt",
        "le",
        "multiple_of",
        "allow_inf_nan",
    ];
    let ([], [], [strict, bounds @ .., step, non_finite]) =
        args.bind_all("confloat", [], [], names)?;
    let metadata = [
        marker(strict, markers::strict),
        interval(bounds)?,
        multiple_of(step),
        allow_inf_nan(non_finite)?,
    ];
    typing::annotated(&Value::from(&FLOAT), &metadata)
}

fn condecimal(args: Args) -> Result<Value> {
    let names = [
        "strict",
        "gt",
        "ge",
        "lt",
        "le",
        "multiple_of",
        "max_digits",
        "decimal_places",
        "allow_inf_nan",
    ];
    let ([], [], [strict, bounds @ .., step, digits, places, non_finite]) =
        args.bind_all("condecimal", [], [], names)?;
    let size = markers::general(&[
        ("max_digits", digits.into()),
        ("decimal_places", places.into()),
    ]);
    let metadata = [
        marker(strict, markers::strict),
        interval(bounds)?,
        multiple_of(step),
        size,
        allow_inf_nan(non_finite)?,
    ];
    typing::annotated(&Value::from(&DECIMAL), &metadata)
}

fn condate(args: Args) -> Result<Value> {
    let ([], [], [strict, bounds @ ..]) =
        args.bind_all("condate", [], [], ["strict", "gt", "ge", "lt", "le"])?;
    typing::annotated(
        &Value::from(&DATE),
        &[marker(strict, markers::strict), interval(bounds)?],
    )
}

fn conbytes(args: Args) -> Result<Value> {
    let ([], [], [lengths @ .., strict]) =
        args.bind_all("conbytes", [], [], ["min_length", "max_length", "strict"])?;
    typing::annotated(
        &Value::from(&BYTES),
        &[marker(strict, markers::strict), length(lengths)?],
    )
}

fn constr(args: Args) -> Result<Value> {
    let ([], [], options) = args.bind_all("constr", [], [], STRING_OPTIONS)?;
    typing::annotated(
        &Value::from(&STR),
        &[STRING_CONSTRAINTS.class().call(&options.map(Value::from))?],
    )
}

fn collection(class: &'static ClassDef, item: &Value, lengths: [Argument; 2]) -> Result<Value> {
    typing::annotated(&Value::from(class).get_item(item)?, &[length(lengths)?])
}

fn conlist(args: Args) -> Result<Value> {
    let ([item], [], [lengths @ .., unique]) = args.bind_all(
        "conlist",
        ["item_type"],
        [],
        ["min_length", "max_length", "unique_items"],
    )?;
    if unique.is_some_and(|unique| !unique.is_none()) {
        return Err(user_error(
            Code::RemovedKwargs,
            "`unique_items` is removed, use `Set` instead(this feature is discussed in \
             https://github.com/pydantic/pydantic-core/issues/296)",
        ));
    }
    collection(&LIST, item, lengths)
}

fn any_set(args: Args, function: &str, class: &'static ClassDef) -> Result<Value> {
    let ([item], [], lengths) =
        args.bind_all(function, ["item_type"], [], ["min_length", "max_length"])?;
    collection(class, item, lengths)
}
