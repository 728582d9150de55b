//! Parsing, with ruff's errors reworded as Python's.

mod lexical;
mod messages;
mod nesting;

use std::fmt;
use std::rc::Rc;

use ruff_python_ast::{Expr, Mod, PythonVersion, Stmt};
use ruff_python_parser::{Mode, ParseOptions, UnsupportedSyntaxErrorKind};

pub(crate) use self::nesting::{MAX_DEPTH, MAX_SOURCE_BYTES};
use crate::source::{Location, Source, Span};

/// Which of Python's classes a [`SyntaxError`] has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SyntaxErrorKind {
    /// `SyntaxError`
    Syntax,
    /// `IndentationError`
    Indentation,
    /// `TabError`
    Tab,
}

impl SyntaxErrorKind {
    /// The name of the Python class.
    pub fn name(self) -> &'static str {
        match self {
            Self::Syntax => "SyntaxError",
            Self::Indentation => "IndentationError",
            Self::Tab => "TabError",
        }
    }
}

/// Why a source could not be compiled.
#[derive(Clone, Debug)]
pub struct SyntaxError {
    /// The Python class of the error.
    pub kind: SyntaxErrorKind,
    /// Python's message, without the place.
    pub message: String,
    /// The offending text.
    pub location: Location,
}

impl SyntaxError {
    pub(crate) fn new(
        source: &Rc<Source>,
        message: impl Into<String>,
        span: impl Into<Span>,
    ) -> Self {
        Self {
            kind: SyntaxErrorKind::Syntax,
            message: message.into(),
            location: Location {
                source: source.clone(),
                span: span.into(),
            },
        }
    }

    fn with_kind(self, kind: SyntaxErrorKind) -> Self {
        Self { kind, ..self }
    }
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}: {}", self.kind.name(), self.message)
    }
}

impl std::error::Error for SyntaxError {}

pub(crate) fn parse_module(source: &Rc<Source>) -> Result<Vec<Stmt>, SyntaxError> {
    match parse(source, Mode::Module)? {
        Mod::Module(module) => Ok(module.body.into()),
        Mod::Expression(_) => unreachable!("the mode asks for a module"),
    }
}

pub(crate) fn parse_expression(source: &Rc<Source>) -> Result<Expr, SyntaxError> {
    match parse(source, Mode::Expression)? {
        Mod::Expression(expression) => Ok(*expression.body),
        Mod::Module(_) => unreachable!("the mode asks for an expression"),
    }
}

fn parse(source: &Rc<Source>, mode: Mode) -> Result<Mod, SyntaxError> {
    nesting::check_source(source, mode)?;
    let options = ParseOptions::from(mode).with_target_version(PythonVersion::PY313);
    let parsed = ruff_python_parser::parse_unchecked(source.text(), options);
    let survey = nesting::survey(source, parsed.tokens());
    let first_error = parsed
        .errors()
        .iter()
        .min_by_key(|error| error.location.start());
    let error = survey.error.or_else(|| match first_error {
        Some(error) => Some(messages::reword(source, &parsed, error)),
        None => parsed.unsupported_syntax_errors().first().map(|newer| {
            let message = match newer.kind {
                UnsupportedSyntaxErrorKind::UnparenthesizedExceptionTypes => {
                    "multiple exception types must be parenthesized"
                }
                UnsupportedSyntaxErrorKind::UnpackingInComprehension(_) => {
                    "iterable unpacking cannot be used in comprehension"
                }
                _ => "invalid syntax",
            };
            SyntaxError::new(source, message, newer.range)
        }),
    });
    let mut tree = parsed.into_syntax();
    let too_deep = survey
        .may_be_deep
        .then(|| nesting::prune(source, &mut tree));
    error.or(too_deep.flatten()).map_or(Ok(tree), Err)
}
