//! Data files in every layout and encoding, whole and broken.

use super::*;
use crate::Version;
use crate::runner::{Limits, Settings, with_run};

const MODELS: &str = "
from pydantic import BaseModel, Field

class Line(BaseModel):
    price: int = Field(gt=0)

class Order(BaseModel):
    name: str
    lines: list[Line] = []
";

const GOOD: &str = r#"{"name": "Zoë"}"#;

/// Each problem as `line: text`, then the headline.
fn outcome_of(
    script: &str,
    version: Version,
    model: &str,
    data: &[u8],
    reading: Reading,
) -> Vec<String> {
    with_run(
        script,
        &Settings {
            version,
            limits: Limits {
                steps: 100_000,
                ..Limits::INTERACTIVE
            },
            ..Settings::default()
        },
        |run| {
            let (mut summary, mut lines) = (Summary::default(), Vec::new());
            let checked = check(run, model, data, reading, &mut summary, |problem| {
                lines.push(format!("{}: {}", problem.line, problem.marked()));
                Ok(())
            });
            lines.push(checked.map_or_else(
                |error| error.to_string(),
                |()| summary.headline().to_string(),
            ));
            lines
        },
    )
}

fn outcome(model: &str, data: impl AsRef<[u8]>) -> Vec<String> {
    outcome_of(
        MODELS,
        Version::V2,
        model,
        data.as_ref(),
        Reading::default(),
    )
}

#[test]
fn every_layout_gives_the_same_records() {
    for data in [
        format!("{GOOD}\n{GOOD}"),
        format!("\r\n{GOOD}\r\n  \r\n{GOOD}\r\n"),
        format!("{GOOD}\r{GOOD}\r"),
        format!("\u{feff}{GOOD}\n\u{feff}{GOOD}\n"),
        format!("[{GOOD},{GOOD}]"),
        format!("[\n{GOOD},\n{GOOD}\n]\n"),
        format!("[{GOOD}]\n[{GOOD}]\n"),
        format!("{GOOD}{GOOD}"),
        "{\n \"name\": \"}\\\"]\"\n}\n{\n \"name\": \"\\\\\"\n}".to_owned(),
    ] {
        assert_eq!(outcome("Order", &data), ["2 of 2 records pass"], "{data:?}");
    }
    assert_eq!(outcome("Order", "[]"), ["no records"]);
    assert_eq!(outcome("Order", " \n"), ["it holds no JSON"]);
}

#[test]
fn an_array_is_one_record_for_a_model_that_takes_arrays() {
    let data = format!("[\n{GOOD},\n{{}}\n]");
    let missing = "3: 1.name: Field required [type=missing]";
    assert_eq!(
        outcome("list[Order]", &data),
        [missing, "0 of 1 record passes; 1 error"]
    );
    assert_eq!(
        outcome("tuple[int, int]", "[1, 2]\n[3, 4]\n"),
        ["2 of 2 records pass"]
    );
    let items = Reading {
        layout: Some(Layout::Array),
        encoding: None,
    };
    assert_eq!(
        outcome_of(MODELS, Version::V2, "list[int]", b"[[1], [2], []]", items),
        ["3 of 3 records pass"]
    );
}

#[test]
fn an_error_has_the_line_of_its_value() {
    let data = "[\n  {\n    \"name\": 1,\n    \"lines\": [\n      {\"price\": 2},\n      {\"price\": 0},\n      {}\n    ]\n  }\n]";
    let expected = [
        "3: name: Input should be a valid string [type=string_type, input_value=1]",
        "6: lines.1.price: Input should be greater than 0 [type=greater_than, input_value=0]",
        "7: lines.2.price: Field required [type=missing]",
        "0 of 1 record passes; 3 errors",
    ];
    assert_eq!(outcome("Order", data), expected);
    assert_eq!(outcome("Order", data.replace('\n', "\r\n")), expected);
}

#[test]
fn a_broken_line_costs_only_itself() {
    let expected = [
        "1: Invalid JSON: EOF while parsing a value at column 9 [type=json_invalid]",
        "3: Invalid JSON: expected value at column 1 [type=json_invalid]",
        "2 of 4 records pass; 2 errors",
    ];
    assert_eq!(
        outcome("Order", format!("{{\"name\":\n{GOOD}\noops, [\n{GOOD}\n")),
        expected
    );
}

#[test]
fn a_broken_item_costs_only_itself() {
    for broken in [
        r#"{"name": "a""#,
        r#"{"name": "a}"#,
        r#"{"name": "a", "lines": [}"#,
        "oops",
    ] {
        let lines = outcome("Order", format!("[\n{broken},\n{GOOD},\n{GOOD}\n]"));
        assert!(lines[0].starts_with("2: Invalid JSON"), "{lines:?}");
        assert_eq!(lines[1..], ["2 of 3 records pass; 1 error"]);
    }
}

