//! A trace as a tree for display, with each step tied to its node in the schema tree.

use modelpad_engine::Exactness;
use modelpad_engine::trace::{Event, Note, Outcome, Step, Subject};
use serde::Serialize;

use super::prose::{code, counted, listed, prose, value};
use super::{outside, union};
use crate::report::{self, Marked, Report, Role, Schema, SchemaFormat, SchemaNode, Tree};
use crate::runner::{Run, source_of};

/// One step or decision of a validation.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Detail {
    /// The node, the value in, and the value or the error out.
    pub label: Marked,
    /// Where that node is in a model's schema tree.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub node: Option<NodePlace>,
    /// What happened inside it, in order.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub children: Vec<Detail>,
}

/// A node of a schema tree.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct NodePlace {
    /// The model whose tree it is.
    pub model: String,
    /// The child indices from the root down.
    pub path: Vec<usize>,
}

impl Detail {
    /// The detail as an outline of the same shape.
    pub fn tree(&self) -> Tree {
        Tree::new("", self.label.clone()).with_children(self.children.iter().map(Self::tree))
    }
}

/// A place in a schema tree that moves down it as the trace goes in.
///
/// It goes by shape and not by the identity of nodes, because a model reuses the validator that
/// its nested model built from a schema of its own.
#[derive(Clone)]
struct Cursor<'a> {
    model: &'a str,
    root: &'a SchemaNode,
    /// The path and the node, once the trace has entered the root.
    at: Option<(Vec<usize>, &'a SchemaNode)>,
}

impl Cursor<'_> {
    /// Moves to the child of a type: the field of that name, or the `nth` child if it fits.
    fn enter(&self, schema_type: &str, field: Option<&str>, nth: usize) -> Self {
        let Some((path, node)) = &self.at else {
            let at = (self.root.schema_type == schema_type).then_some((Vec::new(), self.root));
            return Self { at, ..*self };
        };
        let fits = |(_, child): &(usize, &SchemaNode)| match field {
            Some(field) => child.name.as_deref() == Some(field),
            None => child.schema_type == schema_type,
        };
        let children = node.children.iter().enumerate();
        let child = children.clone().nth(nth).filter(fits);
        let at = |(index, child)| Self {
            at: Some(([path, &[index][..]].concat(), child)),
            ..*self
        };
        match (
            child.or_else(|| children.clone().find(fits)),
            &node.children[..],
        ) {
            (Some(child), _) => at(child),
            // Pydantic 1 calls its root validators beside the fields, where the tree has them around.
            (None, [wrapper]) if wrapper.schema_type.starts_with("function-") => {
                at((0, wrapper)).enter(schema_type, field, nth)
            }
            (None, _) => self.clone(),
        }
    }

    fn place(&self) -> NodePlace {
        NodePlace {
            model: self.model.to_owned(),
            path: self
                .at
                .as_ref()
                .map(|(path, _)| path.clone())
                .unwrap_or_default(),
        }
    }
}

pub(super) fn details(
    run: &Run,
    report: &Report,
    step: &report::Step,
    events: &[Event],
) -> Vec<Detail> {
    let mut trees: Vec<(&str, Option<SchemaNode>)> = Vec::new();
    let details = events.iter().filter_map(|event| {
        let validation = match event {
            Event::Step(validation) => validation,
            Event::Note(note) => return note_detail(note),
        };
        let title = match &validation.subject {
            Subject::Validation { title, .. } | Subject::Assignment { title, .. } => Some(title),
            _ => None,
        };
        let named = title
            .and_then(|title| report.model(title))
            .map(|model| model.name.as_str());
        let Some(model) = named.or(step.model.as_deref()) else {
            return Some(step_detail(validation, None, None));
        };
        if !trees.iter().any(|(name, _)| *name == model) {
            trees.push(match run.schema(model, SchemaFormat::Tree) {
                Ok(Schema::Tree(root)) => (model, Some(root)),
                _ => (model, None),
            });
        }
        let root = trees
            .iter()
            .find(|(name, _)| *name == model)
            .and_then(|(_, root)| root.as_ref());
        let cursor = root.map(|root| Cursor {
            model,
            root,
            at: None,
        });
        Some(step_detail(validation, None, cursor.as_ref()))
    });
    details.collect()
}

/// `field` is the name to show, when the step stands for a field and its schema together.
fn step_detail(step: &Step, field: Option<&str>, cursor: Option<&Cursor>) -> Detail {
    let mut children = Vec::new();
    let mut nth = 0;
    for event in &step.events {
        match event {
            Event::Note(note) => children.extend(note_detail(note)),
            Event::Step(inner) => {
                children.push(inner_detail(inner, nth, cursor));
                nth += 1;
            }
        }
    }
    Detail {
        label: label(step, field),
        node: cursor.map(Cursor::place),
        children,
    }
}

fn inner_detail(step: &Step, nth: usize, outer: Option<&Cursor>) -> Detail {
    let enter = |schema_type, field| outer.map(|cursor| cursor.enter(schema_type, field, nth));
    let step = past_detours(step);
    match &step.subject {
        Subject::Schema(schema) => {
            step_detail(step, None, enter(schema.type_name(), None).as_ref())
        }
        Subject::Field(name) => {
            let cursor = enter("", Some(name));
            let is_plain = step
                .notes()
                .all(|note| matches!(note, Note::LookedUp { .. }));
            let mut detail = match only_step(step).filter(|_| is_plain) {
                Some(only) => step_detail(past_detours(only), Some(name), cursor.as_ref()),
                None => step_detail(step, None, cursor.as_ref()),
            };
            let lookups = step.notes().filter_map(|note| lookup_detail(note, name));
            detail.children.splice(0..0, lookups);
            detail
        }
        Subject::Other(_) => step_detail(step, None, outer),
        // A validation that a validator function started is of some other schema.
        Subject::Validation { .. } | Subject::Assignment { .. } => step_detail(step, None, None),
    }
}

