//! A run that is still alive, and can be asked questions or given further steps.

use std::time::{Duration, Instant};

use modelpad_python::Program;
use modelpad_value::{Dict, Value, run};

use super::failure::{self, guarded};
use super::pass::{Pass, Script, Trace};
use super::plan::{Item, Plan, Toggle};
use super::{Cancel, Settings, models, objects, pretty, schema_tree};
use crate::config_edit::ConfigChange;
use crate::report::{
    Failure, FailureKind, Outcome, Output, Report, Schema, SchemaFormat, Span, Step, Stream,
    SyntaxProblem,
};

/// A document after its steps have run. It stays on the thread that made it, which has one at a
/// time: get one from [`with_run`](super::with_run) or a [`Worker`](super::Worker).
pub struct Run {
    settings: Settings,
    /// The text that ran, compiled.
    program: Option<Program>,
    syntax_error: Option<SyntaxProblem>,
    steps: Vec<Step>,
    /// The steps before the last toggle, as they ended when it ran them again.
    repeated: Vec<Step>,
    /// The toggles in force, each with the place of its line.
    toggles: Vec<(usize, ConfigChange)>,
    elapsed: Duration,
    /// The interpreter. After a panic there is none, since its state cannot be trusted.
    pass: Option<Pass>,
}

impl Run {
    pub(super) fn new(text: &str, settings: Settings) -> Self {
        let mut run = Self::empty(settings);
        run.syntax_error = run.extend(text).err();
        run
    }

    /// Whether a run of `plan` would begin with just the steps that have run.
    pub(super) fn begins(&self, plan: &Plan, settings: &Settings) -> bool {
        let end = self.steps.last().map_or(0, |step| step.span.end);
        let spans = plan.items.iter().map(Item::span).take(self.steps.len());
        self.settings == *settings
            && self.text().get(..end) == plan.text().get(..end)
            && spans.eq(self.steps.iter().map(|step| step.span))
    }

    /// Gives the run another flag to be stopped by.
    pub(super) fn cancel_by(&mut self, cancel: Cancel) {
        self.pass.iter().for_each(|pass| pass.cancel_by(&cancel));
        self.settings.cancel = cancel;
    }

    /// A run with no step yet.
    pub(super) fn empty(settings: Settings) -> Self {
        Self {
            pass: Some(Pass::new(&settings)),
            settings,
            program: None,
            syntax_error: None,
            steps: Vec::new(),
            repeated: Vec::new(),
            toggles: Vec::new(),
            elapsed: Duration::ZERO,
        }
    }

    /// Runs the steps that `text` has beyond those that ran, and returns them.
    ///
    /// `text` is the whole document, which must start with the steps that ran.
    pub fn extend(&mut self, text: &str) -> Result<&[Step], SyntaxProblem> {
        let plan = Plan::of(text, &self.settings, self.program())?;
        let first = self.steps.len();
        self.follow(&plan);
        Ok(&self.steps[first..])
    }

    /// The settings that it runs with.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The text that ran.
    pub fn text(&self) -> &str {
        self.program().map_or("", |it| it.source().text())
    }

    pub(super) fn elapsed(&self) -> Duration {
        self.elapsed
    }

    pub(super) fn program(&self) -> Option<&Program> {
        self.program.as_ref()
    }

    /// The steps that ran.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// What the run did, and the models and objects that there are now.
    pub fn report(&self) -> Report {
        let mut report = Report {
            version: self.settings.version,
            syntax_error: self.syntax_error.clone(),
            steps: self.steps.clone(),
            elapsed: self.elapsed,
            ..Report::default()
        };
        run::renew();
        let found = self.globals().and_then(|globals| {
            guarded(0, || (models::find(globals), objects::find(globals))).ok()
        });
        (report.models, report.objects) = found.unwrap_or_default();
        models::link(&mut report, self.text());
        report
    }

    /// The schema of a model, a dataclass or a type adapter.
    pub fn schema(&self, name: &str, format: SchemaFormat) -> Result<Schema, Failure> {
        self.evaluate(name, |model| {
            let core = models::core_schema(name, model)?;
            Ok(match format {
                SchemaFormat::Tree => Schema::Tree(schema_tree::outline(&core)),
                SchemaFormat::Core => Schema::Text(pretty::python(&core.to_value())?),
                SchemaFormat::JsonSchema => {
                    Schema::Text(pretty::json(&models::json_schema(model)?)?)
                }
            })
        })
    }

    /// Hands the value of an expression to `inspect`. What either raises becomes a failure.
    pub(crate) fn evaluate<T>(
        &self,
        expression: &str,
        inspect: impl FnOnce(&Value) -> modelpad_value::Result<T>,
    ) -> Result<T, Failure> {
        let globals = self.globals().ok_or_else(|| after_panic(0))?;
        run::renew();
        guarded(0, || {
            let value = modelpad_python::eval_in(expression, globals, None);
            let result = value.and_then(|value| inspect(&value));
            result.map_err(|error| failure::describe(&error, 0))
        })?
    }

    /// Drops what has been printed since the last step.
    pub(crate) fn discard_output(&self) {
        self.pass.iter().for_each(|pass| drop(pass.take_output()));
    }

    /// The document's variables.
    pub(crate) fn globals(&self) -> Option<&Dict> {
        self.pass.as_ref().map(Pass::globals)
    }

