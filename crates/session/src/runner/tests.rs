//! Documents run from end to end.

use std::sync::mpsc;
use std::time::UNIX_EPOCH;

use super::*;
use crate::config_edit::ConfigChange;
use crate::report::{FailureKind, Origin, Schema, SchemaFormat, SchemaNode};

const OVEN: &str = "\
from pydantic import BaseModel, Field

class Oven(BaseModel):
    degrees: int = Field(le=300)
    label: str = 'top'

oven = Oven(degrees='180')
oven.degrees = 'hot'
";

fn summaries(report: &Report) -> Vec<String> {
    let steps = report.steps.iter();
    steps.map(|step| step.summary().to_string()).collect()
}

fn tree(text: &str, name: &str) -> SchemaNode {
    let schema = with_run(text, &Settings::default(), |run| {
        run.schema(name, SchemaFormat::Tree)
    });
    match schema.unwrap() {
        Schema::Tree(root) => root,
        Schema::Text(text) => panic!("not a tree: {text}"),
    }
}

#[test]
fn a_report_has_steps_models_and_objects() {
    let report = run(OVEN, &Settings::default());
    let expected = ["", "", "✓ Oven(degrees=180, label='top')", "✓ 'hot'"];
    assert_eq!(summaries(&report), expected);
    let about: Vec<_> = report.steps.iter().map(|it| it.model.as_deref()).collect();
    assert_eq!(about, [None, Some("Oven"), Some("Oven"), Some("Oven")]);
    assert_eq!(
        report.model("Oven").unwrap().span,
        Some(report.steps[1].span)
    );
    let slots = report.objects[0].slots.iter();
    let slots: Vec<_> = slots.map(|it| (it.target.as_str(), it.origin)).collect();
    assert_eq!(
        slots,
        [
            ("oven.degrees", Origin::Set),
            ("oven.label", Origin::Default)
        ]
    );
}

#[test]
fn an_override_keeps_the_places_of_the_text() {
    let settings = Settings {
        overrides: vec![ConfigChange::set("Oven", "validate_assignment", "True")],
        ..Settings::default()
    };
    let report = run(OVEN, &settings);
    let failure = report.steps[3].failure().unwrap();
    assert_eq!(
        (failure.line, &*failure.errors[0].error_type),
        (8, "int_parsing")
    );
    assert_eq!(failure.errors[0].span.unwrap().text(OVEN), "'hot'");
    assert_eq!(report.model("Oven").unwrap().config[0].set_by, "Oven");
}

#[test]
fn a_toggle_names_the_steps_that_end_differently_and_changes_the_state() {
    let text =
        format!("{OVEN}#: set Oven validate_assignment=True\noven.degrees\n#: set Oven frozn\n");
    let report = run(&text, &Settings::default());
    let transcripts: Vec<_> = report
        .steps
        .iter()
        .map(|it| it.transcript().to_string())
        .collect();
    let expected = [
        "",
        "`oven.degrees = 'hot'` now fails with int_parsing\n",
        "180\n",
        "ToggleError: Pydantic 2 has no option frozn; did you mean frozen?\n",
    ];
    assert_eq!(transcripts[3..], expected);
}

#[test]
fn errors_are_traced_to_their_source_and_their_schema_node() {
    let text = "\
from pydantic import BaseModel
class Line(BaseModel):
    price: int | list[int]
class Order(BaseModel):
    lines: dict[str, list[Line]]
Order(lines={'a': [{'price': 1}, {'price': [2, 'x']}]})
";
    let report = run(text, &Settings::default());
    let errors = &report.steps[3].failure().unwrap().errors;
    let sources: Vec<_> = errors
        .iter()
        .map(|it| it.span.unwrap().text(text))
        .collect();
    assert_eq!(sources, ["[2, 'x']", "'x'"]);

    let root = tree(text, "Order");
    let mut node = &root;
    let types = root.locate(&errors[1].location).into_iter().map(|index| {
        node = &node.children[index];
        node.schema_type.as_str()
    });
    let expected = "model-fields dict list model model-fields union list int";
    assert_eq!(types.collect::<Vec<_>>().join(" "), expected);
}

#[test]
fn a_recursive_model_has_a_finite_tree() {
    let text = "from pydantic import BaseModel\nclass Node(BaseModel):\n    next: 'Node | None'\n";
    let expected =
        "model Node\n└─ model-fields\n   └─ next: nullable\n      └─ definition-ref Node\n";
    assert_eq!(tree(text, "Node").tree().drawn().to_string(), expected);
}

