//! The named operations, which `Decimal` and `Context` both offer.

use super::context::{Calculation, Rounding};
use super::context_class::Context;
use super::convert::{self, argument};
use super::number::{Decimal, Kind};
use super::text::Notation;
use crate::{Args, Member, Result, Value, unsupported};

type Unary<T> = fn(&mut Calculation, &Decimal) -> T;
type Binary<T> = fn(&mut Calculation, &Decimal, &Decimal) -> T;
type Ternary = fn(&mut Calculation, &Decimal, &Decimal, &Decimal) -> Decimal;

pub(super) const OF_DECIMAL: &[Member] = &[
    Member::method("exp", |this, args| {
        of_one(this, args, "exp", Calculation::exp)
    }),
    Member::method("ln", |this, args| of_one(this, args, "ln", Calculation::ln)),
    Member::method("log10", |this, args| {
        of_one(this, args, "log10", Calculation::log10)
    }),
    Member::method("logb", |this, args| {
        of_one(this, args, "logb", Calculation::logb)
    }),
    Member::method("sqrt", |this, args| {
        of_one(this, args, "sqrt", Calculation::sqrt)
    }),
    Member::method("normalize", |this, args| {
        of_one(this, args, "normalize", Calculation::normalize)
    }),
    Member::method("next_minus", |this, args| {
        of_one(this, args, "next_minus", Calculation::next_minus)
    }),
    Member::method("next_plus", |this, args| {
        of_one(this, args, "next_plus", Calculation::next_plus)
    }),
    Member::method("is_normal", |this, args| {
        of_one(this, args, "is_normal", Calculation::is_normal)
    }),
    Member::method("is_subnormal", |this, args| {
        of_one(this, args, "is_subnormal", Calculation::is_subnormal)
    }),
    Member::method("number_class", |this, args| {
        of_one(this, args, "number_class", Calculation::number_class)
    }),
    Member::method("to_eng_string", |this, args| {
        of_one(this, args, "to_eng_string", Calculation::engineering_text)
    }),
    Member::method("copy_abs", |this, args| {
        of_one(this, args, "copy_abs", Calculation::copy_abs)
    }),
    Member::method("copy_negate", |this, args| {
        of_one(this, args, "copy_negate", Calculation::copy_negate)
    }),
    Member::method("compare", |this, args| {
        of_two(this, args, "compare", Calculation::compare)
    }),
    Member::method("compare_signal", |this, args| {
        of_two(this, args, "compare_signal", Calculation::compare_signal)
    }),
    Member::method("compare_total", |this, args| {
        of_two(this, args, "compare_total", Calculation::compare_total)
    }),
    Member::method("compare_total_mag", |this, args| {
        of_two(
            this,
            args,
            "compare_total_mag",
            Calculation::compare_total_mag,
        )
    }),
    Member::method("max", |this, args| {
        of_two(this, args, "max", Calculation::max)
    }),
    Member::method("max_mag", |this, args| {
        of_two(this, args, "max_mag", Calculation::max_mag)
    }),
    Member::method("min", |this, args| {
        of_two(this, args, "min", Calculation::min)
    }),
    Member::method("min_mag", |this, args| {
        of_two(this, args, "min_mag", Calculation::min_mag)
    }),
    Member::method("remainder_near", |this, args| {
        of_two(this, args, "remainder_near", Calculation::remainder_near)
    }),
    Member::method("scaleb", |this, args| {
        of_two(this, args, "scaleb", Calculation::scaleb)
    }),
    Member::method("same_quantum", |this, args| {
        of_two(this, args, "same_quantum", Calculation::same_quantum)
    }),
    Member::method("copy_sign", |this, args| {
        of_two(this, args, "copy_sign", Calculation::copy_sign)
    }),
    Member::method("quantize", quantize),
    Member::method("to_integral", |this, args| {
        to_integral(this, args, Calculation::round_to_integral)
    }),
    Member::method("to_integral_value", |this, args| {
        to_integral(this, args, Calculation::round_to_integral)
    }),
    Member::method("to_integral_exact", |this, args| {
        to_integral(this, args, Calculation::round_to_integral_exact)
    }),
    Member::method("fma", |this, args| {
        let ([other, third], [context]) = args.bind("fma", ["other", "third"], ["context"])?;
        on_three(
            &*Context::chosen(context)?,
            [this, other, third],
            Calculation::fused_multiply_add,
        )
    }),
    Member::nullary("adjusted", |this| Ok(argument(this)?.adjusted().into())),
    Member::nullary("canonical", |this| Ok(this.clone())),
    Member::nullary("conjugate", |this| Ok(this.clone())),
    Member::nullary("radix", |_| Ok(Decimal::from(10).into())),
    Member::nullary("is_canonical", |_| Ok(true.into())),
    Member::nullary("is_finite", |this| Ok(argument(this)?.is_finite().into())),
    Member::nullary("is_infinite", |this| {
        Ok(argument(this)?.is_infinite().into())
    }),
    Member::nullary("is_nan", |this| Ok(argument(this)?.is_nan().into())),
    Member::nullary("is_qnan", |this| {
        Ok((argument(this)?.kind == Kind::QuietNan).into())
    }),
    Member::nullary("is_snan", |this| {
        Ok((argument(this)?.kind == Kind::SignalingNan).into())
    }),
    Member::nullary("is_signed", |this| Ok(argument(this)?.negative.into())),
    Member::nullary("is_zero", |this| Ok(argument(this)?.is_zero().into())),
    Member::method("logical_and", |_, _| {
        Err(unsupported("`Decimal.logical_and`"))
    }),
    Member::method("logical_invert", |_, _| {
        Err(unsupported("`Decimal.logical_invert`"))
    }),
    Member::method("logical_or", |_, _| {
        Err(unsupported("`Decimal.logical_or`"))
    }),
    Member::method("logical_xor", |_, _| {
        Err(unsupported("`Decimal.logical_xor`"))
    }),
    Member::method("next_toward", |_, _| {
        Err(unsupported("`Decimal.next_toward`"))
    }),
    Member::method("rotate", |_, _| Err(unsupported("`Decimal.rotate`"))),
    Member::method("shift", |_, _| Err(unsupported("`Decimal.shift`"))),
];

