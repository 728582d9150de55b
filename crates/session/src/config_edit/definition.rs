//! The statement that defines a model, and the places in it where config is or can go.

use modelpad_pydantic::{ConfigOption, Version};
use ruff_python_ast::helpers::is_docstring_stmt;
use ruff_python_ast::statement_visitor::{StatementVisitor, walk_stmt};
use ruff_python_ast::token::TokenKind;
use ruff_python_ast::{Arguments, Expr, ExprCall, Stmt, StmtClassDef};

use super::comma_list::CommaList;
use super::site::{Site, assignment, last_name};
use super::source::{Edit, Source, span};
use super::{EditError, imports};
use crate::report::Span;

/// The definition of one model.
pub(super) struct Definition<'a> {
    source: &'a Source<'a>,
    name: &'a str,
    pub(super) form: Form<'a>,
    /// The top-level statement that holds it.
    pub(super) step: Span,
}

#[derive(Clone, Copy)]
pub(super) enum Form<'a> {
    Class(&'a StmtClassDef),
    /// `name = TypeAdapter(...)` or `name = create_model(...)`, with the keyword for its config.
    Call(&'a ExprCall, &'static str),
}

/// Finds the last definition of a name, at any depth.
struct Finder<'a> {
    name: &'a str,
    found: Option<Form<'a>>,
}

impl<'a> StatementVisitor<'a> for Finder<'a> {
    fn visit_stmt(&mut self, statement: &'a Stmt) {
        walk_stmt(self, statement);
        match (statement, assignment(statement)) {
            (Stmt::ClassDef(class), _) if class.name.as_str() == self.name => {
                self.found = Some(Form::Class(class));
            }
            (_, Some((name, Expr::Call(call)))) if name == self.name => {
                match last_name(&call.func) {
                    Some("TypeAdapter") => self.found = Some(Form::Call(call, "config")),
                    Some("create_model") => self.found = Some(Form::Call(call, "__config__")),
                    _ => {}
                }
            }
            _ => {}
        }
    }
}

impl<'a> Definition<'a> {
    pub(super) fn find(
        source: &'a Source<'a>,
        name: &'a str,
        before: usize,
    ) -> Result<Self, EditError> {
        let steps = source.body().iter().rev();
        let mut steps = steps.skip_while(|step| span(*step).start >= before);
        let definition = steps.find_map(|step| {
            let mut finder = Finder { name, found: None };
            finder.visit_stmt(step);
            Some(Self {
                source,
                name,
                form: finder.found?,
                step: span(step),
            })
        });
        definition.ok_or_else(|| EditError::NotFound(name.to_owned()))
    }

    pub(super) fn set(
        &self,
        option: &str,
        value: &str,
        version: Version,
    ) -> Result<Vec<Edit>, EditError> {
        let sites = self.sites(version);
        let holder = sites.iter().find(|site| site.entry(option).is_some());
        if let Some(site) = holder.or(sites.last()) {
            return Ok(site.set(option, value));
        }
        let keyword = format!("{option}={value}");
        let dict = format!("{}({keyword})", imports::config_dict(self.source, version));
        match self.form {
            Form::Call(call, name) => self.add_keyword(&call.arguments, name, &dict),
            Form::Class(class) => match self.pydantic_dataclass(class) {
                Some(Expr::Call(call)) => self.add_keyword(&call.arguments, "config", &dict),
                Some(bare) => Ok(vec![Edit::insert(
                    span(bare).end,
                    format!("(config={dict})"),
                )]),
                None => self.add_to_class(class, option, value, &dict, version),
            },
        }
    }

    pub(super) fn unset(&self, option: &str, version: Version) -> Result<Vec<Edit>, EditError> {
        let sites = self.sites(version);
        let edits: Vec<_> = sites.iter().flat_map(|site| site.unset(option)).collect();
        if edits.is_empty() && self.has_opaque_config() {
            return Err(self.computed());
        }
        Ok(edits)
    }

