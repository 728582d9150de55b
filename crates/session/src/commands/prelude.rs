//! Names that are ready without an import. Using one adds its import to the session's text,
//! so a saved session is a script that real Python runs.

use std::collections::BTreeSet;

use modelpad_pydantic::Version;
use ruff_python_ast::visitor::{self, Visitor};
use ruff_python_ast::{Alias, Expr, ExprContext, Parameter, Stmt};
use ruff_text_size::Ranged;

use crate::document::Header;
use crate::runner::Run;
use crate::syntax;

/// Modules, each with the names that it offers.
type Offers = &'static [(&'static str, &'static str)];

const STANDARD: Offers = &[
    (
        "typing",
        "Annotated Any Callable ClassVar Dict Final Generic List Literal NamedTuple NotRequired \
      Optional Required Self Sequence Set Tuple Type TypeVar TypedDict Union",
    ),
    ("datetime", "date datetime time timedelta timezone"),
    ("decimal", "Decimal"),
    ("enum", "Enum IntEnum StrEnum"),
    ("functools", "cached_property"),
    ("pathlib", "Path"),
    ("uuid", "UUID uuid4"),
    (
        "pydantic",
        "AnyUrl BaseModel EmailStr Field HttpUrl Json NegativeInt NonNegativeInt PositiveFloat \
      PositiveInt PrivateAttr SecretStr StrictBool StrictFloat StrictInt StrictStr ValidationError \
      condecimal confloat conint conlist constr create_model root_validator validator",
    ),
];

const ONLY_V1: Offers = &[("pydantic", "Extra parse_obj_as validate_arguments")];

const ONLY_V2: Offers = &[
    (
        "pydantic",
        "AfterValidator AliasChoices AliasGenerator AliasPath AwareDatetime BeforeValidator \
      ConfigDict Discriminator InstanceOf PlainSerializer PlainValidator RootModel SerializeAsAny \
      SkipValidation Strict StringConstraints Tag TypeAdapter ValidationInfo WrapSerializer \
      WrapValidator computed_field field_serializer field_validator model_serializer model_validator \
      validate_call with_config",
    ),
    ("pydantic.alias_generators", "to_camel to_pascal to_snake"),
    ("pydantic_core", "PydanticCustomError"),
];

/// Each ready name with its module.
pub(super) fn names(version: Version) -> impl Iterator<Item = (&'static str, &'static str)> {
    let own = match version {
        Version::V1 => ONLY_V1,
        Version::V2 => ONLY_V2,
    };
    let offers = STANDARD.iter().chain(own);
    offers.flat_map(|(module, names)| names.split_whitespace().map(move |name| (name, *module)))
}

/// `text` with imports for the ready names that `entry` uses and nothing defines yet.
/// `run` is the run of `text`. The entry itself is not added.
pub fn with_imports(text: &str, entry: &str, run: &Run) -> String {
    let mut usage = Usage::default();
    if let Some(parsed) = syntax::parse(entry) {
        usage.visit_body(parsed.suite());
    }
    let is_defined = |name: &str| {
        usage.bound.contains(name) || run.globals().is_some_and(|it| it.has_name(name))
    };
    let missing = names(run.settings().version)
        .filter(|(name, _)| usage.read.contains(*name) && !is_defined(name));
    missing.fold(text.to_owned(), |text, (name, module)| {
        add_import(&text, module, name)
    })
}

/// Adds to an import among those that the text starts with, or else goes after them.
fn add_import(text: &str, module: &str, name: &str) -> String {
    let parsed = syntax::parse(text);
    let statements = parsed.iter().flat_map(|parsed| parsed.suite());
    let is_preamble = |it: &&Stmt| match it {
        Stmt::Expr(statement) => statement.value.is_string_literal_expr(),
        _ => it.is_import_stmt() || it.is_import_from_stmt(),
    };
    let preamble: Vec<&Stmt> = statements.take_while(is_preamble).collect();
    let same_module = preamble
        .iter()
        .filter_map(|it| it.as_import_from_stmt())
        .find(|import| {
            import.level == 0
                && import.module.as_ref().is_some_and(|it| it == module)
                && import.names.iter().all(|it| &it.name != "*")
        });
    let insert = |at: usize, addition: String| format!("{}{addition}{}", &text[..at], &text[at..]);
    if let Some(import) = same_module {
        return match import.names.iter().find(|alias| alias.name.as_str() > name) {
            Some(later) => insert(later.start().to_usize(), format!("{name}, ")),
            None => insert(
                import.names.last().map_or(0, |it| it.end().to_usize()),
                format!(", {name}"),
            ),
        };
    }
    let line = format!("from {module} import {name}");
    match preamble.last().map(|it| it.end().to_usize()) {
        Some(end) => insert(
            text[end..].find('\n').map_or(text.len(), |at| end + at),
            format!("\n{line}"),
        ),
        None => insert(Header::span(text).end, format!("{line}\n")),
    }
}

#[derive(Default)]
struct Usage {
    read: BTreeSet<String>,
    bound: BTreeSet<String>,
}

impl<'a> Visitor<'a> for Usage {
    fn visit_stmt(&mut self, statement: &'a Stmt) {
        match statement {
            // A field such as `date: date` does not define its type.
            Stmt::AnnAssign(field) if field.target.is_name_expr() => {
                self.visit_expr(&field.annotation);
                field.value.iter().for_each(|value| self.visit_expr(value));
                return;
            }
            Stmt::ClassDef(class) => drop(self.bound.insert(class.name.to_string())),
            Stmt::FunctionDef(function) => drop(self.bound.insert(function.name.to_string())),
            _ => {}
        }
        visitor::walk_stmt(self, statement);
    }

    fn visit_expr(&mut self, expression: &'a Expr) {
        if let Expr::Name(name) = expression {
            let names = if name.ctx == ExprContext::Load {
                &mut self.read
            } else {
                &mut self.bound
            };
            names.insert(name.id.to_string());
        }
        visitor::walk_expr(self, expression);
    }

    fn visit_parameter(&mut self, parameter: &'a Parameter) {
        // `def f(date: date)` reads the type.
        if parameter.annotation.is_none() {
            self.bound.insert(parameter.name.to_string());
        }
        visitor::walk_parameter(self, parameter);
    }

    fn visit_alias(&mut self, alias: &'a Alias) {
        self.bound
            .insert(alias.asname.as_ref().unwrap_or(&alias.name).to_string());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runner::{self, Settings, with_run};

    #[test]
    fn only_what_is_missing_is_imported() {
        let text = "from pydantic import Field\ntime = 3\n";
        let entry =
            "class A(BaseModel):\n    date: date = Field(time)\n    f = lambda Path: Path\n";
        let imported = with_run(text, &Settings::default(), |run| {
            with_imports(text, entry, run)
        });
        assert_eq!(
            imported,
            "from pydantic import BaseModel, Field\nfrom datetime import date\ntime = 3\n"
        );
    }

    #[test]
    fn every_ready_name_exists() {
        for version in [Version::V1, Version::V2] {
            let text = names(version).fold(String::new(), |text, (name, module)| {
                add_import(&text, module, name)
            });
            let report = runner::run(
                &text,
                &Settings {
                    version,
                    ..Settings::default()
                },
            );
            assert_eq!(report.failures().next(), None);
            assert!(report.steps.len() >= STANDARD.len());
        }
    }
}
