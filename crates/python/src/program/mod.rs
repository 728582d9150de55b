//! A compiled file.

mod edit;

use std::rc::Rc;

use modelpad_value::Str;
use modelpad_value::exception::SYNTAX_WARNING;

use crate::bytecode::Code;
use crate::compiler::{self, Future, Lint};
use crate::source::{Location, Origin, Source, Span};
use crate::stdlib::runtime::warnings;
use crate::syntax::SyntaxError;

/// A compiled file. It belongs to no run, so one program can be run many times on its thread.
#[derive(Clone, Debug)]
pub struct Program {
    source: Rc<Source>,
    pub(crate) doc: Option<Str>,
    future: Future,
    statements: Rc<[Statement]>,
    lints: Rc<[Lint]>,
}

/// A top-level statement of a [`Program`].
#[derive(Clone, Debug)]
pub struct Statement {
    /// What sort of statement it is.
    pub kind: StatementKind,
    /// Its text, decorators and body included.
    pub span: Span,
    /// Returns the value of an expression, and else `None`.
    pub(crate) code: Rc<Code>,
}

/// The sorts of statement that a front end treats differently.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StatementKind {
    /// A bare expression other than a string literal.
    Expression,
    /// A bare string literal, such as a docstring.
    String,
    /// A plain, augmented or annotated assignment.
    Assignment,
    /// `import` or `from ... import`.
    Import,
    /// A class definition.
    Class,
    /// A function definition.
    Function,
    /// Anything else.
    Other,
}

impl Program {
    /// Compiles a script. `name` is the file name that tracebacks show.
    pub fn compile(name: &str, text: &str) -> Result<Self, SyntaxError> {
        Self::from_source(&Source::new(name, text, Origin::Script))
    }

    pub(crate) fn from_source(source: &Rc<Source>) -> Result<Self, SyntaxError> {
        compiler::compile_module(source, None)
    }

    pub(crate) fn new(
        source: Rc<Source>,
        doc: Option<Str>,
        future: Future,
        statements: Vec<Statement>,
        lints: Vec<Lint>,
    ) -> Self {
        Self {
            source,
            doc,
            future,
            statements: statements.into(),
            lints: lints.into(),
        }
    }

    /// Issues the `SyntaxWarning`s about the text in `span`.
    pub(crate) fn issue_warnings(&self, span: Span) -> modelpad_value::Result<()> {
        for lint in self
            .lints
            .iter()
            .filter(|lint| (span.start..span.end).contains(&lint.span.start))
        {
            let location = Location {
                source: self.source().clone(),
                span: lint.span,
            };
            warnings::issue_about(SYNTAX_WARNING.error(&lint.message).into(), &location)?;
        }
        Ok(())
    }

    /// The top-level statements, in order.
    pub fn statements(&self) -> &[Statement] {
        &self.statements
    }

    /// The text that was compiled.
    pub fn source(&self) -> &Rc<Source> {
        &self.source
    }
}
