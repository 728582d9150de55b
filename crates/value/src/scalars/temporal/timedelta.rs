//! The class `datetime.timedelta`.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Float, One, Signed, ToPrimitive, Zero};

use super::{TimeDelta, fields};
use crate::exception::ZERO_DIVISION_ERROR;
use crate::scalars::support::{compare_natively, reduction};
use crate::scalars::{Ordered, comparisons};
use crate::{
    Args, BinaryOp, Class, ClassDef, CompareOp, Member, Object, Result, Value, hash,
    overflow_error, type_error, value_error,
};

const UNITS: [&str; 7] = [
    "days",
    "seconds",
    "microseconds",
    "milliseconds",
    "minutes",
    "hours",
    "weeks",
];
const MICROSECONDS_IN_UNIT: [i64; 7] = [
    86_400_000_000,
    1_000_000,
    1,
    1_000,
    60_000_000,
    3_600_000_000,
    604_800_000_000,
];

/// `datetime.timedelta`.
pub static TIMEDELTA: ClassDef = ClassDef::new("datetime", "timedelta")
    .members(&comparisons::<TimeDelta>())
    .members(&[
        Member::constructor(construct),
        Member::constant("min", || Ok(TimeDelta::MIN.into())),
        Member::constant("max", || Ok(TimeDelta::MAX.into())),
        Member::constant("resolution", || Ok(TimeDelta::from_microseconds(1).into())),
        Member::getter("days", |this| Ok(of(this)?.days().into())),
        Member::getter("seconds", |this| Ok(of(this)?.seconds().into())),
        Member::getter("microseconds", |this| Ok(of(this)?.microseconds().into())),
        Member::nullary("total_seconds", |this| Ok(of(this)?.total_seconds().into())),
        Member::unary("__add__", |this, other| {
            combine(this, other, |a, b| checked(a + b))
        }),
        Member::unary("__sub__", |this, other| {
            combine(this, other, |a, b| checked(a - b))
        }),
        Member::unary("__mul__", multiply),
        Member::unary("__rmul__", multiply),
        Member::unary("__truediv__", divide),
        Member::unary("__floordiv__", floor_divide),
        Member::unary("__mod__", |this, other| combine(this, other, remainder)),
        Member::unary("__divmod__", |this, other| {
            combine(this, other, |a, b| {
                Ok(Value::tuple([
                    count(a).binary(BinaryOp::FloorDiv, &count(b))?,
                    remainder(a, b)?,
                ]))
            })
        }),
        Member::nullary("__neg__", |this| checked(-of(this)?)),
        Member::nullary("__pos__", |this| checked(of(this)?)),
        Member::nullary("__abs__", |this| checked(of(this)?.abs())),
        Member::nullary("__bool__", |this| Ok((of(this)? != TimeDelta::ZERO).into())),
        Member::nullary("__hash__", |this| Ok(of(this)?.python_hash()?.into())),
        Member::nullary("__reduce__", |this| {
            Ok(reduction(this, of(this)?.parts().map(Value::Int)))
        }),
        Member::nullary("__repr__", repr),
        Member::nullary("__str__", |this| Ok(of(this)?.to_string().into())),
    ]);

impl Object for TimeDelta {
    fn class(&self) -> Class {
        TIMEDELTA.class()
    }
}

impl From<TimeDelta> for Value {
    fn from(delta: TimeDelta) -> Value {
        Value::object(delta)
    }
}

impl Ordered for TimeDelta {
    fn rich_compare(this: &Value, op: CompareOp, other: &Value) -> Result<Value> {
        compare_natively::<TimeDelta>(this, op, other)
    }
}

impl TimeDelta {
    fn parts(self) -> [i64; 3] {
        [
            self.days(),
            self.seconds().into(),
            self.microseconds().into(),
        ]
    }

    pub(super) fn python_hash(self) -> Result<i64> {
        hash::of_items(&self.parts().map(Value::Int))
    }
}

/// An exact fraction, so that a float operand is rounded only once.
struct Ratio {
    numerator: BigInt,
    denominator: BigInt,
}

impl Ratio {
    /// The value of an `int` or a `float`. `target` names what a NaN cannot be converted to.
    fn of(number: &Value, target: &str) -> Result<Option<Ratio>> {
        let Some(float) = number.as_float() else {
            return Ok(number.as_bigint().map(|numerator| Ratio {
                numerator,
                denominator: BigInt::one(),
            }));
        };
        if float.is_nan() {
            let name = if target == "integer" {
                "float NaN"
            } else {
                "NaN"
            };
            return Err(value_error(format!("cannot convert {name} to {target}")));
        } else if float.is_infinite() {
            let name = if target == "integer" {
                "float infinity"
            } else {
                "Infinity"
            };
            return Err(overflow_error(format!("cannot convert {name} to {target}")));
        }
        let (mantissa, exponent, sign) = float.integer_decode();
        let numerator = (BigInt::from(mantissa) * sign) << exponent.max(0);
        Ok(Some(Ratio {
            numerator,
            denominator: BigInt::one() << (-exponent).max(0),
        }))
    }

