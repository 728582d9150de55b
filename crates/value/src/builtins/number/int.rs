//! `int` and `bool`.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::parse::{MAX_DECIMAL_DIGITS, parse_int};
use super::{REAL_MEMBERS, base_hash, float_to_int, forward, reflected};
use crate::builtins::format;
use crate::{Args, BinaryOp, Bytes, Class, ClassDef, Member, Result, Value};
use crate::{overflow_error, run, type_error, value_error};

/// `int`.
pub static INT: ClassDef = ClassDef::new("builtins", "int")
    .members(REAL_MEMBERS)
    .members(&[
        Member::constructor(construct),
        Member::nullary("__repr__", |this| Ok(decimal_digits(&big(this)?)?.into())),
        Member::unary("__format__", |this, spec| {
            match spec.expect_str()?.as_str() {
                "" => Ok(this.str()?.into()),
                spec => Ok(format::format_int(this, spec)?.into()),
            }
        }),
        Member::nullary("__hash__", base_hash),
        Member::unary("__lshift__", |this, other| {
            forward(BinaryOp::LShift, this, other)
        }),
        Member::unary("__rlshift__", |this, other| {
            reflected(BinaryOp::LShift, this, other)
        }),
        Member::unary("__rshift__", |this, other| {
            forward(BinaryOp::RShift, this, other)
        }),
        Member::unary("__rrshift__", |this, other| {
            reflected(BinaryOp::RShift, this, other)
        }),
        Member::unary("__and__", |this, other| forward(BinaryOp::And, this, other)),
        Member::unary("__rand__", |this, other| {
            reflected(BinaryOp::And, this, other)
        }),
        Member::unary("__or__", |this, other| forward(BinaryOp::Or, this, other)),
        Member::unary("__ror__", |this, other| {
            reflected(BinaryOp::Or, this, other)
        }),
        Member::unary("__xor__", |this, other| forward(BinaryOp::Xor, this, other)),
        Member::unary("__rxor__", |this, other| {
            reflected(BinaryOp::Xor, this, other)
        }),
        Member::method("__pow__", power),
        Member::nullary("__neg__", |this| Ok((-big(this)?).into())),
        Member::nullary("__abs__", |this| Ok(big(this)?.abs().into())),
        Member::nullary("__invert__", |this| Ok((!big(this)?).into())),
        Member::nullary("__pos__", exact),
        Member::nullary("__int__", exact),
        Member::nullary("__index__", exact),
        Member::nullary("__trunc__", exact),
        Member::nullary("__floor__", exact),
        Member::nullary("__ceil__", exact),
        Member::nullary("conjugate", exact),
        Member::getter("real", exact),
        Member::getter("numerator", exact),
        Member::getter("imag", |_| Ok(0.into())),
        Member::getter("denominator", |_| Ok(1.into())),
        Member::nullary("__float__", |this| Ok(exact(this)?.to_f64()?.into())),
        Member::method("__round__", round),
        Member::nullary("is_integer", |_| Ok(true.into())),
        Member::nullary("as_integer_ratio", |this| {
            Ok(Value::tuple([exact(this)?, 1.into()]))
        }),
        Member::nullary("bit_length", |this| Ok(big(this)?.bits().into())),
        Member::nullary("bit_count", |this| {
            Ok(big(this)?.magnitude().count_ones().into())
        }),
        Member::method("to_bytes", to_bytes),
        Member::class_method("from_bytes", from_bytes),
    ]);

/// `bool`.
pub static BOOL: ClassDef = ClassDef::new("builtins", "bool")
    .bases(&[&INT])
    .sealed()
    .members(&[
        Member::constructor(|_, args| {
            let ([], [value]) = args.unpack("bool")?;
            Ok(value.map_or(Ok(false), Value::truthy)?.into())
        }),
        Member::nullary("__repr__", |this| {
            Ok(Value::Bool(this.truthy()?).repr()?.into())
        }),
    ]);

fn exact(this: &Value) -> Result<Value> {
    this.exact_int().ok_or_else(|| this.wrong_type("int"))
}

fn big(this: &Value) -> Result<BigInt> {
    this.as_bigint().ok_or_else(|| this.wrong_type("int"))
}

pub(crate) fn decimal_digits(int: &BigInt) -> Result<String> {
    // Four bits a digit is an overestimate that spares converting a hopeless case.
    let digits = (int.bits() <= 4 * MAX_DECIMAL_DIGITS as u64).then(|| int.to_string());
    let digits = digits.filter(|it| it.trim_start_matches('-').len() <= MAX_DECIMAL_DIGITS);
    digits.ok_or_else(|| {
        value_error(format!(
            "Exceeds the limit ({MAX_DECIMAL_DIGITS} digits) for integer string conversion; use \
             sys.set_int_max_str_digits() to increase the limit"
        ))
    })
}

fn construct(class: &Class, args: Args) -> Result<Value> {
    let int = match args.bind("int", [], ["", "base"])? {
        ([], [None, None]) => 0.into(),
        ([], [None, Some(_)]) => return Err(type_error("int() missing string argument")),
        ([], [Some(value), None]) => convert(value)?,
        ([], [Some(text), Some(base)]) => {
            let base @ (0 | 2..=36) = base.to_i64_saturating()? else {
                return Err(value_error("int() base must be >= 2 and <= 36, or 0"));
            };
            let parsed = from_text(text, base as u32)?;
            parsed.ok_or_else(|| type_error("int() can't convert non-string with explicit base"))?
        }
    };
    Ok(class.wrap(int))
}

