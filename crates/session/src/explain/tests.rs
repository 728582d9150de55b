//! The commonest confusions, each explained; and promises that must hold for every case.

use std::collections::HashMap;
use std::path::Path;
use std::time::UNIX_EPOCH;
use std::{fs, thread};

use insta::assert_snapshot;
use modelpad_engine::errors::ErrorType;
use modelpad_pydantic::{ConfigOption, Version};

use super::*;
use crate::config_edit::{ConfigChange, rewrite};
use crate::report::{Schema, SchemaFormat};
use crate::store::python_files;

const IMPORTS: &str = "from datetime import date\nfrom pydantic import *\n";

/// The summary and the trace of the last step.
fn explained(code: &str) -> String {
    let (text, settings) = (format!("{IMPORTS}{code}"), Settings::default());
    let explanation = why(&text, &settings, step_on(&text, &settings, None).unwrap()).unwrap();
    explanation
        .marked()
        .then(explanation.marked_trace())
        .to_string()
}

/// Each recorded script under a folder of `tests/conformance`, with repeatable settings.
fn cases(folder: &str) -> Vec<(String, Settings)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/conformance");
    let scripts = python_files(&root.join(folder)).unwrap().into_iter();
    let cases = scripts
        .filter(|path| path.with_extension("out").exists())
        .map(|path| {
            let is_old = path.components().any(|part| part.as_os_str() == "v1");
            let settings = Settings {
                version: if is_old { Version::V1 } else { Version::V2 },
                file_name: path.file_name().unwrap().display().to_string(),
                folder: path.parent().map(Path::to_owned),
                clock: Some(UNIX_EPOCH),
                seed: Some(1),
                ..Settings::default()
            };
            (fs::read_to_string(path).unwrap(), settings)
        });
    let cases: Vec<_> = cases.collect();
    assert!(!cases.is_empty());
    cases
}

#[test]
fn validator_order_and_what_info_data_lacks() {
    assert_snapshot!(explained(
        "
class Trip(BaseModel):
    start: int
    end: int
    name: str
    @field_validator('end')
    def after_start(cls, end, info):
        return max(end, info.data.get('start', 0))
    @field_validator('end', mode='before')
    def trim(cls, end):
        return end.strip('h')
Trip(start='soon', end='9h', name='x')"
    ));
}

#[test]
fn a_default_is_not_validated() {
    assert_snapshot!(explained(
        "class Oven(BaseModel):\n    degrees: int = 'hot'\nOven()"
    ));
}

#[test]
fn a_rejected_value_stays_assigned() {
    assert_snapshot!(explained(
        "
class Lift(BaseModel, validate_assignment=True):
    load: int
    @model_validator(mode='after')
    def safe(self):
        assert self.load < 9, 'too heavy'
        return self
lift = Lift(load=1)
lift.load = '12'"
    ));
}

#[test]
fn unchecked_assignment_and_append_are_not_validated() {
    assert_snapshot!(explained(
        "
class Oven(BaseModel):
    degrees: int
    trays: list[int]
oven = Oven(degrees=1, trays=[1])
if oven:
    oven.degrees = 'hot'
    oven.trays.append('x')"
    ));
}

#[test]
fn a_union_shows_each_member_and_the_rule() {
    assert_snapshot!(explained(
        "class Film(BaseModel):\n    out: date | int | str\nFilm(out='2030-01-02')"
    ));
}

#[test]
fn instances_copies_and_constructs_are_trusted() {
    assert_snapshot!(explained(
        "
class Tray(BaseModel):
    size: int
class Oven(BaseModel):
    tray: Tray
Oven(tray=Tray.model_construct(size='a').model_copy(update={'size': 'b'}))"
    ));
}

#[test]
fn a_dump_leaves_out_a_subclasss_fields() {
    assert_snapshot!(explained(
        "
class Tray(BaseModel):
    size: int
class Grill(Tray):
    bars: int
class Oven(BaseModel):
    tray: Tray
oven = Oven(tray=Grill(size=1, bars=9))
oven.model_dump()"
    ));
}

#[test]
fn aliases_show_the_keys_looked_for_found_and_ignored() {
    assert_snapshot!(explained(
        "
class Oven(BaseModel):
    heat: int = Field(validation_alias=AliasChoices('temp', 'deg'))
    fan: bool = Field(alias='hasFan')
Oven(temp=1, deg=2, fan=True)"
    ));
}

#[test]
fn config_names_its_class_and_stops_at_a_nested_model() {
    assert_snapshot!(explained(
        "
class Tray(BaseModel):
    size: int
class Appliance(BaseModel, strict=True): ...
class Oven(Appliance):
    degrees: int
    tray: Tray
Oven(degrees='1', tray={'size': '2'})"
    ));
}

#[test]
fn the_trace_points_at_nodes_of_the_schema_tree() {
    let text =
        format!("{IMPORTS}class A(BaseModel):\n    x: str\n    y: list[int]\nA(x='', y=['1'])");
    let explanation = why(&text, &Settings::default(), 3).unwrap();
    let last = std::iter::successors(explanation.trace.last(), |it| it.children.last()).last();
    let place = last.unwrap().node.clone().unwrap();
    let schema = runner::with_run(&text, &Settings::default(), |run| {
        run.schema(&place.model, SchemaFormat::Tree)
    });
    let Ok(Schema::Tree(root)) = schema else {
        panic!("no tree for {place:?}");
    };
    assert_eq!(place.path, root.locate(&["y".to_owned(), "0".to_owned()]));
    assert_eq!(place.path.len(), 3);
}