#[test]
fn looking_at_a_value_runs_none_of_its_code() {
    let text = "\
from functools import cached_property
from pydantic import BaseModel, computed_field
class Box(BaseModel):
    side: int
    @computed_field
    @cached_property
    def area(self) -> int:
        return self.side ** 2
box = Box(side=2)
box.side = 3
box.area
";
    assert_eq!(summaries(&run(text, &Settings::default()))[5], "✓ 9");
}

#[test]
fn the_clock_and_the_seed_make_runs_alike() {
    let text = "import uuid, datetime\nuuid.uuid4()\ndatetime.datetime.now(datetime.UTC).year\n";
    let seeded = |seed| {
        let (clock, seed) = (Some(UNIX_EPOCH), Some(seed));
        summaries(&run(
            text,
            &Settings {
                clock,
                seed,
                ..Settings::default()
            },
        ))
    };
    assert_eq!(seeded(1), seeded(1));
    assert_ne!(seeded(1), seeded(2));
    assert_eq!(seeded(1)[2], "✓ 1970");
}

#[test]
fn a_run_can_stop_early_and_go_on() {
    let settings = Settings {
        last_step: Some(0),
        ..Settings::default()
    };
    assert_eq!(summaries(&run("1\n2\n", &settings)), ["✓ 1"]);

    let added = with_run("x = 20\n", &Settings::default(), |run| {
        run.extend("x = 20\nx + 1\n").unwrap().to_vec()
    });
    assert_eq!(added.len(), 1);
    assert_eq!(
        (added[0].line, added[0].summary().to_string()),
        (2, "✓ 21".to_owned())
    );
}

#[test]
fn an_endless_step_ends_at_the_limit_and_the_next_runs() {
    let mut settings = Settings::default();
    settings.limits.steps = 10_000;
    let report = run("while True: pass\n1\n", &settings);
    assert_eq!(report.steps[0].failure().unwrap().kind, FailureKind::Limit);
    assert_eq!(report.steps[1].failure(), None);
}

#[test]
fn a_worker_drops_a_cancelled_run_and_outlives_a_syntax_error_and_a_panic() {
    let worker = Worker::spawn().unwrap();
    let (sender, reports) = mpsc::channel();
    let start = |text: &str, settings| {
        let sender = sender.clone();
        worker.start(text.into(), settings, move |report| {
            sender.send(report).unwrap()
        });
    };
    let endless = Settings {
        limits: Limits::NONE,
        ..Settings::default()
    };
    start("while True: pass", endless.clone());
    endless.cancel.cancel();
    worker.inspect(|_| panic!("a bug"));
    start("x = 1", Settings::default());
    start("x = (", Settings::default());
    assert_eq!(summaries(&reports.recv().unwrap()), ["✓ 1"]);
    assert_eq!(reports.recv().unwrap().syntax_error.unwrap().line, 1);
    assert_eq!(worker.ask(|run| run.text().to_owned()).unwrap(), "x = 1");
}

#[test]
fn a_panic_becomes_an_internal_error() {
    let failure = with_run("", &Settings::default(), |run| {
        run.evaluate("1", |_| -> modelpad_value::Result<()> { panic!("oops") })
    });
    let failure = failure.unwrap_err();
    assert_eq!(failure.kind, FailureKind::Internal);
    assert!(failure.message.ends_with("oops"));
}

fn repeatable() -> Settings {
    Settings {
        clock: Some(std::time::UNIX_EPOCH),
        seed: Some(7),
        ..Settings::default()
    }
}

fn as_json(report: &Report) -> serde_json::Value {
    let mut json = serde_json::to_value(report).unwrap();
    for object in json["objects"].as_array_mut().unwrap() {
        object["identity"].take();
    }
    json
}

