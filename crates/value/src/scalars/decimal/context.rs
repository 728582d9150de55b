//! The settings of decimal arithmetic, and rounding a result to them.

use std::cmp::Ordering;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;

use super::number::{Decimal, Kind, MAX_DIGITS, digit_count, power_of_ten, shifted, steps_for};

/// `decimal.MAX_EMAX` and `decimal.MAX_PREC`.
pub const MAX_EXPONENT: i64 = 999_999_999_999_999_999;
/// `decimal.MIN_ETINY`.
pub const MIN_TINY_EXPONENT: i64 = -1_999_999_999_999_999_997;

/// One of the `decimal.ROUND_*` modes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    /// Towards positive infinity.
    Ceiling,
    /// Towards negative infinity.
    Floor,
    /// Away from zero.
    Up,
    /// Towards zero.
    Down,
    /// To the nearest; ties go away from zero.
    HalfUp,
    /// To the nearest; ties go towards zero.
    HalfDown,
    /// To the nearest; ties go to an even digit.
    HalfEven,
    /// Away from zero if the last digit kept is 0 or 5.
    ZeroFiveUp,
}

impl Rounding {
    /// Every mode, with the name that is also its value in Python.
    pub const NAMED: [(&'static str, Rounding); 8] = [
        ("ROUND_CEILING", Rounding::Ceiling),
        ("ROUND_FLOOR", Rounding::Floor),
        ("ROUND_UP", Rounding::Up),
        ("ROUND_DOWN", Rounding::Down),
        ("ROUND_HALF_UP", Rounding::HalfUp),
        ("ROUND_HALF_DOWN", Rounding::HalfDown),
        ("ROUND_HALF_EVEN", Rounding::HalfEven),
        ("ROUND_05UP", Rounding::ZeroFiveUp),
    ];

    pub(super) fn name(self) -> &'static str {
        Rounding::NAMED[self as usize].0
    }

    /// Whether `kept` grows by one, when what was dropped is not zero and compares so with a half.
    fn rounds_away(self, negative: bool, kept: &BigUint, dropped: Ordering) -> bool {
        match self {
            Rounding::Ceiling => !negative,
            Rounding::Floor => negative,
            Rounding::Up => true,
            Rounding::Down => false,
            Rounding::HalfUp => dropped.is_ge(),
            Rounding::HalfDown => dropped.is_gt(),
            Rounding::HalfEven => dropped.is_gt() || (dropped.is_eq() && kept.is_odd()),
            Rounding::ZeroFiveUp => (kept % 5u8).is_zero(),
        }
    }
}

/// Something notable that happened in a calculation. Each has an exception class of its name.
///
/// The order is the one in which an exception's message lists them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Signal {
    InvalidOperation,
    ConversionSyntax,
    DivisionImpossible,
    DivisionUndefined,
    FloatOperation,
    DivisionByZero,
    Overflow,
    Underflow,
    Subnormal,
    Inexact,
    Rounded,
    Clamped,
    /// The result would have more digits than modelpad allows. Always an error.
    TooLong,
}

impl Signal {
    /// The flag or trap that stands for this signal: the invalid operations share one.
    pub fn flag(self) -> Signal {
        match self {
            Signal::ConversionSyntax | Signal::DivisionImpossible | Signal::DivisionUndefined => {
                Signal::InvalidOperation
            }
            other => other,
        }
    }
}

/// A set of signals.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Signals(u16);

impl Signals {
    pub fn of(signals: &[Signal]) -> Signals {
        Signals(
            signals
                .iter()
                .fold(0, |bits, &signal| bits | 1 << signal as u16),
        )
    }

    pub fn contains(self, signal: Signal) -> bool {
        self.0 & 1 << signal as u16 != 0
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn with(self, signal: Signal, on: bool) -> Signals {
        Signals(self.0 & !(1 << signal as u16) | u16::from(on) << signal as u16)
    }
}

/// The numeric settings of a `decimal.Context`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Settings {
    pub precision: i64,
    pub rounding: Rounding,
    pub min_exponent: i64,
    pub max_exponent: i64,
    pub capitals: bool,
    pub clamp: bool,
}

impl Settings {
    pub const DEFAULT: Settings = Settings {
        precision: 28,
        rounding: Rounding::HalfEven,
        min_exponent: -999_999,
        max_exponent: 999_999,
        capitals: true,
        clamp: false,
    };

    /// The smallest exponent that a result can have.
    pub fn tiny_exponent(&self) -> i64 {
        self.min_exponent - self.precision + 1
    }

    /// The largest exponent that a result of full precision can have.
    pub fn top_exponent(&self) -> i64 {
        self.max_exponent - self.precision + 1
    }

    pub fn exponent_letter(&self) -> char {
        if self.capitals { 'E' } else { 'e' }
    }
}

/// A calculation in progress: its settings, and what it has raised and cost so far.
pub(super) struct Calculation {
    pub settings: Settings,
    pub raised: Signals,
    /// What building long results has cost, in steps of the run.
    pub steps: u64,
}

impl Calculation {
    pub fn new(settings: Settings) -> Calculation {
        Calculation {
            settings,
            raised: Signals::default(),
            steps: 0,
        }
    }