    /// That many microseconds, rounded half to even.
    fn to_delta(&self) -> Result<Value> {
        if self.denominator.is_zero() {
            return Err(ZERO_DIVISION_ERROR.error("integer division or modulo by zero"));
        }
        let (floor, rest) = self.numerator.div_mod_floor(&self.denominator);
        let against_half = (rest.abs() * 2u8).cmp(&self.denominator.abs());
        let rounds_up = against_half.is_gt() || (against_half.is_eq() && floor.is_odd());
        from_count(&(floor + u8::from(rounds_up)))
    }
}

fn of(this: &Value) -> Result<TimeDelta> {
    this.expect().copied()
}

fn checked(delta: TimeDelta) -> Result<Value> {
    delta.checked().map(Value::from).map_err(overflow_error)
}

/// The length as an `int` of microseconds.
fn count(delta: TimeDelta) -> Value {
    BigInt::from(delta.total_microseconds()).into()
}

fn from_count(microseconds: &BigInt) -> Result<Value> {
    checked(TimeDelta::from_microseconds(
        microseconds.to_i128().unwrap_or(i128::MAX),
    ))
}

fn construct(class: &Class, args: Args) -> Result<Value> {
    let ([], amounts) = args.bind("timedelta", [], UNITS)?;
    let mut total = Ratio {
        numerator: BigInt::ZERO,
        denominator: BigInt::one(),
    };
    for ((amount, unit), size) in amounts.into_iter().zip(UNITS).zip(MICROSECONDS_IN_UNIT) {
        let Some(amount) = amount else { continue };
        // A float's fraction is scaled as a float, which is what makes 2.5e-6 seconds a tie.
        let terms = match amount.as_float() {
            Some(float) => [
                (float.trunc().into(), size),
                ((float.fract() * size as f64).into(), 1),
            ],
            None => [(amount.clone(), size), (Value::Int(0), 1)],
        };
        for (term, scale) in terms {
            let Some(term) = Ratio::of(&term, "integer")? else {
                let found = amount.class().message_name();
                return Err(type_error(format!(
                    "unsupported type for timedelta {unit} component: {found}"
                )));
            };
            total.numerator =
                total.numerator * &term.denominator + term.numerator * scale * &total.denominator;
            total.denominator *= term.denominator;
        }
    }
    Ok(class.wrap(total.to_delta()?))
}

fn combine(
    this: &Value,
    other: &Value,
    operation: fn(TimeDelta, TimeDelta) -> Result<Value>,
) -> Result<Value> {
    other
        .downcast()
        .map_or(Ok(Value::NotImplemented), |&other| {
            operation(of(this)?, other)
        })
}

fn multiply(this: &Value, factor: &Value) -> Result<Value> {
    let Some(mut product) = Ratio::of(factor, "integer ratio")? else {
        return Ok(Value::NotImplemented);
    };
    product.numerator *= of(this)?.total_microseconds();
    product.to_delta()
}

fn divide(this: &Value, divisor: &Value) -> Result<Value> {
    match Ratio::of(divisor, "integer ratio")? {
        Some(Ratio {
            numerator,
            denominator,
        }) => Ratio {
            numerator: denominator * of(this)?.total_microseconds(),
            denominator: numerator,
        }
        .to_delta(),
        None => combine(this, divisor, |a, b| {
            count(a).binary(BinaryOp::Div, &count(b))
        }),
    }
}

fn floor_divide(this: &Value, divisor: &Value) -> Result<Value> {
    if !divisor.is_int() {
        return combine(this, divisor, |a, b| {
            count(a).binary(BinaryOp::FloorDiv, &count(b))
        });
    }
    from_count(
        &count(of(this)?)
            .binary(BinaryOp::FloorDiv, divisor.base())?
            .as_bigint()
            .unwrap_or_default(),
    )
}

fn remainder(a: TimeDelta, b: TimeDelta) -> Result<Value> {
    from_count(
        &count(a)
            .binary(BinaryOp::Mod, &count(b))?
            .as_bigint()
            .unwrap_or_default(),
    )
}

fn repr(this: &Value) -> Result<Value> {
    let parts = UNITS
        .iter()
        .zip(of(this)?.parts())
        .filter(|&(_, amount)| amount != 0);
    let parts: Vec<String> = parts
        .map(|(unit, amount)| format!("{unit}={amount}"))
        .collect();
    let arguments = if parts.is_empty() {
        "0".to_owned()
    } else {
        parts.join(", ")
    };
    Ok(format!("{}({arguments})", fields::repr_name(this, &TIMEDELTA)).into())
}
