//! `warnings`.

mod catching;
mod deprecated;
mod filters;

use std::cell::RefCell;

use modelpad_value::exception::{USER_WARNING, WARNING};
use modelpad_value::{
    Args, Class, Exception, Export, List, Module, ModuleDef, Result, Shared, Str, Value, run,
    type_error, unsupported,
};
use rustc_hash::FxHashSet;

pub use self::deprecated::DEPRECATED;
use self::filters::Action;
use crate::interpreter::Warning;
use crate::source::{Location, Origin};
use crate::{import, runtime, vm};

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "warnings",
    &[
        Export::function("warn", warn),
        Export::function("warn_explicit", warn_explicit),
        Export::value(SHOW_HOOK, || Ok(run::state::<State>().default_hook.clone())),
        Export::function("formatwarning", format_warning),
        Export::class("catch_warnings", &catching::CATCH_WARNINGS),
        Export::class("WarningMessage", &catching::WARNING_MESSAGE),
        Export::class("deprecated", &DEPRECATED),
    ],
)
.and(filters::EXPORTS);

const SHOW_HOOK: &str = "showwarning";

struct State {
    filters: List,
    /// The warnings that are shown only once and have been; changing the filters clears it.
    shown: RefCell<FxHashSet<(Class, Str, Scope)>>,
    /// The list that `catch_warnings(record=True)` is filling.
    log: Shared<Option<List>>,
    default_hook: Value,
}

impl Default for State {
    fn default() -> Self {
        Self {
            filters: filters::defaults(),
            shown: RefCell::default(),
            log: Shared::default(),
            default_hook: Value::function(SHOW_HOOK, show_warning),
        }
    }
}

/// The stretch of code within which a warning is shown only once.
#[derive(PartialEq, Eq, Hash)]
enum Scope {
    Run,
    Module(Str),
    Line(Str, usize),
}

/// Where a warning is said to come from.
struct Place {
    file: Str,
    line: usize,
    module: Str,
    source_line: Option<String>,
}

impl Place {
    fn of_caller(stack_level: usize) -> Self {
        let Some(frame) = vm::caller(stack_level.saturating_sub(1)) else {
            return Self::named("<sys>".into(), 0, "sys".into());
        };
        Self::at(
            &frame.location(),
            frame.module_name().unwrap_or_else(|| "<string>".into()),
        )
    }

    fn at(location: &Location, module: Str) -> Self {
        let (source, line) = (&location.source, location.line());
        let is_file = matches!(source.origin(), Origin::Script | Origin::Import);
        Self {
            source_line: source.line(line).filter(|_| is_file).map(str::to_owned),
            ..Self::named(source.name().into(), line, module)
        }
    }

    fn named(file: Str, line: usize, module: Str) -> Self {
        Self {
            file,
            line,
            module,
            source_line: None,
        }
    }

    fn describe(&self, category: &Class, message: Str) -> Warning {
        let mut text = format!(
            "{}:{}: {}: {message}\n",
            self.file,
            self.line,
            category.name()
        );
        if let Some(line) = &self.source_line {
            text += &format!("  {}\n", line.trim());
        }
        Warning {
            category: category.clone(),
            message,
            file: self.file.clone(),
            line: self.line,
            text,
        }
    }
}

/// Issues an instance of `Warning`. Level 1 is the innermost Python frame.
pub(crate) fn issue(warning: Value, stack_level: usize) -> Result<()> {
    issue_at(warning, &Place::of_caller(stack_level))
}

/// Issues an instance of `Warning` about code that is not running.
pub(crate) fn issue_about(warning: Value, location: &Location) -> Result<()> {
    let module = location.source.name().trim_end_matches(".py");
    issue_at(warning, &Place::at(location, module.into()))
}

