//! The options that a model's config hands to the engine.

use std::rc::Rc;

use modelpad_value::{Dict, Result, Str, Value};

use super::keys::{Keyed, keyed};
use super::slots::Item;
use super::{
    BytesMode, ExtraBehavior, InfNanMode, RegexEngine, Revalidate, TemporalMode, TemporalUnit,
    TimedeltaMode,
};
use crate::extract;

keyed! {
    /// Options that apply to every schema below a model, dataclass or `TypedDict`, up to the next one.
    pub struct CoreConfig {
        title: Option<Str>,
        extra_fields_behavior: Option<ExtraBehavior>,
        allow_inf_nan: Option<bool>,
        str_strip_whitespace: Option<bool>,
        str_to_lower: Option<bool>,
        str_to_upper: Option<bool>,
        strict: Option<bool>,
        ser_json_timedelta: Option<TimedeltaMode>,
        ser_json_temporal: Option<TemporalMode>,
        val_temporal_unit: Option<TemporalUnit>,
        ser_json_bytes: Option<BytesMode>,
        val_json_bytes: Option<BytesMode>,
        ser_json_inf_nan: Option<InfNanMode>,
        from_attributes: Option<bool>,
        loc_by_alias: Option<bool>,
        revalidate_instances: Option<Revalidate>,
        validate_default: Option<bool>,
        str_max_length: Option<usize>,
        str_min_length: Option<usize>,
        hide_input_in_errors: Option<bool>,
        coerce_numbers_to_str: Option<bool>,
        regex_engine: Option<RegexEngine>,
        validation_error_cause: Option<bool>,
        cache_strings: Option<Value>,
        validate_by_alias: Option<bool>,
        validate_by_name: Option<bool>,
        serialize_by_alias: Option<bool>,
        url_preserve_empty_path: Option<bool>,
        polymorphic_serialization: Option<bool>,
        typed_dict_total: Option<bool>,
    }
    besides {
        /// The keys that [`CoreConfig::set_key`] set, which the dict form lists first, in this order.
        order: Vec<&'static str>
    }
}

impl CoreConfig {
    /// `config[key] = value`. Tells whether the engine has such an option; `None` sets nothing.
    pub fn set_key(&mut self, key: &str, value: &Value) -> Result<bool> {
        let Some(key) = self.keys().iter().find(|known| **known == key) else {
            return Ok(false);
        };
        if let Some(slot) = self.slot_mut(key).filter(|_| !matches!(value, Value::None)) {
            slot.store(value)?;
            self.order.push(key);
        }
        Ok(true)
    }

    /// Pydantic's dict form.
    pub fn to_dict(&self) -> Dict {
        let dict = Dict::new();
        for key in self.order.iter().chain(self.keys()) {
            if let Some(value) = self.get(key) {
                dict.set_name(*key, value);
            }
        }
        dict
    }

    /// Reads Pydantic's dict form. Like Pydantic, it passes over keys that are not options.
    pub fn from_value(value: &Value) -> Result<Self> {
        let mut config = Self::default();
        for (key, value) in extract::dict(value)?.names() {
            config.set_key(&key, &value)?;
        }
        Ok(config)
    }
}

impl Item for Rc<CoreConfig> {
    fn to_value(&self) -> Value {
        Value::Dict(self.to_dict())
    }

    fn from_value(value: &Value) -> Result<Self> {
        CoreConfig::from_value(value).map(Rc::new)
    }
}
