//! What Pydantic 2 has in place of the options, decorators and methods of Pydantic 1.

use modelpad_pydantic::{ConfigOption, Version};
use ruff_python_ast::visitor::{self, Visitor};
use ruff_python_ast::{Alias, Expr, Stmt};
use ruff_text_size::{Ranged, TextSize};
use serde::Serialize;

use crate::report::{LineIndex, Marked, Role, Tree};
use crate::syntax;

/// Something old that the text uses, and what to use now.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct Rename {
    /// The line of its first use.
    pub line: usize,
    /// Its Pydantic 1 name.
    pub old: String,
    /// Its Pydantic 2 name, or what to do instead.
    pub new: &'static str,
}

type Table = &'static [(&'static str, &'static str)];

/// The options that have no counterpart, or one that does not mean quite the same.
const OPTIONS: Table = &[
    ("allow_mutation", "frozen, with the opposite value"),
    (
        "copy_on_model_validation",
        "removed; instances are kept as they are unless revalidate_instances is set",
    ),
    (
        "error_msg_templates",
        "removed; raise PydanticCustomError, or reword errors() afterwards",
    ),
    ("fields", "removed; put Field(...) on each field"),
    (
        "getter_dict",
        "removed; use from_attributes with a before model validator",
    ),
    (
        "json_dumps",
        "removed; pass model_dump(mode='json') to your own function",
    ),
    (
        "json_encoders",
        "deprecated; use @field_serializer or PlainSerializer",
    ),
    (
        "json_loads",
        "removed; pass what your own function parses to model_validate",
    ),
    (
        "post_init_call",
        "removed; __post_init__ always runs after validation",
    ),
    (
        "smart_union",
        "removed; it is the default, and Field(union_mode='left_to_right') turns it off",
    ),
    ("underscore_attrs_are_private", "removed; they always are"),
];

const METHODS: Table = &[
    ("__config__", "model_config"),
    ("__fields__", "model_fields"),
    ("__fields_set__", "model_fields_set"),
    ("construct", "model_construct"),
    ("copy", "model_copy"),
    ("dict", "model_dump"),
    ("from_orm", "model_validate, with from_attributes=True"),
    ("json", "model_dump_json"),
    ("parse_file", "model_validate_json, on the file's content"),
    ("parse_obj", "model_validate"),
    ("parse_raw", "model_validate_json"),
    ("schema", "model_json_schema"),
    ("schema_json", "json.dumps of model_json_schema"),
    ("update_forward_refs", "model_rebuild"),
    ("validate", "model_validate"),
];

/// Methods that other objects have too. They count only if Pydantic 2 warned of them.
const AMBIGUOUS: [&str; 6] = ["construct", "copy", "dict", "json", "schema", "validate"];

const IMPORTS: Table = &[
    (
        "BaseSettings",
        "BaseSettings from the pydantic-settings package",
    ),
    ("Extra", "the strings 'allow', 'ignore' and 'forbid'"),
    ("GenericModel", "BaseModel together with Generic"),
    ("PyObject", "ImportString"),
    ("parse_obj_as", "TypeAdapter(T).validate_python"),
    ("parse_raw_as", "TypeAdapter(T).validate_json"),
    (
        "root_validator",
        "@model_validator; in mode='after', a refused assignment stays assigned",
    ),
    ("schema_of", "TypeAdapter(T).json_schema"),
    ("validate_arguments", "@validate_call"),
    (
        "validator",
        "@field_validator; the other fields are in info.data",
    ),
];

const DEFINITIONS: Table = &[
    ("Config", "model_config = ConfigDict(...)"),
    (
        "__get_validators__",
        "__get_pydantic_core_schema__, or Annotated with a validator",
    ),
    ("__modify_schema__", "__get_pydantic_json_schema__"),
    ("__post_init_post_parse__", "__post_init__"),
    ("__root__", "RootModel, whose field is root"),
];

const VALIDATOR_ARGUMENTS: Table = &[
    ("allow_reuse", "removed; reuse needs no permission"),
    ("always", "Field(validate_default=True)"),
    (
        "each_item",
        "a validator on the item type: list[Annotated[T, AfterValidator(f)]]",
    ),
    ("pre", "mode='before'"),
];

const FIELD_ARGUMENTS: Table = &[
    ("allow_mutation", "frozen, with the opposite value"),
    ("const", "a Literal type"),
    ("max_items", "max_length"),
    ("min_items", "min_length"),
    ("regex", "pattern"),
    ("unique_items", "a set type, or a validator"),
];

impl Rename {
    pub(super) fn tree(&self) -> Tree {
        let label =
            Marked::of(Role::Muted, format!("{:<3} ", self.line)).with(Role::Option, &self.old);
        Tree::new(
            &self.old,
            label.with(Role::Muted, " → ").with(Role::Plain, self.new),
        )
    }
}

