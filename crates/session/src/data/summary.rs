//! Counts of records, and of errors by field and type.

use std::cmp::Reverse;

use indexmap::IndexMap;
use serde::{Serialize, Serializer};
use unicode_width::UnicodeWidthStr;

use super::Problem;
use crate::report::{Marked, Role, harmless};

/// Keys in the data can make every location new; past this many, they are counted together.
const MAX_FIELDS: usize = 1000;
const OTHER_FIELDS: &str = "(other fields)";
const WHOLE_RECORD: &str = "(record)";

/// What a check has found so far.
#[derive(Debug, Clone, Default, Serialize)]
pub struct Summary {
    /// How many records were read, broken ones included.
    pub records: u64,
    /// How many of them are valid.
    pub passed: u64,
    /// How many of them are not.
    pub failed: u64,
    /// How many problems there are, in records and between them.
    pub errors: u64,
    #[serde(serialize_with = "as_counts")]
    counts: Tally,
}

/// The number of errors, by field and error type.
type Tally = IndexMap<(String, String), u64>;

/// How often one type of error occurred in one field.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct Count<'a> {
    /// The location, with `*` for any position in an array. Empty for a whole record.
    pub field: &'a str,
    /// The type of error.
    #[serde(rename = "type")]
    pub error_type: &'a str,
    /// How many there were.
    pub count: u64,
}

impl Summary {
    pub(super) fn count_record(&mut self, is_valid: bool) {
        self.records += 1;
        *if is_valid {
            &mut self.passed
        } else {
            &mut self.failed
        } += 1;
    }

    pub(super) fn count_problem(&mut self, problem: &Problem) {
        self.errors += 1;
        let mut key = (problem.field(), problem.error_type.clone());
        if self.counts.len() >= MAX_FIELDS && !self.counts.contains_key(&key) {
            key.0 = OTHER_FIELDS.to_owned();
        }
        *self.counts.entry(key).or_default() += 1;
    }

    /// The counts, highest first.
    pub fn counts(&self) -> Vec<Count<'_>> {
        highest_first(&self.counts)
    }

    /// The outcome in one line, such as `998 of 1,000 records pass`.
    pub fn headline(&self) -> Marked {
        let (passed, records) = (grouped(self.passed), grouped(self.records));
        let text = match self.records {
            0 => "no records".to_owned(),
            1 => format!("{passed} of 1 record passes"),
            _ => format!("{passed} of {records} records pass"),
        };
        match self.errors {
            0 => Marked::of(Role::Success, text),
            1 => Marked::of(Role::Error, format!("{text}; 1 error")),
            errors => Marked::of(Role::Error, format!("{text}; {} errors", grouped(errors))),
        }
    }

    /// The counts as lines of a table with a heading.
    pub fn table(&self) -> Marked {
        let row = |count: &Count| {
            let field = if count.field.is_empty() {
                WHOLE_RECORD
            } else {
                count.field
            };
            [
                grouped(count.count),
                harmless(&field.replace('\n', "\\n")).into_owned(),
                count.error_type.to_owned(),
            ]
        };
        let heading = ["Count", "Field", "Error"].map(str::to_owned);
        let rows = Vec::from_iter([heading].into_iter().chain(self.counts().iter().map(row)));
        let widest = |column: usize| {
            rows.iter()
                .map(|row| row[column].width())
                .max()
                .unwrap_or(0)
        };
        let (count_width, field_width) = (widest(0), widest(1));
        let mut table = Marked::new();
        for (index, [count, field, error_type]) in rows.iter().enumerate() {
            let role = |role| if index == 0 { Role::Heading } else { role };
            table.push(role(Role::Number), format!("{count:>count_width$}  "));
            table.push(
                role(Role::Field),
                format!("{field}{}  ", " ".repeat(field_width - field.width())),
            );
            table.push(role(Role::Error), error_type);
            table.push(Role::Plain, "\n");
        }
        table
    }
}

fn highest_first(tally: &Tally) -> Vec<Count<'_>> {
    let counts = tally.iter().map(|((field, error_type), count)| Count {
        field,
        error_type,
        count: *count,
    });
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|count| Reverse(count.count));
    counts
}

fn as_counts<S: Serializer>(tally: &Tally, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(highest_first(tally))
}

/// A number with commas between its thousands.
pub(super) fn grouped(number: u64) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}
