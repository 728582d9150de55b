//! Giving each definition the shortest name that no different definition wants.

use modelpad_value::{Dict, List, Result, Value, key_error, run};

use super::generator::Generator;
use super::tree::{distinct, is_word};

const CANDIDATES: &str = "_prioritized_defsref_choices";

/// Shortening one name can make two definitions equal, which frees further names.
const MAX_ROUNDS: usize = 100;

/// `normalize_name`: keeps only what is safe in a URL fragment.
pub(super) fn normalize(name: &str) -> String {
    let mut normal = String::with_capacity(name.len());
    for character in name.chars() {
        match character {
            '.' => normal.push_str("__"),
            'a'..='z' | 'A'..='Z' | '0'..='9' | '-' => normal.push(character),
            _ => normal.push('_'),
        }
    }
    normal
}

/// Applies `edit` to each type in a `ref` such as `app.Page:1[app.Item:2,int]`.
fn edit_types(core_ref: &str, edit: impl Fn(&str) -> String) -> String {
    let is_separator = |character| matches!(character, '[' | ']' | ',');
    let pieces = core_ref.split_inclusive(is_separator).map(|piece| {
        let (name, separator) =
            piece.split_at(piece.strip_suffix(is_separator).unwrap_or(piece).len());
        edit(name) + separator
    });
    pieces.collect()
}

fn without_address(name: &str) -> String {
    name.rsplit_once(':')
        .map_or(name, |(before, _)| before)
        .to_owned()
}

/// The last part of a dotted name. Dots with nothing between them, as in `...`, stay.
fn without_module(name: &str) -> String {
    let parts: Vec<&str> = name.split('.').collect();
    let qualifies_next = |index: usize| {
        !parts[index].is_empty() && parts.get(index + 1).is_some_and(|next| !next.is_empty())
    };
    let kept = (0..parts.len()).filter(|index| !qualifies_next(*index));
    kept.map(|index| parts[index]).collect::<Vec<_>>().join(".")
}

/// The final keys and `$ref` texts, under the provisional ones.
#[derive(Default)]
pub(super) struct Renaming {
    keys: Dict,
    references: Dict,
}

impl Generator {
    /// `get_defs_ref`: notes the names that a definition could have, and gives the longest.
    pub(super) fn provisional_key(&self, core_key: &Value) -> Result<Value> {
        let (core_ref, mode) = (core_key.get_item(&0.into())?, core_key.get_item(&1.into())?);
        let suffix = match mode.as_str().map(|mode| mode.as_str()) {
            Some("validation") => "Input",
            Some("serialization") => "Output",
            _ => return Err(key_error(mode)),
        };
        let normal = |name: String| self.call("normalize_name", [name.into()])?.str();
        let core_ref = core_ref.expect_str()?;
        let short = normal(edit_types(core_ref, |name| {
            without_module(&without_address(name))
        }))?;
        let qualified = normal(edit_types(core_ref, without_address))?;
        let number = self.number_among_namesakes(&normal(core_ref.to_string())?, &qualified)?;
        let longest = Value::from(format!("{qualified}-{suffix}__{number}"));
        let candidates = Value::list([
            Value::from(&short),
            format!("{short}-{suffix}").into(),
            Value::from(&qualified),
            format!("{qualified}-{suffix}").into(),
            format!("{qualified}__{number}").into(),
            longest.clone(),
        ]);
        self.table(CANDIDATES)?
            .insert(longest.clone(), candidates)?;
        Ok(longest)
    }

    /// Counts from 1 the types that have the same module and name.
    fn number_among_namesakes(&self, identity: &str, qualified: &str) -> Result<i64> {
        let numbers = self.table("_collision_index")?;
        if let Some(number) = numbers.get_name(identity) {
            return number.to_i64();
        }
        let number = self
            .state
            .namesakes
            .get_name(qualified)
            .map_or(Ok(0), |count| count.to_i64())?
            + 1;
        self.state.namesakes.set_name(qualified, number);
        numbers.set_name(identity, number);
        Ok(number)
    }

