//! A text cut into steps.

use std::rc::Rc;

use modelpad_pydantic::Version;
use modelpad_python::{Program, StatementKind};
use ruff_text_size::Ranged;

use super::Settings;
use super::failure::guarded;
use crate::config_edit::{ChangeError, ConfigChange, version_in_use};
use crate::report::{LineIndex, Span, StepKind, SyntaxProblem};
use crate::syntax;

/// A `#: set` or `#: unset` line.
#[derive(Debug, Clone, PartialEq)]
pub struct Toggle {
    /// The line, without its line feed.
    pub span: Span,
    /// What it asks for.
    pub change: Result<ConfigChange, ChangeError>,
}

/// A compiled text and its steps.
pub(super) struct Plan {
    pub(super) program: Program,
    pub(super) lines: Rc<LineIndex>,
    pub(super) items: Vec<Item>,
}

/// One step that has yet to run.
#[derive(Clone)]
pub(super) enum Item {
    Statement(Span, StatementKind),
    Toggle(Toggle),
}

impl Plan {
    /// `earlier` is the same document before an edit, which spares compiling all of it again.
    pub(super) fn of(
        text: &str,
        settings: &Settings,
        earlier: Option<&Program>,
    ) -> Result<Self, SyntaxProblem> {
        compile(text, settings, earlier).map(|program| Self::of_program(program, settings))
    }

    pub(super) fn of_program(program: Program, settings: &Settings) -> Self {
        let text = program.source().text();
        let statements = program.statements().iter();
        let mut items: Vec<_> = statements
            .map(|statement| Item::Statement(span_of(statement.span), statement.kind))
            .collect();
        let spans: Vec<_> = items.iter().map(Item::span).collect();
        items.extend(toggles_between(text, &spans, settings.version).map(Item::Toggle));
        items.sort_by_key(|item| item.span().start);
        Self {
            lines: Rc::new(LineIndex::new(text)),
            program,
            items,
        }
    }

    /// How many steps start on or above a line.
    pub(super) fn count_through(&self, line: usize) -> usize {
        let is_above = |item: &Item| self.lines.line_of(item.span().start) <= line;
        self.items.partition_point(is_above)
    }

    pub(super) fn text(&self) -> &str {
        self.program.source().text()
    }
}

impl Item {
    pub(super) fn span(&self) -> Span {
        match self {
            Self::Statement(span, _) | Self::Toggle(Toggle { span, .. }) => *span,
        }
    }

    pub(super) fn kind(&self) -> StepKind {
        match self {
            Self::Toggle(_) => StepKind::Toggle,
            Self::Statement(_, StatementKind::Import) => StepKind::Import,
            Self::Statement(_, StatementKind::Class | StatementKind::Function) => {
                StepKind::Definition
            }
            Self::Statement(_, StatementKind::Assignment) => StepKind::Assignment,
            Self::Statement(_, StatementKind::Expression) => StepKind::Expression,
            Self::Statement(_, StatementKind::String | StatementKind::Other) => StepKind::Statement,
        }
    }
}

/// Where the steps of a text are, without running it. A text that is not Python has none.
pub fn step_spans(text: &str) -> Vec<Span> {
    let mut spans = statement_spans(text);
    let toggles: Vec<_> = toggles_between(text, &spans, Version::default()).collect();
    spans.extend(toggles.iter().map(|toggle| toggle.span));
    spans.sort_by_key(|span| span.start);
    spans
}

/// The toggles of a text, without running it.
pub fn toggles(text: &str, version: Version) -> Vec<Toggle> {
    toggles_between(text, &statement_spans(text), version).collect()
}

fn statement_spans(text: &str) -> Vec<Span> {
    let parsed = syntax::parse(text).filter(|parsed| parsed.has_valid_syntax());
    let statements = parsed.iter().flat_map(|parsed| parsed.suite());
    statements
        .map(|statement| statement.range().into())
        .collect()
}

/// The toggles outside `statements`. Inside a statement, such a line is a string or a comment.
fn toggles_between(
    text: &str,
    statements: &[Span],
    version: Version,
) -> impl Iterator<Item = Toggle> {
    memchr::memmem::find_iter(text.as_bytes(), "#:").filter_map(move |start| {
        let line = text[start..].lines().next()?;
        let command = line["#:".len()..].trim();
        let next = statements.partition_point(|statement| statement.end <= start);
        let is_toggle = (start == 0 || text[..start].ends_with('\n'))
            && matches!(command.split(' ').next(), Some("set" | "unset"))
            && statements.get(next).is_none_or(|it| it.start > start);
        is_toggle.then(|| Toggle {
            span: Span::new(start, start + line.len()),
            change: ConfigChange::parse(command, version_in_use(text, version)),
        })
    })
}

pub(super) fn compile(
    text: &str,
    settings: &Settings,
    earlier: Option<&Program>,
) -> Result<Program, SyntaxProblem> {
    let compiled = guarded(1, || match earlier {
        Some(earlier) if earlier.source().name() == settings.file_name => earlier.edited(text),
        _ => Program::compile(&settings.file_name, text),
    });
    let compiled = compiled.map_err(|bug| SyntaxProblem {
        message: bug.message,
        span: Span::default(),
        line: bug.line,
    })?;
    compiled.map_err(|error| SyntaxProblem {
        span: span_of(error.location.span),
        line: error.location.line(),
        message: error.message,
    })
}

pub(super) fn span_of(span: modelpad_python::Span) -> Span {
    Span::new(span.start as usize, span.end as usize)
}