pub(super) const OF_CONTEXT: &[Member] = &[
    Member::unary("exp", |this, a| on_one(this.expect()?, a, Calculation::exp)),
    Member::unary("ln", |this, a| on_one(this.expect()?, a, Calculation::ln)),
    Member::unary("log10", |this, a| {
        on_one(this.expect()?, a, Calculation::log10)
    }),
    Member::unary("logb", |this, a| {
        on_one(this.expect()?, a, Calculation::logb)
    }),
    Member::unary("sqrt", |this, a| {
        on_one(this.expect()?, a, Calculation::sqrt)
    }),
    Member::unary("normalize", |this, a| {
        on_one(this.expect()?, a, Calculation::normalize)
    }),
    Member::unary("next_minus", |this, a| {
        on_one(this.expect()?, a, Calculation::next_minus)
    }),
    Member::unary("next_plus", |this, a| {
        on_one(this.expect()?, a, Calculation::next_plus)
    }),
    Member::unary("is_normal", |this, a| {
        on_one(this.expect()?, a, Calculation::is_normal)
    }),
    Member::unary("is_subnormal", |this, a| {
        on_one(this.expect()?, a, Calculation::is_subnormal)
    }),
    Member::unary("number_class", |this, a| {
        on_one(this.expect()?, a, Calculation::number_class)
    }),
    Member::unary("to_eng_string", |this, a| {
        on_one(this.expect()?, a, Calculation::engineering_text)
    }),
    Member::unary("copy_abs", |this, a| {
        on_one(this.expect()?, a, Calculation::copy_abs)
    }),
    Member::unary("copy_negate", |this, a| {
        on_one(this.expect()?, a, Calculation::copy_negate)
    }),
    Member::unary("abs", |this, a| on_one(this.expect()?, a, Calculation::abs)),
    Member::unary("minus", |this, a| {
        on_one(this.expect()?, a, Calculation::minus)
    }),
    Member::unary("plus", |this, a| {
        on_one(this.expect()?, a, Calculation::plus)
    }),
    Member::unary("to_integral", |this, a| {
        on_one(this.expect()?, a, Calculation::round_to_integral)
    }),
    Member::unary("to_integral_value", |this, a| {
        on_one(this.expect()?, a, Calculation::round_to_integral)
    }),
    Member::unary("to_integral_exact", |this, a| {
        on_one(this.expect()?, a, Calculation::round_to_integral_exact)
    }),
    Member::unary("to_sci_string", |this, a| {
        on_one(this.expect()?, a, Calculation::scientific_text)
    }),
    Member::method("compare", |this, args| {
        in_context(this, args, "compare", Calculation::compare)
    }),
    Member::method("compare_signal", |this, args| {
        in_context(this, args, "compare_signal", Calculation::compare_signal)
    }),
    Member::method("compare_total", |this, args| {
        in_context(this, args, "compare_total", Calculation::compare_total)
    }),
    Member::method("compare_total_mag", |this, args| {
        in_context(
            this,
            args,
            "compare_total_mag",
            Calculation::compare_total_mag,
        )
    }),
    Member::method("max", |this, args| {
        in_context(this, args, "max", Calculation::max)
    }),
    Member::method("max_mag", |this, args| {
        in_context(this, args, "max_mag", Calculation::max_mag)
    }),
    Member::method("min", |this, args| {
        in_context(this, args, "min", Calculation::min)
    }),
    Member::method("min_mag", |this, args| {
        in_context(this, args, "min_mag", Calculation::min_mag)
    }),
    Member::method("remainder_near", |this, args| {
        in_context(this, args, "remainder_near", Calculation::remainder_near)
    }),
    Member::method("scaleb", |this, args| {
        in_context(this, args, "scaleb", Calculation::scaleb)
    }),
    Member::method("same_quantum", |this, args| {
        in_context(this, args, "same_quantum", Calculation::same_quantum)
    }),
    Member::method("copy_sign", |this, args| {
        in_context(this, args, "copy_sign", Calculation::copy_sign)
    }),
    Member::method("add", |this, args| {
        in_context(this, args, "add", Calculation::add)
    }),
    Member::method("subtract", |this, args| {
        in_context(this, args, "subtract", Calculation::subtract)
    }),
    Member::method("multiply", |this, args| {
        in_context(this, args, "multiply", Calculation::multiply)
    }),
    Member::method("divide", |this, args| {
        in_context(this, args, "divide", Calculation::divide)
    }),
    Member::method("divide_int", |this, args| {
        in_context(this, args, "divide_int", Calculation::divide_int)
    }),
    Member::method("remainder", |this, args| {
        in_context(this, args, "remainder", Calculation::remainder)
    }),
    Member::method("quantize", |this, args| {
        in_context(this, args, "quantize", Calculation::quantize)
    }),
    Member::method("divmod", |this, args| {
        in_context(this, args, "divmod", divmod)
    }),
    Member::method("fma", |this, args| {
        let (operands, []) = args.unpack("fma")?;
        on_three(this.expect()?, operands, Calculation::fused_multiply_add)
    }),
    Member::method("power", |this, args| {
        let ([a, b], [modulo]) = args.bind("power", ["a", "b"], ["modulo"])?;
        match modulo.and_then(Value::non_none) {
            Some(modulo) => on_three(this.expect()?, [a, b, modulo], Calculation::power_modulo),
            None => on_two(this.expect()?, [a, b], Calculation::power),
        }
    }),
    Member::unary("is_finite", |_, a| Ok(argument(a)?.is_finite().into())),
    Member::unary("is_infinite", |_, a| Ok(argument(a)?.is_infinite().into())),
    Member::unary("is_nan", |_, a| Ok(argument(a)?.is_nan().into())),
    Member::unary("is_signed", |_, a| Ok(argument(a)?.negative.into())),
    Member::unary("is_zero", |_, a| Ok(argument(a)?.is_zero().into())),
];

