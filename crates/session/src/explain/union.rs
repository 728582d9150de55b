//! Unions: what each member made of the input, and the rule that picked the winner.

use modelpad_engine::Exactness;
use modelpad_engine::trace::{Event, Note, Outcome, Step, UnionRule};

use super::prose::{code, counted};
use super::walk::{Place, Reasons};

/// One member's try.
struct Attempt<'a> {
    member: &'a str,
    step: Option<&'a Step>,
    fields_set: Option<usize>,
}

/// Tells of a union's members, and goes on into the one that won.
pub(super) fn visit(reasons: &mut Reasons, union: &Step, place: &Place) {
    let mut attempts: Vec<Attempt> = Vec::new();
    let mut winner = None;
    for event in &union.events {
        match (event, attempts.last_mut()) {
            (Event::Note(Note::Trying { member }), _) => attempts.push(Attempt {
                member,
                step: None,
                fields_set: None,
            }),
            (
                Event::Note(Note::Chose {
                    index,
                    member,
                    rule,
                }),
                _,
            ) => winner = Some((*index, member, rule)),
            (Event::Note(Note::Matched { fields_set, .. }), Some(last)) => {
                last.fields_set = *fields_set
            }
            (Event::Step(step), Some(last)) => last.step = Some(step),
            _ => {}
        }
    }
    let results: Vec<_> = attempts.iter().map(Attempt::result).collect();
    let (prefix, results) = (place.prefix(), results.join("; "));
    match winner {
        Some((index, member, rule)) => {
            reasons
                .decisions
                .push(format!("{prefix}{results}. {}", choice(member, rule)));
            let by_name = || attempts.iter().rfind(|attempt| attempt.member == member);
            let attempt = attempts
                .get(index)
                .filter(|it| it.member == member)
                .or_else(by_name);
            if let Some(step) = attempt.and_then(|attempt| attempt.step) {
                reasons.visit(step, place, None);
            }
        }
        None if place.is_forgiven => {}
        None => reasons.errors.push(format!(
            "{} fits no member of the union: {results}.",
            place.name()
        )),
    }
}

pub(super) fn choice(member: &str, rule: &UnionRule) -> String {
    let why = match rule {
        UnionRule::ExactType => {
            "an exact match of type beats any conversion, whatever the order".to_owned()
        }
        UnionRule::OnlyMatch => "no other member takes the input".to_owned(),
        UnionRule::MostFieldsSet => "the input sets more of its fields".to_owned(),
        UnionRule::LeastCoercion => "it needs the least conversion".to_owned(),
        UnionRule::Leftmost => "of members that fit equally, the leftmost is taken".to_owned(),
        UnionRule::FirstMatch => {
            "this union goes left to right and takes the first that fits".to_owned()
        }
        UnionRule::Tag(tag) => format!("the discriminator is {}, so no other is tried", code(tag)),
    };
    format!("{} wins, because {why}.", code(member))
}

impl Attempt<'_> {
    fn result(&self) -> String {
        let result = match self.step.map(|step| &step.outcome) {
            Some(Outcome::Passed { exactness, .. }) => {
                let how = match exactness {
                    Exactness::Exact => "fits exactly",
                    Exactness::Strict => "fits",
                    Exactness::Lax => "fits by conversion",
                };
                let fields = self
                    .fields_set
                    .map(|set| format!(", with {} set", counted(set, "field")));
                format!("{how}{}", fields.unwrap_or_default())
            }
            Some(Outcome::Failed { errors, .. }) => match errors.first() {
                Some(error) if error.location.is_empty() => {
                    format!("fails with {}", code(&error.error_type))
                }
                Some(error) => format!(
                    "fails at {} with {}",
                    code(&error.location),
                    code(&error.error_type)
                ),
                None => "fails".to_owned(),
            },
            _ => "gives nothing".to_owned(),
        };
        format!("{} {result}", code(self.member))
    }
}
