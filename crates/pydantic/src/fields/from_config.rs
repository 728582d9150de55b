//! The titles and aliases that config generates for a field.

use modelpad_value::{Result, Str, Value, type_error};

use super::aliases::GeneratedAliases;
use super::{Attr, FieldInfo};
use crate::config::Config;

impl FieldInfo {
    /// Runs the title generator and the alias generator, if there are any.
    pub(crate) fn apply_config(&self, name: &Str, config: &Config) -> Result<()> {
        let own_generator = self.get(Attr::FieldTitleGenerator);
        if let Some(generator) = own_generator.or_else(|| config.get("field_title_generator"))
            && self.get(Attr::Title).is_none()
        {
            let title = generator.call(&[name.into(), self.value().clone()])?;
            self.set(
                Attr::Title,
                expect_text("field_title_generator", &generator, title)?,
            );
        }
        match config.get("alias_generator") {
            Some(generator) => self.generate_aliases(name, &generator),
            None => Ok(()),
        }
    }

    fn generate_aliases(&self, name: &Str, generator: &Value) -> Result<()> {
        let attrs = [Attr::Alias, Attr::ValidationAlias, Attr::SerializationAlias];
        let generator_wins = generator_wins(&self.raw(Attr::AliasPriority));
        if !generator_wins && attrs.iter().all(|attr| self.get(*attr).is_some()) {
            return Ok(());
        }
        let generated = GeneratedAliases::new(generator, name)?;
        if generator.is_callable() {
            expect_text("alias_generator", generator, generated.alias.clone())?;
        }
        if generator_wins {
            self.set(Attr::AliasPriority, 1);
        }
        let aliases = [
            generated.alias,
            generated.validation,
            generated.serialization,
        ];
        for (attr, alias) in attrs.into_iter().zip(aliases) {
            if generator_wins || self.get(attr).is_none() {
                self.set(attr, alias);
            }
        }
        Ok(())
    }
}

/// Whether generated aliases replace those of a field with this `alias_priority`.
pub(super) fn generator_wins(priority: &Value) -> bool {
    priority.as_i64().is_none_or(|priority| priority <= 1)
}

fn expect_text(option: &str, generator: &Value, result: Value) -> Result<Value> {
    if result.as_str().is_some() {
        return Ok(result);
    }
    let (generator, class) = (generator.str()?, Value::from(result.class()).str()?);
    Err(type_error(format!(
        "{option} {generator} must return str, not {class}"
    )))
}
