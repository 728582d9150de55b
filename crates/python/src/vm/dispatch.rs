//! The instruction loop. Python calls recurse through it, so its arms keep their work in methods,
//! where it adds nothing to this function's stack frame.

use modelpad_value::builtins::{ITERATOR, Slice};
use modelpad_value::{BinaryOp, CompareOp, Result, Str, Value, run, unsupported};

use super::{Activation, Exit, Outcome, containers, push_copy, thread};
use crate::bytecode::{Address, Code, Conversion, Op};
use crate::{import, objects};

impl Activation {
    pub(super) fn dispatch(&mut self) -> Result<Exit> {
        let frame = self.frame.clone();
        let code: &Code = frame.code();
        loop {
            let op = code.ops[self.next as usize];
            frame.set_address(self.next);
            self.next += 1;
            let step = match op {
                Op::LoadSlot(slot) => self.load_slot(slot),
                Op::StoreSlot(slot) => {
                    frame.store_slot(slot, self.pop());
                    continue;
                }
                Op::LoadConstant(index) => {
                    push_copy(&mut self.stack, &code.constants[index as usize]);
                    continue;
                }
                Op::LoadNone => {
                    self.push(Value::None);
                    continue;
                }
                Op::Jump(address) => {
                    self.next = address;
                    continue;
                }
                Op::Loop(address) => {
                    self.next = address;
                    run::tick()
                }
                Op::Pop => {
                    self.drop_top();
                    thread::close_abandoned()
                }
                Op::LoadGlobal(name) => self.load_global(&code.names[name as usize]),
                Op::LoadName(name) => self.load_name(&code.names[name as usize]),
                Op::StoreName(name) => self.store_name(&code.names[name as usize]),
                Op::LoadAttribute(name) => {
                    self.replace_top(|owner| owner.attr(&code.names[name as usize]))
                }
                Op::StoreAttribute(name) => self.store_attribute(&code.names[name as usize]),
                Op::LoadItem => self.combine(Value::get_item),
                Op::Binary(op) | Op::InPlace(op) if self.quick_arithmetic(op) => continue,
                Op::Binary(op) => self.combine(|left, right| left.binary(op, right)),
                Op::InPlace(op) => self.combine(|left, right| left.in_place(op, right)),
                Op::Compare(op) => self.compare(op),
                Op::JumpIfFalse(address) => self.jump_if(false, address),
                Op::JumpIfTrue(address) => self.jump_if(true, address),
                Op::ForNext(address) => self.for_next(address),
                Op::LoadMethod(name) => self.load_method(&code.names[name as usize]),
                Op::Call(shape) => self.call(&code.calls[shape as usize]),
                Op::CallMethod(shape) => self.call_method(&code.calls[shape as usize]),
                Op::CallUnpacked => self.call_unpacked(),
                Op::Return => return Ok(Exit::Outcome(Outcome::Returned(self.pop()))),
                Op::Yield => return Ok(Exit::Outcome(Outcome::Yielded(self.pop()))),
                Op::YieldFrom
                | Op::Propagate
                | Op::Reraise
                | Op::EndFinally
                | Op::ExitWithException
                | Op::EndExceptionGroup => match self.step_that_may_exit(op)? {
                    Some(exit) => return Ok(exit),
                    None => continue,
                },
                _ => self.step(op, code),
            };
            step?;
        }
    }

    #[inline(never)]
    fn step_that_may_exit(&mut self, op: Op) -> Result<Option<Exit>> {
        let escaping = match op {
            Op::YieldFrom => return self.yield_from(),
            Op::Reraise => Some(super::exceptions::active_exception()?),
            Op::EndFinally => self.end_finally(),
            Op::ExitWithException => self.exit_with_exception()?,
            Op::EndExceptionGroup => self.end_exception_group()?,
            _ => Some(thread::stop_handling()),
        };
        Ok(escaping.map(Exit::Propagate))
    }

