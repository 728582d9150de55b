//! The engine's core schema as a tree for display.

use std::collections::{HashMap, HashSet};

use modelpad_engine::schema::{
    Child, CoreSchema, Edge, PathItem, SchemaId, SchemaKind, ValidationAlias,
};
use modelpad_value::{Str, Value};

use super::models::source_of;
use crate::report::{SchemaNode, Selector};

/// References and shared nodes are opened out at each use until the tree has this many nodes.
/// Models that share parts could otherwise make it grow exponentially.
const MOST_NODES: usize = 3_000;
const MOST_DEPTH: usize = 200;

/// Keys that name the node or repeat what its children show.
const UNLISTED: &[&str] = &[
    "cls",
    "cls_name",
    "computed_fields",
    "dataclass_name",
    "fields",
    "from_config",
    "function",
    "generic_origin",
    "members",
    "metadata",
    "model_name",
    "ref",
    "schema_ref",
    "title",
];

/// Keys that Pydantic always writes, and that say nothing while they are `False`.
const UNLISTED_IF_FALSE: &[&str] = &[
    "collect_init_only",
    "custom_init",
    "default_factory_takes_data",
    "frozen",
    "post_init",
    "root_model",
    "slots",
];

pub(super) fn outline(schema: &CoreSchema) -> SchemaNode {
    Builder::default().node(schema, 0)
}

#[derive(Default)]
struct Builder {
    definitions: HashMap<Str, CoreSchema>,
    /// The references that the builder is inside, which a recursive model comes back to.
    open: Vec<Str>,
    opened: HashSet<SchemaId>,
    nodes: usize,
}

impl Builder {
    fn node(&mut self, schema: &CoreSchema, depth: usize) -> SchemaNode {
        if let Some(inner) = self.see_through(schema) {
            return self.node(&inner, depth + 1);
        }
        self.nodes += 1;
        let outer = self.open.len();
        self.open.extend(schema.reference.clone());
        let is_new = self.opened.insert(schema.id());
        let opens = depth < MOST_DEPTH && (is_new || self.nodes < MOST_NODES);
        let children = schema.children().into_iter().filter(|_| opens);
        let children = children
            .map(|child| self.child(schema, &child, depth + 1))
            .collect();
        self.open.truncate(outer);
        SchemaNode {
            schema_type: schema.type_name().to_owned(),
            subject: subject(schema),
            settings: settings(schema),
            children,
            ..SchemaNode::default()
        }
    }

    /// The schema that a list of definitions, or a reference that is not recursive, stands for.
    fn see_through(&mut self, schema: &CoreSchema) -> Option<CoreSchema> {
        match &schema.kind {
            SchemaKind::Definitions(list) => {
                let named = list.definitions.iter();
                let named = named.filter_map(|it| Some((it.reference.clone()?, it.clone())));
                self.definitions.extend(named);
                Some(list.schema.clone())
            }
            SchemaKind::DefinitionRef(link)
                if self.nodes < MOST_NODES && !self.open.contains(&link.schema_ref) =>
            {
                let target = self.definitions.get(&link.schema_ref)?;
                (!matches!(target.kind, SchemaKind::DefinitionRef(_))).then(|| target.clone())
            }
            _ => None,
        }
    }

