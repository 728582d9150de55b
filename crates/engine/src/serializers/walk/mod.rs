//! One dump: a walk over a node tree and a value together.

mod classes;
mod collections;
mod fields;
mod functions;
mod infer;
mod output;
mod scalars;
mod unions;

use std::mem;
use std::rc::Rc;

use modelpad_value::exception::USER_WARNING;
use modelpad_value::{Result, Str, Value, run, value_error};

use super::errors::{Failure, Mismatch, Step};
use super::node::{Definition, Node};
use super::selection::Selection;
use super::writer::JsonWriter;
use super::{DumpMode, DumpOptions, JsonEncoding, JsonLayout, SERIALIZATION_ERROR, Warnings};
use crate::sentinels::is_missing;

/// Pydantic's limit on nesting through `Any` and through recursive types.
const MAX_DEPTH: usize = 255;

/// What the walk produces.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Target {
    /// Python objects of any type.
    Python,
    /// Python objects of the types that JSON has.
    Jsonable,
    /// The string that is the key of a JSON object.
    Key,
    /// JSON text, in the writer. The values that the steps return mean nothing.
    Text,
}

/// How a value that does not fit its node is treated.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Check {
    /// It is warned of, and dumped by its own type.
    Off,
    /// It fails, and so does an instance of a subclass: a union's first pass.
    Exact,
    /// It fails: a union's second pass.
    Lax,
}

/// A value that is being dumped, and by which definition, if any.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Visit {
    value: Option<usize>,
    definition: usize,
}

/// Where a dump stands. Wrap handlers and lazy iterators keep a copy to go on from.
#[derive(Clone)]
pub(super) struct Position {
    pub options: Rc<DumpOptions>,
    /// The model, dataclass or typed dict whose fields are being dumped.
    pub model: Option<Value>,
    pub field_name: Option<Str>,
    /// For values that are dumped by their own type.
    encoding: JsonEncoding,
    check: Check,
    visits: Vec<Visit>,
    /// The warnings so far. As in Pydantic, a handler repeats those from before it was made.
    mismatches: Vec<Rc<Mismatch>>,
}

pub(super) struct Dump {
    at: Position,
    target: Target,
    writer: JsonWriter,
}

impl Position {
    fn start(mut options: DumpOptions, encoding: JsonEncoding) -> (Self, Selection) {
        let selection = Selection {
            include: options.include.take(),
            exclude: options.exclude.take(),
        };
        let options = Rc::new(options);
        (
            Self {
                options,
                model: None,
                field_name: None,
                encoding,
                check: Check::Off,
                visits: Vec::new(),
                mismatches: Vec::new(),
            },
            selection,
        )
    }

    /// Dumps `value` to Python objects from here, and gives the warnings that arise.
    pub(super) fn resume(
        &self,
        node: &Node,
        value: &Value,
        selection: &Selection,
    ) -> Result<Value> {
        let mut dump = Dump::for_objects(self.clone());
        let dumped = dump.as_declared(node, value, selection)?;
        dump.report()?;
        Ok(dumped)
    }
}

impl Dump {
    pub(super) fn to_python(
        node: &Node,
        value: &Value,
        options: DumpOptions,
        encoding: JsonEncoding,
    ) -> Result<Value> {
        let (at, selection) = Position::start(options, encoding);
        let mut dump = Self::for_objects(at);
        let dumped = dump.value(node, value, &selection)?;
        dump.report()?;
        Ok(dumped)
    }

    pub(super) fn to_json(
        node: &Node,
        value: &Value,
        options: DumpOptions,
        encoding: JsonEncoding,
        layout: JsonLayout,
    ) -> Result<String> {
        let (at, selection) = Position::start(
            DumpOptions {
                mode: DumpMode::Json,
                ..options
            },
            encoding,
        );
        let mut dump = Self {
            at,
            target: Target::Text,
            writer: JsonWriter::new(layout),
        };
        dump.value(node, value, &selection)
            .map_err(Failure::into_text_error)?;
        dump.report()?;
        Ok(dump.writer.finish())
    }

    fn for_objects(at: Position) -> Self {
        let target = if at.options.mode == DumpMode::Json {
            Target::Jsonable
        } else {
            Target::Python
        };
        Self {
            at,
            target,
            writer: JsonWriter::default(),
        }
    }

    /// Dumps `value` as `node` says, unless `serialize_as_any` sets the schema aside.
    fn value(&mut self, node: &Node, value: &Value, selection: &Selection) -> Step {
        if self.at.options.serialize_as_any {
            self.infer(value, selection)
        } else {
            self.as_declared(node, value, selection)
        }
    }

