//! What a type makes of typical inputs, worked out by the engine.

use modelpad_engine::trace::Preview;
use modelpad_pydantic::Version;
use modelpad_python::{eval_in, exec_in};
use modelpad_value::{Args, Dict, Result, Str, Value};
use unicode_width::UnicodeWidthStr;

use crate::report::{Failure, Marked, Role, highlight};
use crate::runner::{self, Run};

/// The inputs as Python, each with its JSON if it has any.
const INPUTS: &[(&str, Option<&str>)] = &[
    ("None", Some("null")),
    ("True", Some("true")),
    ("0", Some("0")),
    ("1", Some("1")),
    ("42", Some("42")),
    ("2.0", Some("2.0")),
    ("2.5", Some("2.5")),
    ("'42'", Some(r#""42""#)),
    ("' 42 '", Some(r#"" 42 ""#)),
    ("'2.5'", Some(r#""2.5""#)),
    ("'yes'", Some(r#""yes""#)),
    ("'abc'", Some(r#""abc""#)),
    ("''", Some(r#""""#)),
    ("'2030-01-02'", Some(r#""2030-01-02""#)),
    ("'2030-01-02T03:04'", Some(r#""2030-01-02T03:04""#)),
    ("b'42'", None),
    ("Decimal('2.5')", None),
    ("date(2030, 1, 2)", None),
    ("[1, '2']", Some(r#"[1, "2"]"#)),
    ("(1, 2)", None),
    ("{1}", None),
    ("{'a': 1}", Some(r#"{"a": 1}"#)),
];

/// Names that a type may use without the document importing them.
const IMPORTS: &str = "\
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any, Literal, Optional, Sequence, Union
from uuid import UUID
";

const CELL_WIDTH: usize = 26;

/// A table of what `annotation` makes of each input in lax mode, in strict mode, and from JSON.
/// Pydantic 1 has only the one mode. The annotation may use the document's names.
pub fn coercions(run: &Run, annotation: &str) -> std::result::Result<Marked, Failure> {
    let version = run.settings().version;
    let rows = run.evaluate("globals()", |globals| {
        let (ours, theirs) = (Dict::new(), Dict::new());
        exec_in(IMPORTS, &ours, None)?;
        theirs.extend(&ours)?;
        let words = annotation.split(|it: char| !it.is_alphanumeric() && it != '_');
        let pydantic = modelpad_python::import_module("pydantic")?;
        let exported = pydantic.attr("__all__")?;
        for word in words.filter(|word| exported.contains(&(*word).into()).unwrap_or(false)) {
            theirs.set_name(word, pydantic.attr(word)?);
        }
        theirs.extend(globals.expect_dict()?)?;
        let annotation = eval_in(annotation, &theirs, None)?;
        match version {
            Version::V1 => version_1_rows(&pydantic, &annotation, &ours),
            Version::V2 => version_2_rows(&pydantic, &annotation, &ours),
        }
    })?;
    let headings: &[&str] = match version {
        Version::V1 => &["Input", "Result"],
        Version::V2 => &["Input", "Lax", "Strict", "Strict JSON", "Lax JSON"],
    };
    let headings = headings
        .iter()
        .map(|it| Marked::of(Role::Heading, it))
        .collect();
    Ok(table(std::iter::once(headings).chain(rows).collect()))
}

fn version_1_rows(pydantic: &Value, annotation: &Value, names: &Dict) -> Result<Vec<Vec<Marked>>> {
    let parse = pydantic.attr("parse_obj_as")?;
    let rows = INPUTS.iter().map(|(source, _)| {
        let result = parse.call(&[annotation.clone(), eval_in(source, names, None)?]);
        Ok(vec![highlight(source), cell(result)?])
    });
    rows.collect()
}

fn version_2_rows(pydantic: &Value, annotation: &Value, names: &Dict) -> Result<Vec<Vec<Marked>>> {
    let adapter = pydantic
        .attr("TypeAdapter")?
        .call(std::slice::from_ref(annotation))?;
    let validate = |method: &str, input: Value, strict: Option<bool>| {
        let keywords = [(Str::intern("strict"), Value::from(strict))];
        cell(adapter.attr(method)?.call(Args::new(&[input], &keywords)))
    };
    let rows = INPUTS.iter().map(|(source, json)| {
        let python = |strict| validate("validate_python", eval_in(source, names, None)?, strict);
        let from_json = |strict| match json {
            Some(json) => validate("validate_json", (*json).into(), strict),
            None => Ok(Marked::new()),
        };
        let (lax, strict) = (None, Some(true));
        Ok(vec![
            highlight(source),
            python(lax)?,
            python(strict)?,
            from_json(strict)?,
            from_json(lax)?,
        ])
    });
    rows.collect()
}

/// A value, or the type of the error. Anything but a validation error ends the table.
fn cell(result: Result<Value>) -> Result<Marked> {
    let error = match result {
        Ok(value) => {
            return Ok(highlight(&cut(Preview::of(&value)
                .text
                .trim_start_matches("datetime."))));
        }
        Err(error) => error,
    };
    match runner::describe(&error, 0).errors.first() {
        Some(first) => Ok(Marked::of(
            Role::Muted,
            cut(&format!("✗ {}", first.error_type)),
        )),
        None => Err(error),
    }
}

fn cut(text: &str) -> String {
    match text.char_indices().nth(CELL_WIDTH) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

fn table(rows: Vec<Vec<Marked>>) -> Marked {
    let width = |cell: &Marked| cell.to_string().width();
    let columns = rows.first().map_or(0, Vec::len);
    let widest = |column: usize| {
        rows.iter()
            .map(|row| width(&row[column]))
            .max()
            .unwrap_or(0)
    };
    let widths: Vec<_> = (0..columns).map(widest).collect();
    let mut text = Marked::new();
    for row in rows {
        let mut gap = 0;
        for (cell, column) in row
            .into_iter()
            .zip(&widths)
            .filter(|(cell, _)| !cell.is_empty())
        {
            text.push(Role::Plain, " ".repeat(gap));
            gap = column - width(&cell) + 2;
            text.append(cell);
        }
        text.push(Role::Plain, "\n");
    }
    text
}