    /// What validation did in a step that [`Settings::tracing`] covers, under the toggles in force.
    pub(crate) fn trace(&self, step: usize) -> Option<&Trace> {
        let mut traces = self.pass.iter().flat_map(|pass| &pass.traces);
        traces
            .find(|(index, _)| *index == step)
            .map(|(_, trace)| trace)
    }

    /// Runs the rest of a plan that the run [`begins`](Self::begins).
    pub(super) fn follow(&mut self, plan: &Plan) {
        self.follow_to(plan, usize::MAX);
    }

    /// Goes on until `count` steps have run.
    pub(super) fn follow_to(&mut self, plan: &Plan, count: usize) {
        let started = Instant::now();
        self.program = Some(plan.program.clone());
        let mut script = Script::new(plan, &self.toggles, &self.settings);
        let count = self
            .settings
            .last_step
            .map_or(count, |last| count.min(last + 1));
        self.steps
            .reserve(plan.items.len().saturating_sub(self.steps.len()));
        for item in plan.items.iter().take(count).skip(self.steps.len()) {
            let step = match (item, &script) {
                (_, Err(error)) => refused(plan, item, error),
                (Item::Statement(..), Ok(script)) => self.step(plan, script, self.steps.len()),
                (Item::Toggle(toggle), _) => match self.toggle(plan, toggle) {
                    Ok((toggled, step)) => {
                        script = Ok(toggled);
                        step
                    }
                    Err(error) => refused(plan, item, &error),
                },
            };
            self.steps.push(step);
        }
        self.elapsed += started.elapsed();
    }

    /// Runs the statement that is step `index`.
    fn step(&mut self, plan: &Plan, script: &Script, index: usize) -> Step {
        let mut step = unrun(plan, &plan.items[index]);
        let traced_as = self.settings.tracing.covers(index).then_some(index);
        let ran = match &mut self.pass {
            _ if self.settings.cancel.is_cancelled() => {
                let message = "the run was stopped";
                Err(Failure::new(
                    FailureKind::Interrupted,
                    "Cancelled",
                    message,
                    step.line,
                ))
            }
            None => Err(after_panic(step.line)),
            Some(pass) => {
                let ran = guarded(step.line, || pass.run(script, step.span, traced_as));
                step.output = pass.take_output();
                ran.inspect_err(|_| self.pass = None)
            }
        };
        step.outcome = ran.unwrap_or_else(|failure| Outcome::Failed(Box::new(failure)));
        step
    }

    /// Starts again with one more toggle in force, and says which steps now end differently.
    fn toggle(&mut self, plan: &Plan, toggle: &Toggle) -> Result<(Script, Step), String> {
        let change = toggle.change.clone().map_err(|error| error.to_string())?;
        let mut toggles = self.toggles.clone();
        toggles.push((toggle.span.start, change));
        let script = Script::new(plan, &toggles, &self.settings);
        let script = script.map_err(|error| error.to_string())?;
        self.toggles = toggles;
        self.pass = None;
        self.pass = Some(Pass::new(&self.settings));

        let mut repeated = Vec::new();
        let mut differences = String::new();
        for index in 0..self.steps.len() {
            let step = match plan.items[index] {
                Item::Statement(..) => self.step(plan, &script, index),
                Item::Toggle(_) => self.steps[index].clone(),
            };
            let before = self.repeated.get(index).unwrap_or(&self.steps[index]);
            if !step.ends_like(before) {
                differences += &difference(&step, before, plan.text());
            }
            repeated.push(step);
        }
        let mut step = unrun(plan, &plan.items[repeated.len()]);
        self.repeated = repeated;
        step.output
            .extend((!differences.is_empty()).then_some(Output {
                stream: Stream::Stdout,
                text: differences,
            }));
        Ok((script, step))
    }
}

/// The step for an item, as it is before it has run.
fn unrun(plan: &Plan, item: &Item) -> Step {
    let span @ Span { start, end } = item.span();
    Step {
        span,
        line: plan.lines.line_of(start),
        last_line: plan.lines.line_of(end),
        kind: item.kind(),
        model: None,
        output: Vec::new(),
        outcome: Outcome::Done,
    }
}

fn refused(plan: &Plan, item: &Item, reason: &impl ToString) -> Step {
    let mut step = unrun(plan, item);
    let failure = Failure::new(
        FailureKind::Exception,
        "ToggleError",
        reason.to_string(),
        step.line,
    );
    step.outcome = Outcome::Failed(Box::new(failure));
    step
}

fn after_panic(line: usize) -> Failure {
    let message = "not run, because of the bug in modelpad that an earlier step met";
    Failure::new(FailureKind::Internal, "InternalError", message, line)
}

/// One line of a toggle's output. It names the step by its source, since records move lines.
fn difference(step: &Step, before: &Step, text: &str) -> String {
    let source = step.span.text(text).lines().next().unwrap_or_default();
    let ending = match (&step.outcome, before.failure()) {
        (Outcome::Failed(failure), _) => format!("fails with {}", failure.brief()),
        (_, Some(_)) => "passes".to_owned(),
        (Outcome::Value { repr } | Outcome::Assigned { repr, .. }, None)
            if step.outcome != before.outcome =>
        {
            format!("gives {}", repr.lines().next().unwrap_or_default())
        }
        _ => "prints something else".to_owned(),
    };
    format!("`{source}` now {ending}\n")
}
