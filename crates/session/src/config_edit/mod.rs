//! Changes a class's config in the text, the way its author would have.
//!
//! An edit follows the class's own style, keeps comments, and adds or drops the imports it needs.

mod change;
mod comma_list;
mod definition;
mod imports;
mod modernize;
mod site;
mod source;
#[cfg(test)]
mod tests;

use modelpad_pydantic::Version;

pub use change::{ChangeError, ConfigChange, choices};
pub use imports::version_in_use;
pub use modernize::modernize;

use crate::report::Span;
use definition::Definition;
use source::{Edit, Source};

/// Why a text could not be rewritten.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum EditError {
    /// The text does not parse.
    #[error("fix the syntax error first")]
    Syntax,
    /// No statement of the text defines the model.
    #[error("{0} is not defined in this file")]
    NotFound(String),
    /// The config is a name or a call that the edit cannot look into.
    #[error("the config of {0} is computed elsewhere; change it there")]
    Computed(String),
    /// There is nothing for [`modernize`] to rewrite.
    #[error("{0} has no class Config")]
    NoConfigClass(String),
    /// A `class Config` holds something that `ConfigDict` cannot.
    #[error("{what} in the Config of {model} has no equal in model_config; remove it first")]
    NoCounterpart {
        /// The model's name.
        model: String,
        /// The option or statement.
        what: String,
    },
}

/// A changed text that knows how it came from the original.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Rewrite {
    /// The text after the change.
    pub text: String,
    /// Each replaced span and the length of its replacement, in the order of applying.
    replaced: Vec<(Span, usize)>,
}

/// `text` with one option of one model set or unset.
pub fn rewrite(text: &str, change: &ConfigChange, version: Version) -> Result<Rewrite, EditError> {
    let mut rewrite = Rewrite::new(text);
    rewrite.apply(change, version)?;
    Ok(rewrite)
}

impl Rewrite {
    /// A text with no changes yet.
    pub fn new(text: &str) -> Self {
        Self {
            text: text.to_owned(),
            replaced: Vec::new(),
        }
    }

    /// A text with one span replaced.
    pub fn replacing(text: &str, span: Span, replacement: &str) -> Self {
        let mut rewrite = Self::new(text);
        rewrite.edit(vec![Edit::replace(span, replacement)]);
        rewrite
    }

    /// Makes a further change. On an error the text stays as it was.
    pub fn apply(&mut self, change: &ConfigChange, version: Version) -> Result<(), EditError> {
        self.apply_before(self.text.len(), change, version)
    }

    /// Like [`Self::apply`], for the last definition of the model that starts before `offset` in
    /// the present text. That is the one a `#: set` line at `offset` means.
    pub fn apply_before(
        &mut self,
        offset: usize,
        change: &ConfigChange,
        version: Version,
    ) -> Result<(), EditError> {
        let source = Source::parse(&self.text)?;
        let version = version_in_use(&self.text, version);
        let definition = Definition::find(&source, &change.model, offset)?;
        let edits = match &change.value {
            Some(value) => definition.set(&change.option, &source.requoted(value), version)?,
            None => definition.unset(&change.option, version)?,
        };
        let mut changed = self.clone();
        changed.edit(edits);
        imports::reconcile(&mut changed, &source, definition.step.start, version)?;
        *self = changed;
        Ok(())
    }

    /// Where a place in the original text is now.
    pub fn new_offset(&self, original: usize) -> usize {
        let replaced = self.replaced.iter();
        replaced.fold(original, |offset, &(span, length)| {
            shifted(offset, span, length)
        })
    }

    /// Where a place in the new text was in the original.
    pub fn original_offset(&self, new: usize) -> usize {
        let replaced = self.replaced.iter().rev();
        replaced.fold(new, |offset, &(span, length)| {
            let replacement = Span::new(span.start, span.start + length);
            shifted(offset, replacement, span.range().len())
        })
    }

    /// Applies edits that were all made against the present text and do not overlap.
    fn edit(&mut self, mut edits: Vec<Edit>) {
        edits.sort_by_key(|edit| edit.span.start);
        for edit in edits.into_iter().rev() {
            self.text.replace_range(edit.span.range(), &edit.text);
            self.replaced.push((edit.span, edit.text.len()));
        }
    }
}

/// Where `offset` goes when `span` is replaced by `length` bytes.
fn shifted(offset: usize, span: Span, length: usize) -> usize {
    if offset >= span.end {
        offset - span.end + span.start + length
    } else {
        offset.min(span.start)
    }
}
