//! The trace that this thread is writing.

use std::cell::{Cell, RefCell};
use std::mem;

use modelpad_value::{Dict, Str};

use super::{Absence, Event, Note, Outcome, Preview, Step, Subject};
use crate::Exactness;
use crate::errors::Checked;
use crate::schema::SchemaKind;
use crate::state::State;

#[derive(Default)]
struct Recorder {
    finished: Vec<Event>,
    /// The steps that have been entered and not left, outermost first.
    open: Vec<Step>,
    /// How many more events fit.
    room: usize,
    limit: usize,
}

thread_local! {
    static ON: Cell<bool> = const { Cell::new(false) };
    static RECORDER: RefCell<Recorder> = RefCell::default();
}

/// Starts an empty trace. It pauses after `limit` events, until [`take`] makes room again.
pub fn start(limit: usize) {
    RECORDER.set(Recorder {
        room: limit,
        limit,
        ..Recorder::default()
    });
    ON.set(limit > 0);
}

/// Takes the events that are complete, and goes on recording.
pub fn take() -> Vec<Event> {
    RECORDER.with_borrow_mut(|recorder| {
        recorder.room = recorder.limit;
        ON.set(recorder.limit > 0);
        mem::take(&mut recorder.finished)
    })
}

/// Stops recording, and gives the events not yet taken. Call it before the run ends.
pub fn stop() -> Vec<Event> {
    ON.set(false);
    RECORDER.take().finished
}

/// Whether events are being recorded.
#[inline]
pub fn is_on() -> bool {
    ON.get()
}

/// Opens a step. Call it only if [`is_on`], and then always call [`exit`], on or not.
pub fn enter(subject: Subject, input: Option<Preview>) {
    RECORDER.with_borrow_mut(|recorder| {
        recorder.open.push(Step {
            subject,
            input,
            events: Vec::new(),
            outcome: Outcome::Omitted,
        });
        recorder.spend();
    });
}

/// Closes the innermost open step.
pub fn exit(outcome: Outcome) {
    RECORDER.with_borrow_mut(|recorder| {
        if let Some(step) = recorder.open.pop() {
            recorder.add(Event::Step(Step { outcome, ..step }));
        }
    });
}

/// Adds a note to the innermost open step. `make` is called only if the trace is on.
#[inline]
pub fn note(make: impl FnOnce() -> Note) {
    if is_on() {
        add_note(make());
    }
}

#[cold]
fn add_note(note: Note) {
    RECORDER.with_borrow_mut(|recorder| {
        recorder.add(Event::Note(note));
        recorder.spend();
    });
}

/// Records `work` as a step, with the exactness that it reached by itself.
#[cold]
pub(crate) fn checked(
    subject: Subject,
    input: Option<Preview>,
    state: &mut State,
    work: &mut dyn FnMut(&mut State) -> Checked,
) -> Checked {
    enter(subject, input);
    let outer = mem::replace(&mut state.exactness, Exactness::Exact);
    let result = work(state);
    exit(Outcome::of(&result, state.exactness, state.input_type));
    state.loosen(outer);
    result
}

/// The fields of the model being validated that `data` lacks, each with the reason.
pub(crate) fn absent_fields(data: &Dict, current: Option<&Str>) -> Vec<(String, Absence)> {
    RECORDER.with_borrow(|recorder| {
        let mut steps = recorder.open.iter().rev();
        let Some((owner, names)) = steps.find_map(|step| Some((step, field_names(&step.subject)?)))
        else {
            return Vec::new();
        };
        let reason = |name: &Str| {
            let is_it = |step: &&Step| match &step.subject {
                Subject::Field(field) => name == field.as_str(),
                _ => false,
            };
            match owner.steps().find(is_it).map(|step| &step.outcome) {
                _ if current == Some(name) => Absence::Current,
                None => Absence::Later,
                Some(Outcome::Failed { .. }) => Absence::Failed,
                Some(_) => Absence::Omitted,
            }
        };
        let absent = names.into_iter().filter(|name| !data.has_name(*name));
        absent
            .map(|name| (name.to_string(), reason(name)))
            .collect()
    })
}

fn field_names(subject: &Subject) -> Option<Vec<&Str>> {
    let Subject::Schema(schema) = subject else {
        return None;
    };
    match &schema.kind {
        SchemaKind::ModelFields(model) => Some(model.fields.iter().map(|(name, _)| name).collect()),
        SchemaKind::TypedDict(dict) => Some(dict.fields.iter().map(|(name, _)| name).collect()),
        SchemaKind::DataclassArgs(args) => {
            Some(args.fields.iter().map(|field| &field.name).collect())
        }
        _ => None,
    }
}

impl Recorder {
    fn add(&mut self, event: Event) {
        let events = self
            .open
            .last_mut()
            .map_or(&mut self.finished, |step| &mut step.events);
        events.push(event);
    }

    fn spend(&mut self) {
        self.room = self.room.saturating_sub(1);
        if self.room == 0 && ON.replace(false) {
            self.add(Event::Note(Note::Truncated));
        }
    }
}