    pub fn raise(&mut self, signal: Signal) {
        self.raised = self.raised.with(signal, true);
    }

    /// Raises a signal whose result is NaN.
    pub fn fail(&mut self, signal: Signal) -> Decimal {
        self.raise(signal);
        Decimal::nan()
    }

    pub fn invalid(&mut self) -> Decimal {
        self.fail(Signal::InvalidOperation)
    }

    /// The result of any operation on these operands, if one of them is a NaN.
    pub fn propagate_nan(&mut self, operands: &[&Decimal]) -> Option<Decimal> {
        let find = |kind| operands.iter().find(|operand| operand.kind == kind);
        let nan = find(Kind::SignalingNan).or_else(|| find(Kind::QuietNan))?;
        if nan.kind == Kind::SignalingNan {
            self.raise(Signal::InvalidOperation);
        }
        Some(self.fit(Decimal {
            kind: Kind::QuietNan,
            ..(*nan).clone()
        }))
    }

    /// Rounds an exact result to the precision and the exponent range.
    pub fn fit(&mut self, mut number: Decimal) -> Decimal {
        let settings = self.settings;
        if !number.is_finite() {
            let payload_digits = settings.precision - i64::from(settings.clamp);
            if number.digit_count() > payload_digits {
                number.coefficient %= power_of_ten(payload_digits);
            }
            return number;
        }
        let largest = if settings.clamp {
            settings.top_exponent()
        } else {
            settings.max_exponent
        };
        if number.is_zero() {
            let exponent = number.exponent.min(largest).max(settings.tiny_exponent());
            if exponent != number.exponent {
                self.raise(Signal::Clamped);
            }
            return Decimal::zero(number.negative, exponent);
        }
        let number = self.round_to_precision(number);
        if !number.is_zero() && number.adjusted() > settings.max_exponent {
            self.overflow(number.negative)
        } else if number.exponent > largest {
            self.raise(Signal::Clamped);
            self.pad(&number, largest)
        } else {
            number
        }
    }

    fn round_to_precision(&mut self, number: Decimal) -> Decimal {
        let settings = self.settings;
        let adjusted = number.adjusted();
        let subnormal = adjusted < settings.min_exponent;
        if subnormal {
            self.raise(Signal::Subnormal);
        }
        let exponent = (adjusted - settings.precision + 1).max(settings.tiny_exponent());
        if number.exponent >= exponent {
            return number;
        }
        let (mut rounded, inexact) = number.rounded_at(exponent, settings.rounding);
        if rounded.digit_count() > settings.precision {
            rounded.coefficient /= 10u8;
            rounded.exponent += 1;
        }
        self.note_rounding(inexact);
        if subnormal && inexact {
            self.raise(Signal::Underflow);
        }
        if rounded.is_zero() {
            self.raise(Signal::Clamped);
        }
        rounded
    }

    pub fn note_rounding(&mut self, inexact: bool) {
        self.raise(Signal::Rounded);
        if inexact {
            self.raise(Signal::Inexact);
        }
    }

    /// The same number with a smaller exponent.
    pub fn pad(&mut self, number: &Decimal, exponent: i64) -> Decimal {
        if !number.is_zero() && !self.has_room_for(number.adjusted() - exponent) {
            return Decimal::nan();
        }
        Decimal::finite(
            number.negative,
            shifted(&number.coefficient, number.exponent - exponent),
            exponent,
        )
    }

    /// Whether a coefficient of this length may be built; raises [`Signal::TooLong`] if not.
    pub fn has_room_for(&mut self, digits: i64) -> bool {
        let fits = digits <= MAX_DIGITS;
        if fits {
            self.steps += steps_for(digits.max(0).unsigned_abs());
        } else {
            self.raise(Signal::TooLong);
        }
        fits
    }

    pub fn overflow(&mut self, negative: bool) -> Decimal {
        self.raise(Signal::Overflow);
        self.note_rounding(true);
        let nine = BigUint::from(9u8);
        if self
            .settings
            .rounding
            .rounds_away(negative, &nine, Ordering::Greater)
        {
            Decimal::infinity(negative)
        } else {
            self.largest_finite(negative)
        }
    }

    pub fn largest_finite(&mut self, negative: bool) -> Decimal {
        if !self.has_room_for(self.settings.precision) {
            return Decimal::nan();
        }
        Decimal::finite(
            negative,
            power_of_ten(self.settings.precision) - 1u8,
            self.settings.top_exponent(),
        )
    }
}

impl Decimal {
    /// Rounds a finite number to a larger exponent, and tells whether that changed its value.
    pub(super) fn rounded_at(&self, exponent: i64, rounding: Rounding) -> (Decimal, bool) {
        // Dropping more than every digit rounds the same however many more it is.
        let places = (exponent - self.exponent).min(digit_count(&self.coefficient) + 1);
        let unit = power_of_ten(places);
        let (mut kept, dropped) = self.coefficient.div_rem(&unit);
        let inexact = !dropped.is_zero();
        if inexact && rounding.rounds_away(self.negative, &kept, (dropped * 2u8).cmp(&unit)) {
            kept += 1u8;
        }
        (Decimal::finite(self.negative, kept, exponent), inexact)
    }
}
