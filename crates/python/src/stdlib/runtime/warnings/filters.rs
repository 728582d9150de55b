//! The list of filters, which decides what becomes of each warning.

use modelpad_value::exception::{
    DEPRECATION_WARNING, IMPORT_WARNING, PENDING_DEPRECATION_WARNING, RESOURCE_WARNING, WARNING,
};
use modelpad_value::{
    Args, Class, ClassDef, Export, List, Result, Str, Value, run, type_error, value_error,
};

use super::{Place, State};

pub(super) static EXPORTS: &[Export] = &[
    Export::value("filters", || {
        Ok(run::state::<State>().filters.clone().into())
    }),
    Export::function("simplefilter", simple_filter),
    Export::function("filterwarnings", filter_warnings),
    Export::function("resetwarnings", |args| {
        let ([], []) = args.unpack("resetwarnings")?;
        replace(Vec::new());
        Ok(Value::None)
    }),
];

pub(super) enum Action {
    Error,
    Ignore,
    Always,
    /// Once for each line.
    Default,
    /// Once for each module.
    Module,
    Once,
}

impl Action {
    fn parse(name: &Value) -> Result<Self> {
        match name.as_str().map(Str::as_str) {
            Some("error") => Ok(Self::Error),
            Some("ignore") => Ok(Self::Ignore),
            Some("always") => Ok(Self::Always),
            Some("default") => Ok(Self::Default),
            Some("module") => Ok(Self::Module),
            Some("once") => Ok(Self::Once),
            _ => Err(value_error(format!("invalid action: {}", name.repr()?))),
        }
    }
}

pub(super) fn defaults() -> List {
    let filter = |action: &str, category: &'static ClassDef, module: Option<&str>| {
        Value::tuple([
            action.into(),
            Value::None,
            category.into(),
            module.into(),
            Value::Int(0),
        ])
    };
    List::from(vec![
        filter("default", &DEPRECATION_WARNING, Some("__main__")),
        filter("ignore", &DEPRECATION_WARNING, None),
        filter("ignore", &PENDING_DEPRECATION_WARNING, None),
        filter("ignore", &IMPORT_WARNING, None),
        filter("ignore", &RESOURCE_WARNING, None),
    ])
}

/// Sets the filters, after which every warning may be shown again.
pub(super) fn replace(filters: Vec<Value>) {
    let state = run::state::<State>();
    let _old = std::mem::replace(&mut *state.filters.borrow_mut(), filters);
    state.shown.borrow_mut().clear();
}

pub(super) fn action_for(
    filters: &List,
    category: &Class,
    message: &Str,
    place: &Place,
) -> Result<Action> {
    for filter in filters.iter() {
        let [action, text, wanted, module, line] = &filter.expect_tuple()?[..] else {
            return Err(value_error(
                "each item of warnings.filters must be a 5-tuple",
            ));
        };
        if Value::from(category).is_subclass(wanted)?
            && matches(text, message)?
            && matches(module, &place.module)?
            && [0, place.line as i64].contains(&line.to_i64()?)
        {
            return Action::parse(action);
        }
    }
    Ok(Action::Default)
}

fn matches(pattern: &Value, text: &Str) -> Result<bool> {
    match pattern {
        Value::None => Ok(true),
        Value::Str(exact) => Ok(exact == text),
        compiled => compiled.call_method("match", &[text.into()])?.truthy(),
    }
}

pub(super) fn simple_filter(args: Args) -> Result<Value> {
    let ([action], [category, line, append]) =
        args.bind("simplefilter", ["action"], ["category", "lineno", "append"])?;
    add(action, [Value::None, Value::None], [category, line, append])
}

fn filter_warnings(args: Args) -> Result<Value> {
    let ([action], [message, category, module, line, append]) = args.bind(
        "filterwarnings",
        ["action"],
        ["message", "category", "module", "lineno", "append"],
    )?;
    if category.is_some_and(|category| {
        !category
            .as_class()
            .is_some_and(|class| class.inherits(&WARNING))
    }) {
        return Err(type_error("category must be a Warning subclass"));
    }
    const IGNORE_CASE: i64 = 2;
    let patterns = [
        pattern(message, "message", IGNORE_CASE)?,
        pattern(module, "module", 0)?,
    ];
    add(action, patterns, [category, line, append])
}

fn pattern(source: Option<&Value>, name: &str, flags: i64) -> Result<Value> {
    match source.map(Value::as_str) {
        Some(None) => Err(type_error(format!("{name} must be a string"))),
        Some(Some(source)) if !source.is_empty() => {
            run::import("re", "compile")?.call(&[source.into(), flags.into()])
        }
        _ => Ok(Value::None),
    }
}

fn add(
    action: &Value,
    [message, module]: [Value; 2],
    [category, line, append]: [Option<&Value>; 3],
) -> Result<Value> {
    Action::parse(action)?;
    let category = category.cloned().unwrap_or_else(|| Value::from(&WARNING));
    let line = line.map_or(Ok(0), Value::to_i64)?;
    if line < 0 {
        return Err(value_error("lineno must be an int >= 0"));
    }
    let new = Value::tuple([action.clone(), message, category, module, line.into()]);
    let mut filters = run::state::<State>().filters.to_vec();
    let mut twin = None;
    for (position, filter) in filters.iter().enumerate() {
        if filter.equals(&new)? {
            twin = Some(position);
        }
    }
    if !append.map_or(Ok(false), Value::truthy)? {
        twin.map(|position| filters.remove(position));
        filters.insert(0, new);
    } else if twin.is_none() {
        filters.push(new);
    }
    replace(filters);
    Ok(Value::None)
}
