//! One interpreter going through the statements of a text. A toggle starts a new pass.

use std::cell::RefCell;
use std::io;
use std::rc::Rc;

use modelpad_engine::trace::{self, Event, Preview};
use modelpad_python::{Interpreter, Options, Program, Statement, StatementKind};
use modelpad_value::{Dict, Exception, Value, run};

use super::plan::{Plan, compile, span_of};
use super::{Cancel, Settings, blame, failure, objects};
use crate::config_edit::{ConfigChange, EditError, Rewrite};
use crate::report::{LineIndex, Object, Outcome, Output, Span, Stream};

/// The most events that the trace of one step keeps.
const MOST_EVENTS: usize = 20_000;

/// The text that runs: the document, with the changes that toggles and overrides make.
pub(super) struct Script {
    program: Program,
    rewrite: Option<Rewrite>,
    document: Program,
    lines: Rc<LineIndex>,
}

impl Script {
    /// The script for a plan, where each toggle comes with the place of its line.
    pub(super) fn new(
        plan: &Plan,
        toggles: &[(usize, ConfigChange)],
        settings: &Settings,
    ) -> Result<Self, EditError> {
        let mut script = Self::unchanged(plan);
        if toggles.is_empty() && settings.overrides.is_empty() {
            return Ok(script);
        }
        let mut rewrite = Rewrite::new(plan.text());
        for (offset, change) in toggles {
            rewrite.apply_before(rewrite.new_offset(*offset), change, settings.version)?;
        }
        for change in &settings.overrides {
            rewrite.apply(change, settings.version)?;
        }
        script.program =
            compile(&rewrite.text, settings, Some(&plan.program)).map_err(|_| EditError::Syntax)?;
        script.rewrite = Some(rewrite);
        Ok(script)
    }

    pub(super) fn unchanged(plan: &Plan) -> Self {
        Self {
            program: plan.program.clone(),
            rewrite: None,
            document: plan.program.clone(),
            lines: Rc::clone(&plan.lines),
        }
    }

    fn text(&self) -> &str {
        self.document.source().text()
    }

    /// Where a span of the script is in the document.
    fn in_document(&self, span: Span) -> Span {
        let original = |offset| {
            self.rewrite
                .as_ref()
                .map_or(offset, |it| it.original_offset(offset))
        };
        Span::new(original(span.start), original(span.end))
    }

    /// The script's statement for the document's statement at `start`, after any that a change
    /// put between it and the statement at `previous`.
    fn statements(&self, previous: Option<usize>, start: usize) -> &[Statement] {
        let statements = self.program.statements();
        let through = |offset| {
            let moved = self
                .rewrite
                .as_ref()
                .map_or(offset, |it| it.new_offset(offset));
            statements.partition_point(|it| span_of(it.span).start <= moved)
        };
        &statements[previous.map_or(0, through)..through(start)]
    }
}

#[derive(Default)]
struct Capture(RefCell<Vec<Output>>);

impl modelpad_python::Output for Capture {
    fn write(&self, stream: run::Stream, text: &str) -> io::Result<()> {
        let stream = match stream {
            run::Stream::Stdout => Stream::Stdout,
            run::Stream::Stderr => Stream::Stderr,
        };
        let mut outputs = self.0.borrow_mut();
        match outputs.last_mut() {
            _ if text.is_empty() => {}
            Some(last) if last.stream == stream => last.text.push_str(text),
            _ => outputs.push(Output {
                stream,
                text: text.to_owned(),
            }),
        }
        Ok(())
    }
}

/// What one step did to models.
pub(crate) struct Trace {
    /// What the engine recorded.
    pub(crate) events: Vec<Event>,
    /// The objects on each side of the step, which show the changes that the engine never saw.
    pub(crate) before: Vec<Object>,
    pub(crate) after: Vec<Object>,
}

pub(super) struct Pass {
    /// The traces of the steps that have one. They hold values, so they go before the interpreter.
    pub(super) traces: Vec<(usize, Trace)>,
    capture: Rc<Capture>,
    /// Where in the document the last statement that ran starts.
    previous: Option<usize>,
    interpreter: Interpreter,
}