    pub(super) fn shortest_names(&self) -> Result<Renaming> {
        let all_candidates = self.object.attr(CANDIDATES)?;
        let mut contenders = Vec::new();
        for (key, json) in self.table("definitions")?.iter() {
            contenders.push(Contender {
                candidates: all_candidates.get_item(&key)?.to_vec()?,
                key,
                json,
            });
        }
        let mut previous = Vec::new();
        for _ in 0..MAX_ROUNDS {
            let choices = choose(&contenders)?;
            let renaming = self.renaming(&contenders, &choices)?;
            if choices == previous || choices.iter().all(|choice| *choice == 0) {
                return Ok(renaming);
            }
            for contender in &mut contenders {
                contender.json = renaming.apply(&contender.json)?;
            }
            previous = choices;
        }
        Err(self.invalid("Failed to simplify the JSON schema definitions"))
    }

    fn renaming(&self, contenders: &[Contender], choices: &[usize]) -> Result<Renaming> {
        let renaming = Renaming::default();
        for (contender, choice) in contenders.iter().zip(choices) {
            let Some((chosen, longer)) = contender.candidates[*choice..].split_first() else {
                return Err(key_error(&contender.key));
            };
            let text = self.ref_text(chosen)?;
            renaming
                .keys
                .insert(contender.key.clone(), chosen.clone())?;
            // An earlier round may have left references under any of the longer names.
            for name in longer {
                renaming
                    .references
                    .insert(self.ref_text(name)?, text.clone())?;
            }
        }
        Ok(renaming)
    }
}

struct Contender {
    key: Value,
    /// Shortest first.
    candidates: Vec<Value>,
    json: Value,
}

/// For each contender, the place of its first candidate that only equal definitions want.
fn choose(contenders: &[Contender]) -> Result<Vec<usize>> {
    let wanted_by = Dict::new();
    for contender in contenders {
        for name in &contender.candidates {
            match wanted_by.get(name)? {
                Some(Value::List(rivals)) => rivals.push(&contender.json),
                _ => wanted_by.insert(name.clone(), Value::list([&contender.json]))?,
            }
        }
    }
    let first_free = |contender: &Contender| {
        for (place, name) in contender.candidates.iter().enumerate() {
            if distinct(wanted_by.get(name)?.unwrap_or_default().to_vec()?)?.len() == 1 {
                return Ok(place);
            }
        }
        Ok(contender.candidates.len())
    };
    contenders.iter().map(first_free).collect()
}

impl Renaming {
    /// A copy of `json` with the final names. References also stand as bare strings, in `mapping`.
    pub(super) fn apply(&self, json: &Value) -> Result<Value> {
        let _depth = run::descend()?;
        run::tick()?;
        if self.keys.is_empty() {
            return Ok(json.clone());
        }
        match json.base() {
            Value::Str(text) => Ok(self
                .references
                .get_name(text)
                .unwrap_or_else(|| json.clone())),
            Value::List(items) => Ok(items
                .iter()
                .map(|item| self.apply(&item))
                .collect::<Result<List>>()?
                .into()),
            Value::Dict(object) => {
                let copy = Dict::with_capacity(object.len());
                for (key, value) in object.iter() {
                    let value = match value.as_dict() {
                        Some(definitions) if is_word(&key, "$defs") => {
                            self.apply_to_definitions(definitions)?.into()
                        }
                        _ => self.apply(&value)?,
                    };
                    copy.insert(key, value)?;
                }
                Ok(copy.into())
            }
            _ => Ok(json.clone()),
        }
    }

    pub(super) fn apply_to_definitions(&self, definitions: &Dict) -> Result<Dict> {
        let renamed = Dict::with_capacity(definitions.len());
        for (key, json) in definitions.iter() {
            renamed.insert(self.keys.get(&key)?.unwrap_or(key), self.apply(&json)?)?;
        }
        Ok(renamed)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_names_keep_type_arguments() {
        let short = |core_ref| {
            normalize(&edit_types(core_ref, |name| {
                without_module(&without_address(name))
            }))
        };
        assert_eq!(
            short("app.models.Page:17[app.Item:18,int:19]"),
            "Page_Item_int_"
        );
        assert_eq!(
            short("app.Row:1[tuple[int, ...]:2]"),
            "Row_tuple_int__________"
        );
    }
}
