//! What is done to a value once it has the right type.

use modelpad_value::builtins::FLOAT;
use modelpad_value::exception::ZERO_DIVISION_ERROR;
use modelpad_value::scalars::{DATE, Decimal};
use modelpad_value::{Args, CompareOp, Result, Set, Value, run};

use super::Fault;
use crate::schema::{CoreSchema, SchemaKind};
use crate::trace::{self, Note, Preview};

/// How near a quotient must be to a whole number, for `multiple_of`.
const TOLERANCE: f64 = 1e-8;

/// The keys that are rules, in the order in which they apply.
static RULES: &[(&str, Action)] = &[
    ("strip_whitespace", Action::Method("strip")),
    ("to_upper", Action::Method("upper")),
    ("to_lower", Action::Method("lower")),
    ("min_length", Action::Length(CompareOp::Ge)),
    ("max_length", Action::Length(CompareOp::Le)),
    ("unique_items", Action::Check(unique_items)),
    ("curtail_length", Action::Curtail),
    ("pattern", Action::Check(pattern)),
    ("gt", Action::Bound(CompareOp::Gt, Fault::NumberNotGtError)),
    ("ge", Action::Bound(CompareOp::Ge, Fault::NumberNotGeError)),
    ("lt", Action::Bound(CompareOp::Lt, Fault::NumberNotLtError)),
    ("le", Action::Bound(CompareOp::Le, Fault::NumberNotLeError)),
    ("multiple_of", Action::Check(multiple_of)),
    ("allow_inf_nan", Action::Check(finite)),
    ("max_digits", Action::Check(max_digits)),
    ("decimal_places", Action::Check(decimal_places)),
    ("whole_digits", Action::Check(whole_digits)),
    ("version", Action::Check(version)),
    ("now_op", Action::Check(past_or_future)),
];