/// The old names in `text`. `warnings` is what Pydantic 2 warned of when it ran the text.
pub(super) fn used_in(text: &str, warnings: &str) -> Vec<Rename> {
    let mut finder = Finder {
        lines: LineIndex::new(text),
        warnings,
        found: Vec::new(),
    };
    if let Some(parsed) = syntax::parse(text) {
        finder.visit_body(parsed.suite());
    }
    finder.found.sort_by_key(|rename| rename.line);
    finder.found
}

fn look_up(table: Table, name: &str) -> Option<&'static str> {
    table
        .iter()
        .find(|(old, _)| *old == name)
        .map(|(_, new)| *new)
}

fn option_replacement(name: &str) -> Option<&'static str> {
    let counterpart = || ConfigOption::find(Version::V1, name)?.counterpart;
    look_up(OPTIONS, name)
        .or_else(counterpart)
        .filter(|new| *new != name)
}

fn assigned_name(statement: &Stmt) -> Option<&str> {
    let target = match statement {
        Stmt::Assign(assign) => assign.targets.first()?,
        Stmt::AnnAssign(assign) => &assign.target,
        Stmt::FunctionDef(function) => return Some(&function.name),
        Stmt::ClassDef(class) => return Some(&class.name),
        _ => return None,
    };
    Some(&target.as_name_expr()?.id)
}

struct Finder<'a> {
    lines: LineIndex,
    warnings: &'a str,
    found: Vec<Rename>,
}

impl Finder<'_> {
    fn note(&mut self, at: TextSize, old: String, new: Option<&'static str>) {
        if let Some(new) = new.filter(|_| self.found.iter().all(|it| it.old != old)) {
            self.found.push(Rename {
                line: self.lines.line_of(at.to_usize()),
                old,
                new,
            });
        }
    }
}

impl<'a> Visitor<'a> for Finder<'_> {
    fn visit_stmt(&mut self, statement: &'a Stmt) {
        if let Stmt::ClassDef(class) = statement {
            for (member, name) in class
                .body
                .iter()
                .filter_map(|it| Some((it, assigned_name(it)?)))
            {
                let is_option = &class.name == "Config";
                let new = if is_option {
                    option_replacement(name)
                } else {
                    look_up(DEFINITIONS, name)
                };
                self.note(member.start(), name.to_owned(), new);
            }
            for (at, name) in class
                .keywords()
                .iter()
                .filter_map(|it| Some((it.start(), it.arg.as_ref()?)))
            {
                self.note(at, name.to_string(), option_replacement(name));
            }
        }
        visitor::walk_stmt(self, statement);
    }

    fn visit_alias(&mut self, alias: &'a Alias) {
        self.note(
            alias.start(),
            alias.name.to_string(),
            look_up(IMPORTS, &alias.name),
        );
    }

    fn visit_expr(&mut self, expression: &'a Expr) {
        match expression {
            Expr::Attribute(access)
                if access
                    .value
                    .as_name_expr()
                    .is_some_and(|it| it.id == "pydantic") =>
            {
                self.note(
                    access.start(),
                    access.attr.to_string(),
                    look_up(IMPORTS, &access.attr),
                );
            }
            Expr::Attribute(access) => {
                let name = access.attr.as_str();
                let counts =
                    !AMBIGUOUS.contains(&name) || self.warnings.contains(&format!("`{name}`"));
                self.note(
                    access.attr.start(),
                    format!(".{name}"),
                    look_up(METHODS, name).filter(|_| counts),
                );
            }
            Expr::Call(call) => {
                let callee = call.func.as_name_expr().map(|it| it.id.as_str());
                let callee = callee
                    .or_else(|| Some(call.func.as_attribute_expr()?.attr.as_str()))
                    .unwrap_or_default();
                let table = match callee {
                    "validator" => VALIDATOR_ARGUMENTS,
                    "Field" | "constr" | "conlist" | "conset" => FIELD_ARGUMENTS,
                    _ => &[],
                };
                for name in call
                    .arguments
                    .keywords
                    .iter()
                    .filter_map(|it| it.arg.as_ref())
                {
                    self.note(
                        name.start(),
                        format!("{callee}({name}=)"),
                        look_up(table, name),
                    );
                }
            }
            _ => {}
        }
        visitor::walk_expr(self, expression);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_old_option_is_kept_renamed_or_replaced() {
        for option in ConfigOption::all(Version::V1) {
            let is_kept = option.counterpart == Some(option.name);
            assert!(
                is_kept || option_replacement(option.name).is_some(),
                "{}",
                option.name
            );
        }
    }
}
