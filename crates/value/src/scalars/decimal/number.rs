//! The decimal number itself: its parts, conversions and ordering. Nothing here rounds.

use std::cmp::Ordering;

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{Float, One, Pow, ToPrimitive, Zero};

/// The most digits that a coefficient, or an integer made from a decimal, may have.
pub const MAX_DIGITS: i64 = 100_000;

/// What sort of number a [`Decimal`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// `coefficient * 10 ** exponent`.
    Finite,
    /// `Infinity`.
    Infinite,
    /// `NaN`, whose coefficient is its payload.
    QuietNan,
    /// `sNaN`, whose coefficient is its payload.
    SignalingNan,
}

/// A `decimal.Decimal`. Displays as `str()` does. `==` compares parts; see [`Decimal::compare`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decimal {
    pub(super) kind: Kind,
    pub(super) negative: bool,
    pub(super) coefficient: BigUint,
    pub(super) exponent: i64,
}

impl Decimal {
    /// The number `±coefficient * 10 ** exponent`.
    pub fn finite(negative: bool, coefficient: BigUint, exponent: i64) -> Decimal {
        Decimal {
            kind: Kind::Finite,
            negative,
            coefficient,
            exponent,
        }
    }

    pub(super) fn special(kind: Kind, negative: bool) -> Decimal {
        Decimal {
            kind,
            negative,
            coefficient: BigUint::ZERO,
            exponent: 0,
        }
    }

    pub(super) fn infinity(negative: bool) -> Decimal {
        Decimal::special(Kind::Infinite, negative)
    }

    pub(super) fn nan() -> Decimal {
        Decimal::special(Kind::QuietNan, false)
    }

    pub(super) fn zero(negative: bool, exponent: i64) -> Decimal {
        Decimal::finite(negative, BigUint::ZERO, exponent)
    }

    /// The exact value of a float, as `Decimal(0.1)` gives. For `Decimal(str(0.1))`, use [`Decimal::parse`].
    pub fn from_f64(float: f64) -> Decimal {
        let negative = float.is_sign_negative();
        if float.is_nan() {
            return Decimal::nan();
        } else if float.is_infinite() {
            return Decimal::infinity(negative);
        } else if float == 0.0 {
            return Decimal::zero(negative, 0);
        }
        let (mantissa, power, _) = float.integer_decode();
        let power = i64::from(power) + i64::from(mantissa.trailing_zeros());
        let odd = BigUint::from(mantissa >> mantissa.trailing_zeros());
        if power >= 0 {
            Decimal::finite(negative, odd << power, 0)
        } else {
            Decimal::finite(
                negative,
                odd * BigUint::from(5u8).pow(power.unsigned_abs()),
                power,
            )
        }
    }

    /// Finite, infinite or one of the NaNs.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// Whether the sign is set, as it is for `-0`.
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// The digits, as one number.
    pub fn coefficient(&self) -> &BigUint {
        &self.coefficient
    }

    /// The power of ten that scales the coefficient; 0 unless the number is finite.
    pub fn exponent(&self) -> i64 {
        self.exponent
    }

    /// Neither infinite nor a NaN.
    pub fn is_finite(&self) -> bool {
        self.kind == Kind::Finite
    }

    /// Positive or negative infinity.
    pub fn is_infinite(&self) -> bool {
        self.kind == Kind::Infinite
    }

    /// A quiet or a signaling NaN.
    pub fn is_nan(&self) -> bool {
        matches!(self.kind, Kind::QuietNan | Kind::SignalingNan)
    }

    /// Zero, of either sign and any exponent.
    pub fn is_zero(&self) -> bool {
        self.is_finite() && self.coefficient.is_zero()
    }

    /// Finite, with nothing but zeros after the point.
    pub fn is_integer(&self) -> bool {
        self.is_finite() && (self.exponent >= 0 || self.normalized().exponent >= 0)
    }

    /// `len(self.as_tuple().digits)`.
    pub fn digit_count(&self) -> i64 {
        digit_count(&self.coefficient)
    }

    /// The power of ten of the leading digit.
    pub fn adjusted(&self) -> i64 {
        if self.is_finite() {
            self.exponent + self.digit_count() - 1
        } else {
            0
        }
    }

    /// The same number without trailing zeros in its coefficient. Unlike `normalize()`, it never rounds.
    pub fn normalized(&self) -> Decimal {
        if self.is_zero() {
            Decimal::zero(self.negative, 0)
        } else {
            self.clone().trimmed(i64::MAX)
        }
    }

