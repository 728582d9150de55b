//! Linking: a definition used once moves to its use, and the others are listed beside the root.

use indexmap::IndexMap;
use modelpad_engine::schema::{
    ComputedField, CoreSchema, DefinitionsSchema, SchemaId, SchemaKind, SchemaNode,
};
use modelpad_value::{Result, Str, run};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::definitions::Definitions;
use super::metadata::discriminated;
use super::nodes;
use crate::errors::{Code, user_error};

/// The self-contained schema for `root`, or `None` if it points to something undefined.
pub(super) fn link(root: &CoreSchema, definitions: &Definitions) -> Result<Option<CoreSchema>> {
    let mut census = Census::new(definitions);
    census.visit(root)?;
    if census.is_dangling {
        return Ok(None);
    }
    let mut inliner = Inliner {
        census: &census,
        done: FxHashMap::default(),
    };
    let schema = inliner.rewrite(root)?;
    let mut listed = Vec::new();
    for reference in census.listed() {
        listed.push(inliner.rewrite(&inliner.definition(reference)?)?);
    }
    let linked = if listed.is_empty() {
        schema
    } else {
        CoreSchema::new(SchemaKind::Definitions(DefinitionsSchema {
            schema,
            definitions: listed.clone(),
        }))
    };
    if !census.has_waiting_unions {
        return Ok(Some(linked));
    }
    tag_waiting_unions(&linked, &listed, &mut FxHashMap::default()).map(Some)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Placement {
    Inline,
    Listed,
}

/// Which definitions the root reaches, in the order met, and where each belongs.
struct Census<'a> {
    definitions: &'a Definitions,
    placements: IndexMap<Str, Placement, FxBuildHasher>,
    visits: FxHashMap<SchemaId, u8>,
    is_dangling: bool,
    has_waiting_unions: bool,
}

impl<'a> Census<'a> {
    fn new(definitions: &'a Definitions) -> Self {
        Self {
            definitions,
            placements: IndexMap::default(),
            visits: FxHashMap::default(),
            is_dangling: false,
            has_waiting_unions: false,
        }
    }

    fn listed(&self) -> impl Iterator<Item = &Str> {
        let references = self.placements.keys();
        references.filter(|reference| self.is_listed(reference))
    }

    fn is_listed(&self, reference: &Str) -> bool {
        self.placements.get(reference) == Some(&Placement::Listed)
    }

    fn visit(&mut self, schema: &CoreSchema) -> Result<()> {
        if self.definitions.is_closed(schema) {
            return Ok(());
        }
        // Two visits to a shared node show all that it points to as used more than once.
        let visits = self.visits.entry(schema.id()).or_default();
        if *visits == 2 {
            return Ok(());
        }
        *visits += 1;
        let _depth = run::descend()?;
        self.has_waiting_unions |= waiting_discriminator(schema).is_some();
        if let SchemaKind::DefinitionRef(pointer) = &schema.kind {
            self.count_use(&pointer.schema_ref, is_bare_pointer(schema))?;
        }
        let children = children_in_listing_order(schema);
        children.iter().try_for_each(|child| self.visit(child))
    }

    fn count_use(&mut self, reference: &Str, is_bare: bool) -> Result<()> {
        let is_first = !self.placements.contains_key(reference);
        let placement = if is_first && is_bare {
            Placement::Inline
        } else {
            Placement::Listed
        };
        self.placements.insert(reference.clone(), placement);
        match self.definitions.get(reference) {
            Some(definition) if is_first => self.visit(&definition)?,
            Some(_) => {}
            None => self.is_dangling = true,
        }
        Ok(())
    }
}

/// Pydantic meets a class's extras and computed fields before its fields.
fn children_in_listing_order(schema: &SchemaNode) -> Vec<CoreSchema> {
    let (extras, computed) = match &schema.kind {
        SchemaKind::ModelFields(it) => (it.extras_schema.as_ref(), it.computed_fields.as_ref()),
        SchemaKind::TypedDict(it) => (it.extras_schema.as_ref(), it.computed_fields.as_ref()),
        SchemaKind::DataclassArgs(it) => (None, it.computed_fields.as_ref()),
        _ => (None, None),
    };
    let returned = computed.into_iter().flatten();
    let returned = returned.map(|field: &ComputedField| &field.return_schema);
    let mut children: Vec<CoreSchema> = extras.into_iter().chain(returned).cloned().collect();
    let early = children.len();
    schema.each_child(|child| {
        if children[..early].iter().all(|seen| seen.id() != child.id()) {
            children.push(child.clone());
        }
    });
    children
}