fn convert(value: &Value) -> Result<Value> {
    if let Value::Float(float) = value {
        return float_to_int(*float);
    }
    if let Some(answer) = value.call_special("__int__", &[]).transpose()? {
        let found = answer.type_name();
        let int = answer.exact_int();
        return int.ok_or_else(|| type_error(format!("__int__ returned non-int (type {found})")));
    }
    if value.class().lookup("__index__").is_some() {
        return value.to_int();
    }
    from_text(value, 10)?.ok_or_else(|| {
        type_error(format!(
            "int() argument must be a string, a bytes-like object or a real number, not '{}'",
            value.class().message_name()
        ))
    })
}

/// `None` if `value` is neither text nor bytes.
fn from_text(value: &Value, base: u32) -> Result<Option<Value>> {
    let Some(text) = super::float::numeric_text(value) else {
        return Ok(None);
    };
    let Some(int) = parse_int(&text, base)? else {
        let shown = value.repr()?;
        let shown = shown.char_slice(0..200);
        return Err(value_error(format!(
            "invalid literal for int() with base {base}: {shown}"
        )));
    };
    Ok(Some(int.into()))
}

fn power(this: &Value, args: Args) -> Result<Value> {
    let ([exponent], [modulus]) = args.unpack("__pow__")?;
    let Some(modulus) = modulus.and_then(Value::non_none) else {
        return forward(BinaryOp::Pow, this, exponent);
    };
    let (Some(exponent), Some(modulus)) = (exponent.as_bigint(), modulus.as_bigint()) else {
        return Ok(Value::NotImplemented);
    };
    if modulus.is_zero() {
        return Err(value_error("pow() 3rd argument cannot be 0"));
    }
    run::charge(
        exponent
            .bits()
            .saturating_mul((modulus.bits() / 256).pow(2) + 1),
    )?;
    let mut base = big(this)?;
    if exponent.is_negative() {
        let inverse = base.modinv(&modulus);
        base =
            inverse.ok_or_else(|| value_error("base is not invertible for the given modulus"))?;
    }
    Ok(base.modpow(&exponent.abs(), &modulus).into())
}

fn round(this: &Value, args: Args) -> Result<Value> {
    let ([], [digits]) = args.unpack("__round__")?;
    let digits = digits.and_then(Value::non_none);
    let digits = digits.map_or(Ok(0), Value::to_i64_saturating)?;
    let int = big(this)?;
    if digits >= 0 {
        return Ok(int.into());
    }
    let zeros = digits.unsigned_abs().min(int.bits() + 1);
    let unit = BigInt::from(10).pow(zeros as u32);
    let (below, remainder) = int.div_mod_floor(&unit);
    let twice: BigInt = remainder * 2;
    let up = twice > unit || (twice == unit && below.is_odd());
    Ok(((below + i32::from(up)) * unit).into())
}

/// Puts big-endian bytes in the order that a script asked for, or the other way about.
fn reorder(bytes: &mut [u8], order: Option<&Value>) -> Result<()> {
    match order
        .map(Value::expect_str)
        .transpose()?
        .map(|it| it.as_str())
    {
        None | Some("big") => {}
        Some("little") => bytes.reverse(),
        Some(_) => return Err(value_error("byteorder must be either 'little' or 'big'")),
    }
    Ok(())
}

fn to_bytes(this: &Value, args: Args) -> Result<Value> {
    let ([], [length, order], [signed]) =
        args.bind_all("to_bytes", [], ["length", "byteorder"], ["signed"])?;
    let length = usize::try_from(length.map_or(Ok(1), Value::to_i64)?)
        .map_err(|_| value_error("length argument must be non-negative"))?;
    let int = big(this)?;
    let digits = match (int.sign(), signed.map_or(Ok(false), Value::truthy)?) {
        (Sign::NoSign, _) => Vec::new(),
        (_, true) => int.to_signed_bytes_be(),
        (Sign::Plus, false) => int.to_bytes_be().1,
        (Sign::Minus, false) => {
            return Err(overflow_error("can't convert negative int to unsigned"));
        }
    };
    let padding = length.checked_sub(digits.len());
    let padding = padding.ok_or_else(|| overflow_error("int too big to convert"))?;
    run::reserve(length, 1)?;
    let mut bytes = vec![if int.is_negative() { 0xff } else { 0 }; padding];
    bytes.extend(digits);
    reorder(&mut bytes, order)?;
    Ok(Bytes::from(bytes).into())
}

fn from_bytes(class: &Class, args: Args) -> Result<Value> {
    let ([source], [order], [signed]) =
        args.bind_all("from_bytes", ["bytes"], ["byteorder"], ["signed"])?;
    let mut bytes = crate::builtins::text::collect_bytes(source)?;
    reorder(&mut bytes, order)?;
    run::check_int_bits(bytes.len() as u64 * 8)?;
    let int = if signed.map_or(Ok(false), Value::truthy)? {
        BigInt::from_signed_bytes_be(&bytes)
    } else {
        BigInt::from_bytes_be(Sign::Plus, &bytes)
    };
    class.call(&[int.into()])
}
