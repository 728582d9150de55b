//! One top-level statement and what came of it.

use serde::Serialize;

use super::{Failure, Marked, Role, Span, highlight};

/// One top-level statement, or one `#: set` toggle, after it ran.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Step {
    /// Where it is in the text, decorators included.
    pub span: Span,
    /// Its first line, counted from 1.
    pub line: usize,
    /// Its last line.
    pub last_line: usize,
    /// What sort of statement it is.
    pub kind: StepKind,
    /// The name of the model that it defines or works with.
    pub model: Option<String>,
    /// What it printed and warned of, in order.
    pub output: Vec<Output>,
    /// How it ended.
    pub outcome: Outcome,
}

/// What sort of statement a step is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum StepKind {
    /// `import` or `from ... import`.
    Import,
    /// `class` or `def`.
    Definition,
    /// An assignment to a name, an attribute or an item.
    Assignment,
    /// A bare expression.
    Expression,
    /// A `#: set` line.
    Toggle,
    /// Any other statement.
    Statement,
}

/// How a step ended.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "result", rename_all = "snake_case")]
pub enum Outcome {
    /// It ran to its end, with nothing to show.
    Done,
    /// It was an expression whose value is not `None`.
    Value {
        /// The repr of the value.
        repr: String,
    },
    /// It assigned a value.
    Assigned {
        /// The target, as the source spells it.
        target: String,
        /// A short picture of what the target holds now, which validation may have changed.
        repr: String,
    },
    /// It raised an exception or was stopped.
    Failed(Box<Failure>),
}

/// Text that a step wrote.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct Output {
    /// Where it went.
    pub stream: Stream,
    /// The text exactly as written. Show it through [`Marked`].
    pub text: String,
}

/// Where a step's text went.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Stream {
    /// Standard output: prints.
    Stdout,
    /// Standard error: warnings and logging.
    Stderr,
}

impl Step {
    /// Why the step failed, if it did.
    pub fn failure(&self) -> Option<&Failure> {
        match &self.outcome {
            Outcome::Failed(failure) => Some(failure),
            _ => None,
        }
    }

    /// All that the step wrote to one stream.
    pub fn written(&self, stream: Stream) -> String {
        let outputs = self.output.iter().filter(|output| output.stream == stream);
        outputs.map(|output| output.text.as_str()).collect()
    }

    /// Whether both steps printed the same and ended alike, wherever they are in their texts.
    pub fn ends_like(&self, other: &Step) -> bool {
        let same_ending = match (self.failure(), other.failure()) {
            (Some(ours), Some(theirs)) => {
                (&ours.class, &ours.message) == (&theirs.class, &theirs.message)
            }
            _ => self.outcome == other.outcome,
        };
        same_ending && self.written(Stream::Stdout) == other.written(Stream::Stdout)
    }

    /// What a REPL shows for the step: its output, then its value or its error. Every line ends
    /// with a line feed.
    pub fn transcript(&self) -> Marked {
        let mut text = Marked::new();
        for output in &self.output {
            text.push(output.stream.role(), &output.text);
        }
        if self.output.last().is_some_and(Output::is_unfinished) {
            text.push(Role::Plain, "\n");
        }
        match &self.outcome {
            Outcome::Done | Outcome::Assigned { .. } => text,
            Outcome::Value { repr } => text.then(highlight(repr)).with(Role::Plain, "\n"),
            Outcome::Failed(failure) => text.then(failure.marked()).with(Role::Plain, "\n"),
        }
    }

    /// The outcome in one short line, for the margin. Empty when there is nothing to say.
    pub fn summary(&self) -> Marked {
        let passed = Marked::of(Role::Success, "✓ ");
        match (&self.outcome, self.output.first()) {
            (Outcome::Failed(failure), _) => Marked::of(Role::Error, "✗ ").then(failure.brief()),
            (Outcome::Value { repr } | Outcome::Assigned { repr, .. }, _) => {
                passed.with(Role::Muted, first_line(repr))
            }
            (Outcome::Done, Some(output)) if output.stream == Stream::Stderr => {
                Marked::of(Role::Warning, "! ").with(Role::Warning, warning_text(&output.text))
            }
            (Outcome::Done, Some(output)) => passed.with(Role::Muted, first_line(&output.text)),
            (Outcome::Done, None) => Marked::new(),
        }
    }
}

impl Output {
    fn is_unfinished(&self) -> bool {
        !self.text.ends_with('\n')
    }
}

impl Stream {
    /// The role in which the stream's text is shown.
    pub fn role(self) -> Role {
        match self {
            Stream::Stdout => Role::Plain,
            Stream::Stderr => Role::Warning,
        }
    }
}

/// The start of a text, with a mark if there is more.
pub(super) fn first_line(text: &str) -> String {
    const LONGEST: usize = 200;
    let text = text.trim_end();
    let line = text.lines().next().unwrap_or_default();
    let mut start: String = line.chars().take(LONGEST).collect();
    if start.len() < text.len() {
        start.push_str(" …");
    }
    start
}

/// A warning without the `file:line: ` before it.
fn warning_text(text: &str) -> String {
    let line = text.lines().next().unwrap_or_default();
    match line.split_once(": ") {
        Some((place, rest)) if place.ends_with(|last: char| last.is_ascii_digit()) => {
            first_line(rest)
        }
        _ => first_line(line),
    }
}
