//! The frames of a traceback, with their source lines and carets.

use std::ops::Range;

use ruff_python_ast::{Expr, Stmt};
use ruff_text_size::Ranged;
use unicode_width::UnicodeWidthChar;

use crate::objects::TracebackEntry;
use crate::source::{Location, Origin};

/// A frame that repeats, as in runaway recursion, is shown this many times.
const SHOWN_REPEATS: usize = 3;

/// Longer text is not parsed again to find its operator.
const LONGEST_ANALYSED: usize = 2000;

/// The frames of the user's code; those of built-in modules would tell them nothing.
pub(crate) fn format_entries(entries: &[TracebackEntry]) -> String {
    let visible: Vec<_> = entries
        .iter()
        .filter(|entry| entry.location.source.origin() != Origin::Library)
        .collect();
    let mut text = String::new();
    for run in visible.chunk_by(|a, b| heading(a) == heading(b)) {
        for entry in run.iter().take(SHOWN_REPEATS) {
            text += &heading(entry);
            if entry.location.source.origin() != Origin::Dynamic {
                text += &excerpt(&entry.location);
            }
        }
        match run.len().saturating_sub(SHOWN_REPEATS) {
            0 => {}
            1 => text += "  [Previous line repeated 1 more time]\n",
            more => text += &format!("  [Previous line repeated {more} more times]\n"),
        }
    }
    text
}

fn heading(entry: &TracebackEntry) -> String {
    let (file, line) = (entry.location.source.name(), entry.location.line());
    format!(
        "  File \"{file}\", line {line}, in {}\n",
        entry.frame.name()
    )
}

fn excerpt(location: &Location) -> String {
    let (text, span) = (location.source.text(), location.span.range());
    let start = text[..span.start].rfind('\n').map_or(0, |at| at + 1);
    let end = text[span.end..]
        .find('\n')
        .map_or(text.len(), |at| span.end + at);
    let mut offset = start;
    let lines: Vec<(usize, &str)> = (text[start..end].split('\n'))
        .map(|line| {
            offset += line.len() + 1;
            (offset - line.len() - 1, line.trim_end())
        })
        .collect();
    let indent_of = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let filled = lines.iter().filter(|(_, line)| !line.is_empty());
    let margin = filled.map(|(_, line)| indent_of(line)).min().unwrap_or(0);

    let focus =
        focus_of(location.text()).map(|focus| span.start + focus.start..span.start + focus.end);
    let (before, after) = (text[start..span.start].trim(), text[span.end..end].trim());
    let is_whole = before.is_empty() && after.is_empty();
    let underlined = (focus.is_some() || !is_whole)
        && !is_call_statement(text[start..end].trim(), location.text());
    let mark = |at: usize| match &focus {
        _ if !span.contains(&at) => ' ',
        Some(focus) if !focus.contains(&at) => '~',
        _ => '^',
    };

    let line_holding = |at: usize| lines.partition_point(|(start, _)| *start <= at) - 1;
    let anchors: Vec<usize> = focus
        .iter()
        .flat_map(|focus| [line_holding(focus.start), line_holding(focus.end)])
        .collect();
    let is_shown = |index: usize| {
        index == 0
            || index + 1 == lines.len()
            || anchors.iter().any(|anchor| anchor.abs_diff(index) <= 1)
    };
    let mut output = String::new();
    let indexes: Vec<usize> = (0..lines.len()).collect();
    for run in indexes.chunk_by(|&a, &b| is_shown(a) == is_shown(b)) {
        if run.len() > 1 && !is_shown(run[0]) {
            output += &format!("    ...<{} lines>...\n", run.len());
            continue;
        }
        for (start, line) in run.iter().map(|&index| lines[index]) {
            let shown = line.get(margin..).unwrap_or_default();
            output += &format!("    {shown}\n");
            if underlined {
                let marks = shown.char_indices().flat_map(|(at, character)| {
                    let mark = if at < indent_of(shown) {
                        ' '
                    } else {
                        mark(start + margin + at)
                    };
                    std::iter::repeat_n(mark, character.width().unwrap_or(1))
                });
                output += &format!("    {}\n", marks.collect::<String>().trim_end());
            }
        }
    }
    output
}

/// The operator or brackets of an expression, which get carets while the rest gets tildes.
fn focus_of(text: &str) -> Option<Range<usize>> {
    if text.len() > LONGEST_ANALYSED {
        return None;
    }
    // Parentheses let it span lines, and shift every offset by one.
    let parsed = ruff_python_parser::parse_expression(&format!("({text})")).ok()?;
    let after = |node: &Expr, is_wanted: fn(char) -> bool| {
        let end = usize::from(node.end()) - 1;
        Some(end + text.get(end..)?.find(is_wanted)?)
    };
    match parsed.expr() {
        Expr::BinOp(binary) => {
            let start = after(&binary.left, |next| !next.is_whitespace() && next != ')')?;
            Some(start..start + binary.op.as_str().len())
        }
        Expr::Subscript(subscript) => {
            Some(after(&subscript.value, |next| next == '[')?..text.len())
        }
        Expr::Call(call) => Some(after(&call.func, |next| next == '(')?..text.len()),
        _ => None,
    }
}

/// Whether the statement is `name = call` or `return call`, where carets would add nothing.
fn is_call_statement(statement: &str, call: &str) -> bool {
    if statement.len() > LONGEST_ANALYSED {
        return false;
    }
    let Ok(parsed) = ruff_python_parser::parse_module(statement) else {
        return false;
    };
    let value = match parsed.suite().first() {
        Some(Stmt::Assign(assignment)) if matches!(assignment.targets[..], [Expr::Name(_)]) => {
            Some(&assignment.value)
        }
        Some(Stmt::Return(exit)) => (exit.value.as_ref()).filter(|value| {
            value
                .as_call_expr()
                .is_some_and(|call| call.func.is_name_expr())
        }),
        _ => None,
    };
    value.is_some_and(|value| value.is_call_expr() && &statement[value.range()] == call)
}