fn issue_at(warning: Value, place: &Place) -> Result<()> {
    let state = run::state::<State>();
    let (category, message) = (warning.class(), warning.str()?);
    let once_for = match filters::action_for(&state.filters, &category, &message, place)? {
        Action::Ignore => return Ok(()),
        Action::Error => {
            return Err(
                Exception::from_value(&warning).unwrap_or_else(|| not_a_category(&category.into()))
            );
        }
        Action::Always => None,
        Action::Once => Some(Scope::Run),
        Action::Module => Some(Scope::Module(place.module.clone())),
        Action::Default => Some(Scope::Line(place.module.clone(), place.line)),
    };
    if let Some(scope) = once_for
        && !state
            .shown
            .borrow_mut()
            .insert((category.clone(), message.clone(), scope))
    {
        return Ok(());
    }
    let details = [
        warning,
        category.clone().into(),
        place.file.clone().into(),
        place.line.into(),
    ];
    if let Some(hook) = installed_hook().filter(|hook| !hook.is(&state.default_hook)) {
        return hook
            .call(&[&details[..], &[Value::None, Value::None]].concat())
            .map(drop);
    }
    match state.log.get() {
        Some(log) => log.push(Value::from(&catching::WARNING_MESSAGE).call(&details)?),
        None => runtime::current().show_warning(&place.describe(&category, message))?,
    }
    Ok(())
}

/// `warnings.showwarning`, if a script has read or set it.
fn installed_hook() -> Option<Value> {
    import::loaded_module("warnings")?
        .downcast::<Module>()?
        .globals()
        .get_name(SHOW_HOOK)
}

fn not_a_category(category: &Value) -> Exception {
    type_error(format!(
        "category must be a Warning subclass, not '{}'",
        category.type_name()
    ))
}

fn to_warning(message: &Value, category: Option<&Value>) -> Result<Value> {
    if message.is_a(&WARNING) {
        return Ok(message.clone());
    }
    let category = category
        .and_then(Value::non_none)
        .cloned()
        .unwrap_or_else(|| Value::from(&USER_WARNING));
    if !category
        .as_class()
        .is_some_and(|class| class.inherits(&WARNING))
    {
        return Err(not_a_category(&category));
    }
    category.call(std::slice::from_ref(message))
}

fn warn(args: Args) -> Result<Value> {
    // `source` only names the object behind a `ResourceWarning`, for tracemalloc.
    let ([message], [category, level, _source], [skipped]) = args.bind_all(
        "warn",
        ["message"],
        ["category", "stacklevel", "source"],
        ["skip_file_prefixes"],
    )?;
    if skipped.map_or(Ok(false), Value::truthy)? {
        return Err(unsupported("`skip_file_prefixes` in `warnings.warn`"));
    }
    let level = level.map_or(Ok(1), Value::to_i64)?.max(1);
    issue(to_warning(message, category)?, level as usize).map(|()| Value::None)
}

fn warn_explicit(args: Args) -> Result<Value> {
    let ([message, category, file, line], [module]) = args.bind(
        "warn_explicit",
        ["message", "category", "filename", "lineno"],
        ["module"],
    )?;
    let module = module.and_then(Value::non_none).unwrap_or(file).str()?;
    let place = Place::named(file.str()?, line.to_i64()?.max(0) as usize, module);
    issue_at(to_warning(message, Some(category))?, &place).map(|()| Value::None)
}

const DETAILS: [&str; 4] = ["message", "category", "filename", "lineno"];

fn describe(
    [message, category, file, line]: [&Value; 4],
    source_line: Option<&Value>,
) -> Result<Warning> {
    let place = Place {
        source_line: source_line.and_then(Value::as_str).map(Str::to_string),
        ..Place::named(file.str()?, line.to_i64()?.max(0) as usize, Str::default())
    };
    Ok(place.describe(category.expect_class()?, message.str()?))
}

fn format_warning(args: Args) -> Result<Value> {
    let (details, [line]) = args.bind("formatwarning", DETAILS, ["line"])?;
    Ok(describe(details, line)?.text.into())
}

fn show_warning(args: Args) -> Result<Value> {
    let (details, [file, line]) = args.bind(SHOW_HOOK, DETAILS, ["file", "line"])?;
    let warning = describe(details, line)?;
    match file.and_then(Value::non_none) {
        Some(file) => drop(file.call_method("write", &[warning.text.into()])?),
        None => runtime::current().show_warning(&warning)?,
    }
    Ok(Value::None)
}