#[test]
fn a_head_start_changes_no_report() {
    let text = "\
from random import random
from pydantic import BaseModel
class Oven(BaseModel):
    degrees: int
def heat(oven): oven.degrees += 1 / 0
oven = Oven(degrees=int(random() * 100))
oven.degrees = 'hot'
#: set Oven validate_assignment=True
heat(oven)
print(oven, random())
";
    let edits = [
        ("degrees: int", "degrees: str"),
        ("degrees: int\n", "degrees: int\n    trays: int = 2\n"),
        ("'hot'", "5"),
        ("from random", "'doc'\nfrom random"),
        ("print(oven", "print(__doc__, oven"),
        ("oven = Oven", "#: set Oven strict=True\noven = Oven"),
        (&text[text.find("def").unwrap()..], ""),
    ];
    let worker = Worker::spawn().unwrap();
    for (old, new) in edits {
        let edited = text.replace(old, new);
        let expected = as_json(&run(&edited, &repeatable()));
        for step in 0..10 {
            worker.start(text.into(), repeatable(), drop);
            worker.start_ahead(step);
            let (sender, report) = std::sync::mpsc::channel();
            let done = move |report| drop(sender.send(report));
            worker.start(edited.as_str().into(), repeatable(), done);
            assert_eq!(as_json(&report.recv().unwrap()), expected, "{step}: {new}");
        }
    }
}

#[test]
fn a_head_start_is_finished_for_a_question_and_can_be_stopped() {
    let worker = Worker::spawn().unwrap();
    worker.start("half = 90\ndegrees = half * 2".into(), repeatable(), drop);
    worker.start_ahead(1);
    worker.start("degrees = (".into(), repeatable(), drop);
    let degrees = worker.ask(|run| run.evaluate("degrees", |it| Ok(it.as_i64())).ok());
    assert_eq!(degrees.flatten().flatten(), Some(180));

    let endless = Settings {
        limits: Limits::NONE,
        ..repeatable()
    };
    worker.start("half = 90\npass".into(), endless.clone(), drop);
    worker.start_ahead(1);
    worker.start("half = 90\nwhile True: pass".into(), endless.clone(), drop);
    std::thread::sleep(std::time::Duration::from_millis(100));
    endless.cancel.cancel();
    assert!(worker.ask(|_| ()).is_some());
}

#[test]
fn a_glimpse_has_the_first_steps_and_changes_nothing() {
    let text = "half = 90\nprint(half,\n  half)\n1 / 0\nhalf * 2\n";
    let expected = run(text, &repeatable());
    let worker = Worker::spawn().unwrap();
    for (last_line, count) in [(1, Some(1)), (2, Some(2)), (4, Some(3)), (5, None)] {
        let (sender, glimpsed) = std::sync::mpsc::channel();
        let show = Box::new(move |steps| drop(sender.send(steps)));
        let (sender, report) = std::sync::mpsc::channel();
        let done = move |report| drop(sender.send(report));
        let glimpse = Some(Glimpse { last_line, show });
        worker.start_with(text.into(), repeatable(), glimpse, done);
        assert_eq!(as_json(&report.recv().unwrap()), as_json(&expected));
        let first = count.map(|count| &expected.steps[..count]);
        assert_eq!(glimpsed.recv().ok().as_deref(), first);
    }
}

#[test]
fn json_that_would_outgrow_the_memory_limit_is_not_parsed() {
    let text = "\
from pydantic import BaseModel, Json, TypeAdapter
from pydantic_core import from_json
class Empty(BaseModel): pass
big = '{\"unknown\": [' + '0,' * 10**7 + '0]}'
from_json(big)
Empty.model_validate_json(big)
TypeAdapter(Json).validate_python(big)
";
    let report = run(text, &Settings::default());
    let failures = report.failures().map(|(_, it)| (it.line, it.kind));
    let expected = [5, 6, 7].map(|line| (line, FailureKind::Limit));
    assert_eq!(failures.collect::<Vec<_>>(), expected);
}

#[test]
fn a_schema_whose_paths_double_at_each_level_is_shown_within_the_limits() {
    let text = "\
from pydantic import create_model
left, right = create_model('Left'), create_model('Right')
for level in range(40):
    parts = {'a': (left, None), 'b': (right, None)}
    left, right = create_model(f'L{level}', **parts), create_model(f'R{level}', **parts)
";
    fn count(node: &SchemaNode) -> usize {
        1 + node.children.iter().map(count).sum::<usize>()
    }
    assert!((3_000..4_000).contains(&count(&tree(text, "left"))));
    let mut settings = Settings::default();
    settings.limits.steps = 100_000;
    let dicts = with_run(text, &settings, |run| {
        run.schema("left", SchemaFormat::Core)
    });
    assert!(dicts.is_err_and(|it| it.kind == FailureKind::Limit));
}