    fn as_declared(&mut self, node: &Node, value: &Value, selection: &Selection) -> Step {
        if let Node::Scalar(scalar) = node {
            return self.declared_scalar(scalar, value, selection);
        }
        let _depth = run::descend()?;
        match node {
            Node::Any | Node::Scalar(_) => self.infer(value, selection),
            Node::Literal(literal) if self.at.check == Check::Off || literal.admits(value)? => {
                self.infer(value, selection)
            }
            Node::Enum(members) if value.class().is_subclass(&members.class) => {
                self.enum_member(&members.values, value, selection)
            }
            Node::Missing(Some(inner)) if !is_missing(value) => self.value(inner, value, selection),
            Node::Missing(_) => self.sentinel(value, is_missing(value), "MISSING", "sentinel"),
            Node::Ellipsis => self.sentinel(
                value,
                matches!(value, Value::Ellipsis),
                "Ellipsis",
                "object",
            ),
            Node::Sequence(list) if list.sequence.holds(value) => {
                self.sequence(list.sequence, value, Some(list), selection)
            }
            Node::Tuple(tuple) if value.as_tuple().is_some() => self.tuple(tuple, value, selection),
            Node::NamedTuple(tuple) if tuple.admits(value, self.at.check) => {
                self.named_tuple(tuple, value, selection)
            }
            Node::Mapping(dict) if dict.mapping.holds(value) => {
                self.mapping(dict.mapping, value, Some(dict), selection)
            }
            Node::Nullable(_) if value.is_none() => self.infer(value, selection),
            Node::Nullable(inner) => self.value(inner, value, selection),
            Node::Default(default) => self.value(&default.inner, value, selection),
            Node::Json(inner) if self.at.options.round_trip => {
                self.nested_json(inner, value, selection)
            }
            Node::Json(inner) => self.value(inner, value, selection),
            Node::JsonOrPython { json, .. }
                if matches!(self.target, Target::Text | Target::Key) =>
            {
                self.value(json, value, selection)
            }
            Node::JsonOrPython { python, .. } => self.value(python, value, selection),
            Node::Union(union) => self.union(union, value, selection),
            Node::Fields(fields) => self.fields(fields, value, selection),
            Node::Class(class) if class.admits(value, self.at.check)? => {
                self.instance(class, value, selection)
            }
            Node::Polymorphic(class) => self.polymorphic(class, value, selection),
            Node::Function(function) => self.function(function, value, selection),
            Node::Text(text) => self.text(text, value),
            Node::Reference(definition) => self.reference(definition, value, selection),
            Node::Borrowed(serializer) => self.as_declared(&*serializer.root()?, value, selection),
            Node::Literal(_)
            | Node::Enum(_)
            | Node::Sequence(_)
            | Node::Tuple(_)
            | Node::NamedTuple(_)
            | Node::Mapping(_)
            | Node::Class(_) => self.unexpected(&node.name(), value, selection),
        }
    }

    /// Deals with a value that is not of the `expected` type. `None` passes for anything.
    fn unexpected(&mut self, expected: &str, value: &Value, selection: &Selection) -> Step {
        if !value.is_none() {
            self.fail_or_warn(Rc::new(Mismatch {
                message: None,
                field_name: self.at.field_name.clone(),
                expected: Some(expected.into()),
                input: Some(value.clone()),
            }))?;
        }
        self.infer(value, selection)
    }

    fn fail_or_warn(&mut self, mismatch: Rc<Mismatch>) -> Step<()> {
        if self.at.check != Check::Off {
            return Err(Failure::Mismatch(mismatch));
        }
        self.warn(mismatch);
        Ok(())
    }

    fn warn(&mut self, mismatch: impl Into<Rc<Mismatch>>) {
        if self.at.options.warnings != Warnings::Off {
            self.at.mismatches.push(mismatch.into());
        }
    }

    fn report(&self) -> Result<()> {
        if self.at.mismatches.is_empty() {
            return Ok(());
        }
        let lines = self
            .at
            .mismatches
            .iter()
            .map(|mismatch| format!("\n  PydanticSerializationUnexpectedValue({mismatch})"));
        let message = format!("Pydantic serializer warnings:{}", lines.collect::<String>());
        match self.at.options.warnings {
            Warnings::Error => Err(SERIALIZATION_ERROR.error(message)),
            _ => run::warn(&USER_WARNING.class(), &message, 1),
        }
    }

    fn reference(
        &mut self,
        definition: &Rc<Definition>,
        value: &Value,
        selection: &Selection,
    ) -> Step {
        let node = definition
            .node
            .get()
            .ok_or_else(|| value_error("The serializer has outlived its run"))?;
        self.enter(Visit {
            value: value.address(),
            definition: Rc::as_ptr(definition).addr(),
        })?;
        let dumped = self.as_declared(&node, value, selection);
        self.at.visits.pop();
        dumped
    }

    /// Notes that a value is being dumped; the caller pops it from `visits` afterwards.
    fn enter(&mut self, visit: Visit) -> Result<()> {
        if visit.value.is_some() && self.at.visits.contains(&visit) {
            return Err(value_error("Circular reference detected (id repeated)"));
        }
        self.check_depth()?;
        self.at.visits.push(visit);
        Ok(())
    }

    fn check_depth(&self) -> Result<()> {
        if self.at.visits.len() >= MAX_DEPTH {
            return Err(value_error("Maximum serialization depth exceeded"));
        }
        Ok(())
    }

    /// Runs `step` with another target.
    fn targeting<T>(&mut self, target: Target, step: impl FnOnce(&mut Self) -> T) -> T {
        let outer = mem::replace(&mut self.target, target);
        let outcome = step(self);
        self.target = outer;
        outcome
    }

    /// The value of a `Json` field, as the text it was read from.
    fn nested_json(&mut self, node: &Node, value: &Value, selection: &Selection) -> Step {
        let outer = mem::replace(&mut self.writer, JsonWriter::new(JsonLayout::default()));
        let outcome = self.targeting(Target::Text, |dump| dump.value(node, value, selection));
        let text = mem::replace(&mut self.writer, outer).finish();
        outcome.map_err(Failure::into_text_error)?;
        self.emit(text.into(), self.at.encoding)
    }
}
