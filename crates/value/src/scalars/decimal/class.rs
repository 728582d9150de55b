//! The class `decimal.Decimal`: construction, operators and conversions.

use super::context::{Calculation, Rounding, Signal};
use super::context_class::Context;
use super::number::{Decimal, Kind};
use super::text::Notation;
use super::{convert, format, methods};
use crate::builtins::COMPLEX;
use crate::scalars::support::reduction;
use crate::scalars::{Ordered, comparisons};
use crate::{Args, Class, ClassDef, CompareOp, Member, Object, Result, Value, hash, type_error};

/// `decimal.Decimal`.
pub static DECIMAL: ClassDef = ClassDef::new("decimal", "Decimal")
    .members(&comparisons::<Decimal>())
    .members(methods::OF_DECIMAL)
    .members(OPERATORS)
    .members(&[
        Member::constructor(construct),
        Member::class_method("from_float", |class, args| {
            let ([float], []) = args.unpack("from_float")?;
            class.call(&[convert::from_float(float)?.into()])
        }),
        Member::getter("real", |this| Ok(this.clone())),
        Member::getter("imag", |_| Ok(Decimal::from(0).into())),
        Member::nullary("as_tuple", |this| of(this)?.to_named_tuple()),
        Member::nullary("as_integer_ratio", |this| of(this)?.to_ratio()),
        Member::nullary("__bool__", |this| Ok((!of(this)?.is_zero()).into())),
        Member::nullary("__int__", |this| of(this)?.to_int(Rounding::Down)),
        Member::nullary("__trunc__", |this| of(this)?.to_int(Rounding::Down)),
        Member::nullary("__floor__", |this| of(this)?.to_int(Rounding::Floor)),
        Member::nullary("__ceil__", |this| of(this)?.to_int(Rounding::Ceiling)),
        Member::nullary("__float__", |this| Ok(of(this)?.to_float()?.into())),
        Member::nullary("__complex__", |this| {
            COMPLEX.class().call(&[of(this)?.to_float()?.into()])
        }),
        Member::method("__round__", round),
        Member::nullary("__hash__", python_hash),
        Member::nullary("__copy__", |this| Ok(this.clone())),
        Member::unary("__deepcopy__", |this, _| Ok(this.clone())),
        Member::nullary("__reduce__", |this| {
            Ok(reduction(this, [text(this)?.into()]))
        }),
        Member::unary("__format__", format::format),
        Member::nullary("__repr__", |this| {
            Ok(format!("Decimal('{}')", text(this)?).into())
        }),
        Member::nullary("__str__", |this| Ok(text(this)?.into())),
    ]);

const OPERATORS: &[Member] = &[
    Member::unary("__add__", |a, b| operate(a, b, Calculation::add)),
    Member::unary("__radd__", |b, a| operate(a, b, Calculation::add)),
    Member::unary("__sub__", |a, b| operate(a, b, Calculation::subtract)),
    Member::unary("__rsub__", |b, a| operate(a, b, Calculation::subtract)),
    Member::unary("__mul__", |a, b| operate(a, b, Calculation::multiply)),
    Member::unary("__rmul__", |b, a| operate(a, b, Calculation::multiply)),
    Member::unary("__truediv__", |a, b| operate(a, b, Calculation::divide)),
    Member::unary("__rtruediv__", |b, a| operate(a, b, Calculation::divide)),
    Member::unary("__floordiv__", |a, b| {
        operate(a, b, Calculation::divide_int)
    }),
    Member::unary("__rfloordiv__", |b, a| {
        operate(a, b, Calculation::divide_int)
    }),
    Member::unary("__mod__", |a, b| operate(a, b, Calculation::remainder)),
    Member::unary("__rmod__", |b, a| operate(a, b, Calculation::remainder)),
    Member::unary("__divmod__", |a, b| operate(a, b, methods::divmod)),
    Member::unary("__rdivmod__", |b, a| operate(a, b, methods::divmod)),
    Member::method("__pow__", power),
    Member::unary("__rpow__", |b, a| operate(a, b, Calculation::power)),
    Member::nullary("__neg__", |this| operate_on_one(this, Calculation::minus)),
    Member::nullary("__pos__", |this| operate_on_one(this, Calculation::plus)),
    Member::nullary("__abs__", |this| operate_on_one(this, Calculation::abs)),
];

impl Object for Decimal {
    fn class(&self) -> Class {
        DECIMAL.class()
    }
}

