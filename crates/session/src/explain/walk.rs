//! Goes through a trace, and collects the reasons behind each verdict.

use modelpad_engine::InputType;
use modelpad_engine::schema::{CoreSchema, SchemaKind};
use modelpad_engine::trace::{Event, Note, Outcome, Step, Subject};
use modelpad_pydantic::Version;

use super::config::Owner;
use super::prose::{code, counted, line, listed, value};
use super::{outside, reasons, union, validators};
use crate::report::Tree;

/// A step that validates in a loop gets this many verdicts, and a count of the rest.
const MOST_VERDICTS: usize = 12;
const MOST_REASONS: usize = 16;

/// Where in a validation a step is.
#[derive(Clone, Default)]
pub(super) struct Place {
    location: Vec<String>,
    /// The innermost model, whose config is in force.
    pub(super) owner: Option<Owner>,
    pub(super) input_type: InputType,
    /// The `strict` argument of the call.
    pub(super) strict_call: Option<bool>,
    /// Whether something further out makes good any error from here.
    pub(super) is_forgiven: bool,
}

impl Place {
    /// The value's name, for the subject of a sentence.
    pub(super) fn name(&self) -> String {
        match self.location.is_empty() {
            true => "The input".to_owned(),
            false => code(self.location.join(".")),
        }
    }

    /// The value's name and a colon, to put before a sentence. Empty for the whole input.
    pub(super) fn prefix(&self) -> String {
        match self.location.is_empty() {
            true => String::new(),
            false => format!("{}: ", self.name()),
        }
    }

    pub(super) fn at(&self, key: impl ToString) -> Self {
        let mut place = self.clone();
        place.location.push(key.to_string());
        place
    }

    /// The one of two wordings that fits the Pydantic of the model in force.
    pub(super) fn wording(&self, in_2: &'static str, in_1: &'static str) -> &'static str {
        if self.is_version_1() { in_1 } else { in_2 }
    }

    pub(super) fn is_version_1(&self) -> bool {
        self.owner
            .as_ref()
            .is_some_and(|owner| owner.version == Version::V1)
    }

    /// `option=value (set by Class)`, if the model in force sets the option.
    pub(super) fn cite(&self, option: &str) -> Option<String> {
        self.owner.as_ref()?.cite(option)
    }
}

/// The reasons for one verdict, by kind, in the order in which they are told.
#[derive(Default)]
pub(super) struct Reasons {
    pub(super) errors: Vec<String>,
    pub(super) decisions: Vec<String>,
    pub(super) calls: Vec<validators::Call>,
    /// `name=value` for each default that was taken without validation.
    pub(super) defaults: Vec<String>,
    pub(super) config: Vec<String>,
}

/// A verdict for each thing that the engine did in a step, with its reasons under it.
pub(super) fn summarize(events: &[Event]) -> Vec<Tree> {
    let mut verdicts: Vec<Tree> = Vec::new();
    let mut untold = 0;
    for event in events {
        if verdicts.len() >= MOST_VERDICTS {
            untold += 1;
            continue;
        }
        let verdict = match event {
            Event::Step(step) => Some(validation(step)),
            Event::Note(note) => outside::without_validation(note),
        };
        verdicts.extend(verdict.filter(|verdict| !verdicts.contains(verdict)));
    }
    if untold > 0 {
        verdicts.push(line(&format!("… and {untold} more, in the trace.")));
    }
    verdicts
}

fn validation(step: &Step) -> Tree {
    let mut reasons = Reasons::default();
    reasons.visit(step, &Place::default(), None);
    let mut sentences = reasons.errors;
    sentences.extend(outside::around_assignment(step));
    sentences.extend(reasons.decisions);
    sentences.extend(validators::describe(&reasons.calls));
    if !reasons.defaults.is_empty() {
        sentences.push(format!(
            "Not given, so the default is used as it is, without validation: {}.",
            listed(reasons.defaults)
        ));
    }
    sentences.extend(reasons.config);
    if sentences.is_empty() && matches!(step.outcome, Outcome::Passed { .. }) {
        sentences.push("Every value had the right type already, so nothing was converted.".into());
    }
    let mut told: Vec<Tree> = Vec::new();
    for sentence in sentences.iter().map(|sentence| line(sentence)) {
        if !told.contains(&sentence) {
            told.push(sentence);
        }
    }
    if told.len() > MOST_REASONS {
        let untold = told.split_off(MOST_REASONS).len();
        told.push(line(&format!("… and {untold} more, in the trace.")));
    }
    line(&verdict(step)).with_children(told)
}

