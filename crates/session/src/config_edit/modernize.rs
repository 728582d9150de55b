//! Rewrites Pydantic 1's `class Config` as Pydantic 2's `model_config`.

use modelpad_pydantic::{ConfigOption, Version};
use ruff_python_ast::helpers::is_docstring_stmt;
use ruff_python_ast::{Expr, Stmt, StmtClassDef};

use super::definition::{Definition, Form};
use super::site::{assignment, last_name};
use super::source::{Source, span};
use super::{EditError, Rewrite, imports};
use crate::report::Span;

/// Options that Pydantic 2 dropped because it always acts as if they were on.
const ALWAYS_ON: &[&str] = &["smart_union", "underscore_attrs_are_private"];

/// The widest line written before the options go one to a line.
const LINE_WIDTH: usize = 88;

/// `text` with the `class Config` of `model` rewritten as `model_config`, under the new names.
pub fn modernize(text: &str, model: &str) -> Result<Rewrite, EditError> {
    let source = Source::parse(text)?;
    let definition = Definition::find(&source, model, text.len())?;
    let config = config_class(definition.form);
    let config = config.ok_or_else(|| EditError::NoConfigClass(model.to_owned()))?;
    let lines = arguments(&source, config).map_err(|what| EditError::NoCounterpart {
        model: model.to_owned(),
        what,
    })?;

    let whole = Span::new(span(config).start, source.line_end(span(config).end));
    let indent = source.indent_before(whole.start).unwrap_or_default();
    let open = format!(
        "model_config = {}(",
        imports::config_dict(&source, Version::V2)
    );
    let one_line = format!("{open}{})", lines.join(" ").trim_end_matches(','));
    let has_comments = source.comments_in(whole).next().is_some();
    let statement = if has_comments || indent.len() + one_line.len() > LINE_WIDTH {
        let newline = source.newline();
        let unit = if indent.contains('\t') { "\t" } else { "    " };
        let lines = lines
            .iter()
            .map(|line| format!("{indent}{unit}{line}{newline}"));
        format!("{open}{newline}{}{indent})", lines.collect::<String>())
    } else {
        one_line
    };

    let mut rewrite = Rewrite::replacing(text, whole, &statement);
    imports::reconcile(&mut rewrite, &source, definition.step.start, Version::V2)?;
    Ok(rewrite)
}

fn config_class(form: Form<'_>) -> Option<&StmtClassDef> {
    let Form::Class(class) = form else {
        return None;
    };
    let mut classes = class.body.iter().filter_map(Stmt::as_class_def_stmt);
    classes.find(|inner| inner.name.as_str() == "Config")
}

/// The lines between the brackets, or else the name of what cannot be translated.
fn arguments(source: &Source, config: &StmtClassDef) -> Result<Vec<String>, String> {
    if let Some(base) = config.bases().first() {
        return Err(format!("the base {}", source.of(base)));
    }
    let mut lines = Vec::new();
    let mut done = span(config).start;
    for statement in &config.body {
        let whole = span(statement);
        let above = source.comments_in(Span::new(done, whole.start));
        lines.extend(above.map(|comment| comment.text(source.text).to_owned()));
        let rest_of_line = Span::new(whole.end, source.line_end(whole.end));
        let comment = source.comments_in(rest_of_line).next();
        done = comment.unwrap_or(whole).end;
        let comment = comment.map(|comment| comment.text(source.text));
        match (argument(source, statement)?, comment) {
            (Some(argument), Some(comment)) => lines.push(format!("{argument},  {comment}")),
            (Some(argument), None) => lines.push(format!("{argument},")),
            (None, comment) => lines.extend(comment.map(str::to_owned)),
        }
    }
    Ok(lines)
}

fn argument(source: &Source, statement: &Stmt) -> Result<Option<String>, String> {
    let Some((name, value)) = assignment(statement) else {
        return match statement {
            _ if statement.is_pass_stmt() || is_docstring_stmt(statement) => Ok(None),
            Stmt::FunctionDef(function) => Err(format!("the method {}", function.name)),
            _ => Err("a statement that is not an assignment".to_owned()),
        };
    };
    let flag = value.as_boolean_literal_expr().map(|literal| literal.value);
    let spelled = match value {
        Expr::Attribute(member) if last_name(&member.value) == Some("Extra") => {
            source.requoted(&format!("'{}'", member.attr))
        }
        _ => source.of(value).to_owned(),
    };
    let renamed = ConfigOption::find(Version::V1, name).and_then(|option| option.counterpart);
    let current = renamed.or(ConfigOption::find(Version::V2, name).map(|option| option.name));
    match (name, flag, current) {
        (_, _, Some(current)) => Ok(Some(format!("{current}={spelled}"))),
        ("allow_mutation", Some(true), _) => Ok(Some("frozen=False".to_owned())),
        ("allow_mutation", Some(false), _) => Ok(Some("frozen=True".to_owned())),
        (_, Some(true), _) if ALWAYS_ON.contains(&name) => Ok(None),
        _ => Err(name.to_owned()),
    }
}
