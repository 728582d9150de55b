//! The basic operations of the General Decimal Arithmetic specification.

use std::cmp::Ordering;

use num_bigint::{BigUint, Sign};
use num_integer::Integer;
use num_traits::{One, Zero};

use super::context::{Calculation, Rounding, Signal};
use super::number::{Decimal, Kind, digit_count, shifted};

impl Calculation {
    pub fn plus(&mut self, a: &Decimal) -> Decimal {
        self.add(&Decimal::zero(false, a.exponent), a)
    }

    pub fn minus(&mut self, a: &Decimal) -> Decimal {
        self.subtract(&Decimal::zero(false, a.exponent), a)
    }

    pub fn abs(&mut self, a: &Decimal) -> Decimal {
        if a.negative {
            self.minus(a)
        } else {
            self.plus(a)
        }
    }

    pub fn add(&mut self, a: &Decimal, b: &Decimal) -> Decimal {
        if let Some(nan) = self.propagate_nan(&[a, b]) {
            return nan;
        }
        match (a.is_infinite(), b.is_infinite()) {
            (true, true) if a.negative != b.negative => return self.invalid(),
            (true, _) => return a.clone(),
            (_, true) => return b.clone(),
            _ => {}
        }
        let (large, small) = if a.exponent >= b.exponent {
            (a, b)
        } else {
            (b, a)
        };
        // An operand wholly below the digits that are kept only tips the rounding.
        let floor = large
            .exponent
            .min(large.adjusted() - self.settings.precision)
            - 2;
        let tip;
        let small = if !large.is_zero() && small.adjusted() < floor {
            tip = Decimal::finite(small.negative, u8::from(!small.is_zero()).into(), floor);
            &tip
        } else {
            small
        };
        if !large.is_zero() && !self.has_room_for(large.adjusted() - small.exponent) {
            return Decimal::nan();
        }
        let (sign, sum) =
            (large.signed_at(small.exponent) + small.signed_at(small.exponent)).into_parts();
        let negative = match sign {
            Sign::NoSign if a.negative == b.negative => a.negative,
            Sign::NoSign => self.settings.rounding == Rounding::Floor,
            sign => sign == Sign::Minus,
        };
        self.fit(Decimal::finite(negative, sum, small.exponent))
    }

    pub fn subtract(&mut self, a: &Decimal, b: &Decimal) -> Decimal {
        self.propagate_nan(&[a, b])
            .unwrap_or_else(|| self.add(a, &b.with_sign(!b.negative)))
    }

    pub fn multiply(&mut self, a: &Decimal, b: &Decimal) -> Decimal {
        let product = self.exact_product(a, b);
        self.fit(product)
    }

    pub fn fused_multiply_add(&mut self, a: &Decimal, b: &Decimal, addend: &Decimal) -> Decimal {
        let product = self.exact_product(a, b);
        self.add(&product, addend)
    }

    fn exact_product(&mut self, a: &Decimal, b: &Decimal) -> Decimal {
        let negative = a.negative != b.negative;
        if let Some(nan) = self.propagate_nan(&[a, b]) {
            nan
        } else if a.is_infinite() || b.is_infinite() {
            if a.is_zero() || b.is_zero() {
                self.invalid()
            } else {
                Decimal::infinity(negative)
            }
        } else if self
            .has_room_for((a.digit_count() + b.digit_count()).min(self.settings.precision))
        {
            Decimal::finite(
                negative,
                &a.coefficient * &b.coefficient,
                a.exponent + b.exponent,
            )
        } else {
            Decimal::nan()
        }
    }

    pub fn divide(&mut self, a: &Decimal, b: &Decimal) -> Decimal {
        let negative = a.negative != b.negative;
        if let Some(result) = self.divide_specially(a, b) {
            return result;
        } else if b.is_infinite() {
            self.raise(Signal::Clamped);
            return Decimal::zero(negative, self.settings.tiny_exponent());
        }
        let ideal = a.exponent - b.exponent;
        // A quotient that ends at all ends within this many digits, so a huge precision is often harmless.
        let ending = a.digit_count() + 4 * b.digit_count();
        let (mut quotient, exact) = long_divide(a, b, self.settings.precision.min(ending));
        if !exact && ending < self.settings.precision {
            if !self.has_room_for(self.settings.precision) {
                return Decimal::nan();
            }
            quotient = long_divide(a, b, self.settings.precision).0;
        }
        self.fit(match (exact, quotient.is_zero()) {
            (true, true) => Decimal::zero(negative, ideal),
            (true, false) => quotient.trimmed(ideal),
            (false, _) => quotient.nudged(),
        })
    }