/// The step that does the work, past references and past a model that only calls itself.
fn past_detours(step: &Step) -> &Step {
    let (Subject::Schema(schema), Some(inner)) = (&step.subject, only_step(step)) else {
        return step;
    };
    match (schema.type_name(), &inner.subject) {
        ("definitions" | "definition-ref", _) => past_detours(inner),
        ("model", Subject::Validation { .. }) if step.notes().next().is_none() => {
            only_step(inner).unwrap_or(step)
        }
        _ => step,
    }
}

fn only_step(step: &Step) -> Option<&Step> {
    let mut steps = step.steps();
    steps.next().filter(|_| steps.next().is_none())
}

fn label(step: &Step, field: Option<&str>) -> Marked {
    let mut label = match step.outcome {
        Outcome::Passed { .. } => Marked::of(Role::Success, "✓ "),
        Outcome::Failed { .. } | Outcome::Raised(_) => Marked::of(Role::Error, "✗ "),
        Outcome::Omitted | Outcome::UseDefault => Marked::of(Role::Warning, "! "),
    };
    if let Some(field) = field {
        label = label.with(Role::Field, field).with(Role::Plain, ": ");
    }
    let (role, name) = match &step.subject {
        Subject::Validation { title, .. } => (Role::Heading, format!("validate {title}")),
        Subject::Assignment { title, field } => (Role::Heading, format!("assign {title}.{field}")),
        Subject::Schema(schema) => {
            let class = schema
                .get_key("cls")
                .map(|class| format!(" {}", source_of(&class)));
            (
                Role::Type,
                format!("{}{}", schema.type_name(), class.unwrap_or_default()),
            )
        }
        Subject::Field(name) => (Role::Field, name.clone()),
        Subject::Other(name) => (Role::Type, name.clone()),
    };
    // A model's values are those of the validation above it, and of the fields below.
    let is_repeat = matches!(&step.subject, Subject::Schema(it) if matches!(it.type_name(), "model-fields" | "dataclass-args"))
        || name.starts_with("model ") && field.is_none() && step.steps().next().is_some();
    let label = label.with(role, name);
    if is_repeat {
        label
    } else {
        label.then(prose(&passage(step)))
    }
}

/// The value in, and what came out.
fn passage(step: &Step) -> String {
    let input = step
        .input
        .as_ref()
        .map(|input| format!(" {}", value(input)))
        .unwrap_or_default();
    let output = match &step.outcome {
        Outcome::Passed { value, .. } if step.input.as_ref() == Some(value) => return input,
        Outcome::Passed {
            value: output,
            exactness,
        } => {
            let is_lax = *exactness == Exactness::Lax && step.steps().next().is_none();
            format!("{}{}", value(output), if is_lax { " (lax)" } else { "" })
        }
        Outcome::Failed { errors, count: 1 } => {
            listed(errors.iter().map(|it| it.error_type.clone()))
        }
        Outcome::Failed { count, .. } => counted(*count, "error"),
        Outcome::Raised(exception) => exception.clone(),
        Outcome::Omitted => "left out".to_owned(),
        Outcome::UseDefault => "the default".to_owned(),
    };
    format!("{input} → {output}")
}

/// A lookup is worth a line only if the field has an alias.
fn lookup_detail(note: &Note, field: &str) -> Option<Detail> {
    let Note::LookedUp {
        keys,
        found,
        ignored,
    } = note
    else {
        return None;
    };
    let mut sentence = format!("looked for {}", listed(keys.iter().map(code)));
    sentence += &format!(
        ", found {}",
        found.as_ref().map_or("nothing".to_owned(), code)
    );
    if !ignored.is_empty() {
        sentence += &format!(", ignored {}", listed(ignored.iter().map(code)));
    }
    (keys.as_slice() != [field]).then(|| leaf(prose(&sentence)))
}

fn note_detail(note: &Note) -> Option<Detail> {
    let sentence = match note {
        Note::Changed {
            option,
            value: changed,
            ..
        } => format!("{} → {}", code(option), value(changed)),
        Note::Called {
            function,
            mode,
            argument,
            data,
            ..
        } => {
            let entries = data
                .iter()
                .flatten()
                .map(|(name, it)| format!("'{name}': {it}"));
            let entries = entries.collect::<Vec<_>>().join(", ");
            let data = data
                .as_ref()
                .map(|_| format!(", earlier fields {}", code(format!("{{{entries}}}"))));
            format!(
                "call {} ({mode}) with {}{}",
                code(function),
                value(argument),
                data.unwrap_or_default()
            )
        }
        Note::Extra { key, behavior } => format!("extra key {}: {}", code(key), behavior.as_str()),
        Note::Default {
            value: default,
            validated,
            ..
        } => {
            format!(
                "default {}, {}validated",
                value(default),
                if *validated { "" } else { "not " }
            )
        }
        Note::Chose { member, rule, .. } => union::choice(member, rule),
        Note::Trusted { class } => format!("an instance of {}: kept as it is", code(class)),
        Note::Revalidated { class } => format!("an instance of {}: validated again", code(class)),
        Note::Assigned { before, after } => {
            format!("before {}, after {}", value(before), value(after))
        }
        Note::DroppedPartial => "the invalid last item is dropped".to_owned(),
        Note::LookedUp { .. } | Note::Trying { .. } | Note::Matched { .. } => return None,
        _ => return outside::without_validation(note).map(|verdict| leaf(verdict.label)),
    };
    Some(leaf(prose(&sentence)))
}

fn leaf(label: Marked) -> Detail {
    Detail {
        label,
        node: None,
        children: Vec::new(),
    }
}
