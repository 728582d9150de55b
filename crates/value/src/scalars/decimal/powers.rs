//! Roots, powers and logarithms.
//!
//! The inexact ones are worked out in fixed point, with enough spare digits that only the final
//! rounding shows.

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{One, Pow, Signed, ToPrimitive, Zero};

use super::arithmetic::long_divide;
use super::context::{Calculation, Rounding, Signal};
use super::number::{Decimal, digit_count, power_of_ten, shifted, steps_for};

/// Digits carried beyond the precision.
const GUARD_DIGITS: i64 = 40;
/// Series cost far more than products, so they get less room than other results.
const MAX_SERIES_DIGITS: i64 = 3_000;
/// `exp` of a number with this many digits before the point is out of every context's range.
const HOPELESS_DIGITS: i64 = 19;

impl Calculation {
    pub fn sqrt(&mut self, a: &Decimal) -> Decimal {
        let ideal = a.exponent.div_euclid(2);
        if let Some(nan) = self.propagate_nan(&[a]) {
            return nan;
        } else if a.is_zero() {
            return self.fit(Decimal::zero(a.negative, ideal));
        } else if a.negative {
            return self.invalid();
        } else if a.is_infinite() || !self.has_room_for(self.settings.precision) {
            return a.clone();
        }
        let exponent = ideal - self.settings.precision - 1;
        let square = shifted(&a.coefficient, a.exponent - 2 * exponent);
        let root = Decimal::finite(false, square.sqrt(), exponent);
        let exact = &root.coefficient * &root.coefficient == square;
        self.fit_half_even(if exact {
            root.trimmed(ideal)
        } else {
            root.nudged()
        })
    }

    pub fn exp(&mut self, a: &Decimal) -> Decimal {
        if let Some(nan) = self.propagate_nan(&[a]) {
            return nan;
        } else if a.is_infinite() {
            return if a.negative { 0.into() } else { a.clone() };
        } else if a.is_zero() {
            return 1.into();
        }
        let Some(fixed) = self.fixed_point(0) else {
            return Decimal::nan();
        };
        let result = fixed.exp(a);
        self.fit_half_even(result)
    }

    pub fn ln(&mut self, a: &Decimal) -> Decimal {
        if let Some(result) = self.logarithm_specially(a) {
            return result;
        }
        let Some(fixed) = self.fixed_point(a.digit_count()) else {
            return Decimal::nan();
        };
        self.fit_half_even(fixed.to_decimal(fixed.ln(a)).nudged())
    }

    pub fn log10(&mut self, a: &Decimal) -> Decimal {
        if let Some(result) = self.logarithm_specially(a) {
            return result;
        } else if a.normalized().coefficient.is_one() {
            return self.fit_half_even(a.adjusted().into());
        }
        let Some(fixed) = self.fixed_point(a.digit_count()) else {
            return Decimal::nan();
        };
        let logarithm = fixed.ln(a) * &fixed.one / fixed.ln_ten();
        self.fit_half_even(fixed.to_decimal(logarithm).nudged())
    }

    fn logarithm_specially(&mut self, a: &Decimal) -> Option<Decimal> {
        if let Some(nan) = self.propagate_nan(&[a]) {
            Some(nan)
        } else if a.is_zero() {
            Some(Decimal::infinity(true))
        } else if a.negative {
            Some(self.invalid())
        } else if a.is_infinite() {
            Some(a.clone())
        } else {
            a.is_one().then(|| 0.into())
        }
    }