    /// The quotient, if it is NaN or infinite.
    fn divide_specially(&mut self, a: &Decimal, b: &Decimal) -> Option<Decimal> {
        let infinity = Decimal::infinity(a.negative != b.negative);
        if let Some(nan) = self.propagate_nan(&[a, b]) {
            Some(nan)
        } else if a.is_infinite() {
            Some(if b.is_infinite() {
                self.invalid()
            } else {
                infinity
            })
        } else if b.is_zero() && a.is_zero() {
            Some(self.fail(Signal::DivisionUndefined))
        } else if b.is_zero() {
            self.raise(Signal::DivisionByZero);
            Some(infinity)
        } else {
            None
        }
    }

    pub fn divide_int(&mut self, a: &Decimal, b: &Decimal) -> Decimal {
        if let Some(result) = self.divide_specially(a, b) {
            return result;
        }
        self.divide_whole(a, b)
            .map_or_else(Decimal::nan, |(quotient, _)| self.fit(quotient))
    }

    pub fn remainder(&mut self, a: &Decimal, b: &Decimal) -> Decimal {
        if let Some(nan) = self.undefined_remainder(a, b) {
            return nan;
        }
        self.divide_whole(a, b)
            .map_or_else(Decimal::nan, |(_, remainder)| self.fit(remainder))
    }

    pub fn remainder_near(&mut self, a: &Decimal, b: &Decimal) -> Decimal {
        if let Some(nan) = self.undefined_remainder(a, b) {
            return nan;
        }
        let Some((quotient, mut remainder)) = self.divide_whole(a, b) else {
            return Decimal::nan();
        };
        let doubled = Decimal::finite(false, &remainder.coefficient * 2u8, remainder.exponent);
        let past_half = match doubled.compare(&b.with_sign(false)) {
            Some(Ordering::Equal) => quotient.coefficient.is_odd(),
            order => order == Some(Ordering::Greater),
        };
        if past_half {
            if digit_count(&(quotient.coefficient + 1u8)) > self.settings.precision {
                return self.fail(Signal::DivisionImpossible);
            }
            remainder.coefficient =
                shifted(&b.coefficient, b.exponent - remainder.exponent) - remainder.coefficient;
            remainder.negative = !remainder.negative;
        }
        self.fit(remainder)
    }

    fn undefined_remainder(&mut self, a: &Decimal, b: &Decimal) -> Option<Decimal> {
        if let Some(nan) = self.propagate_nan(&[a, b]) {
            Some(nan)
        } else if a.is_zero() && b.is_zero() {
            Some(self.fail(Signal::DivisionUndefined))
        } else {
            (a.is_infinite() || b.is_zero()).then(|| self.invalid())
        }
    }

    /// The truncated quotient and the remainder of a finite number by one that is not zero.
    fn divide_whole(&mut self, a: &Decimal, b: &Decimal) -> Option<(Decimal, Decimal)> {
        let negative = a.negative != b.negative;
        if b.is_infinite() {
            return Some((Decimal::zero(negative, 0), a.clone()));
        }
        let exponent = a.exponent.min(b.exponent);
        let length = a.adjusted() - b.adjusted();
        if a.is_zero() || length < 0 {
            return Some((Decimal::zero(negative, 0), self.pad(a, exponent)));
        }
        if length <= self.settings.precision && self.has_room_for(length) {
            let divisor = shifted(&b.coefficient, b.exponent - exponent);
            let (quotient, remainder) =
                shifted(&a.coefficient, a.exponent - exponent).div_rem(&divisor);
            if digit_count(&quotient) <= self.settings.precision {
                return Some((
                    Decimal::finite(negative, quotient, 0),
                    Decimal::finite(a.negative, remainder, exponent),
                ));
            }
        }
        self.raise(Signal::DivisionImpossible);
        None
    }

