//! The names under which models and enums go into `definitions`.

use indexmap::IndexSet;
use modelpad_python::types::enums;
use modelpad_value::{Class, Result, run};

use crate::v1::field::{ModelField, fields_of};
use crate::v1::model::model_of;

/// Every model and enum that some models reach.
#[derive(Default)]
pub(super) struct Names(IndexSet<Class>);

impl Names {
    pub fn reached_from(models: &[Class]) -> Result<Self> {
        let mut names = Self::default();
        models
            .iter()
            .try_for_each(|model| names.visit_model(model))?;
        Ok(names)
    }

    /// The class's own name, or its whole path if another class has the same name.
    pub fn of(&self, class: &Class) -> String {
        let name = short_name(class);
        if self
            .0
            .iter()
            .any(|other| other != class && short_name(other) == name)
        {
            return format!("{}.{}", class.module(), class.qualname()).replace('.', "__");
        }
        name
    }

    fn visit_model(&mut self, model: &Class) -> Result<()> {
        if !self.0.insert(model.clone()) {
            return Ok(());
        }
        fields_of(model)
            .iter()
            .try_for_each(|field| self.visit_field(field))
    }

    fn visit_field(&mut self, field: &ModelField) -> Result<()> {
        let _depth = run::descend()?;
        let state = field.state();
        if let Some(model) = model_of(&state.item_type) {
            return self.visit_model(&model);
        }
        self.0.extend(
            state
                .item_type
                .as_class()
                .filter(|it| enums::is_enum(it))
                .cloned(),
        );
        state
            .sub_fields
            .iter()
            .try_for_each(|part| self.visit_field(part))
    }
}

fn short_name(class: &Class) -> String {
    class.name().replace(
        |it: char| !it.is_ascii_alphanumeric() && !".-_".contains(it),
        "_",
    )
}
