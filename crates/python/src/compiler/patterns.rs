//! The `match` statement.
//!
//! A pattern consumes the value on top of the stack. When it fails it jumps, leaving litter that
//! the target clears. Captures wait in hidden slots until the whole pattern has matched.

use std::collections::BTreeSet;

use modelpad_value::CompareOp;
use ruff_python_ast::{self as ast, Identifier, Pattern, Singleton};
use ruff_text_size::Ranged;

use super::bindings::Bindings;
use super::{Compiled, Compiler, Jump};
use crate::bytecode::{Op, SlotIndex};

/// The state of one `case`.
#[derive(Default)]
struct Case<'a> {
    captures: Vec<(&'a str, SlotIndex)>,
    failures: Vec<Jump>,
}

impl Compiler {
    pub(super) fn match_statement(&mut self, statement: &ast::StmtMatch) -> Compiled {
        let (subject, height) = (self.unit.add_hidden_slot(), self.unit.add_hidden_slot());
        self.expression(&statement.subject)?;
        self.emit(Op::SaveHeight(height));
        self.emit(Op::StoreSlot(subject));
        let mut ends = Vec::new();
        for (index, clause) in statement.cases.iter().enumerate() {
            if clause.guard.is_none() && index + 1 < statement.cases.len() {
                self.check_refutable(&clause.pattern)?;
            }
            let mut case = self.start_case(&clause.pattern)?;
            self.emit(Op::LoadSlot(subject));
            self.pattern(&clause.pattern, &mut case)?;
            for &(name, slot) in &case.captures {
                self.emit(Op::LoadSlot(slot));
                self.store_name(name);
            }
            if let Some(guard) = &clause.guard {
                case.failures.extend(self.jump_if(guard, false)?);
            }
            self.statements(&clause.body)?;
            ends.push(self.jump(Op::Jump));
            self.land_all(case.failures);
            self.emit(Op::RestoreHeight(height));
        }
        self.land_all(ends);
        Ok(())
    }