fn waiting_discriminator(schema: &SchemaNode) -> Option<&modelpad_value::Value> {
    schema.metadata.as_ref()?.union_discriminator.as_ref()
}

/// Whether nothing would be lost by putting the definition in the place of this pointer.
fn is_bare_pointer(pointer: &SchemaNode) -> bool {
    let mut metadata = pointer.metadata.clone().unwrap_or_default();
    metadata.union_discriminator = None;
    pointer.serialization.is_none() && metadata.is_empty()
}

struct Inliner<'a> {
    census: &'a Census<'a>,
    /// Each original is held so that its id is not given to another node.
    done: FxHashMap<SchemaId, (CoreSchema, CoreSchema)>,
}

impl Inliner<'_> {
    fn rewrite(&mut self, schema: &CoreSchema) -> Result<CoreSchema> {
        if self.census.definitions.is_closed(schema) {
            return Ok(schema.clone());
        }
        if let Some((_, rewritten)) = self.done.get(&schema.id()) {
            return Ok(rewritten.clone());
        }
        let _depth = run::descend()?;
        let rewritten = match &schema.kind {
            SchemaKind::DefinitionRef(it) if !self.census.is_listed(&it.schema_ref) => {
                let mut inlined = self.rewrite(&self.definition(&it.schema_ref)?)?;
                if waiting_discriminator(schema).is_some() {
                    inlined.make_mut().metadata.clone_from(&schema.metadata);
                }
                inlined
            }
            _ => schema.map_children(|child| self.rewrite(child))?,
        };
        let pair = (schema.clone(), rewritten.clone());
        self.done.insert(schema.id(), pair);
        Ok(rewritten)
    }

    /// The schema called `reference`, past any type aliases that only name another type.
    fn definition(&self, reference: &Str) -> Result<CoreSchema> {
        let definitions = self.census.definitions;
        let mut target = definitions.resolve(&nodes::definition_ref(reference.clone()))?;
        let mut passed = Vec::new();
        while let SchemaKind::DefinitionRef(pointer) = &target.kind {
            let next = pointer.schema_ref.clone();
            let is_bare = is_bare_pointer(&target) && waiting_discriminator(&target).is_none();
            if !is_bare || (next != *reference && self.census.is_listed(&next)) {
                break;
            }
            if passed.contains(&next) {
                return Err(user_error(
                    Code::CircularReferenceSchema,
                    format!("{reference} contains a circular reference to itself."),
                ));
            }
            passed.push(next);
            target = definitions.resolve(&target)?;
        }
        if !passed.is_empty() {
            nodes::set_reference(&mut target, reference.clone());
        }
        Ok(target)
    }
}

/// Applies the discriminators of unions whose members were still being compiled.
fn tag_waiting_unions(
    schema: &CoreSchema,
    listed: &[CoreSchema],
    done: &mut FxHashMap<SchemaId, CoreSchema>,
) -> Result<CoreSchema> {
    if let Some(tagged) = done.get(&schema.id()) {
        return Ok(tagged.clone());
    }
    let _depth = run::descend()?;
    let mut tagged = schema.map_children(|child| tag_waiting_unions(child, listed, done))?;
    if let Some(discriminator) = waiting_discriminator(schema) {
        tagged.make_mut().metadata_mut().union_discriminator = None;
        let find = |reference: &str| {
            let mut listed = listed.iter();
            let found = listed.find(|it| it.reference.as_deref() == Some(reference));
            found.cloned()
        };
        tagged = discriminated::apply(&tagged, discriminator, &find)?;
    }
    done.insert(schema.id(), tagged.clone());
    Ok(tagged)
}