    pub fn power(&mut self, base: &Decimal, exponent: &Decimal) -> Decimal {
        if let Some(nan) = self.propagate_nan(&[base, exponent]) {
            return nan;
        } else if exponent.is_zero() {
            return if base.is_zero() {
                self.invalid()
            } else {
                1.into()
            };
        } else if base.negative && !base.is_zero() && !exponent.is_integer() {
            return self.invalid();
        }
        let negative = base.negative && exponent.is_odd_integer();
        let size = base.with_sign(false);
        if (!size.is_one() && exponent.is_infinite()) || base.is_zero() || base.is_infinite() {
            let grows =
                size.compare(&1.into()).is_some_and(|order| order.is_gt()) != exponent.negative;
            return if grows {
                Decimal::infinity(negative)
            } else {
                Decimal::zero(negative, 0)
            };
        }
        let result = match self.whole_power(&size, exponent) {
            Some(result) => result,
            None => self.real_power(&size, exponent),
        };
        self.fit(result.with_sign(negative))
    }

    /// An integer power, by multiplication, if it is of a reasonable length.
    fn whole_power(&mut self, base: &Decimal, exponent: &Decimal) -> Option<Decimal> {
        let times = (exponent.is_integer() && exponent.adjusted() < 9)
            .then(|| exponent.truncated()?.abs().to_i64())??;
        let reduced = base.normalized();
        if !reduced.coefficient.is_one()
            && reduced.digit_count() * times > self.settings.precision.min(100_000) * 4 + 1_000
        {
            return None;
        }
        let product = Decimal::finite(
            false,
            Pow::pow(&reduced.coefficient, times as u64),
            reduced.exponent.checked_mul(times)?,
        );
        if product.exponent.abs() > i64::MAX / 4
            || !self.has_room_for(self.settings.precision.min(base.digit_count() * times))
        {
            return None;
        }
        let ideal = base.exponent.checked_mul(times)?;
        if !exponent.negative {
            return Some(self.pad(
                &product,
                ideal.max(product.exponent - self.settings.precision),
            ));
        } else if !self.has_room_for(self.settings.precision) {
            return None;
        }
        let (quotient, exact) = long_divide(&1.into(), &product, self.settings.precision);
        Some(if exact {
            quotient.trimmed(-ideal)
        } else {
            quotient.nudged()
        })
    }

    /// `exp(exponent * ln(base))`, which counts as inexact even when it is not.
    fn real_power(&mut self, base: &Decimal, exponent: &Decimal) -> Decimal {
        let Some(fixed) = self.fixed_point(base.digit_count()) else {
            return Decimal::nan();
        };
        if base.is_one() && exponent.is_integer() && (base.exponent == 0 || exponent.negative) {
            return 1.into();
        }
        self.note_rounding(!exponent.is_integer() || !base.is_one());
        if base.is_one() {
            return fixed.to_decimal(fixed.one.clone());
        }
        let logarithm = fixed.to_decimal(fixed.ln(base));
        let product = Decimal::finite(
            logarithm.negative != exponent.negative,
            logarithm.coefficient * &exponent.coefficient,
            logarithm.exponent + exponent.exponent,
        );
        let result = fixed.exp(&product);
        // Shedding the noisy digits lets 4 ** 0.5 be 2 in every rounding mode.
        let clean = result.adjusted() - self.settings.precision - GUARD_DIGITS / 3;
        if clean > result.exponent {
            result.rounded_at(clean, Rounding::HalfEven).0
        } else {
            result
        }
    }

    /// `pow(base, exponent, modulus)`, which is defined on integers only.
    pub fn power_modulo(
        &mut self,
        base: &Decimal,
        exponent: &Decimal,
        modulus: &Decimal,
    ) -> Decimal {
        if let Some(nan) = self.propagate_nan(&[base, exponent, modulus]) {
            return nan;
        }
        let integer = |number: &Decimal| number.truncated().filter(|_| number.is_integer());
        let (Some(b), Some(e), Some(m)) = (integer(base), integer(exponent), integer(modulus))
        else {
            return self.invalid();
        };
        if e.is_negative()
            || m.is_zero()
            || modulus.adjusted() >= self.settings.precision
            || (b.is_zero() && e.is_zero())
        {
            return self.invalid();
        }
        Decimal::finite(
            base.negative && e.is_odd(),
            b.magnitude().modpow(e.magnitude(), m.magnitude()),
            0,
        )
    }

