//! Reports as running text, for the commands and the REPL.

use modelpad_session::compare::Comparison;
use modelpad_session::document::{note_before, paste_hint};
use modelpad_session::report::{
    LineIndex, Marked, Report, Role, StepKind, SyntaxProblem, highlight,
};

use super::markdown;

/// The session as if it had been typed into the REPL, with its notes.
pub(crate) fn transcript(text: &str, report: &Report) -> Marked {
    let mut transcript = Marked::new();
    for index in 0..=report.steps.len() {
        if let Some(note) = note_before(text, &report.steps, index) {
            transcript.push(Role::Plain, if index == 0 { "" } else { "\n" });
            transcript
                .append(Marked::join(markdown(&note).lines(), "\n").with(Role::Plain, "\n\n"));
        }
        let Some(step) = report.steps.get(index) else {
            break;
        };
        let source = match step.kind {
            StepKind::Toggle => Marked::of(
                Role::Record,
                format!(":{}", step.span.text(text)[2..].trim()),
            ),
            _ => highlight(step.span.text(text)),
        };
        for (number, line) in source.lines().into_iter().enumerate() {
            let prompt = if number == 0 { ">>> " } else { "... " };
            transcript.push(
                Role::Muted,
                if line.is_empty() {
                    prompt.trim_end()
                } else {
                    prompt
                },
            );
            transcript.append(line.with(Role::Plain, "\n"));
        }
        transcript.append(step.transcript());
    }
    transcript
}

/// A syntax error with its line and a mark under the place.
pub(crate) fn syntax_report(text: &str, problem: &SyntaxProblem) -> Marked {
    let span = LineIndex::new(text).line(problem.line);
    let line = span.text(text);
    let before = line
        .get(..problem.span.start.saturating_sub(span.start))
        .unwrap_or(line);
    let column = unicode_width::UnicodeWidthStr::width(Marked::plain(before).to_string().as_str());
    let report = Marked::plain("    ").then(highlight(line));
    let report = report.with(
        Role::Error,
        format!("\n    {}^\nSyntaxError", " ".repeat(column)),
    );
    let report = report.with(Role::Plain, format!(": {}\n", problem.message));
    report.with(
        Role::Muted,
        paste_hint(line)
            .map(|hint| format!("hint: {hint}\n"))
            .unwrap_or_default(),
    )
}

/// The whole comparison as text.
pub(crate) fn drawn_comparison(comparison: &Comparison) -> Marked {
    let trees = comparison.trees().into_iter().map(|tree| tree.drawn());
    Marked::join(trees.chain([comparison.summary()]), "\n").with(Role::Plain, "\n")
}
