//! "Did you mean ...?"

use modelpad_value::exception::{ATTRIBUTE_ERROR, IMPORT_ERROR, NAME_ERROR};
use modelpad_value::{Exception, Str, Value};

use crate::objects::traceback_entries;
use crate::{builtins, import};

/// Python's weights and limits, which decide when it makes a suggestion.
const EDIT_COST: usize = 2;
const CASE_COST: usize = 1;
const LONGEST_NAME: usize = 40;
const MOST_CANDIDATES: usize = 750;

/// The hint that a traceback adds to a `NameError`, `AttributeError` or `ImportError`.
pub fn suggestion(error: &Exception) -> Option<String> {
    let field = |name| error.instance().slot(name);
    let name = field("name")?.as_str()?.clone();
    if error.is_a(&NAME_ERROR) {
        return for_variable(error, &name);
    }
    let (wrong, owner) = if error.is_a(&ATTRIBUTE_ERROR) {
        (name, field("obj")?)
    } else if error.is_a(&IMPORT_ERROR) {
        (
            field("name_from")?.as_str()?.clone(),
            import::loaded_module(&name)?,
        )
    } else {
        return None;
    };
    let names = owner.dir().ok()?;
    let names = names.iter().filter_map(Value::as_str).map(Str::as_str);
    let visible = names.filter(|name| wrong.starts_with('_') || !name.starts_with('_'));
    Some(format!(
        "Did you mean: '{}'?",
        closest_name(&wrong, visible)?
    ))
}

fn for_variable(error: &Exception, wrong: &Str) -> Option<String> {
    let frame = traceback_entries(error).pop()?.frame;
    let locals = frame.locals_snapshot();
    let on_self = locals
        .get_name("self")
        .is_some_and(|this| this.has_attr(wrong).unwrap_or(false));
    let closest = if on_self {
        Some(format!("self.{wrong}"))
    } else {
        let variables: Vec<Str> = locals
            .names()
            .chain(frame.globals().names())
            .map(|(name, _)| name)
            .collect();
        let mut names: Vec<&str> = variables.iter().map(Str::as_str).collect();
        names.extend(builtins::names().map(|name| -> &str { name }));
        closest_name(wrong, names).map(str::to_owned)
    };
    let is_module = import::STANDARD_NAMES
        .split_whitespace()
        .any(|module| *wrong == module);
    match closest {
        Some(name) if is_module => Some(format!(
            "Did you mean: '{name}'? Or did you forget to import '{wrong}'?"
        )),
        Some(name) => Some(format!("Did you mean: '{name}'?")),
        None => is_module.then(|| format!("Did you forget to import '{wrong}'?")),
    }
}

/// The candidate nearest to `wrong`, if no more than a third of their letters differ.
pub(crate) fn closest_name<'a>(
    wrong: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    if wrong.len() > LONGEST_NAME {
        return None;
    }
    (candidates.into_iter().take(MOST_CANDIDATES))
        .filter(|candidate| *candidate != wrong && candidate.len() <= LONGEST_NAME)
        .map(|candidate| (distance(wrong.as_bytes(), candidate.as_bytes()), candidate))
        .filter(|(cost, candidate)| *cost <= (wrong.len() + candidate.len() + 3) * EDIT_COST / 6)
        .min_by_key(|(cost, _)| *cost)
        .map(|(_, candidate)| candidate)
}

/// Levenshtein's distance, with a change of case costing less than other edits.
fn distance(from: &[u8], to: &[u8]) -> usize {
    let mut row: Vec<usize> = (0..=to.len()).map(|length| length * EDIT_COST).collect();
    for old in from {
        let mut diagonal = row[0];
        row[0] += EDIT_COST;
        for (index, new) in to.iter().enumerate() {
            let replacing = match old {
                _ if old == new => 0,
                _ if old.eq_ignore_ascii_case(new) => CASE_COST,
                _ => EDIT_COST,
            };
            let best = (diagonal + replacing).min(row[index].min(row[index + 1]) + EDIT_COST);
            diagonal = std::mem::replace(&mut row[index + 1], best);
        }
    }
    row[to.len()]
}
