//! `#>` lines: what each step gave when the session was saved.

use similar::{ChangeTag, TextDiff};

use super::lines_with_spans;
use crate::report::{Marked, Output, Role, Span, Step, Stream};

const PREFIX: &str = "#>";

/// A step that no longer gives what the file records.
#[derive(Debug, Clone, PartialEq, Eq, serde::Serialize)]
pub struct Drift {
    /// The step's first line.
    pub line: usize,
    /// The first line of its source.
    pub source: String,
    /// What the file records.
    pub recorded: String,
    /// What the step gives now.
    pub actual: String,
}

impl Drift {
    /// The difference, line by line.
    pub fn diff(&self) -> Marked {
        let mut text = Marked::new();
        for change in TextDiff::from_lines(&self.recorded, &self.actual).iter_all_changes() {
            let (role, sign) = match change.tag() {
                ChangeTag::Equal => (Role::Muted, ' '),
                ChangeTag::Delete => (Role::Error, '-'),
                ChangeTag::Insert => (Role::Success, '+'),
            };
            text.push(role, format!("{sign} {}", change.value()));
        }
        text
    }
}

/// Whether the text has any recorded output.
pub fn has_records(text: &str) -> bool {
    text.lines().any(|line| line.starts_with(PREFIX))
}

/// What is recorded for a step: its transcript, less anything that depends on where the step is.
pub fn recorded_form(step: &Step) -> String {
    let mut step = step.clone();
    for output in step
        .output
        .iter_mut()
        .filter(|it| it.stream == Stream::Stderr)
    {
        remove_place(output);
    }
    let transcript = step.transcript().to_string();
    transcript
        .lines()
        .flat_map(|line| [line.trim_end(), "\n"])
        .collect()
}

/// Turns `file:3: UserWarning: text` and the source line under it into `UserWarning: text`.
fn remove_place(output: &mut Output) {
    let is_place = |place: &str| {
        place
            .rsplit_once(':')
            .is_some_and(|(_, line)| line.parse::<usize>().is_ok())
    };
    let (mut text, mut in_warning) = (String::new(), false);
    for line in output.text.lines() {
        match line.split_once(": ") {
            Some((place, warning))
                if is_place(place)
                    && (warning.contains("Warning") || warning.starts_with("Pydantic")) =>
            {
                text.extend([warning, "\n"]);
                in_warning = true;
            }
            _ if in_warning && line.starts_with("  ") && output.text.trim_end().ends_with(line) => {
            }
            _ => text.extend([line, "\n"]),
        }
    }
    output.text = text;
}

/// The steps whose output differs from their record. `steps` must be those of `text`.
pub fn drift(text: &str, steps: &[Step]) -> Vec<Drift> {
    let drifted = slots(text, steps).filter(|slot| slot.recorded != slot.actual);
    let describe = |slot: Slot| Drift {
        line: slot.first.line,
        source: slot
            .first
            .span
            .text(text)
            .lines()
            .next()
            .unwrap_or_default()
            .to_owned(),
        recorded: slot.recorded,
        actual: slot.actual,
    };
    drifted.map(describe).collect()
}

/// `text` with the record of each step brought up to date. Nothing else changes.
pub fn record(text: &str, steps: &[Step]) -> String {
    rewrite(
        text,
        slots(text, steps).filter(|slot| slot.recorded != slot.actual),
    )
}

/// `text` without the records of its steps.
pub fn without_records(text: &str, steps: &[Step]) -> String {
    rewrite(
        text,
        slots(text, steps).map(|slot| Slot {
            actual: String::new(),
            ..slot
        }),
    )
}

/// The lines between one step and the next, where its record belongs.
struct Slot<'a> {
    first: &'a Step,
    gap: Span,
    recorded: String,
    actual: String,
}

fn slots<'a>(text: &'a str, steps: &'a [Step]) -> impl Iterator<Item = Slot<'a>> {
    // Statements joined by semicolons share a line, and so a record.
    let mut groups = steps
        .chunk_by(|earlier, later| earlier.last_line == later.line)
        .peekable();
    std::iter::from_fn(move || {
        let group = groups.next()?;
        let last = group.last()?.span.end;
        let start = text
            .get(last..)?
            .find('\n')
            .map_or(text.len(), |at| last + at + 1);
        let end = groups.peek().map_or(text.len(), |next| next[0].span.start);
        let gap = Span::new(start, end.max(start));
        let records = gap
            .text(text)
            .lines()
            .filter_map(|line| line.strip_prefix(PREFIX));
        let records = records.map(|line| line.strip_prefix(' ').unwrap_or(line).trim_end());
        Some(Slot {
            first: &group[0],
            gap,
            recorded: records.flat_map(|line| [line, "\n"]).collect(),
            actual: group.iter().map(recorded_form).collect(),
        })
    })
}

fn rewrite<'a>(text: &str, slots: impl Iterator<Item = Slot<'a>>) -> String {
    let (mut rewritten, mut copied) = (String::with_capacity(text.len()), 0);
    for Slot { gap, actual, .. } in slots {
        rewritten.push_str(&text[copied..gap.start]);
        if !actual.is_empty() && !rewritten.ends_with('\n') {
            rewritten.push('\n');
        }
        for line in actual.lines() {
            rewritten.extend([PREFIX, if line.is_empty() { "" } else { " " }, line, "\n"]);
        }
        let between = gap.text(text);
        let others = lines_with_spans(between).filter(|(line, _)| !line.starts_with(PREFIX));
        rewritten.extend(others.map(|(_, span)| span.text(between)));
        copied = gap.end;
    }
    rewritten + &text[copied..]
}
