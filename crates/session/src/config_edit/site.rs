//! One place where options are written down.

use ruff_python_ast::{Arguments, Expr, Stmt, StmtClassDef};

use super::comma_list::CommaList;
use super::source::{Edit, Source, span};
use crate::report::Span;

/// Keyword arguments, a dict display, or the body of a `class Config`.
pub(super) struct Site<'a> {
    source: &'a Source<'a>,
    style: Style<'a>,
    pub(super) entries: Vec<Entry<'a>>,
    /// Removes whatever holds the site, once its last option goes.
    removal: Option<Vec<Edit>>,
}

enum Style<'a> {
    Keywords(CommaList<'a>),
    Dict(CommaList<'a>),
    Attributes(&'a StmtClassDef),
}

/// One option with its value.
pub(super) struct Entry<'a> {
    pub(super) name: &'a str,
    pub(super) value: &'a Expr,
    pub(super) whole: Span,
}

impl<'a> Site<'a> {
    pub(super) fn keywords(source: &'a Source<'a>, arguments: &'a Arguments) -> Self {
        let entries = arguments.keywords.iter().filter_map(|keyword| {
            Some(Entry {
                name: keyword.arg.as_ref()?.as_str(),
                value: &keyword.value,
                whole: span(keyword),
            })
        });
        let list = CommaList::bracketed(source, span(arguments));
        Self::new(source, Style::Keywords(list), entries.collect())
    }

    /// The site in `ConfigDict(...)`, `dict(...)` or `{...}`. Any other expression is opaque.
    pub(super) fn expression(source: &'a Source<'a>, expression: &'a Expr) -> Option<Self> {
        match expression {
            Expr::Call(call) => {
                let callee = last_name(&call.func)?;
                let is_dict = callee == "dict" || callee.ends_with("ConfigDict");
                // A second value for a key that `**` also gives would be a `TypeError`.
                let mut keywords = call.arguments.keywords.iter();
                let is_plain = keywords.all(|keyword| keyword.arg.is_some());
                (is_dict && is_plain).then(|| Self::keywords(source, &call.arguments))
            }
            Expr::Dict(dict) => {
                let entries = dict.items.iter().filter_map(|item| {
                    let key = item.key.as_ref()?.as_string_literal_expr()?;
                    Some(Entry {
                        name: key.value.to_str(),
                        value: &item.value,
                        whole: Span::new(span(key).start, span(&item.value).end),
                    })
                });
                let list = CommaList::bracketed(source, span(dict));
                Some(Self::new(source, Style::Dict(list), entries.collect()))
            }
            _ => None,
        }
    }

    pub(super) fn attributes(source: &'a Source<'a>, class: &'a StmtClassDef) -> Self {
        let entries = class.body.iter().filter_map(|statement| {
            let (name, value) = assignment(statement)?;
            let whole = span(statement);
            Some(Entry { name, value, whole })
        });
        Self::new(source, Style::Attributes(class), entries.collect())
    }

    fn new(source: &'a Source<'a>, style: Style<'a>, entries: Vec<Entry<'a>>) -> Self {
        Self {
            source,
            style,
            entries,
            removal: None,
        }
    }

    pub(super) fn removed_by(mut self, removal: Option<Vec<Edit>>) -> Self {
        self.removal = removal;
        self
    }

    pub(super) fn entry(&self, name: &str) -> Option<&Entry<'a>> {
        self.entries.iter().rev().find(|entry| entry.name == name)
    }

    pub(super) fn set(&self, name: &str, value: &str) -> Vec<Edit> {
        if let Some(entry) = self.entry(name) {
            return vec![Edit::replace(span(entry.value), value)];
        }
        match &self.style {
            Style::Keywords(list) => list.push(&format!("{name}={value}")),
            Style::Dict(list) => {
                let key = self.source.requoted(&format!("'{name}'"));
                list.push(&format!("{key}: {value}"))
            }
            Style::Attributes(class) => {
                let last = self.entries.last().map(|entry| entry.whole);
                let last = last.or(class.body.last().map(span)).unwrap_or(span(*class));
                vec![match self.source.indent_before(last.start) {
                    Some(indent) => {
                        let line = format!("{indent}{name} = {value}");
                        self.source.insert_below(last.end, &line)
                    }
                    None => Edit::insert(last.end, format!("; {name} = {value}")),
                }]
            }
        }
    }

    pub(super) fn unset(&self, name: &str) -> Vec<Edit> {
        let Some(entry) = self.entry(name) else {
            return Vec::new();
        };
        match &self.style {
            Style::Keywords(list) | Style::Dict(list) => match &self.removal {
                Some(removal) if list.len() == 1 && !list.has_comments() => removal.clone(),
                _ => list.remove(entry.whole.start),
            },
            Style::Attributes(class) if class.body.len() == 1 => {
                let whole = Span::new(span(*class).start, self.source.line_end(entry.whole.end));
                match &self.removal {
                    Some(removal) if self.source.comments_in(whole).next().is_none() => {
                        removal.clone()
                    }
                    _ => vec![Edit::replace(entry.whole, "pass")],
                }
            }
            Style::Attributes(_) => vec![self.source.remove_lines(entry.whole)],
        }
    }
}

/// The name and the value of `name = value` or `name: type = value`.
pub(super) fn assignment(statement: &Stmt) -> Option<(&str, &Expr)> {
    let (target, value) = match statement {
        Stmt::Assign(assign) => (assign.targets.first()?, &assign.value),
        Stmt::AnnAssign(assign) => (&*assign.target, assign.value.as_ref()?),
        _ => return None,
    };
    Some((target.as_name_expr()?.id.as_str(), value))
}

/// `c` for each of `c`, `a.b.c`, `c[T]` and `c(x)`.
pub(super) fn last_name(expression: &Expr) -> Option<&str> {
    match expression {
        Expr::Name(name) => Some(name.id.as_str()),
        Expr::Attribute(attribute) => Some(attribute.attr.as_str()),
        Expr::Subscript(subscript) => last_name(&subscript.value),
        Expr::Call(call) => last_name(&call.func),
        _ => None,
    }
}
