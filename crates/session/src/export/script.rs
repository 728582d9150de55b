//! Export to a script that prints, on real Pydantic, what the session shows.

use ruff_python_ast::token::TokenKind;
use ruff_text_size::Ranged;

use super::steps_of;
use crate::config_edit::Rewrite;
use crate::document::{Header, RecordError, without_records};
use crate::report::{FailureKind, Outcome, Span, Step, StepKind, Stream};
use crate::runner::{Settings, Toggle, toggles};
use crate::syntax;

const SILENCE: &str = "import io, sys\nsys.stdout = io.StringIO()\n";
const END_SILENCE: &str = "sys.stdout = sys.__stdout__\n";
const REPORT: &str =
    "    print(type(step_error).__name__ + (f': {step_error}' if str(step_error) else ''))";

/// The session as a script. Values are printed, failing steps are wrapped, toggles are applied.
///
/// A toggle that changes how an earlier step ends cannot just be written into its class, so there
/// the script runs the earlier steps again, silently, as the session does.
pub fn script(text: &str, settings: &Settings) -> Result<String, RecordError> {
    let bare = without_records(text, &steps_of(text, settings)?);
    let text = Header::write_version(&bare, settings.version)?;
    let steps = steps_of(&text, settings)?;
    let step_of = |toggle: &Toggle| steps.iter().find(|step| step.span == toggle.span);
    let mut toggles = toggles(&text, settings.version);
    toggles.retain(|toggle| step_of(toggle).is_some_and(|step| step.failure().is_none()));
    let changes_the_past =
        |toggle: &&Toggle| step_of(toggle).is_some_and(|it| !it.written(Stream::Stdout).is_empty());
    let ends = toggles
        .iter()
        .filter(changes_the_past)
        .map(|toggle| toggle.span.start);

    let (mut script, mut start) = (String::new(), 0);
    for end in ends.chain([text.len()]) {
        let mut part = Rewrite::new(&disarm_toggles(&text[..end], &steps));
        for toggle in toggles.iter().filter(|toggle| toggle.span.start < end) {
            if let Ok(change) = &toggle.change {
                // The session has made this very edit, or the toggle's step would have failed.
                let _ =
                    part.apply_before(part.new_offset(toggle.span.start), change, settings.version);
            }
        }
        let shown_from = if start == 0 {
            0
        } else {
            part.new_offset(start)
        };
        script += &write_part(&part.text, shown_from, settings)?;
        start = end;
    }
    Ok(script)
}

/// `text` with its toggles turned into plain comments of the same length.
fn disarm_toggles(text: &str, steps: &[Step]) -> String {
    let mut disarmed = text.to_owned();
    for toggle in steps
        .iter()
        .filter(|it| it.kind == StepKind::Toggle && it.span.start < text.len())
    {
        disarmed.replace_range(toggle.span.start..toggle.span.start + 2, "##");
    }
    disarmed
}

/// The steps of `text`, of which those before `shown_from` have run once already.
fn write_part(text: &str, shown_from: usize, settings: &Settings) -> Result<String, RecordError> {
    let steps = steps_of(text, settings)?;
    let (repeated, shown) =
        steps.split_at(steps.partition_point(|step| step.span.start < shown_from));
    let (mut part, mut copied) = (String::new(), shown_from);
    if shown_from > 0 {
        let toggle = text[shown_from..].lines().next().unwrap_or_default();
        part += &format!(
            "\n# The steps above again, silently, after:{}\n{SILENCE}",
            &toggle[2..]
        );
        for step in repeated
            .iter()
            .filter(|it| !it.span.text(text).starts_with("from __future__"))
        {
            part += &(statement(text, step, false) + "\n");
        }
        part += END_SILENCE;
        copied += toggle.len();
    }
    for step in shown {
        let between = &text[copied..step.span.start];
        part += if between.trim() == ";" { "\n" } else { between };
        part += &statement(text, step, true);
        copied = step.span.end;
    }
    Ok(part + &text[copied..])
}

fn statement(text: &str, step: &Step, shown: bool) -> String {
    let source = step.span.text(text);
    let Some(failure) = step.failure() else {
        return match step.outcome {
            Outcome::Value { .. } if shown => printed(source),
            _ => source.to_owned(),
        };
    };
    if matches!(failure.kind, FailureKind::Limit | FailureKind::Interrupted) {
        let lines = source.lines().map(|line| format!("\n# {line}"));
        return format!(
            "# Left out, since it does not end:{}",
            String::from_iter(lines)
        );
    }
    let is_ordinary = ![
        "SystemExit",
        "KeyboardInterrupt",
        "GeneratorExit",
        "BaseException",
    ]
    .contains(&failure.class.as_str());
    let caught = if is_ordinary {
        "Exception"
    } else {
        "BaseException"
    };
    let handler = if shown {
        format!("{caught} as step_error:\n{REPORT}")
    } else {
        format!("{caught}:\n    pass")
    };
    format!("try:\n{}\nexcept {handler}", indented(source))
}

fn printed(expression: &str) -> String {
    let parsed = syntax::parse(expression);
    let first = parsed
        .as_ref()
        .and_then(|it| it.suite().first()?.as_expr_stmt());
    if first.is_some_and(|it| {
        it.value
            .as_tuple_expr()
            .is_some_and(|tuple| !tuple.parenthesized)
    }) {
        format!("print(repr(({expression})))")
    } else {
        format!("print(repr({expression}))")
    }
}

/// `source` one level deeper, except for the lines inside strings.
fn indented(source: &str) -> String {
    let parsed = syntax::parse(source);
    let tokens = parsed.iter().flat_map(|parsed| parsed.tokens().iter());
    let strings =
        tokens.filter(|it| matches!(it.kind(), TokenKind::String | TokenKind::FStringMiddle));
    let strings: Vec<Span> = strings.map(|token| token.range().into()).collect();
    let mut indented = String::from("    ");
    for (offset, character) in source.char_indices() {
        indented.push(character);
        if character == '\n' && !strings.iter().any(|it| it.range().contains(&offset)) {
            indented.push_str("    ");
        }
    }
    indented
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runner;

    #[test]
    fn the_script_prints_what_the_session_shows() {
        let session = "\
from pydantic import BaseModel
class Oven(BaseModel):
    degrees: int
#: set Oven extra='forbid'
oven = Oven(degrees=1); oven, 2
oven.degrees = 'hot'
print(oven)
#: set Oven validate_assignment=True
oven
oven.degrees = '''very
hot'''
";
        let settings = Settings::default();
        let shown = |text: &str| -> Vec<Step> { runner::run(text, &settings).steps };
        let statements = shown(session)
            .into_iter()
            .filter(|step| step.kind != StepKind::Toggle);
        let expected: String = statements
            .map(|step| step.transcript().to_string())
            .collect();
        let exported = shown(&script(session, &settings).unwrap());
        assert!(expected.contains("input_value='very\\nhot'"));
        assert!(
            exported
                .iter()
                .all(|step| step.failure().is_none() && step.kind != StepKind::Toggle)
        );
        assert_eq!(
            String::from_iter(exported.iter().map(|step| step.written(Stream::Stdout))),
            expected
        );
    }
}