    /// The less frequent instructions.
    #[inline(never)]
    fn step(&mut self, op: Op, code: &Code) -> Result<()> {
        let name = |index: u32| &code.names[index as usize];
        match op {
            Op::DeleteSlot(slot) => self.delete_slot(slot),
            Op::DeleteGlobal(index) => self.delete_global(name(index)),
            Op::DeleteName(index) => self.delete_name(name(index)),
            Op::LoadNameOrSlot(slot) => self.load_name_or_slot(slot),
            Op::TryLoadFrom(index) => self.try_load_from(name(index)),
            Op::SetupAnnotations => self.annotations().map(drop),
            Op::StoreAnnotation(index) => self.store_annotation(name(index)),
            Op::DeleteAttribute(index) => self.pop().del_attr(name(index)),
            Op::StoreItem => {
                let (container, key) = self.pop_pair();
                container.set_item(key, self.pop())
            }
            Op::DeleteItem => {
                let (container, key) = self.pop_pair();
                container.del_item(&key)
            }
            Op::Unary(op) => self.replace_top(|operand| operand.unary(op)),
            Op::Not => self.replace_top(|operand| Ok((!operand.truthy()?).into())),
            Op::Is { negated } => {
                self.combine(|left, right| Ok((left.is(right) != negated).into()))
            }
            Op::In { negated } => {
                self.combine(|item, container| Ok((container.contains(item)? != negated).into()))
            }
            Op::BuildSet(count) => self.build_set(count),
            Op::BuildDict(count) => self.build_dict(count),
            Op::BuildString(count) => self.build_string(count),
            Op::BuildComplex => self.combine(containers::complex),
            Op::SetAdd => self.set_add(),
            Op::DictInsert => self.dict_insert(),
            Op::ListExtend => self.list_extend(),
            Op::SetUpdate => self.set_update(),
            Op::DictUpdate => self.dict_update(),
            Op::ListToTuple => self.replace_top(|list| Ok(Value::Tuple(list.to_vec()?.into()))),
            Op::Unpack(count) => self.unpack(count as usize),
            Op::UnpackStarred { before, after } => self.unpack_starred(before.into(), after.into()),
            Op::Convert(conversion) => {
                self.replace_top(|value| Ok(convert(value, conversion)?.into()))
            }
            Op::Format => self.replace_top(|value| Ok(value.format("")?.into())),
            Op::FormatWithSpec => {
                self.combine(|value, spec| Ok(value.format(spec.expect_str()?)?.into()))
            }
            Op::JumpIfFalseOrPop(address) => self.jump_or_pop(false, address),
            Op::JumpIfTrueOrPop(address) => self.jump_or_pop(true, address),
            Op::StartLoop => self.pop().iter().map(|items| self.loops.push(items)),
            Op::DeferLoop => {
                self.replace_top(|iterable| Ok(Value::iterator(&ITERATOR, iterable.iter()?)))
            }
            Op::EndLoop => {
                self.loops.pop();
                thread::close_abandoned()
            }
            Op::GetIterator => self.replace_top(Value::python_iter),
            Op::MergeKeywords => self.merge_keywords(),
            Op::CallSuper(class_slot) => self.call_super(class_slot),
            Op::BuildClass(child) => self.build_class(&code.children[child as usize]),
            Op::PublishClassCell(slot) => self.publish_class_cell(slot),
            Op::Typing(op) => self.typing(op),
            Op::MatchException => self.replace_top(super::exceptions::handled_matches),
            Op::Raise => Err(super::exceptions::raised(&self.pop(), None)),
            Op::Refuse(feature) => Err(unsupported(name(feature))),
            Op::RaiseFrom => {
                let (error, cause) = self.pop_pair();
                Err(super::exceptions::raised(&error, Some(&cause)))
            }
            Op::RaiseAssertion { with_message } => Err(self.assertion_error(with_message)),
            Op::EnterWith => self.enter_with(),
            Op::ExitWith => self
                .pop()
                .call(&[Value::None, Value::None, Value::None])
                .map(drop),
            Op::MatchExceptionGroup => self.match_exception_group(),
            Op::MatchSequence { length, or_more } => self.match_sequence(length as usize, or_more),
            Op::MatchMapping { with_rest } => self.match_mapping(with_rest),
            Op::MatchClass(positional) => self.match_class(positional as usize),
            Op::Import(index) => {
                import::import_in(name(index), self.frame.globals()).map(|module| self.push(module))
            }
            Op::ImportFrom(index) => {
                import::import_from(self.peek(1), name(index)).map(|value| self.push(value))
            }
            Op::ImportAll => import::import_all(&self.pop(), &self.frame.namespace()),
            _ => {
                self.infallible_step(op, code);
                Ok(())
            }
        }
    }