impl Pass {
    pub(super) fn new(settings: &Settings) -> Self {
        let capture = Rc::new(Capture::default());
        let interpreter = Interpreter::new(Options {
            output: capture.clone(),
            modules: modelpad_pydantic::modules(settings.version),
            folder: settings.folder.clone(),
            limits: settings.limits,
            cancel: settings.cancel.flag(),
            clock: settings.clock,
            seed: settings.seed,
        });
        Self {
            traces: Vec::new(),
            capture,
            previous: None,
            interpreter,
        }
    }

    pub(super) fn cancel_by(&self, cancel: &Cancel) {
        self.interpreter.cancel_by(cancel.flag());
    }

    pub(super) fn globals(&self) -> &Dict {
        self.interpreter.globals()
    }

    /// What has been written since this was last called.
    pub(super) fn take_output(&self) -> Vec<Output> {
        self.capture.0.take()
    }

    /// Runs the statement at `span` of the document, and keeps its trace under `traced_as`.
    pub(super) fn run(&mut self, script: &Script, span: Span, traced_as: Option<usize>) -> Outcome {
        run::renew();
        self.take_output();
        let traced = traced_as.map(|step| (step, objects::find(self.globals())));
        if traced.is_some() {
            trace::start(MOST_EVENTS);
        }
        let statements = script.statements(self.previous.replace(span.start), span.start);
        let ran = statements.iter().try_fold(None, |_, statement| {
            let value = self.interpreter.run_statement(&script.program, statement)?;
            Ok(Some((statement.kind, value)))
        });
        if let Some((step, before)) = traced {
            let (events, after) = (trace::stop(), objects::find(self.globals()));
            self.traces.push((
                step,
                Trace {
                    events,
                    before,
                    after,
                },
            ));
        }
        let outcome = ran.and_then(|last| match last {
            Some((StatementKind::Expression, value)) if !value.is_none() => {
                let repr = value.repr()?.into();
                Ok(Outcome::Value { repr })
            }
            Some((StatementKind::Assignment, _)) => Ok(self.assigned(span.text(script.text()))),
            _ => Ok(Outcome::Done),
        });
        outcome.unwrap_or_else(|error| failed(&error, script, span))
    }

    /// What the target of an assignment holds. No code of the script runs to find that out,
    /// since a property or a `__repr__` could change what later steps see.
    fn assigned(&self, statement: &str) -> Outcome {
        let is_path = |character: char| character.is_alphanumeric() || "_.".contains(character);
        let rest = statement.trim_start_matches(is_path);
        let target = &statement[..statement.len() - rest.len()];
        let mut names = target.split('.');
        let root = names.next().and_then(|name| self.globals().get_name(name));
        let value = root.and_then(|root| names.try_fold(root, |value, name| stored(&value, name)));
        match value.filter(|_| !rest.trim_start().starts_with([',', '[', '('])) {
            Some(value) => Outcome::Assigned {
                target: target.to_owned(),
                repr: Preview::text_of(&value),
            },
            None => Outcome::Done,
        }
    }
}

fn stored(object: &Value, name: &str) -> Option<Value> {
    let instance = object.as_instance()?;
    let extra = || modelpad_engine::instance::extra(instance)?.get_name(name);
    instance.dict().get_name(name).or_else(extra)
}

fn failed(error: &Exception, script: &Script, step: Span) -> Outcome {
    let entries = modelpad_python::traceback_entries(error).into_iter().rev();
    let mut locations = entries.map(|entry| entry.location);
    let innermost = locations.find(|it| it.source.origin() == modelpad_python::Origin::Script);
    let place = innermost.map_or(step, |it| script.in_document(span_of(it.span)));
    let mut failure = failure::describe(error, script.lines.line_of(place.start));
    let statements = script.document.statements().iter();
    let holder = statements
        .map(|it| span_of(it.span))
        .find(|it| it.touches(place.start));
    blame::place_errors(
        &mut failure.errors,
        script.text(),
        holder.unwrap_or(step),
        place,
    );
    Outcome::Failed(Box::new(failure))
}
