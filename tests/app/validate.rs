//! `modelpad validate`.

use serde_json::{Value, json};

use crate::sandbox::Sandbox;

const SHOP: &str = "
from pydantic import BaseModel, Field

class Line(BaseModel):
    price: int = Field(gt=0)

class Order(BaseModel, extra='forbid'):
    name: str
    lines: list[Line] = []

print('only for whoever runs the file')
";

const ORDERS: &str = r#"{"name": "Ada", "lines": [{"price": 3}]}
{"name": "Bo", "lines": [{"price": 0}, {"price": -2}]}

{"name": "Cy", "lines": [
{"lines": []}
"#;

fn shop() -> Sandbox {
    let sandbox = Sandbox::with("shop.py", SHOP);
    sandbox.write("orders.jsonl", ORDERS);
    sandbox
}

#[test]
fn errors_come_with_their_lines_and_then_counts() {
    let finished = shop().run(&["validate", "shop.py", "Order", "orders.jsonl"]);
    insta::assert_snapshot!(finished.with_status(1), @r"
    orders.jsonl:2: lines.0.price: Input should be greater than 0 [type=greater_than, input_value=0]
    orders.jsonl:2: lines.1.price: Input should be greater than 0 [type=greater_than, input_value=-2]
    orders.jsonl:4: Invalid JSON: EOF while parsing a list at column 26 [type=json_invalid]
    orders.jsonl:5: name: Field required [type=missing]

    Count  Field          Error
        2  lines.*.price  greater_than
        1  (record)       json_invalid
        1  name           missing

    1 of 4 records pass; 4 errors
    ");
}

#[test]
fn valid_data_on_standard_input_succeeds() {
    let finished = shop().pipe(
        r#"[{"name": "Ada"}, {"name": "Bo"}]"#,
        &["validate", "shop.py", "Order", "-"],
    );
    assert_eq!(finished.with_status(0), "2 of 2 records pass\n");
}

#[test]
fn json_output_counts_the_errors_that_it_does_not_list() {
    let report = |limit| -> Value {
        let arguments = [
            "validate",
            "shop.py",
            "Order",
            "orders.jsonl",
            "--json",
            "--max-errors",
            limit,
        ];
        serde_json::from_str(&shop().run(&arguments).with_status(1)).unwrap()
    };
    let first = json!({
        "line": 2,
        "record": 2,
        "loc": ["lines", 0, "price"],
        "type": "greater_than",
        "msg": "Input should be greater than 0",
        "input": "0",
    });
    assert_eq!(report("1")["problems"], json!([first]));
    assert_eq!(report("9")["problems"].as_array().unwrap().len(), 4);
    let summary = &report("0")["summary"];
    assert_eq!(
        [&summary["records"], &summary["passed"], &summary["errors"]],
        [4, 1, 4]
    );
    assert_eq!(
        summary["counts"][0],
        json!({"field": "lines.*.price", "type": "greater_than", "count": 2})
    );
}

#[test]
fn escape_codes_in_the_data_do_not_reach_the_terminal() {
    let record = r#"{"name": "Ada", "\u001b[2J\u009b": 1}"#;
    for format in [&[][..], &["--json"]] {
        let arguments = [&["validate", "shop.py", "Order", "-"], format].concat();
        let output = shop().pipe(record, &arguments).with_status(1);
        assert!(
            output.contains("extra_forbidden") && !output.contains(['\x1b', '\u{9b}']),
            "{output:?}"
        );
    }
}

#[test]
fn what_cannot_be_checked_is_a_usage_error() {
    let sandbox = shop();
    sandbox.write("empty.json", "\n");
    for (name, data, reason) in [
        ("Order", "absent.json", "absent.json: No such file"),
        ("Order", "empty.json", "empty.json: it holds no JSON"),
        ("Ordre", "orders.jsonl", "Order"),
    ] {
        sandbox
            .run(&["validate", "shop.py", name, data])
            .refused(2, reason);
    }
    sandbox
        .run(&["validate", "-", "Order", "-"])
        .refused(2, "only one of FILE and DATA");
}