impl From<Decimal> for Value {
    fn from(decimal: Decimal) -> Value {
        Value::object(decimal)
    }
}

impl Ordered for Decimal {
    fn rich_compare(this: &Value, op: CompareOp, other: &Value) -> Result<Value> {
        let Some((left, right)) = comparable(of(this)?, op, other)? else {
            return Ok(Value::NotImplemented);
        };
        let order = left.compare(&right);
        let signals = left.kind == Kind::SignalingNan || right.kind == Kind::SignalingNan;
        if order.is_none() && (signals || !op.is_equality()) {
            Context::current().signal(Signal::InvalidOperation)?;
        }
        Ok(op.holds(order).into())
    }
}

/// Two decimals that compare as `this` and `other` do, if `other` is a number.
fn comparable(this: &Decimal, op: CompareOp, other: &Value) -> Result<Option<(Decimal, Decimal)>> {
    let mut left = this.clone();
    let right = if let Some(exact) = convert::operand(other) {
        exact.into_owned()
    } else if let Some(float) = other.as_float() {
        let trapped = Context::current().signal(Signal::FloatOperation);
        if !op.is_equality() {
            trapped?;
        }
        Decimal::from_f64(float)
    } else if op.is_equality() && other.is_a(&COMPLEX) && !other.attr("imag")?.truthy()? {
        return comparable(this, op, &other.attr("real")?);
    } else if other.class().inherits_named("numbers", "Rational") {
        left.coefficient *= &convert::argument(&other.attr("denominator")?)?.coefficient;
        convert::argument(&other.attr("numerator")?)?.into_owned()
    } else {
        return Ok(None);
    };
    Ok(Some((left, right)))
}

fn of(this: &Value) -> Result<&Decimal> {
    let number = this.expect::<Decimal>()?;
    number.charge()?;
    Ok(number)
}

fn text(this: &Value) -> Result<String> {
    Ok(of(this)?.to_text(
        Notation::Scientific,
        Context::current().settings.get().exponent_letter(),
    ))
}

fn construct(class: &Class, args: Args) -> Result<Value> {
    let ([], [value, context]) = args.bind("Decimal", [], ["value", "context"])?;
    let context = Context::chosen(context)?;
    match value {
        Some(value) if value.class().is(&DECIMAL) => Ok(class.wrap(value.clone())),
        Some(value) => Ok(class.wrap(convert::from_value(value, &context)?.into())),
        None => Ok(class.wrap(Decimal::from(0).into())),
    }
}

fn operate<T: Into<Value>>(
    a: &Value,
    b: &Value,
    operation: fn(&mut Calculation, &Decimal, &Decimal) -> T,
) -> Result<Value> {
    let (Some(a), Some(b)) = (convert::operand(a), convert::operand(b)) else {
        return Ok(Value::NotImplemented);
    };
    a.charge()?;
    b.charge()?;
    Context::current().calculate(|calculation| operation(calculation, &a, &b).into())
}

fn operate_on_one(
    this: &Value,
    operation: fn(&mut Calculation, &Decimal) -> Decimal,
) -> Result<Value> {
    let number = of(this)?;
    Context::current().calculate(|calculation| operation(calculation, number).into())
}

fn power(this: &Value, args: Args) -> Result<Value> {
    let ([exponent], [modulus]) = args.unpack("__pow__")?;
    match modulus.and_then(Value::non_none) {
        Some(modulus) => methods::on_three(
            &Context::current(),
            [this, exponent, modulus],
            Calculation::power_modulo,
        ),
        None => operate(this, exponent, Calculation::power),
    }
}

fn round(this: &Value, args: Args) -> Result<Value> {
    let ([], [places]) = args.unpack("__round__")?;
    let Some(places) = places else {
        return of(this)?.to_int(Rounding::HalfEven);
    };
    if !places.is_int() {
        return Err(type_error("optional arg must be an integer"));
    }
    operate(
        this,
        &Decimal::zero(false, places.to_i64()?.saturating_neg()).into(),
        Calculation::quantize,
    )
}

fn python_hash(this: &Value) -> Result<Value> {
    let number = of(this)?;
    Ok(Value::Int(match number.kind {
        Kind::Finite => number.finite_hash(),
        Kind::Infinite => hash::of_float(number.to_f64()),
        Kind::QuietNan => hash::of_identity(this),
        Kind::SignalingNan => return Err(type_error("Cannot hash a signaling NaN value")),
    }))
}