impl Calculation {
    fn is_normal(&mut self, a: &Decimal) -> bool {
        a.is_finite() && !a.is_zero() && a.adjusted() >= self.settings.min_exponent
    }

    fn is_subnormal(&mut self, a: &Decimal) -> bool {
        a.is_finite() && !a.is_zero() && !self.is_normal(a)
    }

    fn number_class(&mut self, a: &Decimal) -> String {
        let class = match a.kind {
            Kind::QuietNan => return "NaN".to_owned(),
            Kind::SignalingNan => return "sNaN".to_owned(),
            Kind::Infinite => "Infinity",
            Kind::Finite if a.is_zero() => "Zero",
            Kind::Finite if self.is_normal(a) => "Normal",
            Kind::Finite => "Subnormal",
        };
        format!("{}{class}", if a.negative { '-' } else { '+' })
    }

    fn scientific_text(&mut self, a: &Decimal) -> String {
        a.to_text(Notation::Scientific, self.settings.exponent_letter())
    }

    fn engineering_text(&mut self, a: &Decimal) -> String {
        a.to_text(Notation::Engineering, self.settings.exponent_letter())
    }

    fn copy_abs(&mut self, a: &Decimal) -> Decimal {
        a.with_sign(false)
    }

    fn copy_negate(&mut self, a: &Decimal) -> Decimal {
        a.with_sign(!a.negative)
    }