    /// Drops trailing zeros, as long as the exponent stays at or below `limit`.
    pub(super) fn trimmed(mut self, limit: i64) -> Decimal {
        if !self.is_finite() || self.is_zero() {
            return self;
        }
        for step in [1024, 16, 1] {
            if self.coefficient.trailing_zeros().unwrap_or(0) < step as u64 {
                continue;
            }
            let divisor = power_of_ten(step);
            while self.exponent + step <= limit {
                let (quotient, remainder) = self.coefficient.div_rem(&divisor);
                if !remainder.is_zero() {
                    break;
                }
                self.coefficient = quotient;
                self.exponent += step;
            }
        }
        self
    }

    pub(super) fn with_sign(&self, negative: bool) -> Decimal {
        Decimal {
            negative,
            ..self.clone()
        }
    }

    /// The coefficient with the sign, rescaled to a smaller or equal exponent.
    pub(super) fn signed_at(&self, exponent: i64) -> BigInt {
        let sign = if self.negative {
            Sign::Minus
        } else {
            Sign::Plus
        };
        BigInt::from_biguint(sign, shifted(&self.coefficient, self.exponent - exponent))
    }

    /// `int(self)`, or `None` if that is not finite or has more than [`MAX_DIGITS`] digits.
    pub fn truncated(&self) -> Option<BigInt> {
        if self.is_zero() || (self.is_finite() && self.adjusted() < 0) {
            Some(BigInt::ZERO)
        } else if !self.is_finite() || self.adjusted() >= MAX_DIGITS {
            None
        } else if self.exponent >= 0 {
            Some(self.signed_at(0))
        } else {
            Some(self.signed_at(self.exponent) / BigInt::from(power_of_ten(-self.exponent)))
        }
    }

    /// The nearest float.
    pub fn to_f64(&self) -> f64 {
        let magnitude = match self.kind {
            Kind::Finite => format!("{}e{}", self.coefficient, self.exponent)
                .parse()
                .unwrap_or(f64::NAN),
            Kind::Infinite => f64::INFINITY,
            Kind::QuietNan | Kind::SignalingNan => f64::NAN,
        };
        if self.negative { -magnitude } else { magnitude }
    }

    /// Compares by value; `None` if either is a NaN.
    pub fn compare(&self, other: &Decimal) -> Option<Ordering> {
        if self.is_nan() || other.is_nan() {
            return None;
        }
        let by_sign = self.signum().cmp(&other.signum());
        Some(by_sign.then_with(|| match self.signum() {
            0 => Ordering::Equal,
            1 => self.compare_magnitude(other),
            _ => other.compare_magnitude(self),
        }))
    }

    fn signum(&self) -> i8 {
        match (self.is_zero(), self.negative) {
            (true, _) => 0,
            (false, true) => -1,
            (false, false) => 1,
        }
    }

    /// Compares two numbers that are neither zero nor NaN, ignoring their signs.
    fn compare_magnitude(&self, other: &Decimal) -> Ordering {
        if self.is_infinite() || other.is_infinite() {
            return self.is_infinite().cmp(&other.is_infinite());
        }
        self.adjusted().cmp(&other.adjusted()).then_with(|| {
            let exponent = self.exponent.min(other.exponent);
            let left = shifted(&self.coefficient, self.exponent - exponent);
            left.cmp(&shifted(&other.coefficient, other.exponent - exponent))
        })
    }
}

impl From<i64> for Decimal {
    fn from(integer: i64) -> Decimal {
        Decimal::finite(integer < 0, integer.unsigned_abs().into(), 0)
    }
}

impl From<BigInt> for Decimal {
    fn from(integer: BigInt) -> Decimal {
        let (sign, magnitude) = integer.into_parts();
        Decimal::finite(sign == Sign::Minus, magnitude, 0)
    }
}

/// The steps of the run that work on a number of this length counts as.
pub(super) fn steps_for(digits: u64) -> u64 {
    digits.saturating_pow(2) / 4096
}

pub(super) fn power_of_ten(exponent: i64) -> BigUint {
    match exponent {
        ..=0 => BigUint::one(),
        1..=38 => 10u128.pow(exponent as u32).into(),
        _ => BigUint::from(10u8).pow(exponent as u64),
    }
}

/// `coefficient` with `places` zeros added.
pub(super) fn shifted(coefficient: &BigUint, places: i64) -> BigUint {
    if places == 0 || coefficient.is_zero() {
        coefficient.clone()
    } else {
        coefficient * power_of_ten(places)
    }
}

pub(super) fn digit_count(coefficient: &BigUint) -> i64 {
    if let Some(small) = coefficient.to_u128() {
        return i64::from(small.checked_ilog10().unwrap_or(0)) + 1;
    }
    let at_least = ((coefficient.bits() - 1) as f64 * std::f64::consts::LOG10_2) as i64 + 1;
    at_least + i64::from(*coefficient >= power_of_ten(at_least))
}