    /// The places that hold options, the one that wins first.
    fn sites(&self, version: Version) -> Vec<Site<'a>> {
        let class = match self.form {
            Form::Call(call, name) => return Vec::from_iter(self.argument_site(call, name, false)),
            Form::Class(class) => class,
        };
        let keywords = class.arguments.as_ref();
        let keywords = keywords.map(|arguments| Site::keywords(self.source, arguments));
        let mut sites = Vec::from_iter(keywords.filter(|site| {
            let mut entries = site.entries.iter();
            entries.any(|entry| ConfigOption::find(version, entry.name).is_some())
        }));
        let calls = class.decorator_list.iter();
        let calls = calls.filter_map(|decorator| decorator.expression.as_call_expr());
        sites.extend(calls.filter_map(|call| self.decorator_site(call)));
        let statements = class.body.iter();
        sites.extend(statements.filter_map(|statement| self.body_site(class, statement, version)));
        sites
    }

    fn decorator_site(&self, call: &'a ExprCall) -> Option<Site<'a>> {
        match (last_name(&call.func)?, call.arguments.args.first()) {
            ("dataclass", _) => self.argument_site(call, "config", true),
            ("with_config", Some(config)) => Site::expression(self.source, config),
            ("with_config", None) => Some(Site::keywords(self.source, &call.arguments)),
            _ => None,
        }
    }

    fn argument_site(&self, call: &'a ExprCall, name: &str, decorates: bool) -> Option<Site<'a>> {
        let keyword = call.arguments.find_keyword(name)?;
        if let Some(class) = self.class_named(&keyword.value) {
            return Some(Site::attributes(self.source, class));
        }
        let arguments = CommaList::bracketed(self.source, span(&call.arguments));
        let removal = if decorates && arguments.len() == 1 {
            vec![Edit::replace(span(&call.arguments), "")]
        } else {
            arguments.remove(span(keyword).start)
        };
        Some(Site::expression(self.source, &keyword.value)?.removed_by(Some(removal)))
    }

    /// The top-level class that an expression names: Pydantic 1's `config=MyConfig`.
    fn class_named(&self, expression: &Expr) -> Option<&'a StmtClassDef> {
        let name = expression.as_name_expr()?.id.as_str();
        let statements = self.source.body().iter();
        let mut classes = statements.filter_map(Stmt::as_class_def_stmt);
        classes.find(|class| class.name.as_str() == name)
    }

    fn body_site(
        &self,
        class: &StmtClassDef,
        statement: &'a Stmt,
        version: Version,
    ) -> Option<Site<'a>> {
        let whole = span(statement);
        let removal = |edit| match class.body.len() {
            1 => vec![Edit::replace(whole, "pass")],
            _ => vec![edit],
        };
        match (statement, assignment(statement)) {
            (Stmt::ClassDef(config), _) if config.name.as_str() == "Config" => {
                let removal = removal(self.source.remove_paragraph(whole));
                let site = Site::attributes(self.source, config);
                Some(site.removed_by(config.bases().is_empty().then_some(removal)))
            }
            (_, Some((name, value))) if version == Version::V2 && is_config_name(name) => {
                let removal = removal(self.source.remove_lines(whole));
                Some(Site::expression(self.source, value)?.removed_by(Some(removal)))
            }
            _ => None,
        }
    }

    fn add_keyword(
        &self,
        arguments: &Arguments,
        name: &str,
        value: &str,
    ) -> Result<Vec<Edit>, EditError> {
        if arguments.find_keyword(name).is_some() {
            return Err(self.computed());
        }
        Ok(Site::keywords(self.source, arguments).set(name, value))
    }

    fn add_to_class(
        &self,
        class: &StmtClassDef,
        option: &str,
        value: &str,
        dict: &str,
        version: Version,
    ) -> Result<Vec<Edit>, EditError> {
        let first = class.body.first().map(span).unwrap_or_default();
        let indent = self.source.indent_before(first.start);
        let mut bases = class.bases().iter();
        let is_model = decorator(class, "dataclass").is_none()
            && !bases.any(|base| last_name(base) == Some("TypedDict"));
        let Some(indent) = indent.filter(|_| !self.has_opaque_config()) else {
            // Class keywords fit a one-line class, and win over a config made elsewhere.
            let arguments = class.arguments.as_ref().filter(|_| is_model);
            return self.add_keyword(arguments.ok_or_else(|| self.computed())?, option, value);
        };
        if version == Version::V1 {
            let outer = self.source.indent_before(span(class).start);
            let unit = &indent[outer.map_or(0, str::len).min(indent.len())..];
            let lines = format!("\n{indent}class Config:\n{indent}{unit}{option} = {value}");
            return Ok(vec![self.source.insert_below(span(class).end, &lines)]);
        }
        let name = if is_model {
            "model_config"
        } else {
            "__pydantic_config__"
        };
        let line = format!("{indent}{name} = {dict}");
        Ok(vec![self.source.insert_below(self.head_end(class), &line)])
    }

    /// A place on the last line of the class's header or docstring, or on a blank line after it.
    fn head_end(&self, class: &StmtClassDef) -> usize {
        match &class.body[..] {
            [only] if is_docstring_stmt(only) => span(only).end,
            [first, next, ..] if is_docstring_stmt(first) => {
                let line_end = self.source.line_end(span(first).end);
                let below = (line_end + self.source.newline().len()).min(span(next).start);
                let is_blank = self.source.line_end(below) == below;
                if is_blank { below } else { line_end }
            }
            body => {
                let first = body.first().map(span).unwrap_or(span(class));
                let header = self
                    .source
                    .tokens_in(Span::new(span(class).start, first.start));
                let colon = header
                    .iter()
                    .rfind(|token| token.kind() == TokenKind::Colon);
                colon.map_or(first.start, |colon| span(colon).end)
            }
        }
    }

    fn pydantic_dataclass(&self, class: &'a StmtClassDef) -> Option<&'a Expr> {
        let expression = decorator(class, "dataclass")?;
        let spelling = self.source.of(expression);
        let root = spelling.split(['.', '(']).next().unwrap_or(spelling);
        imports::comes_from_pydantic(self.source, root).then_some(expression)
    }

    fn has_opaque_config(&self) -> bool {
        let Form::Class(class) = self.form else {
            return false;
        };
        let mut assignments = class.body.iter().filter_map(assignment);
        assignments.any(|(name, value)| {
            (is_config_name(name) || name == "Config")
                && Site::expression(self.source, value).is_none()
        })
    }

    fn computed(&self) -> EditError {
        EditError::Computed(self.name.to_owned())
    }
}

fn is_config_name(name: &str) -> bool {
    matches!(name, "model_config" | "__pydantic_config__")
}

fn decorator<'a>(class: &'a StmtClassDef, name: &str) -> Option<&'a Expr> {
    let decorators = class.decorator_list.iter();
    decorators
        .map(|decorator| &decorator.expression)
        .find(|expression| last_name(expression) == Some(name))
}
