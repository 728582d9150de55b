//! Linking: a definition used once moves to its use, and the others are listed beside the root.

use indexmap::IndexMap;
use modelpad_engine::schema::{
    ComputedField, CoreSchema, DefinitionsSchema, Metadata, SchemaId, SchemaKind, SchemaNode,
};
use modelpad_value::{Result, Str, Value, run};
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::definitions::Definitions;
use super::metadata::discriminated;
use super::nodes;
use crate::errors::{Code, user_error};

/// About how many nodes with children a class has.
const USUAL_NODES: usize = 24;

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
        listed.push(inliner.definition(reference)?);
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
    let untouched = census.overlooked.iter().map(|it| (it.id(), it.clone()));
    tag_waiting_unions(&linked, &listed, &mut untouched.collect()).map(Some)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Placement {
    Inline,
    Listed,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Visit {
    NoPointers,
    Once,
    Twice,
}

/// Which definitions the root reaches, in the order met, and where each belongs.
struct Census<'a> {
    definitions: &'a Definitions,
    placements: IndexMap<Str, Placement, FxBuildHasher>,
    visits: FxHashMap<SchemaId, Visit>,
    is_dangling: bool,
    has_waiting_unions: bool,
    /// Pydantic sees a waiting discriminator only on the first pointer to a definition.
    overlooked: Vec<CoreSchema>,
}

impl<'a> Census<'a> {
    fn new(definitions: &'a Definitions) -> Self {
        Self {
            definitions,
            placements: IndexMap::default(),
            visits: FxHashMap::with_capacity_and_hasher(USUAL_NODES, FxBuildHasher),
            is_dangling: false,
            has_waiting_unions: false,
            overlooked: Vec::new(),
        }
    }

    fn listed(&self) -> impl Iterator<Item = &Str> {
        let references = self.placements.keys();
        references.filter(|reference| self.is_listed(reference))
    }

    fn is_listed(&self, reference: &Str) -> bool {
        self.placements.get(reference) == Some(&Placement::Listed)
    }

    /// Whether a node was found to have a pointer at or below it.
    fn leads_to_pointer(&self, schema: &CoreSchema) -> bool {
        let visit = self.visits.get(&schema.id());
        visit.is_some_and(|visit| *visit != Visit::NoPointers)
    }

    /// Counts the pointers at and below a node, and says whether there are any.
    fn visit(&mut self, schema: &CoreSchema) -> Result<bool> {
        // Two visits to a shared node show all that it points to as used more than once.
        let visit = match self.visits.get(&schema.id()) {
            Some(Visit::NoPointers) => return Ok(false),
            Some(Visit::Twice) => return Ok(true),
            Some(Visit::Once) => Visit::Twice,
            None => Visit::Once,
        };
        let _depth = run::descend()?;
        if let Some(behind) = self.definitions.behind_finished(schema) {
            behind.iter().try_for_each(|it| self.keep_listed(it))?;
            return Ok(false);
        }
        let is_waiting = waiting_discriminator(schema).is_some();
        self.has_waiting_unions |= is_waiting;
        let mut has_pointers = false;
        if let SchemaKind::DefinitionRef(pointer) = &schema.kind {
            if is_waiting
                && visit == Visit::Once
                && self.placements.contains_key(&pointer.schema_ref)
            {
                self.overlooked.push(schema.clone());
            }
            self.count_use(&pointer.schema_ref, is_bare_pointer(schema))?;
            has_pointers = true;
        }
        let children = children_in_listing_order(schema);
        for child in &children {
            has_pointers |= self.visit(child)?;
        }
        if has_pointers {
            self.visits.insert(schema.id(), visit);
        } else if !children.is_empty() {
            self.visits.insert(schema.id(), Visit::NoPointers);
        }
        Ok(has_pointers)
    }

    /// What a finished class lists stays listed in whatever uses the class.
    fn keep_listed(&mut self, definition: &CoreSchema) -> Result<()> {
        let Some(reference) = &definition.reference else {
            return Ok(());
        };
        let current = self.definitions.get(reference);
        if current.is_some_and(|current| current.id() != definition.id()) {
            return self.count_use(reference, false);
        }
        self.placements.insert(reference.clone(), Placement::Listed);
        Ok(())
    }

    fn count_use(&mut self, reference: &Str, is_bare: bool) -> Result<()> {
        let is_first = !self.placements.contains_key(reference);
        let placement = if is_first && is_bare {
            Placement::Inline
        } else {
            Placement::Listed
        };
        self.placements.insert(reference.clone(), placement);
        let definition = self.definitions.get(reference);
        self.is_dangling |= definition.is_none();
        if let Some(definition) = definition.filter(|_| is_first) {
            self.visit(&definition)?;
        }
        Ok(())
    }
}

type Children = SmallVec<[CoreSchema; 8]>;

/// Pydantic meets a class's extras and computed fields before its fields.
fn children_in_listing_order(schema: &SchemaNode) -> Children {
    let (extras, computed) = match &schema.kind {
        SchemaKind::ModelFields(it) => (it.extras_schema.as_ref(), it.computed_fields.as_ref()),
        SchemaKind::TypedDict(it) => (it.extras_schema.as_ref(), it.computed_fields.as_ref()),
        SchemaKind::DataclassArgs(it) => (None, it.computed_fields.as_ref()),
        _ => (None, None),
    };
    let returned = computed.into_iter().flatten();
    let returned = returned.map(|field: &ComputedField| &field.return_schema);
    let mut children: Children = extras.into_iter().chain(returned).cloned().collect();
    let early = children.len();
    schema.each_child(|child| {
        if children[..early].iter().all(|seen| seen.id() != child.id()) {
            children.push(child.clone());
        }
    });
    children
}

fn waiting_discriminator(schema: &SchemaNode) -> Option<&Value> {
    schema.metadata.as_ref()?.union_discriminator.as_ref()
}

/// Whether nothing would be lost by putting the definition in the place of this pointer.
fn is_bare_pointer(pointer: &SchemaNode) -> bool {
    let says_nothing_else = |mut metadata: Box<Metadata>| {
        metadata.union_discriminator = None;
        metadata.is_empty()
    };
    pointer.serialization.is_none() && pointer.metadata.clone().is_none_or(says_nothing_else)
}

struct Inliner<'a> {
    census: &'a Census<'a>,
    done: FxHashMap<SchemaId, CoreSchema>,
}

impl Inliner<'_> {
    fn rewrite(&mut self, schema: &CoreSchema) -> Result<CoreSchema> {
        if !self.census.leads_to_pointer(schema) {
            return Ok(schema.clone());
        }
        if let Some(rewritten) = self.done.get(&schema.id()) {
            return Ok(rewritten.clone());
        }
        let _depth = run::descend()?;
        let rewritten = match &schema.kind {
            SchemaKind::DefinitionRef(it) if !self.census.is_listed(&it.schema_ref) => {
                let mut inlined = self.definition(&it.schema_ref)?;
                if waiting_discriminator(schema).is_some() {
                    inlined.make_mut().metadata.clone_from(&schema.metadata);
                }
                inlined
            }
            _ => schema.map_children(|child| self.rewrite(child))?,
        };
        self.done.insert(schema.id(), rewritten.clone());
        Ok(rewritten)
    }

    /// The linked schema called `reference`, past any type aliases that only name another type.
    fn definition(&mut self, reference: &Str) -> Result<CoreSchema> {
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
        let mut target = self.rewrite(&target)?;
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