    pub fn normalize(&mut self, a: &Decimal) -> Decimal {
        let rounded = self
            .propagate_nan(&[a])
            .unwrap_or_else(|| self.fit(a.clone()));
        if self.settings.clamp && !rounded.is_zero() {
            rounded.trimmed(self.settings.top_exponent())
        } else {
            rounded.normalized()
        }
    }

    pub fn quantize(&mut self, a: &Decimal, pattern: &Decimal) -> Decimal {
        if let Some(nan) = self.propagate_nan(&[a, pattern]) {
            return nan;
        } else if a.is_infinite() || pattern.is_infinite() {
            return if a.kind == pattern.kind {
                a.clone()
            } else {
                self.invalid()
            };
        }
        let settings = self.settings;
        let exponent = pattern.exponent;
        if !(settings.tiny_exponent()..=settings.max_exponent).contains(&exponent) {
            return self.invalid();
        } else if a.is_zero() {
            return self.fit(Decimal::zero(a.negative, exponent));
        } else if a.adjusted() - exponent >= settings.precision {
            return self.invalid();
        }
        let drops_digits = exponent > a.exponent;
        let (result, inexact) = if drops_digits {
            a.rounded_at(exponent, settings.rounding)
        } else {
            (self.pad(a, exponent), false)
        };
        if result.digit_count() > settings.precision || result.adjusted() > settings.max_exponent {
            return self.invalid();
        }
        if drops_digits {
            self.note_rounding(inexact);
        }
        self.fit(result)
    }

    pub fn round_to_integral(&mut self, a: &Decimal) -> Decimal {
        if a.is_finite() && a.exponent < 0 {
            return a.rounded_at(0, self.settings.rounding).0;
        }
        self.propagate_nan(&[a]).unwrap_or_else(|| a.clone())
    }

    pub fn round_to_integral_exact(&mut self, a: &Decimal) -> Decimal {
        if a.exponent < 0 && !a.is_zero() {
            self.note_rounding(!a.is_integer());
        }
        self.round_to_integral(a)
    }

    pub fn scaleb(&mut self, a: &Decimal, places: &Decimal) -> Decimal {
        if let Some(nan) = self.propagate_nan(&[a, places]) {
            return nan;
        }
        let limit = 2 * (self.settings.max_exponent + self.settings.precision);
        match places
            .plain_integer()
            .filter(|places| (-limit..=limit).contains(places))
        {
            None => self.invalid(),
            Some(_) if a.is_infinite() => a.clone(),
            Some(places) => self.fit(Decimal {
                exponent: a.exponent + places,
                ..a.clone()
            }),
        }
    }

    pub fn logb(&mut self, a: &Decimal) -> Decimal {
        if let Some(nan) = self.propagate_nan(&[a]) {
            nan
        } else if a.is_infinite() {
            Decimal::infinity(false)
        } else if a.is_zero() {
            self.raise(Signal::DivisionByZero);
            Decimal::infinity(true)
        } else {
            self.fit(a.adjusted().into())
        }
    }

    pub fn next_plus(&mut self, a: &Decimal) -> Decimal {
        self.neighbour(a, false)
    }

    pub fn next_minus(&mut self, a: &Decimal) -> Decimal {
        self.neighbour(a, true)
    }

    fn neighbour(&mut self, a: &Decimal, below: bool) -> Decimal {
        if let Some(nan) = self.propagate_nan(&[a]) {
            return nan;
        } else if a.is_infinite() && a.negative != below {
            return self.largest_finite(a.negative);
        }
        let mut quiet = Calculation::new(self.settings);
        quiet.settings.rounding = if below {
            Rounding::Floor
        } else {
            Rounding::Ceiling
        };
        let hair = Decimal::finite(
            below,
            BigUint::one(),
            a.exponent.min(self.settings.tiny_exponent()) - 1,
        );
        let result = quiet.add(a, &hair);
        self.raised = self
            .raised
            .with(Signal::TooLong, quiet.raised.contains(Signal::TooLong));
        result
    }

