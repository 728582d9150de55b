//! `repr`, `str` and `format`.

use std::cell::RefCell;

use crate::builtins::{self, literal};
use crate::{Result, Str, Value, run, type_error};

/// The most bytes that one byte of a string becomes in its repr, as in `\x00`.
const LONGEST_ESCAPE: usize = 4;

impl Value {
    /// `repr(self)`.
    pub fn repr(&self) -> Result<Str> {
        Ok(match self {
            Self::None => Str::intern("None"),
            Self::Bool(true) => Str::intern("True"),
            Self::Bool(false) => Str::intern("False"),
            Self::Int(int) => itoa::Buffer::new().format(*int).into(),
            Self::Float(float) => literal::float(*float).into(),
            Self::Str(text) => {
                run::reserve(text.len(), LONGEST_ESCAPE)?;
                literal::string(text).into()
            }
            _ => return self.text_by_dunder("__repr__"),
        })
    }

    /// Appends `repr(self)` to `out`, which for a number or a string allocates nothing else.
    pub fn write_repr(&self, out: &mut String) -> Result<()> {
        match self {
            Self::Int(int) => out.push_str(itoa::Buffer::new().format(*int)),
            Self::Float(float) => literal::write_float(out, *float),
            Self::Str(text) => {
                run::reserve(text.len(), LONGEST_ESCAPE)?;
                run::make_room(out, text.len() + 2)?;
                literal::write_string(out, text);
            }
            _ => run::append(out, &self.repr()?)?,
        }
        Ok(())
    }

    /// `str(self)`.
    pub fn str(&self) -> Result<Str> {
        match self {
            Self::Str(text) => Ok(text.clone()),
            Self::None | Self::Bool(_) | Self::Int(_) | Self::Float(_) => self.repr(),
            _ => self.text_by_dunder("__str__"),
        }
    }

    /// `ascii(self)`.
    pub fn ascii(&self) -> Result<Str> {
        let repr = self.repr()?;
        run::reserve(repr.len(), LONGEST_ESCAPE)?;
        Ok(literal::escape_non_ascii(&repr).into())
    }

    /// `format(self, spec)`.
    pub fn format(&self, spec: &str) -> Result<Str> {
        if spec.is_empty() && !matches!(self, Self::Instance(_) | Self::Object(_)) {
            return self.str();
        }
        let text = self.call_special("__format__", &[spec.into()]);
        let text = text.transpose()?.unwrap_or_default();
        text.as_str().cloned().ok_or_else(|| {
            let found = text.type_name();
            type_error(format!("__format__ must return a str, not {found}"))
        })
    }

    /// `object.__repr__(self)`.
    pub fn default_repr(&self) -> String {
        let (class, id) = (self.class().full_name(), self.id());
        format!("<{class} object at {id:#x}>")
    }

    /// `dir(self)`.
    pub fn dir(&self) -> Result<Vec<Value>> {
        let names = self.call_special("__dir__", &[]);
        let names = names.unwrap_or_else(|| builtins::default_dir(self));
        let mut names = names?.to_vec()?;
        Self::sort_by_key(&mut names, |name| name)?;
        Ok(names)
    }

    fn text_by_dunder(&self, method: &str) -> Result<Str> {
        let text = self.call_special(method, &[]);
        let text = text.transpose()?.unwrap_or_default();
        let Some(text) = text.as_str() else {
            let found = text.type_name();
            return Err(type_error(format!(
                "{method} returned non-string (type {found})"
            )));
        };
        Ok(text.clone())
    }
}

#[derive(Default)]
struct ReprsInProgress(RefCell<Vec<Option<usize>>>);

/// Runs `render` unless the repr of `value` is already being made, which gives `on_cycle`.
pub fn guard_repr(
    value: &Value,
    on_cycle: &str,
    render: impl FnOnce() -> Result<String>,
) -> Result<Value> {
    let in_progress = run::state::<ReprsInProgress>();
    if in_progress.0.borrow().contains(&value.address()) {
        return Ok(on_cycle.into());
    }
    in_progress.0.borrow_mut().push(value.address());
    let text = render();
    in_progress.0.borrow_mut().pop();
    Ok(text?.into())
}