    fn fit_half_even(&mut self, number: Decimal) -> Decimal {
        let rounding = std::mem::replace(&mut self.settings.rounding, Rounding::HalfEven);
        let result = self.fit(number);
        self.settings.rounding = rounding;
        result
    }

    fn fixed_point(&mut self, extra_digits: i64) -> Option<FixedPoint> {
        let places = self.settings.precision + extra_digits + GUARD_DIGITS + HOPELESS_DIGITS;
        if places > MAX_SERIES_DIGITS {
            self.raise(Signal::TooLong);
            return None;
        }
        // A series multiplies hundreds of times.
        self.steps += steps_for(places.unsigned_abs() * 32);
        Some(FixedPoint {
            places,
            one: power_of_ten(places).into(),
        })
    }
}

impl Decimal {
    fn is_one(&self) -> bool {
        self.compare(&1.into()).is_some_and(|order| order.is_eq())
    }

    fn is_odd_integer(&self) -> bool {
        let reduced = self.normalized();
        self.is_finite() && reduced.exponent == 0 && reduced.coefficient.is_odd()
    }
}

/// Arithmetic on integers that count units of `10 ** -places`.
struct FixedPoint {
    places: i64,
    one: BigInt,
}

impl FixedPoint {
    fn to_decimal(&self, units: BigInt) -> Decimal {
        let (sign, magnitude) = units.into_parts();
        Decimal::finite(sign == Sign::Minus, magnitude, -self.places)
    }

    fn units(&self, number: &Decimal) -> BigInt {
        Decimal {
            exponent: number.exponent + self.places,
            ..number.clone()
        }
        .truncated()
        .unwrap_or_default()
    }

    /// `ln(x)` for `x` from 1 to 10: square roots bring `x` near 1, where `2 atanh((x-1)/(x+1))` is quick.
    fn ln_of_mantissa(&self, mut x: BigInt) -> BigInt {
        const HALVINGS: usize = 8;
        for _ in 0..HALVINGS {
            x = (x * &self.one).sqrt();
        }
        let mut power = (&x - &self.one) * &self.one / (&x + &self.one);
        let square = &power * &power / &self.one;
        let mut sum = BigInt::ZERO;
        let mut divisor = 1u32;
        while !power.is_zero() {
            sum += &power / divisor;
            power = power * &square / &self.one;
            divisor += 2;
        }
        sum << (HALVINGS + 1)
    }

    fn ln_ten(&self) -> BigInt {
        self.ln_of_mantissa(&self.one * 10u8)
    }

    fn ln(&self, number: &Decimal) -> BigInt {
        let mantissa = Decimal::finite(
            false,
            number.coefficient.clone(),
            1 - digit_count(&number.coefficient),
        );
        self.ln_of_mantissa(self.units(&mantissa)) + self.ln_ten() * number.adjusted()
    }

    /// `exp(x)`, marked inexact; far out of range, any number that is as far out.
    fn exp(&self, x: &Decimal) -> Decimal {
        let out_of_range = || {
            Decimal::finite(
                false,
                BigUint::one(),
                if x.negative {
                    i64::MIN / 2
                } else {
                    i64::MAX / 2
                },
            )
        };
        if x.adjusted() >= HOPELESS_DIGITS {
            return out_of_range();
        }
        let (tens, rest) = self.units(x).div_mod_floor(&self.ln_ten());
        let Some(tens) = tens.to_i64() else {
            return out_of_range();
        };
        let mut term = self.one.clone();
        let mut sum = BigInt::ZERO;
        let mut index = 1u32;
        while !term.is_zero() {
            sum += &term;
            term = term * &rest / &self.one / index;
            index += 1;
        }
        Decimal::finite(false, sum.into_parts().1, tens - self.places).nudged()
    }
}
