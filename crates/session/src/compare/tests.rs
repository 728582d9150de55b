//! Texts compared under both versions.

use super::*;

const IMPORTS: &str =
    "from typing import Optional, Union\nfrom pydantic import BaseModel, root_validator\n";

fn comparison(code: &str) -> Comparison {
    compare(&format!("{IMPORTS}{code}"), &Settings::default()).unwrap()
}

/// The difference in the last step, and what each version shows for it.
fn last_step(annotation: &str, call: &str) -> (Difference, String, String) {
    let row = comparison(&format!(
        "class M(BaseModel):\n    x: {annotation}\n{call}\n"
    ))
    .steps
    .pop()
    .unwrap();
    (
        row.difference,
        row.v1.shown().to_string(),
        row.v2.shown().to_string(),
    )
}

fn check(annotation: &str, call: &str, expected: (Difference, &str, &str)) {
    let (difference, old, new) = last_step(annotation, call);
    assert_eq!(difference, expected.0);
    assert!(
        old.contains(expected.1) && new.contains(expected.2),
        "{old}\n{new}"
    );
}

#[test]
fn optional_becomes_required() {
    check(
        "Optional[int]",
        "M()",
        (Difference::NowRejected, "M(x=None)", "[missing]"),
    );
}

#[test]
fn an_int_no_longer_becomes_a_str() {
    check(
        "str",
        "M(x=1)",
        (Difference::NowRejected, "M(x='1')", "[string_type]"),
    );
}

#[test]
fn a_fraction_is_no_longer_cut_off() {
    check(
        "int",
        "M(x=1.5)",
        (Difference::NowRejected, "M(x=1)", "[int_from_float]"),
    );
}

#[test]
fn a_union_no_longer_goes_by_order() {
    check(
        "Union[int, str]",
        "M(x='1')",
        (Difference::OtherValue, "M(x=1)", "M(x='1')"),
    );
}

#[test]
fn the_same_refusal_is_a_matter_of_wording() {
    check(
        "int",
        "M(x='a')",
        (Difference::Wording, "type_error.integer", "int_parsing"),
    );
    let printed = "try: M(x='a')\nexcept ValueError as error: print(error)";
    check(
        "int",
        printed,
        (Difference::Wording, "type_error.integer", "int_parsing"),
    );
    check("int", "M(x='1')", (Difference::Same, "M(x=1)", "M(x=1)"));
}

#[test]
fn a_failed_model_validator_leaves_another_state() {
    let compared = comparison(
        "import pydantic
class M(BaseModel):
    x: int
    class Config:
        validate_assignment = True
        orm_mode = True
    if pydantic.VERSION < '2':
        @root_validator
        def small(cls, values):
            assert values['x'] < 10
            return values
    else:
        @pydantic.model_validator(mode='after')
        def small(self):
            assert self.x < 10
            return self
m = M(x=1)
{}.copy(), m.dict()
m.x = 99
",
    );
    let row = compared.steps.last().unwrap();
    assert_eq!(row.difference, Difference::OtherState);
    assert_eq!(
        [row.v1.left.as_deref(), row.v2.left.as_deref()],
        [Some("M(x=1)"), Some("M(x=99)")]
    );
    let old: Vec<&str> = compared.renames.iter().map(|it| it.old.as_str()).collect();
    assert_eq!(old, ["root_validator", "Config", "orm_mode", ".dict"]);
}