    fn start_case<'a>(&mut self, pattern: &'a Pattern) -> Compiled<Case<'a>> {
        let mut case = Case::default();
        for (name, _) in Bindings::of_pattern(pattern).assigned {
            if case.captures.iter().any(|(known, _)| *known == name) {
                let message = format!("multiple assignments to name '{name}' in pattern");
                return self.error(message, pattern);
            }
            case.captures.push((name, self.unit.add_hidden_slot()));
        }
        Ok(case)
    }

    fn check_refutable(&self, pattern: &Pattern) -> Compiled {
        let Some(found) = pattern.irrefutable_pattern() else {
            return Ok(());
        };
        let what = match &found.kind {
            ast::IrrefutablePatternKind::Name(name) => format!("name capture '{name}'"),
            ast::IrrefutablePatternKind::Wildcard => "wildcard".to_owned(),
        };
        self.error(
            format!("{what} makes remaining patterns unreachable"),
            found.range,
        )
    }

    fn pattern(&mut self, pattern: &Pattern, case: &mut Case) -> Compiled {
        self.at(pattern);
        match pattern {
            Pattern::MatchValue(expected) => {
                self.expression(&expected.value)?;
                self.emit(Op::Compare(CompareOp::Eq));
                case.failures.push(self.jump(Op::JumpIfFalse));
            }
            Pattern::MatchSingleton(expected) => {
                match expected.value {
                    Singleton::None => self.emit(Op::LoadNone),
                    truth => self.constant(truth == Singleton::True),
                }
                self.emit(Op::Is { negated: false });
                case.failures.push(self.jump(Op::JumpIfFalse));
            }
            Pattern::MatchStar(star) => self.capture_into(star.name.as_ref(), case),
            Pattern::MatchAs(named) => {
                if let Some(inner) = &named.pattern {
                    self.emit(Op::Copy(1));
                    self.pattern(inner, case)?;
                }
                self.capture_into(named.name.as_ref(), case);
            }
            Pattern::MatchSequence(sequence) => self.sequence_pattern(sequence, case)?,
            Pattern::MatchMapping(mapping) => self.mapping_pattern(mapping, case)?,
            Pattern::MatchClass(class) => self.class_pattern(class, case)?,
            Pattern::MatchOr(alternatives) => self.alternatives(alternatives, case)?,
        }
        Ok(())
    }

    fn capture_into(&mut self, name: Option<&Identifier>, case: &Case) {
        let mut captures = case.captures.iter();
        let slot = name.and_then(|name| captures.find(|(known, _)| *known == name.as_str()));
        self.emit(slot.map_or(Op::Pop, |(_, slot)| Op::StoreSlot(*slot)));
    }

    fn sequence_pattern(
        &mut self,
        sequence: &ast::PatternMatchSequence,
        case: &mut Case,
    ) -> Compiled {
        let items = &sequence.patterns;
        if items.iter().filter(|item| item.is_match_star()).count() > 1 {
            return self.error("multiple starred names in sequence pattern", sequence);
        }
        let star = items.iter().position(Pattern::is_match_star);
        self.emit(Op::MatchSequence {
            length: (items.len() - usize::from(star.is_some())) as u32,
            or_more: star.is_some(),
        });
        case.failures.push(self.jump(Op::JumpIfFalse));
        self.emit_unpack(items.len(), star, sequence)?;
        items.iter().try_for_each(|item| self.pattern(item, case))
    }

    fn mapping_pattern(&mut self, mapping: &ast::PatternMatchMapping, case: &mut Case) -> Compiled {
        let with_rest = mapping.rest.is_some();
        self.tuple(&mapping.keys)?;
        self.at(mapping).emit(Op::MatchMapping { with_rest });
        self.unpack_unless_none(mapping.patterns.len() + usize::from(with_rest), case);
        for value in &mapping.patterns {
            self.pattern(value, case)?;
        }
        if with_rest {
            self.capture_into(mapping.rest.as_ref(), case);
        }
        Ok(())
    }

    fn class_pattern(&mut self, class: &ast::PatternMatchClass, case: &mut Case) -> Compiled {
        let ast::PatternArguments {
            patterns, keywords, ..
        } = &class.arguments;
        self.expression(&class.cls)?;
        for (index, keyword) in keywords.iter().enumerate() {
            let name = &keyword.attr;
            if keywords[..index]
                .iter()
                .any(|other| other.attr.id == name.id)
            {
                let message = format!("attribute name repeated in class pattern: {name}");
                return self.error(message, &keyword.pattern);
            }
            self.string(name);
        }
        self.emit(Op::BuildTuple(keywords.len() as u32));
        self.at(class).emit(Op::MatchClass(patterns.len() as u32));
        self.unpack_unless_none(patterns.len() + keywords.len(), case);
        let mut all = patterns
            .iter()
            .chain(keywords.iter().map(|each| &each.pattern));
        all.try_for_each(|attribute| self.pattern(attribute, case))
    }

    fn unpack_unless_none(&mut self, count: usize, case: &mut Case) {
        self.emit(Op::Copy(1));
        self.emit(Op::LoadNone);
        self.emit(Op::Is { negated: false });
        case.failures.push(self.jump(Op::JumpIfTrue));
        self.emit(Op::Unpack(count as u32));
    }

    fn alternatives(&mut self, node: &ast::PatternMatchOr, case: &mut Case) -> Compiled {
        let (subject, height) = (self.unit.add_hidden_slot(), self.unit.add_hidden_slot());
        self.emit(Op::SaveHeight(height));
        self.emit(Op::StoreSlot(subject));
        let outer_failures = std::mem::take(&mut case.failures);
        let expected_names = captured_names(&node.patterns[0]);
        let mut matches = Vec::new();
        for (index, alternative) in node.patterns.iter().enumerate() {
            if captured_names(alternative) != expected_names {
                return self.error("alternative patterns bind different names", node.range());
            }
            if index + 1 < node.patterns.len() {
                self.check_refutable(alternative)?;
            }
            self.land_all(std::mem::take(&mut case.failures));
            self.emit(Op::RestoreHeight(height));
            self.emit(Op::LoadSlot(subject));
            self.pattern(alternative, case)?;
            matches.push(self.jump(Op::Jump));
        }
        self.land_all(matches);
        case.failures.extend(outer_failures);
        Ok(())
    }
}

fn captured_names(pattern: &Pattern) -> BTreeSet<&str> {
    let bound = Bindings::of_pattern(pattern).assigned;
    bound.into_iter().map(|(name, _)| name).collect()
}
