//! Constraints such as `gt` and `max_length`: a key of the schema if its type has that key, and
//! otherwise a function that checks the validated value.

use modelpad_engine::schema::{CoreSchema, SchemaKind};
use modelpad_engine::serializers::to_jsonable;
use modelpad_python::types::annotated_types::{self, Constraint};
use modelpad_value::{Result, Str, Value, run, runtime_error, value_error};

use super::field_info::update_json_schema;
use super::{checks, markers};
use crate::compile::compiler::Compiler;
use crate::compile::nodes;

const BOUNDS: [&str; 4] = ["gt", "ge", "lt", "le"];
const STRING_ONLY: [&str; 6] = [
    "pattern",
    "strip_whitespace",
    "to_lower",
    "to_upper",
    "coerce_numbers_to_str",
    "ascii_only",
];
const URL_ONLY: [&str; 5] = [
    "allowed_schemes",
    "host_required",
    "default_host",
    "default_port",
    "default_path",
];
const OTHERS: [&str; 9] = [
    "strict",
    "fail_fast",
    "min_length",
    "max_length",
    "multiple_of",
    "allow_inf_nan",
    "max_digits",
    "decimal_places",
    "union_mode",
];

/// What one item of metadata asks for.
#[derive(Default)]
struct Demands {
    keys: Vec<(Str, Value)>,
    /// Validators made from `Predicate` and `Not`.
    predicates: Vec<Value>,
    /// Whether it is, or holds, something that is no constraint. Then all of it is ignored.
    is_foreign: bool,
}

impl Demands {
    fn of(item: &Value) -> Result<Self> {
        let mut demands = Self::default();
        match annotated_types::ungroup(item)? {
            Some(group) => group.iter().try_for_each(|member| demands.add(member))?,
            None => demands.add(item)?,
        }
        demands.keys.retain(|(_, value)| !value.is_none());
        Ok(demands)
    }

    fn add(&mut self, item: &Value) -> Result<()> {
        if let Some(keys) = markers::constraints_of(item) {
            keys.into_iter()
                .for_each(|(key, value)| self.set(key, value));
            return Ok(());
        }
        // Pydantic knows the bounds by their exact classes, and ignores a subclass of one.
        let is_known = |constraint: &Constraint| {
            item.class().def().is_some()
                || matches!(constraint, Constraint::Predicate(_) | Constraint::Not(_))
        };
        let (key, value) = match annotated_types::constraint(item).filter(is_known) {
            Some(Constraint::Gt(bound)) => ("gt", bound),
            Some(Constraint::Ge(bound)) => ("ge", bound),
            Some(Constraint::Lt(bound)) => ("lt", bound),
            Some(Constraint::Le(bound)) => ("le", bound),
            Some(Constraint::MultipleOf(step)) => ("multiple_of", step),
            Some(Constraint::MinLen(length)) => ("min_length", length),
            Some(Constraint::MaxLen(length)) => ("max_length", length),
            Some(Constraint::Predicate(test)) => {
                self.predicates
                    .push(checks::predicate("val_func", test, true)?);
                return Ok(());
            }
            Some(Constraint::Not(test)) => {
                self.predicates
                    .push(checks::predicate("val_func", test, false)?);
                return Ok(());
            }
            _ => {
                self.is_foreign = true;
                return Ok(());
            }
        };
        self.set(Str::intern(key), value);
        Ok(())
    }

    fn set(&mut self, key: Str, value: Value) {
        match self.keys.iter_mut().find(|(known, _)| *known == key) {
            Some(entry) => entry.1 = value,
            None => self.keys.push((key, value)),
        }
    }

    fn get(&self, key: &str) -> Option<&Value> {
        let found = self.keys.iter().find(|(known, _)| known == key);
        found.map(|(_, value)| value)
    }