    fn copy_sign(&mut self, a: &Decimal, b: &Decimal) -> Decimal {
        a.with_sign(b.negative)
    }

    fn same_quantum(&mut self, a: &Decimal, b: &Decimal) -> bool {
        (a.is_nan() && b.is_nan()) || (a.kind == b.kind && a.exponent == b.exponent)
    }
}

pub(super) fn divmod(calculation: &mut Calculation, a: &Decimal, b: &Decimal) -> Value {
    Value::tuple([calculation.divide_int(a, b), calculation.remainder(a, b)])
}

fn on_one<T: Into<Value>>(context: &Context, a: &Value, operation: Unary<T>) -> Result<Value> {
    let a = argument(a)?;
    context.calculate(|calculation| operation(calculation, &a).into())
}

fn on_two<T: Into<Value>>(
    context: &Context,
    [a, b]: [&Value; 2],
    operation: Binary<T>,
) -> Result<Value> {
    let (a, b) = (argument(a)?, argument(b)?);
    context.calculate(|calculation| operation(calculation, &a, &b).into())
}

pub(super) fn on_three(
    context: &Context,
    [a, b, c]: [&Value; 3],
    operation: Ternary,
) -> Result<Value> {
    let (a, b, c) = (argument(a)?, argument(b)?, argument(c)?);
    context.calculate(|calculation| operation(calculation, &a, &b, &c).into())
}

/// `decimal.name(context=None)`.
fn of_one<T: Into<Value>>(
    this: &Value,
    args: Args,
    name: &str,
    operation: Unary<T>,
) -> Result<Value> {
    let ([], [context]) = args.bind(name, [], ["context"])?;
    on_one(&*Context::chosen(context)?, this, operation)
}

/// `decimal.name(other, context=None)`.
fn of_two<T: Into<Value>>(
    this: &Value,
    args: Args,
    name: &str,
    operation: Binary<T>,
) -> Result<Value> {
    let ([other], [context]) = args.bind(name, ["other"], ["context"])?;
    on_two(&*Context::chosen(context)?, [this, other], operation)
}

/// `context.name(a, b)`.
fn in_context<T: Into<Value>>(
    this: &Value,
    args: Args,
    name: &str,
    operation: Binary<T>,
) -> Result<Value> {
    let (operands, []) = args.unpack(name)?;
    on_two(this.expect()?, operands, operation)
}

/// Calculates with optional `rounding` and `context` arguments.
fn with_rounding(
    [rounding, context]: [Option<&Value>; 2],
    work: impl FnOnce(&mut Calculation) -> Decimal,
) -> Result<Value> {
    let rounding: Option<Rounding> = rounding
        .and_then(Value::non_none)
        .map(convert::rounding)
        .transpose()?;
    Context::chosen(context)?.calculate(|calculation| {
        calculation.settings.rounding = rounding.unwrap_or(calculation.settings.rounding);
        work(calculation).into()
    })
}

fn quantize(this: &Value, args: Args) -> Result<Value> {
    let ([pattern], options) = args.bind("quantize", ["exp"], ["rounding", "context"])?;
    let (number, pattern) = (argument(this)?, argument(pattern)?);
    with_rounding(options, |calculation| {
        calculation.quantize(&number, &pattern)
    })
}

fn to_integral(this: &Value, args: Args, operation: Unary<Decimal>) -> Result<Value> {
    let ([], options) = args.bind("to_integral", [], ["rounding", "context"])?;
    let number = argument(this)?;
    with_rounding(options, |calculation| operation(calculation, &number))
}
