//! Using a value as a number.

use crate::{Result, Value, overflow_error, type_error};

impl Value {
    /// `operator.index(self)`: an exact `int`.
    pub fn to_int(&self) -> Result<Value> {
        if let Some(int) = self.exact_int() {
            return Ok(int);
        }
        let Some(answer) = self.call_special("__index__", &[]).transpose()? else {
            let name = self.class().message_name();
            return Err(type_error(format!(
                "'{name}' object cannot be interpreted as an integer"
            )));
        };
        answer.exact_int().ok_or_else(|| {
            let name = answer.type_name();
            type_error(format!("__index__ returned non-int (type {name})"))
        })
    }

    /// The value as an integer argument.
    pub fn to_i64(&self) -> Result<i64> {
        self.to_int()?
            .as_i64()
            .ok_or_else(|| overflow_error("Python int too large to convert to C ssize_t"))
    }

    /// The value as an index or bound, where a huge one means the same as the largest.
    pub fn to_i64_saturating(&self) -> Result<i64> {
        let int = self.to_int()?;
        let saturated = || int.as_f64().map_or(0, |huge| huge as i64);
        Ok(int.as_i64().unwrap_or_else(saturated))
    }

    /// The value as a real-number argument, through `__float__` or `__index__`.
    pub fn to_f64(&self) -> Result<f64> {
        if let Some(float) = self.as_float() {
            return Ok(float);
        }
        if let Self::Int(_) | Self::BigInt(_) | Self::Bool(_) = self {
            let float = self.as_f64().filter(|float| float.is_finite());
            return float.ok_or_else(|| overflow_error("int too large to convert to float"));
        }
        match self.call_special("__float__", &[]).transpose()? {
            Some(answer) => answer.as_float().ok_or_else(|| {
                let (class, found) = (self.type_name(), answer.type_name());
                type_error(format!(
                    "{class}.__float__ returned non-float (type {found})"
                ))
            }),
            None if self.class().lookup("__index__").is_some() => self.to_int()?.to_f64(),
            None => Err(type_error(format!(
                "must be real number, not {}",
                self.class().message_name()
            ))),
        }
    }

    /// The plain `int` inside a `bool` or an instance of a subclass of `int`.
    pub(crate) fn exact_int(&self) -> Option<Value> {
        match self.base() {
            int @ Self::BigInt(_) => Some(int.clone()),
            other => other.as_i64().map(Self::Int),
        }
    }
}
