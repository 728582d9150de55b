//! Inputs as `bool`, `int` and `float`.

use jiter::JsonValue;
use modelpad_value::scalars::Decimal;
use modelpad_value::{BigInt, Value};

use super::{Input, enum_value};
use crate::errors::{Checked, ErrorType, attempt};
use crate::state::{Exactness, State};

/// Python's own limit on the digits of an integer in text.
const LONGEST_INT: usize = 4300;

impl<'a> Input<'a> {
    pub fn to_bool(self, strict: bool, state: &mut State) -> Checked<bool> {
        if let Self::Python(Value::Bool(flag)) | Self::Json(JsonValue::Bool(flag)) = self {
            return Ok(*flag);
        }
        if let Some(text) =
            self.text_for(ErrorType::BoolType, ErrorType::BoolParsing, strict, state)?
        {
            return parse_bool(text).map_or_else(|| self.fail(ErrorType::BoolParsing), Ok);
        }
        self.coerce(strict, state, ErrorType::BoolType)?;
        match self.as_real()?.and_then(|number| whole(number).ok()) {
            Some(0) => Ok(false),
            Some(1) => Ok(true),
            Some(_) => self.fail(ErrorType::BoolParsing),
            None => self.fail(ErrorType::BoolType),
        }
    }

    #[inline]
    pub fn to_int(self, strict: bool, state: &mut State) -> Checked {
        match self {
            Self::Python(Value::Int(int)) | Self::Json(JsonValue::Int(int)) => Ok(Value::Int(*int)),
            _ => self.convert_to_int(strict, state),
        }
    }

    fn convert_to_int(self, strict: bool, state: &mut State) -> Checked {
        if let Some(text) =
            self.text_for(ErrorType::IntType, ErrorType::IntParsing, strict, state)?
        {
            return parse_int(text).or_else(|error| self.fail(error));
        }
        let value = self.to_value();
        match value.base() {
            Value::BigInt(_) | Value::Int(_) => {
                if value.as_instance().is_some() {
                    state.loosen(Exactness::Strict);
                }
                return Ok(value.base().clone());
            }
            _ => self.coerce(strict, state, ErrorType::IntType)?,
        }
        if let Some(decimal) = value.downcast::<Decimal>() {
            return match decimal {
                _ if !decimal.is_finite() => self.fail(ErrorType::FiniteNumber),
                _ if !decimal.is_integer() => self.fail(ErrorType::IntFromFloat),
                _ => decimal.truncated().map_or_else(
                    || self.fail(ErrorType::IntParsingSize),
                    |int| Ok(int.into()),
                ),
            };
        }
        if value.as_instance().is_some() && value.class().inherits_named("fractions", "Fraction") {
            if value.attr("denominator")?.as_i64() != Some(1) {
                return self.fail(ErrorType::IntFromFloat);
            }
            return Ok(value.attr("numerator")?);
        }
        if let Some(number) = self.as_real()? {
            return whole(number)
                .map(Value::Int)
                .or_else(|error| self.fail(error));
        }
        enum_value(&value)?.map_or_else(|| self.fail(ErrorType::IntType), Ok)
    }

    #[inline]
    pub fn to_float(self, strict: bool, state: &mut State) -> Checked<f64> {
        match self {
            Self::Python(Value::Float(float)) | Self::Json(JsonValue::Float(float)) => Ok(*float),
            _ => self.convert_to_float(strict, state),
        }
    }

    fn convert_to_float(self, strict: bool, state: &mut State) -> Checked<f64> {
        if let Some(text) =
            self.text_for(ErrorType::FloatType, ErrorType::FloatParsing, strict, state)?
        {
            return parse_float(text).map_or_else(|| self.fail(ErrorType::FloatParsing), Ok);
        }
        if let Self::Python(Value::Bool(_)) | Self::Json(JsonValue::Bool(_)) = self {
            self.coerce(strict, state, ErrorType::FloatType)?;
        }
        state.loosen(Exactness::Strict);
        self.as_real()?
            .map_or_else(|| self.fail(ErrorType::FloatType), Ok)
    }

