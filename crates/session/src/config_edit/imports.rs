//! Keeps the imports in step with the names that an edit brings in or takes out.

use modelpad_pydantic::Version;
use ruff_python_ast::token::TokenKind;
use ruff_python_ast::{Alias, Stmt, StmtImportFrom};

use super::comma_list::CommaList;
use super::source::{Edit, Source, span};
use super::{EditError, Rewrite};
use crate::report::Span;

/// The names that an edit may write, each with its module under the Pydantic package.
fn known_names(version: Version) -> &'static [(&'static str, &'static str)] {
    match version {
        Version::V1 => &[("to_camel", ".utils"), ("to_lower_camel", ".utils")],
        Version::V2 => &[
            ("ConfigDict", ""),
            ("Extra", ""),
            ("to_camel", ".alias_generators"),
            ("to_pascal", ".alias_generators"),
            ("to_snake", ".alias_generators"),
        ],
    }
}

/// Imports the known names that `rewrite` began to use, above the statement that was at `step`
/// in `before`, and drops the imports of those that it stopped using.
pub(super) fn reconcile(
    rewrite: &mut Rewrite,
    before: &Source,
    step: usize,
    version: Version,
) -> Result<(), EditError> {
    let steps_above = before.body().partition_point(|it| span(it).start < step);
    let steps_from_end = before.body().len() - steps_above;
    for (name, submodule) in known_names(version) {
        if !rewrite.text.contains(name) {
            continue;
        }
        let text = rewrite.text.clone();
        let source = Source::parse(&text)?;
        let (above, below) = source.body().split_at(source.body().len() - steps_from_end);
        let module = format!("{}{submodule}", package(&source));
        let (used, was_used) = (uses(&source, name), uses(before, name));
        if used > was_used && !above.iter().any(|it| binds(it, name, &module)) {
            rewrite.edit(add(&source, above, span(&below[0]), &module, name));
        } else if used == 0 && was_used > 0 {
            rewrite.edit(remove(&source, &module, name));
        }
    }
    Ok(())
}

/// The version whose options a text's models take: 1 if it imports from `pydantic.v1`, and
/// otherwise the one that it runs on.
pub fn version_in_use(text: &str, chosen: Version) -> Version {
    if imports_version_1(text) {
        Version::V1
    } else {
        chosen
    }
}

/// How this text spells a call that makes a config.
pub(super) fn config_dict(source: &Source, version: Version) -> String {
    if version == Version::V1 {
        return "dict".to_owned();
    }
    let mut imports = from_imports(source.body());
    let package = source.body().iter().filter_map(Stmt::as_import_stmt);
    let mut package = package.flat_map(|import| &import.names);
    match package.find(|alias| alias.name.as_str() == "pydantic") {
        Some(alias) if !imports.any(|(module, _)| module == "pydantic") => {
            format!("{}.ConfigDict", bound_name(alias))
        }
        _ => "ConfigDict".to_owned(),
    }
}

/// Whether a global name was imported from Pydantic, or is its package.
pub(super) fn comes_from_pydantic(source: &Source, name: &str) -> bool {
    name == "pydantic"
        || from_imports(source.body()).any(|(module, import)| {
            let mut names = import.names.iter().map(bound_name);
            module.starts_with("pydantic") && names.any(|bound| bound == name)
        })
}

fn package(source: &Source) -> &'static str {
    if imports_version_1(source.text) {
        "pydantic.v1"
    } else {
        "pydantic"
    }
}

fn imports_version_1(text: &str) -> bool {
    text.lines()
        .any(|line| line.starts_with("from pydantic.v1"))
}

fn from_imports(statements: &[Stmt]) -> impl Iterator<Item = (&str, &StmtImportFrom)> {
    let imports = statements.iter().filter_map(Stmt::as_import_from_stmt);
    imports.filter_map(|import| Some((import.module.as_ref()?.as_str(), import)))
}

fn bound_name(alias: &Alias) -> &str {
    alias.asname.as_ref().unwrap_or(&alias.name).as_str()
}

fn is_import(statement: &Stmt) -> bool {
    matches!(statement, Stmt::Import(_) | Stmt::ImportFrom(_))
}

/// How often a name appears outside imports, other than as an attribute.
fn uses(source: &Source, name: &str) -> usize {
    let statements = source.body().iter().filter(|it| !is_import(it));
    let pairs = statements.flat_map(|statement| source.tokens_in(span(statement)).windows(2));
    pairs
        .filter(|pair| pair[0].kind() != TokenKind::Dot && source.of(&pair[1]) == name)
        .count()
}

fn binds(statement: &Stmt, name: &str, module: &str) -> bool {
    match statement {
        Stmt::ImportFrom(import) => import.names.iter().map(bound_name).any(|bound| {
            let from = import.module.as_ref().map(|module| module.as_str());
            bound == name || (bound == "*" && from == Some(module))
        }),
        Stmt::FunctionDef(function) => function.name.as_str() == name,
        _ => super::site::assignment(statement).is_some_and(|(bound, _)| bound == name),
    }
}

fn add(source: &Source, above: &[Stmt], step: Span, module: &str, name: &str) -> Vec<Edit> {
    let mut imports = from_imports(above);
    if let Some((_, import)) = imports.find(|(from, _)| *from == module) {
        let names = || import.names.iter().map(|alias| alias.name.as_str());
        let place = if names().is_sorted() {
            names().take_while(|other| *other < name).count()
        } else {
            import.names.len()
        };
        return imported_names(source, import).insert(place, name);
    }
    let line = format!("from {module} import {name}");
    let pydantic = from_imports(above).filter(|(from, _)| from.starts_with("pydantic"));
    let last = pydantic.last().map(|(_, import)| span(import));
    vec![
        match last.or(above.iter().rfind(|it| is_import(it)).map(span)) {
            Some(import) => source.insert_below(import.end, &line),
            None => source.insert_above(step.start, &line),
        },
    ]
}

fn remove(source: &Source, module: &str, name: &str) -> Vec<Edit> {
    let imports = from_imports(source.body()).filter(|(from, _)| *from == module);
    let edits = imports.filter_map(|(_, import)| {
        let alias = import
            .names
            .iter()
            .find(|alias| source.of(*alias) == name)?;
        Some(match import.names.len() {
            1 => vec![source.remove_lines(span(import))],
            _ => imported_names(source, import).remove(span(alias).start),
        })
    });
    edits.flatten().collect()
}

fn imported_names<'a>(source: &'a Source<'a>, import: &StmtImportFrom) -> CommaList<'a> {
    let whole = span(import);
    let mut tokens = source.tokens_in(whole).iter();
    match tokens.find(|token| token.kind() == TokenKind::Lpar) {
        Some(open) => CommaList::bracketed(source, Span::new(span(open).start, whole.end)),
        None => {
            let start = import.names.first().map_or(whole, span).start;
            CommaList::bare(source, Span::new(start, whole.end))
        }
    }
}
