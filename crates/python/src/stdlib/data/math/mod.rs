//! `math`.

mod integers;
mod sums;

use std::f64::consts;

use modelpad_value::{
    Args, Exception, Export, ModuleDef, Result, Value, overflow_error, type_error, value_error,
};
use num_traits::{Signed, ToPrimitive};

pub(super) static MODULE: ModuleDef = ModuleDef::new("math", FLOATS)
    .and(integers::EXPORTS)
    .and(sums::EXPORTS);

const FLOATS: &[Export] = &[
    Export::value("e", || Ok(consts::E.into())),
    Export::value("pi", || Ok(consts::PI.into())),
    Export::value("tau", || Ok(consts::TAU.into())),
    Export::value("inf", || Ok(f64::INFINITY.into())),
    Export::value("nan", || Ok(f64::NAN.into())),
    Export::function("acos", |args| bounded(args, "acos", f64::acos)),
    Export::function("acosh", |args| bounded(args, "acosh", libm::acosh)),
    Export::function("asin", |args| bounded(args, "asin", f64::asin)),
    Export::function("asinh", |args| bounded(args, "asinh", libm::asinh)),
    Export::function("atan", |args| bounded(args, "atan", f64::atan)),
    Export::function("atanh", |args| bounded(args, "atanh", libm::atanh)),
    Export::function("cbrt", |args| bounded(args, "cbrt", f64::cbrt)),
    Export::function("cos", |args| bounded(args, "cos", f64::cos)),
    Export::function("erf", |args| bounded(args, "erf", libm::erf)),
    Export::function("erfc", |args| bounded(args, "erfc", libm::erfc)),
    Export::function("fabs", |args| bounded(args, "fabs", f64::abs)),
    Export::function("log1p", |args| bounded(args, "log1p", f64::ln_1p)),
    Export::function("sin", |args| bounded(args, "sin", f64::sin)),
    Export::function("sqrt", |args| bounded(args, "sqrt", f64::sqrt)),
    Export::function("tan", |args| bounded(args, "tan", f64::tan)),
    Export::function("tanh", |args| bounded(args, "tanh", f64::tanh)),
    Export::function("cosh", |args| growing(args, "cosh", f64::cosh)),
    Export::function("exp", |args| growing(args, "exp", f64::exp)),
    Export::function("exp2", |args| growing(args, "exp2", f64::exp2)),
    Export::function("expm1", |args| growing(args, "expm1", f64::exp_m1)),
    Export::function("sinh", |args| growing(args, "sinh", f64::sinh)),
    Export::function("gamma", |args| gamma(args, "gamma", libm::tgamma)),
    Export::function("lgamma", |args| gamma(args, "lgamma", libm::lgamma)),
    Export::function("degrees", |args| {
        Ok((one(args, "degrees")? * (180.0 / consts::PI)).into())
    }),
    Export::function("radians", |args| {
        Ok((one(args, "radians")? * (consts::PI / 180.0)).into())
    }),
    Export::function("isfinite", |args| {
        Ok(one(args, "isfinite")?.is_finite().into())
    }),
    Export::function("isinf", |args| Ok(one(args, "isinf")?.is_infinite().into())),
    Export::function("isnan", |args| Ok(one(args, "isnan")?.is_nan().into())),
    Export::function("isclose", is_close),
    Export::function("ceil", |args| to_integer(args, "ceil", "__ceil__")),
    Export::function("floor", |args| to_integer(args, "floor", "__floor__")),
    Export::function("trunc", truncate),
    Export::function("log", log),
    Export::function("log2", |args| {
        Ok(logarithm(args.unpack::<1, 0>("log2")?.0[0], f64::log2)?.into())
    }),
    Export::function("log10", |args| {
        Ok(logarithm(args.unpack::<1, 0>("log10")?.0[0], f64::log10)?.into())
    }),
    Export::function("atan2", |args| binary(args, "atan2", f64::atan2)),
    Export::function("copysign", |args| binary(args, "copysign", f64::copysign)),
    Export::function("fmod", |args| binary(args, "fmod", libm::fmod)),
    Export::function("remainder", |args| {
        binary(args, "remainder", libm::remainder)
    }),
    Export::function("nextafter", |args| {
        Ok(floats(args, "nextafter")
            .map(|[x, y]| libm::nextafter(x, y))?
            .into())
    }),
    Export::function("pow", power),
    Export::function("fma", |args| {
        floats(args, "fma").and_then(|[x, y, z]| checked(x.mul_add(y, z), &[x, y, z]))
    }),
    Export::function("ldexp", |args| {
        let ([x, exponent], []) = args.unpack("ldexp")?;
        let (x, exponent) = (
            x.to_f64()?,
            exponent.to_i64_saturating()?.clamp(-10_000, 10_000),
        );
        checked(libm::ldexp(x, exponent as i32), &[x])
    }),
    Export::function("frexp", |args| {
        let (mantissa, exponent) = libm::frexp(one(args, "frexp")?);
        Ok(Value::tuple([Value::from(mantissa), exponent.into()]))
    }),
    Export::function("modf", |args| {
        Ok(Value::tuple(<[f64; 2]>::from(libm::modf(one(
            args, "modf",
        )?))))
    }),
    Export::function("ulp", |args| {
        let x = one(args, "ulp")?.abs();
        let gap = if x == f64::MAX {
            x - x.next_down()
        } else {
            x.next_up() - x
        };
        Ok(if x.is_finite() { gap } else { x }.into())
    }),
];