    /// The input as a real number, through `__float__` or `__index__` if need be.
    pub fn as_real(self) -> Checked<Option<f64>> {
        match self {
            Self::Python(Value::None | Value::Str(_) | Value::List(_) | Value::Dict(_)) => Ok(None),
            Self::Python(value) => Ok(attempt(value.to_f64())?),
            Self::Json(JsonValue::Array(_) | JsonValue::Object(_))
            | Self::Text(_)
            | Self::TextDict(_) => Ok(None),
            Self::Json(_) => Ok(self.to_value().as_f64()),
        }
    }

    /// The input as text to parse a number from, if it is text and the mode allows that.
    fn text_for(
        self,
        wrong_type: ErrorType,
        unparsable: ErrorType,
        strict: bool,
        state: &mut State,
    ) -> Checked<Option<&'a str>> {
        let bytes = match self {
            Self::Text(text) => {
                state.loosen(self.text_exactness(state));
                return Ok(Some(text));
            }
            _ => self.as_text_bytes(),
        };
        let Some(bytes) = bytes else {
            return Ok(None);
        };
        self.coerce(strict, state, wrong_type)?;
        str::from_utf8(bytes)
            .map(Some)
            .or_else(|_| self.fail(unparsable))
    }
}

fn whole(number: f64) -> Result<i64, ErrorType> {
    if !number.is_finite() {
        Err(ErrorType::FiniteNumber)
    } else if number.fract() != 0.0 {
        Err(ErrorType::IntFromFloat)
    } else if number.abs() >= i64::MAX as f64 {
        Err(ErrorType::IntParsingSize)
    } else {
        Ok(number as i64)
    }
}

fn parse_bool(text: &str) -> Option<bool> {
    let is_among = |words: [&str; 6]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    if is_among(["1", "t", "y", "on", "yes", "true"]) {
        return Some(true);
    }
    is_among(["0", "f", "n", "no", "off", "false"]).then_some(false)
}

/// Takes surrounding space, a sign, single underscores, and a fraction of zeros.
fn parse_int(text: &str) -> Result<Value, ErrorType> {
    let text = text.trim();
    if let Ok(int) = text.parse::<i64>() {
        return Ok(Value::Int(int));
    }
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let (digits, fraction) = unsigned.split_once('.').unwrap_or((unsigned, "0"));
    let digits = without_underscores(digits).ok_or(ErrorType::IntParsing)?;
    if digits.bytes().take_while(u8::is_ascii_digit).count() > LONGEST_INT {
        return Err(ErrorType::IntParsingSize);
    }
    let is_whole = !fraction.is_empty() && fraction.bytes().all(|byte| byte == b'0');
    if !is_whole || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(ErrorType::IntParsing);
    }
    let magnitude: BigInt = digits.parse().map_err(|_| ErrorType::IntParsing)?;
    Ok(if text.starts_with('-') {
        -magnitude
    } else {
        magnitude
    }
    .into())
}

fn parse_float(text: &str) -> Option<f64> {
    text.trim()
        .parse()
        .ok()
        .or_else(|| without_underscores(text)?.parse().ok())
}

/// `None` if an underscore is doubled or at either end.
fn without_underscores(text: &str) -> Option<String> {
    let is_misplaced = text.starts_with('_') || text.ends_with('_') || text.contains("__");
    (!is_misplaced).then(|| text.replace('_', ""))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_take_what_pydantic_takes() {
        let parsed = |text| parse_int(text).ok().and_then(|int| int.as_i64());
        for (text, int) in [
            (" 1 ", 1),
            ("+1", 1),
            ("-01", -1),
            ("1_0.00", 10),
            ("0_1", 1),
        ] {
            assert_eq!(parsed(text), Some(int), "{text:?}");
        }
        for text in [
            "", "1.", ".0", "1__0", "_1", "-_1", "+-1", "1e2", "1.5", "٣",
        ] {
            assert_eq!(parsed(text), None, "{text:?}");
        }
    }
}