    fn infallible_step(&mut self, op: Op, code: &Code) {
        match op {
            Op::Copy(depth) => self.push(self.peek(depth).clone()),
            Op::Swap(depth) => {
                let height = self.stack.len();
                self.stack.swap(height - 1, height - depth as usize);
            }
            Op::ResetSlot(slot) => self.frame.reset_slot(slot),
            Op::StoreGlobal(name) => {
                let value = self.pop();
                self.frame
                    .globals()
                    .set_name(&code.names[name as usize], value);
            }
            Op::LoadFirstLine => self.push(code.first_line()),
            Op::LoadNamespace => self.push(self.frame.namespace()),
            Op::BuildTuple(count) => {
                let tuple = Value::tuple(self.pop_many(count));
                self.push(tuple);
            }
            Op::BuildList(count) => {
                let list = Value::list(self.pop_many(count));
                self.push(list);
            }
            Op::BuildSlice => {
                let step = self.pop();
                let (start, stop) = self.pop_pair();
                self.push(Slice::value(start, stop, step));
            }
            Op::ListAppend => {
                let item = self.pop();
                if let Value::List(list) = self.peek(1) {
                    list.push(item);
                }
            }
            Op::MakeFunction(child) => self.make_function(&code.children[child as usize]),
            Op::PushHandler(address) => self.push_handler(address),
            Op::PopHandler => drop(self.handlers.pop()),
            Op::LoadException => self.push(thread::handled_exception()),
            Op::PopException => drop(thread::stop_handling()),
            Op::CallFinally(address) => {
                self.push(self.next);
                self.next = address;
            }
            Op::AbandonFinally => {
                if self.pop_pair().1.is_none() {
                    thread::stop_handling();
                }
            }
            Op::SaveHeight(slot) => self.frame.store_slot(slot, (self.stack.len() - 1).into()),
            Op::RestoreHeight(slot) => {
                if let Some(Value::Int(height)) = self.frame.get_slot(slot) {
                    self.stack.truncate(height as usize);
                }
            }
            _ => unreachable!("{op:?} is run by `dispatch` or `step`"),
        }
    }

    #[inline]
    pub(super) fn replace_top(
        &mut self,
        operation: impl FnOnce(&Value) -> Result<Value>,
    ) -> Result<()> {
        let top = self.stack.len() - 1;
        self.stack[top] = operation(&self.stack[top])?;
        Ok(())
    }

    /// Replaces the top two values with one.
    #[inline]
    pub(super) fn combine(
        &mut self,
        operation: impl FnOnce(&Value, &Value) -> Result<Value>,
    ) -> Result<()> {
        let [.., left, right] = &mut self.stack[..] else {
            unreachable!("the compiler balances the stack");
        };
        *left = operation(left, right)?;
        self.drop_top();
        Ok(())
    }

    /// Does the commonest arithmetic in place, when it cannot fail, and says whether it did.
    #[inline]
    fn quick_arithmetic(&mut self, op: BinaryOp) -> bool {
        let &mut [.., Value::Int(ref mut left), Value::Int(right)] = &mut self.stack[..] else {
            return false;
        };
        let result = match op {
            BinaryOp::Add => left.checked_add(right),
            BinaryOp::Sub => left.checked_sub(right),
            BinaryOp::Mul => left.checked_mul(right),
            BinaryOp::Mod if right > 0 => Some(left.rem_euclid(right)),
            BinaryOp::FloorDiv if right > 0 => Some(left.div_euclid(right)),
            _ => None,
        };
        let Some(result) = result else {
            return false;
        };
        *left = result;
        self.drop_top();
        true
    }

    #[inline]
    fn compare(&mut self, op: CompareOp) -> Result<()> {
        let [.., Value::Int(left), Value::Int(right)] = self.stack[..] else {
            return self.combine(|left, right| left.compare(op, right));
        };
        self.drop_top();
        self.drop_top();
        self.push(op.holds(Some(left.cmp(&right))));
        Ok(())
    }

    #[inline]
    fn jump_if(&mut self, wanted: bool, address: Address) -> Result<()> {
        if self.peek(1).truthy()? == wanted {
            self.next = address;
        }
        self.drop_top();
        Ok(())
    }

    fn jump_or_pop(&mut self, wanted: bool, address: Address) -> Result<()> {
        if self.peek(1).truthy()? == wanted {
            self.next = address;
        } else {
            self.pop();
        }
        Ok(())
    }

    #[inline]
    fn for_next(&mut self, exhausted: Address) -> Result<()> {
        match self.loops.last_mut().and_then(Iterator::next) {
            Some(item) => self.push(item?),
            None => {
                self.loops.pop();
                self.next = exhausted;
            }
        }
        Ok(())
    }

    fn store_attribute(&mut self, name: &Str) -> Result<()> {
        self.peek(1).set_attr(name, self.peek(2))?;
        self.drop_top();
        self.drop_top();
        Ok(())
    }

    fn yield_from(&mut self) -> Result<Option<Exit>> {
        let sent = self.pop();
        match objects::send_to(self.peek(1), sent)? {
            Outcome::Returned(result) => self.replace_top(|_| Ok(result)).map(|()| None),
            yielded => {
                // The next value sent comes back to this instruction.
                self.next -= 1;
                self.delegating = true;
                Ok(Some(Exit::Outcome(yielded)))
            }
        }
    }
}

fn convert(value: &Value, conversion: Conversion) -> Result<Str> {
    match conversion {
        Conversion::Str => value.str(),
        Conversion::Repr => value.repr(),
        Conversion::Ascii => value.ascii(),
    }
}