fn verdict(step: &Step) -> String {
    let input = step.input.as_ref().map(value).unwrap_or_default();
    let (who, what) = match &step.subject {
        Subject::Assignment { title, field } => (
            code(title),
            format!("the assignment of {input} to {}", code(field)),
        ),
        Subject::Validation {
            title,
            input_type,
            strict,
        } => {
            let form = match input_type {
                InputType::Python => "",
                InputType::Json => "the JSON ",
                InputType::Strings => "the strings ",
            };
            let mode = if *strict == Some(true) {
                ", in strict mode"
            } else {
                ""
            };
            (code(title), format!("{form}{input}{mode}"))
        }
        Subject::Schema(schema) => (code(schema.type_name()), input),
        Subject::Field(name) | Subject::Other(name) => (code(name), input),
    };
    match &step.outcome {
        Outcome::Passed { .. } => format!("✓ {who} accepted {what}."),
        Outcome::Failed { count, .. } => {
            format!(
                "✗ {who} rejected {what}, with {}.",
                counted(*count, "error")
            )
        }
        Outcome::Raised(_) => format!("✗ {who} did not finish validating {what}."),
        Outcome::Omitted | Outcome::UseDefault => format!("! {who} made nothing of {what}."),
    }
}

impl Reasons {
    /// Collects from a step and all inside it. `parent` is the nearest schema around it.
    pub(super) fn visit(&mut self, step: &Step, outer: &Place, parent: Option<&CoreSchema>) {
        let place = self.enter(step, outer);
        let schema = match &step.subject {
            Subject::Schema(schema) => Some(schema),
            _ => None,
        };
        if step.notes().any(|note| matches!(note, Note::Trying { .. })) {
            return union::visit(self, step, &place);
        }
        reasons::collect(self, step, &place, schema.or(parent));

        let numbers_items = schema.is_some_and(is_sequence);
        let mut inner = place.clone();
        inner.is_forgiven |= matches!(step.outcome, Outcome::Passed { .. });
        let (mut index, mut key) = (0, String::new());
        for event in &step.events {
            let child = match event {
                Event::Step(child) => child,
                Event::Note(note) => {
                    validators::collect(self, step, note, &place);
                    continue;
                }
            };
            let place = match &child.subject {
                Subject::Validation { .. } | Subject::Assignment { .. } => Place {
                    is_forgiven: inner.is_forgiven,
                    location: inner.location.clone(),
                    owner: inner.owner.clone(),
                    ..Place::default()
                },
                _ if numbers_items => inner.at(index),
                // The steps of a mapping are a key, then its value.
                _ if schema.is_some_and(is_mapping) => {
                    if index % 2 == 0 {
                        let input = child
                            .input
                            .as_ref()
                            .map(|input| input.text.trim_matches('\''));
                        key = input.unwrap_or_default().to_owned();
                    }
                    inner.at(&key)
                }
                _ => inner.clone(),
            };
            self.visit(child, &place, schema.or(parent));
            index += 1;
        }
        self.decisions.extend(validators::skipped(step, &place));
    }

    /// The place inside a step.
    fn enter(&mut self, step: &Step, outer: &Place) -> Place {
        let mut place = outer.clone();
        match &step.subject {
            Subject::Validation {
                input_type, strict, ..
            } => {
                (place.input_type, place.strict_call) = (*input_type, *strict);
            }
            Subject::Field(name) => place = outer.at(name),
            Subject::Schema(schema) => {
                let owner = schema.get_key("cls").as_ref().and_then(Owner::of);
                if let Some(owner) = owner {
                    let is_validated = step.steps().next().is_some();
                    let outer = outer
                        .owner
                        .as_ref()
                        .filter(|it| is_validated && it.class != owner.class);
                    self.config
                        .extend(outer.and_then(|outer| outer.stops_at(&owner)));
                    self.config.extend(owner.type_bounds());
                    place.owner = Some(owner);
                }
            }
            Subject::Assignment { .. } | Subject::Other(_) => {}
        }
        place
    }
}

fn is_sequence(schema: &CoreSchema) -> bool {
    use SchemaKind::{Deque, FrozenSet, List, Set, Tuple};
    matches!(
        schema.kind,
        List(_) | Tuple(_) | Set(_) | FrozenSet(_) | Deque(_)
    )
}

fn is_mapping(schema: &CoreSchema) -> bool {
    use SchemaKind::{Counter, Dict, FrozenDict, OrderedDict};
    matches!(
        schema.kind,
        Dict(_) | FrozenDict(_) | OrderedDict(_) | Counter(_)
    )
}