#[test]
fn punctuation_between_items_is_checked() {
    for (data, fault) in [
        (
            format!("[{GOOD}\n{GOOD}]"),
            "2: Invalid JSON: expected `,` or `]` at column 1",
        ),
        (
            format!("[{GOOD},\n{GOOD},\n]"),
            "3: Invalid JSON: trailing comma at column 1",
        ),
        (
            format!("[{GOOD},\n,{GOOD}]"),
            "2: Invalid JSON: expected value at column 1",
        ),
        (
            format!("[{GOOD},\n{GOOD}"),
            "2: Invalid JSON: EOF while parsing a list at column 16",
        ),
    ] {
        let expected = [
            format!("{fault} [type=json_invalid]"),
            "2 of 2 records pass; 1 error".to_owned(),
        ];
        assert_eq!(outcome("Order", data), expected);
    }
}

#[test]
fn encodings_are_read_or_named() {
    let script = format!(
        "{MODELS}\nfrom typing import Literal\nclass Zoe(BaseModel):\n    name: Literal['Zoë']"
    );
    let read = |data: &[u8], encoding| {
        outcome_of(
            &script,
            Version::V2,
            "Zoe",
            data,
            Reading {
                layout: None,
                encoding,
            },
        )
    };
    for mark in ["", "\u{feff}"] {
        for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            let data = Vec::from_iter(
                format!("{mark}{GOOD}\r\n")
                    .encode_utf16()
                    .flat_map(to_bytes),
            );
            assert_eq!(read(&data, None), ["1 of 1 record passes"]);
        }
    }
    let legacy = b"{\"name\": \"Zo\xeb\"}";
    assert!(read(legacy, None)[0].starts_with("1: The byte 0xEB at column 13 is not UTF-8"));
    assert_eq!(
        read(legacy, "latin-1".parse().ok()),
        ["1 of 1 record passes"]
    );
    assert!(read(b"\x1f\x8b\x08\0", None)[0].contains("gzip"));
}

#[test]
fn what_a_validator_raises_fails_one_record_but_a_limit_stops_the_check() {
    let script = "
from typing import Annotated
from pydantic import AfterValidator

def divide(n):
    while n < 0:
        pass
    return 1 / n

Number = Annotated[int, AfterValidator(divide)]
";
    let lines = outcome_of(
        script,
        Version::V2,
        "Number",
        b"0\n1\n-1\n2\n",
        Reading::default(),
    );
    assert_eq!(
        lines[0],
        "1: A validator raised ZeroDivisionError: division by zero [type=ZeroDivisionError]"
    );
    assert!(
        lines[1].starts_with("stopped at the record on line 3: LimitExceeded"),
        "{lines:?}"
    );
}

#[test]
fn a_name_that_is_no_model_is_refused() {
    assert_eq!(
        outcome("Ordr", GOOD),
        ["NameError: name 'Ordr' is not defined. Did you mean: 'Order'?"]
    );
    assert_eq!(
        outcome("Order(name='a')", GOOD),
        ["TypeError: this is an instance; name its class, Order"]
    );
}

#[test]
fn pydantic_1_models_are_checked_too() {
    let lines = outcome_of(
        MODELS,
        Version::V1,
        "Order",
        b"{\"name\": 1}\n{}\n",
        Reading::default(),
    );
    assert_eq!(
        lines,
        [
            "2: name: field required [type=value_error.missing]",
            "1 of 2 records pass; 1 error"
        ]
    );
}

#[test]
fn errors_are_counted_by_field_and_type() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let bad = r#"{"lines": [{"price": 0}, {"price": -1}]}"#;
    std::fs::write(&file, format!("{GOOD}\n{bad}\n").repeat(600) + "{").unwrap();
    let survey = with_run(MODELS, &Settings::default(), |run| {
        survey(run, "Order", file.path())
    })
    .unwrap();
    let text = survey.marked().to_string();
    let start = "600 of 1,201 records pass; 1,801 errors

Count  Field          Error
1,200  lines.*.price  greater_than
  600  name           missing
    1  (record)       json_invalid

line 2: name: Field required [type=missing]
";
    assert!(
        text.starts_with(start) && text.ends_with("\nand 1,781 more\n"),
        "{text}"
    );
}

#[test]
fn splitting_any_bytes_ends_and_keeps_valid_items_whole() {
    let mut random = fastrand::Rng::with_seed(9);
    for _ in 0..2000 {
        let noise = Vec::from_iter(
            (0..random.usize(1..40)).filter_map(|_| random.choice(*b"{}[]\",:\\\n\r 1a\xff")),
        );
        let Ok(mut records) = Records::new(&noise[..], None, || random.bool()) else {
            continue;
        };
        let mut pieces = 0;
        while records.next_piece().unwrap().is_some() {
            pieces += 1;
            assert!(pieces <= 2 * noise.len(), "{noise:?}");
        }

        let item =
            serde_json::json!({ "text": String::from_utf8_lossy(&noise), "nested": [{}, [[]]] });
        let array = serde_json::to_vec_pretty(&[&item, &item]).unwrap();
        let mut records = Records::new(
            io::BufReader::with_capacity(random.usize(1..9), &array[..]),
            None,
            || false,
        )
        .unwrap();
        for _ in 0..2 {
            let Some(Piece::Record(record)) = records.next_piece().unwrap() else {
                panic!("a record is missing from {item}");
            };
            assert_eq!(
                serde_json::from_slice::<serde_json::Value>(record.text).unwrap(),
                item
            );
        }
        assert!(records.next_piece().unwrap().is_none());
    }
}