    pub fn compare(&mut self, a: &Decimal, b: &Decimal) -> Decimal {
        match a.compare(b) {
            Some(order) => (order as i64).into(),
            None => self.propagate_nan(&[a, b]).unwrap_or_else(Decimal::nan),
        }
    }

    pub fn compare_signal(&mut self, a: &Decimal, b: &Decimal) -> Decimal {
        if a.is_nan() || b.is_nan() {
            self.raise(Signal::InvalidOperation);
        }
        self.compare(a, b)
    }

    pub fn compare_total(&mut self, a: &Decimal, b: &Decimal) -> Decimal {
        (total_order(a, b) as i64).into()
    }

    pub fn compare_total_mag(&mut self, a: &Decimal, b: &Decimal) -> Decimal {
        self.compare_total(&a.with_sign(false), &b.with_sign(false))
    }

    pub fn max(&mut self, a: &Decimal, b: &Decimal) -> Decimal {
        self.pick(a, b, total_order(a, b).is_ge())
    }

    pub fn min(&mut self, a: &Decimal, b: &Decimal) -> Decimal {
        self.pick(a, b, total_order(a, b).is_le())
    }

    pub fn max_mag(&mut self, a: &Decimal, b: &Decimal) -> Decimal {
        self.pick(a, b, magnitude_order(a, b).is_ge())
    }

    pub fn min_mag(&mut self, a: &Decimal, b: &Decimal) -> Decimal {
        self.pick(a, b, magnitude_order(a, b).is_le())
    }

    /// One of two operands, where a number wins over a quiet NaN.
    fn pick(&mut self, a: &Decimal, b: &Decimal, first: bool) -> Decimal {
        let chosen = if a.kind == Kind::QuietNan && !b.is_nan() {
            b
        } else if b.kind == Kind::QuietNan && !a.is_nan() {
            a
        } else if let Some(nan) = self.propagate_nan(&[a, b]) {
            return nan;
        } else if first {
            a
        } else {
            b
        };
        self.fit(chosen.clone())
    }
}

impl Decimal {
    /// Marks a truncated result as inexact, by a last digit that is too small to be kept.
    pub(super) fn nudged(self) -> Decimal {
        Decimal::finite(
            self.negative,
            self.coefficient * 10u8 + 1u8,
            self.exponent - 1,
        )
    }

    /// The value, if it is written with no point and no exponent and fits.
    fn plain_integer(&self) -> Option<i64> {
        (self.exponent == 0).then(|| self.truncated()?.try_into().ok())?
    }
}

/// `a / b` truncated after more than `digits` digits, and whether that is exact.
pub(super) fn long_divide(a: &Decimal, b: &Decimal, digits: i64) -> (Decimal, bool) {
    let places = (digits + 1 + b.digit_count() - a.digit_count()).max(0);
    let (quotient, remainder) = shifted(&a.coefficient, places).div_rem(&b.coefficient);
    (
        Decimal::finite(
            a.negative != b.negative,
            quotient,
            a.exponent - b.exponent - places,
        ),
        remainder.is_zero(),
    )
}

/// The order of `compare_total`, which tells every two representations apart.
fn total_order(a: &Decimal, b: &Decimal) -> Ordering {
    let rank = |number: &Decimal| match number.kind {
        Kind::Finite | Kind::Infinite => 0,
        Kind::SignalingNan => 1,
        Kind::QuietNan => 2,
    };
    let unsigned =
        rank(a)
            .cmp(&rank(b))
            .then_with(|| match a.with_sign(false).compare(&b.with_sign(false)) {
                Some(order) => order.then(a.exponent.cmp(&b.exponent)),
                None => a.coefficient.cmp(&b.coefficient),
            });
    b.negative.cmp(&a.negative).then(if a.negative {
        unsigned.reverse()
    } else {
        unsigned
    })
}

fn magnitude_order(a: &Decimal, b: &Decimal) -> Ordering {
    let by_size = a.with_sign(false).compare(&b.with_sign(false));
    by_size
        .unwrap_or(Ordering::Equal)
        .then_with(|| total_order(a, b))
}
