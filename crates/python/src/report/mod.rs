//! Exceptions as Python prints them.

mod frames;
mod suggestions;

use modelpad_value::exception::{BASE_EXCEPTION_GROUP, SYNTAX_ERROR};
use modelpad_value::{Exception, Result, Value};

pub(crate) use self::frames::format_entries;
pub(crate) use self::suggestions::closest_name;
pub use self::suggestions::suggestion;
use crate::objects::traceback_entries;

const CAUSE: &str = "\nThe above exception was the direct cause of the following exception:\n\n";
const CONTEXT: &str = "\nDuring handling of the above exception, another exception occurred:\n\n";

/// Python's limits on the members and the nesting of exception groups that it shows.
const MAX_GROUP_WIDTH: usize = 15;
const MAX_GROUP_DEPTH: usize = 10;
/// No report shows more exceptions than this, however they are chained and grouped.
const MAX_EXCEPTIONS: usize = 500;

/// The whole traceback of `error`, with the exceptions chained to it or grouped in it.
pub fn format_exception(error: &Exception) -> String {
    let mut report = Report::default();
    report.chain(error, 0);
    report.text
}

/// The end of a traceback: the class, the message, any suggestion and the notes.
pub fn format_exception_only(error: &Exception) -> String {
    let syntax = error.is_a(&SYNTAX_ERROR).then(|| syntax_error(error).ok());
    let mut text = syntax.flatten().unwrap_or_else(|| {
        let hint = suggestion(error).map(|hint| format!(". {hint}"));
        format!("{error}{}\n", hint.unwrap_or_default())
    });
    if let Ok(Some(Value::List(notes))) = error.value().attr_opt("__notes__") {
        for note in notes.to_vec() {
            text += &note.str().unwrap_or_else(|_| "<note str() failed>".into());
            text.push('\n');
        }
    }
    text
}

fn syntax_error(error: &Exception) -> Result<String> {
    let field = |name| error.value().attr(name);
    let mut text = String::new();
    let line = field("lineno")?.as_i64();
    if let Some(line) = line {
        let file = field("filename")?;
        let file = file.as_str().map_or("<string>", |file| file);
        text += &format!("  File \"{file}\", line {line}\n");
    }
    if let Some(source) = field("text")?.as_str() {
        let whole = source.trim_end_matches('\n');
        let shown = whole.trim_start();
        let (width, indent) = (
            shown.chars().count(),
            whole.chars().count() - shown.chars().count(),
        );
        let column = |offset: i64| {
            (offset.max(1) as usize - 1)
                .saturating_sub(indent)
                .min(width)
        };
        text += &format!("    {shown}\n");
        if let Some(start) = field("offset")?.as_i64().map(column) {
            let end = match field("end_offset")?.as_i64() {
                Some(end) if field("end_lineno")?.as_i64() == line => column(end),
                Some(_) => width,
                None => start,
            };
            text += &format!(
                "    {}{}\n",
                " ".repeat(start),
                "^".repeat(end.saturating_sub(start).max(1))
            );
        }
    }
    Ok(format!(
        "{text}{}: {}\n",
        error.class().qualname(),
        field("msg")?.str()?
    ))
}

#[derive(Default)]
struct Report {
    text: String,
    seen: Vec<Value>,
}

impl Report {
    /// Adds lines behind the margin of the groups that they are nested in.
    fn write(&mut self, depth: usize, text: &str) {
        for line in text.split_inclusive('\n') {
            if depth > 0 {
                self.text += &format!("{}| ", "  ".repeat(depth));
            }
            self.text += line;
        }
    }

    fn is_new(&self, error: &Exception) -> bool {
        self.seen.len() < MAX_EXCEPTIONS && !self.seen.iter().any(|seen| seen.is(&error.value()))
    }

    fn chain(&mut self, last: &Exception, depth: usize) {
        let mut chain = Vec::new();
        let mut next = Some((last.clone(), ""));
        while let Some((error, link)) = next {
            self.seen.push(error.value());
            let earlier = match error.cause() {
                Some(cause) => Some((cause, CAUSE)),
                None if error.suppresses_context() => None,
                None => error.context().map(|context| (context, CONTEXT)),
            };
            next = earlier.filter(|(earlier, _)| self.is_new(earlier));
            chain.push((error, link));
        }
        for (error, link) in chain.into_iter().rev() {
            if error.is_a(&BASE_EXCEPTION_GROUP) {
                self.group(&error, depth);
            } else {
                let frames = format_entries(&traceback_entries(&error));
                if !frames.is_empty() {
                    self.write(depth, "Traceback (most recent call last):\n");
                }
                self.write(depth, &(frames + &format_exception_only(&error)));
            }
            self.write(depth, link);
        }
    }

    fn group(&mut self, group: &Exception, outer_depth: usize) {
        let depth = outer_depth.max(1);
        if depth > MAX_GROUP_DEPTH || self.seen.len() > MAX_EXCEPTIONS {
            return self.write(
                depth,
                &format!("... (max_group_depth is {MAX_GROUP_DEPTH})\n"),
            );
        }
        let indent = "  ".repeat(depth);
        let frames = format_entries(&traceback_entries(group));
        if !frames.is_empty() {
            let corner = if outer_depth == 0 { '+' } else { '|' };
            self.text +=
                &format!("{indent}{corner} Exception Group Traceback (most recent call last):\n");
        }
        self.write(depth, &(frames + &format_exception_only(group)));
        let members = group
            .value()
            .attr("exceptions")
            .and_then(|members| members.to_vec());
        let members: Vec<_> = members
            .iter()
            .flatten()
            .filter_map(Exception::from_value)
            .collect();
        let rule = "-".repeat(16);
        for (index, member) in members.iter().enumerate() {
            let corner = if index == 0 { "+-" } else { "  " };
            if index == MAX_GROUP_WIDTH {
                self.text += &format!("{indent}{corner}+{rule} ... {rule}\n");
                let more = members.len() - index;
                self.write(
                    depth + 1,
                    &format!(
                        "and {more} more exception{}\n",
                        if more > 1 { "s" } else { "" }
                    ),
                );
                break;
            }
            self.text += &format!("{indent}{corner}+{rule} {} {rule}\n", index + 1);
            self.chain(member, depth + 1);
        }
        let closing = format!("+{}\n", "-".repeat(36));
        if !self.text.ends_with(&closing) {
            self.text += &format!("{indent}  {closing}");
        }
    }
}
