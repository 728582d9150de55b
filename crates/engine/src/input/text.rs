//! Inputs as `str` and `bytes`.

use base64::Engine;
use base64::alphabet::{STANDARD, URL_SAFE};
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use jiter::JsonValue;
use modelpad_value::scalars::Decimal;
use modelpad_value::{Bytes, Str, Value};

use super::{Input, enum_value};
use crate::errors::{Checked, ErrorType};
use crate::schema::BytesMode;
use crate::state::{Exactness, State};

impl<'a> Input<'a> {
    /// The text of an input that is a string of any kind.
    #[inline]
    pub fn as_text(self) -> Option<&'a str> {
        match self {
            Self::Python(value) => value.as_str().map(Str::as_str),
            Self::Json(JsonValue::Str(text)) => Some(text),
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The content of a string or of `bytes`.
    pub fn as_text_bytes(self) -> Option<&'a [u8]> {
        let bytes = || Some(&**self.as_python()?.as_bytes()?);
        self.as_text().map(str::as_bytes).or_else(bytes)
    }

    #[inline]
    pub fn to_str(self, strict: bool, state: &mut State) -> Checked<Str> {
        if let Self::Python(Value::Str(text)) = self {
            return Ok(text.clone());
        }
        // A JSON string is not exact: it may well be meant as a date or a UUID.
        if let Some(text) = self.as_text() {
            state.loosen(Exactness::Strict);
            return Ok(state.string_cache.value(text));
        }
        self.coerce(strict, state, ErrorType::StringType)?;
        let Some(value) = self.as_python() else {
            return self.fail(ErrorType::StringType);
        };
        if let Some(bytes) = value.as_bytes_like() {
            return str::from_utf8(&bytes)
                .map(|text| state.string_cache.value(text))
                .or_else(|_| self.fail(ErrorType::StringUnicode));
        }
        match enum_value(value)? {
            Some(inner) => Ok(inner.str()?),
            None => self.fail(ErrorType::StringType),
        }
    }

    /// What `coerce_numbers_to_str` makes of a number.
    pub fn number_to_str(self) -> Checked<Option<Str>> {
        Ok(match self {
            Self::Json(JsonValue::Int(int)) => Some(int.to_string().into()),
            Self::Json(JsonValue::BigInt(int)) => Some(int.to_string().into()),
            Self::Json(JsonValue::Float(float)) => Some(float.to_string().into()),
            Self::Python(Value::Bool(_)) => None,
            Self::Python(value)
                if value.as_f64().is_some() || value.downcast::<Decimal>().is_some() =>
            {
                Some(value.str()?)
            }
            _ => None,
        })
    }

    pub fn to_bytes(self, strict: bool, mode: BytesMode, state: &mut State) -> Checked {
        match self {
            Self::Python(value @ Value::Bytes(_)) => return Ok(value.clone()),
            Self::Python(value) if value.as_bytes().is_some() => {
                state.loosen(Exactness::Strict);
                return Ok(value.clone());
            }
            Self::Python(_) => self.coerce(strict, state, ErrorType::BytesType)?,
            _ => state.loosen(Exactness::Strict),
        }
        let Some(text) = self.as_text() else {
            let array = self.as_python().and_then(Value::as_bytes_like);
            return array.map_or_else(|| self.fail(ErrorType::BytesType), |bytes| Ok(bytes.into()));
        };
        match decode(text, mode) {
            Ok(bytes) => Ok(bytes.into()),
            Err(reason) => self
                .fail(ErrorType::BytesInvalidEncoding.with([mode.as_str().into(), reason.into()])),
        }
    }
}

fn decode(text: &str, mode: BytesMode) -> Result<Bytes, String> {
    match mode {
        BytesMode::Utf8 => Ok(text.as_bytes().into()),
        BytesMode::Hex => hex::decode(text)
            .map(Bytes::from)
            .map_err(|error| error.to_string()),
        BytesMode::Base64 => {
            let config = GeneralPurposeConfig::new()
                .with_decode_padding_mode(DecodePaddingMode::Indifferent);
            let decoded = match GeneralPurpose::new(&URL_SAFE, config).decode(text) {
                Err(base64::DecodeError::InvalidByte(_, b'/' | b'+')) => {
                    GeneralPurpose::new(&STANDARD, config).decode(text)
                }
                other => other,
            };
            decoded.map(Bytes::from).map_err(|error| error.to_string())
        }
    }
}
