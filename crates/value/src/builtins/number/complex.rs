//! `complex`.

use super::parse_float;
use crate::builtins::{Align, FormatSpec, Sign, format_float, is_space, literal};
use crate::exception::ZERO_DIVISION_ERROR;
use crate::{Args, Class, ClassDef, Member, Object, Result, Value, hash, type_error, value_error};

/// A `complex`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Complex {
    /// The real part.
    pub real: f64,
    /// The imaginary part.
    pub imag: f64,
}

impl Complex {
    /// `complex(real, imag)`.
    pub fn new(real: f64, imag: f64) -> Self {
        Self { real, imag }
    }

    /// `complex(text)`; `None` if the text is no such number.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim_matches(is_space);
        let bracketed = text.strip_prefix('(').and_then(|it| it.strip_suffix(')'));
        let text = bracketed.unwrap_or(text).trim_matches(is_space);
        if text.contains(is_space) {
            return None;
        }
        let Some(text) = text.strip_suffix(['j', 'J']) else {
            return Some(Self::new(parse_float(text)?, 0.0));
        };
        let mut signs = text.rmatch_indices(['+', '-']).map(|(at, _)| at);
        let split = signs.find(|at| !text[..*at].ends_with(['e', 'E']));
        let (real, imag) = text.split_at(split.unwrap_or(0));
        let real = if real.is_empty() {
            0.0
        } else {
            parse_float(real)?
        };
        let imag = match imag {
            "" | "+" => 1.0,
            "-" => -1.0,
            _ => parse_float(imag)?,
        };
        Some(Self::new(real, imag))
    }

    fn of(value: &Value) -> Option<Self> {
        let real = || value.as_f64().map(|real| Self::new(real, 0.0));
        value.downcast().copied().or_else(real)
    }

    fn plus(self, other: Self) -> Result<Self> {
        Ok(Self::new(self.real + other.real, self.imag + other.imag))
    }

    fn minus(self, other: Self) -> Result<Self> {
        Ok(Self::new(self.real - other.real, self.imag - other.imag))
    }

    fn times(self, other: Self) -> Result<Self> {
        Ok(Self::new(
            self.real * other.real - self.imag * other.imag,
            self.real * other.imag + self.imag * other.real,
        ))
    }

    /// Smith's method, which avoids overflow by scaling with the larger part.
    fn over(self, other: Self) -> Result<Self> {
        if other == Self::default() {
            return Err(ZERO_DIVISION_ERROR.error("complex division by zero"));
        }
        let (a, b) = if other.real.abs() >= other.imag.abs() {
            (1.0, other.imag / other.real)
        } else {
            (other.real / other.imag, 1.0)
        };
        let scale = other.real * a + other.imag * b;
        Ok(Self::new(
            (self.real * a + self.imag * b) / scale,
            (self.imag * a - self.real * b) / scale,
        ))
    }

    pub(super) fn power(self, exponent: Self) -> Result<Self> {
        let one = Self::new(1.0, 0.0);
        if self == Self::default() && (exponent.imag != 0.0 || exponent.real < 0.0) {
            return Err(ZERO_DIVISION_ERROR.error("0.0 to a negative or complex power"));
        }
        if exponent.imag == 0.0 && exponent.real.fract() == 0.0 && exponent.real.abs() <= 100.0 {
            let product =
                (0..exponent.real.abs() as u8).try_fold(one, |so_far, _| so_far.times(self))?;
            return if exponent.real < 0.0 {
                one.over(product)
            } else {
                Ok(product)
            };
        }
        if self == Self::default() {
            return Ok(self);
        }
        let (radius, angle) = (self.real.hypot(self.imag), self.imag.atan2(self.real));
        let length = radius.powf(exponent.real) / (angle * exponent.imag).exp();
        let phase = angle * exponent.real + exponent.imag * radius.ln();
        Ok(Self::new(length * phase.cos(), length * phase.sin()))
    }
}

/// `repr(complex)`.
impl std::fmt::Display for Complex {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let [real, imag] = [self.real, self.imag].map(literal::float);
        let [real, imag] = [&real, &imag].map(|part| part.strip_suffix(".0").unwrap_or(part));
        match (real, imag.starts_with('-')) {
            ("0", _) => write!(f, "{imag}j"),
            (_, true) => write!(f, "({real}{imag}j)"),
            (_, false) => write!(f, "({real}+{imag}j)"),
        }
    }
}

impl From<Complex> for Value {
    fn from(complex: Complex) -> Self {
        Self::object(complex)
    }
}

impl Object for Complex {
    fn class(&self) -> Class {
        COMPLEX.class()
    }
}