    fn child(&mut self, parent: &CoreSchema, child: &Child, depth: usize) -> SchemaNode {
        let mut node = self.node(&child.schema, depth);
        let role = child.key.trim_end_matches("_schema");
        let only = |key: String| (Some(key.clone()), Selector::OneOf(vec![key]));
        (node.name, node.selector) = match (role, &child.edge) {
            ("serialization" | "json_schema_input" | "return", _) => {
                (Some(role.to_owned()), Selector::OneOf(Vec::new()))
            }
            ("computed_fields", Edge::Name(name)) => (
                Some(format!("{name} (computed)")),
                Selector::OneOf(Vec::new()),
            ),
            (_, Edge::Tag(tag)) => (
                Some(source_of(tag)),
                only(tag.str().unwrap_or_default().to_string()).1,
            ),
            ("choices", Edge::Name(label)) if *label == *node.schema_type => {
                (None, Selector::Member)
            }
            (_, Edge::Name(name)) => only(name.to_string()),
            ("choices", _) => (None, Selector::Member),
            ("items", Edge::Index(_)) if parent.get_key("variadic_item_index").is_some() => {
                (None, Selector::Any)
            }
            ("items", Edge::Index(index)) => only(index.to_string()),
            ("items", _) => (None, Selector::Any),
            ("keys" | "extras_keys", _) => (Some(role.to_owned()), Selector::Key),
            ("values" | "extras", _) => (Some(role.to_owned()), Selector::Any),
            ("schema" | "steps" | "arguments", _) => (None, Selector::Silent),
            _ => (Some(role.to_owned()), Selector::Silent),
        };
        if let Edge::Name(name) = &child.edge {
            describe_field(parent, name, &mut node);
        }
        node
    }
}

/// Adds what a field says beyond its schema to the schema's node, which stands for both.
fn describe_field(parent: &CoreSchema, name: &Str, node: &mut SchemaNode) {
    let (alias, frozen) = match &parent.kind {
        SchemaKind::ModelFields(model) => match model.fields.iter().find(|it| it.0 == *name) {
            Some((_, field)) => (&field.validation_alias, field.frozen),
            None => return,
        },
        SchemaKind::TypedDict(dict) => match dict.fields.iter().find(|it| it.0 == *name) {
            Some((_, field)) => (&field.validation_alias, None),
            None => return,
        },
        SchemaKind::DataclassArgs(class) => match class.fields.iter().find(|it| it.name == *name) {
            Some(field) => (&field.validation_alias, field.frozen),
            None => return,
        },
        _ => return,
    };
    let paths: Vec<Vec<String>> = (alias.iter().flat_map(ValidationAlias::paths))
        .map(|path| path.iter().map(path_item).collect())
        .collect();
    if let Selector::OneOf(keys) = &mut node.selector {
        keys.extend(paths.iter().filter_map(|path| path.first().cloned()));
    }
    if !paths.is_empty() {
        let spelled: Vec<_> = paths
            .iter()
            .map(|path| format!("'{}'", path.join(".")))
            .collect();
        node.settings.push(("alias".to_owned(), spelled.join("|")));
    }
    if frozen == Some(true) {
        node.settings.push(("frozen".to_owned(), "True".to_owned()));
    }
}

fn path_item(item: &PathItem) -> String {
    match item {
        PathItem::Key(key) => key.to_string(),
        PathItem::Index(index) => index.to_string(),
    }
}

fn subject(schema: &CoreSchema) -> Option<String> {
    if let SchemaKind::DefinitionRef(link) = &schema.kind {
        // A reference reads `module.Name:address`.
        let path = link.schema_ref.split([':', '[']).next()?;
        return path.rsplit('.').next().map(str::to_owned);
    }
    let named = schema
        .get_key("cls")
        .or_else(|| schema.get_key("function"))?;
    let function = named
        .as_dict()
        .and_then(|wrapper| wrapper.get_name("function"));
    Some(source_of(&function.unwrap_or(named)))
}

fn settings(schema: &CoreSchema) -> Vec<(String, String)> {
    let mut settings: Vec<(String, String)> = Vec::new();
    for (key, value) in schema
        .options()
        .into_iter()
        .map(|(key, value)| (Str::from(key), value))
        .chain(schema.strays().iter().cloned())
    {
        let entries = match (&*key, value) {
            ("config", Value::Dict(config)) => config.names().collect(),
            (_, value) => vec![(key, value)],
        };
        for (key, value) in entries {
            let is_idle = value.as_bool() == Some(false) && UNLISTED_IF_FALSE.contains(&&*key);
            let is_repeat = settings.iter().any(|(listed, _)| *key == **listed);
            if !is_idle && !is_repeat && !UNLISTED.contains(&&*key) {
                settings.push((key.to_string(), source_of(&value)));
            }
        }
    }
    settings
}