fn domain_error() -> Exception {
    value_error("math domain error")
}

fn floats<const N: usize>(args: Args, name: &str) -> Result<[f64; N]> {
    let (given, []) = args.unpack::<N, 0>(name)?;
    let mut floats = [0.0; N];
    for (float, value) in floats.iter_mut().zip(given) {
        *float = value.to_f64()?;
    }
    Ok(floats)
}

fn one(args: Args, name: &str) -> Result<f64> {
    floats(args, name).map(|[x]| x)
}

/// Turns a NaN or an infinity that the inputs do not account for into an error.
fn checked(result: f64, inputs: &[f64]) -> Result<Value> {
    if result.is_nan() && !inputs.iter().any(|x| x.is_nan()) {
        Err(domain_error())
    } else if result.is_infinite() && inputs.iter().all(|x| x.is_finite()) {
        Err(overflow_error("math range error"))
    } else {
        Ok(result.into())
    }
}

/// A function that cannot overflow, so that an infinite result marks a pole.
fn bounded(args: Args, name: &str, function: fn(f64) -> f64) -> Result<Value> {
    let x = one(args, name)?;
    checked(function(x), &[x]).map_err(|_| domain_error())
}

fn growing(args: Args, name: &str, function: fn(f64) -> f64) -> Result<Value> {
    let x = one(args, name)?;
    checked(function(x), &[x])
}

fn binary(args: Args, name: &str, function: fn(f64, f64) -> f64) -> Result<Value> {
    let [x, y] = floats(args, name)?;
    checked(function(x, y), &[x, y])
}

fn gamma(args: Args, name: &str, function: fn(f64) -> f64) -> Result<Value> {
    match one(args, name)? {
        x if x <= 0.0 && x.fract() == 0.0 => Err(domain_error()),
        x => checked(function(x), &[x]),
    }
}

fn power(args: Args) -> Result<Value> {
    match floats(args, "pow")? {
        [0.0, y] if y < 0.0 && y.is_finite() => Err(domain_error()),
        [x, y] => checked(x.powf(y), &[x, y]),
    }
}

fn logarithm(value: &Value, function: fn(f64) -> f64) -> Result<f64> {
    if let Value::BigInt(int) = value.base()
        && int.is_positive()
        && int.bits() >= f64::MAX_EXP as u64
    {
        let leading = (&**int >> (int.bits() - 64)).to_f64().unwrap_or(1.0) / 2f64.powi(64);
        return Ok(function(leading) + function(2.0) * int.bits() as f64);
    }
    match value.as_f64().map_or_else(|| value.to_f64(), Ok)? {
        ..=0.0 => Err(domain_error()),
        x => Ok(function(x)),
    }
}

fn log(args: Args) -> Result<Value> {
    let ([x], [base]) = args.unpack("log")?;
    let natural = Value::from(logarithm(x, f64::ln)?);
    match base {
        Some(base) => natural.binary(
            modelpad_value::BinaryOp::Div,
            &logarithm(base, f64::ln)?.into(),
        ),
        None => Ok(natural),
    }
}

fn to_integer(args: Args, name: &str, method: &str) -> Result<Value> {
    let ([x], []) = args.unpack(name)?;
    x.call_special(method, &[])
        .unwrap_or_else(|| Value::from(x.to_f64()?).call_method(method, &[]))
}

fn truncate(args: Args) -> Result<Value> {
    let ([x], []) = args.unpack("trunc")?;
    x.call_special("__trunc__", &[]).unwrap_or_else(|| {
        Err(type_error(format!(
            "type {} doesn't define __trunc__ method",
            x.class().message_name()
        )))
    })
}

fn is_close(args: Args) -> Result<Value> {
    let ([a, b], [], [relative, absolute]) =
        args.bind_all("isclose", ["a", "b"], [], ["rel_tol", "abs_tol"])?;
    let (a, b) = (a.to_f64()?, b.to_f64()?);
    let (relative, absolute) = (
        relative.map_or(Ok(1e-9), Value::to_f64)?,
        absolute.map_or(Ok(0.0), Value::to_f64)?,
    );
    if relative < 0.0 || absolute < 0.0 {
        return Err(value_error("tolerances must be non-negative"));
    }
    let tolerance = absolute.max(relative * a.abs().max(b.abs()));
    Ok((a == b || (a.is_finite() && b.is_finite() && (a - b).abs() <= tolerance)).into())
}