#[test]
fn what_if_finds_what_would_pass_and_what_would_fail() {
    let text = format!("{IMPORTS}class A(BaseModel):\n    x: str\na = A(x='1')\nA(x=1)\na.x = 2");
    let first = |step| {
        what_if(&text, &Settings::default(), step).suggestions[0]
            .label
            .to_string()
    };
    assert_eq!(first(4), "✓ passes with coerce_numbers_to_str=True");
    assert_eq!(
        first(5),
        "✗ would be rejected with frozen=True (frozen_instance)"
    );
}

#[test]
fn what_if_sees_through_a_try_block() {
    let text = format!(
        "{IMPORTS}class A(BaseModel):\n    x: str\ntry:\n    A(x=1)\nexcept ValueError as error:\n    print(error, A.model_config)"
    );
    let labels = what_if(&text, &Settings::default(), 3).marked().to_string();
    assert_eq!(
        labels,
        "  What if\n    • ✓ passes with coerce_numbers_to_str=True\n"
    );
}

#[test]
fn tracing_changes_no_result() {
    let differing = cases("").into_iter().filter(|(text, plain)| {
        let results = |tracing| {
            let settings = Settings {
                tracing,
                ..plain.clone()
            };
            let steps = runner::with_run(text, &settings, |run| format!("{:?}", run.steps()));
            // Addresses are handed out in order of use, and a trace may use some first.
            let parts = steps
                .split("0x")
                .map(|part| part.trim_start_matches(|it: char| it.is_ascii_hexdigit()));
            parts.collect::<String>()
        };
        results(Tracing::All) != results(Tracing::Off)
    });
    let names: Vec<_> = differing.map(|(_, settings)| settings.file_name).collect();
    assert_eq!(names, [""; 0]);
}

/// Makes each change that is suggested for a text, and returns how many promises that kept.
fn promises_kept(text: &str, settings: &Settings) -> usize {
    let steps = runner::run(text, settings).steps;
    let indices: Vec<_> = (0..steps.len()).collect();
    let mut applied = HashMap::new();
    let mut kept = 0;
    for (what_if, before) in what_if_each(text, settings, &indices)
        .into_iter()
        .zip(&steps)
    {
        for Suggestion { change, step, .. } in what_if.suggestions {
            let context = format!("{}: {change}", settings.file_name);
            let (edited, report) = applied.entry(change).or_insert_with_key(|change| {
                let edited = rewrite(text, change, settings.version).unwrap();
                let report = runner::run(&edited.text, settings);
                (edited, report)
            });
            let start = edited.new_offset(step.span.start);
            let after = report
                .steps
                .iter()
                .find(|it| it.span.start == start)
                .unwrap();
            assert!(
                after.ends_like(&step) && !after.ends_like(before),
                "{context}"
            );
            kept += 1;
        }
    }
    kept
}

#[test]
fn every_suggestion_keeps_its_promise() {
    let cases = cases("config");
    let kept: usize = thread::scope(|scope| {
        let shares = cases.chunks(8).map(|share| {
            scope.spawn(|| {
                share
                    .iter()
                    .map(|(text, settings)| promises_kept(text, settings))
                    .sum::<usize>()
            })
        });
        let shares: Vec<_> = shares.collect();
        shares.into_iter().map(|share| share.join().unwrap()).sum()
    });
    assert!(kept > 100, "only {kept} suggestions were made");
}

#[test]
fn a_table_of_coercions() {
    let table = runner::with_run("", &Settings::default(), |run| {
        coercions(run, "PositiveInt")
    });
    assert_snapshot!(table.unwrap());
}

#[test]
fn every_error_type_has_an_example_that_raises_it() {
    let second = ErrorType::ALL.iter().map(|error_type| {
        let mut topics = topics::topics(Version::V2);
        let name = error_type.name();
        topics.find(|topic| topic.name == name).expect(name)
    });
    let first = topics::topics(Version::V1).filter(|topic| {
        topic.version == Version::V1 && ConfigOption::find(Version::V1, topic.name).is_none()
    });
    let faults = second.chain(first).filter_map(|topic| {
        let name = topic.name;
        let last = runner::run(&topic.example(), &topic.settings())
            .steps
            .pop()
            .expect(name);
        let mut errors = last
            .failure()
            .into_iter()
            .flat_map(|failure| &failure.errors);
        (!errors.any(|error| error.error_type == name))
            .then(|| format!("{name}: {}", last.summary()))
    });
    assert_eq!(faults.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn every_option_has_an_example_that_depends_on_it() {
    let mut faults = Vec::new();
    for version in [Version::V1, Version::V2] {
        for option in ConfigOption::all(version) {
            let topic =
                topics::topics(version).find(|it| it.name == option.name && it.version == version);
            let topic = topic.expect(option.name);
            let transcript = |text: &str| {
                let steps = runner::run(text, &topic.settings()).steps;
                steps
                    .iter()
                    .map(|step| step.transcript().to_string())
                    .collect::<String>()
            };
            let example = topic.example();
            let unset = rewrite(&example, &ConfigChange::unset("Oven", option.name), version);
            let without = unset.map_or_else(|_| example.replace("=True", "=False"), |it| it.text);
            let shown = transcript(&example);
            if shown == transcript(&without)
                || ["NameError", "Unsupported"]
                    .iter()
                    .any(|it| shown.contains(it))
            {
                faults.push(format!("{}: {shown}", option.name));
            }
        }
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn a_topic_shows_its_example_running() {
    assert_snapshot!(topic("frozen", Version::V2).unwrap());
    let error = topic("int_parsng", Version::V2).unwrap_err();
    assert!(error.ends_with("did you mean int_parsing?"));
}