/// `complex`.
pub static COMPLEX: ClassDef = ClassDef::new("builtins", "complex").members(&[
    Member::constructor(construct),
    Member::getter("real", |this| Ok(this.expect::<Complex>()?.real.into())),
    Member::getter("imag", |this| Ok(this.expect::<Complex>()?.imag.into())),
    Member::nullary("conjugate", |this| {
        map(this, |real, imag| Complex::new(real, -imag))
    }),
    Member::nullary("__neg__", |this| {
        map(this, |real, imag| Complex::new(-real, -imag))
    }),
    Member::nullary("__pos__", |this| map(this, Complex::new)),
    Member::nullary("__complex__", |this| map(this, Complex::new)),
    Member::nullary("__abs__", |this| map(this, f64::hypot)),
    Member::nullary("__bool__", |this| {
        map(this, |real, imag| real != 0.0 || imag != 0.0)
    }),
    Member::nullary("__getnewargs__", |this| {
        map(this, |real, imag| Value::tuple([real, imag]))
    }),
    Member::nullary("__hash__", |this| {
        map(this, |real, imag| {
            hash::of_float(imag)
                .wrapping_mul(1_000_003)
                .wrapping_add(hash::of_float(real))
        })
    }),
    Member::nullary("__repr__", |this| {
        Ok(this.expect::<Complex>()?.to_string().into())
    }),
    Member::unary("__format__", format),
    Member::unary("__eq__", |this, other| {
        let this = this.expect::<Complex>()?;
        Ok(Complex::of(other).map_or(Value::NotImplemented, |other| (*this == other).into()))
    }),
    Member::unary("__add__", |this, other| combine(this, other, Complex::plus)),
    Member::unary("__radd__", |this, other| {
        combine(other, this, Complex::plus)
    }),
    Member::unary("__sub__", |this, other| {
        combine(this, other, Complex::minus)
    }),
    Member::unary("__rsub__", |this, other| {
        combine(other, this, Complex::minus)
    }),
    Member::unary("__mul__", |this, other| {
        combine(this, other, Complex::times)
    }),
    Member::unary("__rmul__", |this, other| {
        combine(other, this, Complex::times)
    }),
    Member::unary("__truediv__", |this, other| {
        combine(this, other, Complex::over)
    }),
    Member::unary("__rtruediv__", |this, other| {
        combine(other, this, Complex::over)
    }),
    Member::unary("__pow__", |this, other| {
        combine(this, other, Complex::power)
    }),
    Member::unary("__rpow__", |this, other| {
        combine(other, this, Complex::power)
    }),
]);

fn map<T: Into<Value>>(this: &Value, compute: fn(f64, f64) -> T) -> Result<Value> {
    let Complex { real, imag } = *this.expect()?;
    Ok(compute(real, imag).into())
}

fn combine(
    left: &Value,
    right: &Value,
    op: fn(Complex, Complex) -> Result<Complex>,
) -> Result<Value> {
    match (Complex::of(left), Complex::of(right)) {
        (Some(left), Some(right)) => Ok(op(left, right)?.into()),
        _ => Ok(Value::NotImplemented),
    }
}

fn construct(class: &Class, args: Args) -> Result<Value> {
    let ([], [real, imag]) = args.bind("complex", [], ["real", "imag"])?;
    let complex = match (real.and_then(Value::as_str), imag) {
        (Some(text), None) => Complex::parse(text)
            .ok_or_else(|| value_error("complex() arg is a malformed string"))?,
        (Some(_), Some(_)) => {
            return Err(type_error(
                "complex() can't take second arg if first is a string",
            ));
        }
        (None, None) => part(real, "first argument must be a string or a number")?,
        (None, Some(given)) => {
            let first = part(real, "first argument must be a string or a number")?;
            let second = part(imag, "second argument must be a number")?;
            match (given.downcast::<Complex>(), first.imag == 0.0) {
                (None, true) => Complex::new(first.real, second.real),
                _ => Complex::new(first.real - second.imag, first.imag + second.real),
            }
        }
    };
    Ok(class.wrap(complex.into()))
}

fn part(value: Option<&Value>, requirement: &str) -> Result<Complex> {
    let Some(value) = value else {
        return Ok(Complex::default());
    };
    if let Some(answer) = value.call_special("__complex__", &[]) {
        return Ok(*answer?.expect()?);
    }
    if value.class().lookup("__float__").is_some() {
        return Ok(Complex::new(value.to_f64()?, 0.0));
    }
    let found = value.class().message_name();
    Err(type_error(format!(
        "complex() {requirement}, not '{found}'"
    )))
}

fn format(this: &Value, spec: &Value) -> Result<Value> {
    let complex = this.expect::<Complex>()?;
    let spec = FormatSpec::parse(spec.expect_str()?, "complex")?;
    if spec.kind.is_none() && spec.precision.is_none() {
        return Ok(spec.pad(&this.str()?, Align::Right).into());
    }
    let bare = FormatSpec { width: 0, ..spec };
    let real = format_float(complex.real, &bare)?;
    let imag = format_float(
        complex.imag,
        &FormatSpec {
            sign: Some(Sign::Always),
            ..bare
        },
    )?;
    Ok(spec.pad(&format!("{real}{imag}j"), Align::Right).into())
}
