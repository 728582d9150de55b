//! The named schemas of one compilation.

use std::cell::RefCell;

use modelpad_engine::schema::{CoreSchema, SchemaId, SchemaKind};
use modelpad_value::exception::LOOKUP_ERROR;
use modelpad_value::{Dict, Result, Shared, Str};
use rustc_hash::FxHashMap;

use super::nodes::definition_ref;

/// Schemas by their `ref`.
#[derive(Default)]
pub(super) struct Definitions {
    complete: Shared<FxHashMap<Str, CoreSchema>>,
    /// The types being compiled now. Meeting one of them again means that it is recursive.
    in_progress: RefCell<Vec<Str>>,
    /// The linked schema of each finished class in use, by the id of the class's own node.
    finished: Shared<FxHashMap<SchemaId, CoreSchema>>,
    /// Definitions that a script's hook was given as dicts, and may be changing.
    lent: Shared<Vec<(Str, Dict)>>,
}

impl Definitions {
    pub(super) fn get(&self, reference: &str) -> Option<CoreSchema> {
        self.complete.borrow().get(reference).cloned()
    }

    pub(super) fn replace(&self, reference: Str, schema: CoreSchema) {
        self.complete.borrow_mut().insert(reference, schema);
    }

    /// Whether a type has been met before.
    pub(super) fn knows(&self, reference: &Str) -> bool {
        self.in_progress.borrow().contains(reference)
            || self.complete.borrow().contains_key(reference)
    }

    /// If this is the node of a finished class, every definition that it leads to. Knowing them
    /// spares linking a walk through all the classes below.
    pub(super) fn behind_finished(&self, schema: &CoreSchema) -> Option<Vec<CoreSchema>> {
        schema.reference.as_ref()?;
        Some(match &self.finished.borrow().get(&schema.id())?.kind {
            SchemaKind::Definitions(bundle) => bundle.definitions.clone(),
            _ => Vec::new(),
        })
    }

    /// Points to a named type, which `compile` makes only the first time that it is met.
    pub(super) fn define(
        &self,
        reference: &Str,
        compile: impl FnOnce() -> Result<CoreSchema>,
    ) -> Result<CoreSchema> {
        if self.knows(reference) {
            return Ok(definition_ref(reference.clone()));
        }
        self.in_progress.borrow_mut().push(reference.clone());
        let compiled = compile();
        self.in_progress.borrow_mut().pop();
        Ok(self.hoist(compiled?))
    }

    /// Makes a schema with a `ref` a definition, and points to it. Leaves any other as it is.
    pub(super) fn hoist(&self, schema: CoreSchema) -> CoreSchema {
        let Some(reference) = schema.reference.clone() else {
            return schema;
        };
        self.replace(reference.clone(), schema);
        definition_ref(reference)
    }

    /// Takes over the definitions that a schema brings along, and returns its root.
    pub(super) fn absorb(&self, schema: CoreSchema) -> CoreSchema {
        let SchemaKind::Definitions(bundle) = &schema.kind else {
            return schema;
        };
        for definition in &bundle.definitions {
            self.hoist(definition.clone());
        }
        bundle.schema.clone()
    }

    /// Like [`absorb`](Self::absorb), for the finished schema of a class.
    pub(super) fn reuse(&self, linked: CoreSchema) -> CoreSchema {
        let root = self.absorb(linked.clone());
        if let Ok(own) = self.resolve(&root) {
            self.finished.borrow_mut().insert(own.id(), linked);
        }
        root
    }

    /// What a schema points to, or the schema itself.
    pub(super) fn resolve(&self, schema: &CoreSchema) -> Result<CoreSchema> {
        match &schema.kind {
            SchemaKind::DefinitionRef(pointer) => self.get(&pointer.schema_ref).ok_or_else(|| {
                LOOKUP_ERROR.error(format!(
                    "Could not find a ref for {}. Maybe you tried to call resolve_ref_schema \
                     from within a recursive model?",
                    pointer.schema_ref
                ))
            }),
            SchemaKind::Definitions(bundle) => self.resolve(&bundle.schema),
            _ => Ok(schema.clone()),
        }
    }

    /// The dict form of a schema. If it is a definition, changes to the dict will count.
    pub(super) fn lend(&self, schema: &CoreSchema) -> Dict {
        let is_defined = |reference: &&Str| {
            let definition = self.get(reference);
            definition.is_some_and(|definition| definition.id() == schema.id())
        };
        let Some(reference) = schema.reference.as_ref().filter(is_defined) else {
            return schema.to_dict();
        };
        let mut lent = self.lent.borrow_mut();
        if let Some((_, dict)) = lent.iter().find(|(held, _)| held == reference) {
            return dict.clone();
        }
        let dict = schema.to_dict();
        lent.push((reference.clone(), dict.clone()));
        dict
    }

    /// Runs a script's hook, then reads back the definitions that were lent to it.
    pub(super) fn lending<T>(&self, hook: impl FnOnce() -> Result<T>) -> Result<T> {
        let outer = self.lent.take();
        let outcome = hook();
        for (reference, dict) in self.lent.replace(outer) {
            let changed = CoreSchema::from_value(&dict.into())?;
            self.replace(reference.clone(), changed.with_reference(reference));
        }
        outcome
    }
}