#[derive(Clone, Copy)]
enum Action {
    Method(&'static str),
    Curtail,
    Length(CompareOp),
    Bound(CompareOp, Fault),
    /// Takes the value and the rule's argument.
    Check(fn(&Value, &Value) -> Result<()>),
}

/// The constraints and transformations of one schema node.
pub(super) struct Rules {
    /// Each key that is set, with its action and argument.
    steps: Vec<(&'static str, Action, Value)>,
    /// The errors for too short and too long.
    length_faults: [Fault; 2],
    /// The keys that come from the model's config.
    from_config: Option<Value>,
}

impl Rules {
    pub fn of(schema: &CoreSchema) -> Self {
        let set =
            |&(key, action): &(&'static str, Action)| Some((key, action, schema.get_key(key)?));
        Self {
            steps: RULES.iter().filter_map(set).collect(),
            length_faults: match schema.kind {
                SchemaKind::List(_) => [Fault::ListMinLengthError, Fault::ListMaxLengthError],
                SchemaKind::Set(_) => [Fault::SetMinLengthError, Fault::SetMaxLengthError],
                SchemaKind::FrozenSet(_) => [
                    Fault::FrozenSetMinLengthError,
                    Fault::FrozenSetMaxLengthError,
                ],
                _ => [Fault::AnyStrMinLengthError, Fault::AnyStrMaxLengthError],
            },
            from_config: schema.get_key("from_config"),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    pub fn apply(&self, mut value: Value) -> Result<Value> {
        for (key, action, argument) in &self.steps {
            match *action {
                Action::Method(method) => {
                    value = self.change(key, &value, value.call_method(method, Args::NONE)?)
                }
                Action::Curtail => {
                    let length = usize::try_from(argument.to_i64()?).unwrap_or(usize::MAX);
                    let kept: String = value.expect_str()?.chars().take(length).collect();
                    value = self.change(key, &value, kept.into());
                }
                Action::Length(op) if !Value::from(value.length()?).test(op, argument)? => {
                    return Err(
                        self.length_faults[usize::from(op == CompareOp::Le)].beyond(argument)
                    );
                }
                Action::Bound(op, fault) if !value.test(op, argument)? => {
                    return Err(fault.beyond(argument));
                }
                Action::Check(check) => check(&value, argument)?,
                Action::Length(_) | Action::Bound(..) => {}
            }
        }
        Ok(value)
    }

    fn change(&self, option: &'static str, old: &Value, new: Value) -> Value {
        if trace::is_on() && !old.base().equals(&new).unwrap_or(true) {
            let is_listed = |keys: &Value| keys.contains(&option.into()).unwrap_or(false);
            let from_config = self.from_config.as_ref().is_some_and(is_listed);
            trace::note(|| Note::Changed {
                option,
                from_config,
                value: Preview::of(&new),
            });
        }
        new
    }
}

fn require(holds: bool, error: impl FnOnce() -> modelpad_value::Exception) -> Result<()> {
    if holds { Ok(()) } else { Err(error()) }
}

fn unique_items(list: &Value, _: &Value) -> Result<()> {
    let items = list.to_vec()?;
    let is_simple = |item: &Value| item.address().is_none() || matches!(item, Value::Str(_));
    let mut is_unique = true;
    if items.iter().all(is_simple) {
        is_unique = Set::from_items(items.iter().cloned())?.len() == items.len();
    } else {
        for (index, item) in items.iter().enumerate() {
            run::charge(index as u64)?;
            is_unique = is_unique && !Value::tuple(&items[index + 1..]).contains(item)?;
        }
    }
    require(is_unique, || Fault::ListUniqueItemsError.error())
}

fn pattern(text: &Value, pattern: &Value) -> Result<()> {
    let found = run::import("re", "match")?.call(&[pattern.clone(), text.clone()])?;
    let source = pattern
        .attr_opt("pattern")?
        .unwrap_or_else(|| pattern.clone());
    require(!found.is_none(), || {
        Fault::StrRegexError.with([("pattern", source)])
    })
}

fn multiple_of(number: &Value, step: &Value) -> Result<()> {
    let float = |it: &Value| FLOAT.class().call(std::slice::from_ref(it));
    let (dividend, divisor) = (float(number)?.to_f64()?, float(step)?.to_f64()?);
    require(divisor != 0.0, || {
        ZERO_DIVISION_ERROR.error("float division")
    })?;
    let quotient = dividend / divisor;
    let is_whole = (quotient - quotient.round()).abs() <= TOLERANCE;
    require(is_whole, || {
        Fault::NumberNotMultipleError.with([("multiple_of", step.clone())])
    })
}

fn finite(number: &Value, allows_any: &Value) -> Result<()> {
    let is_finite = match number.downcast::<Decimal>() {
        Some(decimal) => {
            return require(decimal.is_finite(), || {
                Fault::DecimalIsNotFiniteError.error()
            });
        }
        None => number.to_f64()?.is_finite(),
    };
    require(is_finite || allows_any.truthy()?, || {
        Fault::NumberNotFiniteError.error()
    })
}

/// How many digits a decimal has before its point and after it, trailing zeros aside.
fn digits(number: &Value) -> Result<(i64, i64)> {
    let number = number.expect::<Decimal>()?.normalized();
    Ok((
        (number.digit_count() + number.exponent()).max(0),
        (-number.exponent()).max(0),
    ))
}

fn at_most(count: i64, limit: &Value, fault: Fault, key: &'static str) -> Result<()> {
    require(count <= limit.to_i64()?, || {
        fault.with([(key, limit.clone())])
    })
}

fn max_digits(number: &Value, limit: &Value) -> Result<()> {
    let (whole, places) = digits(number)?;
    at_most(
        whole + places,
        limit,
        Fault::DecimalMaxDigitsError,
        "max_digits",
    )
}

fn decimal_places(number: &Value, limit: &Value) -> Result<()> {
    at_most(
        digits(number)?.1,
        limit,
        Fault::DecimalMaxPlacesError,
        "decimal_places",
    )
}

fn whole_digits(number: &Value, limit: &Value) -> Result<()> {
    at_most(
        digits(number)?.0,
        limit,
        Fault::DecimalWholeDigitsError,
        "whole_digits",
    )
}

fn version(uuid: &Value, required: &Value) -> Result<()> {
    let error = || Fault::UUIDVersionError.with([("required_version", required.clone())]);
    require(uuid.attr("version")?.equals(required)?, error)
}

fn past_or_future(date: &Value, side: &Value) -> Result<()> {
    let (op, fault) = match side.expect_str()?.as_str() {
        "past" => (CompareOp::Lt, Fault::DateNotInThePastError),
        _ => (CompareOp::Gt, Fault::DateNotInTheFutureError),
    };
    require(
        date.test(op, &Value::from(&DATE).call_method("today", Args::NONE)?)?,
        || fault.error(),
    )
}