    fn apply(&self, mut schema: CoreSchema) -> Result<CoreSchema> {
        let _depth = run::descend()?;
        let target = schema.clone();
        let mut string_steps = Vec::new();
        for (key, value) in &self.keys {
            if !is_constraint(key) {
                return Err(value_error(format!("Unknown constraint {key}")));
            }
            if let (Some(inner), "strict") = (nodes::inside_function(&target), key.as_str()) {
                return Ok(nodes::around(&target, self.apply(inner.clone())?));
            }
            if has_key(&target, key) {
                let key = if key == "union_mode" { "mode" } else { key };
                schema.make_mut().set_key(key, value.clone())?;
            } else if STRING_ONLY.contains(&key.as_str()) {
                string_steps.push(checks::as_string(key, value, target.type_name())?);
            } else if let Some(check) = checks::function(key, value, self.get("max_digits"))? {
                schema = checked(schema, check, key, value)?;
            } else {
                return Err(runtime_error(format!(
                    "Unable to apply constraint '{key}' to schema of type '{}'",
                    target.type_name()
                )));
            }
        }
        for predicate in &self.predicates {
            schema = nodes::after(predicate.clone(), schema);
        }
        if string_steps.is_empty() {
            return Ok(schema);
        }
        Ok(nodes::chain(std::iter::once(schema).chain(string_steps)))
    }
}

impl Compiler {
    /// `schema` under the constraints in one item of metadata.
    pub(super) fn constrained(&self, schema: CoreSchema, item: &Value) -> Result<CoreSchema> {
        let demands = Demands::of(item)?;
        if demands.is_foreign {
            return Ok(schema);
        }
        self.constrain(schema, item, &demands)
    }

    fn constrain(&self, schema: CoreSchema, item: &Value, demands: &Demands) -> Result<CoreSchema> {
        if let Some(inner) = nodes::inside_optional(&schema) {
            let _depth = run::descend()?;
            let inner = self.constrain(inner.clone(), item, demands)?;
            return Ok(nodes::around(&schema, inner));
        }
        // A constrained copy of a named type needs a name of its own.
        let named = match (&schema.reference, &schema.kind) {
            (Some(reference), _) => Some((reference, schema.clone())),
            (None, SchemaKind::DefinitionRef(pointer)) => {
                let definition = self.definitions().get(&pointer.schema_ref);
                definition.map(|definition| (&pointer.schema_ref, definition))
            }
            (None, _) => None,
        };
        let Some((reference, original)) = named else {
            return demands.apply(schema);
        };
        let reference = format!("{reference}_{}", item.repr()?);
        match self.definitions().get(&reference) {
            Some(existing) => Ok(existing),
            None => demands.apply(original.with_reference(reference)),
        }
    }
}

fn is_constraint(key: &str) -> bool {
    [&OTHERS[..], &BOUNDS, &STRING_ONLY, &URL_ONLY]
        .iter()
        .any(|group| group.contains(&key))
}

/// Whether Pydantic expresses a constraint as a key on this type of schema.
fn has_key(schema: &CoreSchema, key: &str) -> bool {
    match (&schema.kind, key) {
        (SchemaKind::Union(_), _) => key == "union_mode",
        (
            SchemaKind::Default(_)
            | SchemaKind::Nullable(_)
            | SchemaKind::TaggedUnion(_)
            | SchemaKind::ModelFields(_)
            | SchemaKind::Dataclass(_),
            "strict",
        ) => false,
        _ => schema.accepts_key(key),
    }
}

/// `schema` followed by `check`, with the constraint noted for JSON Schema.
fn checked(schema: CoreSchema, check: Value, key: &str, value: &Value) -> Result<CoreSchema> {
    let keyword = match (key, is_json_array(&schema)) {
        ("allow_inf_nan", _) => return Ok(nodes::after(check, schema)),
        ("min_length", true) => "minItems",
        ("max_length", true) => "maxItems",
        ("min_length", false) => "minLength",
        ("max_length", false) => "maxLength",
        _ => key,
    };
    let value = match value {
        Value::Float(_) | Value::Bytes(_) => value.clone(),
        _ => to_jsonable(value)?,
    };
    let mut schema = nodes::after(check, schema);
    update_json_schema(schema.make_mut().metadata_mut(), keyword, value);
    Ok(schema)
}

fn is_json_array(mut schema: &CoreSchema) -> bool {
    while let Some(inner) = nodes::inside_function(schema) {
        schema = inner;
    }
    if let SchemaKind::JsonOrPython(either) = &schema.kind {
        schema = &either.json_schema;
    }
    matches!(schema.kind, SchemaKind::List(_))
}
