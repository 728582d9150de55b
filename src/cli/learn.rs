//! `modelpad learn`.

use std::path::Path;

use modelpad_session::lessons::{Course, CourseError, Progress};
use modelpad_session::report::{Marked, Role};
use modelpad_session::runner::{Limits, Settings};
use modelpad_session::store::{python_files, state_folder};

use super::{Context, Error, Status, interactive};

#[derive(clap::Args)]
pub(super) struct Args {
    /// A lesson's number or name, or a teacher's file or folder [default: where you left off]
    lesson: Option<String>,
    /// List the lessons with your progress
    #[arg(long, conflicts_with = "check")]
    list: bool,
    /// Verify that each starter fails, each solution passes and each answer is right
    #[arg(long)]
    check: bool,
}

pub(super) fn run(args: Args, context: &Context) -> Result<Status, Error> {
    let path = args.lesson.as_deref().map(Path::new);
    let path = path.filter(|path| {
        path.exists() || path.components().count() > 1 || path.extension().is_some()
    });
    if let (true, Some(path)) = (args.check, path) {
        return check_files(path, context);
    }
    let course = path.map_or_else(|| Ok(Course::built_in()), Course::open)?;
    let name = args.lesson.as_deref().filter(|_| path.is_none());
    let chosen = name.map(|name| course.find(name)).transpose()?;
    if args.list {
        context.console()?.print(&listing(&course))?;
        return Ok(Status::Success);
    }
    if !args.check {
        return interactive::learn(course, chosen, context);
    }
    let mut passed = true;
    for (index, lesson) in course.lessons.iter().enumerate() {
        if chosen.is_none_or(|chosen| chosen == index) {
            passed &= report(&lesson.id, &lesson.faults(&settings(context)), context)?;
        }
    }
    Ok(Status::passed(passed))
}

fn settings(context: &Context) -> Settings {
    Settings {
        limits: context.limits(Limits::INTERACTIVE),
        ..Settings::default()
    }
}

/// Checks every file, so that one that is no lesson does not hide the faults of the rest.
fn check_files(path: &Path, context: &Context) -> Result<Status, Error> {
    let mut passed = true;
    for file in python_files(path)? {
        let faults = match Course::read_lesson(&file) {
            Ok(lesson) => lesson.faults(&settings(context)),
            Err(CourseError::Lesson(_, error)) => vec![error.to_string()],
            Err(unreadable) => return Err(unreadable.into()),
        };
        passed &= report(&file.to_string_lossy(), &faults, context)?;
    }
    if passed {
        Course::open(path)?;
    }
    Ok(Status::passed(passed))
}

fn report(name: &str, faults: &[String], context: &Context) -> Result<bool, Error> {
    let verdict = match faults {
        [] => Marked::of(Role::Success, "ok    "),
        _ => Marked::of(Role::Error, "FAILED"),
    };
    let details = String::from_iter(faults.iter().flat_map(|fault| ["  ", fault, "\n"]));
    context
        .console()?
        .print(&verdict.with(Role::Plain, format!("  {name}\n{details}")))?;
    Ok(faults.is_empty())
}

fn listing(course: &Course) -> Marked {
    let progress = state_folder().map(|folder| Progress::of(course, &folder));
    let width = course
        .lessons
        .iter()
        .map(|it| it.id.chars().count())
        .max()
        .unwrap_or(0);
    let (mut text, mut solved) = (Marked::new(), 0);
    for (index, lesson) in course.lessons.iter().enumerate() {
        let progress = progress
            .as_ref()
            .map(|it| it.get(lesson))
            .unwrap_or_default();
        let (role, state) = match (
            progress.solved,
            progress.edits.is_some() || progress.predicted.is_some(),
        ) {
            (true, _) => (Role::Success, "done   "),
            (false, true) => (Role::Warning, "started"),
            (false, false) => (Role::Muted, "new    "),
        };
        solved += usize::from(progress.solved);
        text.push(Role::Muted, format!("{:>2}  ", index + 1));
        text.push(role, state);
        text.push(Role::Field, format!("  {:width$}  ", lesson.id));
        text.push(Role::Plain, format!("{}\n", lesson.title));
    }
    text.with(
        Role::Muted,
        format!("\n{solved} of {} done.\n", course.lessons.len()),
    )
}
